"""A solid's views, with hidden edges dashed, its points, its axes and each dimension once."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.obstacles import Flags
from generator.figures.plane import Box, Points, along, convex_hull, unit
from generator.figures.shapes import Layer
from generator.figures.solids.dimensions import draw_extents, draw_opening, draw_radius
from generator.figures.solids.model import Extent, Lump, Radius, SolidModel
from generator.figures.solids.views import SolidView, choose_views
from generator.figures.style import BLACK, CHAIN, DASHED, THIN, WHITE, Pen, tint

BETWEEN_VIEWS = 7.0
AXIS_BEYOND = 7.0
"""In millimetres: how far an axis sticks out of what is drawn."""


def solid_drawing(
    model: SolidModel, pen: Pen, nudges: Mapping[str, Sequence[float]] | None = None
) -> Drawing:
    """Each view is first drawn alone, to find the room that its dimensions and labels take."""
    views, stacked = choose_views(model)
    drawing, edge = Drawing(nudges), 0.0
    for rank, (view, share) in enumerate(zip(views, _shared_out(model, views), strict=True)):
        _draw_view(trial := Drawing(), share, view, pen)
        box = trial.box()
        offset = (edge - box.top) * 1j if stacked else edge - box.left
        _draw_view(drawing, share, replace(view, offset=offset) if rank else view, pen)
        edge = box.bottom - BETWEEN_VIEWS / 2 if stacked else box.right + BETWEEN_VIEWS
    return drawing


def _shared_out(model: SolidModel, views: list[SolidView]) -> list[SolidModel]:
    """For each view, the model with the dimensions and the names that go there."""
    shares = [replace(model, extents=[], radii=[], openings=[]) for _ in views]
    pairs, extents = list(zip(views, shares, strict=True)), list(model.extents)
    for radius in model.radii:
        if share := next((share for view, share in pairs if _shows(view, radius)), None):
            share.radii += [radius] * all(other.latex != radius.latex for other in share.radii)
        else:
            extents += radius.across
    for opening in model.openings:
        for share in [share for view, share in pairs if view.faces(opening.axis)][:1]:
            share.openings.append(opening)
    drawn: list[Extent] = []
    for extent in extents:
        fitting = [share for view, share in pairs if view.holds(extent.direction)]
        if fitting and not any(_same(extent, other) for other in drawn):
            drawn.append(extent)
            min(fitting, key=lambda share: len(share.extents) + len(share.radii)).extents.append(extent)
    for index, lump in enumerate(model.lumps):
        best = max(
            views, key=lambda view: (lump.hole and view.faces(lump.axis), _clearance(lump, model, view))
        )
        for share in (share for view, share in pairs if view is not best):
            share.lumps = [*share.lumps[:index], replace(lump, name=""), *share.lumps[index + 1 :]]
    return shares


def _shows(view: SolidView, radius: Radius) -> bool:
    return radius.axis is None or view.faces(radius.axis)


def _same(one: Extent, other: Extent) -> bool:
    """Between the same two planes; or two diameters of one shape."""
    if one.latex != other.latex:
        return False
    if one.points.shape == other.points.shape and np.allclose(one.points, other.points):
        return len(one.points) > 8 or bool(np.allclose(one.direction, other.direction))
    ends = [(extent.points @ one.direction).min() for extent in (one, other)]
    return bool(abs(one.direction @ other.direction) > 1 - 1e-6 and abs(ends[0] - ends[1]) < 1e-9)


def _apart(places: Points, lump: Lump, model: SolidModel, view: SolidView) -> Flags:
    """Which of these places of the page lie in no other shape's box."""
    free = np.ones(len(places), dtype=bool)
    for other in (other for other in model.lumps if other.points is not lump.points and not other.hole):
        box = Box.around(view.page(other.points), 0.01)
        beside = (places.real < box.left) | (places.real > box.right)
        free &= beside | (places.imag < box.bottom) | (places.imag > box.top)
    return free


def _edge(lump: Lump, view: SolidView) -> Points:
    """Some twenty places on its outline."""
    outline = _outline(lump, view)
    shares = (0.5, 0.25, 0.75) if len(outline) < 9 else (0.5,)
    places = [place for a, b in pairwise([*outline, outline[0]]) for place in along(a, b, shares)]
    return np.array(places[:: 1 + len(places) // 20])


def _clearance(lump: Lump, model: SolidModel, view: SolidView) -> float:
    return round(float(_apart(_edge(lump, view), lump, model, view).mean()), 1)


def _outline(lump: Lump, view: SolidView) -> list[complex]:
    if lump.face is not None and view.faces(lump.axis):
        return list(map(complex, view.page(lump.face)))
    return convex_hull(map(complex, np.round(view.page(lump.points), 5)))


def _seen_from_outside(hole: Lump, model: SolidModel, view: SolidView) -> bool:
    """Whether it opens on the near face of a shape that it is cut in."""
    own, top = view.page(hole.points), (hole.points @ view.toward).max()
    middle = complex(own.real.min() + own.real.max(), own.imag.min() + own.imag.max()) / 2
    for lump in (lump for lump in model.lumps if not lump.hole):
        box, depths = Box.around(view.page(lump.points)), lump.points @ view.toward
        around = box.left <= middle.real <= box.right and box.bottom <= middle.imag <= box.top
        if around and depths.min() - 1e-9 <= top < depths.max() - 1e-9:
            return False
    return True


def _draw_lumps(drawing: Drawing, model: SolidModel, view: SolidView, pen: Pen) -> None:
    """From the back. Every outline is then dashed again on top, which shows only where it is hidden."""

    def nearness(lump: Lump) -> tuple[float, bool, float]:
        depth, seen = round(float((lump.points @ view.toward).max()), 9), view.page(lump.points)
        return depth, lump.hole, -float(np.ptp(seen.real) * np.ptp(seen.imag))

    for lump in sorted(model.lumps, key=nearness):
        outline = _outline(lump, view)
        closed = not (lump.wire and view.faces(lump.axis)) and len(outline) > 2
        if len(outline) == 1:
            drawing.circle(outline[0], 1.2, pen, WHITE if lump.hole else pen.colour, Layer.MARKS)
            continue
        if not closed:
            drawing.line(outline, replace(pen, width=0.8))
        elif not lump.hole or _seen_from_outside(lump, model, view):
            drawing.polygon(outline, pen, WHITE if lump.hole else tint(pen.colour))
        drawing.line(outline + outline[:1] * closed, Pen(pen.colour, 0.22, DASHED), Layer.JOINTS)


def _draw_view(drawing: Drawing, model: SolidModel, view: SolidView, pen: Pen) -> None:
    first = len(drawing.shapes)
    _draw_lumps(drawing, model, view, pen)
    places = np.vstack([*(lump.points for lump in model.lumps), *(place for _, place in model.points)])
    draw_extents(drawing, model.extents, view, view.page(places))
    box = Box.around(point for shape in drawing.shapes[first:] for point in shape.points)
    origin = complex(view.page(model.origin))
    for latex, direction in model.axes:
        if view.holds(direction):
            _draw_axis(drawing, origin, complex(view.direction(direction)), latex, box, view.page(places))
    for opening in model.openings:
        draw_opening(drawing, opening, view)
    for radius in model.radii:
        draw_radius(drawing, radius, view)
    together: dict[complex, list[str]] = {}
    for latex, place in model.points:
        together.setdefault(complex(np.round(view.page(place), 3)), []).append(latex)
    for spot, names in together.items():
        drawing.dot(spot)
        drawing.label(", ".join(names), spot, name=names[0].replace("_", "").strip("{}"))
    for lump in (lump for lump in model.lumps if lump.name):
        edge = _edge(lump, view)
        free = edge[_apart(edge, lump, model, view)]
        gap = 0.7 if np.ptp(lump.points, axis=0).any() else 1.6
        drawing.label(lump.name, map(complex, free if free.size else edge), colour=pen.colour, gap=gap)


def _draw_axis(drawing: Drawing, origin: complex, way: complex, latex: str, box: Box, places: Points) -> None:
    """Right through the solid, and out past the dimensions."""
    way = unit(way)
    steps = [
        (high if part > 0 else low) / part
        for part, low, high in (
            (way.real, box.left - origin.real, box.right - origin.real),
            (way.imag, box.bottom - origin.imag, box.top - origin.imag),
        )
        if abs(part) > 1e-6
    ]
    out = origin + way * max(min(steps), 0)
    back = origin + way * min(float(((places - origin) / way).real.min()) - 1.5, 0)
    drawing.line([back, out], Pen(BLACK, THIN, CHAIN), Layer.JOINTS)
    drawing.arrow([out, out + AXIS_BEYOND * way], Pen(BLACK, THIN), Layer.JOINTS)
    drawing.label(latex, out + AXIS_BEYOND * way, toward=way)
