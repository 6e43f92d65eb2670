"""What a measure has at hand, and what it gives back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from sympy import Expr

from generator.mechanics.mechanism import Mechanism
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.energies import imbalance, virtual_motion
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Condition, Draws, State
from generator.mechanics.simulation.topology import Topology
from generator.mechanics.symbols import Coordinate
from generator.verification.evaluator import Evaluator, Reading
from grader.key import Dimension, Theorem


@dataclass(frozen=True)
class MeasuredQuantity:
    """The answer on any state: a scalar, a vector, or a torsor's six components."""

    reading: Reading
    point: str | None = None
    """Where a torsor is reduced."""
    dimension: Dimension | None = None
    """If the question alone tells it."""


@dataclass(frozen=True)
class MeasuredEquations:
    """The answer holds on every state and says as much as `conditions`, to one who knows `given`.

    Without `conditions`, it is one equation, in which all of `between` appear and nothing else that varies.
    """

    conditions: Sequence[Condition] = ()
    given: Sequence[Condition] = ()
    order: int | None = None
    """Set if the equations are compared for the rates (1) or the accelerations (2) alone."""
    between: Sequence[str] = ()


class MeasuredChoice:
    """The right choice: by its name in the program's wording, or by the symbol that it shows.

    Where a question has several forms, the name is given for each. With none, nothing could be decided.
    """

    def __init__(self, *wordings: str, symbol: str = "") -> None:
        self.wordings = wordings
        self.symbol = symbol


@dataclass(frozen=True)
class MeasuredMatrix:
    """An inertia matrix, for its value or for its form. The last two axes of `reading` are 3 by 3."""

    reading: Reading
    point: str
    base: str


@dataclass(frozen=True)
class MeasuredTorsorForm:
    """`reading` gives torsors that span what a joint transmits: its last axis is resultant, then moment."""

    reading: Reading
    point: str


@dataclass(frozen=True)
class MeasuredCondition:
    """`margin` has one value per draw: positive where the condition holds, negative where it fails."""

    margin: Reading


@dataclass(frozen=True)
class MeasuredStrategy:
    """`works(solids, theorem, point, direction, state)`: whether this one equation gives what is asked."""

    works: Callable[[frozenset[str], Theorem, str | None, Array | None, State], bool]


Measure = (
    MeasuredQuantity
    | MeasuredEquations
    | MeasuredMatrix
    | MeasuredTorsorForm
    | MeasuredCondition
    | MeasuredStrategy
    | MeasuredChoice
    | Callable[[State], list[MeasuredChoice]]
)
"""The last is a choice that depends on the data: one option per draw."""


def scalar(reading: Reading, dimension: Dimension | None = None) -> MeasuredQuantity:
    """From a reading that has no last axis of its own."""
    return MeasuredQuantity(lambda state: np.asarray(reading(state))[..., None], dimension=dimension)


def experiment(reading: Reading) -> Reading:
    """Lets a reading that moves the mechanism itself take the stacked states that differences make."""

    def on_any_state(state: State) -> Array:
        if len(state.shape) == 1 and not np.iscomplexobj(state.levels[0]):
            return reading(state)
        width = state.draws.units.shape[1]
        levels = [
            np.broadcast_to(level.real, (*state.shape, width)).reshape(-1, width) for level in state.levels
        ]
        plain = State(state.draws.take(np.arange(len(levels[0])) % state.draws.count), *levels)
        values = reading(plain)
        return np.broadcast_to(values, (*plain.shape, values.shape[-1])).reshape(*state.shape, -1)

    return on_any_state


def count(number: int) -> MeasuredQuantity:
    return MeasuredQuantity(lambda state: np.array([float(number)]))


@dataclass(frozen=True)
class SimulatedAssumptions:
    held: frozenset[str]
    suppose: tuple[str, ...] = ()
    balanced: bool = False
    """The loads and the masses decide the acceleration."""
    balanced_rate: str | None = None
    """With several degrees of freedom, the rate whose equation of motion holds."""


def _balance(simulator: Simulator, rate: str | None, state: State) -> Array:
    return imbalance(state, virtual_motion(simulator, state, rate))[..., None]


class Simulations:
    """One structure of an exercise, with a simulator for each set of assumptions."""

    def __init__(self, samples: Draws, definitions: Mapping[str, Expr]) -> None:
        self.samples = samples
        self.definitions = definitions
        """The data that follow from the others."""
        self._simulators: dict[SimulatedAssumptions, Simulator] = {}

    def simulator(self, assumed: SimulatedAssumptions, evaluator: Evaluator) -> Simulator:
        if assumed not in self._simulators:
            supposed = [evaluator.gap(text) for text in assumed.suppose]
            balance = None
            if assumed.balanced:
                pushed = self.simulator(SimulatedAssumptions(assumed.held, assumed.suppose), evaluator)
                balance = partial(_balance, pushed, assumed.balanced_rate)
            self._simulators[assumed] = Simulator(self.samples, assumed.held, supposed, balance)
        return self._simulators[assumed]

    def rebuilt(self, draws: Draws, name: str, values: Array) -> Draws:
        """With other values of one datum, and of those that follow from it."""
        changed = Draws(draws.layout, draws.constants | {name: values}, draws.count)
        following = {other: changed.value(formula) for other, formula in self.definitions.items()}
        return Draws(draws.layout, draws.constants | following | {name: values}, draws.count)

    @cached_property
    def mirrors(self) -> list["Simulations"]:
        """For each mesh whose direction is left open, the mechanism in which it turns the other way."""
        mechanism, mirrored = self.samples.layout.mechanism, []
        for open_mesh in (mesh for mesh in mechanism.meshes if not mesh.signed):
            meshes = tuple(replace(m, sign=-m.sign) if m is open_mesh else m for m in mechanism.meshes)
            layout = Topology(replace(mechanism, meshes=meshes))
            mirrored.append(
                Simulations(Draws(layout, self.samples.constants, self.samples.count), self.definitions)
            )
        return mirrored


@dataclass(frozen=True)
class SimulatedQuestion:
    """One question's view of the simulations. Nothing that was derived can be reached from here."""

    simulations: Simulations
    assumed: SimulatedAssumptions
    evaluator: Evaluator
    earlier: Mapping[str, "MeasuredQuestion"]

    @property
    def simulator(self) -> Simulator:
        return self.simulations.simulator(self.assumed, self.evaluator)

    @property
    def layout(self) -> Topology:
        return self.simulations.samples.layout

    @property
    def mechanism(self) -> Mechanism:
        return self.layout.mechanism

    def balanced(self, coordinate: str | None) -> "SimulatedQuestion":
        """With an equation of motion holding too: that of this coordinate, if there are several."""
        several = len(self.simulator.free(1)) > 1
        rate = self.coordinate(coordinate).rate.name if coordinate and several else None
        return replace(self, assumed=replace(self.assumed, balanced=True, balanced_rate=rate))

    def coordinate(self, name: str) -> Coordinate:
        return self.mechanism.coordinates[self.layout.columns[name][1]]

    def symbol(self, name: str) -> MeasuredQuantity:
        return scalar(lambda state: state[name], self.evaluator.symbols[name].dimension)

    def settings(self, texts: Mapping[str, str], draws: Draws) -> dict[str, Array]:
        """The values of a question's `with`."""
        symbols, still = self.evaluator.symbols, State(draws)
        readings = {
            name: self.evaluator.formula(text, symbols[name].dimension) for name, text in texts.items()
        }
        return {name: reading(still)[..., 0] + np.zeros(draws.count) for name, reading in readings.items()}

    def instant(self, texts: Mapping[str, str], draws: Draws) -> State:
        return self.simulator.state(draws, self.settings(texts, draws))


@dataclass(frozen=True)
class MeasuredQuestion:
    simulated: SimulatedQuestion
    measure: Measure
    symbol: str | None = None

    def reading_under(self, assumed: SimulatedAssumptions) -> Reading:
        """This result in another question: under other assumptions, it needs a state of its own."""
        assert isinstance(self.measure, MeasuredQuantity)
        reading, own = self.measure.reading, self.simulated.assumed
        if own.held == assumed.held and set(own.suppose) <= set(assumed.suppose):
            return reading
        simulator = self.simulated.simulator
        free = [name for order in range(3) for name in simulator.free(order)]
        return experiment(
            lambda state: reading(simulator.state(state.draws, {name: state[name] for name in free}))
        )
