"""The standard symbols of joints (NF EN ISO 3952), at a fixed size on paper: one for each row of the table.

To add one, write its entry in `SYMBOLS`, at the end of this file. `outer` is the solid that has the sleeve,
the cup or the plane; `inner` has the shaft, the ball or the edge.
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.easel import Easel, Junction, Place
from generator.figures.plane import arc_points, cross
from generator.figures.shapes import Layer
from generator.figures.style import WHITE, Pen
from generator.mechanics.joints import JointKind
from generator.mechanics.mechanism import Joint

SLEEVE = 8.0
"""The length of a sleeve seen from the side."""
RADIUS = 2.0
"""Of a ball, or of a joint seen along its axis."""
STOP = 1.1
"""From a pivot's sleeve to each stop on its shaft."""
CUP = 2.9
"""The radius of a ball joint's cup."""
CUP_WRAP = 2.1
"""In radians, on each side of its stem."""
CUP_CLEARANCE = 0.5
"""In radians, between a cup's lip and a line of the ball's solid."""
PIN = 4.6
"""From the centre of a ball to the end of its pin."""
WELD = 2.6
PLATE = 4.0
"""Half the side of a plane."""
PLATE_GAP = 0.65
"""From the centre of a planar joint to each of its planes."""
WEDGE = 3.2
"""The height of the prism that stands for a cylinder on a plane."""
STEM_END = 3.0
"""From a plane or a gutter to the first bend of its solid's line."""


@dataclass(frozen=True)
class SleeveSymbol:
    """A sleeve round a shaft. The diagram chooses where it sits along the axis."""

    square: bool = False
    """A prism rather than a cylinder."""
    inside: Literal["shaft", "thread", "nothing"] = "shaft"
    """What shows in it from the side."""
    stops: bool = False
    end_mark: Literal["none", "dot", "arc", "cross"] = "none"
    """What shows in it along the axis."""


@dataclass(frozen=True)
class PointSymbol:
    """It looks the same from everywhere, and follows the lines that meet at its centre."""

    draw: Callable[[Drawing, Junction], None]
    radius: float = CUP
    """The outer solid's line stops this far from the centre, if that is outside the ball."""


@dataclass(frozen=True)
class SpatialSymbol:
    """Built once in the joint's own frame: its plane views are its projections."""

    draw: Callable[[Easel, Easel], None]
    """On the outer solid's easel and the inner one's."""
    outer_stem: Place
    inner_stem: Place | None = None
    """Where each solid's line takes over; without a stem, at the centre."""
    radius: float = PLATE
    """Of the room that it takes on the page."""


@dataclass(frozen=True)
class SurfacesSymbol:
    """The two surfaces that touch, as the geometry gives them: a disc or a small ball, against a face."""


JointSymbol = SleeveSymbol | PointSymbol | SpatialSymbol | SurfacesSymbol


def symbol_of(joint: Joint) -> JointSymbol:
    """Its entry in `SYMBOLS`."""
    if joint.kind not in SYMBOLS:
        raise KeyError(f"add `{joint.kind}` to SYMBOLS in generator/figures/symbols.py")
    return SYMBOLS[joint.kind]


def sleeve_symbol(kind: JointKind) -> SleeveSymbol:
    """Of a joint that is known to have a sleeve."""
    symbol = SYMBOLS[kind]
    assert isinstance(symbol, SleeveSymbol)
    return symbol


def half_width(kind: JointKind, length: float = SLEEVE) -> float:
    """From the axis to the side of the sleeve, where the outer solid's stem starts."""
    return length * (0.19 if sleeve_symbol(kind).square else 0.25)


def hand(joint: Joint) -> int:
    """-1 for a left-hand thread, else 1."""
    return -1 if joint.pitch is not None and joint.pitch.could_extract_minus_sign() else 1


def frame_symbol(drawing: Drawing, at: complex, away: complex = -1j, width: float = 6.0) -> None:
    """A bar centred on `at`, hatched on the side that the unit vector `away` points to."""
    start, end = at - 0.5j * width * away, at + 0.5j * width * away
    drawing.line([start, end], Pen())
    drawing.hatching(start + 1.1j * away, end, away, Pen())


def side_joint(
    drawing: Drawing,
    joint: Joint,
    centre: complex,
    axis: complex,
    outer: Pen,
    inner: Pen,
    *,
    length: float = SLEEVE,
    radius: float | None = None,
) -> None:
    """A joint whose axis lies in the page, along the unit vector `axis`. It covers the shaft's own line."""
    symbol = sleeve_symbol(joint.kind)
    end, side = axis * length / 2, 1j * axis * (radius or half_width(joint.kind, length))
    corners = [centre - end - side, centre + end - side, centre + end + side, centre - end + side]
    drawing.polygon(corners, outer, WHITE, Layer.JOINTS)
    drawing.keep_clear([centre - end, centre + end])
    if symbol.inside == "shaft":
        drawing.line([centre - end - STOP * axis, centre + end + STOP * axis], inner, Layer.JOINTS)
    if symbol.stops:
        for stop in (centre - end - STOP * axis, centre + end + STOP * axis):
            drawing.line([stop - 0.8 * side, stop + 0.8 * side], inner, Layer.JOINTS)
    if symbol.inside == "thread":
        swing = side * 0.6 * hand(joint)
        wave = (centre + end * (step / 18 - 1) + swing * math.sin(math.pi * step / 6) for step in range(37))
        drawing.line(wave, inner.medium(), Layer.JOINTS)


def end_joint(
    drawing: Drawing,
    kind: JointKind,
    centre: complex,
    outer: Pen,
    inner: Pen,
    *,
    turn: complex = 1,
    radius: float = RADIUS,
) -> None:
    """A joint seen along its axis, over the lines that reach its centre. `turn` orients a square."""
    symbol = sleeve_symbol(kind)
    corners = [centre + radius * turn * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)]
    if symbol.square:
        drawing.polygon(corners, None, WHITE, Layer.JOINTS)
    else:
        drawing.circle(centre, radius, outer, WHITE, Layer.JOINTS)
        drawing.keep_clear([centre - radius, centre + radius])
    if symbol.end_mark == "cross":
        drawing.line(corners[::2], inner.medium(), Layer.JOINTS)
        drawing.line(corners[1::2], inner.medium(), Layer.JOINTS)
    if symbol.end_mark == "dot":
        drawing.dot(centre, inner.colour, 0.6)
    if symbol.end_mark == "arc":
        drawing.arc(centre, 0.55 * radius, 0, 1.5 * math.pi, inner.medium(), Layer.JOINTS)
    if symbol.square:
        drawing.polygon(corners, outer, None, Layer.JOINTS)


def _cup_ends(junction: Junction) -> tuple[float, float]:
    """As angles on the page. It wraps its stem evenly, unless a line of the ball's solid is in the way."""
    middle = cmath.phase(junction.outer_way)
    turns = [cmath.phase(way / junction.outer_way) % math.tau for way in junction.inner_ways]
    room = [
        max(min(side, default=math.tau) - CUP_CLEARANCE, CUP_CLEARANCE)
        for side in ([math.tau - turn for turn in turns], turns)
    ]
    before, after = (min(own, max(CUP_WRAP, 2 * CUP_WRAP - other)) for own, other in (room, room[::-1]))
    return middle - before, middle + after


def _ball(drawing: Drawing, junction: Junction) -> None:
    centre = junction.centre
    drawing.line(arc_points(centre, CUP, *_cup_ends(junction)), junction.outer, Layer.JOINTS)
    drawing.circle(centre, RADIUS, junction.inner, WHITE, Layer.JOINTS)
    drawing.keep_clear([centre - RADIUS, centre + RADIUS])


def _pinned_ball(drawing: Drawing, junction: Junction) -> None:
    """The pin crosses the cup, halfway along its longer side."""
    _ball(drawing, junction)
    stem = cmath.phase(junction.outer_way)
    lip = max(_cup_ends(junction), key=lambda end: round(abs(end - stem), 6))
    ends = (junction.centre + cmath.rect(reach, (stem + lip) / 2) for reach in (RADIUS, PIN))
    drawing.line(ends, junction.inner, Layer.JOINTS)


def _weld(drawing: Drawing, junction: Junction) -> None:
    """A filled corner between the two lines, or a half disc where they run on from each other."""
    centre, first = junction.centre, junction.outer_way
    second = max(junction.inner_ways, key=lambda way: abs(cross(first, way)), default=-first)
    corners = [centre + WELD * first, centre + WELD * second]
    if abs(cross(first, second)) < 0.5:
        corners = arc_points(centre, 0.7 * WELD, cmath.phase(first), cmath.phase(first) + math.pi)
    drawing.polygon([centre, *corners], None, junction.outer.colour, Layer.JOINTS)
    drawing.dot(centre, junction.outer.colour, 0.55)


def _plate(easel: Easel, level: float, half: float, stem: float) -> None:
    """Square to u, with its stem along u: behind it, or in front."""
    if is_behind := stem * easel.toward[0] <= 0:
        easel.line((level, 0, 0), (stem, 0, 0))
    easel.face((level, v * half, w * half) for v, w in ((1, 1), (-1, 1), (-1, -1), (1, -1)))
    if not is_behind:
        easel.line((level, 0, 0), (stem, 0, 0))


def _planar(outer: Easel, inner: Easel) -> None:
    """Two plates. Unless they are seen edge on, the nearer is the smaller, so that both show."""
    halves = [(outer, -1), (inner, 1)][:: 1 if outer.toward[0] >= 0 else -1]
    shrunk = 1 if abs(outer.toward[0]) < 0.02 else 0.72
    for (easel, side), half in zip(halves, (PLATE, shrunk * PLATE), strict=True):
        easel.arrive()
        _plate(easel, side * PLATE_GAP, half, side * (PLATE_GAP + STEM_END))


def _cylinder_plane(outer: Easel, inner: Easel) -> None:
    """A prism that rests on its edge: a triangle along the line of contact, a trapezium across it."""
    edge, back, side = 0.55 * PLATE, 0.8 * PLATE, 0.6 * WEDGE
    a, b = ((0.3, v * edge, 0.0) for v in (-1, 1))
    c, d, e, f = ((WEDGE, v * back, w * side) for v, w in ((-1, 1), (1, 1), (1, -1), (-1, -1)))
    if is_above := outer.toward[0] >= 0:
        _plate(outer, -0.3, PLATE, -STEM_END)
    else:
        inner.line((WEDGE, 0, 0), (WEDGE + STEM_END, 0, 0))
    inner.arrive()
    inner.volume([(a, b, d, c), (a, b, e, f), (a, c, f), (b, d, e), (c, d, e, f)])
    if outer.toward[0] > 0.999:
        inner.line(a, b)  # From above, only its hidden edge tells it from a plate.
    if is_above:
        inner.line((WEDGE, 0, 0), (WEDGE + STEM_END, 0, 0))
    else:
        _plate(outer, -0.3, PLATE, -STEM_END)


def _gutter_wall(easel: Easel, start: float, end: float) -> None:
    """Between two angles about u, counted from the stem."""
    rim = [(-CUP * math.cos(angle), CUP * math.sin(angle)) for angle in np.linspace(start, end, 12)]
    easel.face([*((-PLATE, v, w) for v, w in rim), *((PLATE, v, w) for v, w in rim[::-1])])


def _sphere_cylinder(outer: Easel, inner: Easel) -> None:
    """A ball in a gutter: a circle in an arc on a bar along the axis, a circle on a rectangle across it."""
    _, v, w = outer.toward
    is_end_on = abs(outer.toward[0]) > 0.999
    lip = math.pi / 2 if is_end_on else 0.44 * math.pi
    # Where the wall turns from the reader; what is on one side of that hides the other.
    fold = min(lip, max(-lip, (math.atan2(v, w) + math.pi / 2) % math.pi - math.pi / 2))
    far, near = ((-lip, fold), (fold, lip))[:: 1 if w >= 0 else -1]
    outer.line((0, -CUP, 0), (0, -CUP - STEM_END, 0))
    _gutter_wall(outer, *far)
    if is_flat := np.abs(outer.toward).max() > 0.999:
        _gutter_wall(outer, *near)
    if is_end_on:
        outer.line((0, -CUP - 0.3, -CUP), (0, -CUP - 0.3, CUP))
    inner.arrive()
    inner.sphere(RADIUS + 0.15)
    if not is_flat:
        _gutter_wall(outer, *near)


SYMBOLS: dict[JointKind, JointSymbol] = {
    "pivot": SleeveSymbol(stops=True),
    "slider": SleeveSymbol(square=True, inside="nothing", end_mark="cross"),
    "sliding-pivot": SleeveSymbol(end_mark="dot"),
    "helical": SleeveSymbol(inside="thread", end_mark="arc"),
    "ball": PointSymbol(_ball),
    "pinned-ball": PointSymbol(_pinned_ball),
    "fixed": PointSymbol(_weld, radius=RADIUS),
    "planar": SpatialSymbol(_planar, (-PLATE_GAP - STEM_END, 0, 0), (PLATE_GAP + STEM_END, 0, 0)),
    "cylinder-plane": SpatialSymbol(_cylinder_plane, (-STEM_END, 0, 0), (WEDGE + STEM_END, 0, 0)),
    "sphere-cylinder": SpatialSymbol(_sphere_cylinder, (0, -CUP - STEM_END, 0)),
    "contact": SurfacesSymbol(),
    "rolling": SurfacesSymbol(),
}
