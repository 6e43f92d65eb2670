"""The three axes drawn in a corner of each view."""

from itertools import product
from typing import NamedTuple

from generator.figures.drawing import Drawing
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, THIN, WHITE, Pen
from generator.figures.transmissions.arrangement import TALLEST
from generator.figures.transmissions.panels import PAGE, ROW, Panel, row_width
from generator.figures.transmissions.sketch import Room
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.vectors import Axis

ARROW = 7.5
TRIAD = 18.0
"""The side of the square that the axes and their names take."""


class Triad(NamedTuple):
    base: str
    corner: complex
    """The lower left of its square."""


def base_of(panel: Panel, kinematics: Kinematics) -> str | None:
    """The base that holds all the view's axes, if there is one."""
    train, bases = panel.scene.train, kinematics.bases
    lines = panel.view.lines(train)
    axes = [guide.axis for line in lines for guide in line.guides.values() if guide.axis]
    if any(panel.scene.axes[line] != line.axis for line in lines):
        return None
    for base in (kinematics.mechanism.base(train.housing), *(axis.base for axis in axes)):
        if all(bases.canonical(axis) == bases.canonical(Axis(base, axis.index)) for axis in axes):
            return bases.representative(base)
    return None


def _free_corner(panel: Panel) -> complex | None:
    """The lower left of a square that the axes can have in a corner of the view, or jutting from one."""
    left, bottom, right, top, _ = panel.extent
    edges = zip(panel.extent[:4], panel.arrangement.extent[:4], strict=True)
    railed = [outer != inner for outer, inner in edges]
    for jut in (5, 11):
        # They keep within the housing's line.
        before, below, after, above = (-3 if rail else jut for rail in railed)
        for y, x in product(
            (bottom - min(below, 5), top + min(above, 5) - TRIAD), (left - before, right + after - TRIAD)
        ):
            if panel.arrangement.is_free(Room(x - 3, y - 2, x + TRIAD + 3, y + TRIAD + 2)):
                return complex(x, y)
    return None


def _triad_corners(panels: list[Panel]) -> list[complex]:
    """In a free corner; else beside the view, or under it to keep the row within the page."""
    free = [_free_corner(panel) for panel in panels]
    width = row_width(panels)
    low = all(panel.extent.top - panel.extent.bottom + TRIAD < TALLEST + 4 for panel in panels)
    under = width <= ROW and width + (TRIAD + 3) * free.count(None) > (PAGE if low else ROW)
    corners = []
    for panel, corner in zip(panels, free, strict=True):
        left, bottom, right, _, _ = panel.extent
        beside = complex(left - TRIAD - 3 if panel is panels[0] else right + 3, bottom - 3)
        corners.append(
            corner if corner is not None else complex(left, bottom - TRIAD - 1) if under else beside
        )
    return corners


def place_triads(panels: list[Panel], kinematics: Kinematics) -> list[Triad | None]:
    bases = (base_of(panel, kinematics) for panel in panels)
    places = zip(bases, _triad_corners(panels), strict=True)
    return [Triad(base, corner) if base else None for base, corner in places]


def draw_triad(drawing: Drawing, panel: Panel, triad: Triad, shift: complex) -> None:
    page, pen = panel.scene.page, Pen(BLACK, THIN)
    lean = sum(page.direction(index) for index in range(3))
    origin = triad.corner + shift + TRIAD / 2 * (1 + 1j) - 0.5 * ARROW * lean
    for index in range(3):
        name, way = panel.scene.latex(Axis(triad.base, index)), page.direction(index)
        if way:
            drawing.arrow([origin + 1.1 * way, origin + ARROW * way], pen)
            drawing.label(name, origin + ARROW * way, toward=2 * way)
            continue
        drawing.circle(origin, 1.1, pen, WHITE, Layer.AXES)
        if page.toward(index) > 0:
            drawing.dot(origin, BLACK, 0.35)
        else:
            for stroke in (0.75 + 0.75j, 0.75 - 0.75j):
                drawing.line([origin - stroke, origin + stroke], pen, Layer.MARKS)
        drawing.label(name, origin, toward=-lean, gap=1.7)
