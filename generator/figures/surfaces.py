"""A surface under pressure: a view that shows its element dS, and a profile that shows the pressure."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.plane import along, arc_points
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, CHAIN, DASHED, GREY, MEDIUM, THIN, Pen, tint

RADIUS = 25.0
"""Of the largest circle."""
SIDE = 38.0
"""The longer side of a rectangle."""
ARROW = 9.0
"""The length of the arrow of the greatest pressure."""
_AXIS, _FINE, _PRESSURE = Pen(BLACK, THIN), Pen(GREY, THIN, DASHED), Pen("#1558c0", 0.25)


@dataclass(frozen=True)
class CoordinateRange:
    """A coordinate's name and bounds, with the LaTeX of each."""

    name: str
    low: float
    high: float
    labels: tuple[str, str]

    def at(self, share: float) -> float:
        return self.low + share * (self.high - self.low)


@dataclass(frozen=True)
class PressedFace:
    """One variant's surface, in numbers and labels. See `mechanism.Pressure` for the conventions."""

    shape: str
    first: CoordinateRange
    second: CoordinateRange
    pressure: Callable[[float, float], float]
    axes: Sequence[str]
    origin: str
    point: str
    solid: str
    pen: Pen
    sense: int
    turning: int
    both_sides: bool
    size: str
    """The label of a cylinder's radius, or of a cone's half-angle."""
    slope: float
    """The height of a cone for a unit radius."""
    upright: int
    """Which side of a rectangle runs up the page: 0 or 1."""
    downwards: bool = False
    """That side's vector points down the page."""


def surface_drawing(face: PressedFace) -> Drawing:
    """The two views, side by side."""
    drawing = Drawing()
    if face.shape == "rectangle":
        _rectangle(drawing, face)
    elif face.shape == "cylinder":
        _cylinder(drawing, face)
    else:
        _ring(drawing, face)
        _axial_section(drawing, face, drawing.box(labels=False).right + 24)
    return drawing


def _axis(drawing: Drawing, start: complex, end: complex, label: str) -> None:
    drawing.arrow([start, end], _AXIS)
    drawing.label(label, end, toward=(end - start) / abs(end - start))


def _named_point(drawing: Drawing, at: complex, label: str, toward: complex = -1 - 1j) -> None:
    drawing.dot(at)
    drawing.label(label, at, toward=toward)


def _arrows(
    drawing: Drawing, tips: Sequence[complex], ways: Sequence[complex], sizes: Sequence[float]
) -> None:
    """The pressure, each arrow ending on the surface, with the curve of their tails."""
    lengths = ARROW * np.array(sizes) / max(sizes) * (0.6 if np.ptp(sizes) < 1e-9 * max(sizes) else 1)
    tails = [tip - way * length for tip, way, length in zip(tips, ways, lengths, strict=True)]
    for tail, tip in zip(tails, tips, strict=True):
        if abs(tail - tip) > 1:
            drawing.arrow([tail, tip], _PRESSURE, head=1.4)
    drawing.line(tails, _PRESSURE, Layer.AXES)
    drawing.label("p", tails[len(tails) // 3 :], colour=_PRESSURE.colour, toward=-ways[len(ways) // 2])


def _shares(count: int) -> list[float]:
    """The very ends are left out, where a pressure may be infinite."""
    return list(np.linspace(0.01, 0.99, count))


def _patch(inner: float, outer: float, start: float, end: float) -> list[complex]:
    return [*arc_points(0, outer, start, end), *arc_points(0, inner, end, start)]


def _is_full(angle: CoordinateRange) -> bool:
    return angle.high - angle.low > 2 * math.pi - 1e-6


def _polar_marks(drawing: Drawing, face: PressedFace, radius: float) -> float:
    """The axes, the current point with its angle, the bounds of that angle, and the rotation."""
    angle, reach = face.second, RADIUS + 13
    theta = 0.75 if _is_full(angle) else angle.at(0.78)
    way = cmath.rect(1, theta)
    _axis(drawing, 0, reach, face.axes[0])
    _axis(drawing, 0, (RADIUS + 7) * 1j, face.axes[1])
    _named_point(drawing, 0, face.origin)
    _axis(drawing, 0, reach * way, r"\vec{e}_r")
    _axis(drawing, radius * way, (radius + 11j) * way, rf"\vec{{e}}_{{{angle.name}}}")
    _named_point(drawing, radius * way, face.point, -1j * way)
    arc = arc_points(0, RADIUS + 10 if abs(theta) < 1 and face.shape != "cylinder" else 9, 0, theta)
    drawing.arrow(arc, _AXIS, head=1.5)
    drawing.label(angle.name, arc[len(arc) // 2], toward=cmath.rect(1, theta / 2))
    for bound, label in zip((angle.low, angle.high), angle.labels, strict=True):
        if not _is_full(angle) and abs(math.sin(2 * bound)) > 1e-6:
            drawing.line([0, end := cmath.rect(RADIUS + 4, bound)], _FINE, Layer.AXES)
            drawing.label(label, end, toward=end / abs(end))
    if face.turning:
        turn = arc_points(0, RADIUS + 4, *(2.3, 2.9)[:: face.turning])
        drawing.arrow(turn, Pen(face.pen.colour, MEDIUM))
    drawing.number(face.solid, [cmath.rect(RADIUS, a) for a in (3.6, 3.9, 4.2)], face.pen.colour, toward=-1)
    return theta


def _radius(drawing: Drawing, radius: float, angle: float, label: str) -> None:
    drawing.arrow([0, end := cmath.rect(radius, angle)], _AXIS, head=1.5)
    drawing.label(label, along(0, end, (0.7, 0.8, 0.55)))


def _ring(drawing: Drawing, face: PressedFace) -> None:
    radial, angle = face.first, face.second
    inner = RADIUS * radial.low / radial.high
    drawing.polygon(_patch(inner, RADIUS, angle.low, angle.high), None, tint(face.pen.colour), Layer.BACK)
    for radius in filter(None, (inner, RADIUS)):
        drawing.circle(0, radius, face.pen.medium() if _is_full(angle) else face.pen.thin(DASHED))
    if not _is_full(angle):
        drawing.polygon(_patch(inner, RADIUS, angle.low, angle.high), face.pen.medium())
    middle, half = (inner + RADIUS) / 2, min(1.7, (RADIUS - inner) / 3)
    theta = _polar_marks(drawing, face, middle)
    element = _patch(middle - half, middle + half, theta - 1.7 / middle, theta + 1.7 / middle)
    drawing.polygon(element, _AXIS, tint(face.pen.colour, 0.55))
    drawing.label(r"\mathrm{d}S", element, toward=1j)
    drawing.label(radial.name, along(0, cmath.rect(middle, theta)), toward=1j)
    _radius(drawing, RADIUS, 4.5, radial.labels[1])
    if inner:
        _radius(drawing, inner, 3.0, radial.labels[0])


def _axial_section(drawing: Drawing, face: PressedFace, left: float) -> None:
    """The axis runs to the right."""
    radial, scale = face.first, RADIUS / face.first.high
    slope = math.copysign(min(abs(face.slope), 1.6), face.slope)  # A slender cone is drawn blunter.
    origin = left + max(0, -slope * RADIUS)
    ends = (origin + min(0, slope * RADIUS) - 8, origin + max(0, slope * RADIUS) + 12)
    drawing.arrow(ends, Pen(BLACK, THIN, CHAIN))
    drawing.label(face.axes[2], ends[1], toward=1)
    _named_point(drawing, origin, face.origin)
    radii = [radial.at(share) for share in _shares(7)]
    sizes = [face.pressure(radius, face.second.at(0.5)) for radius in radii]
    for up in (1, -1)[: 1 + _is_full(face.second)]:
        tips = [origin + scale * radius * complex(slope, up) for radius in radii]
        if slope:
            way = face.sense * complex(-math.copysign(1, slope), up * abs(slope)) / math.hypot(1, slope)
            drawing.line([origin, tips[0]], _FINE, Layer.AXES)
            drawing.line(tips, face.pen)
            _arrows(drawing, tips, [way] * len(tips), sizes)
            continue
        corners = [origin + 1, tips[-1] + 1, tips[-1] - 1, origin - 1]
        drawing.polygon(corners, face.pen.medium(), tint(face.pen.colour))
        for way in (face.sense, -face.sense)[: 1 + face.both_sides]:
            _arrows(drawing, [tip - way for tip in tips], [way] * len(tips), sizes)
    if slope:
        arc = arc_points(origin, 11, 0 if slope > 0 else math.pi, math.atan2(1, slope))
        drawing.arrow(arc, _AXIS, head=1.5)
        drawing.label(face.size, arc[len(arc) // 2], toward=slope)


def _cylinder(drawing: Drawing, face: PressedFace) -> None:
    angle, radius = face.second, RADIUS - 4
    drawing.circle(0, radius, face.pen.thin(), tint(face.pen.colour) if face.sense < 0 else None, Layer.BACK)
    drawing.arc(0, radius, angle.low, angle.high, Pen(face.pen.colour, 0.8))
    theta = _polar_marks(drawing, face, radius)
    drawing.arc(0, radius, theta - 0.09, theta + 0.09, Pen(BLACK, 1.3))
    drawing.label(r"\mathrm{d}S", cmath.rect(radius, theta), toward=face.sense * cmath.rect(1, theta))
    angles = [angle.at(share) for share in _shares(3 + round(4 * (angle.high - angle.low)))]
    ways = [cmath.rect(1, one) for one in angles]
    sizes = [face.pressure(face.first.at(0.5), one) for one in angles]
    _arrows(drawing, [radius * way for way in ways], [face.sense * way for way in ways], sizes)
    _radius(drawing, radius, angle.at(0.5) + 2.6, face.size)


def _rectangle(drawing: Drawing, face: PressedFace) -> None:
    """Seen from the side that keeps the base direct, then edge on."""
    up, across = (face.first, face.second)[:: 1 - 2 * face.upright]
    rise = -1 if face.downwards else 1
    hand = rise * (1 if face.upright else -1)
    spans = [max(one.high, 0) - min(one.low, 0) for one in (across, up)]
    wide, tall = (SIDE * max(span / max(spans), 0.6) / span for span in spans)

    def place(sideways: float, height: float) -> complex:
        return complex(hand * wide * sideways, rise * tall * height)

    corners = [place(across.at(a), up.at(b)) for a, b in ((0, 0), (1, 0), (1, 1), (0, 1))]
    drawing.polygon(corners, face.pen, tint(face.pen.colour), Layer.BACK)
    top = place(0, max(up.high, 0)) + 7j * rise
    _axis(drawing, 0, place(max(across.high, 0), 0) + 7 * hand, face.axes[1 - face.upright])
    _axis(drawing, 0, top, face.axes[face.upright])
    _named_point(drawing, 0, face.origin)
    centre = place(across.at(0.75), up.at(0.6))
    element = [centre + 2 * (1 + 1j) * 1j**corner for corner in range(4)]
    drawing.polygon(element, _AXIS, tint(face.pen.colour, 0.55))
    drawing.label(r"\mathrm{d}S", element[0], toward=1j)
    _named_point(drawing, centre, face.point, -1j)
    for foot, extent in ((complex(centre.real, 0), across), (1j * centre.imag, up)):
        drawing.line([centre, foot], _FINE, Layer.AXES)
        drawing.label(extent.name, foot, toward=(foot - centre) / max(abs(foot - centre), 1))
    for bound, label in zip((across.low, across.high), across.labels, strict=True):
        if bound:
            drawing.label(label, place(bound, up.low), toward=-2j * rise)
    drawing.number(face.solid, [place(across.at(0.15), up.at(0.8))], face.pen.colour)
    edge = drawing.box(labels=False).right + 22
    heights = [up.at(share) for share in _shares(9)]
    sizes = [face.pressure(*(height, across.at(0.5))[:: 1 - 2 * face.upright]) for height in heights]
    drawing.line([edge + place(0, up.low), edge + place(0, up.high)], Pen(face.pen.colour, 0.9))
    for way in (face.sense, -face.sense)[: 1 + face.both_sides]:
        _arrows(drawing, [edge + place(0, height) - 0.4 * way for height in heights], [way] * 9, sizes)
    _axis(drawing, edge, edge + 14, face.axes[2])
    _axis(drawing, edge, edge + top, face.axes[face.upright])
    _named_point(drawing, edge, face.origin)
    for bound, label in zip((up.low, up.high), up.labels, strict=True):
        if bound:
            drawing.label(label, edge + place(0, bound), toward=face.sense)
