"""The grader must give full marks to the key's answer and to the teacher's, and none to a spoilt one."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from generator.mechanics.simulation.state import State
from generator.verification.equations import misses
from generator.verification.evaluator import Evaluator
from generator.verification.report import Disagreement
from generator.verification.simulated import Measure, MeasuredQuantity
from grader.judging import Judge
from grader.judging.findings import Flaw
from grader.judging.homogeneity import dimension_of, unit_text
from grader.judging.model_answers import model_answer
from grader.key import Credits, Dimension, Question, Variant
from grader.kinds import KINDS, RESULTANTS
from manivelle_base.notation import Unreadable, read, to_plain, tree
from manivelle_base.notation.walking import (
    equations_of,
    is_vector,
    mapped,
    margins_of,
    scalars_of,
    substituted,
)
from manivelle_base.units import read_unit

SPOILER = tree.Number(Fraction(137, 100))
"""A factor that no misreading of a unit, and no rounding, could explain."""
_DECLARE = "if it holds the value of a quantity such as `30 cm`, declare that quantity under `data`"


def check_dimensions(
    question: Question, reference: tree.Statement | None, measure: Measure, judge: Judge
) -> None:
    asked = measure.dimension if isinstance(measure, MeasuredQuantity) else None
    if asked and question.dimension and question.dimension != asked:
        raise Disagreement(
            f"the key's answer is in {unit_text(question.dimension)}, not in {unit_text(asked)}", _DECLARE
        )
    wanted: list[tuple[tree.Node, Dimension | None]]
    if reference is None:
        if question.kind == "number" and read_unit(question.unit).dimension != question.dimension:
            raise Disagreement(f"the unit `{question.unit}` does not have the dimension of the answer")
        return
    if isinstance(reference, tree.Twist):
        length, mass, time = RESULTANTS[question.torsor]
        wanted = [(reference.rotation, (length, mass, time)), (reference.velocity, (length + 1, mass, time))]
    elif isinstance(reference, tree.Matrix):
        wanted = [(entry, (2, 1, 0)) for entry in reference.entries]
    elif isinstance(reference, tree.Inequalities):
        wanted = [(margin, None) for margin in margins_of(reference)]
    elif isinstance(reference, tree.Equation | tree.System):
        wanted = [(tree.Sum((equation.left, equation.right)), None) for equation in equations_of(reference)]
    else:
        wanted = [(reference, question.dimension)]
    for node, dimension in wanted:
        try:
            found = dimension_of(node, judge.mechanism(question.id).symbols)
        except Flaw as flaw:
            raise Disagreement(f"`{question.reference}` has mixed dimensions. {flaw}", _DECLARE) from None
        if found and dimension and found != dimension:
            raise Disagreement(f"`{to_plain(node)}` is in {unit_text(found)}, not in {unit_text(dimension)}")


def check_marks(
    question: Question,
    reference: tree.Statement | None,
    variants: Sequence[Variant],
    judge: Judge,
    evaluator: Evaluator,
    state: State,
) -> None:
    for variant in variants if reference is None else variants[:1]:
        right = model_answer(question, variant)
        verdict = judge.judge(question.id, right, variant)
        if verdict.status != "correct":
            raise Disagreement(
                f"the grader finds the key's own answer `{right}` {verdict.status}: {verdict.message}"
            )
        if reference is None and question.reference:
            return  # `check_worded` has tried the grader on what is wrong.
        wrong = (
            _spoilt_result(question, variant) if reference is None else _spoilt(reference, evaluator, state)
        )
        verdict = judge.judge(question.id, wrong, variant)
        if verdict.status != "incorrect":
            raise Disagreement(
                f"the grader finds the wrong answer `{wrong}` {verdict.status}: {verdict.message}"
            )


def _spoilt_result(question: Question, variant: Variant) -> str:
    result = variant.results[question.id]
    if question.kind == "choice":
        value = (result.value + 1) % len(question.options)
    elif question.exact or question.angle:
        value = result.value + 1 + 10 * question.tolerance * abs(result.value) * (not question.exact)
    else:
        value = result.value * (float(SPOILER.value) + 2 * question.tolerance) or 1000 * result.margin or 1
    results = {question.id: result.model_copy(update={"value": value})}
    return model_answer(question, variant.model_copy(update={"results": results}))


def _spoilt(reference: tree.Statement, evaluator: Evaluator, state: State) -> str:
    def scaled(node: tree.Node, vector: bool) -> tree.Node:
        if evaluator.value(node, state).any():
            return tree.Product((SPOILER, node))
        return tree.Vector(next(iter(evaluator.axes))) if vector else tree.ONE

    if isinstance(reference, tree.Twist):
        return to_plain(
            tree.Twist(scaled(reference.rotation, True), scaled(reference.velocity, True), reference.point)
        )
    if isinstance(reference, tree.Equation | tree.System):
        return " ; ".join(
            to_plain(next(_falsified(equation, evaluator, state))) for equation in equations_of(reference)
        )
    if isinstance(reference, tree.Matrix):
        return to_plain(mapped(reference, lambda entry: tree.Product((SPOILER, entry))))
    if isinstance(reference, tree.Inequalities):
        reversed_signs = (tree.Inequality(part.right, part.sign, part.left) for part in reference.parts)
        return to_plain(tree.Inequalities(tuple(reversed_signs)))
    return to_plain(scaled(reference, is_vector(reference)))


def _falsified(equation: tree.Equation, evaluator: Evaluator, state: State) -> Iterator[tree.Equation]:
    """Equations that look like this one, and that the simulation finds false."""
    for name in sorted({*scalars_of(equation)}):
        change = {name: tree.Product((SPOILER, tree.Scalar(name)))}
        changed = tree.Equation(substituted(equation.left, change), substituted(equation.right, change))
        if misses(changed, evaluator, state).size == state.draws.count:
            yield changed
    yield tree.Equation(equation.left, tree.Sum((equation.right, tree.ONE)))


def check_expected(
    question: Question,
    expected: str,
    variants: Sequence[Variant],
    judge: Judge,
    evaluator: Evaluator,
    state: State,
) -> None:
    """`state` has one draw per variant."""
    # The teacher's result must be true, in whatever symbols, base, point or rounding.
    base = None if KINDS[question.kind].vectors else question.base
    free = question.model_copy(update={"allowed": None, "base": base, "earlier_results": True})
    questions = tuple(free if other.id == question.id else other for other in judge.problem.questions)
    credits = Credits(wrong_point=1)
    judge = Judge(judge.problem.model_copy(update={"questions": questions}), credits, judge.language)
    for row, variant in enumerate(variants):
        typed = _from_data(question, expected, judge, evaluator, state, row) or expected
        verdict = judge.judge(question.id, typed, variant)
        if verdict.score < 1 and verdict.diagnosis != "rounding":
            stated = expected if typed == expected else f"{expected}`, which is `{typed}"
            raise Disagreement(
                f"you expect `{stated}`, but the answer is `{model_answer(question, variant)}`"
                f"\n  the grader says: {verdict.message}",
                "check `expect`, then the description: a base, a sign or the pose may not be what you meant",
            )


def _from_data(
    question: Question, text: str, judge: Judge, evaluator: Evaluator, state: State, row: int
) -> str | None:
    """A number changes with the variant, so the teacher may expect a formula of the data."""
    if question.kind != "number" or judge.preview(question.id, text).read_as:
        return None
    try:
        node = read(text, judge.mechanism(question.id).vocabulary)
    except Unreadable:
        return None
    if isinstance(node, tree.Compound) or is_vector(node):
        return None
    if not set(scalars_of(node)) <= set(state.draws.constants):
        return None
    value = evaluator.value(node, state.take(np.array([row]))).item()
    return f"{value / read_unit(question.unit).factor:.9g} {question.unit}".strip()
