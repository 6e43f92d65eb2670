import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.export.layout import Layout, render
from generator.export.maths import (
    latex_text,
    read_maths,
    right_hand_side,
    split,
    to_latex,
    to_mathml,
    to_typst,
)
from generator.export.pdf_compiler import compile_pdf
from manivelle_base.errors import InputError
from manivelle_base.typesetting import symbols

STRUCTURES = [
    r"\left\{\begin{array}{cc}\omega_x & 0\\ \frac12 & -V\end{array}\right\}_{A,\mathcal{B}_0}",
    r"\left\{\begin{array}{l|r}a=b & [c]\\[2pt] [d]\\\end{array}\right.",
    r"\left.\frac{\mathrm{d}}{\mathrm{d}t}\right|_{0}\left\lVert\vec u\right\rVert\left]0;1\right[",
    r"\begin{aligned}a&=b\\&=c\end{aligned}\begin{cases}1&\text{si }x>0\\0\end{cases}",
    r"\sqrt[3]{x}\binom{n}{k}\overset{!}{=}\underset{0}{x}\not=\not\subset\operatorname{atan2}(y,x)",
    r"\sum\limits_{i=1}^{n}\int_0^1\lim_{t\to 0}\underbrace{a+b}_{c}\Big(x\Big)\displaystyle\tfrac ab",
    r"\theta''_{1}+\theta'^2+{x^a}^b+{}_0^1T+60^\circ+60°^2+x²+Z₁+é+θ≤µ+5 %+\#\&\_\$",
    r"\sqrt{" * 14 + "x" + "}" * 14,
    r"\left(" * 29 + "x" + r"\right)" * 29,
    *(f"\\{name}{{ab}}_1" for name in (*symbols.MARKS, *symbols.FONTS, *symbols.EFFECTS)),
    *(f"a \\{name} b" for name in symbols.COMMANDS),
    *(
        f"\\left{side} x \\right{side}"
        for side in ("(", ")", "[", "]", "|", r"\|", r"\{", r"\}", "<", "/", ".")
    ),
]
PARTS = [
    *"xyA12+-=(),;:.|/[]'^_{}\"#@!?<>*~ %é°²",
    *[
        r"\frac",
        r"\sqrt",
        r"\vec",
        r"\dot",
        r"\mathrm",
        r"\text",
        r"\left(",
        r"\right)",
        r"\left.",
        r"\right|",
        r"\,",
        r"\quad",
        r"\sin",
        r"\theta",
        r"\{",
        r"\}",
    ],
    *(r"\begin{array}{lc}", r"\end{array}", "&", "\\\\", "{,}", r"\boxed", r"\not", r"\sum", "{}", r"\ "),
]


def readable(sources):
    rows = []
    for source in sources:
        try:
            rows.append(read_maths(source))
        except InputError:
            continue
    return rows


@pytest.fixture(scope="module")
def formulas():
    """Every command, and whatever is readable among random strings of tokens."""
    found = []

    @settings(max_examples=1500)
    @given(st.lists(st.sampled_from(PARTS), max_size=7).map(" ".join))
    def gather(source):
        found.append(source)

    gather()
    rows = readable(found)
    assert len(rows) > 300
    return [*map(read_maths, STRUCTURES), *rows]


def test_typst_compiles_whatever_is_read(formulas):
    assert compile_pdf("\n\n".join(f"${to_typst(row)}$" for row in formulas)).startswith(b"%PDF")


def test_pdflatex_compiles_whatever_is_read(formulas, pdflatex, tmp_path):
    body = "\n\n".join(f"${{{to_latex(row)}}}$" for row in formulas)
    letters = "\n\n".join(latex_text(chr(code)) for code in (*range(0x500), *range(0x1E00, 0x2300), 0x4E2D))
    preamble = render("tex/preamble.tex", Layout(), "fr", {"solution": False})
    (tmp_path / "all.tex").write_text(
        f"{preamble}\\begin{{document}}{body}\n\n{letters}\\end{{document}}", "utf-8"
    )
    assert pdflatex(tmp_path / "all.tex")[0].startswith(b"%PDF")


def test_mathml_holds_only_maths(formulas):
    for row in formulas:
        root = ElementTree.fromstring(to_mathml(row))
        assert all(element.tag.startswith("m") for element in root.iter())


def test_written_latex_reads_back():
    source = r"-R\,\dot{\theta}_{21}^2\sin\left( \alpha + \beta \right)\vec{x}_1 = \frac{1{,}5}{\sqrt{l}}"
    assert to_latex(read_maths(source)) == source


@pytest.mark.parametrize(
    ("source", "problem", "fix"),
    [
        (r"\thetta", r"\thetta is not a known command", r"did you mean \theta?"),
        (r"\frac{a}", r"\frac lacks an argument", r"\frac{…}"),
        (r"\sqrt{a", "} is missing", "add }"),
        ("a}", "} closes nothing", "remove it"),
        (r"\left(a", r"\right is missing", r"add \right"),
        ("x_1_2", "two indices", "group them"),
        ("a & b", "outside an array", "array"),
        (r"\begin{tikzpicture}\end{tikzpicture}", "not a known environment", "array"),
        (r"\begin{array}{p{2cm}}a\end{array}", "columns", "{cc}"),
        ("{" * 500, "nested", "split"),
        (r"\input{notes}", r"\input is not a known command", ""),
        (r"\text{\input{notes}}", r"\input stands inside \text", "close the text"),
        (r"\href{page}{x}", r"\href is not a known command", ""),
        (r"\def\a{b}", r"\def is not a known command", ""),
        ("^^5cinput", "lacks an argument", ""),
    ],
)
def test_broken_maths_is_refused_with_a_fix(source, problem, fix):
    with pytest.raises(InputError, match=re.escape(problem)) as refusal:
        read_maths(source)
    assert fix in refusal.value.fix


def test_text_in_a_formula_stays_text(pdf_text):
    row = read_maths(r'\text{" #read("a") $ ^^5c <script>x</script>} #panic("b")')
    printed = pdf_text(compile_pdf(f"${to_typst(row)}$"))
    assert '" #read("a") $ ^^5c <script>x</script>' in printed
    assert "<script" not in to_mathml(row)
    assert "^^" not in to_latex(row)


def test_decimal_comma_belongs_to_its_number():
    assert to_mathml(read_maths("6{,}39")) == "<math><mn>6,39</mn></math>"


def test_lines_start_with_their_operator():
    assert [to_latex(row) for row in split(["a=", "-b+", "c"])] == ["a", "{} = -b", "{} + c"]


def test_a_wide_piece_is_cut_outside_its_brackets():
    term = r"R\sin(\alpha+\beta)\vec{x}_1"
    pieces = [to_latex(row) for row in split(["+".join([term] * 4)])]
    assert len(pieces) == 4
    assert all(piece.count("(") == piece.count(")") == 1 for piece in pieces)


def test_right_hand_side():
    assert to_latex(right_hand_side(read_maths(r"v=R\omega\approx 2\,\mathrm{m}"))) == r"2\,\mathrm{m}"
