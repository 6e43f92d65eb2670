"""The accelerations that the loads give to the freedoms that no unknown effort drives."""

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from generator.mechanics.mechanism import LoadCase
from generator.mechanics.simulation.energies import virtual_motion, work_of_loads
from generator.mechanics.simulation.equilibrium import solved_equilibrium
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State

_MOVED: WeakKeyDictionary[State, dict[LoadCase, State]] = WeakKeyDictionary()


def _is_driven(rate: str, state: State, case: LoadCase, simulator: Simulator) -> bool:
    """Whether some unknown effort works when this freedom alone moves."""
    virtual, forward = virtual_motion(simulator, state, rate), virtual_motion(simulator, state)
    draws, usual = state.draws, work_of_loads(state, virtual, forward)
    for effort in case.efforts:
        more = Draws(draws.layout, draws.constants | {effort.name: state[effort.name] + 1}, draws.count)
        work = work_of_loads(*(State(more, *one.levels) for one in (state, virtual, forward)))
        if np.nanmax(np.abs(work - usual)) > 1e-9:
            return True
    return False


def in_free_motion(state: State, case: LoadCase, simulator: Simulator) -> State:
    """The same positions and rates, with accelerations for which the loads are balanced.

    As few accelerations change as can be: first those that no unknown effort drives, from the last input.
    """
    case = replace(case, efforts=tuple(e for e in case.efforts if e in state.mechanism.constants))
    known = _MOVED.setdefault(state, {})
    if case not in known:
        known[case] = _balanced(State(state.draws, *state.levels), case, simulator)
    return known[case]


def _balanced(state: State, case: LoadCase, simulator: Simulator) -> State:
    coordinates = {q.acceleration.name: q for q in state.mechanism.coordinates}
    rates = simulator.free(1)
    given = {name: state[name] for name in (*rates, *simulator.free(2))}

    def is_driven(name: str) -> bool:
        rate = coordinates[name].rate.name
        return rate in rates and _is_driven(rate, state, case, simulator)

    start, moved, pushes = solved_equilibrium(state, case, simulator), state, []
    last_first = simulator.free(2)[::-1]
    for name in sorted(last_first, key=is_driven):
        if solved_equilibrium(moved, case, simulator).balanced[state.found].all():
            break
        step = state.pace**2 * state.draws.units[:, state.layout.columns[name][1]]
        pushes.append(simulator.launch(state, given | {name: given[name] + step}))
        # What is left over is linear in the accelerations.
        slopes = [solved_equilibrium(push, case, simulator).left_over - start.left_over for push in pushes]
        shares = -np.linalg.pinv(np.concatenate(slopes, axis=-1), rcond=1e-9) @ start.left_over
        changes = (shares[:, n] * (push.levels[2] - state.levels[2]) for n, push in enumerate(pushes))
        moved = state.with_level(2, state.levels[2] + sum(changes))
    return moved
