"""The marks as a workbook, as CSV, and as a file for Moodle's gradebook."""

from collections.abc import Iterator

from grader.marks.records import ClassMarks, StudentMarks, to_hundredths
from grader.submissions.questions import label_order
from manivelle_base.files.table_output import Value, Workbook, decimal_text, excel_csv, plain_csv
from manivelle_base.wording import say

_STUDENT_WIDTHS = (28, 12, 22, 28, 10, 8, 8)
_QUESTION_WIDTH = 7


def marks_csv(marks: ClassMarks) -> str:
    return excel_csv(_mark_rows(marks), marks.key.language)


def marks_workbook(marks: ClassMarks) -> bytes:
    language = marks.key.language
    book = Workbook(sum(1 + len(student.answers) for student in marks.students))
    rows = list(_mark_rows(marks))
    widths = [*_STUDENT_WIDTHS, *[_QUESTION_WIDTH] * (len(rows[0]) - len(_STUDENT_WIDTHS))]
    book.add_sheet(say(language, "marks.marks"), rows, widths)
    book.add_sheet(say(language, "marks.answers"), _answer_rows(marks), [28, 9, 45, 15, 8, 70])
    if marks.notices:
        headings = [say(language, f"marks.{name}") for name in ("student", "place", "message")]
        notices = [
            [notice.student, str(notice.origin or ""), notice.message(language)] for notice in marks.notices
        ]
        book.add_sheet(say(language, "marks.to-check"), [headings, *notices], [28, 22, 120])
    return book.content()


def gradebook_csv(marks: ClassMarks) -> str:
    """Moodle wants decimal points and `-` for no mark, and refuses the whole file for one unknown user."""
    rows: list[list[Value]] = [["Email address", marks.key.title]]
    rows += [
        [student.person.email, student.mark if student.standing == "marked" else "-"]
        for student in marks.students
        if student.person.email
    ]
    return plain_csv(rows)


def _mark_rows(marks: ClassMarks) -> Iterator[list[Value]]:
    language = marks.key.language
    labels = sorted(
        {answer.label for student in marks.students for answer in student.answers}, key=label_order
    )
    yield [
        say(language, "marks.student"),
        say(language, "marks.mark-out-of", scale=decimal_text(marks.scale)),
        *(say(language, f"marks.{name}") for name in ("remark", "email")),
        "Code",
        *(say(language, f"marks.{name}") for name in ("points", "maximum")),
        *(f"Q{label}" for label in labels),
    ]
    for student in marks.students:
        points = {
            answer.label: to_hundredths(answer.points) for answer in student.answers if not answer.is_open
        }
        totals = (
            [to_hundredths(student.points), student.maximum]
            if student.answers and student.mark is not None
            else [None, None]
        )
        person = student.person
        yield [
            student.name,
            student.mark,
            _remark(student, marks),
            person.email,
            person.code,
            *totals,
            *map(points.get, labels),
        ]


def _remark(student: StudentMarks, marks: ClassMarks) -> str:
    language = marks.key.language
    changed = student.overridden or any(
        answer.override is not None or answer.read_instead for answer in student.answers
    )
    remarks = [
        say(language, f"marks.standing-{student.standing}"),
        changed and say(language, "marks.overridden"),
    ]
    return ", ".join(remark for remark in (*remarks, student.comment) if remark)


def _answer_rows(marks: ClassMarks) -> Iterator[list[Value]]:
    language = marks.key.language
    yield [
        say(language, f"marks.{name}")
        for name in ("student", "question", "answer", "verdict", "points", "message")
    ]
    for student in marks.students:
        for answer in student.answers:
            if answer.text:
                status = say(language, f"marks.status-{answer.verdict.status}")
                points = None if answer.is_open else to_hundredths(answer.points)
                yield [
                    student.name,
                    f"Q{answer.label}",
                    answer.text,
                    status,
                    points,
                    answer.comment or answer.verdict.message,
                ]
