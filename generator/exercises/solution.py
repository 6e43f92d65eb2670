"""A question as it is printed for one variant: its hint, its steps and its result."""

from math import isclose
from string import ascii_uppercase

from sympy import Symbol

from generator.document import Block, Formula, Paragraph, QuestionDocument, rich
from generator.exercises.answers import Choice, Count, Decision, Numeric, Symbolic
from generator.exercises.application_steps import application_steps
from generator.exercises.charts import law_curve
from generator.exercises.derivation import Derivation, Derived
from generator.exercises.hints import hint_of
from generator.exercises.numbers import quantity_latex
from generator.mechanics.evaluate import Values
from generator.mechanics.symbols import order_of
from grader import key


def question_document(
    derivation: Derivation, derived: Derived, points: float, constants: Values, result: key.Result | None
) -> QuestionDocument:
    answer, study = derived.answer, derived.study
    steps: list[Block] = []
    for step in answer.steps:
        steps += step() if callable(step) else [step]
    options = answer.options if isinstance(answer, Choice | Decision) else ()
    after: list[Block] = []
    boxed: Formula | Paragraph
    if isinstance(answer, Symbolic):
        sides = [answer.label, answer.value] if answer.label else [answer.value]
        boxed = answer.shown or study.line(*sides)
        steps = steps[:-1] if steps[-1:] == [boxed] else steps
        if answer.curve:
            marked = _marked_state(derivation, derived, answer.curve[0], constants)
            after += law_curve(study.machine, study.regime, answer.curve, constants, marked, study.language)
    elif isinstance(answer, Count):
        boxed = study.line(*filter(None, (answer.label, str(answer.value))))
    elif isinstance(answer, Numeric):
        assert result
        steps += application_steps(answer.application, answer.label, answer.unit, constants, study)
        number = result.value / answer.unit.factor
        exact = answer.whole or (
            not answer.figures and isclose(number, float(f"{number:.5g}"), rel_tol=1e-12)
        )
        figures = 6 if exact else answer.figures or 3
        shown = quantity_latex(result.value, answer.unit, study.language, figures, padded=not exact)
        boxed = Formula((answer.label, f"= {shown}" if exact else rf"\approx {shown}"))
    else:
        assert result
        if isinstance(answer, Decision):
            for side, label in zip(answer.sides, answer.side_labels, strict=True):
                steps += application_steps(side, label, answer.unit, constants, study, compared=True)
            sign = ">" if result.value == answer.when_greater else "<"
            steps.append(Formula((answer.side_labels[0], f"{sign} {answer.side_labels[1]}")))
        boxed = Paragraph(rich(f"{ascii_uppercase[int(result.value)]}. {options[int(result.value)]}"))
    return QuestionDocument(
        id=derived.ask.id,
        kind=derived.kind,
        points=points,
        prompt=rich(derived.prompt),
        hint=rich(hint_of(derived)),
        options=tuple(map(rich, options)),
        steps=tuple(dict.fromkeys(steps) if isinstance(answer, Decision) else steps),
        result=boxed,
        after=tuple(after),
    )


def _marked_state(derivation: Derivation, law: Derived, abscissa: Symbol, constants: Values) -> Values | None:
    """That of the first numerical application that sets a position of the same mechanism."""
    closure = law.study.regime.constraints.residuals[0]
    for question in derivation.questions.values():
        answer = question.answer
        applications = (
            [answer.application]
            if isinstance(answer, Numeric)
            else answer.sides
            if isinstance(answer, Decision)
            else []
        )
        for application in applications:
            placed = any(order_of(symbol) == 0 for symbol in application.settings)
            if (
                placed
                and application.regime.constraints.residuals[0] == closure
                and abscissa in application.state(constants)
            ):
                return application.state(constants)
    return None
