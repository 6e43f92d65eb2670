"""Limits of friction, as the edge of the data for which some equilibrium stays within the cones."""

from collections.abc import Callable

import numpy as np

from generator.exercises.questions.contact.forces import ContactForce
from generator.exercises.questions.contact.limit_state import AtLimit, contact_at
from generator.exercises.questions.contact.limits import Limit, LimitCondition
from generator.mechanics.mechanism import ContactState, LoadCase
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.cones import StickingContacts
from generator.mechanics.simulation.solving import secant_root
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredCondition, MeasuredQuantity, SimulatedQuestion, scalar

Margin = Callable[[State], Array]
OTHER_STARTS = tuple(0.9 ** (way * step) for step in range(1, 30) for way in (1, -1))
"""Factors of the drawn value, the nearest first, from 1/20 to 20."""


def _named(ask: AtLimit, simulated: SimulatedQuestion) -> dict[ContactState, int]:
    return {contact_at(at, simulated.mechanism): -1 if "-" in way else 1 for at, way in ask.slides.items()}


def _with(name: str, values: Array, state: State, simulated: SimulatedQuestion) -> State:
    return State(simulated.simulations.rebuilt(state.draws, name, values))


def _root(margin: Margin, name: str, state: State, simulated: SimulatedQuestion) -> Array:
    """A solid that is wedged has an infinite margin, with no slope: the search starts where it is not."""
    positive = any(s.name == name and s.is_positive for s in simulated.mechanism.constants)
    start = drawn = state[name]

    def gap(values: Array) -> Array:
        found = margin(_with(name, np.where(np.isfinite(values), values, drawn), state, simulated))
        return np.where(np.isfinite(values) & np.isfinite(found), found, np.nan)

    for factor in OTHER_STARTS:
        if not (wedged := np.isnan(gap(start))).any():
            break
        start = np.where(wedged, drawn * factor, start)
    return secant_root(gap, start, positive)


def _margin(ask: Limit | LimitCondition, simulated: SimulatedQuestion) -> Margin:
    """With both limits, that against sliding under the load that opens the contact."""
    mechanism, named = simulated.mechanism, _named(ask, simulated)
    efforts = ask.efforts(mechanism, ask.of)
    both = bool(ask.slides and ask.lifts)
    case = LoadCase(efforts[both:], mechanism.held, mechanism.contacts)

    def against_sliding(state: State) -> Array:
        return StickingContacts(state, case, simulated.simulator).against_sliding(named)

    def against_lifting(state: State) -> Array:
        contact = contact_at(str(ask.lifts), mechanism)
        return StickingContacts(state, case, simulated.simulator).against_lifting(contact)

    def lifts_first(state: State) -> Array:
        load = efforts[0].name
        idle, pushed = (against_lifting(_with(load, n * state[load], state, simulated)) for n in (0, 1))
        return against_sliding(_with(load, state[load] * idle / (idle - pushed), state, simulated))

    return lifts_first if both else against_sliding if ask.slides else against_lifting


@measures("limit")
def limit(ask: Limit, simulated: SimulatedQuestion) -> MeasuredQuantity:
    margin = _margin(ask, simulated)
    return scalar(lambda state: _root(margin, ask.of, state, simulated), simulated.symbol(ask.of).dimension)


@measures("condition")
def condition(ask: LimitCondition, simulated: SimulatedQuestion) -> MeasuredCondition:
    margin = _margin(ask, simulated)
    within = ask.so_that in (("lifts",) if ask.slides and ask.lifts else ("holds", "jams"))
    return MeasuredCondition(lambda state: np.sign(margin(state)) * (1 if within else -1))


@measures("contact")
def contact_force(ask: ContactForce, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mechanism, named = simulated.mechanism, _named(ask, simulated)
    reached = ask.limit(mechanism)
    at_rest = LoadCase((reached or ask).efforts(mechanism), mechanism.held, mechanism.contacts)
    contacts = [contact_at(point, mechanism) for point in ask.at]

    def reading(state: State) -> Array:
        if reached:
            root = _root(_margin(reached, simulated), reached.of, state, simulated)
            state = _with(reached.of, root, state, simulated)
        sticking = StickingContacts(state, at_rest, simulated.simulator)
        bounds = sticking.sliding_bounds(named) if named else []
        if ask.lifts:
            lifted = contact_at(ask.lifts, mechanism)
            bounds += [(lifted, 1, 0), (lifted, 0, 1)]
        wanted = [(contact, 1, 0) if ask.part == "normal" else (contact, 0, 1) for contact in contacts]
        return np.sum([sticking.value_where_zero(one, bounds) for one in wanted], axis=0)

    return scalar(reading)
