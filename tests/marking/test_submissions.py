import csv
import datetime
import json
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.submissions.blank import write_blank_answers
from grader.submissions.directory import Directory
from grader.submissions.from_moodle import split_parts
from grader.submissions.intake import read_submissions
from grader.submissions.papers import Sorter
from grader.submissions.questions import QuestionNames
from manivelle_base.errors import InputError

DATA = Path(__file__).parent.parent / "data"
ANSWERS = {"1.1": "R*omega", "1.2": "3,0 m/s", "2.1": "-Z1/Z2", "2.2": "-0.5"}
ROW = "R*omega;3,0 m/s;-Z1/Z2;-0.5"
HEADER = "Élève;1.1;1.2;2.1;2.2\n"


def sort(key, *paths):
    """The last attempt of everyone who has one, and the notices."""
    names = QuestionNames(key)
    sorter = Sorter(Directory(key), names)
    sorter.sort(read_submissions(paths, key, names))
    papers = {
        candidate.person.code or str(candidate.person): paper.attempts[-1].answers
        for candidate, paper in sorter.papers.items()
        if paper.attempts
    }
    return papers, [(notice.kind, notice.student) for notice in sorter.notices]


def lines(layout):
    return "".join(layout.format(label, text) + "\n" for label, text in ANSWERS.items())


FILES = {
    "labels.csv": f"{HEADER}Éloïse Exemple;{ROW}",
    "title.csv": f"Réponses du TD 1;;;;\n\nNOM;Prénom;Classe;Q1.1;q 1,2;Question 2.1;Ex2 Q2\n"
    f";;;\nEXEMPLE;eloise;A;{ROW}",
    "ids.csv": f"e-mail;roue/loi;an_vitesse;engrenage/loi;AN-RAPPORT\nEloise@Example.invalid;{ROW}",
    "form.csv": f"Horodateur;Votre nom;1.1 Exprimer v;1.2 (m/s);2.1) Rapport;Q2.2 : valeur\n"
    f"x;Exemple Eloise;{ROW}",
    "code.tsv": f"Code;1.1;1.2;2.1;2.2\nka;{ROW}".replace(";", "\t"),
    "corner.csv": f";1.1;1.2;2.1;2.2\nÉloïse Exemple;{ROW}\nLéa Test;;;;",
    "commas.csv": 'student,1.1,1.2,2.1,2.2\n"Exemple, Éloïse",R*omega,"3,0 m/s",\'-Z1/Z2,"=""-0.5"""',
    "guarded.csv": f"{HEADER}KA;R*omega;3,0 m/s;' -Z1/Z2;'-0.5",
    "long.csv": "Étudiant;Question;Réponse\n" + lines("Éloïse Exemple;{};{}"),
    "exercises.csv": "name;exercise;question;answer\nKA;roue;loi;R*omega\nKA;roue;2;3,0 m/s\n"
    "KA;2;loi;-Z1/Z2\nKA;2;2.2;-0.5",
    "Exemple_Eloise.csv": "question;réponse\n" + lines("{};{}"),
    "eloise exemple.csv": lines("{};{}"),
    "eloise-exemple.txt": lines("Q{} : {}"),
    "named.txt": "Nom : Éloïse Exemple\n" + lines("{}) {}"),
    "table.txt": f"{HEADER}Éloïse Exemple;{ROW}",
    "saved.json": json.dumps({"format": 1, "student": "Éloïse Exemple", "code": "KA", "answers": ANSWERS}),
    "list.json": json.dumps({"students": [{"name": "Éloïse Exemple", **ANSWERS}]}).replace('"-0.5"', "-0.5"),
    "by name.json": json.dumps({"Éloïse Exemple": ANSWERS}),
    "rows.jsonl": lines('{{"student": "Éloïse Exemple", "question": "{}", "answer": "{}"}}'),
    "Éloïse Exemple (2).yaml": lines("{}: {}"),
    "nested.yml": "Éloïse Exemple:\n  roue:\n    loi: R*omega\n    2: 3,0 m/s\n"
    "  2: {loi: -Z1/Z2, an-rapport: -0.5}",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", FILES)
def test_every_layout_gives_the_same_answers(key, write, name, encoding):
    assert sort(key, write(name, FILES[name], encoding)) == ({"KA": ANSWERS}, [])


def write_ods(path, rows):
    """A cell is its text, or its attributes and its text."""
    space = "urn:oasis:names:tc:opendocument:xmlns"
    body = ""
    for row in rows:
        cells = [cell if isinstance(cell, tuple) else ('office:value-type="string"', cell) for cell in row]
        body += "<table:table-row>"
        body += "".join(
            f"<table:table-cell {a}><text:p>{escape(t)}</text:p></table:table-cell>" for a, t in cells
        )
        body += "</table:table-row>"
    spaces = " ".join(f'xmlns:{name}="{space}:{name}:1.0"' for name in ("office", "table", "text"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="A">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return path


def write_xlsx(path, rows):
    with xlsxwriter.Workbook(path, {"default_date_format": "dd-mmm"}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate(rows, 2):
            sheet.write_row(line, 1, row)
    return path


def test_workbooks(key, tmp_path):
    header, row = ["Élève", *ANSWERS], ["Éloïse Exemple", *ANSWERS.values()]
    numbers = [["Élève", 1.1, 1.2, 2.1, 2.2], [*row[:-1], -0.5]]
    assert sort(key, write_ods(tmp_path / "a.ods", [header, row])) == ({"KA": ANSWERS}, [])
    assert sort(key, write_xlsx(tmp_path / "a.xlsx", numbers)) == ({"KA": ANSWERS}, [])


def test_dates_and_formulas_are_told_from_answers(key, write, tmp_path):
    header = ["Code", *ANSWERS]
    formula = ('table:formula="of:=-[.Z1]/[.Z2]" office:value-type="float" office:value="0"', "0")
    date = ('office:value-type="date" office:date-value="2026-07-03"', "03/07")
    for path in (
        write_xlsx(
            tmp_path / "a.xlsx", [header, ["KA", "R*omega", "3/7", "=-Z1/Z2", datetime.date(2026, 7, 3)]]
        ),
        write_ods(tmp_path / "a.ods", [header, ["KA", "R*omega", "3/7", formula, date]]),
        write("a.csv", f"{HEADER}KA;=R*omega;3/7;#DIV/0!;03-juil"),
        write("b.csv", f"{HEADER}KA;R*omega;1/2/3;#NOM?;03/07/2026"),
    ):
        causes = [getattr(text, "cause", None) for text in sort(key, path)[0]["KA"].values()]
        assert causes == [None, None, "formula", "date"], path.name


def test_a_stray_cell_far_away_is_refused_before_it_fills_the_memory(key, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Code", "1.1"])
        sheet.write("XFD1048576", "x")
    with pytest.raises(InputError, match="over the limit"):
        sort(key, tmp_path / "a.xlsx")


DOUBTS = {
    "namesakes": (f"{HEADER}Test Léa;{ROW}", "Test Léa"),
    "unknown-student": (f"{HEADER}Personne Inconnue;{ROW}", "Personne Inconnue"),
    "misspelt-student": (f"{HEADER}Exemple;{ROW}", "Exemple"),
    "nameless": (f"{HEADER};{ROW}", ""),
    "contradiction": (f"Code;{HEADER}KB;Éloïse Exemple;{ROW}", "Éloïse Exemple"),
    "unknown-code": (f"Code;{HEADER}ZZ;Éloïse Exemple;{ROW}", "Éloïse Exemple"),
    "shifted": (f"{HEADER}Éloïse Exemple;{ROW}".replace(";", ","), "Éloïse Exemple"),
}


@pytest.mark.parametrize("kind", DOUBTS)
def test_a_doubtful_row_is_reported_and_not_marked(key, write, kind):
    text, who = DOUBTS[kind]
    assert sort(key, write("a.csv", text)) == ({}, [(kind, who)])


def test_namesakes_are_told_apart_by_email_or_code(key, write):
    text = f"Courriel;Code;{HEADER}lea2@example.invalid;;Léa Test;a;;;\n;KC;Léa Test;b;;;"
    papers, notices = sort(key, write("a.csv", text))
    assert (papers["KD"]["1.1"], papers["KC"]["1.1"], notices) == ("a", "b", [])


def test_spaces_in_a_name_do_not_matter(key, write):
    assert sort(key, write("a.csv", f"{HEADER}DELESSAI Jeannoel;{ROW}")) == ({"KB": ANSWERS}, [])


def test_an_empty_row_or_abs_is_no_paper(key, write):
    assert sort(key, write("a.csv", f"{HEADER}KA;;;;\nKB;ABS;;;\nKC;-;-;-;-")) == ({}, [])


def test_unknown_and_ambiguous_columns_are_reported(key, write):
    papers, notices = sort(key, write("a.csv", "Code;loi;1.2;3.1\nKA;R*omega;3;x"))
    assert papers == {"KA": {"1.2": "3"}}
    assert notices == [("ambiguous-question", ""), ("unknown-question", "")]


def test_an_answer_given_again_leaves_the_others_standing(key, write):
    text = "Code;Question;Réponse\n" + lines("KA;{};{}") + "KA;1.2;4 m/s"
    assert sort(key, write("a.csv", text))[0] == {"KA": ANSWERS | {"1.2": "4 m/s"}}


def test_anonymous_copies_need_their_code_and_may_be_shared(anonymous_key, write):
    path = write("a.csv", f"Code;{HEADER}KA;Un Test;{ROW}\nKA;Deux Test;{ROW}\nKB;;{ROW}\n;Trois Test;{ROW}")
    names = QuestionNames(anonymous_key)
    sorter = Sorter(Directory(anonymous_key), names)
    sorter.sort(read_submissions([path], anonymous_key, names))
    drawn = {
        str(who.person): [a.variants[0].code for a in paper.attempts] for who, paper in sorter.papers.items()
    }
    assert drawn == {"Un Test": ["W0"], "Deux Test": ["W0"], "KB": ["W1"], "Trois Test": []}
    assert [(notice.kind, notice.student) for notice in sorter.notices] == [("no-code", "Trois Test")]


def test_a_folder_goes_on_past_a_bad_file(key, write, tmp_path):
    write("in/a.json", json.dumps({"code": "KA", "answers": {"1.1": "first"}}))
    write("in/a (1).json", json.dumps({"code": "KA", "answers": ANSWERS}))
    write("in/Jean-Noël de l'Essai_12_assignsubmission_file_/td.json", json.dumps(ANSWERS))
    write("in/cut.json", '{"code": "KC", "ans')
    write("in/photo.jpg", "")
    write("in/.DS_Store", "")
    assert sort(key, tmp_path / "in") == (
        {"KA": ANSWERS, "KB": ANSWERS},
        [("unreadable-file", "cut"), ("unreadable-file", "photo")],
    )


@pytest.mark.parametrize(
    ("name", "text", "advice"),
    [
        ("a.csv", "Nom;Prénom\nTest;Léa", "names a question"),
        ("a.csv", "", "names a question"),
        ("a.csv", "1.1;1.2;2.1\na;b;c\nd;e;f", "who answered"),
        ("a.json", '{"format": 2, "answers": {}}', "upgrade"),
        ("a.json", '{"1.1": "a", "1.1": "b"}', "twice"),
        ("a.json", '{"1.1": "\\omega"}', "backslash"),
        ("a.json", '{"KA": {"1.1": "\\theta"}}', "backslash"),
        ("a.json", "[" * 100_000, "nested"),
        ("a.json", "{}" * 500_001, "brackets"),
        ("a.csv", "\r" * 1_000_001, "lines"),
        ("a.csv", HEADER + ";" * 3_000_001, "cells"),
        ("a.json", "12", "expected students"),
        ("a.zip", "", "unpack"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_is_refused(key, write, name, text, advice):
    with pytest.raises(InputError, match=advice):
        sort(key, write(name, text))


PIECES = [
    *'";,\t\n{}[]:-\\ ',
    "1.1",
    "Q2",
    "Élève",
    "Code",
    "KA",
    "question",
    "answer",
    "Réponse 1",
    "Statut",
]


def test_any_text_is_read_or_refused(key, write):
    @settings(max_examples=400)
    @given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["csv", "txt", "json", "yaml"]))
    def read_or_refused(pieces, suffix):
        path = write(f"a.{suffix}", "".join(pieces))
        try:
            papers, _ = sort(key, path)
        except InputError as error:
            assert error.file == path
        else:
            assert set(papers) <= {"KA"}

    read_or_refused()


def test_the_blank_files_are_read_back_and_never_overwritten_once_filled(key, tmp_path):
    table, workbook = write_blank_answers(key, tmp_path)
    assert sort(key, table, workbook) == ({}, [])
    assert write_blank_answers(key, tmp_path) == [table, workbook]
    table.write_text(table.read_text("utf-8").replace("KE;;;;", f"KE;{ROW}"), "utf-8")
    assert write_blank_answers(key, tmp_path) == [workbook]
    assert sort(key, table) == ({"KE": ANSWERS}, [])


@pytest.mark.parametrize(
    "name", ["moodle_responses_en.csv", "moodle_responses_fr.csv", "moodle_responses_full_fr.csv"]
)
def test_real_cloze_cells_are_split_in_either_language(name):
    with (DATA / name).open(encoding="utf-8-sig") as file:
        cells = [row.get("Réponse 2") or row["Response 2"] for row in csv.DictReader(file)]
    assert [split_parts(cell) for cell in cells] == [["3,14", r"\(\vec{x}_1\)", r"\(\vec{y}_1\)", ""]] * 2


def test_a_semicolon_stays_in_its_part():
    assert split_parts("part 1: {a ; b}_A; part 2: x=1; y=2; part 3:") == ["{a ; b}_A", "x=1; y=2", ""]


@pytest.mark.parametrize("path", sorted(DATA.glob("moodle_responses_*")), ids=lambda path: path.name)
def test_a_real_report_with_no_variant_code_says_what_to_tick(export_key, path):
    with pytest.raises(InputError, match="question text"):
        sort(export_key, path)
