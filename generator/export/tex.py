"""LaTeX for pdflatex, written to be edited. Its macros are in templates/tex/preamble.tex."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from typing import Any

from generator.document import Figure, Handout, Report, Span, Table
from generator.export.arrangement import Band, Placed, columns_of, table_rows
from generator.export.blocks import BlockWriter
from generator.export.layout import Layout, Part, render
from generator.export.maths import latex_text, split_for_paper, to_latex, width_of
from generator.export.maths.breaking import PAPER_WIDTH
from manivelle_base.typesetting.tree import Row
from manivelle_base.wording import Language

FIGURES = "figures"
LONG_TABLE = 12
"""A table with more rows may run over several pages."""

_STYLES = {"plain": "{}", "strong": "\\textbf{{{}}}", "emphasis": "\\emph{{{}}}"}
_BEGIN, _END = b"\\begin{document}", b"\\end{document}"


class TexWriter(BlockWriter):
    def __init__(self, language: Language) -> None:
        super().__init__(language)
        self.files: dict[str, Figure] = {}

    def words(self, span: Span) -> str:
        # Babel sets the spaces before French punctuation.
        text = re.sub("[\u00a0\u202f](?=[:;!?])", " ", span.text)
        return _STYLES[span.style].format(latex_text(text))

    def maths(self, latex: str) -> str:
        return "\\allowbreak".join(
            f"\\piece{{{to_latex(piece)}}}" if width_of(piece) > PAPER_WIDTH else f"${to_latex(piece)}$"
            for piece in split_for_paper([latex], PAPER_WIDTH)
        )

    def paragraph(self, text: str, boxed: bool) -> str:
        return f"\\conclusion{{{text}}}" if boxed else text

    def lead_in(self, text: str) -> str:
        return f"{text}\\par\\nobreak"

    def formula(self, pieces: list[Row], boxed: bool) -> str:
        inside = "%\n  ".join(f"\\piece{{{to_latex(piece)}}}" for piece in pieces)
        return f"\\{'result' if boxed else 'formula'}{{{inside}}}"

    def bullets(self, items: list[str]) -> str:
        return "\n".join(["\\begin{bullets}", *(f"  \\item {item}" for item in items), "\\end{bullets}"])

    def table(self, table: Table, room: float) -> str:
        columns = columns_of(table, room)
        kinds = ["c" if centred else "l" for centred in columns.centred]
        long = len(table.rows) > LONG_TABLE
        # Columns of a set width spare a long table its second pass through pdflatex.
        if columns.wraps or long:
            kinds = [f"{kind.upper()}{{{share}}}" for kind, share in zip(kinds, columns.shares, strict=True)]
        lines = ["  " + " & ".join(map(self.text, row)) + " \\\\" for row in table_rows(table)]
        if any("frac{" in line or "{array}" in line for line in lines):
            # Tall formulas would touch from row to row.
            inner = slice(1 if table.header else 0, -1)
            lines[inner] = [f"{line} \\addlinespace" for line in lines[inner]]
        if table.header:
            lines[0] += " \\midrule\\endhead" if long else " \\midrule"
        name = "longdatatable" if long else "datatable"
        size = f"[{columns.scale}]" if columns.scale < 1 else ""
        return "\n".join([f"\\begin{{{name}}}{size}{{{''.join(kinds)}}}", *lines, f"\\end{{{name}}}"])

    def band(self, band: Band) -> str:
        columns = (" \\\\\n    ".join(map(self._image, column)) for column in band)
        return "\n".join(["\\figures{%", *(f"  \\column{{{column}}}%" for column in columns), "}"])

    def _image(self, placed: Placed) -> str:
        name = f"{FIGURES}/{hashlib.sha256(placed.figure.svg.encode()).hexdigest()[:12]}.pdf"
        self.files[name] = placed.figure
        return f"\\includegraphics[width={placed.width}mm]{{{name}}}"


def handout_tex(handout: Handout, part: Part, layout: Layout) -> tuple[str, dict[str, Figure]]:
    """The source, and the figures that it includes, by their path from it."""
    values = {"handout": handout, "solution": part == "solution"}
    return _document("tex/handout.tex", layout, handout.language, values)


def report_tex(report: Report, layout: Layout) -> str:
    return _document("tex/report.tex", layout, report.language, {"report": report})[0]


def _document(
    name: str, layout: Layout, language: Language, values: dict[str, Any]
) -> tuple[str, dict[str, Figure]]:
    writer = TexWriter(language)
    source = render(name, layout, language, values | writer.helpers())
    return re.sub(r"\n{3,}", "\n\n", source), writer.files


def join_tex(documents: Iterable[bytes], folder: str) -> Iterator[bytes]:
    """The pieces of one source with the first one's preamble, to be kept beside the `folder` of them all."""
    for index, document in enumerate(documents):
        preamble, _, rest = document.partition(_BEGIN)
        if index == 0:
            yield preamble + b"\\graphicspath{{%b/}}\n" % folder.encode() + _BEGIN
        yield rest.rpartition(_END)[0] + b"\\newleaf\n"
    yield _END + b"\n"
