"""The graph of an analysis: the joint graph, with the loads and the boundary of each isolated set."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.efforts import EFFORT_PEN
from generator.figures.graph_layout import Places
from generator.figures.ink import crowdings, ink_of, sampled
from generator.figures.joint_graph import NODE, TEXT, Edge, draw_graph
from generator.figures.plane import arc_points, distance_to_segment, unit
from generator.figures.shapes import Layer
from generator.figures.style import DASHED, GREY, Pen

BOUNDARY_PEN = Pen(GREY, 0.3, DASHED)
BOUNDARY_STEP = 1.3
"""From a solid's circle to its boundary, and from one boundary to the next."""
LOAD_LENGTH = 6.5
"""Outside the boundaries."""

# What the side of a load's arrow costs, against 1 for each of its points that lies on a line.
LOAD_FROM_BELOW = 0.15
"""Loads come from above, unless that side is any more crowded."""
LOAD_INWARD = 0.4
"""The inside of a loop has no room for its label."""


def _radii(sets: Sequence[frozenset[str]]) -> dict[frozenset[str], float]:
    """A set's boundary passes outside that of each smaller one that shares a solid with it."""
    radii: dict[frozenset[str], float] = {}
    for solids in sorted(sets, key=len):
        within = (radius for other, radius in radii.items() if other & solids)
        radii[solids] = max(within, default=NODE + 0.4) + BOUNDARY_STEP
    return radii


def _outline(bones: Sequence[tuple[complex, complex]], radius: float) -> Iterator[list[complex]]:
    """Of all that is within `radius` of these segments, in pieces."""
    for rank, (start, end) in enumerate(bones):
        side = cmath.phase(unit(end - start)) + math.pi / 2
        ring = arc_points(start, radius, side, side + math.pi)
        ring += arc_points(end, radius, side + math.pi, side + math.tau)
        points = (sampled([2 * np.array([*ring, ring[0]])]) / 2).tolist()
        # Two bones share the arc round their common end: the first draws it.
        reaches = [(bone, radius + (0.02 if k < rank else -0.1)) for k, bone in enumerate(bones) if k != rank]
        shown = [all(distance_to_segment(p, *bone) > reach for bone, reach in reaches) for p in points]
        for is_shown, run in groupby(zip(points, shown, strict=True), key=lambda pair: pair[1]):
            if is_shown and len(line := [point for point, _ in run]) > 2:
                yield [*line[:-1:2], line[-1]]


def _draw_boundary(
    drawing: Drawing, solids: frozenset[str], radius: float, places: Places, edges: Sequence[Edge]
) -> None:
    pairs = sorted({tuple(sorted((e.first, e.second))) for e in edges if {e.first, e.second} <= solids})
    pairs += [(solid, solid) for solid in sorted(solids) if all(solid not in pair for pair in pairs)]
    for line in _outline([(places[first], places[second]) for first, second in pairs], radius):
        drawing.line(line, BOUNDARY_PEN, Layer.BACK)


def _draw_load(drawing: Drawing, text: str, at: complex, reach: float, outward: complex) -> None:
    ways = 1j * np.exp(2j * np.pi * np.arange(12) / 12)
    probes = at + np.outer(ways, reach + np.linspace(2, LOAD_LENGTH + 6, 5))
    corners = np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j])
    frames = (
        one.centre + corners.real * one.label.half.real + 1j * corners.imag * one.label.half.imag
        for one in drawing.placed_labels()
    )
    ink = np.concatenate([ink_of(drawing), sampled(frames)])
    costs = crowdings(probes, ink, 9) + LOAD_FROM_BELOW * (1 - ways.imag)
    way = complex(ways[np.argmin((costs - LOAD_INWARD * (ways / outward).real).round(6))])
    tail = at + (reach + LOAD_LENGTH) * way
    drawing.arrow([tail, at + NODE * way], EFFORT_PEN)
    drawing.label(text, tail, toward=2 * way, size=TEXT)


def draw_analysis(
    solids: Sequence[str],
    edges: Sequence[Edge],
    loads: Sequence[tuple[str, str]],
    sets: Sequence[frozenset[str]],
) -> Drawing:
    """Each load is a solid and its label in LaTeX. The first solid is the frame."""
    radii = _radii(sets)

    def reach(*inside: str) -> float:
        return max((radius for around, radius in radii.items() if around >= set(inside)), default=0)

    def overlay(drawing: Drawing, places: Places) -> None:
        middle = sum(places.values()) / len(places)
        for around, radius in radii.items():
            _draw_boundary(drawing, around, radius, places, edges)
        for solid, text in loads:
            _draw_load(
                drawing, text, places[solid], max(NODE, reach(solid)), unit(places[solid] - middle, 1j)
            )

    def cleared(edge: Edge) -> Edge:
        """Its label stays outside the boundaries, from which the outer one of two edges is less far."""
        is_bowed = sum({e.first, e.second} == {edge.first, edge.second} for e in edges) > 1
        return replace(edge, gap=edge.gap + max(0, reach(edge.first, edge.second) - 4.5 * is_bowed))

    return draw_graph(solids, list(map(cleared, edges)), overlay)
