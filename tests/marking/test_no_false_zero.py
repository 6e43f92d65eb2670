"""Answers that were not seen, or not read, never end as a zero that nobody decided."""

import csv
import io
import shutil
from pathlib import Path

import pytest
import xlsxwriter

from grader.key_file import write_key
from grader.marks.as_json import marks_data
from grader.marks.unreadable import reference_of
from grader.submissions.store import AnswerStore
from manivelle.jobs.grade import grade_class
from manivelle_base.errors import InputError

DATA = Path(__file__).parent.parent / "data" / "marking"
HEADER = "Code;1.1;1.2;2.1;2.2\n"
REPORT = "Nom,Prénom,Adresse de courriel,Statut,Commencé,Question 1,Réponse 1\n"


def standings(marks):
    return [(student.standing, student.mark) for student in marks.students]


def kinds(marks):
    return [notice.kind for notice in marks.notices]


def rows_of(path, delimiter=";"):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


@pytest.fixture
def quiz(export_key, write, tmp_path):
    """Marks one student's attempts, each a state and a response."""
    write_key(export_key, tmp_path / "quiz.key.json")

    def mark(*attempts):
        rows = [f'Test,Léa,lea@example.invalid,{state},-,[ref:W0],"{cell}"\n' for state, cell in attempts]
        marks = grade_class(tmp_path / "quiz.key.json", [write("report.csv", REPORT + "".join(rows))])
        return marks, rows_of(tmp_path / "quiz.marks" / "moodle.csv", ",")[1][1]

    return mark


@pytest.mark.parametrize(
    ("state", "standing"),
    [
        *((state, "review") for state in ("En cours", "Jamais remis", "Overdue", "Submitted", "Läuft", "")),
        *((state, "absent") for state in ("-", "Not started", "Pas encore commencée", "Non commencé")),
    ],
)
def test_an_attempt_that_was_not_submitted_has_no_mark(quiz, state, standing):
    marks, gradebook = quiz((state, "-"))
    assert (standings(marks), gradebook) == ([(standing, None)], "-")
    assert kinds(marks) == (["unfinished"] if standing == "review" else [])


def test_only_a_finished_attempt_reaches_the_gradebook(quiz):
    right = "part 1: R*omega; part 2: 3 m/s"
    assert quiz(("Finished", "-"))[1] == "0"
    assert quiz(("Submitted", right))[1] == "20"
    assert quiz(("Finished", right), ("In progress", "-"))[1] == "20"
    assert quiz(("Finished", "-"), ("In progress", "-"))[1] == "-"
    marks, gradebook = quiz(("In progress", right))
    assert (standings(marks), gradebook) == ([("review", 20)], "-")


def test_an_unfinished_quiz_of_one_s_own_has_no_mark(sheets, write):
    text = "Code,State,Response 1,Response 2,Response 3,Response 4\nKA,In progress,-,-,-,-"
    assert standings(grade_class(sheets, [write("a.csv", text)]))[0] == ("review", None)


def test_a_report_without_responses_is_refused(sheets, write):
    text = "Code,State,Started on,Question 1,Question 2\nKA,Finished,x,Give v,Give r"
    with pytest.raises(InputError, match="holds no responses"):
        grade_class(sheets, [write("a.csv", text)])


@pytest.mark.parametrize(
    ("cell", "intact", "cut"),
    [
        (
            "partie 1\xa0: b; partie 2\xa0: x; partie 3\xa0: R",
            ["b", "x"],
            "1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9",
        ),
        (
            "part 1: b; part 2: a0; part 6: c; part 7: ; part 8: {d ; e}; part 9: f",
            ["b", "c", "", "{d ; e}", "f"],
            "1.2, 1.3, 1.4, 1.5",
        ),
    ],
)
def test_a_typed_less_than_sign_spares_the_other_fields(tmp_path, write, cell, intact, cut):
    shutil.copy(DATA / "files" / "key.json", tmp_path)
    report = write("a.csv", f'Élève,Statut,Réponse 1\nÉloïse Exemple,Terminée,"{cell}"')
    marks = grade_class(tmp_path, [report])
    student = marks.students[0]
    assert [answer.text for answer in student.answers if not answer.damaged] == intact
    assert (student.standing, student.answers[0].points) == ("review", 1)
    assert (kinds(marks), marks.notices[2].details["label"]) == (
        ["quiz-order", "report-may-be-cut", "damaged-cut"],
        cut,
    )


def test_questions_on_a_sheet_that_was_not_understood_leave_the_mark_to_check(sheets, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        for headings in (["Code", "1.1", "1.2"], ["Code", "rapport", "valeur"]):
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, headings)
            sheet.write_row(1, 0, ["KA", "R", "R"])
    assert standings(grade_class(sheets, [tmp_path / "a.xlsx"]))[0][0] == "review"


@pytest.fixture
def served(sheets):
    with AnswerStore(sheets / "answers.sqlite") as store:
        store.save("KA", {"1.1": "R*omega", "1.2": "3 m/s"})
    return sheets


def test_paper_answers_add_to_those_given_online(served, write):
    marks = grade_class(served, [write("a.csv", HEADER + "KA;;;-Z1/Z2;\nKB;R*omega;;;")])
    assert (standings(marks)[:2], kinds(marks)) == ([("marked", 16), ("marked", 8)], ["online-too"])
    marks = grade_class(served, [write("a.csv", HEADER + "KA;;4 m/s;;\nKB;R*omega;;;")])
    assert (standings(marks)[0], kinds(marks)) == (("marked", 8), ["online-too", "repeated-last"])


def test_leaving_the_online_answers_out_is_said_and_so_is_removed_feedback(served, write):
    grade_class(served)
    marks = grade_class(served, [write("a.csv", HEADER + "KB;R*omega;;;")], online=False)
    assert (standings(marks)[0], kinds(marks)) == (("absent", None), ["online-left-out", "feedback-removed"])
    assert "eloise-exemple.html" in (served / "marks" / "report.html").read_text("utf-8")


def test_a_store_is_marked_once_however_it_is_named(served, tmp_path):
    copy = shutil.copy(served / "answers.sqlite", tmp_path)
    for path in (served / "marks" / ".." / "answers.sqlite", copy):
        (served / "marks").mkdir(exist_ok=True)
        marks = grade_class(served, [path])
        assert standings(marks)[0] == ("marked", 12)
        assert not {"repeated-last", "online-too"} & set(kinds(marks))


@pytest.mark.parametrize("is_served_first", [False, True])
def test_a_store_that_the_first_release_left_with_its_log_opens_whole(tmp_path, is_served_first):
    folder = shutil.copytree(DATA / "store-with-log-1", tmp_path / "td1")
    shutil.copy(DATA / "files" / "key.json", folder)
    if is_served_first:
        with AnswerStore(folder / "answers.sqlite"):
            assert [path.name for path in folder.glob("answers.*")] == ["answers.sqlite"]
    assert standings(grade_class(folder)) == [("marked", 3.33), ("marked", 1.67), ("absent", None)]


def test_an_empty_store_is_not_a_class_of_absentees(sheets, write):
    store = Path(shutil.copy(DATA / "store-with-log-1" / "answers.sqlite", sheets))
    before = store.read_bytes()
    with pytest.raises(InputError, match=r"copy answers\.sqlite-wal"):
        grade_class(sheets)
    assert store.read_bytes() == before
    with AnswerStore(store) as opened:
        opened.save("KA", {"1.1": " "})
    with pytest.raises(InputError, match="holds no answer"):
        grade_class(sheets)
    assert kinds(grade_class(sheets, [write("a.csv", HEADER + "KB;R*omega;;;")])) == ["empty-store"]


UNREADABLE = HEADER + "KA;R fois ((omega;((3;-Z1/Z2;\nKB;R  fois ((omega;((3;-Z1/Z2;\nKC;((;;-Z1/Z2;\n"


def decide(sheets, text, points="", reading="", comment=""):
    """As Excel may save the file: with the answer's text spoilt."""
    rows = rows_of(sheets / "unreadable.csv")
    for row in rows:
        if row[2] == text:
            row[2], row[5:] = "#NOM?", [points, reading, comment]
    with (sheets / "unreadable.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)


def test_identical_unreadable_answers_take_one_decision_that_lasts(sheets, write):
    answers = write("a.csv", UNREADABLE)
    assert standings(grade_class(sheets, [answers]))[:3] == [("marked", 4)] * 3
    both = "Éloïse Exemple, Jean-Noël de l'Essai"
    assert [row[1:4] for row in rows_of(sheets / "unreadable.csv")[1:]] == [
        ["Q1.1", "R fois ((omega", both],
        ["Q1.1", "((", "Léa Test"],
        ["Q1.2", "((3", both],
    ]
    assert (sheets / "marks" / "report.html").read_text("utf-8").count("R fois ((omega") == 1

    decide(sheets, "R fois ((omega", points="1,5", comment="- une parenthèse")
    # Right with the first student's values only.
    decide(sheets, "((3", reading="3 m/s")
    grade_class(sheets, [write("other.csv", HEADER + "KD;));;;")])
    marks = grade_class(sheets, [answers])
    assert standings(marks)[:3] == [("marked", 14), ("marked", 10), ("marked", 4)]
    assert [group["decided"] for group in marks_data(marks)["unreadable"]] == [True, False, True]
    assert marks.students[1].answers[0].comment == "- une parenthèse"
    assert len(rows_of(sheets / "unreadable.csv")) == 4

    (sheets / "overrides.csv").write_text("Code;Question;Points;Commentaire\nKA;1.1;2;\nKB;1.1;;Vu", "utf-8")
    assert standings(grade_class(sheets, [answers]))[:2] == [("marked", 16), ("marked", 10)]


@pytest.mark.parametrize(
    ("points", "reading", "advice"),
    [
        ("3", "", "more than the maximum"),
        ("oui", "", "not a number"),
        ("", "))", "either"),
        ("1", "R", "both"),
    ],
)
def test_a_bad_decision_names_its_line_and_is_kept(sheets, write, points, reading, advice):
    answers = write("a.csv", UNREADABLE)
    grade_class(sheets, [answers])
    decide(sheets, "((", points, reading)
    before = (sheets / "unreadable.csv").read_bytes()
    with pytest.raises(InputError, match=advice) as caught:
        grade_class(sheets, [answers])
    assert (caught.value.line, (sheets / "unreadable.csv").read_bytes()) == (3, before)


def test_a_paper_with_nothing_readable_waits_for_the_teacher(sheets, write):
    answers = write("a.csv", HEADER + "KA;((;;;")
    assert standings(grade_class(sheets, [answers]))[0] == ("review", 0)
    decide(sheets, "((", points="0")
    assert standings(grade_class(sheets, [answers]))[0] == ("marked", 0)


def test_a_stored_reference_keeps_its_meaning(key):
    assert reference_of(key.copies[0].variants[0], key.problems["roue"].questions[0], "((") == "U71CACF9FE4"
