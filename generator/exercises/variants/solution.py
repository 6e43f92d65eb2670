"""A question as it is printed for one variant: its steps and its result."""

from dataclasses import replace
from functools import lru_cache
from math import isclose
from string import ascii_uppercase

from sympy import Symbol

from generator.document import Block, Formula, Paragraph, QuestionDocument, rich
from generator.exercises.description.numbers import USUAL_FIGURES, quantity_latex
from generator.exercises.statement.pictures import law_curve
from generator.exercises.variants.derivation import DerivedQuestion
from generator.exercises.variants.peak_steps import peak_steps
from generator.exercises.variants.results import Instants
from generator.exercises.working.answers import (
    Choice,
    ComparedValues,
    Count,
    MatrixForm,
    Numeric,
    StrategyChoice,
    Symbolic,
    TorsorForm,
)
from generator.exercises.working.application_steps import application_steps
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered
from generator.mechanics.evaluate import Values
from generator.mechanics.symbols import order_of
from grader import key
from grader.judging.strategies import strategy_latex
from manivelle_base.notation import Vocabulary, read_stored, to_latex
from manivelle_base.notation.tree import Matrix
from manivelle_base.notation.walking import children


def question_document(
    derived: DerivedQuestion, constants: Values, instants: Instants, result: key.Result | None
) -> QuestionDocument:
    answer, context, shared = derived.answer, derived.context, _shared(derived)
    if isinstance(answer, Symbolic) and answer.curve:
        marked = marked_state(context, answer.curve[0], instants)
        curve = law_curve(context, answer.curve, constants, marked)
        return replace(shared, after=tuple(curve))
    if isinstance(answer, Numeric) and result:
        application, state = answer.application, instants[answer.application]
        steps = peak_steps(application, answer.unit, state, context)
        steps += application_steps(application, answer.label, answer.unit, state, context)
        return replace(shared, steps=(*shared.steps, *steps), result=_number(answer, result.value, context))
    if isinstance(answer, ComparedValues) and result:
        steps = [*shared.steps, *_comparison(answer, int(result.value), instants, context)]
        return replace(shared, steps=tuple(dict.fromkeys(steps)), result=_option(answer, int(result.value)))
    return shared


@lru_cache(maxsize=2048)
def _shared(derived: DerivedQuestion) -> QuestionDocument:
    """What all variants have in common; a result that depends on the data is left empty."""
    answer, context = derived.answer, derived.context
    steps = [block for step in answer.steps for block in (step() if callable(step) else [step])]
    boxed: Formula | Paragraph = Formula(())
    if isinstance(answer, Symbolic):
        boxed = answer.shown or context.result(answer, answer.boxed)
        steps = steps[:-1] if steps[-1:] == [boxed] else steps
    elif isinstance(answer, Count):
        boxed = context.line(*([answered(answer.label)] if answer.label else []), answer.value)
    elif isinstance(answer, MatrixForm):
        form = Matrix(children(read_stored(answer.form, Vocabulary("ABCDEF"))), answer.point, answer.base)
        boxed = context.checked_as_answer(answer.label, to_latex(form))
    elif isinstance(answer, TorsorForm):
        boxed = answer.shown or context.checked_as_answer(answer.label, context.printer.latex(answer.form))
    elif isinstance(answer, StrategyChoice):
        boxed = Formula((strategy_latex(answer.strategies[0], context.language),))
    elif isinstance(answer, Choice):
        boxed = _option(answer, answer.right)
    return QuestionDocument(
        id=derived.ask.id,
        kind=derived.kind,
        points=derived.ask.points,
        prompt=rich(derived.prompt),
        hint=(),
        options=tuple(map(rich, answer.options)) if isinstance(answer, Choice | ComparedValues) else (),
        steps=tuple(steps),
        result=boxed,
    )


def _option(answer: Choice | ComparedValues, right: int) -> Paragraph:
    return Paragraph(rich(f"{ascii_uppercase[right]}. {answer.options[right]}"))


def _number(answer: Numeric, value: float, context: QuestionContext) -> Formula:
    """In full if it is a count or a short decimal, else rounded."""
    number = value / answer.unit.factor
    if answer.whole or (not answer.figures and isclose(number, float(f"{number:.5g}"), rel_tol=1e-12)):
        return Formula((answer.label, f"= {quantity_latex(value, answer.unit, context.language)}"))
    shown = quantity_latex(value, answer.unit, context.language, answer.figures or USUAL_FIGURES, padded=True)
    return Formula((answer.label, rf"\approx {shown}"))


def _comparison(
    answer: ComparedValues, right: int, instants: Instants, context: QuestionContext
) -> list[Block]:
    moving = next((side for side in answer.sides if side.peak), answer.sides[0])
    steps = peak_steps(moving, answer.unit, instants[moving], context)
    for side, label in zip(answer.sides, answer.side_labels, strict=True):
        steps += application_steps(side, label, answer.unit, instants[side], context, compared=True)
    sign = ">" if right == answer.when_greater else "<"
    return [*steps, Formula((answer.side_labels[0], f"{sign} {answer.side_labels[1]}"))]


def marked_state(context: QuestionContext, abscissa: Symbol, instants: Instants) -> Values | None:
    """That of the first numerical application that sets a position of the same mechanism."""
    for application, state in instants.items():
        placed = any(order_of(symbol) == 0 for symbol in application.settings)
        if placed and application.situation.moves_like(context.situation) and abscissa in state:
            return state
    return None
