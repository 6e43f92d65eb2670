"""The curve of a trapezoidal speed law, with names for its quantities and no scale."""

from typing import NamedTuple

from generator.figures.curves import CURVE_PEN
from generator.figures.drawing import Drawing
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, DASHED, THIN, Pen

WIDTH = 52.0
HEIGHT = 20.0
RAMP = 13.0
OVERSHOOT = 6.0
DIMENSION_GAP = 6.5
"""Between the time axis and each dimension line under it."""


class SpeedLawLabels(NamedTuple):
    """In LaTeX."""

    rate: str
    speed: str
    ramp: str
    duration: str


def draw_speed_law(labels: SpeedLawLabels, *, triangle: bool) -> Drawing:
    """The ramps and the whole time are dimensioned under the axis."""
    drawing, axis, guide = Drawing(), Pen(BLACK, THIN + 0.07), Pen("#666", THIN, DASHED)
    ramp = WIDTH / 2 if triangle else RAMP
    for title, end, way in (("t", WIDTH + OVERSHOOT, 1), (labels.rate, (HEIGHT + OVERSHOOT) * 1j, 1j)):
        drawing.arrow([0, end], axis)
        drawing.text(title, end + way, align=way)
    corners = [*dict.fromkeys([complex(ramp, HEIGHT), complex(WIDTH - ramp, HEIGHT)])]
    drawing.line([0, *corners, WIDTH], CURVE_PEN)
    drawing.line([HEIGHT * 1j, corners[0]], guide, Layer.AXES)
    drawing.text(labels.speed, HEIGHT * 1j - 1.2, align=-1)
    for corner in corners:
        drawing.line([corner, complex(corner.real, -DIMENSION_GAP - 1)], guide, Layer.AXES)
    for end in (0, WIDTH):
        drawing.line([end, complex(end, -2 * DIMENSION_GAP - 1)], guide, Layer.AXES)
    spans = ((0, ramp, 1, labels.ramp), (WIDTH - ramp, WIDTH, 1, labels.ramp), (0, WIDTH, 2, labels.duration))
    for start, stop, row, label in spans:
        middle = complex((start + stop) / 2, -row * DIMENSION_GAP)
        for end in (start, stop):
            drawing.arrow([middle, complex(end, middle.imag)], Pen(BLACK, THIN))
        drawing.text(label, middle + 0.6j, align=1j)
    return drawing
