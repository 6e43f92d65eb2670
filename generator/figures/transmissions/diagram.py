"""Sets the views of a transmission side by side, each with its axes and its housing."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from sympy import Expr

from generator.figures.drawing import Drawing, Layer
from generator.figures.style import BLACK, CHAIN, GREY, THIN, WHITE, Pen, solid_pens
from generator.figures.transmissions.arrangement import TALLEST, Arrangement, NoRoomError, arrange
from generator.figures.transmissions.sizes import paper_sizes
from generator.figures.transmissions.sketch import Room, Scene
from generator.figures.transmissions.train import Line, Stage, Train, read_trains
from generator.figures.transmissions.views import View, axes_of, orient, plan_views
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.vectors import Axis

ZOOMS = (1, 0.78, 0.6)
"""Wheels shrink until the diagram is low enough; symbols and labels keep their size."""
ROW = 160.0
GUTTER = 13.0
RAIL = 4.0
ARROW = 7.5
TRIAD = 18.0
"""The side of the square that the axes and their names take."""


@dataclass(frozen=True)
class Panel:
    view: View
    scene: Scene
    arrangement: Arrangement

    @property
    def extent(self) -> Room:
        """With the housing's line."""
        left, bottom, right, top, _ = self.arrangement.extent
        margin = RAIL * self.scene.railed
        return Room(left - margin, bottom - margin, right + margin, top + margin)


_trains = lru_cache(maxsize=128)(read_trains)


def _lines(view: View, train: Train) -> list[Line]:
    return list(dict.fromkeys([view.root, *(train.line_of(part) for s in view.stages for part in s.parts)]))


def _panel(view: View, scene: Scene, complete: set[Line]) -> Panel:
    try:
        return Panel(view, scene, arrange(view, scene, complete))
    except NoRoomError:
        if not scene.railed:
            raise
        return _panel(view, replace(scene, railed=False), complete)


def _panels(train: Train, scene_of: Callable[[View], Scene]) -> list[Panel]:
    """A line is drawn whole in the first view that shows it from the side."""
    apart: list[Stage] = []
    while True:
        panels, waiting = [], set(train.lines)
        try:
            for view in plan_views(train, apart):
                scene = scene_of(view)
                complete = {line for line in _lines(view, train) if scene.axes[line] != view.normal} & waiting
                waiting -= complete
                panels.append(_panel(view, scene, complete))
        except NoRoomError as error:
            if error.stage is None or error.stage in apart:
                raise
            apart.append(error.stage)
        else:
            return panels


def _base(panel: Panel, kinematics: Kinematics) -> str | None:
    """The base that holds all the view's axes, if there is one."""
    train, bases = panel.scene.train, kinematics.bases
    lines = _lines(panel.view, train)
    axes = [guide.axis for line in lines for guide in line.guides.values() if guide.axis]
    if any(panel.scene.axes[line] != line.axis for line in lines):
        return None
    for base in (kinematics.mechanism.base(train.housing), *(axis.base for axis in axes)):
        if all(bases.canonical(axis) == bases.canonical(Axis(base, axis.index)) for axis in axes):
            return bases.representative(base)
    return None


def _triad_corner(panel: Panel) -> complex:
    """The lower left of a free square: in a corner of the view if there is room, else beside it."""
    left, bottom, right, top, _ = panel.extent
    inside = [complex(x, y) for y in (bottom - 5, top + 5 - TRIAD) for x in (left - 4, right + 4 - TRIAD)]
    for corner in [] if panel.scene.railed else inside:
        if panel.arrangement.is_free(
            Room(corner.real - 3, corner.imag - 3, corner.real + TRIAD + 3, corner.imag + TRIAD + 3)
        ):
            return corner
    return complex(left - TRIAD - 3, bottom - 3)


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
    first = max(range(len(stops)), key=lambda rank: (stops[rank][0] - stops[rank - 1][0]) % 4)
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
            if all(shown) and not (before.scene.direction(part).imag or panel.scene.direction(part).imag):
                return before.arrangement.port(part).centre + shift, panel.arrangement.port(part).centre
    return None


def _set_out(panels: Sequence[Panel], corners: Sequence[complex | None], drawing: Drawing) -> list[complex]:
    """Each view's shift: in rows, a shaft seen twice staying at one height."""
    row: list[tuple[Panel, complex]] = []
    shifts: list[complex] = []
    edge, ceiling, floor = 0.0, 0.0, 0.0
    for panel, corner in zip(panels, corners, strict=True):
        left, bottom, right, top, _ = panel.extent
        if corner is not None:
            left, bottom = min(left, corner.real + 3), min(bottom, corner.imag)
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


def _ink(panels: Sequence[Panel], kinematics: Kinematics, drawing: Drawing) -> None:
    bases = [_base(panel, kinematics) for panel in panels]
    corners = [_triad_corner(panel) if base else None for panel, base in zip(panels, bases, strict=True)]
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


def draw_transmission(
    kinematics: Kinematics,
    value: Callable[[Expr], float],
    latex: Callable[[Expr | Axis | str], str],
    up: tuple[int, int] | None = None,
    nudges: Mapping[str, Sequence[float]] | None = None,
) -> Drawing | None:
    """None if there is no transmission, or none that a plane drawing can show truthfully.

    `value` gives the variant's sizes, `latex` writes a size, a vector or a point's name, and `up` is the index
    and the sign of the vertical among the frame's vectors.
    """
    pens = solid_pens(kinematics.mechanism.solids)
    panels: list[Panel] = []
    for train in _trains(kinematics):
        for zoom in ZOOMS:
            sizes, railed = paper_sizes(train, value, zoom), train.housing != train.frame
            try:
                found = _panels(
                    train,
                    lambda view: Scene(
                        train, orient(view, train, up), axes_of(train), sizes, pens, latex, railed
                    ),  # noqa: B023
                )
            except NoRoomError:
                return None
            if all(panel.extent.top - panel.extent.bottom <= TALLEST + 4 for panel in found):
                break
        panels += found
    if not panels:
        return None
    drawing = Drawing(nudges)
    _ink(panels, kinematics, drawing)
    return drawing
