"""Requirements that are met as they are written, but not as a teacher may have meant them."""

from collections.abc import Iterator

import numpy as np

from generator.exercises.questions.sizing.values import Requirement
from generator.mechanics.simulation.state import Draws
from generator.verification.measures.sizing import excess_of, highest, worst_of
from generator.verification.report import Disagreement
from generator.verification.simulated import SimulatedQuestion


def overlooked_excesses(
    ask: Requirement, simulated: SimulatedQuestion, draws: Draws
) -> Iterator[Disagreement]:
    """The key is right for the question as it is put, so these are only remarks."""
    excess = excess_of(ask, simulated)
    met = worst_of(excess, ask, simulated, draws) < 0
    for position in [] if ask.over else _swept(ask, simulated):
        # Where `with` places the mechanism by another position, that one gives way.
        others = {
            name: text
            for name, text in ask.settings.items()
            if name not in _placed_by(position, ask, simulated)
        }
        if missed := np.count_nonzero(met & (highest(excess, position, others, simulated, draws) > 0)):
            yield Disagreement(
                f"the answer is yes at this instant, but no at another value of {position},"
                f" for {missed} of {draws.count} sets of data",
                f"if it must hold throughout, write `over: {position}` and set only rates under `with`",
            )
    left, right = simulated.evaluator.sides(ask.that)
    sense = -1 if set(ask.that) & set(">≥") else 1
    unsigned = worst_of(
        lambda at: sense * (np.abs(left(at)) - np.abs(right(at)))[..., 0], ask, simulated, draws
    )
    # A limit that is zero or negative is meant with its sign.
    rest = simulated.instant(ask.settings, draws)
    positive = any(np.all(side(rest) > 0) for side in (left, right)) and all(
        np.any(side(rest)) for side in (left, right)
    )
    if positive and np.any(np.isfinite(unsigned) & (met != (unsigned < 0))):
        yield Disagreement(
            "for some data one side is negative, and the answer would change with its magnitude",
            "if magnitudes are compared, write `abs(...)` round it",
        )


def _swept(ask: Requirement, simulated: SimulatedQuestion) -> list[str]:
    """The positions that have a range to cover: one under `motion`, or the full turn of a loop's crank."""
    mechanism = simulated.mechanism
    return [
        name
        for name in simulated.simulator.free(0)
        if (q := simulated.coordinate(name)).position in mechanism.motion
        or (
            q.angular
            and simulated.layout.vector_loops + simulated.layout.turn_loops
            and q in mechanism.inputs
        )
        if _placed_by(name, ask, simulated)
    ]


def _placed_by(position: str, ask: Requirement, simulated: SimulatedQuestion) -> list[str]:
    """The entries of `with` that set this position, or set another in its stead."""
    placed = [name for name in ask.settings if simulated.layout.columns[name][0] == 0]
    return [
        name
        for name in placed
        if name == position or name not in simulated.simulator.free(0, position, *placed)
    ]
