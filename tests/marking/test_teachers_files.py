"""Class lists and answers as school programs and forms save them. The key is that of `bielle-manivelle`."""

import datetime
import random
import shutil
from pathlib import Path

import pytest
import xlsxwriter

from grader.key import Student
from grader.marks.marking import Rules
from grader.submissions.roster import read_students
from manivelle import make_sheets
from manivelle.jobs.grade import grade_class
from manivelle_base.errors import InputError
from manivelle_base.files.cells import DateCell, FormulaCell, NumberCell
from manivelle_base.files.workbook import read_workbook

FILES = Path(__file__).parent.parent / "data" / "marking" / "files"
IDS = ["eloise-exemple", "basile-fictif", "de-essai-jean-l-noel"]
NAMES = [("EXEMPLE", "Éloïse"), ("FICTIF", "Basile"), ("DE L'ESSAI", "Jean-Noël")]


@pytest.fixture
def td1(tmp_path):
    (tmp_path / "td1").mkdir()
    shutil.copy(FILES / "key.json", tmp_path / "td1")
    return tmp_path / "td1"


def read(path, known=()):
    notices = []
    students = read_students(path, known, notices.append)
    return [student.id for student in students], [(notice.kind, notice.student) for notice in notices]


def graded(folder, path):
    marks = grade_class(folder, [path])
    return [(student.standing, student.mark) for student in marks.students], marks.notices


def rows(layout):
    return "".join(layout.format(*name) + "\n" for name in NAMES)


@pytest.mark.parametrize(
    "name", ["classe.csv", "c-siecle.csv", "c-amc-colon.txt", "c-pronote-notes.txt", "c-html.xls"]
)
def test_a_sample_list_gives_three_whole_names(name):
    assert read(FILES / name) == (IDS, [])


LISTS = {
    "siècle": "Sexe;Nom de famille;Nom d'usage;Prénom 1;Prénom 2;Nom resp1;Prénom resp1;Date Sortie\n"
    + rows("F;{};;{};Marie;PARENT;Un;"),
    "usual name first": "Nom d'usage;Nom de naissance;Prénom usuel\n" + rows(";{};{}"),
    "database": "ELE_NOM;ELE_PRENOM\n" + rows("{};{}"),
    "all leave in July": "Nom;1er prénom;Sortie\n" + rows("{};{};04/07/2027"),
    "amc": "# Liste, 2026; PCSI\nsurname:name:id\n#PARTI:Paul:9\n" + rows("{}:{}:1"),
    "amc, commented header": "# nom:prenom\n" + rows("{}:{}"),
    "amc with commas": "nom,prenom\n# redoublants, 2026\n" + rows("{},{}"),
    "whole name and surname": "Name,Surname\n" + rows("{1} {0},{0}"),
    "pronote marks": "PCSI\n3 élèves;;Moyenne;DS 1\n;;;Coef. 2\n"
    + rows("{} {};Interne;Abs;N.Not")
    + "Moyenne du groupe;;12;12\nMin;;1;1\nMax;;20;20",
    "pronote marks first": "12/09;Moyenne;3 élèves\nCoef. 1;;\n" + rows("11;12,5;{} {}"),
    "pasted marks": rows("{} {}\t12,5\tAbs\tDisp") + "Moy. de la classe :\t12",
    "web page": "<!DOCTYPE html><style>td {}</style><table><tr><td>Liste<table><tr><td colspan=3>PCSI"
    "<tr><th>Classe<th>Nom<th>Pr&eacute;nom<tr><td rowspan=4>A<td><td>"
    + rows("<tr><td><b>{}</b>&nbsp;<td>\n{}")
    + "</table></table>",
    "excel 2003": '<?xml version="1.0"?><Workbook><Worksheet><Table><Row><Cell><Data>Groupe</Data></Cell>'
    "<Cell><Data>Nom</Data></Cell><Cell><Data>Prénom</Data></Cell></Row>"
    + rows('<Row><Cell ss:Index="2"><Data>{}</Data></Cell><Cell><Data>{}</Data></Cell></Row>')
    + "</Table></Worksheet></Workbook>",
}


@pytest.mark.parametrize("text", LISTS.values(), ids=LISTS)
def test_other_layouts_give_the_same_names(write, text):
    assert read(write("list.xls", text)) == (IDS, [])


def test_max_and_moy_are_students(write):
    assert read(write("list.txt", "Max\nMoy Jean\nMin Li"))[0] == ["max", "jean-moy", "li-min"]


@pytest.mark.parametrize("text", ["<html><p>Session expirée", "<?xml version='1.0'?><BEE_ELEVES/>"])
def test_a_page_with_no_table_is_called_a_page(write, text):
    with pytest.raises(InputError, match="web page"):
        read(write("list.xls", text))


def test_a_student_who_left_is_reported(tmp_path):
    path = FILES / "c-pronote-sorti.csv"
    assert read(path) == (IDS, [("left-class", "FICTIF Basile")])
    [notice] = make_sheets("helicoptere", tmp_path, students=path, seed=1, formats="html").notices
    assert "FICTIF Basile: has left the class (15/09/2026)" in notice


def test_first_names_under_an_unknown_heading_are_reported(write):
    assert read(write("list.csv", "Nom;Vorname\n" + rows("{};{}")))[1] == [("lone-names", "")]


def test_a_sheet_made_without_the_first_name_stays_its_student_s():
    known = [Student(id="exemple", name="EXEMPLE", number="000000000AA")]
    assert read(FILES / "c-siecle.csv", known)[0] == ["exemple", *IDS[1:]]
    known = [Student(id="exemple", name="Éloïse EXEMPLE", number="000000000AA")]
    assert read(FILES / "c-siecle.csv", known)[0] == ["exemple", *IDS[1:]]


@pytest.mark.parametrize("name", ["f-gforms-quiz.csv", "f-msforms.xlsx"])
def test_a_form_s_own_columns_are_no_answers(td1, name):
    assert graded(td1, FILES / name) == ([("marked", 5)] * 3, [])


FORMS = {
    "google": (
        "Timestamp;Username;Total score;1.4 Course;1.4 Course [Score];1.4 Course [Feedback]",
        "x;eloise@example.invalid;0.00 / 1;2R;-- / 1;Bien",
    ),
    "microsoft": (
        "ID;Start time;Completion time;Email;Name;Total points;Quiz feedback;Nom2;Points - Nom2;Prénom;"
        "Q1.4;Points - Q1.4;Feedback - Q1.4",
        "2;x;x;anonymous;;0;;Exemple;0;Éloïse;2R;0;Bien",
    ),
    "microsoft, signed in": (
        "Id;Heure de début;Adresse de messagerie;Nom;Nom1;Prénom;Q1.4;Points – Q1.4;Commentaires – Q1.4",
        "1;x;eloise@example.invalid;Éloïse EXEMPLE;Exemple;Éloïse;2R;0;Bien",
    ),
    "two branches": ("Élève;Q1.4;1.4 Course", "Éloïse Exemple;2R;"),
}


@pytest.mark.parametrize("lines", FORMS.values(), ids=FORMS)
def test_other_forms(td1, write, lines):
    marks, notices = graded(td1, write("form.csv", "\n".join(lines)))
    assert (marks[0], [notice.kind for notice in notices]) == (("review", 1.67), ["never-answered"])


def test_two_answers_in_one_row_are_for_the_teacher(td1, write):
    marks, notices = graded(td1, write("a.csv", "Élève;Q1.4;Q1.4 [Punktzahl]\nÉloïse Exemple;2R;-- / 1"))
    assert (marks[0], notices[0].kind) == (("review", None), "damaged-columns")


def test_a_formula_in_xls_is_to_check(td1):
    marks = grade_class(td1, [FILES / "a-formulas.xls"])
    assert [student.standing for student in marks.students] == ["review", "review", "marked"]
    assert [(notice.kind, notice.details["label"]) for notice in marks.notices] == [
        ("damaged-formula", "1.4"),
        ("damaged-date", "1.4"),
        ("damaged-formula", "1.7"),
    ]


def test_a_damaged_xls_is_read_or_refused():
    chance, original, refused = random.Random(1), (FILES / "a-formulas.xls").read_bytes(), 0
    for _ in range(150):
        content = bytearray(original[: chance.choice([len(original), chance.randrange(len(original))])])
        for position in chance.sample(range(len(content)), min(3, len(content))):
            content[position] = chance.randrange(256)
        try:
            read_workbook(bytes(content), Path("a.xls"))
        except InputError:
            refused += 1
    assert 0 < refused < 150


def test_a_duration_out_of_range_costs_no_other_cell(tmp_path, capfd):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"default_date_format": "dd/mm/yyyy"}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(1, 0, ["KA", "R*omega", None, None, 12345678901.5, datetime.date(2026, 7, 3)])
        sheet.write(1, 2, 2e9, book.add_format({"num_format": "[h]:mm:ss"}))
        sheet.write(1, 3, -1e20, book.add_format({"num_format": "dd/mm/yyyy"}))
    for path in (tmp_path / "a.xlsx", FILES / "huge-durations.xls"):
        [table] = read_workbook(path.read_bytes(), path)
        cells = next(row.cells[:5] for row in table if row.line == 2)
        assert cells == ["KA", "R*omega", "2000000000", "-1e+20", "12345678901.5"]
        assert list(map(type, cells[2:])) == [DateCell, DateCell, NumberCell]
    assert list(map(type, table[2].cells[1:])) == [FormulaCell, DateCell, DateCell, NumberCell]
    assert isinstance(table[3].cells[1], FormulaCell)
    assert capfd.readouterr().err == ""


def test_points_in_the_grid_are_not_marked_as_answers(td1):
    marks, notices = graded(td1, FILES / "a-points.csv")
    assert marks == [("review", None), ("review", None), ("absent", None)]
    assert ["enter points in overrides.csv" in str(notice) for notice in notices] == [True, True]
    (td1 / "overrides.csv").write_text("Élève;Question;Points\nBasile Fictif;;9", "utf-8")
    assert graded(td1, FILES / "a-points.csv")[0][1] == ("marked", 9)


@pytest.mark.parametrize(
    ("text", "standings"),
    [
        ("Élève;1.1;1.2;1.3\nÉloïse Exemple;b;1,5/2;2 pts", "review absent absent"),
        ("Élève;Question;Réponse\nÉloïse Exemple;1.2;2\nÉloïse Exemple;1.3;0.5", "review absent absent"),
        ("Élève;1.4;1.8\nÉloïse Exemple;2R;1\nBasile Fictif;2R;0,5", "review review absent"),
        ("Élève;1.4;1.7;1.9\nÉloïse Exemple;2R;0;4\nBasile Fictif;2R;R;4", "marked marked absent"),
    ],
    ids=["beside an answer", "a row each", "one column", "wrong answers"],
)
def test_other_ways_to_type_points(td1, write, text, standings):
    marks = grade_class(td1, [write("a.csv", text)], rules=Rules(missing="zero"))
    assert [student.standing for student in marks.students] == standings.split()


def test_identical_papers_are_reported_and_keep_their_marks(td1, write):
    marks, [notice] = graded(td1, FILES / "copie.csv")
    assert [standing for standing, _ in marks] == ["marked"] * 3
    assert (notice.kind, notice.details["count"]) == ("identical-papers", "3")

    header, first, second, third = (FILES / "copie.csv").read_text("utf-8").splitlines()
    disguised = [header, first, "Basile Fictif,b,,,2R,,,,,", third.replace("2R", "2*R").replace(" + ", "+")]
    [notice] = graded(td1, write("a.csv", "\n".join(disguised)))[1]
    assert notice.details["names"] == "Éloïse Exemple, Jean-Noël de l'Essai"
    assert "1.4" not in notice.details["labels"]

    own_numbers = [header, first, second.replace("-4.03", "-4.02"), "Jean-Noël de l'Essai,b"]
    assert graded(td1, write("b.csv", "\n".join(own_numbers)))[1] == []
