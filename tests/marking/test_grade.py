import csv
import io
import json
import re
import zipfile
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import manivelle
from grader.key_file import write_key
from grader.marks.lookalikes import lookalikes
from grader.marks.marking import Rules
from grader.marks.records import to_hundredths
from grader.marks.summary import commonest_mistakes, histogram, question_summaries
from grader.submissions.store import AnswerStore
from manivelle.jobs.grade import grade_class
from manivelle_base.errors import InputError
from manivelle_base.typesetting.markup import mathml

HEADER = "Code;1.1;1.2;2.1;2.2\n"
RIGHT = "KA;omega R;300 cm/s;-Z1/Z2;-0,5\n"
# Of 5 points: 2 for the law, half of 1 for a speed with no unit, nothing for a sign or an unreadable text.
MIXED = "KB;R*omega;4,1;Z1/Z2;((\n"


def grade(sheets, submissions=(), output=None, students=None, **rules):
    return grade_class(sheets, submissions, output, Rules(**rules), students)


def by_code(marks):
    return {
        student.person.code: (student.standing, student.mark)
        for student in marks.students
        if student.standing != "absent"
    }


def kinds(marks):
    return [(notice.kind, notice.student) for notice in marks.notices]


def rows_of(path, delimiter=";"):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


def test_marks_in_every_output(sheets, write):
    marks = grade(sheets, [write("a.csv", HEADER + RIGHT + MIXED)], scale=25)
    assert by_code(marks) == {"KA": ("marked", 25), "KB": ("marked", 12.5)}
    assert [answer.verdict.status for answer in marks.students[1].answers] == [
        "correct",
        "partial",
        "incorrect",
        "invalid",
    ]
    folder = sheets / "marks"
    assert (folder / "marks.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    table = rows_of(folder / "marks.csv")
    assert table[0][:2] == ["Élève", "Note sur 25"]
    assert table[2] == [
        "Jean-Noël de l'Essai",
        "12,5",
        "",
        "jean@example.invalid",
        "KB",
        "2,5",
        "5",
        "2",
        "0,5",
        "0",
        "0",
    ]
    assert table[3][:3] == ["Léa Test", "", "absent"]
    sheet = CalamineWorkbook.from_path(folder / "marks.xlsx").get_sheet_by_index(0).to_python()
    assert [row[1] for row in sheet[1:]] == [25, 12.5, "", "", ""]
    assert rows_of(folder / "moodle.csv", ",")[1:4] == [
        ["eloise@example.invalid", "25"],
        ["jean@example.invalid", "12.5"],
        ["lea1@example.invalid", "-"],
    ]
    page = (folder / "feedback" / "jean-noel-de-l-essai.html").read_text("utf-8")
    assert "12,5 / 25" in page
    assert "<mfrac>" in page
    assert "Erreur de signe" in (folder / "report.html").read_text("utf-8")


def test_a_carried_error_earns_its_credit(sheets, write):
    marks = grade(sheets, [write("a.csv", HEADER + "KA;7*R*omega;21 m/s;-Z1/Z2;-0,5")])
    speed = marks.students[0].answers[1]
    assert (speed.verdict.diagnosis, speed.points) == ("carried", 0.5)


def test_an_empty_paper_is_a_zero_and_an_empty_row_an_absence(sheets, write):
    empty = write("a.json", '{"format": 1, "code": "KA", "answers": {}}')
    assert by_code(grade(sheets, [empty, write("b.csv", HEADER + "KB;;;;")])) == {"KA": ("marked", 0)}


@pytest.mark.parametrize(("rule", "mark"), [("first", 8), ("best", 20), ("last", 4)])
def test_repeated_attempts_are_all_reported(sheets, write, rule, mark):
    marks = grade(sheets, [write("a.csv", f"{HEADER}KA;R*omega;;;\n{RIGHT}KA;;3 m/s;;")], attempt=rule)
    assert by_code(marks) == {"KA": ("marked", mark)}
    assert kinds(marks) == [(f"repeated-{rule}", "Éloïse Exemple")]
    assert "a.csv:2 = 8/20, a.csv:3 = 20/20, a.csv:4 = 4/20" in str(marks.notices[0])


def test_one_file_per_exercise_is_one_attempt(sheets, write):
    files = [write("a.csv", "Code;1.1;1.2\nKA;R*omega;3 m/s"), write("b.csv", "Code;2.1;2.2\nKA;-Z1/Z2;-0,5")]
    marks = grade(sheets, files)
    assert (by_code(marks), marks.notices) == ({"KA": ("marked", 20)}, [])


def test_a_misnamed_column_makes_the_mark_provisional_but_an_extra_one_does_not(sheets, write):
    misnamed = grade(sheets, [write("a.csv", HEADER.replace("2.2", "rapport") + RIGHT)])
    assert by_code(misnamed) == {"KA": ("review", 16)}
    assert kinds(misnamed) == [("unknown-question", ""), ("never-answered", "")]
    assert by_code(grade(sheets, [write("b.csv", f"Salle;{HEADER}B12;{RIGHT}")])) == {"KA": ("marked", 20)}


def test_students_who_may_have_answered_are_not_absent(sheets, write):
    marks = grade(sheets, [write("a.csv", "Nom;1.1;1.2;2.1;2.2\nLéa Test;1;;;\nEloise Exmple;1;;;")])
    assert by_code(marks) == dict.fromkeys(["KA", "KC", "KD"], ("review", None))


def test_a_date_waits_for_the_teacher_whose_override_survives(sheets, write):
    answers = write("a.csv", HEADER + RIGHT.replace("-0,5", "01-févr") + MIXED + "KC;1;;;")
    marks = grade(sheets, [answers])
    assert by_code(marks)["KA"] == ("review", 16)
    assert kinds(marks) == [("damaged-date", "Éloïse Exemple")]
    assert rows_of(sheets / "marks" / "moodle.csv", ",")[1] == ["eloise@example.invalid", "-"]
    with (sheets / "overrides.csv").open("a", encoding="utf-8") as file:
        file.write("exemple eloise;Q2.2;0,5;Vu sur la copie\nKB;;7/10;\n")
        file.write("KC;;abs;\nlea2@example.invalid;;11;\nKE;1.1;2;\nKE;1.2;0;\nKE;2.1;0;\nKE;2.2;0;")
    for _ in range(2):
        marks = grade(sheets, [answers])
        assert by_code(marks) == {
            "KA": ("marked", 18),
            "KB": ("marked", 14),
            "KD": ("marked", 11),
            "KE": ("marked", 8),
        }
    assert "Vu sur la copie" in (sheets / "marks" / "feedback" / "eloise-exemple.html").read_text("utf-8")
    assert not (sheets / "marks" / "feedback" / "lea-test.html").exists()


@pytest.mark.parametrize(
    ("row", "advice"),
    [
        ("Eloise Exmple;;12;", "did you mean `Éloïse Exemple`"),
        ("Léa Test;;12;", "several students"),
        ("KA;9.9;1;", "does not name one question"),
        ("KA;1.2;3;", "more than the maximum"),
        ("KA;;nan;", "not a number"),
        ("KA;;1/0;", "not a number"),
        ("KA;1.2;1;\nKA;an-vitesse;0;", "twice"),
    ],
)
def test_a_bad_override_stops_before_any_mark_is_written(sheets, write, row, advice):
    (sheets / "overrides.csv").write_text(f"Élève;Question;Points;Commentaire\n{row}", "utf-8")
    with pytest.raises(InputError, match=advice) as caught:
        grade(sheets, [write("a.csv", HEADER + RIGHT)])
    assert caught.value.line == 2 + row.count("\n")
    assert not (sheets / "marks").exists()


def test_students_text_stays_text(sheets, write):
    text = HEADER + "KE;=1+1;<script>alert(1)</script>;<r><t>a</t></r>;@SUM(A1)"
    grade(sheets, [write("a.csv", text)])
    folder = sheets / "marks"
    assert rows_of(folder / "marks.csv")[5][0] == "'=D'Alembert #1_<b>"
    with zipfile.ZipFile(folder / "marks.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
    answers = CalamineWorkbook.from_path(folder / "marks.xlsx").get_sheet_by_index(1).to_python()
    assert [row[2].strip() for row in answers[1:]] == text.split("KE;")[1].split(";")
    for page in (folder / "report.html", folder / "feedback" / "d-alembert-1-b.html"):
        assert "&lt;script&gt;" in page.read_text("utf-8")
        assert "<script" not in page.read_text("utf-8")
        assert "#1_&lt;b&gt;" in page.read_text("utf-8")


def test_latex_cannot_bring_markup():
    assert "<b>" not in mathml(r"\text{<b>a</b>}")
    assert "href=" not in mathml(r"\href{page.html}{a}")
    assert mathml("x^<b>^") == "<code>x^&lt;b&gt;^</code>"


def test_numbers_units_and_functions_are_set_upright_and_apart():
    assert '<mn>1,5</mn><mi mathvariant="normal">m</mi>' in mathml(r"1{,}5\mathrm{m}")
    assert mathml(r"R\cos\theta").count("<mspace") == 2


def test_the_class_summary(sheets, write):
    marks = grade(sheets, [write("a.csv", HEADER + RIGHT + MIXED + "KC;R*omega;4,10 m/s;Z1/Z2;-0,55")])
    assert [summary.success for summary in question_summaries(marks)] == pytest.approx([1, 0.5, 1 / 3, 1 / 3])
    first = commonest_mistakes(marks)[0]
    assert (first.label, first.diagnosis, first.count) == ("2.1", "sign", 2)
    [copied] = lookalikes(marks)
    assert (copied.student.person.code, copied.sources) == ("KC", ["Jean-Noël de l'Essai"])
    assert [answer.label for answer in copied.answers] == ["1.2", "2.2"]


def test_bins_and_rounding():
    assert histogram([0, 1.99, 2, 18, 20], 20) == [2, 1, 0, 0, 0, 0, 0, 0, 0, 2]
    assert (to_hundredths(13.125), to_hundredths(2.675)) == (13.13, 2.68)


def test_with_no_submission_the_store_is_marked(sheets):
    with pytest.raises(InputError, match="no answers were named"):
        grade(sheets)
    with AnswerStore(sheets / "answers.sqlite") as store:
        store.save("KA", {"1.1": "R*omega", "1.2": "3 m/s"})
        assert by_code(grade(sheets)) == {"KA": ("marked", 12)}


def test_marks_never_overwrite_the_answers(sheets, write, tmp_path):
    with pytest.raises(InputError, match="overwrite"):
        grade(sheets, [write("marks.csv", HEADER + RIGHT)], tmp_path)


REPORT = """\
"Nom de famille",Prénom,"Adresse de courriel",Statut,Commencé,"Note/20,00","Question 1","Réponse 1","Question 2","Réponse 2","Question 3","Réponse 3"
Test,Léa,lea1@example.invalid,Terminée,"2 août 2026  09:05",0,[ref:G1] a,"partie 1\xa0: -Z1/Z2; partie 2\xa0: -0,55",[ref:w0] b,"partie 1\xa0: R*omega; partie 2\xa0: 3 m/s",Autre,x
Test,Léa,lea1@example.invalid,Terminée,"30 juillet 2026  18:00",0,[ref:G0] a,-,[ref:W2] b,-,Autre,x
Test,Léa,lea1@example.invalid,"En cours","3 août 2026  09:05",-,[ref:G0] a,-,[ref:W2] b,-,Autre,x
Test,Léa,lea2@example.invalid,Terminée,"2 août 2026  09:05",0,[ref:W1] b,"part 1: R*omega; part 2: 3 m/s",[ref:G1] a,-,Autre,x
Essai,Max,max@example.invalid,Terminée,"2 août 2026  09:05",0,[ref:W9] b,"part 1: a; part 2: b",[ref:G1] a,-,Autre,x
Exemple,Zoé,zoe@example.invalid,-,-,-,-,-,-,-,-,-
"""  # noqa: E501


def test_a_moodle_report_is_marked_by_the_variants_it_names(export_key, write, tmp_path):
    write_key(export_key, tmp_path / "quiz.key.json")
    marks = grade(tmp_path / "quiz.key.json", [write("report.csv", REPORT, "utf-8-sig")])
    assert {
        student.person.email.split("@")[0]: (student.standing, student.mark) for student in marks.students
    } == {
        "lea1": ("marked", 20),
        "lea2": ("marked", 8),
        "max": ("review", None),
        "zoe": ("absent", None),
    }
    assert {notice.kind for notice in marks.notices} == {
        "foreign-questions",
        "report-may-be-cut",
        "same-name",
        "unknown-variant",
        "unfinished-ignored",
        "repeated-last",
    }
    assert (tmp_path / "quiz.marks" / "moodle.csv").exists()


def test_a_class_list_adds_the_absent_to_a_moodle_quiz(export_key, write, tmp_path):
    write_key(export_key, tmp_path / "quiz.key.json")
    students = write("class.csv", "Nom,Mail\nLéa Test,lea1@example.invalid\nTom Modèle,tom@example.invalid")
    marks = grade(tmp_path / "quiz.key.json", [write("report.csv", REPORT)], students=students)
    assert [(student.name, student.mark) for student in marks.students] == [
        ("Léa Test", 20),
        ("Tom Modèle", None),
    ]
    assert ("unknown-student", "Léa Test (lea2@example.invalid)") in kinds(marks)


def test_a_quiz_may_collect_the_answers_to_printed_sheets(sheets, write):
    text = "Last name,First name,State,Response 1,Response 2,Response 3,Response 4\n"
    marks = grade(sheets, [write("a.csv", text + "Exemple,Éloïse,Finished,R*omega,3 m/s,'-Z1/Z2,-")])
    assert (by_code(marks), kinds(marks)) == (
        {"KA": ("marked", 16)},
        [("quiz-order", ""), ("report-may-be-cut", "")],
    )


def test_the_command_needs_no_locale(sheets, write, ascii_python):
    answers = write("réponses 1.csv", HEADER + RIGHT + "ZZ;1;;;")
    run = ascii_python("-m", "manivelle", "grade", sheets, answers, "--json")
    first = json.loads(run.stdout)["students"][0]
    assert (first["name"], first["status"], first["mark"]) == ("Éloïse Exemple", "marked", 20)
    assert "ZZ: not in the class list" in run.stderr


def test_the_examples_of_the_manual(sheets, write):
    manual = (Path(__file__).parents[2] / "docs" / "marking.md").read_text("utf-8")
    *examples, (_, overrides) = re.findall(r"```(csv|json)\n(.*?)```", manual, re.DOTALL)
    files = [write(f"{number}.{suffix}", text) for number, (suffix, text) in enumerate(examples)]
    assert [by_code(grade(sheets, [file], missing="zero")) for file in files] == [{"KA": ("marked", 12)}] * 3
    (sheets / "overrides.csv").write_text(overrides, "utf-8")
    assert by_code(grade(sheets, files[:1], missing="zero")) == {"KA": ("marked", 10), "KB": ("marked", 14)}


def test_the_public_result_holds_marks_and_verdicts(sheets, write):
    graded = manivelle.grade(str(sheets), write("a.csv", HEADER + RIGHT + "ZZ;1;;;"), scale=10)
    first, second, *_ = graded.students
    assert (first.code, first.status, first.mark, second.status, second.mark) == (
        "KA",
        "marked",
        10,
        "absent",
        None,
    )
    answer = first.answers[0]
    assert (answer.label, answer.exercise, answer.question, answer.points) == ("1.1", "roue", "loi", 2)
    assert answer.verdict.status == "correct"
    assert (graded.folder / "report.html").is_file()
    assert ["ZZ" in notice for notice in graded.notices] == [True]
