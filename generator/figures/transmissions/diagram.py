"""Sets the views of a transmission side by side, each with its axes and its housing."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from generator.figures.drawing import Drawing
from generator.figures.efforts import draw_gravity
from generator.figures.plane import Box
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, CHAIN, GREY, THIN, Pen
from generator.figures.transmissions.housing import draw_housing
from generator.figures.transmissions.marks import mark_round_wheel
from generator.figures.transmissions.panels import GUTTER, ROW, Panel
from generator.figures.transmissions.triads import TRIAD, Triad, base_of, draw_triad, place_triads
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.vectors import Axis

SLOPE = 0.3
"""In radians, for the angles that tilt gravity."""
LONGEST_TIE = 22.0
"""The most that may lie between two views of a part, besides the gutter, for a line to join them."""


def _shown_twice(before: Panel, panel: Panel) -> tuple[complex, complex] | None:
    """Where two views both show a part, one of them along its axis, if a level line may join them."""
    for part in panel.view.root.parts:
        if not (before.arrangement.shows(part) and panel.arrangement.shows(part)):
            continue
        if {before.scene.direction(part), panel.scene.direction(part)} in ({0, 1}, {0, -1}):
            there, here = before.arrangement.port(part), panel.arrangement.port(part)
            between = before.extent.right - there.centre.real + here.centre.real - panel.extent.left
            if between - there.reach - here.reach < LONGEST_TIE:
                return there.centre, here.centre
    return None


def _set_out(panels: Sequence[Panel], triads: Sequence[Triad | None], drawing: Drawing) -> list[complex]:
    """Each view's shift: in rows, a shaft seen twice staying at one height."""
    shifts: list[complex] = []
    before: Panel | None = None
    edge, ceiling, floor, is_first_row = 0.0, 0.0, 0.0, True
    for panel, triad in zip(panels, triads, strict=True):
        left, bottom, right, top, _ = panel.extent
        if triad:
            left, right = min(left, triad.corner.real + 3), max(right, triad.corner.real + TRIAD - 3)
            bottom = min(bottom, triad.corner.imag)
        if before and edge + right - left > ROW:
            before, edge, ceiling, is_first_row = None, 0.0, floor - GUTTER, False
        shift = complex(edge - left, ceiling - top)
        if before and (places := _shown_twice(before, panel)):
            height = (places[0] + shifts[-1]).imag
            # Only the first row has room to rise.
            if is_first_row or height - places[1].imag <= shift.imag + 1e-6:
                shift = complex(shift.real, height - places[1].imag)
                ends = edge - GUTTER + 1.5, panel.extent.left + shift.real - 1.5
                drawing.line((complex(x, height) for x in ends), Pen(GREY, THIN, CHAIN), Layer.BACK)
        shifts.append(shift)
        before, edge, floor = panel, right + shift.real + GUTTER, min(floor, bottom + shift.imag)
    return shifts


def _mark_wheels(drawing: Drawing, panel: Panel, shift: complex) -> None:
    """The efforts on the shafts that this view shows along their axes."""
    scene = panel.scene
    for sketch, offset in panel.arrangement.pieces:
        for part, port in list(sketch.ports.items())[:1]:
            wheel = port._replace(centre=port.centre + offset + shift)
            if positive := scene.page.toward(scene.axis(part)):
                for effort in scene.loads.efforts[scene.train.line_of(part).guides[part.solid]]:
                    mark_round_wheel(drawing, effort, wheel, positive, scene)


def _gravity(panels: Sequence[Panel], kinematics: Kinematics) -> complex:
    """Its way on the page, if every view agrees on one; else zero."""
    gravity, canonical = kinematics.mechanism.gravity, kinematics.bases.canonical
    # The diagram is not to scale: any small slope stands for that of the data.
    parts = [(axis, float(size.subs(dict.fromkeys(size.free_symbols, SLOPE)))) for axis, size in gravity]
    ways = set()
    for panel in panels:
        base = base_of(panel, kinematics)
        shown = base is not None and all(canonical(Axis(base, a.index)) == canonical(a) for a, _ in parts)
        way = sum(size * panel.scene.page.direction(axis.index) for axis, size in parts) if shown else 0
        ways.add(way / abs(way) if way else 0)
    return ways.pop() if len(ways) == 1 else 0


class PlacedView(NamedTuple):
    """Where a view is on the page, and how it shows its housing's base."""

    housing: str
    box: Box
    triad: Box | None
    right: tuple[float, ...]
    up: tuple[float, ...]


def placed_views(panels: list[Panel], kinematics: Kinematics) -> list[PlacedView]:
    """As `draw_panels` sets them out."""
    triads, views = place_triads(panels, kinematics), []
    for panel, triad, shift in zip(panels, triads, _set_out(panels, triads, Drawing()), strict=True):
        box = Box.around(corner + shift for corner in Box(*panel.extent[:4]).corners)
        square = Box.around(triad.corner + shift + side for side in (0, TRIAD * (1 + 1j))) if triad else None
        right, up, _ = zip(*panel.scene.page.vectors, strict=True)
        views.append(PlacedView(panel.scene.train.housing, box, square, right, up))
    return views


def draw_panels(
    panels: list[Panel], kinematics: Kinematics, nudges: Mapping[str, Sequence[float]] | None = None
) -> Drawing:
    drawing, triads = Drawing(nudges), place_triads(panels, kinematics)
    shifts = _set_out(panels, triads, drawing)
    grounds = []
    for panel, triad, shift in zip(panels, triads, shifts, strict=True):
        for sketch, offset in panel.arrangement.pieces:
            sketch.ink(drawing, offset + shift)
            if panel.scene.railed or panel.scene.train.housing == panel.scene.train.frame:
                grounds += [foot + offset + shift for foot, way in sketch.feet if not way]
        draw_housing(drawing, panel, shift)
        if triad:
            draw_triad(drawing, panel, triad, shift)
        _mark_wheels(drawing, panel, shift)
    if down := _gravity(panels, kinematics):
        draw_gravity(drawing, down)
    if grounds:
        edges = [foot + way for foot in grounds[:3] for way in (-2.6, 2.6, -2.6j, 2.6j)]
        drawing.number(kinematics.mechanism.frame, edges, BLACK)
    return drawing
