"""Newton's method on the ties between positions, for all draws at once."""

from collections.abc import Callable, Sequence

import numpy as np

from generator.mechanics.simulation.arithmetic import Array, rank
from generator.mechanics.simulation.state import COMPLEX_STEP, Condition, Draws, State, gathered

LONGEST_STEP = 0.6
"""In radians: a longer step of Newton's method lands on any branch."""
STRIDE = 0.25
"""In radians, along a motion."""
OFF_TRACK = 0.08
"""A stride that needs a larger correction is taken again, shorter."""
MOST_ITERATIONS = 30
MOST_STRIDES = 200
CLOSED = 1e-10
SHAFT_EASE = 1e5
"""Where either would do, a screw makes a hundred turns rather than the linkage leave its pose."""
MOST_SECANTS = 30
WIDEST_LEAP = 3
"""The factor by which one secant may change a positive unknown."""


def pseudo_inverse(matrices: Array) -> Array:
    return np.linalg.pinv(np.nan_to_num(matrices, posinf=0, neginf=0), rcond=1e-11)


def applied(matrices: Array, vectors: Array) -> Array:
    return (matrices @ vectors[..., None])[..., 0]


def free_columns(matrix: Array, wished: Sequence[int]) -> list[int]:
    """The unknowns of a linear system that may be chosen at will, as early in `wished` as can be."""
    count = matrix.shape[1]
    free: list[int] = []
    reached = rank(matrix)
    for column in dict.fromkeys([*wished, *range(count)]):
        if rank(np.vstack([matrix, np.eye(count)[[*free, column]]]), 1e-9) > reached + len(free):
            free.append(column)
    return free


def secant_root(gap: Callable[[Array], Array], start: Array, positive: bool) -> Array:
    """NaN where none is found."""
    before, gap_before = start, gap(start)
    now = 1.01 * start + 0.01 * (start == 0)
    for _ in range(MOST_SECANTS):
        gap_now = gap(now)
        step = np.where(
            (gap_now == gap_before) & (now == before), 0, gap_now * (now - before) / (gap_before - gap_now)
        )
        following = np.clip(now + step, now / WIDEST_LEAP, now * WIDEST_LEAP) if positive else now + step
        settled = np.abs(step) <= 1e-9 * np.abs(now)
        if (settled | np.isnan(gap_before)).all():
            break
        # Where the mechanism cannot be built, go half the way back.
        lost = np.isnan(gap_now)
        following = np.where(lost, (now + before) / 2, np.where(settled, now, following))
        before, gap_before = (
            np.where(lost | settled, before, now),
            np.where(lost | settled, gap_before, gap_now),
        )
        now = following
    return np.where(settled, now + step, np.nan)


class Ties:
    """Conditions on the positions. All slopes and steps are counted in each coordinate's unit."""

    def __init__(self, conditions: list[Condition], draws: Draws) -> None:
        self.conditions = conditions
        self._count = draws.units.shape[1]
        probes = draws.take(np.zeros(self._count + 1, dtype=int))
        places = np.linspace(0.5, 0.9, self._count) + 0.3 * np.eye(self._count + 1, self._count, -1)
        slopes = self.linearised(probes, places * probes.units)[1]
        self.curved = ~(np.abs(slopes[1:] - slopes[0]) <= 1e-12).all(axis=(1, 2))
        """The coordinates that bend the ties. A shaft that only meshes may take steps of any length."""

    def linearised(self, draws: Draws, positions: Array) -> tuple[Array, Array]:
        if not self._count:
            gaps = gathered(self.conditions, State(draws, positions))
            return gaps, np.zeros((*gaps.shape, 0))
        steps = np.eye(self._count)[:, None, :] * draws.units
        values = gathered(self.conditions, State(draws, positions + 1j * COMPLEX_STEP * steps))
        return values[0].real, values.imag.transpose(1, 2, 0) / COMPLEX_STEP

    def _length(self, steps: Array) -> Array:
        return np.abs(steps * self.curved).max(axis=-1, initial=0)

    def _loose(self, fixed: Sequence[int]) -> Array:
        return ~np.isin(np.arange(self._count), fixed)

    def _step(self, draws: Draws, positions: Array, fixed: Sequence[int]) -> tuple[Array, Array]:
        """The gaps at these positions, and better positions."""
        ease = self._loose(fixed) * np.where(self.curved | bool(fixed), 1, SHAFT_EASE)
        gaps, slopes = self.linearised(draws, positions)
        steps = -applied(pseudo_inverse(slopes * ease), gaps) * ease
        excess = np.maximum(1, self._length(steps) / LONGEST_STEP)
        return gaps, positions + steps * draws.units / excess[:, None]

    def approach(self, draws: Draws, guess: Array, fixed: Sequence[int]) -> Array:
        """Nearly as closed as can be, when too many coordinates are fixed for the loops to close."""
        for _ in range(round(1.5 * np.pi / LONGEST_STEP)):
            before, guess = guess, self._step(draws, guess, fixed)[1]
            if not (np.abs(guess - before) > 0.1 * draws.units).any():
                break
        return guess

    def close(self, draws: Draws, guess: Array, fixed: Sequence[int] = ()) -> Array:
        """A solution near the guess, which keeps the fixed coordinates; NaN where none is found."""
        positions = np.array(guess, dtype=float)
        waiting, some = np.arange(draws.count), draws
        for _ in range(MOST_ITERATIONS):
            gaps, positions[waiting] = self._step(some, positions[waiting], fixed)
            size = 1 + np.abs(positions[waiting] / some.units).max(axis=1, initial=0)
            unsolved = np.abs(gaps).max(axis=1, initial=0) > CLOSED * size
            if not unsolved.any():
                return positions
            if not unsolved.all():
                waiting = waiting[unsolved]
                some = draws.take(waiting)
        positions[waiting] = np.nan
        return positions

    def follow(self, draws: Draws, start: Array, goal: Array, drivers: Sequence[int]) -> Array:
        """Moves the drivers to the goal, the rest staying on its branch; NaN past a dead point."""
        loose = self._loose(drivers)
        here = safe = start
        stride = np.full(draws.count, STRIDE)
        arrived = np.full(draws.count, not self.curved.any())
        safe_inverse = heading = None
        for _ in range(MOST_STRIDES):
            if (arrived | ~(stride > 1e-4)).all():
                break
            gaps, slopes = self.linearised(draws, here)
            inverse = pseudo_inverse(slopes[..., loose])
            left = np.where(loose, 0, (goal - here) / draws.units)
            correction = np.zeros_like(left)
            correction[:, loose] = -applied(inverse, gaps)
            left[:, loose] = -applied(inverse, applied(slopes, left))
            if safe_inverse is None or heading is None:
                safe_inverse, heading = inverse, left
            # Across a dead point, the Jacobian turns over.
            turned_over = np.linalg.det(np.nan_to_num(safe_inverse @ slopes[..., loose])) <= 0
            good = ~turned_over & (self._length(correction) < OFF_TRACK)
            arrived |= good & (np.abs(left) < 1e-9).all(axis=1)
            safe = np.where(good[:, None], here + correction * draws.units, safe)
            heading = np.where(good[:, None], left, heading)
            safe_inverse = np.where(good[:, None, None], inverse, safe_inverse)
            stride = np.where(good, np.minimum(1.3 * stride, STRIDE), stride / 8)
            here = safe + heading * draws.units / np.maximum(1, self._length(heading) / stride)[:, None]
        return self.close(draws, np.where(arrived[:, None], np.where(loose, safe, goal), np.nan), drivers)
