"""The marks as plain data, for `manivelle grade --json`."""

from typing import Any

from grader.marks.records import ClassMarks, StudentMarks
from grader.marks.unreadable import unreadable_groups

MARKS_FORMAT = 1


def marks_data(marks: ClassMarks) -> dict[str, Any]:
    return {
        "format": MARKS_FORMAT,
        "title": marks.key.title,
        "scale": marks.scale,
        "notices": [
            {
                "kind": notice.kind,
                "student": notice.student or None,
                "file": str(notice.origin.file) if notice.origin else None,
                "line": notice.origin.line if notice.origin else None,
                "message": notice.message("en"),
            }
            for notice in marks.notices
        ],
        "unreadable": [
            {
                "reference": group.reference,
                "label": group.answers[0].label,
                "answer": group.answers[0].text,
                "students": [student.name for student in group.students],
                "decided": group.is_decided,
            }
            for group in unreadable_groups(marks.students)
        ],
        "students": [_student_data(student, marks) for student in marks.students],
    }


def _student_data(student: StudentMarks, marks: ClassMarks) -> dict[str, Any]:
    return {
        "name": student.name,
        "email": student.person.email or None,
        "code": student.person.code or None,
        "status": student.standing,
        "mark": student.mark,
        "overridden": student.overridden,
        "answers": [
            {
                "label": answer.label,
                "exercise": marks.key.problems[answer.variant.problem].exercise,
                "question": answer.question.id,
                "answer": answer.text,
                **vars(answer.verdict),
                "points": answer.points,
                "maximum": answer.question.points,
                "overridden": answer.override is not None or bool(answer.read_instead),
            }
            for answer in student.answers
        ],
    }
