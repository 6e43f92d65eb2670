"""Each student's feedback and the class report, as pages that need no other file."""

import statistics
from functools import cache, lru_cache, partial
from itertools import groupby

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from grader.marks.lookalikes import lookalikes
from grader.marks.records import ClassMarks, StudentMarks, to_hundredths
from grader.marks.summary import commonest_mistakes, histogram, question_summaries, shown_status
from grader.marks.unreadable import unreadable_groups
from grader.submissions.questions import label_order
from manivelle_base.files.table_output import decimal_text
from manivelle_base.typesetting.markup import mathml, with_mathml
from manivelle_base.wording import TEMPLATES, Language, say

SIGNATURE = '<meta name="generator" content="Manivelle">'
MAX_MISTAKES = 15
MAX_LISTED = 1000
"""Rows in a list of the report; the workbook has them all."""


def feedback_page(marks: ClassMarks, student: StudentMarks) -> str:
    exercises = []
    for position, group in groupby(student.answers, lambda answer: label_order(answer.label)[0]):
        answers = list(group)
        exercises.append((position, marks.key.problems[answers[0].variant.problem].title, answers))
    template = _environment(marks.key.language).get_template("feedback.html")
    return template.render(marks=marks, student=student, exercises=exercises)


def report_page(marks: ClassMarks, feedback_files: list[str | None]) -> str:
    """`feedback_files` holds, for each student, the address of their page from the report's folder."""
    values = [student.mark for student in marks.students if student.mark is not None]
    summaries = question_summaries(marks)
    template = _environment(marks.key.language).get_template("report.html")
    return template.render(
        marks=marks,
        values=values,
        figures=_figures(values),
        bins=histogram(values, marks.scale),
        exercises=[
            list(group)
            for _, group in groupby(summaries, lambda row: (label_order(row.label)[0], row.problem.exercise))
        ],
        mistakes=commonest_mistakes(marks)[:MAX_MISTAKES],
        unreadable=unreadable_groups(marks.students),
        lookalikes=lookalikes(marks),
        rows=zip(marks.students, feedback_files, strict=True),
        limit=MAX_LISTED,
    )


def _figures(values: list[float]) -> dict[str, float]:
    if not values:
        return {}
    return {
        "mean": statistics.fmean(values),
        "median": statistics.median(values),
        "deviation": statistics.pstdev(values),
    }


@cache
def _environment(language: Language) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        language=language, signature=Markup(SIGNATURE), say=partial(_say, language), status_of=shown_status
    )
    environment.filters.update(
        mathml=mathml, with_mathml=with_mathml, number=cache(partial(_number, language))
    )
    return environment


@lru_cache(maxsize=1024)
def _say(language: Language, name: str, /, **slots: object) -> str:
    return say(language, f"marks.{name}", **slots)


def _number(language: Language, value: float) -> str:
    return decimal_text(to_hundredths(value), "," if language == "fr" else ".")
