"""The joint graph: a circle for each solid, and a named edge for each joint."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from generator.figures.drawing import Drawing
from generator.figures.efforts import EFFORT_PEN
from generator.figures.graph_layout import Places, lay_out
from generator.figures.lettering import upright
from generator.figures.plane import along, distance_to_segment, dot, unit
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, MEDIUM, Pen, solid_pens, tint
from generator.figures.symbols import frame_symbol

NODE = 3.4
"""The radius of a solid's circle."""
TEXT = 3.1
LARGEST = complex(170, 75)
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
    is_action: bool = False
    """A motor, a cylinder or a spring: it acts on both solids, so it has two heads."""
    gap: float = 1.1
    """Between the edge and its label."""


Overlay = Callable[[Drawing, Places], None]
"""Draws more on a graph, before the labels are placed."""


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


def _label_edge(drawing: Drawing, text: str, path: Sequence[complex], middle: complex, gap: float) -> None:
    """On the side away from the graph's middle; above or to the right of an edge that passes through it."""
    is_straight = len(path) == 2
    anchors = (
        along(path[0], path[1], (0.5, 0.42, 0.58, 0.66, 0.34)) if is_straight else [path[len(path) // 2]]
    )
    normal = 1j * unit(path[-1] - path[0])
    outward = dot(normal, anchors[0] - middle)
    side = outward if abs(outward) > 1e-6 else dot(normal, 0.5 + 1j)
    drawing.label(text, anchors, toward=normal * math.copysign(2, side), gap=gap, size=TEXT)


def _drawn(
    solids: Sequence[str],
    places: Places,
    edges: Sequence[Edge],
    texts: Sequence[str],
    overlay: Overlay | None,
) -> Drawing:
    drawing, paths = Drawing(), list(_paths(places, edges))
    for edge, path in zip(edges, paths, strict=True):
        inside = [point for point in path if min(abs(point - path[0]), abs(point - path[-1])) > NODE]
        ends = [path[0] + NODE * unit(path[1] - path[0]), path[-1] + NODE * unit(path[-2] - path[-1])]
        if edge.is_action:
            line = [ends[0], *(inside or [(ends[0] + ends[1]) / 2]), ends[1]]
            for half in (line[len(line) // 2 :], line[len(line) // 2 :: -1]):
                drawing.arrow(half, EFFORT_PEN)
        else:
            drawing.line([ends[0], *inside, ends[1]], Pen(BLACK, MEDIUM))
    _ground(drawing, places[solids[0]], paths)
    for solid, pen in solid_pens(solids).items():
        drawing.circle(places[solid], NODE, pen, tint(pen.colour, 0.1 * (solid != solids[0])), Layer.JOINTS)
        size = 3.8 if len(solid) < 3 else 9 / len(solid)
        drawing.text(upright(solid), places[solid], colour=pen.colour, size=size)
    for edge, path, text in zip(edges, paths, texts, strict=True):
        _label_edge(drawing, text, path, sum(places.values()) / len(places), edge.gap)
    if overlay:
        overlay(drawing, places)
    return drawing


def _is_clear(drawing: Drawing, places: Places, edges: Sequence[Edge]) -> bool:
    """Whether no label collides, and each is plainly nearer to its own edge than to any other."""
    paths = list(_paths(places, edges))
    labels = [placed for placed in drawing.placed_labels() if not placed.label.fixed]
    return not drawing.collisions() and all(
        not placed.leader and _distance(placed.box.corners, own) + 2.2 < _distance(placed.box.corners, other)
        for placed, own in zip(labels[: len(paths)], paths, strict=True)
        for other in paths
        if other is not own
    )


def _distance(corners: tuple[complex, complex], path: Sequence[complex]) -> float:
    low, high = corners
    outline = [
        complex(x, y) for x in (low.real, (low + high).real / 2, high.real) for y in (low.imag, high.imag)
    ]
    return min(distance_to_segment(p, start, end) for p in outline for start, end in pairwise(path))


def _grown(places: Places, growth: complex) -> Places:
    return {solid: complex(growth.real * at.real, growth.imag * at.imag) for solid, at in places.items()}


def _with_key(
    solids: Sequence[str], places: Places, edges: Sequence[Edge], overlay: Overlay | None
) -> Drawing:
    """Too many joints for their names to fit: each gets a letter, explained on the right."""
    kinds = ["A" if edge.is_action else "L" for edge in edges]
    letters = [f"{kind}_{{{kinds[: rank + 1].count(kind)}}}" for rank, kind in enumerate(kinds)]
    for growth in _GROWTHS[:3]:
        drawing = _drawn(solids, grown := _grown(places, growth), edges, letters, overlay)
        if _is_clear(drawing, grown, edges):
            break
    box = drawing.box()
    for rank, (letter, edge) in enumerate(zip(letters, edges, strict=True)):
        row = complex(box.right + 6, box.centre.imag + 4.8 * ((len(edges) - 1) / 2 - rank))
        drawing.text(letter, row, align=1, size=TEXT)
        drawing.text(upright(f"{edge.name} ") + edge.detail, row + 6.5, align=1, size=TEXT)
    return drawing


def draw_graph(solids: Sequence[str], edges: Sequence[Edge], overlay: Overlay | None = None) -> Drawing:
    """The first solid is the frame."""
    places = lay_out(solids, list(dict.fromkeys((edge.first, edge.second) for edge in edges)))
    texts = [
        rf"\begin{{matrix}}{upright(edge.name)}\\{edge.detail}\end{{matrix}}"
        if edge.detail and edge.name
        else edge.detail or upright(edge.name)
        for edge in edges
    ]
    for growth in _GROWTHS:
        drawing = _drawn(solids, grown := _grown(places, growth), edges, texts, overlay)
        box = drawing.box()
        if box.width <= LARGEST.real and box.height <= LARGEST.imag and _is_clear(drawing, grown, edges):
            return drawing
    return _with_key(solids, places, edges, overlay)
