"""Answers such as a class gives, made from a key: right, wrong, unreadable and missing."""

from grader.judging.model_answers import model_answer
from grader.key import Key, Question, Variant
from grader.submissions.questions import asked_in
from manivelle_base.wording import say

_LUCKS = 13
"""A prime, so that mistakes follow no pattern. The last luck gives an unreadable or a missing answer."""


def sample_answers(key: Key) -> list[list[str]]:
    """A table with one row per answer. The first student is right throughout, and the last is absent."""
    rows = [[say(key.language, f"sheet.demo_{name}") for name in ("name", "question", "answer")]]
    for rank, copy in enumerate(key.copies[:-1]):
        for position, (label, variant, question) in enumerate(asked_in(copy.variants, key)):
            answer = model_answer(question, variant)
            # Each student goes wrong more often than the one before, and at other places.
            luck = (5 * position + 3 * rank) % _LUCKS
            if luck < rank:
                answer = _wrong_answer(question, variant)
            elif rank and luck == _LUCKS - 1:
                answer = f"({answer} *" if position % 2 else ""
            rows.append([copy.student.name if copy.student else copy.code, f"Q{label}", answer])
    return rows


def _wrong_answer(question: Question, variant: Variant) -> str:
    if result := variant.results.get(question.id):
        if question.kind == "choice":
            value = (result.value + 1) % len(question.options)
        else:
            value = result.mistakes[0][1] if result.mistakes else 2 * result.value
        mistaken = {question.id: result.model_copy(update={"value": value})}
        return model_answer(question, variant.model_copy(update={"results": mistaken}))
    if question.kind == "system":
        return question.reference.split(";")[0].strip()
    if question.kind == "equation":
        return question.reference.replace("=", "= 2*(", 1) + ")"
    if question.mistakes:
        return question.mistakes[0].formula
    if question.kind == "inequality":
        return question.reference.translate(str.maketrans("<>", "><"))
    if question.kind in ("matrix", "matrix-form"):
        return question.reference.replace("[[", "[[0*(", 1).replace(",", "),", 1)
    if question.kind == "torsor-form":
        return "{0 ; 0}" + question.reference.rpartition("}")[2]
    if question.kind == "strategy":
        return f"{next(iter(question.solids))}, TEC"
    if question.kind in ("twist", "torsor"):
        return "{-(" + question.reference.removeprefix("{").replace(";", ") ;", 1)
    return f"-({question.reference})"
