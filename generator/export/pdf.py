"""Typst source, for PDF. The functions that the blocks call are in templates/pdf/style.typ."""

from collections.abc import Iterable
from functools import lru_cache

from generator.document import Figure, Handout, Report, Span, Table
from generator.export.arrangement import Band, columns_of, table_rows
from generator.export.blocks import BlockWriter
from generator.export.layout import Layout, Part, render
from generator.export.maths import split_for_paper, to_typst, typst_string, width_of
from generator.export.maths.breaking import PAPER_WIDTH, PHONE_WIDTH
from generator.export.pdf_compiler import compile_pdf
from manivelle_base.typesetting.tree import Row

_FORMULAS_IN_A_LIST = 5
"""A paragraph with this many is a list of data, which has too few spaces to be justified."""
_STYLES = {"plain": "#{};", "strong": "#strong({});", "emphasis": "#emph({});"}


class TypstWriter(BlockWriter):
    def words(self, span: Span) -> str:
        return _STYLES[span.style].format(typst_string(span.text))

    def maths(self, latex: str) -> str:
        return "#sym.zws;".join(map(_inline, split_for_paper([latex], PAPER_WIDTH)))

    def paragraph(self, text: str, boxed: bool) -> str:
        if boxed:
            return f"#conclusion[{text}]"
        if text.count("#box($") >= _FORMULAS_IN_A_LIST:
            return f"#par(justify: false)[{text}]"
        return f"#par[{text}]"

    def lead_in(self, text: str) -> str:
        return f"#block(width: 100%, sticky: true)[{text}]"

    def formula(self, pieces: list[Row], boxed: bool) -> str:
        whole = sum(pieces, ())
        # Measuring is slow in Typst, and most formulas plainly fit.
        if width_of(whole) <= PAPER_WIDTH:
            return f"#one-line($display({to_typst(whole)})$, boxed: {_boolean(boxed)})"
        arguments = "".join(f"$display({to_typst(piece)})$, " for piece in pieces)
        return f"#formula({arguments}boxed: {_boolean(boxed)})"

    def bullets(self, items: list[str]) -> str:
        return "#list" + "".join(f"[{item}]" for item in items)

    def table(self, table: Table, room: float) -> str:
        columns = columns_of(table, room)
        widths = [f"{share}fr" if columns.wraps else "auto" for share in columns.shares]
        sides = ["center" if centred else "left" for centred in columns.centred]
        rows = (_array(f"[{self.text(cell)}]" for cell in row) for row in table_rows(table))
        options = f"{_array(widths)}, {_array(sides)}, {columns.scale}, {_boolean(bool(table.header))}"
        return f"#data-table({options},\n  " + ",\n  ".join(rows) + ")"

    def band(self, band: Band) -> str:
        columns = (_array(_image(placed.figure, placed.width) for placed in column) for column in band)
        return f"#figures({', '.join(columns)})"


def _inline(piece: Row) -> str:
    """A short formula is never cut at the end of a line, and a very long one shrinks to fit."""
    width, source = width_of(piece), f"${to_typst(piece)}$"
    if width > PAPER_WIDTH:
        return f"#box(pieces({source}));"
    return f"#box({source});" if width <= PHONE_WIDTH else source


def _boolean(value: bool) -> str:
    return "true" if value else "false"


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _image(figure: Figure, width: float) -> str:
    size = f"width: {width}mm, height: {width * figure.height / figure.width:.1f}mm"
    return f'image(bytes({typst_string(figure.svg)}), format: "svg", fit: "contain", {size})'


def handout_source(handout: Handout, part: Part, layout: Layout) -> str:
    values = {"handout": handout, "solution": part == "solution", **TypstWriter(handout.language).helpers()}
    return render("pdf/handout.typ", layout, handout.language, values)


def report_source(report: Report, layout: Layout) -> str:
    values = {"report": report, **TypstWriter(report.language).helpers()}
    return render("pdf/report.typ", layout, report.language, values)


@lru_cache(maxsize=64)
def figure_pdf(figure: Figure) -> bytes:
    page = "#set document(date: none)\n#set page(width: auto, height: auto, margin: 0pt, fill: none)\n"
    return compile_pdf(f"{page}#{_image(figure, figure.width)}")
