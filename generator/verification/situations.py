"""The key's states, relations and vectors decide the marks: they must be the simulation's too."""

import numpy as np

from generator.mechanics.simulation.arithmetic import Array, rank
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.vectors import Axis
from generator.verification.agreement import ZERO, natural_size, require_reached, require_same
from generator.verification.equations import INDEPENDENT, cleaned, condition_of, require_true, slopes
from generator.verification.evaluator import Evaluator
from generator.verification.report import Disagreement
from grader.judging.sampling.mechanism_states import MechanismStates as Table
from manivelle_base.notation import tree


def replay(table: Table, simulator: Simulator) -> State:
    """The key's states, made again from their data and their free parameters alone, and compared."""
    mechanism, columns = simulator.mechanism, table.columns
    draws = Draws(simulator.layout, {s.name: columns[s.name] for s in mechanism.constants}, table.count)
    free = [name for order in range(3) for name in simulator.free(order)]
    state = simulator.state(draws, {name: columns[name] for name in free})
    require_reached(state.found, "the key's states")
    rows = np.flatnonzero(state.found)
    state = state.take(rows)
    for name, (order, _) in simulator.layout.columns.items():
        symbol = table.symbols[name]
        noise = ZERO * natural_size(symbol.dimension, state)
        try:
            require_same(
                name, columns[name][rows, None], state[name][:, None], state, noise, periodic=symbol.angle
            )
        except Disagreement as error:
            branch = f"if the mechanism can be assembled in several ways, give {name} under `pose`"
            raise Disagreement(
                f"in the states that answers are judged on, {error.problem}", None if order else branch
            ) from None
    _check_freedom(table, free)
    return state


def _check_freedom(table: Table, free: list[str]) -> None:
    """States that all shared some accident would let a wrong answer through."""
    situation = table.situation
    variables = [name for name, symbol in situation.symbols.items() if symbol.nature == "variable"]
    told = [name for name in variables if name not in (*situation.dependent, *situation.definitions)]
    if len(told) != len(free):
        raise Disagreement(f"the key leaves {', '.join(told)} free, but the simulation {', '.join(free)}")
    values = np.array([table.columns[name] for name in free]).reshape(len(free), table.count)
    if rank(values - values.mean(axis=1, keepdims=True)) < len(free):
        raise Disagreement(f"in the key's states, {', '.join(free)} do not vary independently")


def check_laws(table: Table, evaluator: Evaluator, state: State) -> None:
    situation = table.situation
    laws = [tree.Equation(relation, tree.ZERO) for relation in table.relations]
    laws += [
        tree.Equation(tree.Scalar(name), table.formula(text)) for name, text in situation.definitions.items()
    ]
    for law in laws:
        require_true("the key's relation", law, evaluator, state)
    tied = [name for name in (*situation.dependent, *situation.definitions) if name in state.layout.columns]
    if tied:
        few = state.take(np.arange(min(3, state.draws.count)))
        matrices = slopes([condition_of(law, evaluator) for law in laws], few)
        orders, indices = zip(*(state.layout.columns[name] for name in tied), strict=True)
        blocks = cleaned(matrices[:, :, orders, indices][:, :, None])
        if max(rank(block, 1e-3 * INDEPENDENT) for block in blocks) < len(tied):
            raise Disagreement(f"the key's relations are too few to give {', '.join(tied)}")
    for name, vector in situation.vectors.items():
        claimed = _stacked([evaluator.value(table.formula(text), state) for text in vector.components])
        for spelling in (name, *vector.aliases):
            require_same(f"vector {spelling}", claimed, state.axis(evaluator.axes[spelling]), state, ZERO)
        require_same(f"vector {name}", claimed, state.axis(Axis(vector.base, vector.axis)), state, ZERO)
    for name, place in table.points.items():
        noise = ZERO * state.draws.size
        require_same(f"point {name}", evaluator.value(place, state), state.point(name), state, noise)


def _stacked(scalars: list[Array]) -> Array:
    return np.concatenate(np.broadcast_arrays(*scalars), axis=-1)
