"""Meshes, threads and rolling: the linear relations between rates that no slip imposes."""

from dataclasses import dataclass

from sympy import Add, Expr, S, expand, pi

from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.graph import Graph
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import CONVERTERS, Joint, Mechanism, Mesh
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Equality, Vec


@dataclass(frozen=True)
class Coupling:
    """`driven = factor · driving`, each side a sum of rates; `carrier` is the solid they are seen from."""

    source: Mesh | Joint
    carrier: str
    driven: Expr
    factor: Expr
    driving: Expr
    start: Expr = S.Zero

    @property
    def between_rates(self) -> Equality:
        """driven = factor · driving."""
        return Equality(self.driven, self.factor * self.driving)

    def between_positions(self, mechanism: Mechanism) -> Equality:
        """Its integral for a constant factor: each rate becomes its position, and `start` is added."""
        integrated = self.between_rates.map(
            lambda side: side.xreplace({q.rate: q.position for q in mechanism.coordinates})
        )
        return Equality(integrated.left, integrated.right + self.start)


def find_couplings(kinematics: Kinematics) -> list[Coupling]:
    """The ties between rates: those of the meshes, then of the threads and the rolling contacts."""
    mechanism = kinematics.mechanism
    couplings = [_mesh(mesh, kinematics, ("meshes", index)) for index, mesh in enumerate(mechanism.meshes)]
    for index, joint in enumerate(mechanism.joints):
        if joint.type.threaded:
            couplings += _thread(joint, kinematics, ("joints", index))
        elif joint.type.rolls:
            couplings += _rolling(joint, kinematics, ("joints", index))
    return couplings


def bearing(solid: str, kinematics: Kinematics) -> Joint | None:
    """The joint that guides a solid: the last one on the way from the frame."""
    chain = kinematics.chain(solid, kinematics.mechanism.frame)
    return chain[-1].label if chain else None


def carrier_of(mesh: Mesh, kinematics: Kinematics) -> str:
    """The solid in which the axes of both wheels stay fixed: the support farthest from the frame."""
    frame = kinematics.mechanism.frame
    wheels = [mesh.first] if mesh.kind in CONVERTERS else [mesh.first, mesh.second]
    chains = [kinematics.chain(solid, frame) for solid in wheels]
    longest = max(chains, key=len)
    return longest[-1].start if longest else frame


def is_carried(solid: str, carrier: str, kinematics: Kinematics) -> bool:
    """Whether the solid is guided by the carrier, as a planet is and a sun is not."""
    chain = kinematics.chain(solid, kinematics.mechanism.frame)
    return bool(chain) and chain[-1].start == carrier


def _check_supports(mesh: Mesh, carrier: str, kinematics: Kinematics, place: Place) -> None:
    """With two unrelated supports, nothing tells which of them keeps the axes at one distance."""
    frame = kinematics.mechanism.frame
    beneath = [carrier, *(step.start for step in kinematics.chain(carrier, frame))]
    for solid in (mesh.first, mesh.second):
        if solid != frame and not any(is_carried(solid, support, kinematics) for support in beneath):
            raise MechanismError(
                f"it is not clear which solid carries the axes of both {mesh.first} and {mesh.second}",
                "give a sun, a ring and their carrier each a pivot with the same solid, such as the frame",
                place,
            )


def module_of(mesh: Mesh) -> Expr:
    """m = d / Z, as the file gives it; a mesh without one is refused."""
    if mesh.module is None:
        raise MechanismError(f"the mesh {mesh.first}/{mesh.second} has no module", "add `module:` to it")
    return mesh.module


def pitch_radius(mesh: Mesh, index: int = 0) -> Expr:
    """r = d / 2 = m Z / 2, of the first wheel (0) or the second (1)."""
    size = mesh.sizes[index] * (module_of(mesh) if mesh.measure == "teeth" else 1)
    return size if mesh.measure == "radius" else size / 2


def _spin(solid: str, carrier: str, kinematics: Kinematics, place: Place) -> Expr:
    """The rate at which a solid turns about its own axis, seen from the carrier."""
    supports = [step.start for step in kinematics.chain(carrier, kinematics.mechanism.frame)]
    guide = bearing(carrier if solid in supports else solid, kinematics)
    rotation = kinematics.rotation(solid, carrier)
    if guide and not guide.type.twists:
        raise MechanismError(
            f"solid {guide.solid} is fixed to solid {guide.parent}, so it is no wheel of its own",
            "name in the mesh the one that has the pivot",
            place,
        )
    named = kinematics.mechanism.shaft_axis(guide) if guide else None
    axis = kinematics.bases.canonical(named) if named else None
    if axis is None or len(rotation) != 1 or rotation[axis] == 0:
        raise MechanismError(
            f"solid {solid} does not turn about a fixed axis of solid {carrier}",
            "give each wheel a pivot; a planet's pivot is on its carrier",
            place,
        )
    return rotation[axis]


def _mesh(mesh: Mesh, kinematics: Kinematics, place: Place) -> Coupling:
    carrier = carrier_of(mesh, kinematics)
    driving = _spin(mesh.first, carrier, kinematics, place)
    if mesh.kind in CONVERTERS:
        sliders = [step.label.travel for step in kinematics.chain(mesh.second, carrier)]
        if len(sliders) != 1 or sliders[0] is None:
            raise MechanismError(
                f"solid {mesh.second} does not slide relative to solid {carrier}, which carries the wheel",
                "name the wheel first, and join the other two by a slider",
                place,
            )
        return Coupling(mesh, carrier, sliders[0].rate, mesh.sign * pitch_radius(mesh), driving, mesh.start)
    _check_supports(mesh, carrier, kinematics, place)
    driven = _spin(mesh.second, carrier, kinematics, place)
    directions = {
        axis for solid in (mesh.first, mesh.second) for axis, _ in kinematics.rotation(solid, carrier)
    }
    if (len(directions) == 2) != (mesh.kind in ("bevel", "worm")):
        raise MechanismError(
            f"the axes of solids {mesh.first} and {mesh.second} do not suit a mesh of kind {mesh.kind}",
            "bevel and worm meshes join square axes; the others join parallel axes",
            place,
        )
    return Coupling(mesh, carrier, driven, mesh.sign * mesh.sizes[0] / mesh.sizes[1], driving)


def _thread(joint: Joint, kinematics: Kinematics, place: Place) -> list[Coupling]:
    """travel = pitch / 2π · angle, for the joint's own travel and for that of coaxial joints beside it."""
    assert joint.axis and joint.pitch is not None
    axis = kinematics.bases.canonical(joint.axis)
    spin = kinematics.rotation(joint.solid, joint.parent)[axis]
    travels = [joint.travel.rate] if joint.travel else []
    coaxial = Graph(
        (other.parent, other.solid, other)
        for other in kinematics.mechanism.joints
        if other is not joint and other.axis and kinematics.bases.canonical(other.axis) == axis
        if other.slide or (other.hinged and other.type.axial)
    )
    if beside := coaxial.path(joint.parent, joint.solid):
        travels.append(Add(*(step.sign * step.label.travel.rate for step in beside if step.label.travel)))
    if spin == 0 or not travels or 0 in travels:
        raise MechanismError(
            f"solid {joint.solid} cannot both turn and slide along the axis of its thread",
            "a screw needs a pivot and its nut a slider on the same axis; or name the joint's `travel`",
            place,
        )
    return [
        Coupling(joint, joint.parent, travel, joint.pitch / (2 * pi), spin, joint.start) for travel in travels
    ]


def _own_point(solid: str, near: str, joint: Joint, kinematics: Kinematics) -> str | None:
    """The point nearest `near` that the description plainly fixes in the solid."""
    mechanism = kinematics.mechanism
    seeds = [j.at for j in mechanism.joints if j.hinged and solid in (j.solid, j.parent)]
    if solid == joint.solid:
        seeds.append(joint.centre)
    if solid == mechanism.frame:
        seeds.append(mechanism.origin)
    rigid = Graph((k.start, k.end, k) for k in mechanism.links if not kinematics.derivative(k.vector, solid))
    points = [point for seed in seeds if seed in mechanism.points for point in rigid.paths_from(seed or "")]
    return min(points, key=lambda point: len(kinematics.route(near, point)), default=None)


def slip(joint: Joint, kinematics: Kinematics) -> Vec:
    """V(I ∈ solid/parent) at the point of contact, were the joint free to slip.

    From a point of each solid where there is one: d(QP)/dt + IP ∧ Ω(solid) - IQ ∧ Ω(parent) needs no closure.
    """
    assert joint.at
    own, other = (_own_point(solid, joint.at, joint, kinematics) for solid in (joint.solid, joint.parent))
    if own is None:
        raise MechanismError(
            "a wheel that only rolls needs its centre",
            "add `centre:` with a point of the geometry",
            ("joints", kinematics.mechanism.joints.index(joint)),
        )
    frame = kinematics.mechanism.frame

    def turning(solid: str, point: str) -> Vec:
        return kinematics.bases.cross(
            kinematics.vector(joint.at or "", point), kinematics.rotation(solid, frame)
        )

    if other is None:
        return (
            kinematics.point_velocity(own)
            + turning(joint.solid, own)
            - kinematics.velocity(joint.at, joint.parent, frame)
        )
    parting = kinematics.derivative(
        kinematics.vector(other, joint.at) + kinematics.vector(joint.at, own), frame
    )
    return parting + turning(joint.solid, own) - turning(joint.parent, other)


def _rolling(joint: Joint, kinematics: Kinematics, place: Place) -> list[Coupling]:
    sliding = slip(joint, kinematics)
    for base in kinematics.bases.names:
        components = [compact(value) for value in kinematics.bases.components(sliding, base)]
        moving = [expand(value) for value in components if value != 0]
        if len(moving) == 1 and not moving[0].atoms(Position):
            lengths = [q.rate for q in kinematics.mechanism.coordinates if not q.angular]
            turning, travelling = moving[0].as_independent(*lengths, as_Add=True)
            if travelling == 0:
                own = kinematics.rotation(joint.solid, kinematics.mechanism.frame).free_symbols
                turning, travelling = moving[0].as_independent(*own, as_Add=True)
            if travelling.could_extract_minus_sign():
                turning, travelling = -turning, -travelling
            return [Coupling(joint, joint.parent, travelling, S.One, compact(-turning), joint.start)]
    raise MechanismError(
        f"rolling at {joint.at} does not give one relation with constant coefficients",
        "describe a round wheel on a straight or round track, with the vector from its centre to the contact",
        place,
    )
