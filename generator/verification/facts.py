"""The facts that the key holds of a choice, against the simulated velocities."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics import joint_graph as model
from generator.exercises.questions.laws import natures
from generator.exercises.questions.theory.equivalent import EquivalentJoint
from generator.mechanics.errors import MechanismError
from generator.mechanics.simulation.arithmetic import Array, cross, dot, norm
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.topology import simulated_loop_count
from generator.verification.equivalent_facts import equivalent_gaps
from generator.verification.evaluator import Evaluator
from generator.verification.report import Disagreement
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Facts

NEGLIGIBLE = 1e-6
"""Lengths are counted in the mechanism's size, and times in its pace."""

_Value = Callable[[str, State], Array]
_Gaps = Iterator[tuple[str, Array]]
"""The name of a fact, with what is zero on every state if it is true."""


def check_facts(ask: Ask, facts: Facts, table: MechanismStates, evaluator: Evaluator, state: State) -> None:
    """Raises `Disagreement` for a centre, an axis or a size that the simulated motion does not have."""

    def value(formula: str, state: State) -> Array:
        return evaluator.value(table.formula(formula), state)

    if facts.loops not in (None, simulated_loop_count(state.mechanism)):
        raise Disagreement(f"the key counts {facts.loops} loops, which is not so in the simulation")
    if isinstance(ask, EquivalentJoint):
        gaps = equivalent_gaps(ask, facts, value, evaluator.axes, state)
    elif isinstance(ask, natures.Path | natures.Motion | model.JointName):
        motion = _Motion(*split_pair(ask.of), facts, value, state)
        gaps = motion.path_gaps(ask.at) if isinstance(ask, natures.Path) else motion.solid_gaps(ask)
    else:
        return
    for name, gap in gaps:
        if not np.all(np.abs(gap) < NEGLIGIBLE):
            raise Disagreement(f"the {name} that the key gives this choice is not that in the simulation")


class _Motion:
    def __init__(self, solid: str, reference: str, facts: Facts, value: _Value, state: State) -> None:
        self._solid, self._reference = solid, reference
        self._facts, self._value, self._state = facts, value, state
        self._size, self._pace = state.draws.size[:, None], state.pace[:, None]
        pair = {solid, reference}
        self._joint = next((j for j in state.mechanism.joints if {j.solid, j.parent} == pair), None)

    def path_gaps(self, point: str) -> _Gaps:
        facts, state = self._facts, self._state
        place = state.point(point)
        velocity = self._velocity(place)
        for centre in facts.centres:
            arm = (place - self._place(centre, state)) / self._size
            carried = state.velocity(self._place(centre, state), self._reference, state.mechanism.frame)
            yield "centre", (state.speed(partial(self._place, centre)) - carried) / self._size / self._pace
            yield "radius", norm(arm)[:, None] - self._length(facts.radius or "0")
            if facts.normal:
                yield "centre", dot(arm, self._unit(facts.normal))
        if facts.point:
            expected = self._place(facts.centres[0], state) if facts.centres else place
            yield "point", (self._place(facts.point, state) - expected) / self._size
        if facts.normal:
            yield "normal", dot(velocity, self._unit(facts.normal))
        if facts.direction:
            along = self._unit(facts.normal) if facts.normal else velocity
            yield "direction", cross(self._unit(facts.direction), along)

    def solid_gaps(self, ask: Ask) -> _Gaps:
        facts, state = self._facts, self._state
        spin = state.rotation(self._solid, self._reference) / self._pace
        touches = isinstance(ask, model.JointName) and self._joint is not None and self._joint.touches
        at_centres = [self._velocity(self._place(centre, state)) for centre in facts.centres]
        anywhere = self._place(facts.point, state) if facts.point else np.zeros(3)
        row = self._joint.type if isinstance(ask, model.JointName) and self._joint else None
        if row and row.floats and not touches and facts.direction:
            axis = self._unit(facts.direction)
            for velocity in (*at_centres, self._velocity(anywhere)):
                yield (
                    "centre",
                    dot(velocity, self._unit(facts.normal)) if facts.normal else cross(velocity, axis),
                )
            if facts.normal:
                yield "normal", dot(axis, self._unit(facts.normal))
                yield "axis", dot(spin, cross(axis, self._unit(facts.normal)))
            return
        if touches and facts.direction:
            for velocity in (*at_centres, self._velocity(anywhere)):
                yield "normal", dot(velocity, self._unit(facts.direction))
        elif not touches:
            yield from (("centre", velocity) for velocity in at_centres)
        if facts.direction and not touches:
            axis = self._unit(facts.direction)
            yield "axis", cross(spin, axis)
            if facts.point or np.all(norm(spin) < NEGLIGIBLE):
                yield "axis", cross(self._velocity(anywhere), axis)
            if facts.pitch:
                advance = self._length(facts.pitch)[:, 0] / (2 * np.pi) * dot(spin, axis)
                yield "pitch", dot(self._velocity(anywhere), axis) - advance
        if facts.normal:
            yield "normal", cross(spin, self._unit(facts.normal))
            yield "normal", dot(self._velocity(anywhere), self._unit(facts.normal))
        if facts.radius:
            # On a circle, |V ∧ Γ| = |V|³ / R.
            velocity = self._velocity(anywhere)
            bend = state.acceleration(anywhere, self._solid, self._reference) / self._size / self._pace**2
            yield (
                "radius",
                self._length(facts.radius)[:, 0] * norm(cross(velocity, bend)) - norm(velocity) ** 3,
            )

    def _velocity(self, place: Array) -> Array:
        state, joint = self._state, self._joint
        try:
            velocity = state.velocity(place, self._solid, self._reference)
        except MechanismError:
            if joint is None:
                raise
            # Shafts have no points: only the velocity on the joint's axis is known.
            velocity = np.zeros(3)
            if joint.travel and joint.axis:
                sign = 1 if joint.solid == self._solid else -1
                velocity = sign * state[joint.travel.rate.name][:, None] * state.axis(joint.axis)
        return velocity / self._size / self._pace

    def _place(self, formula: str, state: State) -> Array:
        return state.point(state.mechanism.origin or "") + self._value(formula, state)

    def _unit(self, formula: str) -> Array:
        vector = self._value(formula, self._state) + np.zeros(3)
        return vector / norm(vector)[..., None]

    def _length(self, formula: str) -> Array:
        return self._value(formula, self._state) / self._size
