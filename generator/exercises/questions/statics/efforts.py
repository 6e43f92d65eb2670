"""The effort that holds a mechanism at rest."""

from typing import Any, Literal

from pydantic import Field, model_validator
from sympy import Symbol

from generator.exercises.file.fields import Name, Several
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.statics.positions import in_positions
from generator.exercises.questions.statics.problem import Balanced, IsolationSpec, StaticProblem
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered
from generator.mechanics.errors import MechanismError
from generator.mechanics.symbols import order_of


def unknown_effort(name: str, context: QuestionContext) -> Symbol:
    """The effort that a question names."""
    symbol = context.symbol(name)
    if symbol not in context.mechanism.unknown_efforts:
        raise MechanismError(
            f"{name} is not an unknown effort",
            f"write `{name}: {{unknown: true, unit: ...}}` under `data`, and use it under `loads`;"
            " find any other datum with `size`",
        )
    return symbol


class HoldingEffort(Ask):
    """The force or torque `of` at equilibrium. Later formulas may use its name."""

    ask: Literal["equilibrium"]
    of: Name
    strategy: Several[IsolationSpec] = Field(default_factory=list)
    """The isolations that the solution must follow."""

    @model_validator(mode="before")
    @classmethod
    def _named_after_the_effort(cls, entry: Any) -> Any:
        named = isinstance(entry, dict) and isinstance(entry.get("of"), str) and entry["of"].isidentifier()
        return {"symbol": entry["of"]} | entry if named else entry

    def unknown_effort(self) -> str:
        return self.of

    def problem(self, context: QuestionContext) -> StaticProblem:
        """The terms on which the actions are balanced."""
        return StaticProblem(context)

    def answer(self, context: QuestionContext) -> Balanced:
        effort, problem = unknown_effort(self.of, context), self.problem(context)
        resolution = problem.solve([effort], self.strategy, keeping=False)
        (value,) = resolution.values
        label = context.printer.latex(effort)
        steps = [*problem.recalled(resolution, [effort]), *problem.writer.steps(resolution)]
        if kept := [s for s in map(context.symbol, self.known or ()) if order_of(s) == 0]:
            value, closure = in_positions(answered(label), value, kept, context)
            steps += closure
        return Balanced(
            prompt=context.say("kinetics.find" if problem.case.dynamic else "statics.effort", effort=effort),
            label=label,
            steps=steps,
            value=value,
            dimension=context.scope.dimensions[effort],
            allowed=context.allowing(context.positions) - set(problem.case.efforts),
            definitions={other: found for other, found in problem.effort_values().items() if other != effort},
            case=problem.case,
            solved=resolution.solved,
            listed=frozenset(problem.writer.listed),
            effort=effort,
            tells={effort: "ans"},
            carry=problem.carry([effort], lambda values: values[0]),
            resolution=resolution,
        )
