"""A file that was left out never lowers a mark in the gradebook."""

import pytest

from grader.submissions.store import AnswerStore
from manivelle import grade
from manivelle_base.errors import InputError

FIRST = "Code;1.1;1.2\nKA;R*omega;3 m/s\nKB;;4,1 m/s\n"


def standings(marks):
    return [(student.status, student.mark) for student in marks.students[:2]]


def test_a_forgotten_file_keeps_the_marks_out_of_the_gradebook(sheets, write):
    marks = grade(sheets, write("a.csv", FIRST))
    assert standings(marks) == [("review", 12), ("review", 4)]
    assert (sheets / "marks" / "moodle.csv").read_text("utf-8-sig").splitlines()[1:3] == [
        "eloise@example.invalid,-",
        "jean@example.invalid,-",
    ]
    [notice] = marks.notices
    assert all(
        words in notice for words in ("2.1, 2.2 for 2", "overrides.csv", "--missing zero", "--missing skip")
    )


@pytest.mark.parametrize(("rule", "first", "second"), [("zero", 12, 4), ("skip", 20, 6.67)])
def test_the_teacher_says_what_missing_questions_count_for(sheets, write, rule, first, second):
    marks = grade(sheets, write("a.csv", FIRST), missing=rule)
    assert standings(marks) == [("marked", first), ("marked", second)]
    assert "2.1, 2.2" in marks.notices[0]


def test_an_unknown_rule_is_refused(sheets, write):
    with pytest.raises(InputError, match="check, zero or skip"):
        grade(sheets, write("a.csv", FIRST), missing="none")


def test_points_stand_for_a_missing_answer_and_a_comment_does_not(sheets, write):
    rows = "Code;Question;Points;Commentaire\nKA;2.1;1;\nKA;2.2;0;\nKB;2.1;1;\nKC;1.1;2;\nKD;1.1;;Vu"
    (sheets / "overrides.csv").write_text(rows, "utf-8")
    marks = grade(sheets, write("a.csv", FIRST))
    assert standings(marks) == [("marked", 16), ("review", 8)]
    assert [student.status for student in marks.students[2:4]] == ["review", "absent"]
    assert standings(grade(sheets, write("a.csv", FIRST), missing="skip")) == [("marked", 16), ("marked", 10)]


@pytest.mark.parametrize(
    ("files", "second"),
    [
        ({"a.csv": FIRST, "b.csv": "Code;2.1;2.2\nKA;;\nKB;;"}, "marked"),
        ({"a.csv": FIRST, "b.csv": "Code;2.1;2.2\nKA;-Z1/Z2;"}, "review"),
        ({"a.csv": "Code;Question;Réponse\nKA;1.1;R\nKA;1.2;\nKA;2.1;Z1\nKA;2.2;\nKB;1.1;R"}, "marked"),
        ({"a.csv": "Code;1.1;1.2;2.1;2.2\nKA;R;;;", "b.csv": "Code;Question;Réponse\nKB;1.1;R"}, "review"),
        ({"KA.txt": "1.1: R\n1.2:\n2.1: Z1\n2.2:", "KB.json": '{"code": "KB", "1.1": "R"}'}, "marked"),
    ],
    ids=["empty rows", "another group's file", "a list", "another group's list", "own files"],
)
def test_each_student_s_files_are_looked_at(sheets, write, files, second):
    marks = grade(sheets, [write(name, text) for name, text in files.items()])
    assert [status for status, _ in standings(marks)] == ["marked", second]


def test_the_store_speaks_only_for_those_who_answered_online(sheets, write):
    with AnswerStore(sheets / "answers.sqlite") as store:
        store.save("KA", {"2.1": "-Z1/Z2", "2.2": "-0,5"})
    marks = grade(sheets)
    assert (standings(marks)[0], marks.notices) == (("marked", 8), ())
    assert standings(grade(sheets, write("a.csv", FIRST))) == [("marked", 20), ("review", 4)]
