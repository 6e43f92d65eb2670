"""What `over` adds to a question: one position sweeps its range while the others of `with` stay set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sympy import Expr, Symbol

from generator.exercises.questions.laws.rates import explicit_in, rate_laws
from generator.exercises.statement.setting import range_bounds
from generator.exercises.working.answers import Step
from generator.exercises.working.application import Peak
from generator.exercises.working.context import QuestionContext
from generator.mechanics.errors import MechanismError
from generator.mechanics.simplify import weight
from generator.mechanics.symbols import order_of, varying

LONGEST_PLOTTED = 50
"""The weight of the longest formula that students are asked to type into a calculator."""


@dataclass(frozen=True)
class Sweep:
    position: Symbol
    settings: Mapping[Symbol, Expr]
    context: QuestionContext

    @classmethod
    def of(cls, name: str, settings: Mapping[Symbol, Expr], context: QuestionContext) -> "Sweep":
        """Refuses a position that has no range of its own, or that `with` already fixes."""
        coordinate, assembly = context.coordinate(name), context.situation.assembly
        position = coordinate.position
        if position not in assembly.drivers or not coordinate.named:
            named = [str(q) for q in assembly.drivers if context.mechanism.coordinate(q).named]
            raise MechanismError(
                f"the motion is not described by a range of {name}",
                f"write `over: {named[0]}`" if named else "give the input's joint an `angle` or a `travel`",
            )
        if not coordinate.angular and position not in context.mechanism.motion:
            raise MechanismError(f"{name} has no range to sweep", "give it one under `motion`")
        placed = [symbol for symbol in settings if order_of(symbol) == 0]
        free = assembly.split(0, [position, *placed])[0]
        if tied := [symbol for symbol in placed if symbol == position or symbol not in free]:
            raise MechanismError(
                f"{tied[0]} cannot be set while {name} sweeps its range", f"remove {tied[0]} from `with`"
            )
        return cls(position, settings, context)

    @property
    def range(self) -> str:
        """ "θ goes from a to b", or "θ makes a full turn"."""
        context = self.context
        if self.position not in context.mechanism.motion:
            return context.say("sizing.full-turn", position=self.position)
        return context.say("sizing.range", position=self.position, **range_bounds(self.position, context))

    def advice(self, peak: Peak) -> str:
        """Tells students how they can find the peak."""
        key = "sizing.curve-given" if peak.curve_given else "sizing.may-plot"
        return self.context.say(key, quantity=self.context.math(peak.label))

    def explicit(self, formula: Expr) -> tuple[Expr, list[Step]]:
        """The formula in the swept position and what is set, with the laws used; else as it is."""
        context, known = self.context, {self.position, *self.settings}
        if varying(formula) <= known:
            return formula, []
        drivers = [
            context.mechanism.coordinate(s) for s in self.settings if order_of(s) == 1
        ] or context.inputs
        positions = {symbol for symbol in known if order_of(symbol) == 0}
        try:
            laws = rate_laws(formula, drivers, context)
            in_rates = formula.xreplace(laws)
            others = sorted((s for s in varying(in_rates) - known if order_of(s) == 0), key=str)
            laws |= {other: explicit_in(other, positions, context) for other in others}
            explicit = context.tidy(explicit_in(in_rates, positions, context))
        except MechanismError:
            return formula, []
        if not self._can_be_plotted(explicit):
            return formula, []
        return explicit, [context.line(*law) for law in laws.items()]

    def _can_be_plotted(self, formula: Expr) -> bool:
        return varying(formula) <= {self.position, *self.settings} and weight(formula) <= LONGEST_PLOTTED

    def peak(self, quantity: Expr, sign: int, label: str) -> Peak:
        """Where this quantity is greatest (`sign` 1) or least (-1)."""
        if varying(quantity) <= set(self.settings):
            raise MechanismError(f"this quantity does not vary with {self.position}", "remove `over`")
        return Peak(self.position, quantity, sign, label, curve_given=not self._can_be_plotted(quantity))

    def worst(self, sides: Sequence[Expr], labels: Sequence[str], *, upper_limit: bool) -> Peak:
        """Where an inequality is hardest to meet. With `upper_limit`, the first side must be the smaller."""
        sign = 1 if upper_limit else -1
        first_varies, second_varies = (bool(varying(side) - set(self.settings)) for side in sides)
        if first_varies and second_varies:
            return self.peak(sides[0] - sides[1], sign, rf"{labels[0]} - \left({labels[1]}\right)")
        return self.peak(sides[0], sign, labels[0]) if first_varies else self.peak(sides[1], -sign, labels[1])
