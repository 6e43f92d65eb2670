"""What the drawing of a solid shows, in metres and in the solid's base."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from sympy import Expr, pi

from generator.figures.plane import Numbers
from generator.mechanics.mechanism import StandardShape

ROUND = np.linspace(-1, 1, 97)
"""Shares of a half-angle: close enough to pass for a curve."""


@dataclass(frozen=True, eq=False)
class Lump:
    """A shape, by enough of its points for their convex hull to be its outline from any side."""

    points: Numbers
    name: str = ""
    hole: bool = False
    axis: Numbers | None = None
    """Of a round shape."""
    face: Numbers | None = None
    """Its outline seen along that axis, where that is not the hull: an arc, or a wide sector."""
    wire: bool = False
    """Seen along its axis, it is only that outline."""

    def moved(self, change: Callable[[Numbers], Numbers]) -> "Lump":
        """With no name."""
        axis = None if self.axis is None else change(self.axis) - change(np.zeros(3))
        face = None if self.face is None else change(self.face)
        return replace(self, points=change(self.points), name="", axis=axis, face=face)


@dataclass(frozen=True, eq=False)
class Extent:
    """A dimension: how far these points reach along a unit vector."""

    latex: str
    points: Numbers
    direction: Numbers


@dataclass(frozen=True, eq=False)
class Radius:
    """Drawn where its circle is seen whole; else `across` stands for it."""

    latex: str
    centre: Numbers
    length: float
    axis: Numbers | None
    """None for a sphere."""
    side: Numbers | None
    """Where the arc is, if it is no whole circle."""
    across: tuple[Extent, ...] = ()


@dataclass(frozen=True, eq=False)
class Opening:
    """An angle about `axis`, from the unit vector `start`."""

    latex: str
    centre: Numbers
    axis: Numbers
    start: Numbers
    angle: float
    reach: float
    """The radius of its arc."""
    side: float = 0
    """The length of its second side, if that goes beyond the arc."""


@dataclass
class SolidModel:
    origin: Numbers
    axes: list[tuple[str, Numbers]]
    """The solid's base, then the other directions that its shapes follow."""
    lumps: list[Lump] = field(default_factory=list)
    points: list[tuple[str, Numbers]] = field(default_factory=list)
    extents: list[Extent] = field(default_factory=list)
    radii: list[Radius] = field(default_factory=list)
    openings: list[Opening] = field(default_factory=list)

    def add(
        self,
        shape: StandardShape,
        name: str,
        frame: tuple[Numbers, Numbers],
        value: Callable[[Expr], float],
        latex: Callable[[Expr], str],
    ) -> list[Lump]:
        """`frame` is the shape's origin, and its axes in rows. Returns the lumps that it has added."""
        origin, axes = frame

        def placed(radius: Expr) -> Numbers:
            return origin + _points(shape, value(radius), value) @ axes

        points, first = placed(shape.radius), len(self.lumps)
        axis = axes[2] if shape.radius != 0 and shape.family != "sphere" else None
        wire, face = shape.radius == shape.inner != 0, None
        if shape.family == "round":
            face = points[: len(ROUND) + (not wire and shape.half_angle != pi)]
        self.lumps.append(Lump(points, name, shape.hole, axis, face, wire))
        if not wire and shape.inner != 0:
            self.lumps.append(Lump(placed(shape.inner), hole=not shape.hole, axis=axis))
        sizes = zip((*shape.sides, shape.length), axes, strict=True)
        self.extents += [Extent(latex(size), points, direction) for size, direction in sizes if size != 0]
        partial = shape.half_angle != pi
        for radius in (one for one in dict.fromkeys((shape.radius, shape.inner)) if one != 0):
            spans = [(radius, axes[0])] if partial else [(2 * radius, direction) for direction in axes[:2]]
            across = tuple(Extent(latex(size), placed(radius), direction) for size, direction in spans)
            if radius.as_coeff_Mul()[0].q == 2 and not partial:
                self.extents += across  # The file gives a diameter.
            else:
                side = axes[0] if partial else None
                self.radii.append(Radius(latex(radius), origin, value(radius), axis, side, across))
        if shape.kind == "sector":
            angle, reach = value(shape.half_angle), value(shape.radius) / 2
            self.openings.append(Opening(latex(shape.half_angle), origin, axes[2], axes[0], -angle, reach))
        return self.lumps[first:]


def _points(shape: StandardShape, radius: float, value: Callable[[Expr], float]) -> Numbers:
    """Along the shape's own axes. Those of a round one start with one end: its arc, then its centre."""
    (a, b), length = map(value, shape.sides), value(shape.length)
    angles = ROUND * value(shape.half_angle)
    arc = radius * np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1)
    match shape.family:
        case "cone":
            return np.vstack([arc, [0, 0, length]])
        case "sphere" | "hemisphere":
            lifts = np.linspace(-(shape.family == "sphere"), 1, 49) * np.pi / 2
            return np.vstack([arc * np.cos(lift) + [0, 0, radius * np.sin(lift)] for lift in lifts])
        case "round":
            section = np.vstack([arc, np.zeros(3)])
        case "triangle":
            section = np.array([[0, 0, 0], [a, 0, 0], [0, b, 0]])
        case _:
            section = np.array([[u * a, v * b, 0] for u in (-0.5, 0.5) for v in (-0.5, 0.5)])
    return np.vstack([section + np.array([0, 0, end * length]) for end in (-0.5, 0.5)])
