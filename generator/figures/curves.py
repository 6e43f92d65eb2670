"""The curve of one quantity against another, with round ticks and one point marked."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby

from generator.figures.drawing import Drawing
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, COLOURS, DASHED, MEDIUM, THIN, Pen

WIDTH = 92.0
HEIGHT = 38.0
OVERSHOOT = 5.0
"""Of each axis, beyond its last tick."""
TICK_SIZE = 3.0
CURVE_PEN = Pen(COLOURS[1], MEDIUM + 0.15)
_GRID = Pen("#d4d4d4", 0.12)
_DEGREE_STEPS = (15, 30, 45, 90, 180, 360)


@dataclass(frozen=True)
class PlottedQuantity:
    title: str
    """LaTeX, with the unit."""
    values: Sequence[float]
    """In that unit; NaN where the mechanism cannot go."""
    degrees: bool = False


@dataclass(frozen=True)
class CurveMark:
    x: float
    y: float
    caption: str
    """LaTeX."""


def round_ticks(low: float, high: float, most: int, *, degrees: bool = False) -> list[float]:
    """At most `most` steps that cover the range: 1, 2 or 5 times a power of ten, or usual angles."""
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        margin = abs(low) / 10 or 1
        low, high = low - margin, high + margin
    decade = 10.0 ** math.floor(math.log10((high - low) / most))
    steps = [decade * factor for factor in (1, 2, 5, 10, 20, 50)]
    if degrees and high - low > 10 * most:
        steps = [*_DEGREE_STEPS, *(step for step in steps if step > _DEGREE_STEPS[-1])]
    slack = 1e-3 * (high - low)
    ranges = ((step, math.floor((low + slack) / step), math.ceil((high - slack) / step)) for step in steps)
    step, first, last = next(entry for entry in ranges if entry[2] - entry[1] <= most)
    return [rank * step for rank in range(first, last + 1)]


def _ticks(quantity: PlottedQuantity, most: int) -> list[float]:
    known = [value for value in quantity.values if math.isfinite(value)]
    return round_ticks(min(known), max(known), most, degrees=quantity.degrees)


def draw_curve(
    x: PlottedQuantity, y: PlottedQuantity, mark: CurveMark | None, number: Callable[[float], str]
) -> Drawing:
    """`number` writes a tick's value. The axes frame the plot, so that no number lies on the curve."""
    drawing, xs, ys, axis = Drawing(), _ticks(x, 8), _ticks(y, 6), Pen(BLACK, THIN + 0.07)

    def at(across: float, up: float) -> complex:
        return complex(WIDTH * (across - xs[0]) / (xs[-1] - xs[0]), HEIGHT * (up - ys[0]) / (ys[-1] - ys[0]))

    for ticks, ends, way in (
        (xs, [(at(tick, ys[0]), at(tick, ys[-1])) for tick in xs], -1j),
        (ys, [(at(xs[0], tick), at(xs[-1], tick)) for tick in ys], -1),
    ):
        for tick, (foot, top) in zip(ticks, ends, strict=True):
            drawing.line([foot, top], _GRID if tick else Pen("#888", THIN), Layer.BACK, obstacle=not tick)
            drawing.line([foot, foot + 0.9 * way], axis)
            drawing.text(number(tick), foot + 1.7 * way, align=way, size=TICK_SIZE)
    for quantity, end, way in ((x, WIDTH + OVERSHOOT, 1), (y, (HEIGHT + OVERSHOOT) * 1j, 1j)):
        drawing.arrow([0, end], axis)
        drawing.text(quantity.title, end + way, align=way)
    points = (at(*pair) for pair in zip(x.values, y.values, strict=True))
    for known, run in groupby(points, key=lambda point: math.isfinite(abs(point))):
        if known:
            drawing.line(run, CURVE_PEN)
    if mark:
        spot = at(mark.x, mark.y)
        drawing.line([spot.real, spot, 1j * spot.imag], Pen(COLOURS[0], THIN, DASHED), Layer.AXES)
        drawing.dot(spot, COLOURS[0], 0.8)
        inward = 0.5 + 0.5j + (WIDTH / 2 - spot.real) / WIDTH
        drawing.label(mark.caption, spot, colour=COLOURS[0], toward=inward, gap=1.5, size=TICK_SIZE)
    return drawing
