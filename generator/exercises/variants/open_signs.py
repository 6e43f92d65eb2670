"""A bevel or a worm without `sign` leaves a direction open: no answer may then depend on it."""

import numpy as np
from sympy import Expr

from generator.exercises.working.answers import Answer, Choice, Symbolic
from generator.exercises.working.compounds import Inequation, MatrixValue
from generator.exercises.working.context import QuestionContext
from generator.mechanics.evaluate import evaluate, rows
from generator.mechanics.vectors import Equality, Torsor, Vec

ROWS_COMPARED = 8


def _formulas(value: object, context: QuestionContext) -> list[Expr]:
    if isinstance(value, Torsor):
        return [*_formulas(value.resultant, context), *_formulas(value.moment, context)]
    if isinstance(value, MatrixValue | Inequation):
        return list(value.parts)
    if isinstance(value, Vec):
        return list(context.bases.components(value, context.bases.frame))
    if isinstance(value, tuple):
        return [side for equation in value for side in _formulas(equation, context)]
    return [value.left, value.right] if isinstance(value, Equality) else [value]


def _numbers(answer: Answer, context: QuestionContext) -> list[float]:
    """What the answer amounts to in some states of `context`, which need not be those it was derived in."""
    states = rows(context.states, slice(ROWS_COMPARED))
    if isinstance(answer, Symbolic):
        return [x for formula in _formulas(answer.value, context) for x in evaluate(formula, states)]
    constants = {symbol: states[symbol] for symbol in context.mechanism.constants}
    chosen = [answer.right] if isinstance(answer, Choice) else []
    return [*chosen, *(x for application in answer.applications for x in application.value(constants))]


def same_answer(answer: Answer, mirrored: Answer, context: QuestionContext) -> bool:
    """`mirrored` answers the same question with one mesh turning the other way."""
    first, second = _numbers(answer, context), _numbers(mirrored, context)
    return len(first) == len(second) and bool(
        np.allclose(first, second, rtol=1e-7, atol=1e-12, equal_nan=True)
    )
