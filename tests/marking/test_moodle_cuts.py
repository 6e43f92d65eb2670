"""What a typed `<` becomes in each format of Moodle's Responses report."""

import html

import pytest
import xlsxwriter

from grader.key_file import write_key
from manivelle import grade
from manivelle_base.errors import InputError

HEADINGS = ["Nom", "Prénom", "Statut", "Question 1", "Réponse 1"]


@pytest.fixture
def marked(export_key, write, tmp_path):
    write_key(export_key, tmp_path / "quiz.key.json")

    def mark(suffix, first, second):
        row = ["Test", "Léa", "Terminée", "[ref:W0]", f"partie 1\xa0: {first}; partie 2\xa0: {second}"]
        path = tmp_path / f"report.{suffix}"
        if suffix == "xlsx":
            with xlsxwriter.Workbook(path) as book:
                sheet = book.add_worksheet()
                sheet.write_row(0, 0, HEADINGS)
                sheet.write_row(1, 0, row)
        elif suffix == "csv":
            write(path.name, "\n".join(",".join(f'"{cell}"' for cell in cells) for cells in (HEADINGS, row)))
        else:
            head = "".join(f"<th>{cell}</th>" for cell in HEADINGS)
            body = "".join(f"<td>{html.escape(cell)}</td>" for cell in row)
            write(
                path.name,
                f"<!DOCTYPE html><html><body><table border=1><tr>{head}</tr><tr>{body}</tr></table>",
            )
        marks = grade(tmp_path / "quiz.key.json", path)
        return marks.students[0], marks.notices

    return mark


def test_the_html_table_keeps_what_was_typed(marked):
    student, notices = marked("html", "R*omega<v", "3 m/s")
    assert [(answer.text, answer.points) for answer in student.answers] == [
        ("R*omega<v", 0),
        ("3 m/s", 1),
    ]
    assert notices == ()


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("first", "second", "status", "points"),
    [
        ("R*omega", "3 m/s ", "review", [2, 0]),
        ("v/R = omega  v = R*omega", "3 m/s", "review", [0, 1]),
        ("v  =  R  *  omega", "3  m/s", "marked", [2, 1]),
        ("R*omega", "", "marked", [2, 0]),
    ],
)
def test_other_formats_are_searched_for_cuts(marked, suffix, first, second, status, points):
    student, notices = marked(suffix, first, second)
    assert (student.status, [answer.points for answer in student.answers]) == (status, points)
    assert "HTML table" in notices[0]


def test_another_web_page_is_not_taken_for_answers(sheets, write):
    page = write("a.html", "<table><tr><th>Code<th>1.1<tr><td>KA<td>R*omega</table>")
    with pytest.raises(InputError, match="not Moodle's Responses report"):
        grade(sheets, page)
