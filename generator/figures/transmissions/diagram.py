"""Sets the views of a transmission side by side, each with its axes and its housing."""

from collections.abc import Mapping, Sequence
from itertools import product

from generator.figures.drawing import Drawing
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, CHAIN, GREY, THIN, WHITE, Pen
from generator.figures.transmissions.arrangement import TALLEST
from generator.figures.transmissions.panels import GUTTER, Panel, row_width
from generator.figures.transmissions.sketch import Room
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.vectors import Axis

PAGE = 160.0
ROW = 188.0
"""A little wider than a page: a diagram reads better slightly reduced than on two rows."""
ARROW = 7.5
TRIAD = 18.0
"""The side of the square that the axes and their names take."""


def _base(panel: Panel, kinematics: Kinematics) -> str | None:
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
    """Else beside the view, on the outer side; or under it, if that keeps the row within the page."""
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


def _triad(drawing: Drawing, panel: Panel, base: str, corner: complex) -> None:
    page, pen = panel.scene.page, Pen(BLACK, THIN)
    lean = sum(page.direction(index) for index in range(3))
    origin = corner + TRIAD / 2 * (1 + 1j) - 0.5 * ARROW * lean
    for index, vector in enumerate(page.vectors):
        name, way = panel.scene.latex(Axis(base, index)), page.direction(index)
        if way:
            drawing.arrow([origin + 1.1 * way, origin + ARROW * way], pen)
            drawing.label(name, origin + ARROW * way, toward=2 * way)
            continue
        drawing.circle(origin, 1.1, pen, WHITE, Layer.AXES)
        if vector[2] > 0:
            drawing.dot(origin, BLACK, 0.35)
        else:
            for stroke in (0.75 + 0.75j, 0.75 - 0.75j):
                drawing.line([origin - stroke, origin + stroke], pen, Layer.MARKS)
        drawing.label(name, origin, toward=-lean, gap=1.7)


def _rail(drawing: Drawing, panel: Panel, shift: complex) -> None:
    """The housing, as the shortest way round the view that meets all its supports."""
    left, bottom, right, top, _ = panel.extent
    housing = panel.scene.train.housing
    pen, corners = (
        panel.scene.pens[housing],
        [complex(*c) for c in ((left, bottom), (right, bottom), (right, top), (left, top))],
    )
    stops = []
    for sketch, offset in panel.arrangement.pieces:
        for foot, way in ((foot + offset, way) for foot, way in sketch.feet if way):
            side = (-1j, 1, 1j, -1).index(way)
            start, run = corners[side], corners[(side + 1) % 4] - corners[side]
            share = ((foot - start) / run).real
            drawing.line([foot + shift, start + share * run + shift], pen)
            stops.append((side + share, start + share * run, 1j * way))
    if not stops:
        return
    stops.sort(key=lambda stop: stop[0])
    # It leaves open the widest gap, but has room to go round only on the left and at the top.
    rails = panel.arrangement.rails
    gaps = [(stops[rank][0] - stops[rank - 1][0]) % 4 for rank in range(len(stops))]
    shut = (
        [1.5]
        if {1j, -1j} <= rails and 1 not in rails
        else [0.5]
        if {1, -1} <= rails and -1j not in rails
        else []
    )
    first = max(
        range(len(stops)),
        key=lambda rank: (any((at - stops[rank - 1][0]) % 4 < gaps[rank] for at in shut), gaps[rank]),
    )
    (begin, start, leaving), (finish, end, arriving) = stops[first], stops[first - 1]
    turns = range(int(begin) + 1, int(finish + 4 * (finish < begin)) + 1)
    path = [start - 4 * leaving, *(corners[turn % 4] for turn in turns), end + 4 * arriving]
    drawing.line([point + shift for point in path], pen)
    drawing.number(housing, [path[0] + shift, path[-1] + shift, (path[0] + path[1]) / 2 + shift], pen.colour)


def _common(panel: Panel, earlier: Sequence[tuple[Panel, complex]]) -> tuple[complex, complex] | None:
    """Where the previous view and this one both show a part, if a level line may join the two places."""
    for before, shift in earlier[-1:]:
        for part in panel.view.root.parts:
            shown = (any(part in sketch.ports for sketch, _ in p.arrangement.pieces) for p in (before, panel))
            if all(shown) and {before.scene.direction(part), panel.scene.direction(part)} in (
                {0, 1},
                {0, -1},
            ):
                there, here = before.arrangement.port(part), panel.arrangement.port(part)
                between = before.extent.right - there.centre.real + here.centre.real - panel.extent.left
                if between - there.reach - here.reach < 22:
                    return there.centre + shift, here.centre
    return None


def _set_out(panels: Sequence[Panel], corners: Sequence[complex | None], drawing: Drawing) -> list[complex]:
    """Each view's shift: in rows, a shaft seen twice staying at one height."""
    row: list[tuple[Panel, complex]] = []
    shifts: list[complex] = []
    edge, ceiling, floor = 0.0, 0.0, 0.0
    for panel, corner in zip(panels, corners, strict=True):
        left, bottom, right, top, _ = panel.extent
        if corner is not None:
            left, right = min(left, corner.real + 3), max(right, corner.real + TRIAD - 3)
            bottom = min(bottom, corner.imag)
        if row and edge + right - left > ROW:
            row, edge, ceiling = [], 0.0, floor - GUTTER
        common = _common(panel, row)
        level = (common[0] - common[1]).imag if common else ceiling - top
        if len(row) < len(shifts):
            level = min(level, ceiling - top)
        shift = complex(edge - left, level)
        if common and abs((common[0] - common[1] - shift).imag) < 1e-6:
            ends = [
                complex(x, common[0].imag)
                for x in (edge - GUTTER + 1.5, panel.extent.left + shift.real - 1.5)
            ]
            drawing.line(ends, Pen(GREY, THIN, CHAIN), Layer.BACK)
        row.append((panel, shift))
        shifts.append(shift)
        edge, floor = right + shift.real + GUTTER, min(floor, bottom + level)
    return shifts


def draw_panels(
    panels: list[Panel], kinematics: Kinematics, nudges: Mapping[str, Sequence[float]] | None = None
) -> Drawing:
    drawing = Drawing(nudges)
    bases = [_base(panel, kinematics) for panel in panels]
    corners = [corner if base else None for corner, base in zip(_triad_corners(panels), bases, strict=True)]
    grounds = []
    for panel, base, corner, shift in zip(
        panels, bases, corners, _set_out(panels, corners, drawing), strict=True
    ):
        for sketch, offset in panel.arrangement.pieces:
            sketch.ink(drawing, offset + shift)
            if panel.scene.railed or panel.scene.train.housing == panel.scene.train.frame:
                grounds += [foot + offset + shift for foot, way in sketch.feet if not way]
        _rail(drawing, panel, shift)
        if base and corner is not None:
            _triad(drawing, panel, base, corner + shift)
    if grounds:
        edges = [foot + way for foot in grounds[:3] for way in (-2.6, 2.6, -2.6j, 2.6j)]
        drawing.number(kinematics.mechanism.frame, edges, BLACK)
    return drawing
