"""The value of a solution's sides on simulated states."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from sympy import Symbol

from generator.exercises.working.printing import Printer
from generator.exercises.working.quantities import torsor_value
from generator.exercises.working.terms import Binding, Side, Term
from generator.mechanics.constraints import Assumptions
from generator.mechanics.evaluate import Values
from generator.mechanics.simulation.arithmetic import Array, norm
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.verification.evaluator import Named
from generator.verification.printed import operands, read_back
from generator.verification.report import Disagreement
from generator.verification.simulated import (
    MeasuredMatrix,
    MeasuredQuantity,
    MeasuredQuestion,
    SimulatedAssumptions,
    SimulatedQuestion,
    experiment,
)
from manivelle_base.notation import tree
from manivelle_base.notation.names import SPACE_LAW
from manivelle_base.notation.walking import children, scalars_of


def _given(value: Array, state: State) -> Array:
    return value


@dataclass(frozen=True)
class SimulationProbe:
    """A `Probe`. A formula is evaluated as the tree that the printer makes of it."""

    state: State
    simulated: SimulatedQuestion
    question: MeasuredQuestion
    printer: Printer
    names: Mapping[Symbol, Side] = field(default_factory=dict)

    @property
    def simulator(self) -> Simulator:
        return self.simulated.simulator

    def value(self, side: Side) -> Array:
        if isinstance(side, Term):
            return side.measure(self)
        node = self.printer.statement(side)
        if isinstance(node, tree.Twist):
            return torsor_value(
                self.value(node.rotation), self.value(node.velocity), self.state.point(node.point)
            )
        if isinstance(node, tree.Matrix):
            return np.concatenate(np.broadcast_arrays(*map(self.value, node.entries)), axis=-1)
        assert not isinstance(node, tree.Compound)
        evaluator = self.simulated.evaluator
        own = {name: self._meaning(name) for name in scalars_of(node)}
        names = {name: Named(reading, False, (0, 0, 0)) for name, reading in own.items() if reading}
        return evaluator.value(node, self.state, {**evaluator.results, **names})

    def as_printed(self, side: Side) -> Array:
        """The value of its LaTeX, read back: a lost bracket or sign changes it."""
        node = side if isinstance(side, Term) else self.printer.statement(side)
        if isinstance(node, tree.Twist):
            rotation, velocity = map(self.as_printed, children(node))
            return torsor_value(rotation, velocity, self.state.point(node.point))
        if isinstance(node, tree.Matrix):
            return np.concatenate(np.broadcast_arrays(*map(self.as_printed, node.entries)), axis=-1)
        values = {one: self.value(one) for one in dict.fromkeys(operands(side, self.printer))}
        if node in values:
            return values[node]
        names: dict[Side, tree.Scalar | tree.Vector] = {
            one: tree.Vector(f"u_{index}") if value.shape[-1] == 3 else tree.Scalar(f"a_{index}")
            for index, (one, value) in enumerate(values.items())
        }
        plain = all(value.shape[-1] <= 3 for value in values.values())
        if not plain or (printed := read_back(side, names, self.printer)) is None:
            return self.value(side)
        known = {names[one].name: Named(partial(_given, values[one]), False, (0, 0, 0)) for one in values}
        return self.simulated.evaluator.value(printed, self.state, known)

    def _meaning(self, name: str) -> Callable[[State], Array] | None:
        """None for what the evaluator knows."""
        if symbol := next((symbol for symbol in self.names if symbol.name == name), None):
            others = {other: side for other, side in self.names.items() if other != symbol}
            return lambda state: replace(self, names=others).value(self.names[symbol])
        if name.endswith("°"):
            return lambda state: np.radians([float(name[:-1])])
        if law := SPACE_LAW.fullmatch(name):
            x, q = (self.simulated.coordinate(law[part]) for part in "xq")
            derivative = x.acceleration if law["second"] else x.rate
            return experiment(lambda state: self.on(state).driven_by(q.position).value(derivative))
        known = (self.state.layout.columns, self.state.draws.constants, self.simulated.evaluator.results)
        if not any(name in names for names in known):
            raise Disagreement(f"nothing says what `{name}` stands for")
        return None

    def size(self, side: Side) -> Array:
        """What a side would be if none of its terms cancelled: rounding errors are a share of that."""
        if isinstance(side, Term):
            if side.binding == Binding.SUM and side.parts:
                return sum(map(self.size, side.parts), np.zeros(()))
            return norm(self.value(side))
        node = self.printer.statement(side)
        if isinstance(node, tree.Sum | tree.Negation):
            return sum(map(self.size, children(node)), np.zeros(()))
        if isinstance(node, tree.Product):
            return np.prod(np.broadcast_arrays(*map(self.size, node.factors)), axis=0)
        if isinstance(node, tree.Quotient):
            return self.size(node.numerator) / norm(self.value(node.denominator))
        return norm(self.value(side))

    def written(self, text: str) -> Array:
        return self.simulated.evaluator.formula(text)(self.state)

    def answer(self, question: str | None = None) -> Array:
        measured = self.simulated.earlier.get(question or "", self.question)
        if isinstance(measured.measure, MeasuredMatrix):
            matrices = measured.measure.reading(self.state)
            return matrices.reshape(*matrices.shape[:-2], 9)
        if not isinstance(measured.measure, MeasuredQuantity):
            raise Disagreement("a line names the answer of a question that asks for no quantity")
        own = measured is self.question
        reading = measured.measure.reading if own else measured.reading_under(self.simulated.assumed)
        values = reading(self.state)
        if point := measured.measure.point:
            return torsor_value(values[..., :3], values[..., 3:], self.state.point(point))
        return values

    def on(self, state: State) -> "SimulationProbe":
        return replace(self, state=state)

    def at(self, settings: Mapping[Symbol, Side], data: Values | None = None) -> "SimulationProbe":
        probe, layout = self, self.state.layout
        if data is not None:
            constants = {symbol.name: data[symbol] for symbol in layout.mechanism.constants}
            probe = self.on(self.simulator.state(Draws(layout, constants, 1), {}))
        draws = probe.state.draws
        values = {s.name: probe.value(side)[..., 0] + np.zeros(draws.count) for s, side in settings.items()}
        for name in [name for name in values if name not in layout.columns]:
            draws = self.simulated.simulations.rebuilt(draws, name, values.pop(name))
        return probe._moved(draws, values)

    def under(self, simulated: SimulatedQuestion) -> "SimulationProbe":
        """With other assumptions, and as near these states as they allow."""
        return replace(self, simulated=simulated)._moved(self.state.draws, {})

    def _moved(self, draws: Draws, settings: Mapping[str, Array]) -> "SimulationProbe":
        """Whatever the settings leave free stays as it is."""
        columns, simulator = self.state.layout.columns, self.simulator
        free = [
            name
            for order in range(3)
            for name in simulator.free(order, *(name for name in settings if columns[name][0] == order))
        ]
        return self.on(simulator.state(draws, {**{name: self.state[name] for name in free}, **settings}))

    def balanced(self, coordinate: str | None = None) -> "SimulationProbe":
        return self.under(self.simulated.balanced(coordinate))

    def supposing(self, assumptions: Assumptions) -> "SimulationProbe":
        assumed = SimulatedAssumptions(
            assumptions.held, tuple(map(self.printer.plain, assumptions.equations))
        )
        return replace(self, simulated=replace(self.simulated, assumed=assumed))

    def launched(self, rates: Mapping[Symbol, Array]) -> State:
        def every_rate(state: State) -> Array:
            return self.simulator.launch(state, {s.name: state[s.name] for s in rates}, order=1).levels[1]

        state = self.state
        given = np.zeros((*state.shape, state.draws.units.shape[-1]))
        for rate, value in rates.items():
            given[..., state.layout.columns[rate.name][1]] = value
        return State(state.draws, state.levels[0], experiment(every_rate)(state.with_level(1, given)))

    def driven_by(self, position: Symbol) -> "SimulationProbe":
        assumed = self.simulated.assumed
        unbalanced = replace(self.simulated, assumed=replace(assumed, balanced=False, balanced_rate=None))
        orders = zip(assumed.suppose, unbalanced.simulator.orders, strict=True)
        placing = tuple(text for text, order in orders if order == 0)
        free = replace(unbalanced, assumed=replace(unbalanced.assumed, suppose=placing))
        rate = self.simulated.coordinate(position.name).rate.name
        state = free.simulator.launch(self.state, {rate: np.ones(self.state.draws.count)})
        return replace(self, simulated=free, state=state)
