"""A curve, read against its own graduations, must be the law that the simulation follows."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from generator.figures.curves import CURVE_PEN
from generator.figures.plane import Numbers
from generator.verification.figures.reading import SAME_PLACE, ReadFigure, nearest, require

ON_THE_CURVE = 0.5
"""In millimetres: the width of its line."""
_TURNS = 360.0 * np.arange(-3, 4)


@dataclass(frozen=True)
class SimulatedAxis:
    symbol: str
    """The LaTeX that its title starts with."""
    values: Numbers
    """In the unit that the statement uses; NaN where the simulation cannot go."""
    degrees: bool = False


def _number(latex: str) -> float | None:
    try:
        return float(latex.replace("{,}", ".").replace(r"\,", "").replace(r" \times 10^{", "e").rstrip("}"))
    except ValueError:
        return None


def _graduations(figure: ReadFigure) -> list[Numbers]:
    """For each axis, the slope and the offset that take the values written along it to millimetres."""
    numbers = [(one.anchors[0], value) for one in figure.labels if (value := _number(one.latex)) is not None]
    below = [(value, at.real) for at, value in numbers if at.imag <= -SAME_PLACE]
    left = [(value, at.imag) for at, value in numbers if at.imag > -SAME_PLACE]
    fits = []
    for ticks in (below, left):
        require(len(ticks) > 1, "an axis is not graduated")
        values, places = np.array(ticks).T
        fits.append(fit := np.polyfit(values, places, 1))
        require(np.abs(np.polyval(fit, values) - places).max() < SAME_PLACE, "a graduation is uneven")
    return fits


def check_curve(figure: ReadFigure, x: SimulatedAxis, y: SimulatedAxis) -> None:
    """Each simulated point is on the line, give or take whole turns; so is the point that is marked."""
    fixed = [label for label in figure.labels if label.fixed]
    titles = max(fixed, key=lambda one: one.anchors[0].real), max(fixed, key=lambda one: one.anchors[0].imag)
    for axis, title in zip((x, y), titles, strict=True):
        require(title.latex.startswith(axis.symbol), f"the axis of {axis.symbol} is named {title.latex}")
    across, up = _graduations(figure)
    lines = [trace for trace in figure.traces if trace.colour == CURVE_PEN.colour]
    reached = np.flatnonzero(np.isfinite(x.values + y.values))
    require(len(reached), "the simulation reaches no point of it")
    for row in reached:
        xs, ys = (
            np.polyval(fit, axis.values[row] + (_TURNS if axis.degrees else np.zeros(1)))
            for axis, fit in ((x, across), (y, up))
        )
        places = sorted((complex(*pair) for pair in product(xs, ys)), key=abs)
        on_it = any(nearest(lines, place, ON_THE_CURVE) for place in places)
        require(on_it, f"it misses the simulation's point ({x.values[row]:.4g}, {y.values[row]:.4g})")
    for spot in (trace for trace in figure.traces if trace.radius):
        require(nearest(lines, spot.centre, ON_THE_CURVE), "the marked point is not on the curve")
