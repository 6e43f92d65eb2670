"""How hard a sketch is to read, as so many millimetres of needless line."""

from collections.abc import Mapping
from itertools import combinations, product

import numpy as np

from generator.figures.ink import crowding, distances, sampled
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.sketch import Half, Hub, LinkageSketch, Sleeve, Stroke
from generator.figures.linkages.space import SAME_PLACE, Projection3d, norm
from generator.figures.plane import Points, arc_points, unit
from generator.figures.symbols import (
    sleeve_symbol,
)

MARGIN = 1.2
"""Wanted around a symbol."""
MISPLACED = 60.0
"""The cost of a sleeve inside a cam or behind a face: a false picture, worse than any detour."""

# Costs, as so many millimetres of needless line.
SYMBOLS_TOUCH = 25.0
"""For each millimetre that two symbols lack of a 1.5 mm gap: one is worth two strides of shaft."""
SYMBOLS_CLOSE = 5.0
"""For each millimetre that they lack of a 5 mm gap, which leaves room for a label."""
LINE_ON_SYMBOL = 14.0
"""For each millimetre of another solid's line across a symbol: worth a stride."""
POINT_UNDER_SYMBOL = 30.0
"""A named point that a symbol covers seems to be its centre: worth two strides."""
LINE_ON_LINE = 4.0
"""For each millimetre where two solids overlap: a crossing costs a few bends, running along far more."""


def _spine(symbol: Sleeve | Hub | Half, view: Projection3d) -> list[complex]:
    """The spine of a symbol, which is `radius` thick around it."""
    if not isinstance(symbol, Sleeve):
        return [view(symbol.centre) - 0.01, view(symbol.centre) + 0.01]
    half = symbol.axis * (
        symbol.length / 2 - view.flat * symbol.radius / 2 + 1.2 * sleeve_symbol(symbol.joint.kind).stops
    )
    return [view(symbol.centre - half), view(symbol.centre + half)]


def sketch_ink(sketch: LinkageSketch, view: Projection3d) -> Points:
    lines = [list(view.each(stroke.points)) for stroke in sketch.strokes]
    lines += [arc_points(view(disc.centre), disc.radius, 0, 2 * np.pi) for disc in sketch.discs]
    for symbol in sketch.symbols:
        start, end = _spine(symbol, view)
        side = 1j * unit(end - start) * symbol.radius
        lines.append([start + side, end + side, end - side, start - side, start + side])
    return sampled(lines)


def _rides(hub: Sleeve | Hub | Half, carrier: Sleeve | Hub | Half) -> bool:
    """Whether a hub is meant to be on this other symbol."""
    shared = isinstance(carrier, Hub) or carrier.solid in (hub.solid, hub.inner)
    return isinstance(hub, Hub) and shared and norm(hub.centre - carrier.centre) < SAME_PLACE


def _on_symbols(sketch: LinkageSketch, scene: LinkageScene, inks: Mapping[Stroke, Points]) -> float:
    """Symbols under other symbols, under lines that are not theirs, or under named points."""
    view, symbols = scene.view, sketch.symbols
    spines = {symbol: sampled([_spine(symbol, view)]) for symbol in symbols}
    welcome = {symbol: {symbol.solid, symbol.inner} for symbol in symbols}
    cost = 0.0
    for first, second in combinations(symbols, 2):
        if _rides(second, first):
            welcome[first] = welcome[second] = welcome[first] | welcome[second]
        else:
            gap = distances(spines[first], spines[second]).min() - first.radius - second.radius
            cost += SYMBOLS_TOUCH * max(0, 1.5 - gap) + SYMBOLS_CLOSE * max(0, 5 - gap)
    surfaces = [sampled([arc_points(view(disc.centre), disc.radius, 0, 2 * np.pi)]) for disc in sketch.discs]
    surfaces += [ink for stroke, ink in inks.items() if stroke.joint and stroke.joint.touches]
    for symbol in symbols:
        foreign = [ink for stroke, ink in inks.items() if stroke.solid not in welcome[symbol]]
        covered = [view(point) for point in scene.points.values() if norm(point - symbol.centre) > SAME_PLACE]
        for weight, ink in (
            (LINE_ON_SYMBOL, np.concatenate([[], *foreign, *surfaces])),
            (POINT_UNDER_SYMBOL, np.array(covered)),
        ):
            cost += weight * crowding(ink, spines[symbol], symbol.radius + MARGIN)
    return cost


def _against_contacts(sketch: LinkageSketch, view: Projection3d) -> float:
    """Sleeves inside a cam, or on the wrong side of the face that their solid pushes on."""
    cost = 0.0
    for sleeve, disc in product(sketch.sleeves, sketch.discs):
        inside = view.flat and not disc.hollow and abs(view(sleeve.centre - disc.centre)) < disc.radius
        behind = (
            disc.solid in (sleeve.solid, sleeve.inner) and (sleeve.centre - disc.centre) @ disc.backing < 0
        )
        cost += MISPLACED * (int(inside) + int(behind))
    return cost


def _on_lines(sketch: LinkageSketch, view: Projection3d, inks: Mapping[Stroke, Points]) -> float:
    """Solids that cross or run along each other, away from the hubs where they meet."""
    hubs = np.array([view(hub.centre) for hub in sketch.hubs], dtype=complex)
    by_solid = [
        np.concatenate([ink for stroke, ink in inks.items() if stroke.solid == solid])
        for solid in dict.fromkeys(stroke.solid for stroke in inks)
    ]
    return sum(
        LINE_ON_LINE * crowding(one[distances(one, hubs) > 2], other, 1.6)
        for one, other in combinations(by_solid, 2)
    )


def symbols_touch(sketch: LinkageSketch, view: Projection3d) -> bool:
    spines = {symbol: sampled([_spine(symbol, view)]) for symbol in sketch.symbols}
    return any(
        distances(spines[first], spines[second]).min() < first.radius + second.radius + 0.5
        for first, second in combinations(spines, 2)
        if isinstance(first, Sleeve) and not _rides(second, first)
    )


def clutter(sketch: LinkageSketch, scene: LinkageScene) -> float:
    view = scene.view
    inks = {stroke: sampled([view.each(stroke.points)]) for stroke in sketch.strokes}
    return _on_symbols(sketch, scene, inks) + _against_contacts(sketch, view) + _on_lines(sketch, view, inks)
