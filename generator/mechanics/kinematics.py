"""Positions, velocities and twists, from the geometry and the joints."""

from collections.abc import Iterable, Sequence

from sympy import Expr

from generator.mechanics.bases import Bases
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Graph, Step
from generator.mechanics.mechanism import Joint, Link, Mechanism
from generator.mechanics.symbols import time_derivative
from generator.mechanics.vectors import Torsor, Vec


def guiding_joints(joints: Sequence[Joint]) -> Graph[Joint]:
    """The joints whose twists are known, from parent to solid; one that floats only as a last resort."""
    graph = Graph((joint.parent, joint.solid, joint) for joint in joints if joint.guides)
    for joint in joints:
        if joint.type.floats and graph.path(joint.parent, joint.solid) is None:
            graph.add(joint.parent, joint.solid, joint)
    return graph


class Kinematics:
    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.bases = Bases(mechanism)
        self._points = Graph((link.start, link.end, link) for link in mechanism.links)
        self._joints = guiding_joints(mechanism.joints)

    def rate_of(self, expression: Expr) -> Expr:
        """df/dt = Σ (∂f/∂q) q' + (∂f/∂q') q'', over every coordinate q; the data are constant."""
        return time_derivative(expression, self.mechanism.coordinates)

    def route(self, start: str, end: str) -> list[Step[Link]]:
        """The links that Chasles's relation goes through."""
        path = self._points.path(start, end)
        if path is None:
            raise MechanismError(
                f"the geometry does not lead from point {start} to point {end}",
                f"give the vector {start}{end}, or vectors that add up to it, under `geometry`",
            )
        return path

    def vector(self, start: str, end: str) -> Vec:
        """From `start` to `end`, by Chasles's relation; each term stays in the base of its link."""
        return Vec.total(step.label.vector * step.sign for step in self.route(start, end))

    def rotation(self, solid: str, reference: str) -> Vec:
        """Ω(solid/reference)."""
        return self.bases.rotation(self.mechanism.base(solid), self.mechanism.base(reference))

    def derivative(self, vector: Vec, reference: str) -> Vec:
        """du/dt seen from the solid `reference`: a vector e of base i gives Ω(i/reference) ∧ e."""
        return self.bases.derivative(vector, self.mechanism.base(reference))

    def chain(self, solid: str, reference: str) -> list[Step[Joint]]:
        """The joints from `reference` to `solid`."""
        path = self._joints.path(reference, solid)
        if path is None:
            raise MechanismError(
                f"no chain of joints guides solid {solid} relative to solid {reference}",
                "a mesh does not guide a solid: add its pivot or its slider",
                ("solids", solid),
            )
        return path

    def joint_twist(self, step: Step[Joint], point: str) -> Torsor:
        """Of `step.end` relative to `step.start`, at the joint's centre; at `point` for a translation."""
        joint = step.label
        rotation = self.rotation(step.end, step.start)
        if joint.type.floats and joint.type.slides:
            return self._floating_twist(joint, step.sign, rotation)
        sliding = Vec()
        if joint.slide and joint.axis:
            sliding = Vec.along(self.bases.canonical(joint.axis), step.sign * joint.slide.rate)
        if not rotation:
            return Torsor(rotation, sliding, point)
        if joint.at is None:
            raise MechanismError(
                f"the joint {joint.solid}/{joint.parent} has no centre to carry velocities from",
                "add `at:` with a point of the geometry",
                ("joints", self.mechanism.joints.index(joint)),
            )
        return Torsor(rotation, sliding, joint.at)

    def _floating_twist(self, joint: Joint, sign: int, rotation: Vec) -> Torsor:
        """The solid is taken to carry the centre of its round part, else the joint's own point."""
        point = joint.centre or joint.at or ""
        if any(step.label is joint for step in self.chain(joint.parent, self.mechanism.frame)):
            raise MechanismError(
                f"only this {'contact' if joint.touches else 'joint'} guides solid {joint.parent}",
                f"name that solid first: {joint.parent}/{joint.solid}",
                ("joints", self.mechanism.joints.index(joint)),
            )
        relative = self.point_velocity(point) - self.velocity(point, joint.parent, self.mechanism.frame)
        return Torsor(rotation, relative * sign, point)

    def moved(self, torsor: Torsor, point: str) -> Torsor:
        """The same torsor at another point: M(B) = M(A) + BA ∧ R, which for a twist is V(A) + BA ∧ Ω."""
        lever = self.vector(point, torsor.point) if torsor.resultant else Vec()
        return Torsor(torsor.resultant, torsor.moment + self.bases.cross(lever, torsor.resultant), point)

    def total(self, torsors: Iterable[Torsor], point: str) -> Torsor:
        """Their sum, once each is moved to `point`."""
        moved = [self.moved(torsor, point) for torsor in torsors]
        return Torsor(Vec.total(t.resultant for t in moved), Vec.total(t.moment for t in moved), point)

    def comoment(self, first: Torsor, second: Torsor) -> Expr:
        """R1 · M2(A) + R2 · M1(A), the same at every point A. That of an action and a twist is a power."""
        second = self.moved(second, first.point)
        return self.bases.dot(first.resultant, second.moment) + self.bases.dot(second.resultant, first.moment)

    def velocity(self, point: str, solid: str, reference: str) -> Vec:
        """V(point ∈ solid/reference), by composition along the joints."""
        return Vec.total(
            self.moved(self.joint_twist(step, point), point).moment for step in self.chain(solid, reference)
        )

    def twist(self, point: str, solid: str, reference: str) -> Torsor:
        """{V(solid/reference)} = {Ω(solid/reference) ; V(point ∈ solid/reference)}, reduced at `point`."""
        return Torsor(self.rotation(solid, reference), self.velocity(point, solid, reference), point)

    def point_velocity(self, point: str) -> Vec:
        """The velocity of a geometric point relative to the frame, whichever solid it may belong to."""
        return self.derivative(self.vector(self.mechanism.origin or point, point), self.mechanism.frame)

    def acceleration(self, point: str, solid: str, reference: str) -> Vec:
        """Γ(P ∈ S/R) = dV(P ∈ S/R)/dt - Ω(S/R) ∧ V(P/S), whose last term is zero if P is fixed in S."""
        drift = self.point_velocity(point) - self.velocity(point, solid, self.mechanism.frame)
        correction = self.bases.cross(self.rotation(solid, reference), drift)
        return self.derivative(self.velocity(point, solid, reference), reference) - correction
