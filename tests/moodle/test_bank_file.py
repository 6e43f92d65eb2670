"""What Moodle's import demands of any file."""

import base64
import html
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from generator.document import Paragraph, Span
from generator.export.moodle import export_bank
from grader.key import Credits
from tests.moodle.reading import categories_of, fields_of, questions_of

TYPES = ("cloze", "stack", "text")
HOSTILE = r"<b>A & co {1:SA:=x} {#1} {@a@} [[input:ans1]] /* $$x$$ \(y\) @@PLUGINFILE@@ ]]> é" + "\x08"


def titled(statement, title, **changes):
    return replace(statement, problem=statement.problem.model_copy(update={"title": title}), **changes)


@pytest.mark.parametrize(
    ("export_type", "plugin"), [("cloze", "cloze"), ("stack", "stack"), ("text", "cloze")]
)
def test_a_file_has_one_type_of_question_and_a_category_per_exercise(statement, export_type, plugin):
    statements = [statement("course"), statement("v-g-2-1", source="helicoptere")]
    xml = export_bank(statements, export_type, "fr", Credits()).xml
    assert [question.get("type") for question in questions_of(xml)] == [plugin, plugin]
    assert categories_of(xml) == [
        f"$course$/top/Manivelle/{export_type}/{item.problem.title} ({item.label})" for item in statements
    ]
    assert not ElementTree.fromstring(xml).findall(".//*[@fraction]")


def test_a_slash_in_a_title_makes_no_subcategory(statement, export):
    [path] = categories_of(export(titled(statement("course"), "/Pivot 1/0"), "text").xml)
    assert re.split(r"(?<!/)/(?!/)", path)[-1] == " //Pivot 1//0 (bielle-manivelle)"


def test_names_fit_moodles_columns_and_stay_different(statement, export):
    long = [
        titled(statement("course"), "a < b " * 100, label="x" * 300 + ending, tags=("t" * 80,))
        for ending in "12"
    ]
    xml = export_bank(long, "text", "fr", Credits()).xml
    first, second = questions_of(xml)
    assert len(set(categories_of(xml))) == 2
    assert all(len(path.rsplit("/", 1)[1]) <= 255 for path in categories_of(xml))
    assert len(first.findtext("name/text")) <= 255
    assert "<" not in first.findtext("name/text") + categories_of(xml)[0]
    assert len(first.findtext("idnumber")) <= 100
    assert first.findtext("idnumber") != second.findtext("idnumber")
    assert [tag.text for tag in first.findall("tags/tag/text")] == ["manivelle", "bielle-manivelle", "t" * 50]


@pytest.mark.parametrize("export_type", TYPES)
def test_each_figure_is_attached_where_it_is_shown(statement, export, export_type):
    [question] = questions_of(export(statement("chaine", "loi-position"), export_type).xml)
    for area in ("questiontext", "generalfeedback"):
        shown = set(re.findall(r'src="@@PLUGINFILE@@/([^"]+)"', question.findtext(f"{area}/text")))
        files = {file.get("name"): base64.b64decode(file.text) for file in question.findall(f"{area}/file")}
        assert shown
        assert shown == set(files)
        assert all(ElementTree.fromstring(content).tag.endswith("svg") for content in files.values())


@pytest.mark.parametrize("export_type", TYPES)
def test_maths_is_between_the_delimiters_that_moodle_renders(statement, export, export_type):
    [question] = questions_of(export(statement("loi-position"), export_type).xml)
    for area in ("questiontext", "generalfeedback"):
        text = question.findtext(f"{area}/text")
        assert "$" not in text
        assert text.count(r"\(") == text.count(r"\)") > 0
    assert r"\sqrt" in question.findtext("generalfeedback/text")


@pytest.mark.parametrize("export_type", TYPES)
def test_a_teachers_text_stays_text(statement, export, export_type):
    plain = statement("course")
    document = replace(plain.document, context=(Paragraph((Span(HOSTILE),)),), diagrams=(), side_figures=())
    [question] = questions_of(export(replace(plain, document=document), export_type).xml)
    written = re.search(r"<p>(&lt;b&gt;.*?)</p>", question.findtext("questiontext/text"))[1]
    assert not re.search(r"\{\d*:|\{[#@]|\[\[|/\*|\$\$|\\\(|@@PLUGINFILE@@", written)
    assert html.unescape(re.sub("</?span>", "", written)) == HOSTILE.removesuffix("\x08")
    assert len(fields_of(question)) == (export_type != "stack")


def test_html_is_not_escaped_as_xml_since_moodle_would_lose_spaces(statement, export):
    assert "</strong> Écrire" in export(statement("fermeture"), "text").xml
