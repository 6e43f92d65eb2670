"""The right answer to a question, as a student could type it."""

import string

from grader.key import Question, Variant
from manivelle_base.units import read_unit


def model_answer(question: Question, variant: Variant) -> str:
    if question.kind == "choice":
        place = int(variant.results[question.id].value)
        return question.options[place][0] or string.ascii_uppercase[place]
    if question.kind != "number":
        return question.reference
    result = variant.results[question.id]
    value = 0 if abs(result.value) <= result.margin else result.value / read_unit(question.unit).factor
    figures = question.figures or (3 if question.tolerance >= 0.01 else 8)
    digits = f"{value:.12g}" if question.exact else f"{value:#.{figures}g}".replace(".e", "e").rstrip(".")
    return f"{digits} {question.unit}".strip()
