"""A result in fewer positions, by the geometric closure."""

from collections.abc import Collection

from sympy import Expr, Symbol, cos, expand_trig, sin

from generator.exercises.questions.laws.rates import explicit_in
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Side
from generator.mechanics.closure import loop_equations
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import weight
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Equality


def in_positions(
    label: Side, value: Expr, kept: Collection[Symbol], context: QuestionContext
) -> tuple[Expr, list[Step]]:
    """The sine and cosine of each other angle come from a closure; what is then left, from its law."""
    steps: list[Step] = []
    for angle in sorted(value.atoms(Position) - {*kept}, key=str):
        if found := _sine_and_cosine(angle, context):
            shorter = context.tidy(expand_trig(value).xreplace(found))
            if not shorter.has(angle) and weight(shorter) < 2 * weight(value):
                equations = tuple(Equality(*pair) for pair in found.items())
                steps += [context.prose("statics.by-closure"), context.line(equations)]
                steps += [context.prose("statics.substitute"), context.line(label, shorter)]
                value = shorter
    if others := sorted(value.atoms(Position) - {*kept}, key=str):
        steps.append(context.prose("statics.by-laws"))
        steps += [context.line(other, explicit_in(other, {*kept}, context)) for other in others]
        value = explicit_in(value, {*kept}, context)
    return value, steps


def _sine_and_cosine(angle: Symbol, context: QuestionContext) -> dict[Expr, Expr]:
    """From the two projections of one loop, if each holds one of them alone."""
    for loop in context.situation.constraints.loops:
        found = {}
        for equation in loop_equations(loop, context.kinematics):
            for function in (cos(angle), sin(angle)):
                stand_in = Symbol("stand_in")
                residual = equation.residual.xreplace({function: stand_in})
                if not residual.has(angle) and (parts := linear_parts(residual, stand_in)):
                    found[function] = context.tidy(-parts[1] / parts[0])
        if len(found) == 2:
            return found
    return {}
