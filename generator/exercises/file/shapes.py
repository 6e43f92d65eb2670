"""The keys of a solid's standard shapes and of its balancing masses."""

from typing import Annotated, Literal

from pydantic import Field

from generator.exercises.file.fields import Direction, Formula, Name, PointName, Spec, Wording

MOST_SHAPES = 12

ShapeKind = Literal[
    "point",
    "rod",
    "plate",
    "box",
    "triangle",
    "prism",
    "ring",
    "disc",
    "cylinder",
    "tube",
    "shell",
    "half-ring",
    "half-disc",
    "half-cylinder",
    "sector",
    "sphere",
    "hemisphere",
    "cone",
]


class ShapeSpec(Spec):
    """Placed by one of `at`, `from`, `corner` and `apex`."""

    shape: ShapeKind
    name: Wording | None = None
    mass: Formula | None = None
    """Of a hole: that of the material taken out."""
    density: Formula | None = None
    """Per volume; per area for a thin plate or shell; per length for a rod or a ring."""
    hole: bool = False
    at: PointName | None = None
    """Its middle; for a part of a disc, a cylinder or a sphere, the middle of the whole one."""
    start: PointName | None = Field(None, alias="from")
    """The centre of the end from which it runs along `axis`."""
    corner: PointName | None = None
    """The corner from which the sides of `size` run; a triangle's right angle."""
    apex: PointName | None = None
    """The tip from which a cone widens along `axis`."""
    axis: Direction | None = None
    side: Direction | None = None
    """From the axis to the middle of a half or of a sector."""
    radius: Formula | None = None
    diameter: Formula | None = None
    inner_radius: Formula | None = Field(None, alias="inner-radius")
    inner_diameter: Formula | None = Field(None, alias="inner-diameter")
    length: Formula | None = None
    """Along `axis`. `thickness` and `height` mean the same, and change the statement's word."""
    thickness: Formula | None = None
    height: Formula | None = None
    half_angle: Formula | None = Field(None, alias="half-angle")
    size: Annotated[dict[Direction, Formula], Field(min_length=2, max_length=3)] | None = None
    """Each side along its vector: `{x1: a, y1: b, z1: c}`."""
    count: Formula = "1"
    """So many are evenly spaced round the solid's axis."""


class BalancingSpec(Spec):
    mass: Name
    """A new name for the mass to find."""
    at: PointName
    """Its place; with `radius`, the point of the axis in whose plane it lies."""
    radius: Formula | None = None
    angle: Name | None = None
    """With `radius`, a new name for its angle about the axis."""
    remove: bool = False
    """Material is taken out there."""
