"""Free answers in any Moodle, which `manivelle grade` marks from the quiz's Responses report."""

import string

from markupsafe import Markup

from generator.document import QuestionDocument
from generator.export.moodle.fields import Alternative, field, whole_weights
from generator.export.moodle.markup import (
    Guide,
    ShownQuestion,
    inline,
    labelled,
    sentence,
    solution_html,
    statement_html,
)
from generator.export.moodle.parts import ExportLimit, MoodleQuestion, Statement
from generator.export.moodle.symbols import offered_symbols
from grader.judging import Judge
from grader.judging.model_answers import model_answer
from grader.key import Question, Variant
from grader.kinds import KINDS

# Moodle makes a box as wide as its longest answer, up to this: the width must not hint at the right one.
WIDEST_BOX = 60


def text_question(statement: Statement, judge: Judge, limits: list[ExportLimit]) -> MoodleQuestion:
    """For `grade`, field n is question n of the key, and the text holds the variant's code."""
    questions = statement.problem.questions
    weights = whole_weights([question.points for question in questions])
    asked = [
        ShownQuestion(shown, _field(question, shown, weight, statement.variant, judge))
        for (question, shown), weight in zip(statement.questions(), weights, strict=True)
    ]
    reference = f"[ref:{statement.variant.code}]"
    text = statement_html(statement.document, asked, _guide(statement, judge), judge.language, reference)
    return MoodleQuestion("cloze", text, solution_html(asked, judge.language), sum(weights))


def _field(
    question: Question, shown: QuestionDocument, weight: int, variant: Variant, judge: Judge
) -> Markup:
    if question.kind == "choice":
        right = variant.results[question.id].value
        letters = string.ascii_uppercase[: len(shown.options)]
        items = Markup().join(
            Markup("<li>{}</li>").format(inline(option, judge.language)) for option in shown.options
        )
        choices = [Alternative(letter, place == right) for place, letter in enumerate(letters)]
        return Markup('<ol type="A">{}</ol>{}').format(items, field(weight, "MC", choices))
    alternatives = [
        # A bare star stands for any text.
        Alternative(model_answer(question, variant).replace("*", r"\*"), 1),
        Alternative("*", 0, sentence(judge.language, "marked_later")),
        Alternative("." * WIDEST_BOX),
    ]
    return labelled(
        question.latex if KINDS[question.kind].labelled else "",
        field(weight, "SAC", alternatives),
    )


def _guide(statement: Statement, judge: Judge) -> Guide:
    spellings = offered_symbols(statement, judge)
    kinds = {question.kind for question in statement.problem.questions}
    topics = ["text_formulas"] if spellings else []
    topics += [kind.guide for name, kind in KINDS.items() if name in kinds and kind.guide]
    sentences = [sentence(judge.language, topic) for topic in dict.fromkeys([*topics, "text_signs"])]
    return Guide([*sentences, sentence(judge.language, "marked_later")], spellings)
