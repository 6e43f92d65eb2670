"""Space laws: a parameter's derivatives with respect to the input, and the speeds that follow from them."""

from typing import Annotated, Literal

from pydantic import Field
from sympy import Add, Expr, S, Symbol

from generator.exercises.answers import Choice, Step, Symbolic
from generator.exercises.fields import DottedName, Name
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.closure import sources_of, unasked_loop_steps
from generator.exercises.questions.law_steps import stage_steps
from generator.exercises.questions.rates import SHORT_LAW, Rate, rate_law
from generator.exercises.study import Study
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError
from generator.mechanics.laws import Law, find_law
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Coordinate, order_of, varying
from generator.mechanics.vectors import Vec
from grader.key import Carry
from grader.notation.names import latex_name, space_law_name

LONGEST_EXPLICIT = 32
"""Beyond this weight, a derivative is left in terms of the other positions."""
LONGEST_UNNAMED = 8
"""Beyond this weight, a solution writes dλ/dθ in place of its value."""


def with_one_input(study: Study) -> Study | None:
    """The study in which everything reduces to one input, if there is one.

    At rest or at a set speed, it is that of the mechanism free to move.
    """
    if not study.inputs:
        supposed = study.regime.constraints.assumptions
        study = study.under(Assumptions(supposed.held, tuple(supposed.of_order(0))))
    return study if _moves_alone(study) else None


def _moves_alone(study: Study) -> bool:
    """Whether one input decides the whole motion, nothing else being driven in time."""
    supposed = study.regime.constraints.assumptions.of_order(1)
    at_rest = {q.rate: S.Zero for q in study.mechanism.coordinates}
    return len(study.inputs) == 1 and all(e.residual.xreplace(at_rest) == 0 for e in supposed)


class SpaceLaws:
    """Everything as a function of one coordinate q: x' = (dx/dq) q', x'' = (dx/dq) q'' + (d²x/dq²) q'²."""

    def __init__(self, study: Study, coordinate: str | None = None) -> None:
        if len(study.inputs) != 1:
            raise MechanismError(
                f"this question needs one degree of freedom, not {len(study.inputs)}",
                "hold a solid, or `suppose` that a parameter is fixed" if study.inputs else "`suppose` less",
            )
        self.study = study
        self.q = study.coordinate(coordinate) if coordinate else study.inputs[0]
        self._derivatives: tuple[dict[Coordinate, Expr], ...] = ({}, {})
        self.named: dict[Symbol, Expr] = {}
        """The value of each derivative that `standing_for` has named."""

    def position_law(self, x: Coordinate) -> Law | None:
        return find_law(self.study.regime.constraints, x.position, [self.q.position], self.study.states)

    def _implicit_slope(self, x: Coordinate) -> Expr:
        if x == self.q:
            return S.One
        slope = self.study.tidy(rate_law(x, [self.q], self.study).value / self.q.rate)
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
                explicit = self.study.tidy(law.value.diff(self.q.position))
                slope = explicit if weight(explicit) <= LONGEST_EXPLICIT else slope
            self._derivatives[0][x] = slope
        return self._derivatives[0][x]

    def curvature(self, x: Coordinate) -> Expr:
        """d²x/dq²: from q alone if that is short enough, else through the other positions."""
        if x not in self._derivatives[1]:
            slope = self.slope(x)
            if weight(slope) > LONGEST_EXPLICIT / 2:
                slope = self._implicit_slope(x)
            present = (y for y in self.study.mechanism.coordinates if slope.has(y.position))
            terms = (compact(slope.diff(y.position)) * self._implicit_slope(y) for y in present)
            self._derivatives[1][x] = self.study.tidy(Add(*terms))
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
        return [x for x in self.study.mechanism.coordinates if x != self.q and moving & set(x.symbols[1:])]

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
        lines: list[Step] = [self.study.line(x.rate, self.standing_for(x) * self.q.rate) for x in others]
        return [self.study.prose("dynamics.in-input", rate=self.q.rate), *lines] if lines else []

    def named_in(self, expression: Expr | Vec) -> dict[Symbol, Expr]:
        """The value of each derivative that the expression names."""
        return {name: value for name, value in self.named.items() if name in expression.free_symbols}

    def named_steps(self, expression: Expr) -> list[Step]:
        lines = [self.study.line(name, value) for name, value in self.named_in(expression).items()]
        return [self.study.prose("dynamics.where"), *lines] if lines else []


class SpaceLaw(Ask):
    """The first or second derivative of a parameter with respect to the input."""

    ask: Literal["space-law"]
    of: Name
    order: Annotated[int, Field(ge=1, le=2)] = 1

    def answer(self, study: Study) -> Symbolic:
        laws, x = SpaceLaws(study), study.coordinate(self.of)
        if x == laws.q:
            raise MechanismError(f"{self.of} is the input itself", "name another parameter")
        slope, label = laws.slope(x), laws.label(x, self.order)
        steps = [] if self.order == 2 and study.asked(laws.label(x)) else self._first_steps(x, laws, study)
        if self.order == 2:
            key = (
                "dynamics.again-implicit"
                if varying(laws.curvature(x)) - {laws.q.position}
                else "dynamics.again"
            )
            steps += [study.line(laws.label(x), slope), study.prose(key, q=laws.q.position)]
        length = int(not x.angular) - self.order * int(not laws.q.angular)
        value = slope if self.order == 1 else laws.curvature(x)
        prompt = study.say("dynamics.space-law", derivative=study.math(label))
        return Symbolic(
            prompt=f"{prompt} {study.restriction(value)}",
            label=label,
            steps=steps,
            value=value,
            dimension=(length, 0, 0),
            allowed=study.allowing(study.positions),
        )

    def _first_steps(self, x: Coordinate, laws: SpaceLaws, study: Study) -> list[Step]:
        law = laws.position_law(x)
        if law is None or varying(laws.slope(x)) - {laws.q.position}:
            rate = Rate(id=self.id, ask="rate", of=x.rate.name).answer(study)
            quotient = rf"\frac{{{study.printer.latex(x.rate)}}}{{{study.printer.latex(laws.q.rate)}}}"
            return [*rate.steps, study.line(x.rate, rate.value), study.line(laws.label(x), quotient)]
        steps: list[Step] = []
        if not study.asked(study.printer.latex(x.position)):
            steps = [*unasked_loop_steps(sources_of(law.stages), study), *stage_steps(law.stages, study)]
        return [
            *steps,
            study.prose("dynamics.differentiate", q=laws.q.position),
            study.line(x.position, law.value),
        ]


class ChainRule(Ask):
    """A parameter's rate (`of: lambda'`) or acceleration (`of: lambda''`), from its space laws."""

    ask: Literal["chain-rule"]
    of: DottedName

    def answer(self, study: Study) -> Symbolic:
        laws, x = SpaceLaws(study), study.coordinate(self.of)
        order = max(1, order_of(study.symbol(self.of)))
        q, target = laws.q, x.symbols[order]
        if x == q:
            raise MechanismError(f"{self.of} is the input itself", "name another parameter")
        first, second, rate = laws.label(x), laws.label(x, 2), study.printer.latex(q.rate)
        if order == 1:
            rule, value = rf"{first}\,{rate}", study.tidy(laws.slope(x) * q.rate)
        else:
            rule = rf"{first}\,{study.printer.latex(q.acceleration)} + {second}\,{{{rate}}}^2"
            value = study.tidy(laws.slope(x) * q.acceleration) + study.tidy(laws.curvature(x) * q.rate**2)
        sources = [solved.id for label in (first, second)[:order] if (solved := study.asked(label))]
        formula = f"ans1*{q.rate}" if order == 1 else f"ans1*{q.acceleration} + ans2*{q.rate}^2"
        given = [symbol for symbol in q.symbols[1 : order + 1] if study.tidy(symbol) != 0]
        return Symbolic(
            prompt=study.say("dynamics.chain-rule", unknown=target, known=study.listed(given)),
            label=study.printer.latex(target),
            steps=[
                study.prose("dynamics.chain-rule-steps", x=x.position, q=q.position),
                study.line(target, rule),
            ],
            value=value,
            dimension=study.scope.dimensions[target],
            allowed=study.allowing([*study.positions, *given]),
            unknown=target,
            angular=x.angular,
            carry=Carry(sources=tuple(sources), formula=formula) if len(sources) == order else None,
        )


class Uniform(Ask):
    """Whether a parameter moves uniformly when the input does."""

    ask: Literal["uniform"]
    of: Name

    def answer(self, study: Study) -> Choice:
        laws, x = SpaceLaws(study), study.coordinate(self.of)
        uniform = laws.curvature(x) == 0
        ratio = rf"\frac{{{study.printer.latex(x.rate)}}}{{{study.printer.latex(laws.q.rate)}}}"
        return Choice(
            prompt=study.say("dynamics.uniform", input=laws.q.rate, output=x.rate),
            steps=[
                study.line(ratio, laws.slope(x)),
                study.prose("dynamics.constant" if uniform else "dynamics.varies"),
            ],
            options=[study.say("sizing.yes"), study.say("sizing.no")],
            right=0 if uniform else 1,
        )
