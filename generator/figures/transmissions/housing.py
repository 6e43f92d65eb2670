"""A housing that moves, as a vehicle's does: the shortest line round a view that meets its supports."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.figures.drawing import Drawing
from generator.figures.transmissions.panels import Panel

_SIDES = (-1j, 1, 1j, -1)
"""Anticlockwise from the bottom."""
OVERSHOOT = 4.0


class _Stop(NamedTuple):
    """Where a support meets the line."""

    turn: float
    """How far round the view, from its lower left corner: each side counts for 1."""
    place: complex
    heading: complex


def _first_stop(stops: Sequence[_Stop], rails: frozenset[complex]) -> int:
    """The one after the gap left open: the widest, but there is room to go round only at the left and top."""
    shut = None
    if {1j, -1j} <= rails and 1 not in rails:
        shut = _SIDES.index(1) + 0.5
    elif {1, -1} <= rails and -1j not in rails:
        shut = _SIDES.index(-1j) + 0.5

    def openness(rank: int) -> tuple[bool, float]:
        before = stops[rank - 1].turn
        gap = (stops[rank].turn - before) % 4
        return shut is not None and (shut - before) % 4 < gap, gap

    return max(range(len(stops)), key=openness)


def draw_housing(drawing: Drawing, panel: Panel, shift: complex) -> None:
    left, bottom, right, top, _ = panel.extent
    corners = [shift + complex(x, y) for x, y in ((left, bottom), (right, bottom), (right, top), (left, top))]
    housing = panel.scene.train.housing
    pen, stops = panel.scene.pens[housing], []
    for sketch, offset in panel.arrangement.pieces:
        for foot, way in ((foot + offset + shift, way) for foot, way in sketch.feet if way):
            side = _SIDES.index(way)
            start, run = corners[side], corners[(side + 1) % 4] - corners[side]
            share = ((foot - start) / run).real
            stops.append(_Stop(side + share, start + share * run, 1j * way))
            drawing.line([foot, stops[-1].place], pen)
    if not stops:
        return
    stops.sort(key=lambda stop: stop.turn)
    rank = _first_stop(stops, panel.arrangement.rails)
    first, last = stops[rank], stops[rank - 1]
    passed = range(int(first.turn) + 1, int(last.turn + 4 * (last.turn < first.turn)) + 1)
    path = [
        first.place - OVERSHOOT * first.heading,
        *(corners[corner % 4] for corner in passed),
        last.place + OVERSHOOT * last.heading,
    ]
    drawing.line(path, pen)
    drawing.number(housing, [path[0], path[-1], (path[0] + path[1]) / 2], pen.colour)
