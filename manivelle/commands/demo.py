"""manivelle demo"""

from collections import Counter
from pathlib import Path
from typing import Annotated, Literal

from typer import Option

_FOLDER = Path("demo")


def command(
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The folder to write.")] = _FOLDER,
    lang: Annotated[Literal["fr", "en"], Option(help="The language of the sheets.")] = "fr",
) -> None:
    """Take a made-up class from its sheets to its marks."""
    from manivelle.jobs.demo import make_demo
    from manivelle.progress import shown_progress

    with shown_progress():
        demo = make_demo(output, lang)
    for notice in demo.sheets.notices:
        print(notice)
    statuses = Counter(answer.verdict.status for student in demo.marks.students for answer in student.answers)
    print(
        f"Marked {statuses.total()} answers: "
        + ", ".join(f"{n} {name}" for name, n in statuses.most_common())
    )
    for student in demo.marks.students:
        mark = "absent" if student.mark is None else f"{student.mark:5.2f} / {demo.marks.scale:g}"
        print(f"  {student.name:<24}{mark}")
    print()
    for purpose, path in (
        ("Sheets to print", output / "handouts.pdf"),
        ("Worked solutions", output / "solutions.pdf"),
        ("Questions for Moodle", demo.moodle),
        ("The class's answers", demo.answers),
        ("Marks and report", output / "marks" / "report.html"),
    ):
        print(f"{purpose + ':':<23}{path}")
    print(f'To answer in a browser: manivelle serve "{output}" --practice')
