"""The ways to draw a joint that guides: which solid is the sleeve, and where it sits on the axis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from generator.figures.linkages.linkage import SLIDING, TOUCHING, Scene
from generator.figures.linkages.sketch import Hub, Motion, Piece, Sketch, Sleeve, Terminal
from generator.figures.linkages.space import SAME_PLACE, View, norm, off_axis, wedge
from generator.figures.plane import cross, unit
from generator.figures.symbols import CUP, RADIUS, SLEEVE, half_width
from generator.mechanics.evaluate import Array
from generator.mechanics.model import Joint

STEM = 2.6
"""From the side of a sleeve to the first bend of its solid's line."""
BLOCK = (11.0, 3.0)
"""The length and the half-width of a sleeve that carries another joint."""
STRIDE = 11.0
"""Between joints that share a centre and are drawn apart."""
ASIDE = 10.0
YOKE = 13.0


@dataclass(frozen=True)
class Fitting:
    outer: str
    station: str = "centre"
    """A point's name, `centre`, or the `start`, `middle` or `end` of the travel."""
    shift: float = 0
    """Strides along the axis from the station."""
    aside: int = 0
    """A slider's axis is only a direction, so it may be drawn beside the points."""
    twin: bool = False
    """A second sleeve, opposite the first, as on the arm of a cross."""
    cost: float = field(default=0.0, compare=False)
    """How unusual it is, in millimetres of line."""


def other_solid(joint: Joint, solid: str) -> str:
    return joint.parent if solid == joint.solid else joint.solid


def is_hub(joint: Joint, scene: Scene) -> bool:
    return joint.kind == "ball" or (
        joint.axis is not None and scene.view.is_end_on(scene.direction(joint.axis))
    )


def has_sleeve(joint: Joint, scene: Scene) -> bool:
    return joint.kind not in TOUCHING and not is_hub(joint, scene)


def _stations(joint: Joint, scene: Scene) -> dict[str, Array]:
    assert joint.axis
    centre, axis = scene.centre(joint), scene.direction(joint.axis)
    found = {"centre": centre}
    if joint.kind in SLIDING and (leg := scene.travel_leg(joint)):
        ends = {"start": leg.start, "middle": (leg.start + leg.end) / 2, "end": leg.end}
        found |= {name: centre + axis * ((point - centre) @ axis) for name, point in ends.items()}
    for solid in (joint.solid, joint.parent):
        for name in scene.linkage.points_of(solid):
            found[name] = centre + axis * ((scene.points[name] - centre) @ axis)
    return found


def cross_centre(solid: str, scene: Scene) -> Array | None:
    """Where the axes meet, if the solid is the cross of a Cardan joint: two square pivots, in a loop."""
    own = [joint for joint in scene.linkage.joints if solid in (joint.solid, joint.parent)]
    axes = [scene.direction(joint.axis) for joint in own if joint.kind == "pivot" and joint.axis]
    if not (len(own) == len(axes) == 2 and scene.linkage.is_closed) or scene.view.flat:
        return None
    first, second = map(scene.centre, own)
    meeting = first + axes[0] * ((second - first) @ axes[0])
    square = abs(axes[0] @ axes[1]) < 1e-6 and off_axis(meeting, second, axes[1]) < SAME_PLACE
    floating = all(scene.mechanism.frame not in (joint.solid, joint.parent) for joint in own)
    return meeting if square and floating else None


def _oddness(joint: Joint, outer: str, scene: Scene) -> float:
    cost = 8.0 * (other_solid(joint, outer) == scene.mechanism.frame)
    cost += (outer == joint.solid) * (-6.0 if joint.kind == "helical" else 3.0)
    if scene.view.flat and not scene.view.is_end_on(scene.basis(outer)[np.argmax(np.abs(scene.view.toward))]):
        cost += 60  # It spins out of the page, where only a shaft keeps its shape.
    return cost


def _is_telescopic(joint: Joint, scene: Scene) -> bool:
    """A jack or an arm is drawn with its rod, not as a block that slides on a bar."""
    linkage = scene.linkage
    if joint.kind != "slider" or scene.mechanism.frame in (joint.solid, joint.parent):
        return joint.kind == "sliding-pivot" and scene.mechanism.frame not in (joint.solid, joint.parent)
    if not linkage.is_closed:
        return joint.at is None
    ends = [j for j in linkage.joints if {j.solid, j.parent} & {joint.solid, joint.parent}]
    return joint.travel in scene.mechanism.inputs or any(j.kind in ("ball", "contact") for j in ends)


def _place_cost(joint: Joint, fitting: Fitting, station: Array, scene: Scene) -> float:
    """What a teacher would find unusual in a sleeve there."""
    assert joint.axis
    frame, run = scene.mechanism.frame, norm(station - scene.centre(joint))
    block = fitting.shift == 0 and _carried_hub(joint, fitting.outer, station, scene)
    if joint.kind == "pivot":
        seen = unit(scene.view(scene.direction(joint.axis)))
        rise, upright = fitting.shift * seen.imag, abs(seen.real) < 1e-6
        if frame not in (joint.solid, joint.parent):
            return 14 * abs(fitting.shift) + 2 * run + 40 * block
        under_axes = fitting.shift == 0 and joint.at == scene.linkage.origin
        return 2 * abs(fitting.shift) + 2 * run + 40 * block + 20 * under_axes + 17 * max(rise, -1) * upright
    if _is_telescopic(joint, scene):
        return 30.0 * (fitting.station != "middle" or fitting.shift != 0)
    rides = fitting.outer == joint.solid and fitting.shift == 0 and run < SAME_PLACE
    if rides and (joint.parent != frame or not scene.linkage.is_closed):
        return -20.0
    return 25 * block + run * (0.5 if joint.at else 0.1)


def fittings(joint: Joint, scene: Scene) -> Iterator[Fitting]:
    """Every way worth trying."""
    forced = scene.linkage.sleeves.get(joint)
    outers = [forced] if forced else [joint.parent, joint.solid]
    for outer in outers:
        if (meeting := cross_centre(other_solid(joint, outer), scene)) is not None:
            yield Fitting(outer, shift=1.4 * (norm(scene.centre(joint) - meeting) < SAME_PLACE), twin=True)
            return
    if scene.mechanism.frame in (joint.solid, joint.parent):
        for solid in scene.linkage.neighbours(other_solid(joint, scene.mechanism.frame)):
            meeting = cross_centre(solid, scene)
            if meeting is not None and norm(scene.centre(joint) - meeting) < YOKE:
                yield Fitting(scene.mechanism.frame, shift=3 * shaft_side(joint, meeting, scene))
                return
    places: dict[str, Array] = {}
    for name, place in _stations(joint, scene).items():
        if all(norm(place - known) > SAME_PLACE for known in places.values()):
            places[name] = place
    crowded = sum(other.at == joint.at for other in scene.linkage.joints) > 1 and joint.at
    farthest = 3 if not scene.linkage.terms else 2 if crowded or joint.kind in SLIDING else 1
    shifts = sorted(range(-farthest, farthest + 1), key=lambda shift: (abs(shift), -shift))
    for outer, station, shift in product(outers, places, shifts):
        fitting = Fitting(outer, station, shift)
        cost = _oddness(joint, outer, scene) + _place_cost(joint, fitting, places[station], scene)
        yield replace(fitting, cost=cost)
        if joint.kind == "slider" and shift == 0:
            yield from (replace(fitting, aside=aside, cost=max(cost, 0) + 25) for aside in (-1, 1))


def _carried_hub(joint: Joint, outer: str, centre: Array, scene: Scene) -> bool:
    return any(
        outer in (other.solid, other.parent)
        and other.kind not in TOUCHING
        and is_hub(other, scene)
        and norm(scene.centre(other) - centre) < SAME_PLACE
        for other in scene.linkage.joints
    )


def _basis(joint: Joint, solid: str, scene: Scene) -> Array:
    """Rows: the joint's axis, then two directions square to it that are fixed in the solid."""
    assert joint.axis
    axis = scene.direction(joint.axis)
    if scene.view.is_in_page(axis):
        return np.array([axis, wedge(scene.view.toward, axis), scene.view.toward])
    own = scene.basis(solid)
    if np.abs(own @ axis).max() < 0.999:
        own = scene.placement.bases[joint.axis.base]
    side = own[(int(np.argmax(np.abs(own @ axis))) + 1) % 3]
    return np.array([axis, side, wedge(axis, side)])


def _slide(
    centre: Array, axis: Array, outer: str, inner: str, motions: Sequence[Mapping[str, Motion]]
) -> tuple[float, float]:
    """How far back and forth the sleeve goes along its shaft."""
    runs = [0.0]
    for motion in motions:
        (turn, shift), (inner_turn, inner_shift) = motion[outer], motion[inner]
        runs.append(float(((centre @ turn + shift - inner_shift) @ inner_turn.T - centre) @ axis))
    return min(runs), max(runs)


def add_sleeve(
    sketch: Sketch, joint: Joint, fitting: Fitting, scene: Scene, motions: Sequence[Mapping[str, Motion]]
) -> list[Piece]:
    outer, inner = fitting.outer, other_solid(joint, fitting.outer)
    basis = _basis(joint, outer, scene)
    axis, station = basis[0], _stations(joint, scene)[fitting.station]
    back, forth = _slide(station, axis, outer, inner, motions)
    run = fitting.shift * STRIDE
    # A point of the shaft must stay out of the sleeve all along the travel.
    if run and not any(norm(scene.points[p] - station) < SAME_PLACE for p in scene.linkage.points_of(outer)):
        run -= back if run > 0 else forth
    centre = station + run * axis + fitting.aside * ASIDE * basis[1]
    block = _carried_hub(joint, outer, centre, scene)
    length, radius = BLOCK if block else (SLEEVE, half_width(joint.kind))
    if not scene.view.is_in_page(axis):
        length, radius = length * 0.9, max(radius, 1.8) * 1.05
    reach = length / 2 + (6.0 if block else 3.0 if joint.kind in SLIDING else 2.6)
    meeting = cross_centre(inner, scene) if fitting.twin else None
    centres = [centre] if meeting is None else sorted((centre, 2 * meeting - centre), key=lambda c: c @ axis)
    first, last = centres[0] + (back - reach) * axis, centres[-1] + (forth + reach) * axis
    if inner == scene.mechanism.frame and (leg := scene.travel_leg(joint)) and not scene.linkage.is_closed:
        # A rail starts where the travel is measured from.
        runs = [(point - centre) @ axis for point in (first, last, leg.start, leg.end)]
        first, last = centre + (min(runs) - 2) * axis, centre + (max(runs) + 2) * axis
    sketch.stroke(inner, first, last, joint=joint)
    inner_basis = _basis(joint, inner, scene)
    ends = [Terminal((first,), -axis, inner_basis), Terminal((last,), axis, inner_basis)]
    if joint.kind == "pivot" and inner != scene.mechanism.frame:
        ends += _forks(
            first, last, inner_basis, radius + STEM + 0.6, _targets(joint, inner, scene), scene.view
        )
    pieces = [Piece(inner, ends if meeting is None else [Terminal((meeting,))], holds=[(first, last)])]
    for place in centres:
        sleeve = Sleeve(outer, joint, inner, place, axis, basis[1], length, radius)
        sketch.sleeves.append(sleeve)
        held = (place - axis * length / 2, place + axis * length / 2)
        stems = _stems(sleeve, basis, (reach + 2.5 - back, reach + 2.5 + forth), scene)
        pieces.append(
            Piece(outer, stems if meeting is None else _yoke(sleeve, meeting, scene) or stems, holds=[held])
        )
    return pieces


def _yoke(sleeve: Sleeve, meeting: Array, scene: Scene) -> list[Terminal]:
    """Half the fork of a Cardan joint: from one sleeve of the cross back to the shaft's axis."""
    for joint in scene.linkage.joints:
        if joint is not sleeve.joint and sleeve.solid in (joint.solid, joint.parent) and joint.axis:
            axis = scene.direction(joint.axis)
            if abs(axis @ sleeve.axis) < 1e-6:
                way = axis * shaft_side(joint, meeting, scene)
                lead = (sleeve.centre + way * sleeve.radius, sleeve.centre + way * YOKE, meeting + way * YOKE)
                return [Terminal(lead, way, np.array([way, sleeve.axis, wedge(way, sleeve.axis)]))]
    return []


def shaft_side(joint: Joint, meeting: Array, scene: Scene) -> float:
    """Which way along its axis a shaft leaves the cross; if no point tells, the first goes backwards."""
    assert joint.axis
    run = float((scene.centre(joint) - meeting) @ scene.direction(joint.axis))
    if abs(run) > SAME_PLACE:
        return float(np.sign(run))
    return (
        -1.0
        if joint is next(j for j in scene.linkage.joints if scene.mechanism.frame in (j.solid, j.parent))
        else 1.0
    )


def _targets(joint: Joint, solid: str, scene: Scene) -> list[Array]:
    """Where else the solid must go."""
    others = (j for j in scene.linkage.joints if j is not joint and solid in (j.solid, j.parent))
    return [*(scene.points[name] for name in scene.linkage.points_of(solid)), *map(scene.centre, others)]


def _forks(
    first: Array, last: Array, basis: Array, depth: float, targets: Sequence[Array], view: View
) -> Iterator[Terminal]:
    """A clevis round the sleeve, for an arm that starts square from the middle of its shaft."""
    middle = (first + last) / 2
    for side in (row * sign for row in basis[1:] for sign in (1, -1)):
        if any(off_axis(t, middle, side) < SAME_PLACE and (t - middle) @ side > depth + 2 for t in targets):
            openness = abs(cross(unit(view(basis[0])), view(side)))
            out = side * min(depth / max(openness, 0.1) ** 0.5, 1.35 * depth)
            yield Terminal(
                (last, last + out, middle + out),
                side,
                basis,
                -14 + 30 * max(0, 0.6 - openness),
                (first, first + out, middle + out),
            )


def _stems(sleeve: Sleeve, basis: Array, clear: tuple[float, float], scene: Scene) -> list[Terminal]:
    """Square to the sleeve; or then round the end of the shaft and back to the axis, as a jack's barrel."""
    stems = []
    targets = _targets(sleeve.joint, sleeve.solid, scene)
    ahead = [
        (t - sleeve.centre) @ sleeve.axis
        for t in targets
        if off_axis(t, sleeve.centre, sleeve.axis) < SAME_PLACE
    ]
    for side in (row * sign for row in basis[1:] for sign in (1, -1) if not scene.view.is_end_on(row)):
        foot, knee = (sleeve.centre + side * (sleeve.radius + out) for out in (0, STEM))
        # A stem that points at the reader, or that is seen along the axis, is lost in the sleeve.
        lost = 6 * (1 - abs(cross(unit(scene.view(sleeve.axis)), scene.view(side))))
        stems.append(Terminal((foot, knee), side, basis, lost))
        # The solid's angle is drawn between its axis and the frame's vector of the same name.
        lost += 0.5 * (side[sleeve.joint.axis.index] > 0.01) if sleeve.joint.axis else 0
        for sign, room in zip((-1, 1), clear[::-1], strict=True):
            if sleeve.solid != scene.mechanism.frame and any(sign * run > room + 2 for run in ahead):
                way = sign * room * sleeve.axis
                lead = (foot, knee, knee + way, sleeve.centre + way)
                stems.append(Terminal(lead, sign * sleeve.axis, basis, 2 * lost - 10))
    return stems


def add_hub(sketch: Sketch, joint: Joint, scene: Scene) -> list[Piece]:
    """The circle belongs to the solid that goes on through it. Hubs at one place are concentric."""
    centre, linkage = scene.centre(joint), scene.linkage
    shared = [hub for hub in sketch.hubs if abs(scene.view(hub.centre - centre)) < SAME_PLACE]

    def claim(solid: str) -> tuple[bool, int]:
        links = [link for link in scene.mechanism.links if joint.at in (link.start, link.end)]
        arms = sum(linkage.owns(solid, link.start) and linkage.owns(solid, link.end) for link in links)
        return all(solid not in (hub.solid, hub.inner) for hub in shared), arms * (
            solid != scene.mechanism.frame
        ) > 1

    usual = (joint.solid, joint.parent) if joint.kind == "pivot" else (joint.parent, joint.solid)
    outer = linkage.sleeves.get(joint) or max(usual, key=claim)
    radius = (CUP if joint.kind == "ball" else RADIUS) + 1.1 * len(shared)
    sketch.hubs.append(Hub(outer, joint, other_solid(joint, outer), centre, radius))
    return [Piece.at(solid, centre, joint.at) for solid in usual]
