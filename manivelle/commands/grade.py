"""manivelle grade"""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

if TYPE_CHECKING:
    from grader.marks.records import ClassMarks

MAX_PRINTED = 60
"""Lines of marks, and of notices; the report has them all."""


def command(
    sheets: Annotated[
        Path, typer.Argument(metavar="DIR", help="The folder of the sheets, or the key of a Moodle export.")
    ],
    submissions: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="SUBMISSION",
            help="Answers in CSV, TSV, xlsx, ods, JSON or YAML, a folder of such files, or Moodle's "
            "Responses report. The answers kept by `manivelle serve` need not be named.",
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Default: `marks`, beside the key.")
    ] = None,
    scale: Annotated[float, typer.Option(help="What the marks are out of.")] = 20,
    attempt: Annotated[
        Literal["last", "first", "best"], typer.Option(help="Which of a student's attempts counts.")
    ] = "last",
    missing: Annotated[
        Literal["check", "zero", "skip"],
        typer.Option(
            help="Questions that no file mentions: leave the student to check, count them as unanswered, "
            "or leave them out of the total."
        ),
    ] = "check",
    students: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A class list, to add e-mails or absent students.")
    ] = None,
    prove: Annotated[
        bool, typer.Option("--prove", help="Also try to prove accepted formulas. Slow.")
    ] = False,
    no_online: Annotated[
        bool, typer.Option("--no-online", help="Leave out the answers kept by `manivelle serve`.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every mark and verdict as JSON.")] = False,
) -> None:
    """Mark a class: marks, feedback for each student and a class report."""
    from grader.marks.as_json import marks_data
    from grader.marks.marking import Rules
    from manivelle.jobs.grade import grade_class, marks_folder
    from manivelle.progress import shown_progress

    with shown_progress():
        rules = Rules(scale, attempt, prove, missing)
        marks = grade_class(sheets, submissions or [], output, rules, students, online=not no_online)
    if as_json:
        json.dump(marks_data(marks), sys.stdout, ensure_ascii=False)
        print()
    else:
        _print_marks(marks, marks_folder(sheets, output))
    _print_notices(marks)


def _print_marks(marks: "ClassMarks", folder: Path) -> None:
    shown = marks.students if len(marks.students) <= MAX_PRINTED else []
    width = max((len(student.name[:40]) for student in shown), default=0)
    for student in shown:
        mark = "" if student.mark is None else f"{student.mark:.2f}"
        remark = {"marked": "", "absent": "absent", "review": "to check"}[student.standing]
        print(f"{student.name[:40]:<{width}}  {mark:>6}  {remark}".rstrip())
    standings = Counter(student.standing for student in marks.students)
    values = [student.mark for student in marks.students if student.mark is not None]
    mean = f"; mean {sum(values) / len(values):.2f}/{marks.scale:g}" if values else ""
    print(
        f"{standings['marked']} marked, {standings['review']} to check, {standings['absent']} absent{mean}."
    )
    print(
        f"Marks, feedback and report.html are in {folder}. To change a mark, add a row to {marks.overrides}."
    )
    if waiting := sum(answer.awaits_decision for student in marks.students for answer in student.answers):
        print(f"Unreadable answers: {waiting}. They earn nothing until you decide, in {marks.decisions}.")


def _print_notices(marks: "ClassMarks") -> None:
    sys.stdout.flush()
    for notice in marks.notices[:MAX_PRINTED]:
        print(f"check: {' '.join(str(notice).split())}", file=sys.stderr)
    if len(marks.notices) > MAX_PRINTED:
        print(f"check: {len(marks.notices) - MAX_PRINTED} more in marks.xlsx", file=sys.stderr)
