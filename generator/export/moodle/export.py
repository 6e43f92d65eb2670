"""From variants to a question bank of one type."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from generator.export.moodle.bank_file import bank_xml
from generator.export.moodle.cloze import cloze_question
from generator.export.moodle.parts import ExportLimit, MoodleQuestion, Statement
from generator.export.moodle.stack.question import stack_question
from generator.export.moodle.text import text_question
from grader.judging import Judge
from grader.key import Credits
from manivelle_base.wording import Language

Writer = Callable[[Statement, Judge, list[ExportLimit]], MoodleQuestion | None]
"""Adds to the list what it cannot carry, and gives None if that is everything."""

EXPORT_TYPES: dict[str, Writer] = {"cloze": cloze_question, "stack": stack_question, "text": text_question}


@dataclass(frozen=True)
class Bank:
    xml: str
    categories: int
    questions: int
    limits: tuple[ExportLimit, ...]


def export_bank(
    statements: Iterable[Statement], export_type: str, language: Language, credits: Credits
) -> Bank:
    """An exercise's variants must follow one another."""
    write = EXPORT_TYPES[export_type]
    limits: list[ExportLimit] = []
    written = []
    judges: dict[tuple[str, str], Judge] = {}
    for statement in statements:
        name = (statement.label, statement.variant.problem)
        if name not in judges:
            judges[name] = Judge(statement.problem, credits, language)
        if question := write(statement, judges[name], limits):
            written.append((statement, question))
    categories = len({statement.label for statement, _ in written})
    return Bank(bank_xml(export_type, written), categories, len(written), tuple(dict.fromkeys(limits)))
