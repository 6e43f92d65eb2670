"""When the key and the simulation give the same numbers, and how to say that they do not."""

from collections.abc import Callable

import numpy as np

from generator.mechanics.simulation.arithmetic import Array, norm, off_turn
from generator.mechanics.simulation.state import State
from generator.verification.report import Disagreement
from grader.key import Dimension

TOLERANCE = 1e-6
"""Relative. The two routes usually agree to 1e-10, and a number is marked to 1e-2."""
ZERO = 1e-8
"""The share of a quantity's natural size below which the simulation has found nothing."""
REACHED = 0.5
"""The share of the draws on which the simulation must give a value for the check to count."""


def natural_size(dimension: Dimension | None, state: State) -> Array:
    """What a quantity of this dimension would be, from the mechanism's size and pace."""
    length, _, time = dimension or (0, 0, 0)
    return state.draws.size**length * state.pace ** (-time)


def spread(values: Array, state: State, width: int | None = None) -> Array:
    return np.broadcast_to(values, (*state.shape, width or values.shape[-1]))


def shown(values: Array) -> str:
    texts = [f"{value + 0.0:.8g}" for value in np.ravel(values)]
    return texts[0] if len(texts) == 1 else f"({', '.join(texts)})"


def whereabouts(state: State, row: int, moving: bool = True) -> str:
    names = [*state.draws.constants]
    if moving:
        names += [symbol.name for q in state.mechanism.coordinates for symbol in q.symbols[:2]]
    return "\n  for " + ", ".join(f"{name} = {state[name][row]:.5g}" for name in names) + " (SI units)"


def require_reached(reached: Array, what: str, share: float = REACHED) -> None:
    if reached.sum() < max(1, share * len(reached)):
        raise Disagreement(
            f"the simulation finds {what} for only {reached.sum()} of {len(reached)} draws",
            "give a `pose` that every drawn mechanism can take, and keep `motion` clear of dead points",
        )


def require_same(
    what: str,
    claimed: Array,
    measured: Array,
    state: State,
    noise: Array | float,
    *,
    periodic: bool = False,
    where: Callable[[State, int], str] = whereabouts,
) -> None:
    """`noise` is what the simulation may give where the key claims zero throughout."""
    width = max(claimed.shape[-1], measured.shape[-1])
    if claimed.shape[-1] != measured.shape[-1] and claimed.any():
        raise Disagreement(f"{what} is a scalar on one route and a vector on the other")
    claimed, measured = spread(claimed, state, width), spread(measured, state, width)
    reached = np.isfinite(norm(measured))
    require_reached(reached, what)
    sizes = np.nan_to_num(norm(claimed), posinf=0)
    usual = np.median(sizes[reached])
    allowed = TOLERANCE * (sizes + (1 if periodic else usual)) + noise * (usual <= 1e-4 * np.max(noise))
    gaps = norm(off_turn(claimed - measured) if periodic else claimed - measured)
    if (wrong := np.flatnonzero(reached & ~(gaps <= allowed))).size:
        row = int(wrong[0])
        raise Disagreement(
            f"{what} is {shown(claimed[row])} in the key, but {shown(measured[row])} in the simulation"
            f" ({wrong.size} of {reached.sum()} draws differ){where(state, row)}"
        )
