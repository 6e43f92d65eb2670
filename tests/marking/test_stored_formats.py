"""Files as format 1 wrote them. They must be marked the same for good: add new samples, never edit these."""

import json
import shutil
from pathlib import Path

from grader.marks.as_json import marks_data
from grader.marks.marking import Rules
from manivelle.jobs.grade import grade_class

DATA = Path(__file__).parent.parent / "data" / "marking"


def test_format_1_is_still_marked_the_same(tmp_path):
    for name in ("key.json", "answers.json", "answers.sqlite", "overrides.csv"):
        shutil.copy(DATA / name.replace(".", "-1."), tmp_path / name)
    marks = grade_class(
        tmp_path,
        [tmp_path / "answers.json", tmp_path / "answers.sqlite"],
        rules=Rules(scale=22, missing="zero"),
    )
    assert [[answer.points for answer in student.answers] for student in marks.students] == [
        [1, 2, 2, 1, 2, 0, 1, 1, 0.5, 1, 1, 0.5, 0, 0, 0, 2],
        [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0],
    ]
    assert [student.mark for student in marks.students] == [15, 2]

    stored, current = json.loads((DATA / "marks-1.json").read_text("utf-8")), marks_data(marks)
    for former, student in zip(stored["students"], current["students"], strict=True):
        for former_answer, answer in zip(former.pop("answers"), student["answers"], strict=True):
            assert former_answer.keys() <= answer.keys()
            assert (former_answer["status"], former_answer["points"]) == (answer["status"], answer["points"])
        assert former.items() <= student.items()
    assert stored.keys() <= current.keys()
