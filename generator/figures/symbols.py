"""The standard symbols of joints, at a fixed size on paper. `outer` draws the sleeve, `inner` the shaft."""

import cmath
import math

from generator.figures.drawing import Drawing
from generator.figures.plane import arc_points
from generator.figures.shapes import Layer
from generator.figures.style import WHITE, Pen
from generator.mechanics.joints import JointKind
from generator.mechanics.mechanism import Joint

SLEEVE = 8.0
"""The length of a sleeve seen from the side."""
RADIUS = 2.0
"""Of a joint seen along its axis."""
STOP = 1.1
"""From a pivot's sleeve to each stop on its shaft."""
CUP = 2.9
"""The radius of a ball joint's cup."""


def half_width(kind: JointKind, length: float = SLEEVE) -> float:
    """From the axis to the side of the sleeve, where the outer solid's stem starts."""
    return length * (0.19 if kind == "slider" else 0.25)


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
    kind = joint.kind
    end, side = axis * length / 2, 1j * axis * (radius or half_width(kind, length))
    corners = [centre - end - side, centre + end - side, centre + end + side, centre - end + side]
    drawing.polygon(corners, outer, WHITE, Layer.JOINTS)
    drawing.keep_clear([centre - end, centre + end])
    if kind in ("pivot", "sliding-pivot"):
        drawing.line([centre - end - STOP * axis, centre + end + STOP * axis], inner, Layer.JOINTS)
    if kind == "pivot":
        for stop in (centre - end - STOP * axis, centre + end + STOP * axis):
            drawing.line([stop - 0.8 * side, stop + 0.8 * side], inner, Layer.JOINTS)
    if kind == "helical":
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
    if kind == "slider":
        corners = [centre + radius * turn * corner for corner in (1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j)]
        drawing.polygon(corners, None, WHITE, Layer.JOINTS)
        drawing.line(corners[::2], inner.medium(), Layer.JOINTS)
        drawing.line(corners[1::2], inner.medium(), Layer.JOINTS)
        drawing.polygon(corners, outer, None, Layer.JOINTS)
        return
    drawing.circle(centre, radius, outer, WHITE, Layer.JOINTS)
    drawing.keep_clear([centre - radius, centre + radius])
    if kind == "sliding-pivot":
        drawing.dot(centre, inner.colour, 0.6)
    if kind == "helical":
        drawing.arc(centre, 0.55 * radius, 0, 1.5 * math.pi, inner.medium(), Layer.JOINTS)


def ball_joint(drawing: Drawing, centre: complex, back: complex, outer: Pen, inner: Pen) -> None:
    """The cup is on the side of the unit vector `back`, and its solid's line must stop there."""
    middle = cmath.phase(back)
    drawing.line(arc_points(centre, CUP, middle - 2.1, middle + 2.1), outer, Layer.JOINTS)
    drawing.circle(centre, RADIUS, inner, WHITE, Layer.JOINTS)
    drawing.keep_clear([centre - RADIUS, centre + RADIUS])
