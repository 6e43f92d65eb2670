"""Answers such as a class gives, made from a key: right, wrong, unreadable and missing."""

from string import ascii_uppercase

from grader.key import Key, Question, Variant
from grader.submissions.questions import asked_in
from grader.units import read_unit
from grader.wording import Language, say


def sample_answers(key: Key) -> list[list[str]]:
    """A table with one row per answer. The first student is right throughout, and the last is absent."""
    rows = [[say(key.language, f"sheet.demo_{name}") for name in ("name", "question", "answer")]]
    for rank, copy in enumerate(key.copies[:-1]):
        for position, (label, variant, question) in enumerate(asked_in(copy.variants, key)):
            answer = right_answer(question, variant, key.language)
            # Each student goes wrong more often than the one before, and at other places.
            luck = (5 * position + 3 * rank) % 13
            if luck < rank:
                answer = _wrong_answer(question, variant, key.language)
            elif rank and luck == 12:
                answer = f"({answer} *" if position % 2 else ""
            rows.append([copy.student.name if copy.student else copy.code, f"Q{label}", answer])
    return rows


def right_answer(question: Question, variant: Variant, language: Language) -> str:
    if question.kind == "choice":
        return ascii_uppercase[int(variant.results[question.id].value)]
    if question.kind == "number":
        return _quantity(variant.results[question.id].value, question, language)
    return question.reference


def _wrong_answer(question: Question, variant: Variant, language: Language) -> str:
    if question.kind == "choice":
        return ascii_uppercase[(int(variant.results[question.id].value) + 1) % len(question.options)]
    if question.kind == "number":
        result = variant.results[question.id]
        return _quantity(result.mistakes[0][1] if result.mistakes else 2 * result.value, question, language)
    if question.kind == "system":
        return question.reference.split(";")[0].strip()
    if question.kind == "equation":
        return question.reference.replace("=", "= 2*(", 1) + ")"
    if question.kind == "twist":
        return "{-(" + question.reference.removeprefix("{").replace(";", ") ;", 1)
    return f"-({question.reference})"


def _quantity(value: float, question: Question, language: Language) -> str:
    value /= read_unit(question.unit).factor if question.unit else 1
    figures = question.figures or 3
    number = str(round(value)) if question.exact else f"{value:#.{figures}g}".replace(".e", "e").rstrip(".")
    return f"{number.replace('.', ',') if language == 'fr' else number} {question.unit}".strip()
