"""Efforts by virtual work, and actions by the numeric equilibrium of every solid."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from generator.exercises.questions.statics import choice, efforts, models, reactions
from generator.mechanics.mechanism import LoadCase
from generator.mechanics.simulation.arithmetic import Array, cross, dot
from generator.mechanics.simulation.equilibrium import (
    SolvedEquilibrium,
    efforts_by_virtual_work,
    joint_torsors,
    located,
    solved_equilibrium,
)
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.simulated import (
    MeasuredQuantity,
    MeasuredStrategy,
    MeasuredTorsorForm,
    SimulatedQuestion,
    experiment,
)
from grader.key import Theorem


def _at_rest(simulated: SimulatedQuestion) -> LoadCase:
    return LoadCase(simulated.mechanism.unknown_efforts, simulated.assumed.held, simulated.mechanism.contacts)


@measures("equilibrium")
def holding_effort(ask: efforts.HoldingEffort, simulated: SimulatedQuestion) -> MeasuredQuantity:
    case, simulator = _at_rest(simulated), simulated.simulator

    def reading(state: State) -> Array:
        # A supposed position is no support: the motions that it forbids must do no work either.
        worked = None if simulated.assumed.suppose else efforts_by_virtual_work(state, case, simulator)
        return (
            worked[ask.of]
            if worked and ask.of in worked
            else solved_equilibrium(state, case, simulator).effort(ask.of)
        )[..., None]

    return MeasuredQuantity(experiment(reading), dimension=simulated.symbol(ask.of).dimension)


def _reduced(torsor: Array, point: str, state: State) -> Array:
    """From its moment at the origin to that at a point."""
    resultant = torsor[..., :3]
    return np.concatenate([resultant, torsor[..., 3:] - cross(located(point, state), resultant)], axis=-1)


@measures("reaction")
def reaction(ask: reactions.Reaction, simulated: SimulatedQuestion) -> MeasuredQuantity:
    case = _at_rest(simulated)
    return reaction_in(lambda state: solved_equilibrium(state, case, simulated.simulator), ask, simulated)


def reaction_in(
    balance: Callable[[State], SolvedEquilibrium], ask: reactions.Reaction, simulated: SimulatedQuestion
) -> MeasuredQuantity:
    """What a question asks of an action, once `balance` has solved every solid's equations."""
    entries = ask.entries(simulated.mechanism)
    point = "" if ask.element == "resultant" else ask.point(simulated.mechanism)
    rows = {"resultant": slice(3), "moment": slice(3, 6), "torsor": slice(6)}[ask.element]

    def reading(state: State) -> Array:
        solved = balance(state)
        torsor = np.sum([solved.action(entry.place, entry.source, entry.solid) for entry in entries], axis=0)
        value = _reduced(torsor, point, state)[..., rows]
        if ask.along:
            value = dot(value, state.axis(simulated.evaluator.axes[ask.along]))[..., None]
        return solved.rounded(value)

    return MeasuredQuantity(reading, point if ask.element == "torsor" else None)


@measures("action")
def action(ask: models.ActionTorsor, simulated: SimulatedQuestion) -> MeasuredQuantity | MeasuredTorsorForm:
    mechanism = simulated.mechanism
    entries, point = ask.entries(mechanism), ask.point(mechanism)
    case = ask.case(mechanism, simulated.assumed.held, set(simulated.evaluator.results))

    def given(state: State) -> Array:
        solved = solved_equilibrium(state, case, simulated.simulator)
        torsor = np.sum([solved.action(entry.place, entry.source, entry.solid) for entry in entries], axis=0)
        return _reduced(torsor, point, state)

    def transmitted(state: State) -> Array:
        joint = mechanism.joints[int(entries[0].place[1])]
        torsors = np.array([_reduced(torsor, point, state) for torsor in joint_torsors(joint, state)])
        if ask.plane:
            normal = state.axis(simulated.evaluator.axes[ask.plane])
            torsors[..., :3] -= dot(torsors[..., :3], normal)[..., None] * normal
            torsors[..., 3:] = dot(torsors[..., 3:], normal)[..., None] * normal
        return np.moveaxis(torsors, 0, -2)

    if entries[0].place[0] == "joints":
        return MeasuredTorsorForm(transmitted, point)
    return MeasuredQuantity(given, point)


def one_equation(
    effort: str, case: LoadCase, links: Sequence[str], simulated: SimulatedQuestion
) -> MeasuredStrategy:
    """An equation works if, with those of the links, it ties the effort alone: by ranks, on one state."""
    known = [
        other.name
        for other in case.efforts
        if other.name != effort and other.name in simulated.evaluator.results
    ]

    @cache
    def equations(solids: frozenset[str], state: State) -> tuple[Array, Array]:
        table, unknowns = solved_equilibrium(state, case, simulated.simulator).equations(solids, known)
        return table[0], 1.0 * np.array([unknown == effort for unknown in unknowns])

    def works(
        solids: frozenset[str], theorem: Theorem, point: str | None, direction: Array | None, state: State
    ) -> bool:
        if direction is None or solids & case.held:
            return False
        table, target = equations(solids, state)
        axis, place = (np.broadcast_to(v, (*state.shape, 3))[0] for v in (direction, located(point, state)))
        screw = (axis, np.zeros(3)) if theorem == "resultant" else (cross(place, axis), axis)
        given = [equations(frozenset([solid]), state)[0] for solid in links]
        rows = np.vstack([np.concatenate(screw) @ table, *given])
        return bool(
            np.linalg.matrix_rank(np.vstack([rows, target]), 1e-8) == np.linalg.matrix_rank(rows, 1e-8)
        )

    return MeasuredStrategy(works)


@measures("strategy")
def strategy(ask: choice.StaticStrategy, simulated: SimulatedQuestion) -> MeasuredStrategy:
    links = choice.unloaded_links(simulated.mechanism, simulated.assumed.held)
    return one_equation(ask.of, _at_rest(simulated), links, simulated)
