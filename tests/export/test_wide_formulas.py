"""On paper a wide formula goes on several lines, and is never shrunk below 80 %."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from generator.document import Bullets, Formula, Paragraph, Table, rich
from generator.export.arrangement import INDENTED_WIDTH, columns_of, with_narrow_formulas
from generator.export.formats import FORMATS
from generator.export.layout import Layout
from generator.export.maths import read_maths, split_for_paper, to_latex, width_of
from generator.export.maths.folding import LINE_WIDTH
from generator.export.pdf_compiler import compile_pdf
from manivelle.jobs.sheet import make_sheets
from tests.export.sample_handout import EXERCISE, HANDOUT, question

SUM = "+".join(rf"m_{{{n}}}R^2\dot\theta^2\cos\left(\alpha-\beta\right)" for n in range(9))
WIDE = {
    "fraction": rf"-\frac{{{SUM}}}{{{SUM}}}",
    "root": rf"2\sqrt{{{SUM}}}",
    "brackets": rf"\frac12\left({SUM}\right)^2\dot\theta^2",
    "fixed brackets": rf"R({SUM})\vec x_1",
    "product": rf"\left({SUM}\right)\left({SUM}\right)\sin\left({SUM}\right)",
    "many factors": r"\left(a+b\cos\theta\right)" * 25,
    "nested": rf"\arctan\left(\frac{{1+\sqrt{{\frac{{{SUM}}}{{L}}}}}}{{2}}\right)",
    "twist": rf"\left\{{\begin{{array}}{{cc}}{SUM}&0\\0&{SUM}\end{{array}}\right\}}_{{A}}",
    "exponent": rf"e^{{{SUM}}}",
    "styled": rf"\displaystyle\boxed{{{SUM}}}",
    "words": r"\text{" + "une longue phrase " * 14 + "}",
    "list": r"f\left(" + ",".join(f"x_{{{n}}}" for n in range(70)) + r"\right)",
}


@pytest.mark.parametrize("name", WIDE)
def test_folding_loses_and_adds_no_sign(name):
    def signs(latex):
        return re.sub(
            r"\\begin\{array\}\{@\{\}\w+@\{\}\}|\\end\{array\}|\\\\\[.*?\]|\\(quad|displaystyle|text)|[{} ]",
            "",
            latex,
        )

    rows = split_for_paper([WIDE[name]])
    assert max(map(width_of, rows)) <= LINE_WIDTH < width_of(read_maths(WIDE[name]))
    assert signs("".join(map(to_latex, rows))) == signs(to_latex(read_maths(WIDE[name])))


def wide_handout():
    def asked(latex):
        text = rich(f"Soit $x={latex}$.")
        steps = (Paragraph(text), Bullets((text,)), Table((), ((rich("a"), text),)))
        return question("expression", f"${latex}$", Formula(("x", f"={latex}")), steps)

    exercise = replace(EXERCISE, questions=tuple(map(asked, WIDE.values())), diagrams=(), side_figures=())
    return replace(HANDOUT, exercises=(exercise,))


@pytest.mark.parametrize("extension", ["pdf", "tex"])
@pytest.mark.parametrize("part", ["statement", "solution"])
def test_no_formula_is_shrunk(extension, part, request, tmp_path, smallest_scale, ink_outside_margins):
    content = FORMATS[extension].handout(wide_handout(), part, Layout(hints=True)).content()
    if extension == "tex":
        (tmp_path / "wide.tex").write_bytes(content)
        content, _ = request.getfixturevalue("pdflatex")(tmp_path / "wide.tex")
    assert smallest_scale(content) >= 0.8
    assert ink_outside_margins(content) == []


def test_a_table_folds_its_formulas_rather_than_shrink():
    table = Table((), ((rich(f"${WIDE['fraction']}$"),) * 3,))
    assert columns_of(table, INDENTED_WIDTH).scale < 0.8
    assert columns_of(with_narrow_formulas(table, INDENTED_WIDTH), INDENTED_WIDTH).scale >= 0.95


def test_the_check_of_scale_sees_shrunk_text(smallest_scale):
    assert smallest_scale(compile_pdf("a #scale(70%)[b]")) == pytest.approx(0.7)


def test_the_energy_of_a_heavy_rod_is_legible(tmp_path, smallest_scale, pdflatex):
    make_sheets(
        Path(__file__).parents[1] / "data" / "printing" / "bielle-pesante.yaml",
        tmp_path,
        seed=1,
        formats="pdf,tex",
    )
    for name in ("solutions", "results"):
        assert smallest_scale((tmp_path / f"{name}.pdf").read_bytes()) >= 0.8
        assert smallest_scale(pdflatex(tmp_path / f"{name}.tex")[0]) >= 0.8
