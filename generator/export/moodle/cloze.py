"""Questions that any Moodle marks: formulas as radio buttons, numbers with a tolerance."""

import random

from markupsafe import Markup

from generator.document import QuestionDocument
from generator.export.moodle.distractors import mistakes_of
from generator.export.moodle.fields import Alternative, field, whole_weights
from generator.export.moodle.markup import (
    Guide,
    ShownQuestion,
    lettered,
    maths,
    plain,
    sentence,
    solution_html,
    statement_html,
)
from generator.export.moodle.numbers import full_turn, number_bands, number_limits, with_unit
from generator.export.moodle.parts import CannotCarry, ExportLimit, MoodleQuestion, Statement
from generator.export.moodle.worded import FEWEST_DISTRACTORS, worded_alternatives
from grader.judging import Judge
from grader.key import Question, Variant
from grader.kinds import KINDS
from manivelle_base.notation import to_latex, tree
from manivelle_base.wording import Language

FINER_THAN_TOLERANCE = 200
"""Rounding the centre of a band moves it by at most its radius over this."""


def cloze_question(statement: Statement, judge: Judge, limits: list[ExportLimit]) -> MoodleQuestion | None:
    carried = []
    for question, shown in statement.questions():
        try:
            carried.append((question, shown, _alternatives(question, shown, statement.variant, judge)))
        except CannotCarry as reason:
            limits.append(ExportLimit(statement.label, question.id, f"left out, as {reason}"))
        limits.extend(number_limits(statement, question))
    if not carried:
        return None
    weights = whole_weights([question.points for question, _, _ in carried])
    asked = [
        ShownQuestion(shown, _field(question, weight, alternatives, judge.language), hint=False)
        for (question, shown, alternatives), weight in zip(carried, weights, strict=True)
    ]
    numbers = any(question.kind == "number" for question, _, _ in carried)
    guide = Guide([sentence(judge.language, "numbers")] if numbers else [])
    text = statement_html(statement.document, asked, guide, judge.language)
    return MoodleQuestion("cloze", text, solution_html(asked, judge.language), sum(weights))


def _field(question: Question, weight: int, alternatives: list[Alternative], language: Language) -> Markup:
    if question.kind == "number":
        return with_unit(question, field(weight, "NM", alternatives), language)
    # A drop-down would show LaTeX as its source.
    return field(weight, "MCV" if question.kind == "choice" else "MCVS", alternatives)


def _alternatives(
    question: Question, shown: QuestionDocument, variant: Variant, judge: Judge
) -> list[Alternative]:
    if question.kind == "number":
        return _numbers(question, variant, judge)
    if question.kind == "choice":
        right = variant.results[question.id].value
        return [
            Alternative(option, place == right)
            for place, option in enumerate(lettered(shown.options, judge.language))
        ]
    if not KINDS[question.kind].formula:
        return worded_alternatives(question, variant, judge)
    return _formulas(question, variant, judge)


def _numbers(question: Question, variant: Variant, judge: Judge) -> list[Alternative]:
    turn = full_turn(question)
    return [
        Alternative(_interval(band.centre + shift, band.radius), band.score, plain(band.message))
        for band in number_bands(question, variant, judge)
        for shift in ((0, -turn, turn) if turn else (0,))
    ]


def _interval(centre: float, radius: float) -> str:
    """Moodle shows the centre as the right answer, so it has no more digits than the tolerance deserves."""
    roundings = (float(f"{centre:.{digits}g}") for digits in range(3, 18))
    shown = next(value for value in roundings if abs(value - centre) <= radius / FINER_THAN_TOLERANCE)
    return f"{shown:.15g}:{radius + abs(shown - centre):.6g}"


def _formulas(question: Question, variant: Variant, judge: Judge) -> list[Alternative]:
    mistakes = mistakes_of(question.id, judge)
    distractors = mistakes.distractors(f"{variant.code} {question.id}")
    if len(distractors) < FEWEST_DISTRACTORS:
        raise CannotCarry("no plausible wrong answers could be made for it")
    alternatives = [
        Alternative(_shown(question, mistakes.reference, judge), 1),
        *(Alternative(_shown(question, item.formula, judge), 0, plain(item.message)) for item in distractors),
    ]
    # A quiz can be set not to shuffle.
    random.Random(f"{variant.code} {question.id} order").shuffle(alternatives)
    return alternatives


def _shown(question: Question, formula: tree.Statement, judge: Judge) -> Markup:
    latex = to_latex(formula, judge.mechanism(question.id).names, judge.language)
    if question.kind == "vector" and formula == tree.ZERO:
        latex = r"\vec{0}"
    if question.latex and KINDS[question.kind].labelled:
        latex = f"{question.latex} = {latex}"
    return Markup('<span style="display:inline-block;padding:.3em 0">{}</span>').format(
        maths(rf"\displaystyle {latex}")
    )
