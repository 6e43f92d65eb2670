"""Real states of a mechanism: assembled on the branch of its pose, and moving consistently."""

from collections.abc import Mapping, Sequence

import numpy as np
from sympy import Symbol

from generator.mechanics.constraints import Constraints
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import (
    Array,
    Formulas,
    Values,
    evaluate,
    remembered,
    rows,
    size_of,
    stacked,
    wrapped,
)
from generator.mechanics.newton import CONVERGED, NewtonSystem

STEP = np.radians(10)
"""Small enough for Newton's method to stay on its branch."""
FEWEST_STEPS, MOST_STEPS = 3, 48
RESIZING_STEPS = 4
"""From one set of dimensions to another."""
ON_THE_WAY = 1e-4
"""The precision of a state that only leads to the next."""
DEAD_POINT = 0.04
"""A Jacobian that falls to this share of its largest value is too near a dead point for an exercise."""
GUESSES = 8
"""Per sample, for the positions that the pose leaves out."""
USUAL_ANGLES = np.radians([35, 25, 40, 30])
"""Where the pose says nothing: easy to read on a diagram, and hiding no sine or cosine."""


class Assembly:
    """`samples` holds plausible constants, and `lengths` names those that give the mechanism's size."""

    def __init__(self, constraints: Constraints, samples: Values, lengths: Sequence[Symbol]) -> None:
        self.constraints = constraints
        self.mechanism = constraints.kinematics.mechanism
        self._lengths = list(lengths)
        self._levels = [
            NewtonSystem(constraints.residuals[order], constraints.symbols(order)) for order in range(3)
        ]
        self._defined = Formulas(constraints.definitions.values())
        if not all(level.linear for level in self._levels[1:]):
            raise MechanismError(
                "an assumption is not linear in the rates", "give a velocity's components, not its norm"
            )
        self.pose = remembered(self._pose)
        self._splits: dict[tuple[int, tuple[Symbol, ...]], tuple[list[Symbol], list[Symbol]]] = {}
        self._nominal = self._assemble(samples)
        self._generic = {**self._nominal, **self._any_rates(1, np.random.default_rng(0), self._nominal)}
        self.drivers, self.followers = self.split(0)
        self._nominal_sign = np.sign(self._levels[0].correct(self._nominal, self.followers)[1])

    @property
    def linear(self) -> bool:
        """Whether the equations between positions are linear, so that there is no branch to follow."""
        return self._levels[0].linear

    def split(self, order: int, wished_free: Sequence[Symbol] = ()) -> tuple[list[Symbol], list[Symbol]]:
        """The free positions, rates or accelerations, and the ones that follow from them."""
        swept = [self.mechanism.coordinate(position) for position in self.mechanism.motion]
        usual = [*swept, *self.mechanism.inputs] if order == 0 else [*self.mechanism.inputs, *swept]
        wish = (*wished_free, *(q.symbols[order] for q in usual))
        if (order, wish) not in self._splits:
            self._splits[order, wish] = self._levels[order].split(self._generic, wish)
        return self._splits[order, wish]

    def _size(self, constants: Values) -> Array:
        if not self._lengths:
            return np.full(size_of(constants), 0.1)
        return np.max([np.abs(constants[symbol]) for symbol in self._lengths], axis=0)

    def _unit(self, symbol: Symbol, constants: Values) -> Array:
        """A change of this coordinate that is as large as one radian."""
        return (
            np.ones(size_of(constants))
            if self.mechanism.coordinate(symbol).angular
            else self._size(constants)
        )

    def _posed(self, position: Symbol, constants: Values) -> Array:
        if position in self.mechanism.pose:
            return evaluate(self.mechanism.pose[position], constants)
        if position in self.mechanism.motion:
            low, high = (evaluate(bound, constants) for bound in self.mechanism.motion[position])
            return low + 0.6 * (high - low)
        coordinate = self.mechanism.coordinate(position)
        if not coordinate.angular:
            return self._size(constants)
        usual = USUAL_ANGLES[self.mechanism.coordinates.index(coordinate) % len(USUAL_ANGLES)]
        return np.full(size_of(constants), usual)

    def bounds(self, position: Symbol, constants: Values) -> tuple[Array, Array]:
        """The range that a driver sweeps."""
        if position in self.mechanism.motion:
            low, high = self.mechanism.motion[position]
            return evaluate(low, constants), evaluate(high, constants)
        if self.mechanism.coordinate(position).angular:
            return np.full(size_of(constants), -np.pi), np.full(size_of(constants), np.pi)
        middle = self._posed(position, constants)
        spread = 0.6 if self.linear else 0.1  # A loop may not close far from its pose.
        return middle - spread * np.abs(middle), middle + spread * np.abs(middle)

    def _assemble(self, samples: Values) -> Values:
        """One assembled state, as near the pose as any of the samples allows."""
        positions = self._levels[0].symbols
        constants = rows(samples, np.repeat(np.arange(size_of(samples)), GUESSES))
        posed = {position: self._posed(position, constants) for position in positions}
        if not self.constraints.residuals[0]:
            return rows({**constants, **posed}, slice(1))
        stiff = {*self.mechanism.motion} or {q.position for q in self.mechanism.inputs}
        scatter = np.random.default_rng(0).uniform(-np.pi, np.pi, (len(positions), size_of(constants)))
        scatter[:, ::GUESSES] = 0
        guess = {
            position: value
            + (0 if position in stiff | set(self.mechanism.pose) else spread)
            * self._unit(position, constants)
            for (position, value), spread in zip(posed.items(), scatter, strict=True)
        }
        ease = np.stack([self._unit(q, constants) * (1e-3 if q in stiff else 1) for q in positions], axis=1)
        states, closed = self._levels[0].descend({**constants, **guess}, ease)
        if not closed.any():
            raise MechanismError(
                "the mechanism cannot be assembled: its loops do not close with any of the drawn dimensions",
                "check the vectors of the geometry and the ranges of the data",
                ("geometry",),
            )
        best = np.argmin(np.where(closed, self._distance_to_pose(states, posed, stiff), np.inf))
        return self._unwound(rows(states, slice(best, best + 1)), posed, int(best))

    def _distance_to_pose(self, states: Values, posed: Values, stiff: set[Symbol]) -> Array:
        """Where the pose is silent, a length is positive, and a usual angle only breaks ties."""
        states = self.with_definitions(states, 0)
        distance = np.zeros(size_of(states))
        for q in self.mechanism.coordinates:
            told = q.position in self.mechanism.pose or q.position in stiff
            gap = states[q.position] - (
                posed[q.position] if q.position in posed else self._posed(q.position, states)
            )
            gap = wrapped(gap) if q.angular else gap / self._size(states)
            distance += gap**2 * (1 if told else 1e-3 * q.named)
            if not q.angular and not told:
                distance += 0.1 * (states[q.position] < 0)
        return distance

    def _unwound(self, state: Values, posed: Values, row: int) -> Values:
        """The same assembly without the whole turns that the search may have added."""
        for position in self._levels[0].symbols:
            if self.mechanism.coordinate(position).angular:
                near = posed[position][row] if position in self.mechanism.pose else 0
                trial = {**state, position: near + wrapped(state[position] - near)}
                if np.allclose(self._levels[0](trial)[0], self._levels[0](state)[0], atol=1e-9):
                    state = trial
        return state

    def _walk(
        self, start: Values, target: Values, followers: Sequence[Symbol], steps: Array
    ) -> list[tuple[Values, Array]]:
        """Each state on a straight way to `target`, with its distance from a dead point.

        Each row takes its own number of steps, then waits: its way owes nothing to the other rows.
        """
        way: list[tuple[Values, Array]] = []
        previous = current = start
        gaps = {symbol: end - start[symbol] for symbol, end in target.items()}
        for step in range(1, steps.max() + 1):
            share = np.minimum(step / steps, 1)
            guess = {**current, **{symbol: start[symbol] + share * gap for symbol, gap in gaps.items()}}
            guess.update({symbol: 2 * current[symbol] - previous[symbol] for symbol in followers})
            precision = np.where(step == steps, CONVERGED, ON_THE_WAY)
            previous, (current, determinant) = current, self._levels[0].correct(guess, followers, precision)
            if (arrived := step > steps).any():
                current.update({s: np.where(arrived, previous[s], current[s]) for s in followers})
                determinant = np.where(arrived, way[-1][1], determinant)
            way.append((current, determinant))
        return way

    def _move(self, start: Values, target: Values, followers: Sequence[Symbol]) -> list[tuple[Values, Array]]:
        if self.linear or not target:
            return self._walk(start, target, followers, np.array([1]))
        gaps = [np.abs(end - start[symbol]) / self._unit(symbol, start) for symbol, end in target.items()]
        steps = np.clip(np.ceil(np.nan_to_num(gaps).max(axis=0) / STEP), FEWEST_STEPS, MOST_STEPS)
        return self._walk(start, target, followers, steps.astype(int))

    def _resized(self, states: Values, target: Values) -> Values:
        steps = np.array([1 if self.linear else RESIZING_STEPS])
        state, determinant = self._walk(states, target, self.followers, steps)[-1]
        return state if self.linear else self._blanked(state, np.sign(determinant) != self._nominal_sign)

    def resized(self, states: Values, target: Values) -> Values:
        """These states carried to other constants and drivers; NaN where they leave their branch."""
        return self.with_definitions(self._resized(states, target), 0)

    def _pose(self, constants: Values) -> Values:
        """The positions of the pose for these constants; NaN where it cannot be reached on its branch."""
        start = rows(self._nominal, np.zeros(size_of(constants), dtype=int))
        posed = {driver: self._posed(driver, constants) for driver in self.drivers}
        return self._resized(start, constants | posed)

    def _blanked(self, state: Values, lost: Array) -> Values:
        return {**state, **{position: np.where(lost, np.nan, state[position]) for position in self.followers}}

    def settled(self, states: Sequence[Values]) -> Values:
        """The rough states of a sweep as one exact table."""
        return self.with_definitions(self._levels[0].correct(stacked(states), self.followers)[0], 0)

    def sweep(self, constants: Values) -> tuple[list[Values], Array]:
        """Rough states along each driver's whole range, and where that range is free of dead points."""
        pose = self.pose(constants)
        states, determinants = [pose], [self._levels[0].correct(pose, self.followers)[1]]
        for driver in self.drivers:
            for bound in self.bounds(driver, constants):
                for state, determinant in self._move(pose, {driver: bound}, self.followers):
                    states.append(state)
                    determinants.append(determinant)
        with np.errstate(all="ignore"):
            relative = np.array(determinants) / determinants[0]
            return states, relative.min(axis=0) > DEAD_POINT * relative.max(axis=0)

    def one_way(self, constants: Values) -> Array:
        """For each row and each follower, whether it moves and never turns back as the one driver sweeps."""
        path = self.sweep(constants)[0]
        states, level = self.settled(path), self._levels[1]
        following = [self.mechanism.coordinate(position).rate for position in self.followers]
        pushed = level.correct(states | dict.fromkeys(level.symbols, np.ones(size_of(states))), following)[0]
        rates = np.stack([pushed[symbol] for symbol in following], axis=1)
        rates = rates.reshape(len(path), size_of(constants), -1)
        fastest = np.abs(rates).max(axis=0)
        return (fastest > 1e-9) & (rates.min(axis=0) * rates.max(axis=0) >= -1e-9 * fastest**2)

    def positions(self, constants: Values, settings: Values) -> Values:
        """The positions when some are set, the other drivers staying at the pose; NaN near a dead point."""
        pose = self.pose(constants)
        followers = self._followers(0, settings)
        way = self._move(pose, settings, followers)
        with np.errstate(all="ignore"):
            relative = (
                np.array([determinant for _, determinant in way])
                / self._levels[0].correct(pose, followers)[1]
            )
            clear = (relative.min(axis=0) > 0) & (relative[-1] > DEAD_POINT)
        lost = {position: np.where(clear, way[-1][0][position], np.nan) for position in followers}
        return self.with_definitions({**way[-1][0], **lost}, 0)

    def _followers(self, order: int, settings: Mapping[Symbol, Array]) -> list[Symbol]:
        free, followers = self.split(order, list(settings))
        if tied := [symbol for symbol in settings if symbol not in free]:
            raise MechanismError(
                f"{tied[0]} cannot be set: it follows from the other values and the mechanism",
                f"leave {tied[0]} out",
            )
        return followers

    def with_definitions(self, state: Values, order: int) -> Values:
        """Adds the coordinates that others define: positions (0), and rates (1), and accelerations (2)."""
        known = dict(state)
        for higher in range(order + 1, 3):
            known.update(dict.fromkeys(self._levels[higher].symbols, np.zeros(size_of(state))))
        wanted = {symbol for q in self.mechanism.coordinates for symbol in q.symbols[: order + 1]}
        columns = zip(self.constraints.definitions, self._defined(known).T, strict=True)
        return {**state, **{symbol: column for symbol, column in columns if symbol in wanted}}

    def _any_rates(self, count: int, random: np.random.Generator, constants: Values) -> Values:
        return {
            symbol: random.choice([-1, 1], count)
            * random.uniform(0.4, 2.5, count)
            * self._unit(symbol, constants)
            for level in self._levels[1:]
            for symbol in level.symbols
        }

    def state(
        self, constants: Values, settings: Values, random: np.random.Generator, *, roam: bool
    ) -> Values:
        """A whole state with these settings.

        Free rates are drawn: once for all rows, or for each if `roam`, which draws the free positions too.
        """
        count = size_of(constants)
        given = [{s: v for s, v in settings.items() if s in level.symbols} for level in self._levels]
        for driver in self.split(0, list(given[0]))[0]:
            if roam and driver not in given[0]:
                # One draw in each slice of the range, so that no part of it goes unseen.
                low, high = self.bounds(driver, constants)
                given[0][driver] = (
                    low + (high - low) * (random.permutation(count) + random.random(count)) / count
                )
        state = self.positions(constants, given[0]) | self._any_rates(count if roam else 1, random, constants)
        for order in (1, 2):
            state = self._levels[order].correct(
                {**state, **given[order]}, self._followers(order, given[order])
            )[0]
        return self.with_definitions(state, 2)
