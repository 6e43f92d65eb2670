"""A mechanism as it is described: nothing here is derived."""

from dataclasses import dataclass, field, replace
from typing import Literal

from sympy import Expr, ImmutableMatrix, S, Symbol

from generator.mechanics.joints import JOINTS, JointKind, JointType
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis, Vec

MeshKind = Literal[
    "external", "internal", "bevel", "worm", "belt", "chain", "rack", "carriage", "cable", "wheel"
]

CONVERTERS: tuple[MeshKind, ...] = ("rack", "carriage", "cable", "wheel")
"""The meshes that turn a rotation into a translation."""
TOOTHED: tuple[MeshKind, ...] = ("external", "internal", "bevel", "worm", "rack")
"""The meshes whose two solids touch by their teeth."""


@dataclass(frozen=True)
class Solid:
    base: str
    count: Expr = S.One
    """How many identical ones there are, as with planets."""


@dataclass(frozen=True)
class Turn:
    """Base `new` is base `old` turned by `angle` about the vector of index `axis`, which they share.

    The angle is a coordinate's position, a constant, or zero for parallel bases.
    """

    old: str
    new: str
    axis: int
    angle: Expr


@dataclass(frozen=True)
class Joint:
    """`angle` and `travel` measure the motion of `solid` relative to `parent`, along `axis`.

    These are only the parameters that describe the motion studied: its freedoms are those of its `type`.
    A joint that turns has no `angle` when other angles already orient both its solids.
    """

    kind: JointKind
    solid: str
    parent: str
    at: str | None = None
    """The centre, or the point of contact; for a joint that slides, a point of its axis."""
    axis: Axis | None = None
    """The first direction of its row in the table: its normal if it has one, else its axis."""
    angle: Coordinate | None = None
    travel: Coordinate | None = None
    pitch: Expr | None = None
    """Travel per turn: positive for a right-hand thread, negative for a left-hand one."""
    start: Expr = S.Zero
    """The travel of a helical or rolling joint when the angles are zero."""
    centre: str | None = None
    """The centre of the round part of `solid`, in a contact or a rolling joint."""
    against_axis: bool = False
    """The file counts its motion against `axis`, and names its two solids the other way round."""
    second: Axis | None = None
    """The axis of a joint that also has a normal: a ball joint's pin, or a cylinder's line of contact."""
    others: tuple[Coordinate, ...] = ()
    """Its further parameters: angles, which the bases define, then travels, which the geometry defines."""

    @property
    def type(self) -> JointType:
        """Its row in the table of joints."""
        return JOINTS[self.kind]

    @property
    def touches(self) -> bool:
        """Its solids meet at one point, which moves over both."""
        return self.type.touches

    @property
    def coordinates(self) -> tuple[Coordinate, ...]:
        """All its parameters."""
        return tuple(q for q in (self.angle, self.travel, *self.others) if q)

    @property
    def slide(self) -> Coordinate | None:
        """Its travel along its axis. That of a wheel runs along the track instead."""
        return None if self.touches else self.travel

    @property
    def hinged(self) -> bool:
        """It turns about a centre that stays fixed in both its solids, in the motion studied."""
        return bool(self.type.turns) and not (self.type.floats or self.type.threaded or self.travel)

    @property
    def guides(self) -> bool:
        """Its twist follows from the bases and its own travel, with no help from the geometry."""
        return not self.type.floats and (not self.type.threaded or self.travel is not None)

    def reversed(self) -> "Joint":
        """The same joint with its parameters counted the other way."""
        return replace(self, solid=self.parent, parent=self.solid, against_axis=not self.against_axis)


@dataclass(frozen=True)
class Mesh:
    """Two solids that drive each other without slip.

    Between wheels, seen from the carrier of both axes: ω(second) / ω(first) = sign · sizes[0] / sizes[1].
    In a converter, `first` turns and `second` slides relative to its support (or the support slides, as a car
    on a road): the rate of that slider joint is sign · radius · ω(first).
    In an internal mesh, `second` is the ring.
    """

    kind: MeshKind
    first: str
    second: str
    sizes: tuple[Expr, ...]
    """One per wheel; a worm's is its number of starts."""
    measure: Literal["teeth", "radius", "diameter"]
    sign: int
    signed: bool
    """False when the description leaves the direction open, so that only magnitudes mean anything."""
    module: Expr | None = None
    start: Expr = S.Zero
    """A converter's travel when the angles are zero."""
    at: str | None = None
    """The pitch point, where the teeth touch."""
    pressure: Expr | None = None
    """The normal pressure angle."""
    helix: Expr = S.Zero
    """The angle from the first wheel's axis to its teeth: positive for a right-hand helix."""
    force: Symbol | None = None
    """The magnitude of the tangential force between the teeth, if the file names it."""


@dataclass(frozen=True)
class Link:
    """The vector from point `start` to point `end`."""

    start: str
    end: str
    vector: Vec
    told: bool = True
    """False for the way to a centre of mass that follows from shapes: the statement keeps it back."""


@dataclass(frozen=True)
class Offset:
    """The component along `axis` of the vector from `start` to `end`."""

    start: str
    end: str
    axis: Axis
    value: Expr


@dataclass(frozen=True)
class StandardShape:
    """A homogeneous part of a solid, or a hole in it. Its sizes are measured along `axes` (u, v, w).

    A round, rectangular or triangular section lies in the plane (u, v), and `length` runs along w, half on
    each side of the shape's origin. A round one spans `half_angle` on each side of u; a right triangle has
    its right angle at the origin. A cone and a hemisphere stand on the plane (u, v). A size of zero, or an
    `inner` radius equal to `radius`, makes the shape thin.
    """

    kind: str
    family: Literal["round", "rectangle", "triangle", "sphere", "hemisphere", "cone"]
    point: str
    shift: Vec
    """From `point` to the shape's origin."""
    axes: tuple[Vec, Vec, Vec]
    radius: Expr = S.Zero
    inner: Expr = S.Zero
    half_angle: Expr = S.Pi
    sides: tuple[Expr, Expr] = (S.Zero, S.Zero)
    length: Expr = S.Zero
    mass: Expr | None = None
    density: Expr | None = None
    """Per volume, area or length. With neither this nor `mass`, the shapes share their solid's mass."""
    hole: bool = False
    count: Expr = S.One
    """So many are evenly spaced round the solid's axis."""


@dataclass(frozen=True)
class BalancingMass:
    """A point mass to find: at `point`, or at `radius` from the solid's axis and at an angle to find."""

    mass: Symbol
    point: str
    removed: bool = False
    radius: Expr | None = None
    angle: Symbol | None = None
    """About the axis, from the next vector of the solid's base: from x about z."""


@dataclass(frozen=True)
class Mass:
    solid: str
    mass: Expr = S.Zero
    centre: str | None = None
    """Needed only if the solid both has a mass and turns."""
    inertia: tuple[Expr, Expr, Expr] = (S.Zero, S.Zero, S.Zero)
    """The moments A, B, C along the solid's own base, at `matrix_point`; or about its fixed axis."""
    products: tuple[Expr, Expr, Expr] = (S.Zero, S.Zero, S.Zero)
    """D = ∫ y z dm, E = ∫ x z dm and F = ∫ x y dm, at the same point."""
    about: str | None = None
    """The point of the solid at which the moments and products are given, if it is not the centre."""
    shapes: tuple[StandardShape, ...] = ()
    """If the solid is made of these, all the above is worked out from them."""
    around: tuple[str, Axis] | None = None
    """The solid's axis, round which shapes are repeated and about which it is balanced."""
    balancing: tuple[BalancingMass, ...] = ()

    @property
    def matrix_point(self) -> str | None:
        """Where `matrix` holds. `dynamics.inertia_matrix` gives the matrix at any other point."""
        return self.about or self.centre

    @property
    def matrix(self) -> ImmutableMatrix:
        """Rows A -F -E, -F B -D, -E -D C, at `matrix_point`, in the solid's base."""
        (a, b, c), (d, e, f) = self.inertia, self.products
        return ImmutableMatrix([[a, -f, -e], [-f, b, -d], [-e, -d, c]])


@dataclass(frozen=True)
class Load:
    """An action on `solid`; its opposite acts on `source`."""

    solid: str
    source: str
    force: Vec = field(default_factory=Vec)
    at: str | None = None
    torque: Vec = field(default_factory=Vec)
    names: tuple[str, ...] = ()
    """What exerts it, if the file says: in French, then in English."""
    viscous: bool = False


@dataclass(frozen=True)
class Resistance:
    """A torque or a force that opposes a coordinate's motion while the input moves forward."""

    coordinate: Coordinate
    magnitude: Expr


@dataclass(frozen=True)
class Spring:
    """Stores stiffness · (length - rest)² / 2, where `length` is a formula of the positions (or an angle)."""

    stiffness: Expr
    length: Expr
    rest: Expr


@dataclass(frozen=True)
class Loss:
    """Of the power that enters a transmission, the share 1 - `efficiency` is lost.

    On the motor's side, that power is the `motor`'s own, or what the solids `upstream` pass on at one stage.
    """

    efficiency: Expr
    motor: Load | None = None
    stage: tuple[str, str] | None = None
    upstream: tuple[str, ...] = ()
    driving_load: bool = False
    """The power flows towards the motor."""

    @property
    def gain(self) -> Expr:
        """The power on the load's side over that on the motor's: η, or 1/η if the load drives."""
        return 1 / self.efficiency if self.driving_load else self.efficiency


SpeedLawPart = Literal["distance", "duration", "speed", "acceleration", "ramp", "cruise"]


@dataclass(frozen=True)
class SpeedLaw:
    """From rest to rest: a constant acceleration for the time `ramp`, a `cruise`, and the same ramp down."""

    coordinate: Coordinate
    given: dict[SpeedLawPart, Expr]
    """Three parts, which decide the others."""


@dataclass(frozen=True)
class SurfaceCoordinate:
    """A variable of integration, with its bounds."""

    symbol: Symbol
    low: Expr
    high: Expr


@dataclass(frozen=True)
class Pressure:
    """A pressure of `source` on a surface of `solid`, with the friction of a contact that slides.

    The coordinates are (r, θ) on a ring or a cone, and (z, θ) on a cylinder, with θ from the first of `axes`.
    On a rectangle they run along the first two `axes`. All start from `point`.
    """

    shape: Literal["ring", "cone", "cylinder", "rectangle"]
    solid: str
    source: str
    point: str
    axis: Axis
    sense: int
    """1 if the pressure pushes along the axis of a flat surface, or away from that of a round one."""
    coordinates: tuple[SurfaceCoordinate, SurfaceCoordinate]
    pressure: Expr
    radius: Expr = S.Zero
    half_angle: Expr = S.Zero
    widening: int = 1
    """-1 for a cone that widens against its axis."""
    friction: Expr = S.Zero
    turning: int = 0
    """The sign of the solid's rotation about the axis, relative to `source`."""
    sliding: Vec = field(default_factory=Vec)
    """Or the unit vector of its translation."""
    faces: Expr = S.One
    force: Symbol | None = None
    """The clamping force of one face, if it is a datum."""
    level: Symbol | None = None
    """The factor of the pressure that follows from that force."""
    names: tuple[str, ...] = ()
    """What exerts it, if the file says: in French, then in English."""

    @property
    def axes(self) -> tuple[Axis, ...]:
        """A direct base that ends with its axis."""
        return tuple(Axis(self.axis.base, (self.axis.index + shift) % 3) for shift in (1, 2, 3))

    @property
    def flat(self) -> bool:
        return self.shape in ("ring", "rectangle")

    @property
    def paired(self) -> bool:
        """Its faces go by twos, pressed from opposite sides of the plane of `point`."""
        return self.flat and bool(self.faces.is_Integer and self.faces.is_even)


@dataclass(frozen=True)
class ContactState:
    """In place of what a perfect joint transmits: the force N n + T t of its parent on its solid, at `at`.

    T is unknown if the contact sticks, and is `friction` · N if it slides. A lifted contact exerts nothing.
    """

    joint: Joint
    mode: Literal["sticks", "slides", "lifted"]
    normal: Vec = field(default_factory=Vec)
    tangent: Vec = field(default_factory=Vec)
    friction: Expr = S.Zero


@dataclass(frozen=True)
class LoadCase:
    """The terms on which the actions are balanced, for the derivation and the simulation alike."""

    efforts: tuple[Symbol, ...] = ()
    """The data of the loads that are to be found, rather than given."""
    held: frozenset[str] = frozenset()
    contacts: tuple[ContactState, ...] = ()
    dynamic: bool = False
    """The actions on a set add up to its dynamic torsor, rather than to zero."""
    drives: tuple[Load, ...] = ()
    """Unit loads that are not the mechanism's, each times an unknown: they keep up an imposed motion."""


@dataclass(frozen=True)
class Mechanism:
    frame: str
    solids: dict[str, Solid]
    constants: tuple[Symbol, ...]
    coordinates: tuple[Coordinate, ...]
    turns: tuple[Turn, ...]
    joints: tuple[Joint, ...]
    meshes: tuple[Mesh, ...] = ()
    coaxial_sizes: frozenset[Symbol] = frozenset()
    """The sizes that are chosen to put two wheels on one axis."""
    geometry: tuple[Link | Offset, ...] = ()
    inputs: tuple[Coordinate, ...] = ()
    output: Coordinate | None = None
    held: frozenset[str] = frozenset()
    """Solids kept still relative to the frame, unless a question says otherwise."""
    pose: dict[Symbol, Expr] = field(default_factory=dict)
    """Rough positions, which pick the assembly branch."""
    motion: dict[Symbol, tuple[Expr, Expr]] = field(default_factory=dict)
    """The range that some positions sweep; an input angle without one turns fully."""
    masses: tuple[Mass, ...] = ()
    loads: tuple[Load, ...] = ()
    resistances: tuple[Resistance, ...] = ()
    springs: tuple[Spring, ...] = ()
    gravity: Vec = field(default_factory=Vec)
    losses: tuple[Loss, ...] = ()
    """From the motor to the load."""
    speed_law: SpeedLaw | None = None
    unknown_efforts: tuple[Symbol, ...] = ()
    """The data of the loads whose values are not given, such as a motor's torque."""
    pressures: tuple[Pressure, ...] = ()
    contacts: tuple[ContactState, ...] = ()
    """If any has friction, all the point contacts at rest: a smooth one slides with a coefficient of zero."""

    @property
    def links(self) -> list[Link]:
        return [entry for entry in self.geometry if isinstance(entry, Link)]

    @property
    def applied(self) -> tuple[Load | Resistance | Spring, ...]:
        """The actions that the description lists, gravity aside."""
        return (*self.loads, *self.resistances, *self.springs)

    @property
    def points(self) -> list[str]:
        return list(dict.fromkeys(point for link in self.links for point in (link.start, link.end)))

    @property
    def frame_centres(self) -> list[str]:
        """The points of the geometry that a pivot or a ball joint fixes in the frame."""
        joints = (j for j in self.joints if j.hinged and self.frame in (j.solid, j.parent))
        return [joint.at for joint in joints if joint.at and joint.at in self.points]

    @property
    def origin(self) -> str | None:
        """A point of the frame: the centre of one of its pivots, else the first point of the geometry."""
        return next(iter(self.frame_centres or self.points), None)

    def base(self, solid: str) -> str:
        return self.solids[solid].base

    def beside(self, joint: Joint) -> list[Joint]:
        """This joint, then those in parallel with it."""
        ends = {joint.solid, joint.parent}
        return [joint, *(j for j in self.joints if j is not joint and {j.solid, j.parent} == ends)]

    def shaft_axis(self, joint: Joint) -> Axis | None:
        """The axis of a shaft's bearing; for a ball joint that has none, that of the other bearing."""
        return next((other.axis for other in self.beside(joint) if other.axis), None)

    def joint_of(self, coordinate: Coordinate) -> Joint | None:
        return next((joint for joint in self.joints if coordinate in joint.coordinates), None)

    def solids_of(self, coordinate: Coordinate) -> list[str]:
        """Those whose relative motion it measures."""
        if joint := self.joint_of(coordinate):
            return [joint.solid, joint.parent]
        turns = (turn for turn in self.turns if turn.angle == coordinate.position)
        bases = [base for turn in turns for base in (turn.new, turn.old)]
        return [name for base in bases for name, solid in self.solids.items() if solid.base == base]

    def loaded_by(self, action: Load | Resistance | Spring) -> set[str]:
        """The solids that it acts on, the frame left out. A spring's are those that its length depends on."""
        if isinstance(action, Load):
            return {action.solid, action.source} - {self.frame}
        if isinstance(action, Resistance):
            return set(self.solids_of(action.coordinate)) - {self.frame}
        stretching = (q for q in self.coordinates if action.length.has(q.position))
        return {solid for q in stretching for solid in self.solids_of(q)} - {self.frame}

    def is_internal(self, action: Load | Resistance | Spring, held: frozenset[str]) -> bool:
        """Whether it acts between moving solids alone. A spring does if only their own joints stretch it."""
        still = held | {self.frame}
        if isinstance(action, Load):
            return not {action.solid, action.source} & still
        if isinstance(action, Resistance):
            return not set(self.solids_of(action.coordinate)) & still
        ends = [set(self.solids_of(q)) for q in self.coordinates if action.length.has(q.position)]
        return all(pair and not pair & still for pair in ends)

    def coordinate(self, symbol: Symbol) -> Coordinate:
        """The coordinate whose position, rate or acceleration this is."""
        return next(q for q in self.coordinates if symbol in q.symbols)
