"""The kinetic torsor {m V(G) ; σ} and the dynamic torsor {m Γ(G) ; δ} of one solid, relative to the frame."""

from collections.abc import Callable, Collection
from functools import cached_property

from sympy import ImmutableMatrix

from generator.mechanics.dynamics import own_rotation, velocity_at
from generator.mechanics.errors import MechanismError
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Mass
from generator.mechanics.simplify import vector_weight
from generator.mechanics.vectors import Axis, Torsor, Vec


class SolidKinetics:
    """`fixed` are the points that are fixed in the frame, and `tidy` shortens a vector."""

    def __init__(
        self, mass: Mass, kinematics: Kinematics, fixed: Collection[str], tidy: Callable[[Vec], Vec]
    ) -> None:
        if kinematics.mechanism.solids[mass.solid].count != 1:
            raise MechanismError(
                f"the several solids {mass.solid} each have a torsor of their own",
                "describe one, without `count`; or use the energy theorem",
            )
        self.mass, self.kinematics, self.tidy = mass, kinematics, tidy
        self.frame = kinematics.mechanism.frame
        self.point = mass.about if mass.about in fixed else mass.centre
        """Where δ = dσ/dt is used: G, or the fixed point at which the matrix is given."""

    @cached_property
    def velocity(self) -> Vec:
        """V(G). A solid with no centre of mass may only slide."""
        if self.mass.centre:
            return self.tidy(self.kinematics.point_velocity(self.mass.centre))
        return self.tidy(velocity_at(None, self.mass.solid, self.frame, self.kinematics))

    @cached_property
    def acceleration(self) -> Vec:
        """Γ(G) = dV(G)/dt."""
        return self.tidy(self.kinematics.derivative(self.velocity, self.frame))

    @cached_property
    def spin(self) -> Vec:
        """I(P) Ω, where P is the point at which the matrix is given."""
        base = self.kinematics.mechanism.base(self.mass.solid)
        parts = self.mass.matrix * ImmutableMatrix(own_rotation(self.mass, self.kinematics))
        return self.tidy(Vec((Axis(base, index), part) for index, part in enumerate(parts)))

    @cached_property
    def kinetic(self) -> Torsor:
        """At `point`. From a matrix at a moving point P of the solid, σ(G) = I(P) Ω - m PG ∧ (Ω ∧ PG)."""
        mass, moment, cross = self.mass, self.spin, self.kinematics.bases.cross
        if mass.about and mass.centre and self.point == mass.centre:
            arm = self.kinematics.vector(mass.about, mass.centre)
            circling = cross(self.kinematics.rotation(mass.solid, self.frame), arm)
            moment = self.shortest(moment - cross(arm, circling) * mass.mass)
        resultant = self.tidy(self.velocity * mass.mass) if mass.mass != 0 else Vec()
        return Torsor(resultant, moment, self.point or "")

    @cached_property
    def dynamic(self) -> Torsor:
        """At `point`, where δ = dσ/dt."""
        resultant = self.tidy(self.acceleration * self.mass.mass) if self.mass.mass != 0 else Vec()
        moment = self.shortest(self.kinematics.derivative(self.kinetic.moment, self.frame))
        return Torsor(resultant, moment, self.kinetic.point)

    def moment_at(self, torsor: Torsor, point: str) -> Vec:
        """Of one of its two torsors: M(A) = M(G) + AG ∧ R."""
        if not torsor.resultant or point == torsor.point:
            return torsor.moment
        if not torsor.point:
            raise MechanismError(
                f"this moment needs the centre of mass of solid {self.mass.solid}",
                "add `at:` to its entry under `masses`, with a point of the geometry",
            )
        return self.shortest(self.kinematics.moved(torsor, point).moment)

    def shortest(self, vector: Vec) -> Vec:
        """In mixed bases, unless the solid's own base is shorter."""
        own = self.kinematics.bases.project(vector, self.kinematics.mechanism.base(self.mass.solid))
        return min(self.tidy(vector), self.tidy(own), key=vector_weight)
