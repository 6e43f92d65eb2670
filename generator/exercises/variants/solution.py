"""A question as it is printed for one variant: its steps and its result."""

from dataclasses import replace
from functools import lru_cache
from math import isclose
from string import ascii_uppercase

from sympy import Symbol

from generator.document import Block, Formula, Paragraph, QuestionDocument, rich
from generator.exercises.description.numbers import USUAL_FIGURES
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
from generator.exercises.working.application_steps import application_steps, variant_instant
from generator.exercises.working.claims import Sign
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.numbers import quantity, rounding
from generator.exercises.working.terms import Probe, Term, Where, answered
from generator.mechanics.evaluate import Values
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import Draws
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
        label, where = _names(answer), variant_instant(application, state)
        steps = peak_steps(application, answer.unit, state, where, context)
        steps += application_steps(application, label, answer.unit, state, where, context)
        boxed = _number(answer, label, result.value, where, context)
        return replace(shared, steps=(*shared.steps, *steps), result=boxed)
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


def _names(answer: Numeric) -> list[Term]:
    """What the question asks for, under each name of its label, such as `q = S v`."""
    measured: dict[Draws, Array] = {}

    def measure(probe: Probe) -> Array:
        # A number depends on the data alone, and finding it may take a sweep of the whole motion.
        if probe.state.draws not in measured:
            measured[probe.state.draws] = probe.answer()
        return measured[probe.state.draws]

    return [Term(name, measure) for name in answer.label.split(" = ")]


def _number(
    answer: Numeric, label: list[Term], value: float, where: Where, context: QuestionContext
) -> Formula:
    """In full if it is a count or a short decimal, else rounded."""
    number = value / answer.unit.factor
    if answer.whole or (not answer.figures and isclose(number, float(f"{number:.5g}"), rel_tol=1e-12)):
        return context.line(*label, quantity(value, answer.unit, context.language), where=where)
    figures = answer.figures or USUAL_FIGURES
    shown = quantity(value, answer.unit, context.language, figures, padded=True)
    return context.line(*label, Sign.ABOUT, shown, where=where, tolerance=rounding(figures, number))


def _comparison(
    answer: ComparedValues, right: int, instants: Instants, context: QuestionContext
) -> list[Block]:
    moving = next((side for side in answer.sides if side.peak), answer.sides[0])
    where = variant_instant(moving, instants[moving])
    steps = peak_steps(moving, answer.unit, instants[moving], where, context)
    for side, label in zip(answer.sides, answer.side_labels, strict=True):
        steps += application_steps(side, [label], answer.unit, instants[side], where, context, compared=True)
    sign = Sign.GREATER if right == answer.when_greater else Sign.LESS
    return [*steps, context.line(answer.side_labels[0], sign, answer.side_labels[1], where=where)]


def marked_state(context: QuestionContext, abscissa: Symbol, instants: Instants) -> Values | None:
    """That of the first numerical application that sets a position of the same mechanism."""
    for application, state in instants.items():
        placed = any(order_of(symbol) == 0 for symbol in application.settings)
        if placed and application.situation.moves_like(context.situation) and abscissa in state:
            return state
    return None
