"""A trapezoidal speed law, found by trial: its shape by bisection, its area by summing its pieces."""

import numpy as np

from generator.mechanics.mechanism import SpeedLaw, SpeedLawPart
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import Draws

HALVINGS = 60
_POWERS: dict[SpeedLawPart, tuple[int, int]] = {
    "distance": (1, 1),
    "duration": (0, 1),
    "speed": (1, 0),
    "acceleration": (1, -1),
    "ramp": (0, 1),
    "cruise": (0, 1),
}
"""How each quantity scales with the speeds, and with the times."""


def _unit_law(share: Array) -> dict[SpeedLawPart, Array]:
    """That of speed 1 and duration 1, whose ramps each take this share of the time."""
    ones = np.ones_like(share)
    spans = np.diff([0 * ones, share, 1 - share, ones], axis=0)
    mean_speeds = np.array([[0.5], [1], [0.5]])
    return {
        "distance": (spans * mean_speeds).sum(axis=0),
        "duration": ones,
        "speed": ones,
        "acceleration": 1 / spans[0],
        "ramp": spans[0],
        "cruise": spans[1],
    }


def fitted_law(law: SpeedLaw, draws: Draws) -> dict[SpeedLawPart, Array]:
    """Every quantity of the law that has the given ones."""
    ones = np.ones(draws.count)
    given = np.array([draws.value(value) * ones for value in law.given.values()])
    powers = np.array([_POWERS[part] for part in law.given])
    unscaled = np.cross(*powers.T)

    def ratios(share: Array) -> Array:
        unit = _unit_law(share)
        return np.log(given / np.array([unit[part] for part in law.given]))

    # With these three, a ramp of more than half the time would fit too.
    twofold = law.given.keys() == {"distance", "duration", "acceleration"}
    low, high = 1e-12 * ones, (0.5 if twofold else 1 - 1e-12) * ones
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        beyond = np.sign(unscaled @ ratios(middle)) == np.sign(unscaled @ ratios(low))
        low, high = np.where(beyond, middle, low), np.where(beyond, high, middle)
    scales = np.linalg.pinv(powers) @ ratios(low)
    return {part: value * np.exp(np.array(_POWERS[part]) @ scales) for part, value in _unit_law(low).items()}
