"""The marks of dynamics, which linkages and transmissions share: forces, torques, brakes and weights."""

import math
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from sympy import Expr, Mul

from generator.figures.drawing import Drawing
from generator.figures.ink import distances, ink_of
from generator.figures.plane import arc_points
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, GREY, MEDIUM, WHITE, Pen
from generator.mechanics.evaluate import Array
from generator.mechanics.vectors import Vec

EFFORT_PEN = Pen(BLACK, 0.45)
FORCE_LENGTH = 10.0
PAD = complex(3.4, 1.5)
"""The length and the thickness of a brake's pad."""
MASS_CENTRE = 1.2
MOST_OPERATIONS = 2
"""A longer formula is left to the statement."""
_GRAVITY_LENGTH = 8.0
_GRAVITY_ROOM = 11.0
"""Wanted round the middle of its arrow."""


def signed(size: Expr) -> tuple[int, Expr]:
    """The way that an arrow points along its vector, and the formula written beside it."""
    sign = -1 if size.could_extract_minus_sign() else 1
    return sign, sign * size


def arrows_of(vector: Vec, measure: Callable[[Vec], Array | None]) -> list[tuple[Expr, Vec]]:
    """The vector as a sum of formulas times unit vectors: F (cos α x + sin α y) is one arrow, X x + Y y two.

    `measure` gives the components of a vector at the pose, or None if it holds an unknown.
    """
    factors = [set(Mul.make_args(signed(component)[1])) for _, component in vector]
    if len(factors) > 1:
        shared = set.intersection(*factors)
        above = {factor for factor in shared if factor.is_Symbol}
        for size in (Mul(*shared), Mul(*above), *sorted(above, key=str)):
            way = vector * (1 / size)
            if (found := measure(way)) is not None and abs(np.linalg.norm(found) - 1) < 1e-9:
                return [(size, way)]
    return [(signed(part)[1], Vec.along(axis, signed(part)[0])) for axis, part in vector]


def is_written(size: Expr) -> bool:
    """Whether a diagram gives this effort its formula."""
    return bool(size.free_symbols) and size.count_ops() <= MOST_OPERATIONS


def draw_force(drawing: Drawing, tail: complex, tip: complex) -> None:
    drawing.arrow([tail, tip], EFFORT_PEN, Layer.MARKS, head=2.6)


def draw_torque(drawing: Drawing, arc: Iterable[complex]) -> None:
    drawing.arrow(arc, EFFORT_PEN, Layer.MARKS, head=2.2)


def pad_corners(at: complex, outward: complex) -> list[complex]:
    """Of a pad that rubs on the line through `at`, on the side of the unit vector `outward`."""
    half, near = 0.5j * PAD.real * outward, at + 0.55 * outward
    far = near + PAD.imag * outward
    return [near - half, near + half, far + half, far - half]


def draw_pad(drawing: Drawing, corners: Sequence[complex]) -> None:
    """An effort that opposes a motion. An arrow would tell which way the solid moves, which may be asked."""
    drawing.polygon(corners, Pen(BLACK, 0.25), GREY, Layer.MARKS)


def draw_mass_centre(drawing: Drawing, centre: complex) -> None:
    drawing.circle(centre, MASS_CENTRE, Pen(BLACK, 0.2), WHITE, Layer.MARKS)
    for start in (0, math.pi):
        quarter = arc_points(centre, MASS_CENTRE, start, start + math.pi / 2)
        drawing.polygon([centre, *quarter], None, BLACK, Layer.MARKS)


def draw_gravity(drawing: Drawing, way: complex) -> None:
    """In a free upper corner of what is drawn so far, or else to the right of it."""
    box = drawing.box(labels=False)
    within = np.array([box.right - 4, box.left + 1]) + 1j * (box.top - 5)
    free = within[distances(within, ink_of(drawing)) > _GRAVITY_ROOM]
    middle = complex(free[0]) if len(free) else complex(box.right + 4, box.top - 5)
    half = way * _GRAVITY_LENGTH / 2
    drawing.arrow([middle - half, middle + half], Pen(BLACK, MEDIUM))
    drawing.label(r"\vec{g}", middle, name="g", toward=1)
