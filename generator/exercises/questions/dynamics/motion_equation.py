"""The equation of motion, and the load or the acceleration that it gives."""

from dataclasses import replace
from typing import Literal, Self

from pydantic import Field, model_validator
from sympy import Expr, Symbol

from generator.exercises.file.fields import DottedName, Several
from generator.exercises.questions.dynamics import pfd_answers
from generator.exercises.questions.dynamics.energy import Reduced, check_loads_are_free
from generator.exercises.questions.dynamics.energy_theorem import EnergyTheorem
from generator.exercises.questions.dynamics.lagrange import Lagrange, termwise
from generator.exercises.questions.dynamics.lagrange_several import LagrangeOfSeveral
from generator.exercises.questions.dynamics.pfd import Pfd
from generator.exercises.questions.dynamics.power_balance import moving_set
from generator.exercises.questions.laws.space_laws import with_one_input
from generator.exercises.questions.statics.problem import IsolationSpec
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered, at, balanced
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError
from generator.mechanics.roots import linear_parts
from generator.mechanics.symbols import Coordinate, order_of, varying
from generator.mechanics.vectors import Equality

LAGRANGE_ASKS = ("effort", "space-law", "chain-rule", "inertia-force", "inertia-moment", "equivalent-masses")
"""The questions of a course that teaches Lagrange's equations."""


class _ByMethod(Reduced):
    method: Literal["energy", "pfd", "lagrange"] | None = None
    """By default the energy theorem; but Lagrange's equations for several freedoms, or in such a course."""
    strategy: Several[IsolationSpec] = Field(default_factory=list)
    """With `method: pfd`, the isolations that the solution must follow."""

    @model_validator(mode="after")
    def _strategy_needs_isolations(self) -> Self:
        if self.strategy and self.method != "pfd":
            raise ValueError("a `strategy` lists isolations, which need `method: pfd`")
        return self

    def laws(self, context: QuestionContext, coordinate: str | None) -> Lagrange | LagrangeOfSeveral:
        """With a reduced inertia wherever there is one freedom, and the coordinate is not locked."""
        single, method = with_one_input(context), self.method or _usual_method(context)
        if single and coordinate and single.tidy(context.coordinate(coordinate).rate) == 0:
            single = None
        if single and method == "energy":
            return EnergyTheorem(single, coordinate)
        if self.method == "energy":
            raise MechanismError(
                "the energy theorem gives the motion only of a mechanism that one parameter moves",
                "hold a solid, or choose another `method`",
            )
        if context.mechanism.losses:
            raise MechanismError(
                "an `efficiency` is used by the energy theorem alone, with one degree of freedom",
                "write `method: energy`, or remove `efficiency`",
            )
        return Lagrange(single, coordinate) if single else LagrangeOfSeveral(context, coordinate)

    def instructed(self, prompt: str, laws: Lagrange | LagrangeOfSeveral) -> str:
        """With the method, if the file names it."""
        if self.method is None or isinstance(laws, LagrangeOfSeveral):
            return prompt
        solids = moving_set(laws.context)
        return f"{laws.context.say(f'energy.by-{self.method}', solids=solids)} {prompt}"


def _usual_method(context: QuestionContext) -> str:
    spec = context.model.structure.spec
    taught = "lagrange" in spec.tags or any(entry.get("ask") in LAGRANGE_ASKS for entry in spec.questions)
    return "lagrange" if taught and not context.mechanism.losses else "energy"


def _written(laws: Lagrange | LagrangeOfSeveral) -> Equality:
    return laws.balance if isinstance(laws, EnergyTheorem) else laws.equation


def _mistakes(laws: Lagrange | LagrangeOfSeveral) -> list[Equality]:
    return laws.misplaced_efficiency() if isinstance(laws, EnergyTheorem) else []


class MotionEquation(_ByMethod):
    """The equation of motion, which then holds in this question's states."""

    ask: Literal["motion-equation"]

    def assumptions(self, context: QuestionContext) -> Assumptions:
        given = super().assumptions(context)
        context = context.under(given)
        laws = (
            Pfd(context, self.coordinate, self.strategy)
            if self.method == "pfd"
            else self.laws(context, self.coordinate)
        )
        equation = laws.equation.map(laws.explicit) if isinstance(laws, Lagrange) else laws.equation
        acceleration = laws.q.acceleration
        if acceleration not in context.situation.assembly.split(2, [acceleration])[
            0
        ] or not equation.left.has(acceleration):
            raise MechanismError(
                f"the equation of motion cannot decide {acceleration}: it is imposed, or moves no mass",
                "for the load that keeps up this motion, write `ask: solve-motion, of: ...`",
            )
        return Assumptions(given.held, (*given.equations, equation))

    def answer(self, context: QuestionContext) -> Symbolic:
        if self.method == "pfd":
            return pfd_answers.equation_of_motion(
                Pfd(context.under(super().assumptions(context)), self.coordinate, self.strategy), context
            )
        laws = self.laws(context.under(super().assumptions(context)), self.coordinate)
        equation, q = laws.equation, laws.q
        check_loads_are_free(equation.residual, context)
        if isinstance(laws, LagrangeOfSeveral):
            key = "dynamics.equation-for" if laws.context.inputs[1:] else "dynamics.equation"
            prompt = context.say(key, acceleration=q.acceleration, q=q.position)
            return Symbolic(
                prompt=f"{prompt} {context.restriction(equation.residual)}",
                steps=laws.equation_steps(balanced(q.position.name)),
                value=(equation,),
                shown=context.line(equation),
                allowed=context.allowing([*context.positions, *(s for x in laws.drivers for s in x.symbols)]),
            )
        steps = [*laws.equation_steps(balanced(q.position.name)), *laws.named_steps(equation.residual)]
        key = "energy.equation" if self.method == "energy" else "dynamics.equation"
        prompt, explicit = (
            self.instructed(context.say(key, acceleration=q.acceleration, rate=q.rate), laws),
            equation.map(laws.explicit),
        )
        return Symbolic(
            prompt=f"{prompt} {context.restriction(explicit.residual)}",
            steps=steps,
            value=(explicit,),
            shown=context.line(_written(laws)),
            mistakes=[Mistake("efficiency", (wrong,)) for wrong in _mistakes(laws)],
            definitions=laws.named_in(equation.residual),
            carry=laws.carry(),
            allowed=context.allowing([*context.positions, q.rate, q.acceleration]),
        )


class FromMotionEquation(_ByMethod):
    """The equation of motion solved for a load (`of: Cm`) or for an acceleration (`of: theta''`)."""

    ask: Literal["solve-motion"]
    of: DottedName

    def unknown_effort(self) -> str:
        return self.of

    def answer(self, context: QuestionContext) -> Symbolic:
        unknown = context.symbol(self.of)
        if self.method == "pfd":
            return pfd_answers.solved_for(unknown, self.coordinate, self.strategy, context)
        laws = self.laws(context, self.of if order_of(unknown) == 2 else self.coordinate)
        value, label = _solved(laws.equation, laws.q, unknown, context), context.printer.latex(unknown)
        solved = at({unknown: answered(label)})
        equation = context.line(_written(laws), where=solved)
        # The general equation is written for the mechanism free to move, where this acceleration is another.
        where = balanced(laws.q.position.name) if order_of(unknown) == 2 else solved
        asked = any(isinstance(s.answer, Symbolic) and s.answer.shown == equation for s in context.earlier)
        steps: list[Step] = [context.prose("dynamics.from-equation")] if asked else laws.equation_steps(where)
        rates = (symbol for x in context.mechanism.coordinates for symbol in x.symbols[1:])
        given = [symbol for symbol in rates if symbol != unknown and value.has(symbol)]
        prompt = context.say("dynamics.solve" if asked else "dynamics.find", unknown=unknown)
        if self.method and not asked and isinstance(laws, Lagrange):
            prompt = self.instructed(context.say("energy.express", unknown=unknown), laws)
        if isinstance(laws, Lagrange):
            answer = self.reduced(laws, label, value, [*steps, equation], prompt, carry=laws.carry(unknown))
        else:
            answer = Symbolic(prompt=prompt, label=label, steps=[*steps, equation], value=value)
        return replace(
            answer,
            prompt=f"{prompt} {context.restriction(answer.value)}",
            dimension=context.scope.dimensions[unknown],
            mistakes=[
                Mistake("efficiency", _solved(wrong, laws.q, unknown, context)) for wrong in _mistakes(laws)
            ],
            angular=order_of(unknown) == 2 and laws.q.angular,
            # The equation does not tie the states, so the symbol is only forbidden: it is not their unknown.
            allowed=context.allowing([*context.positions, *given]) - {unknown},
        )


def _solved(equation: Equality, q: Coordinate, unknown: Symbol, context: QuestionContext) -> Expr:
    parts = linear_parts(equation.residual, unknown) if order_of(unknown) in (-1, 2) else None
    if parts is None:
        raise MechanismError(
            f"the equation of motion for {q.shown} does not give {unknown}",
            "name a load or an acceleration; or, with `coordinate`, the parameter that this load drives",
        )
    slope, rest = (termwise(part, context) if part.is_Add else part for part in parts)
    value = -rest / slope
    value = value.xreplace(
        {symbol: context.tidy(symbol) for symbol in varying(value) if order_of(symbol) > 0}
    )
    return termwise(value, context) if value.is_Add else value
