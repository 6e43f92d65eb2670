"""The exercise file, key by key. The docstrings become the help that editors show."""

from typing import Annotated, Any, Literal, get_args

from pydantic import Field, create_model

from generator.exercises.file.fields import (
    Direction,
    Formula,
    Id,
    Name,
    Number,
    Pair,
    PointName,
    Several,
    SolidName,
    Spec,
    Translated,
    Wording,
)
from generator.exercises.file.pressures import PressureSpec
from generator.exercises.file.shapes import MOST_SHAPES, BalancingSpec, ShapeSpec
from generator.mechanics.joints import JOINTS, JointKind
from generator.mechanics.mechanism import MeshKind

EXERCISE_FORMAT = 1
MOST_SOLIDS = 30
MOST_ENTRIES = 60
"""Of data, joints, vectors or questions: several times the longest TD."""

JOINT_KEYS: dict[str, JointKind] = {
    key: row.kind for row in JOINTS.values() for key in (row.kind, *row.other_keys)
}
MESH_KEYS: dict[str, MeshKind] = {kind: kind for kind in get_args(MeshKind)}


def _one_key_per_kind(name: str, keys: dict[str, Any]) -> Any:
    fields: dict[str, Any] = {key.replace("-", "_"): (Pair | None, Field(None, alias=key)) for key in keys}
    return create_model(name, __base__=Spec, **fields)


class DatumSpec(Spec):
    """One of: `from` and `to`; `among`; `value`; `equals`; `coaxial`."""

    low: Number | None = Field(None, alias="from")
    high: Number | None = Field(None, alias="to")
    step: Annotated[Number, Field(gt=0)] | None = None
    among: Annotated[list[Number], Field(min_length=1)] | None = None
    value: Number | None = None
    equals: Formula | None = None
    """A formula of the other data."""
    coaxial: bool = False
    """A tooth count or a radius that follows from the coaxiality of its planetary train."""
    unit: str = ""
    name: Wording | None = None
    """What it is, printed beside its value."""
    hidden: bool = False
    """Its value is not printed."""
    unknown: bool = False
    """An effort to be found, such as a motor's torque: it needs a `unit` and no value."""


class SolidSpec(Spec):
    name: Wording
    base: SolidName | None = None
    """The index of its base vectors, if not its own number."""
    count: Formula = "1"
    """How many there are: a number or a datum, for planets."""


class BaseSpec(Spec):
    """`base: 2/0` is base 2 seen from base 0. Without an angle they are parallel."""

    base: Pair
    axis: Direction | None = None
    angle: Formula | None = None
    """A new name for an angle that varies; a datum or a quantity for a constant one."""


class JointSpec(_one_key_per_kind("JointKinds", JOINT_KEYS)):  # type: ignore[misc]
    """`pivot: 2/1` guides solid 2 relative to solid 1."""

    at: PointName | None = None
    axis: Direction | None = None
    """`z0`, or `-z0` to count the angle and the travel the other way."""
    normal: Direction | None = None
    """Of the plane that the first solid touches, or of the slot in which a ball joint's pin runs."""
    angle: Name | None = None
    """About `axis`; about `normal` for a joint that has no axis."""
    angles: Annotated[dict[Name, Direction], Field(min_length=1, max_length=3)] | None = None
    """Successive rotations from the second solid's base to the first's: `{psi: z, theta: x, phi: z}`."""
    via: Several[SolidName] | None = None
    """The bases between those rotations; for solid 2, `2a` then `2b` by default."""
    travel: Name | None = None
    travels: Annotated[Several[Name], Field(min_length=1)] | None = None
    """Of a joint that slides on a plane. The geometry says what each measures."""
    speed: Name | None = None
    """The name of the joint's rate, in place of a dotted letter."""
    pitch: Formula | None = None
    hand: Literal["right", "left"] = "right"
    start: Formula | None = None
    """The travel when the angles are zero."""
    centre: PointName | None = None
    """The centre of the round part that touches or rolls."""
    friction: Formula | None = None
    """Coulomb's coefficient at a point contact. Its `normal` is then the way the first solid is pushed."""


class MeshSpec(_one_key_per_kind("MeshKinds", MESH_KEYS)):  # type: ignore[misc]
    """`external: 1/2` with `teeth: [Z1, Z2]`. A converter names its wheel first and has one size."""

    teeth: Several[Formula] | None = None
    radius: Several[Formula] | None = None
    diameter: Several[Formula] | None = None
    module: Formula | None = None
    sign: Annotated[int, Field(ge=-1, le=1)] | None = None
    """For a bevel, a worm or a converter: 1 if a positive motion drives a positive one, else -1."""
    start: Formula | None = None
    """A converter's travel when the angles are zero."""
    at: PointName | None = None
    """The pitch point, where the teeth touch."""
    pressure: Formula | None = None
    """The normal pressure angle."""
    helix: Formula | None = None
    """The helix angle of the first wheel, from its axis."""
    hand: Literal["right", "left"] = "right"
    """Of that helix."""
    force: Name | None = None
    """An `unknown` datum: the magnitude of the tangential force between the teeth."""


class RangeSpec(Spec):
    low: Formula = Field(alias="from")
    high: Formula = Field(alias="to")
    unit: str = ""


class MassSpec(Spec):
    mass: Formula | None = None
    at: PointName | None = None
    """The centre of mass."""
    inertia: Several[Formula | list[Formula]] | None = None
    """One moment, about the solid's axis of rotation; three, along its own base; or a matrix, by rows."""
    about: PointName | None = None
    """The point of the solid at which `inertia` is given, if it is not the centre of mass."""
    shapes: list[ShapeSpec] = Field(default_factory=list, max_length=MOST_SHAPES)
    """The standard shapes and the holes that the solid is made of, in place of `inertia`."""
    density: Formula | None = None
    """Of the shapes that have no `mass` or `density` of their own."""
    around: tuple[PointName, Direction] | None = None
    """The solid's axis, for repeated shapes and for balancing: `[O, z1]`. By default, that of its pivot."""
    balancing: list[BalancingSpec] = Field(default_factory=list, max_length=2)
    """The point masses to find: one for a static balance, two for a dynamic one."""


class LoadSpec(Spec):
    solid: SolidName | None = None
    source: SolidName | None = Field(None, alias="by")
    """The solid that bears the reaction; the frame by default."""
    name: Wording | None = None
    """A short word for what exerts it, as in {T(mot → 1)}."""
    force: Formula | None = None
    at: PointName | None = None
    torque: Formula | None = None
    opposes: Name | None = None
    """A parameter whose motion the force or torque opposes; they are then magnitudes, not vectors."""
    viscous: Formula | None = None
    """With `opposes`, in place of a force or a torque: the coefficient of a viscous friction."""


class SpeedLawSpec(Spec):
    """A trapezoidal speed law, from rest to rest. Three of its five quantities are given."""

    of: Name
    """The parameter that follows it."""
    distance: Formula | None = None
    duration: Formula | None = None
    speed: Formula | None = None
    """Between the two ramps."""
    acceleration: Formula | None = None
    ramp: Formula | None = None
    """The time taken to reach that speed, and again to stop."""


class SpringSpec(Spec):
    stiffness: Formula
    length: Formula
    """A length or an angle, from the parameters."""
    rest: Formula = "0"


class PictureSpec(Spec):
    file: str
    """A PNG, JPEG or SVG file in the exercise file's folder."""
    width: Annotated[Number, Field(gt=0, le=180)] = 60
    """In millimetres."""
    description: Wording = ""


Nudge = Annotated[Number, Field(ge=-50, le=50)]


class FigureSpec(Spec):
    diagram: bool = True
    """False leaves the kinematic diagram out."""
    picture: PictureSpec | None = None
    up: str | None = None
    """The frame's vector that points up the page: `z0`, or `-x0` to have `y0` point right."""
    view: Literal["auto", "plane", "axonometric"] = "auto"
    outer: dict[Pair, SolidName] = Field(default_factory=dict)
    """`{2/1: 2}` draws solid 2 as the sleeve of the joint 2/1, and solid 1 as its shaft."""
    nudge: dict[str, tuple[Nudge, Nudge]] = Field(default_factory=dict)
    """Moves a label, named as in this file, by [right, up] millimetres."""


class ExerciseSpec(Spec):
    format: Annotated[int, Field(ge=1, le=EXERCISE_FORMAT)]
    id: Id
    title: Wording
    level: Annotated[int, Field(ge=1, le=3)] = 1
    tags: Several[Id] = Field(default_factory=list)
    context: Wording = ""
    """A few lines, with $LaTeX$."""
    axes: tuple[Name, Name, Name] = ("x", "y", "z")
    data: dict[Name, DatumSpec | Formula] = Field(default_factory=dict, max_length=MOST_ENTRIES)
    require: Several[Formula] = Field(default_factory=list, max_length=MOST_ENTRIES)
    """Inequalities between data, such as `l >= 2.5*R`."""
    solids: dict[SolidName, str | Translated | SolidSpec] = Field(min_length=1, max_length=MOST_SOLIDS)
    """The first is the frame."""
    bases: list[BaseSpec] = Field(default_factory=list, max_length=MOST_ENTRIES)
    joints: list[JointSpec] = Field(default_factory=list, max_length=MOST_ENTRIES)
    meshes: list[MeshSpec] = Field(default_factory=list, max_length=MOST_ENTRIES)
    lengths: Several[Name] = Field(default_factory=list)
    """Lengths that vary and are no joint's travel."""
    geometry: dict[str, Formula] = Field(default_factory=dict, max_length=MOST_ENTRIES)
    """`AB: R*y1` for a vector, `EC.x4: e` for one component."""
    input: Several[Name] = Field(default_factory=list)
    output: Name | None = None
    held: Several[SolidName] = Field(default_factory=list)
    pose: dict[Name, Formula] = Field(default_factory=dict)
    """Rough values of the parameters, which pick the assembly branch; the diagram shows it."""
    motion: dict[Name, RangeSpec] = Field(default_factory=dict)
    """The range of an input that does not turn fully."""
    masses: dict[SolidName, MassSpec] = Field(default_factory=dict)
    loads: list[LoadSpec] = Field(default_factory=list, max_length=MOST_ENTRIES)
    springs: list[SpringSpec] = Field(default_factory=list, max_length=MOST_ENTRIES)
    pressures: list[PressureSpec] = Field(default_factory=list, max_length=MOST_ENTRIES)
    gravity: Formula | None = None
    """A vector, such as `-g*y0`."""
    efficiency: Formula | dict[Pair, Formula] | None = None
    """That of the whole transmission; or of each stage, the solid on the motor's side first: `{1/2: eta}`."""
    driving_load: bool = Field(False, alias="driving-load")
    """The load drives and the motor brakes, so that `efficiency` applies the other way."""
    speed_law: SpeedLawSpec | None = Field(None, alias="speed-law")
    still: bool = False
    """It is studied in one position, as a bracket or a truss is: its joints have no parameters."""
    in_space: bool = Field(False, alias="in-space")
    """Its joints keep all their unknowns, even if all the actions lie in one plane."""
    figure: FigureSpec = FigureSpec()
    questions: list[dict[str, Any]] = Field(min_length=1, max_length=MOST_ENTRIES)
    structure: dict[Id, dict[Id, dict[str, Any]]] = Field(default_factory=dict)
    """For each choice, its options: each is a part of this file, added to the rest when it is drawn."""
