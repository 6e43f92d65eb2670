import io
import re
from dataclasses import replace
from html import unescape
from pathlib import Path

import pytest
from pypdf import PdfReader

from generator.document import Formula, Paragraph, Table, rich
from generator.export.arrangement import GAP, TEXT_WIDTH, arrange
from generator.export.formats import FORMATS
from generator.export.layout import Layout, copy_layouts
from generator.export.pdf_compiler import compile_pdf
from generator.export.pdf_joining import join_pdfs
from generator.export.tex import join_tex
from generator.export.typography import points_label, typeset
from manivelle_base.errors import InputError
from tests.export.sample_handout import AWKWARD_NAME, EXERCISE, HANDOUT, TERM, figure, question


def written(extension, handout, part, layout):
    return FORMATS[extension].handout(handout, part, layout).content()


@pytest.fixture(params=FORMATS)
def printed(request, tmp_path, pdf_text):
    """The text that a reader sees of a handout, in each format."""

    def text_of(handout=HANDOUT, part="statement", **options):
        document = FORMATS[request.param].handout(handout, part, Layout(**options))
        if request.param == "html":
            body = re.sub(
                r"<(style|script)>.*?</\1>|<[^>]*>", "", document.content().decode(), flags=re.DOTALL
            )
            return " ".join(unescape(body).split())
        if request.param == "pdf":
            return pdf_text(document.content())
        (tmp_path / "figures").mkdir(exist_ok=True)
        for name, content in {"sheet.tex": document.content, **document.attachments}.items():
            (tmp_path / name).write_bytes(content())
        pdf, log = request.getfixturevalue("pdflatex")(tmp_path / "sheet.tex")
        assert "Overfull" not in log
        return pdf_text(pdf)

    return text_of


def test_statement_has_the_name_as_typed_and_no_result(printed):
    text = printed()
    assert AWKWARD_NAME.replace(" ", "") in text.replace(" ", "")
    for expected in ("KX42PM", "Pompe à piston", "1.5", "0,5 pt", "En fonction de", "nettoyeur"):
        assert expected in text
    assert "Chasles" not in text
    assert ",39" not in text


def test_solution_has_steps_and_results(printed):
    text = printed(part="solution")
    assert all(expected in text for expected in ("Corrigé", "Chasles", ",39", "Chaîne fermée"))


def test_hints_give_results_without_steps(printed):
    text = printed(replace(HANDOUT, language="en", student=""), hints=True, boxes=True)
    assert all(expected in text for expected in ("Final results", ",39", "Name:", "Exercise 1"))
    assert "Chasles" not in text


def test_long_formulas_stay_in_the_margins(ink_outside_margins):
    assert ink_outside_margins(written("pdf", HANDOUT, "solution", Layout())) == []


@pytest.mark.parametrize("terms", [4, 6, 40])
def test_a_formula_of_any_width_fits_anywhere(terms, ink_outside_margins, pdflatex, tmp_path):
    total = "+".join([TERM] * terms)
    rigid = rf"\frac{{{total}}}{{2}}"
    text = rich(f"Soit ${total}$ et $x={rigid}$.")
    steps = (Paragraph(text), Table((), ((rich("a"), text),)), Formula((rigid,)))
    asked = (question("vector", f"${rigid}$", Formula(("x", f"={rigid}", f"+{total}")), steps),)
    handout = replace(HANDOUT, exercises=(replace(EXERCISE, questions=asked, diagrams=(), side_figures=()),))
    for part in ("statement", "solution"):
        assert ink_outside_margins(written("pdf", handout, part, Layout(hints=True))) == []
        (tmp_path / "wide.tex").write_bytes(written("tex", handout, part, Layout(hints=True)))
        assert ink_outside_margins(pdflatex(tmp_path / "wide.tex")[0]) == []


def test_the_check_of_margins_sees_an_overflow(ink_outside_margins):
    wide = replace(EXERCISE, context=(Paragraph(rich("x" * 200)),))
    pdf = written("pdf", replace(HANDOUT, exercises=(wide,)), "statement", Layout())
    assert ink_outside_margins(pdf) == [1]


def test_html_fetches_nothing():
    page = written("html", HANDOUT, "statement", Layout()).decode()
    addresses = re.findall(r'(?:src=|href=|url\()"([^"]*)"', page)
    assert len(addresses) > 4
    assert all(address.startswith("data:") for address in addresses)


def leaves(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


def short_handouts(extension):
    exercise = replace(EXERCISE, questions=EXERCISE.questions[:1], diagrams=(), side_figures=())
    handouts = [replace(HANDOUT, student=name, exercises=(exercise,)) for name in ("Alpha", "Bravo")]
    return [written(extension, handout, "statement", Layout()) for handout in handouts]


def test_each_student_starts_on_a_new_leaf():
    documents = short_handouts("pdf")
    joined = b"".join(join_pdfs(documents, "TD d'été"))
    assert leaves(joined) == [*leaves(documents[0]), "", *leaves(documents[1]), ""]
    reader = PdfReader(io.BytesIO(joined), strict=True)
    bookmarks = [(item.title.split()[0], reader.get_destination_page_number(item)) for item in reader.outline]
    assert bookmarks == [("Alpha", 0), ("Bravo", 2)]
    assert (reader.root_object["/Lang"], reader.metadata.title) == ("fr", "TD d'été")
    assert reader.metadata.creator.startswith("Typst")


def test_joined_documents_keep_their_own_links():
    linked = compile_pdf("#link(<end>)[go] #pagebreak() end <end>")
    pages = PdfReader(io.BytesIO(b"".join(join_pdfs([linked, linked], ""))), strict=True).pages
    targets = [pages[number]["/Annots"][0].get_object()["/Dest"][0] for number in (0, 2)]
    assert targets == [pages[1].indirect_reference, pages[3].indirect_reference]


def test_a_sheet_has_nothing_of_the_one_compiled_before_it():
    for name in ("Alpha", "Bravo"):
        pages = leaves(written("pdf", replace(HANDOUT, student=name), "solution", Layout()))
        assert len(pages) > 1
        assert [re.findall("Alpha|Bravo", page)[-1:] for page in pages] == [[name]] * len(pages)


def test_each_student_starts_on_a_new_leaf_in_latex(pdflatex, tmp_path):
    (tmp_path / "all.tex").write_bytes(b"".join(join_tex(short_handouts("tex"), "handouts")))
    first, back, second, _ = leaves(pdflatex(tmp_path / "all.tex")[0])
    assert ("Alpha" in first, back, "Bravo" in second, "1.1" in second) == (True, "", True, True)


def test_a_layout_can_be_replaced(tmp_path, pdf_text):
    assert tmp_path / "pdf" / "style.typ" in copy_layouts(tmp_path)
    style = tmp_path / "pdf" / "style.typ"
    (tmp_path / "pdf" / "logo.svg").write_text(figure(10, 10).svg)
    style.write_text(style.read_text("utf-8") + '\n#let note(body) = [Lycée #image("logo.svg")]', "utf-8")
    assert copy_layouts(tmp_path) == []
    assert "Lycée" in pdf_text(written("pdf", HANDOUT, "statement", Layout(tmp_path)))


def test_layouts_copied_in_format_1_still_work(printed):
    """Teachers keep such copies for good: add new samples, never edit these."""
    layouts = Path(__file__).parents[1] / "data" / "sheets-format-1" / "layouts"
    assert "Chasles" in printed(part="solution", folder=layouts)
    assert "Éléments de réponse" in printed(folder=layouts, boxes=True, hints=True)


def test_a_layout_of_a_later_format_is_refused(tmp_path):
    for path in copy_layouts(tmp_path):
        assert "Manivelle layout, format 1" in path.read_text("utf-8")
    (tmp_path / "html" / "style.css").write_text("/* Manivelle layout, format 2 */")
    with pytest.raises(InputError, match=r"style\.css: this layout has format 2"):
        written("html", HANDOUT, "statement", Layout(tmp_path))


@pytest.mark.parametrize("fault", ["{{ handout.teacher }}", "{% if %}", "{{ handout.__class__.__mro__ }}"])
def test_a_broken_layout_is_located(tmp_path, fault):
    (tmp_path / "html").mkdir()
    (tmp_path / "html" / "handout.html").write_text(f"fine\n{fault}")
    with pytest.raises(InputError, match=r"handout\.html:2: the layout fails"):
        FORMATS["html"].handout(HANDOUT, "statement", Layout(tmp_path))


@pytest.mark.parametrize(
    ("name", "right", "typo"),
    [
        ("style.typ", "luma(90)", "lumma(90)"),
        ("style.typ", "set text(size: scale", "set text(siz: scale"),
        ("style.typ", "9pt, grey, code)", "9pt, grey, code, 1 +)"),
        ("style.typ", "  set par(justify: false)\n  let stars", "  set par(justfy: false)\n  let stars"),
        ("handout.typ", "#banner[", "#baner["),
        ("handout.typ", "#exercise(level:", "#exercise(levl:"),
        ("handout.typ", "#marks[", "#mark["),
    ],
)
def test_a_typo_in_typst_is_located(tmp_path, name, right, typo):
    copy_layouts(tmp_path)
    path = tmp_path / "pdf" / name
    text = path.read_text("utf-8")
    path.write_text(text.replace(right, typo), "utf-8")
    with pytest.raises(InputError, match="Typst cannot") as refusal:
        written("pdf", HANDOUT, "solution", Layout(tmp_path))
    assert (refusal.value.file, refusal.value.line) == (path, text[: text.index(right)].count("\n") + 1)


def test_a_typo_in_a_file_that_typst_imports_is_located(tmp_path):
    (tmp_path / "pdf").mkdir()
    (tmp_path / "pdf" / "handout.typ").write_text('#import "mine.typ": *')
    (tmp_path / "pdf" / "mine.typ").write_text("fine\n#unknown")
    with pytest.raises(InputError, match=r"pdf.mine\.typ:2: .*unknown"):
        written("pdf", HANDOUT, "solution", Layout(tmp_path))


@pytest.mark.parametrize("diagram", [(60, 40), (100, 70), (170, 60), (400, 500)])
@pytest.mark.parametrize("sides", [0, 1, 3, 8])
def test_every_figure_is_placed_within_the_page(diagram, sides):
    bands = arrange([figure(*diagram)], [figure(32, 30)] * sides)
    assert sum(len(column) for band in bands for column in band) == 1 + sides
    for band in bands:
        assert sum(max(placed.width for placed in column) + GAP for column in band) <= TEXT_WIDTH + 0.5


def test_angle_figures_go_right_of_the_diagram():
    [band] = arrange([figure(90, 65)], [figure(32, 30)] * 2)
    assert band[0][0].figure.width == 90


def test_typography():
    assert typeset("l'axe : « x »; où ? 1:2", "fr") == "l’axe\u00a0: «\u00a0x\u00a0»\u202f; où\u202f? 1:2"
    assert typeset("where? here: theta' ", "en") == "where? here: theta' "
    assert [points_label(1.5, language) for language in ("fr", "en")] == ["1,5\u00a0pt", "1.5\u00a0pts"]
