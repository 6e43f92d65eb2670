"""A mechanism under some assumptions: assembled from its pose, then moved wherever it is asked."""

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from generator.mechanics.errors import MechanismError
from generator.mechanics.simulation.arithmetic import Array, off_turn
from generator.mechanics.simulation.solving import Ties, applied, free_columns, pseudo_inverse
from generator.mechanics.simulation.state import Condition, Draws, State, gathered
from generator.mechanics.simulation.ties import all_ties

STARTS = 6
"""Guesses per draw, for the positions that the pose leaves out."""
PLAIN_ANGLE = 0.55
"""In radians, for an angle of which the file says nothing."""


class Simulator:
    """`supposed` holds conditions on positions, or linear ones on rates or accelerations.

    `balance` is the equation of motion, if it is to hold.
    """

    def __init__(
        self,
        samples: Draws,
        held: frozenset[str],
        supposed: Sequence[Condition] = (),
        balance: Condition | None = None,
    ) -> None:
        self.layout = samples.layout
        self.mechanism = mechanism = samples.layout.mechanism
        self._names = [[q.symbols[order].name for q in mechanism.coordinates] for order in range(3)]
        self._swept, self._posed, self._inputs = (
            [self.layout.columns[position.name][1] for position in positions]
            for positions in (mechanism.motion, mechanism.pose, (q.position for q in mechanism.inputs))
        )
        samples = samples.take(np.arange(min(samples.count, 4)))
        self.orders = orders = [self._order(condition, samples) for condition in supposed]
        """Whether each supposition is on positions (0), rates (1) or accelerations (2)."""
        self._supposed = [[c for c, own in zip(supposed, orders, strict=True) if own == k] for k in range(3)]
        self._supposed[2] += [balance] if balance else []
        self.ties = Ties([*all_ties(self.layout, held), *self._supposed[0]], samples)
        rough = State(samples, self._nearest(samples, []), samples.units, samples.units)
        if not rough.found.any():
            raise MechanismError("the simulation cannot assemble the mechanism", "check the `pose`")
        self._slopes = [matrix[0] for matrix in self._matrices(rough.take(np.flatnonzero(rough.found)[:1]))]
        self._free: dict[tuple[int, ...], list[int]] = {}

    def _order(self, condition: Condition, draws: Draws) -> int:
        """The highest time derivative that a condition depends on."""
        uneven = np.sqrt(np.arange(2, 2 + draws.units.shape[1])) * draws.units
        state = State(draws, self._guess(draws), uneven, uneven)
        for order in (2, 1):
            if not np.allclose(
                condition(state.with_level(order, uneven**2 + 1)), condition(state), 1e-6, 1e-12
            ):
                return order
        return 0

    # Assembling

    def _guess(self, draws: Draws) -> Array:
        guess = np.where([q.angular for q in self.mechanism.coordinates], PLAIN_ANGLE, draws.units)
        for index, (low, high) in zip(self._swept, self.mechanism.motion.values(), strict=True):
            guess[:, index] = (draws.value(low) + draws.value(high)) / 2
        for index, value in zip(self._posed, self.mechanism.pose.values(), strict=True):
            guess[:, index] = draws.value(value)
        return guess

    def _nearest(self, draws: Draws, fixed: list[int]) -> Array:
        """Of the assemblies that several starts lead to, the one most like the pose."""
        guess = self._guess(draws)
        if not self.ties.curved.any():
            return self.ties.close(draws, guess, fixed)
        columns = np.arange(guess.shape[1])
        told = np.isin(columns, [*self._posed, *self._swept])
        spread = np.where(told, 0.5, np.pi) * self.ties.curved * ~np.isin(columns, fixed)
        shifts = np.random.default_rng(0).uniform(-1, 1, (STARTS, *guess.shape)) * spread
        shifts[0] = 0
        many = draws.take(np.tile(np.arange(draws.count), STARTS))
        starts = (guess + shifts * draws.units).reshape(many.count, -1)
        # First fit the rest to the pose, lest a poor guess of it drag the pose to another branch.
        starts = self.ties.approach(many, starts, [*fixed, *self._posed, *self._swept])
        found = self.ties.close(many, starts, fixed).reshape(shifts.shape)
        angular = np.array([q.angular for q in self.mechanism.coordinates])
        named = np.array([q.named for q in self.mechanism.coordinates])
        gaps = (found - guess) / draws.units
        distances = np.where(angular, off_turn(gaps), gaps) ** 2 * np.where(told, 1, 1e-3 * named)
        # Where the pose is silent, a length is positive and an angle has made no whole turn.
        distances += 0.1 * (~angular & ~told & (found < 0)) + 1e-7 * gaps**2 * self.ties.curved
        best = np.nan_to_num(distances.sum(axis=-1), nan=np.inf).argmin(axis=0)
        return found[best, np.arange(draws.count)]

    def pose(self, draws: Draws) -> Array:
        if self not in draws.known:
            # A motor's shaft has no place of its own: unless the pose gives it one, it follows what is posed.
            placed = [*self._swept, *self._posed]
            drivers = [
                index for index in self._free_columns(0, []) if self.ties.curved[index] or index in placed
            ]
            draws.known[self] = self._nearest(draws, self._free_columns(0, [*drivers, *placed]))
        return draws.known[self]

    # What is free

    def _free_columns(self, order: int, wished: Sequence[int]) -> list[int]:
        usual = [*self._swept, *self._inputs] if order == 0 else [*self._inputs, *self._swept]
        if (key := (order, *wished)) not in self._free:
            self._free[key] = free_columns(self._slopes[order], [*wished, *usual])
        return self._free[key]

    def free(self, order: int, *wished: str) -> list[str]:
        """The positions, rates or accelerations that can be set at will: if possible these, or the inputs."""
        names = self._names[order]
        return [names[column] for column in self._free_columns(order, [*map(names.index, wished)])]

    def bounds(self, position: str, draws: Draws) -> tuple[Array, Array]:
        """The range that a free position sweeps."""
        index = self.layout.columns[position][1]
        coordinate = self.mechanism.coordinates[index]
        if coordinate.position in self.mechanism.motion:
            low, high = self.mechanism.motion[coordinate.position]
            return draws.value(low), draws.value(high)
        if coordinate.angular:
            return np.full(draws.count, -np.pi), np.full(draws.count, np.pi)
        middle = self.pose(draws)[:, index]
        return middle - 0.05 * np.abs(middle), middle + 0.05 * np.abs(middle)

    # Moving

    def _columns_set(self, order: int, settings: Mapping[str, Array]) -> tuple[list[int], dict[int, Array]]:
        names = self._names[order]
        given = {names.index(name): value for name, value in settings.items() if name in names}
        free = self._free_columns(order, list(given))
        if tied := [names[column] for column in given if column not in free]:
            raise MechanismError(f"in the simulation, {tied[0]} is not free: it cannot be set")
        return free, given

    def place(self, draws: Draws, settings: Mapping[str, Array], start: Array | None = None) -> State:
        """At rest, with the positions that are set, the other free ones staying as in `start` or the pose."""
        start = self.pose(draws) if start is None else start
        free, given = self._columns_set(0, settings)
        goal = start.copy()
        for column, value in given.items():
            goal[:, column] = value
        return State(draws, self.ties.follow(draws, start, goal, free) if given else start)

    def _matrices(self, state: State, highest: int = 2) -> list[Array]:
        """The slopes of all conditions on the positions, on the rates, and on the accelerations."""
        matrices = [self.ties.linearised(state.draws, state.levels[0])[1]]
        units = state.draws.units
        trials = np.eye(units.shape[1] + 1, units.shape[1], -1)[:, None, :] * units
        for order in range(1, highest + 1):
            values = gathered(self._supposed[order], state.with_level(order, trials))
            matrices.append(
                np.concatenate([matrices[-1], (values[1:] - values[0]).transpose(1, 2, 0)], axis=1)
            )
        return matrices

    def gaps(self, order: int, state: State) -> Array:
        """What is zero when the positions, the rates or the accelerations are possible ones."""
        if order == 0:
            return gathered(self.ties.conditions, state)
        below = partial(self.gaps, order - 1)
        if order == 1:
            lower = state.speed(below)
        else:
            # Linear in the accelerations: their share needs no small step, which a fast shaft would drown.
            coasting = State(state.draws, *state.levels[:2])
            resting = State(state.draws, state.levels[0])
            pushed = below(resting.with_level(1, state.levels[2])) - below(resting)
            lower = coasting.rate(below) + pushed
        return np.concatenate([lower, gathered(self._supposed[order], state)], axis=-1)

    def launch(
        self, state: State, settings: Mapping[str, Array], seed: int | None = None, order: int = 2
    ) -> State:
        """The same positions, with rates (order 1) and accelerations too (2).

        Free ones that are not set are drawn, or zero without a seed.
        """
        state = State(state.draws, state.levels[0])
        units, matrices = state.draws.units, self._matrices(state, order)
        random = np.random.default_rng(seed or 0)
        for level in range(1, order + 1):
            free, given = self._columns_set(level, settings)
            loose = ~np.isin(np.arange(units.shape[1]), free)
            values = random.choice([-1, 1], units.shape) * random.uniform(0.5, 2, units.shape) * units
            values *= ~loose & (seed is not None)
            for column, value in given.items():
                values[:, column] = value
            inverse = pseudo_inverse(matrices[level] * loose)
            # A second pass removes the first one's rounding, which a slow shaft would feel.
            for _ in range(2 if loose.any() else 0):
                gaps = self.gaps(level, state.with_level(level, values))
                values = values - applied(inverse, gaps) * units * loose
            state = state.with_level(level, values)
        return state

    def state(self, draws: Draws, settings: Mapping[str, Array], seed: int = 0) -> State:
        return self.launch(self.place(draws, settings), settings, seed)

    def roam(self, draws: Draws, seed: int = 0) -> State:
        """Each draw somewhere in its motion."""
        random = np.random.default_rng(seed)
        settings = {}
        for position in self.free(0):
            low, high = self.bounds(position, draws)
            settings[position] = low + (high - low) * random.random(draws.count)
        return self.state(draws, settings, seed)

    def tour(self, draws: Draws, places: int) -> State:
        """Each draw at several places of its motion, one draw after the other."""
        rows = np.repeat(np.arange(draws.count), places)
        repeated = draws.take(rows)
        repeated.known[self] = self.pose(draws)[rows]
        return self.roam(repeated)
