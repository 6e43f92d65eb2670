"""A mesh as a contact: where its teeth touch, and the normal to their flanks."""

from dataclasses import dataclass

from sympy import Expr, S, cos, sin, sqrt

from generator.mechanics.couplings import bearing, carrier_of
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values, is_zero
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.loops import has_velocities
from generator.mechanics.mechanism import TOOTHED, Mesh
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Vec


@dataclass(frozen=True)
class MeshContact:
    """The pitch point is at `offset` from `point`. The unit vectors are the first wheel's."""

    mesh: Mesh
    point: str
    offset: Vec
    axis: Vec
    tangent: Vec
    """The way its teeth move there when it turns positively about `axis`."""
    outward: Vec
    """Square to its pitch cylinder or cone, towards the other wheel."""

    def normal(self, sense: int) -> Vec:
        """Where the first wheel pushes the second, with the flank that faces `sense · tangent`.

        n = sense · cos α (cos β t - sin β a) + sin α r, with α the normal pressure angle and β the
        helix angle. Hence Fr = Ft tan α / cos β and Fa = Ft tan β.
        """
        pressure, helix = self.mesh.pressure, self.mesh.helix
        if pressure is None:
            raise MechanismError(
                f"the mesh {self.mesh.first}/{self.mesh.second} has no pressure angle",
                "add `pressure:` to it",
            )
        across = self.tangent * cos(helix) - self.axis * sin(helix)
        return across * (sense * cos(pressure)) + self.outward * sin(pressure)


def mesh_contact(mesh: Mesh, kinematics: Kinematics) -> MeshContact:
    """At the mesh's `at`. Without it, between two parallel axes, level with the first wheel's centre."""
    bases, pair = kinematics.bases, f"{mesh.first}/{mesh.second}"
    if mesh.kind not in TOOTHED:
        raise MechanismError(f"the {mesh.kind} mesh {pair} has no one point of contact")
    centre, axis = _axle(mesh.first, mesh, kinematics)
    if mesh.at:
        arm = _across(kinematics.vector(centre, mesh.at), axis, kinematics)
    elif mesh.kind in ("external", "internal"):
        between = kinematics.vector(centre, _axle(mesh.second, mesh, kinematics)[0])
        # O1I = R1 / (R1 ± R2) O1O2, with the minus sign inside a ring.
        share = mesh.sizes[0] / (mesh.sizes[0] - mesh.sign * mesh.sizes[1])
        arm = (_across(between, axis, kinematics) * share).map(compact)
    else:
        raise MechanismError(f"nothing tells where the mesh {pair} touches", "add `at:` to it")
    radial = _unit(arm, kinematics)
    outward = radial
    if mesh.kind == "bevel":
        # The cones' common apex is on the other wheel's axis, and tan δ = R1 / R2.
        towards = kinematics.vector(mesh.at or "", _axle(mesh.second, mesh, kinematics)[0])
        apex = _unit(axis * bases.dot(towards, axis), kinematics)
        outward = (radial * mesh.sizes[1] + apex * mesh.sizes[0]) * (1 / sqrt(sum(s**2 for s in mesh.sizes)))
    point, offset = (mesh.at, Vec()) if mesh.at else (centre, arm)
    return MeshContact(mesh, point, offset, axis, bases.cross(axis, radial), outward)


def check_pitch_points(kinematics: Kinematics, states: Values) -> None:
    """A mesh's `at` must be where its sizes say that the wheels do not slip."""
    for index, mesh in enumerate(kinematics.mechanism.meshes):
        if mesh.at is None:
            continue
        try:
            contact = mesh_contact(mesh, kinematics)
        except MechanismError as error:
            raise MechanismError(error.problem, error.fix, ("meshes", index)) from None
        # A worm's thread slides along the teeth, and an unsigned mesh is derived both ways.
        if mesh.kind == "worm" or not mesh.signed or not has_velocities(mesh.second, kinematics):
            continue
        slip = kinematics.velocity(mesh.at, mesh.second, mesh.first)
        if not is_zero(kinematics.bases.dot(slip, contact.tangent), states):
            raise MechanismError(
                f"solids {mesh.first} and {mesh.second} would slip at {mesh.at}: it is not their pitch point",
                "write its vectors with the sizes of the mesh, and check the mesh's `sign`",
                ("meshes", index, "at"),
            )


def _axle(wheel: str, mesh: Mesh, kinematics: Kinematics) -> tuple[str, Vec]:
    """A wheel's axis, by a point and a direction. A ring cut in the casing has its planets' carrier's."""
    mechanism, carrier = kinematics.mechanism, carrier_of(mesh, kinematics)
    supports = [step.start for step in kinematics.chain(carrier, mechanism.frame)]
    joint = bearing(carrier if wheel in supports else wheel, kinematics)
    axis = mechanism.shaft_axis(joint) if joint else None
    if joint is None or axis is None or joint.at is None or joint.at not in mechanism.points:
        raise MechanismError(
            f"the geometry does not place the axis of wheel {wheel}",
            "give its pivot an `at` that is a point of the geometry",
        )
    return joint.at, kinematics.bases.gather(Vec.along(axis))


def _across(vector: Vec, axis: Vec, kinematics: Kinematics) -> Vec:
    return kinematics.bases.gather(vector - axis * kinematics.bases.dot(vector, axis)).map(compact)


def _unit(vector: Vec, kinematics: Kinematics) -> Vec:
    length: Expr = kinematics.bases.norm(vector)
    if length == S.Zero:
        raise MechanismError("the teeth would touch on the axis of a wheel", "check the mesh's `at`")
    return (vector * (1 / length)).map(compact)
