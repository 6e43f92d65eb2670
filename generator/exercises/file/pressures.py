"""The `pressures` of an exercise file."""

from typing import Annotated, Literal

from pydantic import Field

from generator.exercises.file.fields import Direction, Formula, Name, PointName, SolidName, Spec, Wording


class PressureSpec(Spec):
    """A pressure on a surface of `solid`, with Coulomb friction if that solid `turns` or `slides`."""

    surface: Literal["ring", "cone", "cylinder", "rectangle"]
    solid: SolidName
    source: SolidName | None = Field(None, alias="by")
    """The solid that presses; the frame by default."""
    name: Wording | None = None
    """A short word for what presses, as in {T(eau → 1)}."""
    at: PointName
    """The origin of the coordinates: a ring's centre, a cone's apex, a point of a cylinder's axis."""
    normal: Direction | None = None
    """Of a ring or a rectangle: the way in which the pressure pushes the solid."""
    axis: Direction | None = None
    """Of a cylinder, or the way in which a cone widens."""
    pushes: Literal["inwards", "outwards"] | None = None
    """On a cone or a cylinder: towards the axis, as on a shaft, or away from it, as in a drum."""
    radius: Formula | None = None
    """Of a cylinder."""
    half_angle: Formula | None = Field(None, alias="half-angle")
    """Of a cone, at its apex."""
    over: Annotated[dict[Name, tuple[Formula, Formula]], Field(min_length=1, max_length=2)]
    """The bounds of each coordinate: `{r: [Ri, Re], theta: [-alpha, alpha]}`. No angle means a full turn."""
    pressure: Formula
    """A formula of the data and of those coordinates."""
    force: Name | None = None
    """The datum that is the clamping force of one face. The pressure's `unknown` datum follows from it."""
    friction: Formula | None = None
    turns: Direction | None = None
    """`z0` or `-z0`: how the solid turns about the surface's axis, relative to what presses it."""
    slides: Direction | None = None
    """Or the way in which it slides along the surface."""
    faces: Formula = "1"
    """How many such surfaces rub. Flat ones are pressed in turn from one side and from the other."""
