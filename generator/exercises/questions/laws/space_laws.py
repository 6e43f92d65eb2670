"""Space laws: a parameter's derivatives with respect to the input, and the speeds that follow from them."""

from typing import Annotated, Literal

from pydantic import Field
from sympy import Add, Expr, S, Symbol

from generator.exercises.file.fields import DottedName, Name
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.closure import sources_of, unasked_loop_steps
from generator.exercises.questions.laws.law_steps import stage_steps
from generator.exercises.questions.laws.rates import SHORT_LAW, RateLaw, rate_law
from generator.exercises.working.answers import Choice, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import product, quotient, squared
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError
from generator.mechanics.laws import Law, find_law
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Coordinate, order_of, varying
from generator.mechanics.vectors import Vec
from grader.key import Carry
from manivelle_base.notation.names import latex_name, space_law_name

LONGEST_EXPLICIT = 32
"""Beyond this weight, a derivative is left in terms of the other positions."""
LONGEST_UNNAMED = 8
"""Beyond this weight, a solution writes dλ/dθ in place of its value."""


def with_one_input(context: QuestionContext) -> QuestionContext | None:
    """The context in which everything reduces to one input, if there is one.

    At rest or at a set speed, it is that of the mechanism free to move.
    """
    if not context.inputs:
        supposed = context.situation.constraints.assumptions
        context = context.under(Assumptions(supposed.held, tuple(supposed.of_order(0))))
    return context if _moves_alone(context) else None


def _moves_alone(context: QuestionContext) -> bool:
    """Whether one input decides the whole motion, nothing else being driven in time."""
    supposed = context.situation.constraints.assumptions.of_order(1)
    at_rest = {q.rate: S.Zero for q in context.mechanism.coordinates}
    return len(context.inputs) == 1 and all(e.residual.xreplace(at_rest) == 0 for e in supposed)


class SpaceLaws:
    """Everything as a function of one coordinate q: x' = (dx/dq) q', x'' = (dx/dq) q'' + (d²x/dq²) q'²."""

    def __init__(self, context: QuestionContext, coordinate: str | None = None) -> None:
        if len(context.inputs) != 1:
            raise MechanismError(
                f"this question needs one degree of freedom, not {len(context.inputs)}",
                "hold a solid, or `suppose` that a parameter is fixed"
                if context.inputs
                else "`suppose` less",
            )
        self.context = context
        self.q = context.coordinate(coordinate) if coordinate else context.inputs[0]
        self._derivatives: tuple[dict[Coordinate, Expr], ...] = ({}, {})
        self.named: dict[Symbol, Expr] = {}
        """The value of each derivative that `standing_for` has named."""

    def position_law(self, x: Coordinate) -> Law | None:
        return find_law(
            self.context.situation.constraints, x.position, [self.q.position], self.context.states
        )

    def _implicit_slope(self, x: Coordinate) -> Expr:
        if x == self.q:
            return S.One
        slope = self.context.tidy(rate_law(x, [self.q], self.context).value / self.q.rate)
        if order_of(slope) > 0:
            raise MechanismError(
                f"{x.position} is driven in time, and is no function of {self.q.position}",
                "do not `suppose` a rate here: these methods need a mechanism that its input alone moves",
            )
        return slope

    def slope(self, x: Coordinate) -> Expr:
        """dx/dq, as a function of q alone if that is short enough."""
        if x not in self._derivatives[0]:
            slope = self._implicit_slope(x)
            if (
                varying(slope) - {self.q.position}
                and (law := self.position_law(x))
                and weight(law.value) < SHORT_LAW
            ):
                explicit = self.context.tidy(law.value.diff(self.q.position))
                slope = explicit if weight(explicit) <= LONGEST_EXPLICIT else slope
            self._derivatives[0][x] = slope
        return self._derivatives[0][x]

    def curvature(self, x: Coordinate) -> Expr:
        """d²x/dq²: from q alone if that is short enough, else through the other positions."""
        if x not in self._derivatives[1]:
            slope = self.slope(x)
            if weight(slope) > LONGEST_EXPLICIT / 2:
                slope = self._implicit_slope(x)
            present = (y for y in self.context.mechanism.coordinates if slope.has(y.position))
            terms = (compact(slope.diff(y.position)) * self._implicit_slope(y) for y in present)
            self._derivatives[1][x] = self.context.tidy(Add(*terms))
        return self._derivatives[1][x]

    def label(self, x: Coordinate, order: int = 1) -> str:
        return latex_name(self.name(x, order).name)

    def standing_for(self, x: Coordinate, order: int = 1) -> Expr:
        """A derivative as a solution shows it: its value if it is short, else its name."""
        value = self.slope(x) if order == 1 else self.curvature(x)
        if not varying(value) or weight(self.slope(x)) < LONGEST_UNNAMED:
            return value
        name = self.name(x, order)
        self.named[name] = value
        return name

    def name(self, x: Coordinate, order: int) -> Symbol:
        return Symbol(space_law_name(x.position.name, self.q.position.name, order), real=True)

    def others(self, expression: Expr) -> list[Coordinate]:
        moving = expression.free_symbols
        return [x for x in self.context.mechanism.coordinates if x != self.q and moving & set(x.symbols[1:])]

    def in_input(self, expression: Expr) -> Expr:
        """With every rate and acceleration replaced by the input's."""
        q, changes = self.q, {}
        for x in self.others(expression):
            changes[x.rate] = self.standing_for(x) * q.rate
            if expression.has(x.acceleration):
                changes[x.acceleration] = (
                    self.standing_for(x) * q.acceleration + self.standing_for(x, 2) * q.rate**2
                )
        return expression.xreplace(changes)

    def rate_steps(self, expression: Expr) -> list[Step]:
        """How each other rate in the expression follows from the input's."""
        others = self.others(expression)
        lines: list[Step] = [self.context.line(x.rate, self.standing_for(x) * self.q.rate) for x in others]
        return [self.context.prose("dynamics.in-input", rate=self.q.rate), *lines] if lines else []

    def named_in(self, expression: Expr | Vec) -> dict[Symbol, Expr]:
        """The value of each derivative that the expression names."""
        return {name: value for name, value in self.named.items() if name in expression.free_symbols}

    def named_steps(self, expression: Expr) -> list[Step]:
        lines = [self.context.line(name, value) for name, value in self.named_in(expression).items()]
        return [self.context.prose("dynamics.where"), *lines] if lines else []


class SpaceLaw(Ask):
    """The first or second derivative of a parameter with respect to the input."""

    ask: Literal["space-law"]
    of: Name
    order: Annotated[int, Field(ge=1, le=2)] = 1

    def answer(self, context: QuestionContext) -> Symbolic:
        laws, x = SpaceLaws(context), context.coordinate(self.of)
        if x == laws.q:
            raise MechanismError(f"{self.of} is the input itself", "name another parameter")
        slope, label = laws.slope(x), laws.label(x, self.order)
        steps = (
            [] if self.order == 2 and context.asked(laws.label(x)) else self._first_steps(x, laws, context)
        )
        if self.order == 2:
            key = (
                "dynamics.again-implicit"
                if varying(laws.curvature(x)) - {laws.q.position}
                else "dynamics.again"
            )
            steps += [context.line(laws.name(x, 1), slope), context.prose(key, q=laws.q.position)]
        length = int(not x.angular) - self.order * int(not laws.q.angular)
        value = slope if self.order == 1 else laws.curvature(x)
        prompt = context.say("dynamics.space-law", derivative=context.math(label))
        return Symbolic(
            prompt=f"{prompt} {context.restriction(value)}",
            label=label,
            steps=steps,
            value=value,
            dimension=(length, 0, 0),
            allowed=context.allowing(context.positions),
        )

    def _first_steps(self, x: Coordinate, laws: SpaceLaws, context: QuestionContext) -> list[Step]:
        law = laws.position_law(x)
        if law is None or varying(laws.slope(x)) - {laws.q.position}:
            rate = RateLaw(id=self.id, ask="rate", of=x.rate.name).answer(context)
            ratio = quotient(x.rate, laws.q.rate)
            return [*rate.steps, context.line(x.rate, rate.value), context.line(laws.name(x, 1), ratio)]
        steps: list[Step] = []
        if not context.asked(context.printer.latex(x.position)):
            steps = [*unasked_loop_steps(sources_of(law.stages), context), *stage_steps(law.stages, context)]
        return [
            *steps,
            context.prose("dynamics.differentiate", q=laws.q.position),
            context.line(x.position, law.value),
        ]


class ChainRule(Ask):
    """A parameter's rate (`of: lambda'`) or acceleration (`of: lambda''`), from its space laws."""

    ask: Literal["chain-rule"]
    of: DottedName

    def answer(self, context: QuestionContext) -> Symbolic:
        laws, x = SpaceLaws(context), context.coordinate(self.of)
        order = max(1, order_of(context.symbol(self.of)))
        q, target = laws.q, x.symbols[order]
        if x == q:
            raise MechanismError(f"{self.of} is the input itself", "name another parameter")
        first, second = laws.name(x, 1), laws.name(x, 2)
        if order == 1:
            rule, value = product(first, q.rate), context.tidy(laws.slope(x) * q.rate)
        else:
            rule = product(first, q.acceleration) + product(second, squared(q.rate))
            value = context.tidy(laws.slope(x) * q.acceleration) + context.tidy(laws.curvature(x) * q.rate**2)
        sources = [solved.id for label in (first, second)[:order] if (solved := context.asked(label))]
        formula = f"ans1*{q.rate}" if order == 1 else f"ans1*{q.acceleration} + ans2*{q.rate}^2"
        given = [symbol for symbol in q.symbols[1 : order + 1] if context.tidy(symbol) != 0]
        return Symbolic(
            prompt=context.say("dynamics.chain-rule", unknown=target, known=context.listed(given)),
            label=context.printer.latex(target),
            steps=[
                context.prose("dynamics.chain-rule-steps", x=x.position, q=q.position),
                context.line(target, rule),
            ],
            value=value,
            dimension=context.scope.dimensions[target],
            allowed=context.allowing([*context.positions, *given]),
            unknown=target,
            angular=x.angular,
            carry=Carry(sources=tuple(sources), formula=formula) if len(sources) == order else None,
        )


class Uniform(Ask):
    """Whether a parameter moves uniformly when the input does."""

    ask: Literal["uniform"]
    of: Name

    def answer(self, context: QuestionContext) -> Choice:
        laws, x = SpaceLaws(context), context.coordinate(self.of)
        uniform = laws.curvature(x) == 0
        ratio = quotient(x.rate, laws.q.rate)
        return Choice(
            prompt=context.say("dynamics.uniform", input=laws.q.rate, output=x.rate),
            steps=[
                context.line(ratio, laws.slope(x)),
                context.prose("dynamics.constant" if uniform else "dynamics.varies"),
            ],
            options=[context.say("sizing.yes"), context.say("sizing.no")],
            right=0 if uniform else 1,
        )
