"""The joint graph: solids on a polygon, in the order that crosses the fewest edges."""

import cmath
import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from generator.figures.drawing import Drawing
from generator.figures.lettering import upright
from generator.figures.plane import along, cross, distance_to_segment, unit
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, MEDIUM, Pen, solid_pens, tint
from generator.figures.symbols import frame_symbol

NODE = 3.4
"""The radius of a solid's circle."""
TEXT = 3.1
WIDEST = 170.0
SHUFFLES = 8
_GROWTHS = (1 + 1j, 1.2 + 1.2j, 1.45 + 1.45j, 1.9 + 1.5j, 1.7 + 1.7j, 2.3 + 1.8j)
"""Of the width and of the height, until the labels fit."""


@dataclass(frozen=True)
class Edge:
    first: str
    second: str
    name: str
    """Plain words, such as "Pivot"."""
    detail: str = ""
    """LaTeX that follows them, such as the axis."""


Places = dict[str, complex]


def _slots(count: int, inner: int) -> list[complex]:
    """A polygon of radius 1, clockwise from its lowest corner, and `inner` places within it."""
    corners = count - inner
    start = -math.pi / 2 - math.pi / corners * (corners % 2 == 0 and not inner)
    within = [complex(0.8 * (rank - (inner - 1) / 2), 0.1 * (inner - 1)) for rank in range(inner)]
    return [*(cmath.rect(1, start - math.tau * rank / corners) for rank in range(corners)), *within]


def crossings(places: Places, pairs: Sequence[tuple[str, str]]) -> int:
    count = 0
    for (a, b), (c, d) in combinations(((places[p], places[q]) for p, q in pairs), 2):
        count += cross(b - a, c - a) * cross(b - a, d - a) < -1e-9 > cross(d - c, a - c) * cross(d - c, b - c)
    return count


def _tangle(places: Places, pairs: Sequence[tuple[str, str]]) -> float:
    near = 1.2 / len(places)
    grazes = sum(
        distance_to_segment(place, places[first], places[second]) < near
        for first, second in pairs
        for solid, place in places.items()
        if solid not in (first, second)
    )
    return 100 * grazes + 20 * crossings(places, pairs) + sum(abs(places[a] - places[b]) for a, b in pairs)


def _untangled(
    order: list[str], slots: Sequence[complex], pairs: Sequence[tuple[str, str]]
) -> tuple[float, Places]:
    """Swaps two solids while that helps. The frame keeps the first slot."""
    places = dict(zip(order, slots, strict=True))
    cost, improved = _tangle(places, pairs), True
    while improved:
        improved = False
        for first, second in combinations(order[1:], 2):
            trial = {**places, first: places[second], second: places[first]}
            if (lower := _tangle(trial, pairs)) < cost - 1e-6:
                places, cost, improved = trial, lower, True
    return cost, places


def _walk(solids: Sequence[str], pairs: Sequence[tuple[str, str]]) -> list[str]:
    """Depth first from the frame, which already goes round a single loop."""
    order, waiting = [], [*reversed(solids)]
    while waiting:
        if (solid := waiting.pop()) not in order:
            order.append(solid)
            waiting += [
                other for other in reversed(solids) if (solid, other) in pairs or (other, solid) in pairs
            ]
    return order


def lay_out(solids: Sequence[str], pairs: Sequence[tuple[str, str]]) -> Places:
    """An open chain lies on a row; a solid goes inside the polygon only to avoid a crossing."""
    order = _walk(solids, pairs)
    if len(order) <= 6 and {*map(frozenset, pairs)} == {*map(frozenset, pairwise(order))}:
        return {solid: complex(31 * rank) for rank, solid in enumerate(order)}
    shuffler = random.Random(0)
    best = _untangled(order, _slots(len(order), 0), pairs)
    for inner in (0, 1, 2) if 3 < len(order) <= 12 else ():
        for _ in range(SHUFFLES if len(order) < 9 else 2):
            if len(order) - inner >= 3 and crossings(best[1], pairs):
                start = [order[0], *shuffler.sample(order[1:], len(order) - 1)]
                best = min(
                    best, _untangled(start, _slots(len(order), inner), pairs), key=lambda found: found[0]
                )
    radius = 7 + 2.2 * len(order)
    return {solid: complex(1.55 * radius * at.real, 0.85 * radius * at.imag) for solid, at in best[1].items()}


def _paths(places: Places, edges: Sequence[Edge]) -> Iterator[list[complex]]:
    """Straight, but for several joints between the same two solids, which bow apart."""
    for edge in edges:
        twins = [other for other in edges if {other.first, other.second} == {edge.first, edge.second}]
        rank = next(rank for rank, other in enumerate(twins) if other is edge)
        start, end = places[twins[0].first], places[twins[0].second]
        bow = 9j * unit(end - start) * (rank - (len(twins) - 1) / 2)
        shares = [step / 20 for step in range(21)] if bow else [0, 1]
        yield [start + (end - start) * share + 4 * bow * share * (1 - share) for share in shares]


def _ground(drawing: Drawing, at: complex, paths: Sequence[Sequence[complex]]) -> None:
    leaving = [
        unit(path[k] - at) for path in paths for end, k in ((0, 1), (-1, -2)) if abs(path[end] - at) < 1e-6
    ]
    way = next((way for way in (-1j, -1, 1) if all(abs(way - other) > 0.8 for other in leaving)), -1j)
    drawing.line([at + NODE * way, at + (NODE + 2.2) * way], Pen())
    frame_symbol(drawing, at + (NODE + 2.2) * way, way)


def _drawn(
    solids: Sequence[str], places: Places, edges: Sequence[Edge], texts: Sequence[str]
) -> tuple[Drawing, bool]:
    """Also whether each label is clear, and nearer to its own edge than to any other."""
    drawing, paths = Drawing(), list(_paths(places, edges))
    middle = sum(places.values()) / len(places)
    for path in paths:
        inside = [point for point in path if min(abs(point - path[0]), abs(point - path[-1])) > NODE]
        ends = [path[0] + NODE * unit(path[1] - path[0]), path[-1] + NODE * unit(path[-2] - path[-1])]
        drawing.line([ends[0], *inside, ends[1]], Pen(BLACK, MEDIUM))
    _ground(drawing, places[solids[0]], paths)
    for solid, pen in solid_pens(solids).items():
        drawing.circle(places[solid], NODE, pen, tint(pen.colour, 0.1 * (solid != solids[0])), Layer.JOINTS)
        size = 3.8 if len(solid) < 3 else 9 / len(solid)
        drawing.text(upright(solid), places[solid], colour=pen.colour, size=size)
    for path, text in zip(paths, texts, strict=True):
        anchors = along(path[0], path[1], (0.5, 0.42, 0.58, 0.66, 0.34)) if len(path) == 2 else [path[10]]
        normal = 1j * unit(path[-1] - path[0])
        outward = cross(normal * -1j, anchors[0] - middle)
        toward = normal * math.copysign(2, outward if abs(outward) > 1e-6 else normal.imag + normal.real / 2)
        drawing.label(text, anchors, toward=toward, gap=1.1, size=TEXT)
    labels = [placed for placed in drawing.placed_labels() if not placed.label.fixed]
    clear = all(
        not placed.leader and _distance(placed.box.corners, own) + 2.2 < _distance(placed.box.corners, other)
        for placed, own in zip(labels, paths, strict=True)
        for other in paths
        if other is not own
    )
    return drawing, clear and not drawing.collisions()


def _distance(corners: tuple[complex, complex], path: Sequence[complex]) -> float:
    low, high = corners
    outline = [
        complex(x, y) for x in (low.real, (low + high).real / 2, high.real) for y in (low.imag, high.imag)
    ]
    return min(distance_to_segment(p, start, end) for p in outline for start, end in pairwise(path))


def _grown(places: Places, growth: complex) -> Places:
    return {solid: complex(growth.real * at.real, growth.imag * at.imag) for solid, at in places.items()}


def _with_key(solids: Sequence[str], places: Places, edges: Sequence[Edge]) -> Drawing:
    """Too many joints for their names to fit: each gets a letter, explained on the right."""
    letters = [f"L_{{{rank + 1}}}" for rank in range(len(edges))]
    for growth in _GROWTHS[:3]:
        drawing, clear = _drawn(solids, _grown(places, growth), edges, letters)
        if clear:
            break
    box = drawing.box()
    for rank, (letter, edge) in enumerate(zip(letters, edges, strict=True)):
        row = complex(box.right + 6, box.centre.imag + 4.8 * ((len(edges) - 1) / 2 - rank))
        drawing.text(letter, row, align=1, size=TEXT)
        drawing.text(upright(f"{edge.name} ") + edge.detail, row + 6.5, align=1, size=TEXT)
    return drawing


def draw_graph(solids: Sequence[str], edges: Sequence[Edge]) -> Drawing:
    """The first solid is the frame."""
    places = lay_out(solids, list(dict.fromkeys((edge.first, edge.second) for edge in edges)))
    texts = [
        rf"\begin{{matrix}}{upright(edge.name)}\\{edge.detail}\end{{matrix}}"
        if edge.detail
        else upright(edge.name)
        for edge in edges
    ]
    for growth in _GROWTHS:
        drawing, clear = _drawn(solids, _grown(places, growth), edges, texts)
        if clear and drawing.box().width <= WIDEST and drawing.box().height <= 75:
            return drawing
    return _with_key(solids, places, edges)
