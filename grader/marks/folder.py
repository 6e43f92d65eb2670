"""The folder of marks: everything is written before anything is replaced."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from grader.marks.pages import SIGNATURE, feedback_page, report_page
from grader.marks.records import ClassMarks
from grader.marks.tables import gradebook_csv, marks_csv, marks_workbook
from grader.submissions.notices import Notice
from manivelle_base.files.atomic import write_together
from manivelle_base.files.spelling import words

WORKBOOK, TABLE, GRADEBOOK, REPORT = FILE_NAMES = ("marks.xlsx", "marks.csv", "moodle.csv", "report.html")
FEEDBACK = "feedback"

_STEM_LENGTH = 60
_MAX_NAMED = 50
_WINDOWS_DEVICES = {"con", "prn", "aux", "nul", *(f"{port}{n}" for port in ("com", "lpt") for n in range(10))}


def write_marks(marks: ClassMarks, folder: Path) -> None:
    """Also removes the feedback of students who no longer have a mark, and adds a notice that says so."""
    pages = _page_names(marks)
    current = set(pages)
    outdated = [
        page
        for page in sorted((folder / FEEDBACK).glob("*.html"))
        if f"{FEEDBACK}/{page.name}" not in current and SIGNATURE.encode() in page.read_bytes()[:1000]
    ]
    if outdated:
        names = ", ".join(page.name for page in outdated[:_MAX_NAMED])
        marks.notices.append(
            Notice("feedback-removed", details={"count": str(len(outdated)), "names": names})
        )
    write_together(_files(marks, folder, pages), durable=False)
    for page in outdated:
        page.unlink()


def _files(marks: ClassMarks, folder: Path, pages: list[str | None]) -> Iterator[tuple[Path, str | bytes]]:
    # First what a spreadsheet may hold open: on Windows the run then stops before replacing the rest.
    yield folder / WORKBOOK, marks_workbook(marks)
    yield folder / TABLE, marks_csv(marks)
    yield folder / GRADEBOOK, gradebook_csv(marks)
    yield folder / REPORT, report_page(marks, [page and quote(page) for page in pages])
    for student, page in zip(marks.students, pages, strict=True):
        if page:
            yield folder / page, feedback_page(marks, student)


def _page_names(marks: ClassMarks) -> list[str | None]:
    """Absent students count too, so that a namesake's page keeps its name when they hand in."""
    taken = Counter(_WINDOWS_DEVICES)
    names: list[str | None] = []
    for student in marks.students:
        stem = "-".join(words(student.name))[:_STEM_LENGTH] or "student"
        taken[stem] += 1
        suffix = f"_{taken[stem]}" if taken[stem] > 1 else ""
        has_page = student.answers and student.mark is not None
        names.append(f"{FEEDBACK}/{stem}{suffix}.html" if has_page else None)
    return names
