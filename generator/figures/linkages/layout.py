"""Puts a linkage's sketch together, and searches the fittings that leave it least cluttered."""

from collections.abc import Mapping, Sequence
from itertools import combinations, product

import numpy as np

from generator.figures.labels import Points
from generator.figures.linkages.contacts import add_contact
from generator.figures.linkages.fittings import Fitting, add_hub, add_sleeve, fittings, has_sleeve, is_hub
from generator.figures.linkages.ink import crowding, crowdings, distances, sampled
from generator.figures.linkages.linkage import TOUCHING, Scene
from generator.figures.linkages.routing import join_pieces
from generator.figures.linkages.sketch import Ground, Hub, Motion, Piece, Sketch, Sleeve, Terminal
from generator.figures.linkages.space import SAME_PLACE, View, norm
from generator.figures.plane import arc_points, unit
from generator.mechanics.model import Joint

Fittings = Mapping[Joint, Fitting]
Motions = Sequence[Mapping[str, Motion]]

GROUND_STEMS = (5.5, 9.0, 13.0)
_FOOTPRINT = np.array([0, 3j, -3j, 1.5j, -1.5j, 1.5, 1.5 + 3j, 1.5 - 3j, -1.5])
"""Of the frame's symbol, hatched to the right."""
PASSES = 3


def motions_of(states: Sequence[Scene]) -> Motions:
    """Of each solid, from the pose (the first state) to each of the others."""
    pose = states[0]
    return [{solid: state.motion_from(pose, solid) for solid in pose.linkage.solids} for state in states[1:]]


def build_sketch(states: Sequence[Scene], motions: Motions, chosen: Fittings) -> tuple[Sketch, float]:
    """The sketch at the pose, with room for the other states, and what its lines cost."""
    scene, sketch = states[0], Sketch()
    pieces: list[Piece] = []
    for joint in scene.linkage.joints:
        if joint.kind in TOUCHING:
            pieces += add_contact(sketch, joint, states)
        elif is_hub(joint, scene):
            pieces += add_hub(sketch, joint, scene)
        elif joint in chosen:
            pieces += add_sleeve(sketch, joint, chosen[joint], scene, motions)
    pieces += [Piece.at(solid, scene.points[name], name) for name, solid in scene.linkage.bearers.items()]
    cost = 0.0
    for solid in scene.linkage.solids:
        if solid != scene.mechanism.frame and (own := [piece for piece in pieces if piece.solid == solid]):
            cost += join_pieces(sketch, own, scene)
    fixed = [piece for piece in pieces if piece.solid == scene.mechanism.frame]
    return sketch, cost + _ground(sketch, fixed, scene, motions)


def _outline(symbol: Sleeve | Hub, view: View) -> list[complex]:
    """The spine of a symbol, which is `radius` thick around it."""
    if isinstance(symbol, Hub):
        return [view(symbol.centre) - 0.01, view(symbol.centre) + 0.01]
    half = symbol.axis * (
        symbol.length / 2 - view.flat * symbol.radius / 2 + 1.2 * (symbol.joint.kind == "pivot")
    )
    return [view(symbol.centre - half), view(symbol.centre + half)]


def _ink(sketch: Sketch, view: View) -> Points:
    lines = [list(view.each(stroke.points)) for stroke in sketch.strokes]
    lines += [arc_points(view(disc.centre), disc.radius, 0, 2 * np.pi) for disc in sketch.discs]
    for symbol in sketch.symbols:
        start, end = _outline(symbol, view)
        side = 1j * unit(end - start) * symbol.radius
        lines.append([start + side, end + side, end - side, start - side, start + side])
    return sampled(lines)


def _footings(piece: Piece, view: View) -> list[Terminal]:
    if piece.terminals[0].heading is not None:
        return piece.terminals
    place, ways = piece.terminals[0].lead[0], [view.lifted(way) for way in (-1j, 1j, -1, 1)]
    return [
        Terminal((place, place + way * run), way, cost=run - GROUND_STEMS[0])
        for run in GROUND_STEMS
        for way in ways
    ]


def _ground(sketch: Sketch, pieces: Sequence[Piece], scene: Scene, motions: Motions) -> float:
    """Gives each piece of the frame its own symbol, on its freest side and below for choice."""
    view, total = scene.view, 0.0
    ink = np.concatenate([_ink(state, view) for state in (sketch, *map(sketch.moved, motions[::4]))])
    for rank, piece in enumerate(pieces):
        if piece.point and any(other.point == piece.point for other in pieces[:rank]):
            continue
        footings = _footings(piece, view)
        headings = np.array([footing.heading for footing in footings])
        seen = view.each(headings)
        aways = seen / np.abs(seen)
        feet = view.each(np.array([footing.lead[-1] for footing in footings])) + aways
        prints = feet[:, None] + np.outer(aways, _FOOTPRINT)
        # The positive sides are where the frame's axes go.
        taste = (
            1.5 * (1 + aways.imag) + 2 * (aways.real > 0.7) + 2 * (aways.imag > 0.7) + 8 * (1 - np.abs(seen))
        )
        costs = np.array([footing.cost for footing in footings]) + taste + 5 * crowdings(prints, ink, 2.4)
        best = int(np.argmin(costs.round(6)))
        foot = footings[best].lead[-1] + headings[best] * (0.5 if view.flat else 2)
        sketch.stroke(piece.solid, *footings[best].lead, foot)
        sketch.grounds.append(Ground(piece.solid, foot, headings[best]))
        ink, total = np.concatenate([ink, prints[best]]), total + costs[best]
    return total


def _clutter(sketch: Sketch, scene: Scene) -> float:
    """Symbols on each other, lines through symbols that they do not belong to, and lines along each other."""
    view = scene.view
    symbols = sketch.symbols
    spines = {symbol: sampled([_outline(symbol, view)]) for symbol in symbols}
    cost, riding = 0.0, set()
    for first, second in combinations(symbols, 2):
        if isinstance(second, Hub) and norm(first.centre - second.centre) < SAME_PLACE:
            if isinstance(first, Hub) or first.solid in (second.solid, second.inner):
                riding |= {(first, second.solid), (first, second.inner), (second, first.inner)}
                continue
        gap = distances(spines[first], spines[second]).min() - first.radius - second.radius
        cost += 25 * max(0, 1.5 - gap)
    inks = {stroke: sampled([view.each(stroke.points)]) for stroke in sketch.strokes}
    rims = [sampled([arc_points(view(disc.centre), disc.radius, 0, 2 * np.pi)]) for disc in sketch.discs]
    for symbol in symbols:
        own = (symbol.solid, symbol.inner)
        foreign = [
            ink
            for stroke, ink in inks.items()
            if stroke.joint is not symbol.joint
            and (symbol, stroke.solid) not in riding
            and stroke.solid not in own
        ]
        foreign += rims
        if foreign:
            cost += 14 * crowding(np.concatenate(foreign), spines[symbol], symbol.radius + 1.2)
        for point in scene.points.values():
            if isinstance(symbol, Sleeve) and norm(point - symbol.centre) > SAME_PLACE:
                cost += 30 * crowding(np.array([view(point)]), spines[symbol], symbol.radius + 1.2)
    for sleeve, disc in product(sketch.sleeves, sketch.discs):
        inside = abs(view(sleeve.centre - disc.centre)) < disc.radius and view.flat and not disc.hollow
        cost += 60 * inside
    faces = [ink for stroke, ink in inks.items() if stroke.joint and stroke.joint.kind in TOUCHING]
    for sleeve, face in product(sketch.sleeves, faces):
        cost += 14 * crowding(face, spines[sleeve], sleeve.radius + 1.2)
    for pin in (disc for disc in sketch.discs if disc.backing.any()):
        behind = (sleeve for sleeve in sketch.sleeves if pin.solid in (sleeve.solid, sleeve.inner))
        cost += 60 * sum((sleeve.centre - pin.centre) @ pin.backing < 0 for sleeve in behind)
    hubs = np.array([view(hub.centre) for hub in sketch.hubs], dtype=complex)
    by_solid = [
        np.concatenate([ink for stroke, ink in inks.items() if stroke.solid == solid])
        for solid in dict.fromkeys(stroke.solid for stroke in inks)
    ]
    for one, other in combinations(by_solid, 2):
        cost += 4 * crowding(one[distances(one, hubs) > 2], other, 1.6)
    return cost


def choose_fittings(states: Sequence[Scene], start: Fittings | None = None) -> dict[Joint, Fitting]:
    """One joint at a time, the others staying as they are, until nothing improves."""
    scene, motions = states[0], motions_of(states)
    options = {
        joint: sorted(fittings(joint, scene), key=lambda way: way.cost)
        for joint in scene.linkage.joints
        if has_sleeve(joint, scene)
    }
    costs: dict[frozenset[tuple[Joint, Fitting]], float] = {}

    def cost(trial: Fittings, ceiling: float) -> float:
        key, oddness = frozenset(trial.items()), sum(fitting.cost for fitting in trial.values())
        if key not in costs and oddness < ceiling:
            sketch, lines = build_sketch(states, motions, trial)
            costs[key] = oddness + lines
            if costs[key] < ceiling:
                seen = [(sketch, scene), *zip(map(sketch.moved, motions), states[1:], strict=True)]
                costs[key] += sum(_clutter(*state) for state in seen) / len(seen)
            else:
                return costs.pop(key)
        return costs.get(key, np.inf)

    chosen = dict(start or {})
    for _ in range(PASSES):
        before = dict(chosen)
        for joint, ways in options.items():
            least = np.inf
            for way in [chosen[joint], *ways] if joint in chosen else ways:
                if (found := cost({**chosen, joint: way}, least)) < least - 1e-6:
                    least, chosen[joint] = found, way
        if chosen == before:
            break
    return chosen
