"""Strategies, and forms of matrices and of torsors, as choices: Moodle cannot mark them from typed text."""

import random

from generator.export.moodle.distractors import WANTED
from generator.export.moodle.fields import Alternative
from generator.export.moodle.markup import maths, plain
from generator.export.moodle.parts import CannotCarry
from grader.judging import Judge
from grader.judging.life_cycle import WordedKind
from grader.key import Question, Variant

FEWEST_DISTRACTORS = 2


def worded_alternatives(question: Question, variant: Variant, judge: Judge) -> list[Alternative]:
    """The right answer among some that the grader refuses, shuffled. Raises `CannotCarry`."""
    kind = judge.kind(question.id)
    assert isinstance(kind, WordedKind)
    verdicts = (judge.judge(question.id, text, variant) for text in kind.others())
    wrong = {verdict.read_as: verdict.message for verdict in verdicts if verdict.status == "incorrect"}
    if len(wrong) < FEWEST_DISTRACTORS:
        raise CannotCarry("no plausible wrong answers could be made for it")
    alternatives = [
        Alternative(maths(judge.preview(question.id, question.reference).read_as), 1),
        *(Alternative(maths(latex), 0, plain(message)) for latex, message in list(wrong.items())[:WANTED]),
    ]
    random.Random(f"{variant.code} {question.id} order").shuffle(alternatives)
    return alternatives
