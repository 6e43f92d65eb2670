"""The named quantities of kinematics: the course's notation for each, and its measure on the simulation."""

from collections.abc import Sequence

import numpy as np
from sympy import Expr

from generator.exercises.description import labels
from generator.exercises.working.terms import Probe, Side, Term, total
from generator.mechanics.graph import Step
from generator.mechanics.mechanism import Link
from generator.mechanics.simulation.arithmetic import Array, cross, dot, off_turn
from generator.mechanics.vectors import Axis


def bipoint(start: str, end: str) -> Term:
    """The vector from one point to another."""
    return Term(
        labels.bipoint_label(start, end), lambda probe: probe.state.point(end) - probe.state.point(start)
    )


def chasles(route: Sequence[Step[Link]]) -> Term:
    """AB + BC + CD, along a route of the geometry."""
    return total(*(bipoint(step.start, step.end) for step in route))


def angle_between(start: Axis, end: Axis, about: Axis, near: Side) -> Term:
    """(u, v), counted positively about a third vector, in the same turn as the angle `near`."""

    def measure(probe: Probe) -> Array:
        first, second, normal = map(probe.value, (start, end, about))
        angle = np.arctan2(dot(cross(first, second), normal), dot(first, second))[..., None]
        return probe.value(near) + off_turn(angle - probe.value(near))

    return Term("(#1, #2)", measure, (start, end))


def rotation(solid: str, reference: str) -> Term:
    """Ω(solid/reference). Either may be a base that belongs to no solid."""
    return Term(labels.rotation_label(solid, reference), lambda probe: probe.state.rotation(solid, reference))


def velocity(point: str, solid: str, reference: str) -> Term:
    """V(point ∈ solid/reference)."""
    return Term(
        labels.velocity_label(point, solid, reference),
        lambda probe: probe.state.velocity(probe.state.point(point), solid, reference),
    )


def acceleration(point: str, solid: str, reference: str) -> Term:
    """Γ(point ∈ solid/reference)."""
    return Term(
        labels.acceleration_label(point, solid, reference),
        lambda probe: probe.state.acceleration(probe.state.point(point), solid, reference),
    )


def torsor_value(resultant: Array, moment: Array, place: Array) -> Array:
    """A torsor's measure, from its moment at a place P: M(O) = M(P) + OP ∧ R."""
    resultant = resultant * np.ones(3)
    return np.concatenate(np.broadcast_arrays(resultant, moment + cross(place, resultant)), axis=-1)


def twist(solid: str, reference: str) -> Term:
    """{V(solid/reference)}."""

    def measure(probe: Probe) -> Array:
        state, origin = probe.state, np.zeros(3)
        return torsor_value(
            state.rotation(solid, reference), state.velocity(origin, solid, reference), origin
        )

    return Term(labels.twist_label(solid, reference), measure)


def columns(resultant: Sequence[Expr], moment: Sequence[Expr], point: str, base: str) -> Term:
    """A torsor by its six components in a base: the resultant's on the left, the moment's on the right."""

    def measure(probe: Probe) -> Array:
        state = probe.state
        first, second = (
            state.combined(np.concatenate(np.broadcast_arrays(*map(probe.value, column)), axis=-1), base)
            for column in (resultant, moment)
        )
        return torsor_value(first, second, state.point(point))

    body = r"\begin{array}{cc} #1 & #4 \\ #2 & #5 \\ #3 & #6 \end{array}"
    where = rf"{labels.point_label(point)}, \mathcal{{B}}_{{{base}}}"
    return Term(rf"\left\{{{body}\right\}}_{{{where}}}", measure, (*resultant, *moment))
