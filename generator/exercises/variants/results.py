"""The numbers and the choices of many variants at once."""

from collections.abc import Mapping

import numpy as np

from generator.exercises.variants.derivation import Derivation, DerivedQuestion
from generator.exercises.working.answers import Choice, ComparedValues, Count, Numeric
from generator.exercises.working.application import Application
from generator.mechanics.evaluate import Values, evaluate, magnitude, size_of
from grader import key

Instants = Mapping[Application, Values]
"""The state in which each number is computed."""

ROUNDING = 1e-9
"""A result below this share of its terms is zero."""
ZERO_MARGIN = 1e-3
"""The share of its terms within which an answer passes for a result of zero."""


def instants_of(derivation: Derivation, constants: Values) -> Instants:
    return {
        application: application.state(constants)
        for question in derivation.questions.values()
        for application in question.answer.applications
    }


def results_of(derived: DerivedQuestion, constants: Values, instants: Instants) -> list[key.Result]:
    """One per row; none if the answer is a formula."""
    answer = derived.answer
    if isinstance(answer, Count | Choice):
        return [key.Result(value=answer.value if isinstance(answer, Count) else answer.right)] * size_of(
            constants
        )
    if isinstance(answer, ComparedValues):
        first, second = (evaluate(side.formula, instants[side]) for side in answer.sides)
        options = np.where(first > second, answer.when_greater, 1 - answer.when_greater)
        sides = (np.broadcast_to(side, options.shape).tolist() for side in (first, second))
        rows = zip(options.tolist(), *sides, strict=True)
        return [key.Result(value=option, compared=(one, other)) for option, one, other in rows]
    if not isinstance(answer, Numeric):
        return []
    application, state = answer.application, instants[answer.application]
    values, sizes = evaluate(application.formula, state), magnitude(application.formula, state)
    mistakes = application.mistakes(constants, values, derived.context.model.data, answer.unit)
    return [
        key.Result(
            value=0 if abs(value) <= ROUNDING * size else value,
            margin=ZERO_MARGIN * (size or answer.unit.factor),
            state={s.name: float(column[row]) for s, column in state.items() if np.isfinite(column[row])},
            mistakes=mistakes[row],
        )
        for row, (value, size) in enumerate(zip(values.tolist(), sizes.tolist(), strict=True))
    ]
