"""What `method: pfd` answers: an equation of motion, or the load or the acceleration that it gives."""

from collections.abc import Sequence

from sympy import Expr, Symbol, fraction, together

from generator.exercises.questions.dynamics.pfd import Pfd, by_rates_and_loads, usable_symbols
from generator.exercises.questions.statics.problem import IsolationSpec
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered, at, balanced
from generator.mechanics.errors import MechanismError
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import weight
from generator.mechanics.symbols import Position, order_of


def _weight_reversed(formula: Expr, context: QuestionContext) -> Expr:
    gravity = [s for s in context.mechanism.gravity.free_symbols if context.scope.dimensions[s] == (1, 0, -2)]
    return formula.xreplace({g: -g for g in gravity})


def equation_of_motion(pfd: Pfd, context: QuestionContext) -> Symbolic:
    """In `context`, the equation holds. Where several would be right, the prompt names the theorems."""
    equation, several = pfd.equation, bool(pfd.context.inputs[1:])
    sentences = [
        context.say("kinetics.one-equation" if several else "kinetics.equation", q=pfd.q.shown),
        pfd.instruction() if several or pfd.strategy else "",
        context.restriction(equation.residual),
    ]
    return Symbolic(
        prompt=" ".join(filter(None, sentences)),
        steps=pfd.equation_steps(balanced(pfd.q.position.name)),
        value=(equation,),
        shown=context.line(equation),
        carry=pfd.carry(),
        allowed=usable_symbols(equation.residual, pfd.drivers, context),
    )


def solved_for(
    unknown: Symbol, coordinate: str | None, strategy: Sequence[IsolationSpec], context: QuestionContext
) -> Symbolic:
    """A load, from the equation of `coordinate`, or an acceleration, from its own."""
    moves = order_of(unknown) == 2
    pfd = Pfd(context, unknown.name if moves else coordinate, strategy, reduced=moves)
    value, label = _solved(pfd, unknown), context.printer.latex(unknown)
    where = at({unknown: answered(label)})
    equation = context.line(pfd.equation, where=where)
    asked = any(isinstance(s.answer, Symbolic) and s.answer.shown == equation for s in context.earlier)
    steps: list[Step] = [context.prose("dynamics.from-equation")] if asked else pfd.equation_steps(where)
    named = not asked and (strategy or (moves and context.inputs[1:]))
    sentences = [
        context.say("dynamics.solve", unknown=unknown)
        if asked
        else context.say("kinetics.find", effort=unknown),
        pfd.instruction() if named else "",
        context.restriction(value),
    ]
    upside_down = _weight_reversed(value, context)
    mistake = Mistake("sign", upside_down, context.say("kinetics.weight-reversed"))
    return Symbolic(
        prompt=" ".join(filter(None, sentences)),
        label=label,
        steps=[*steps, equation]
        if asked or not (pfd.is_one_theorem or pfd.equation.right == unknown)
        else steps,
        value=value,
        dimension=context.scope.dimensions[unknown],
        angular=moves and pfd.q.angular,
        # The equation does not tie the states, so the symbol is only forbidden: it is not their unknown.
        allowed=usable_symbols(value, pfd.drivers, context) - {unknown},
        carry=pfd.carry(unknown),
        mistakes=[] if upside_down in (value, -value) else [mistake],
    )


def _solved(pfd: Pfd, unknown: Symbol) -> Expr:
    context = pfd.context
    parts = linear_parts(pfd.equation.residual, unknown) if order_of(unknown) in (-1, 2) else None
    if parts is None:
        raise MechanismError(
            f"the equation of motion for {pfd.q.shown} does not give {unknown}",
            "name a load or an acceleration; or, with `coordinate`, the parameter that this load drives",
        )
    slope, rest = context.tidy(parts[0]), parts[1]
    if slope.is_number:
        termwise = by_rates_and_loads(-rest / slope, context)
        shares_a_law = fraction(together(termwise))[1].atoms(Position)
        return min(termwise, context.tidy(termwise), key=weight) if shares_a_law else termwise
    if slope.could_extract_minus_sign():
        slope, rest = -slope, -rest
    over_all = by_rates_and_loads(-rest, context) / slope
    return min(over_all, context.tidy(over_all), key=weight)
