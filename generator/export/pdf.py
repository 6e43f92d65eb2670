"""PDF, through Typst. The functions that the blocks call are in templates/pdf/style.typ."""

import io
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

import typst

from generator.document import Figure, Handout, Span, Table
from generator.export.arrangement import Band, columns_of, table_rows
from generator.export.blocks import BlockWriter
from generator.export.layout import Layout, Part, Report, Source, render
from generator.export.maths import split, to_typst, typst_string, width_of
from generator.export.maths.breaking import PAPER_WIDTH, PHONE_WIDTH
from grader.errors import InputError
from grader.typesetting.tree import Row
from grader.wording import TEMPLATES, Language

_OTHER_SCRIPTS = re.compile("[\u0530-\u1dff\u2e80-\ufdff\ufe70-\U0001cfff\U0001f000-\U0003ffff]")
_STYLES = {"plain": "#{};", "strong": "#strong({});", "emphasis": "#emph({});"}


class TypstWriter(BlockWriter):
    def __init__(self, language: Language) -> None:
        super().__init__(language)
        # Most of a sheet is the same for the whole class.
        for name in ("_span", "_block", "result"):
            setattr(self, name, lru_cache(maxsize=4096)(getattr(self, name)))

    def words(self, span: Span) -> str:
        return _STYLES[span.style].format(typst_string(span.text))

    def maths(self, latex: str) -> str:
        return "#sym.zws;".join(map(_inline, split([latex], PAPER_WIDTH)))

    def paragraph(self, text: str, boxed: bool) -> str:
        if boxed:
            return f"#conclusion[{text}]"
        # A list of data has too few spaces to be justified.
        return f"#par(justify: false)[{text}]" if text.count("#box($") >= 5 else f"#par[{text}]"

    def lead_in(self, text: str) -> str:
        return f"#block(width: 100%, sticky: true)[{text}]"

    def formula(self, pieces: list[Row], boxed: bool) -> str:
        whole = sum(pieces, ())
        # Measuring takes Typst nearly half of its time, and most formulas plainly fit.
        if width_of(whole) <= PAPER_WIDTH:
            return f"#one-line($display({_typst_maths(whole)})$, boxed: {str(boxed).lower()})"
        arguments = "".join(f"$display({_typst_maths(piece)})$, " for piece in pieces)
        return f"#formula({arguments}boxed: {str(boxed).lower()})"

    def bullets(self, items: list[str]) -> str:
        return "#list" + "".join(f"[{item}]" for item in items)

    def table(self, table: Table, room: float) -> str:
        columns = columns_of(table, room)
        widths = [f"{share}fr" if columns.wraps else "auto" for share in columns.shares]
        sides = ["center" if centred else "left" for centred in columns.centred]
        rows = (_array(f"[{self.text(cell)}]" for cell in row) for row in table_rows(table))
        options = f"{_array(widths)}, {_array(sides)}, {columns.scale}, {str(bool(table.header)).lower()}"
        return f"#data-table({options},\n  " + ",\n  ".join(rows) + ")"

    def band(self, band: Band) -> str:
        columns = (_array(_image(placed.figure, placed.width) for placed in column) for column in band)
        return f"#figures({', '.join(columns)})"


_writer = cache(TypstWriter)
_typst_maths = lru_cache(maxsize=4096)(to_typst)


def _inline(piece: Row) -> str:
    """A short formula is never cut at the end of a line, and a very long one shrinks to fit."""
    width, source = width_of(piece), f"${_typst_maths(piece)}$"
    if width > PAPER_WIDTH:
        return f"#box(pieces({source}));"
    return f"#box({source});" if width <= PHONE_WIDTH else source


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _image(figure: Figure, width: float) -> str:
    size = f"width: {width}mm, height: {width * figure.height / figure.width:.1f}mm"
    return f'image(bytes({typst_string(figure.svg)}), format: "svg", fit: "contain", {size})'


def handout_source(handout: Handout, part: Part, layout: Layout) -> str:
    values = {"handout": handout, "solution": part == "solution", **_writer(handout.language).helpers()}
    return render("pdf/handout.typ", layout, handout.language, values | {"lang": _lang(handout.language)})


def report_source(report: Report, layout: Layout) -> str:
    values = {"report": report, "lang": _lang(report.language), **_writer(report.language).helpers()}
    return render("pdf/report.typ", layout, report.language, values)


def _lang(language: str) -> Source:
    return Source(typst_string(language))


@cache
def _fonts(system: bool, folder: Path | None) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system, font_paths=[folder] if folder else [])


def compile_pdf(source: str, folder: Path | None = None) -> bytes:
    """Typst can read the `pdf` folder of the layout in use, for a logo or a font, and nothing else."""
    own = folder / "pdf" if folder and (folder / "pdf").is_dir() else None
    # Typst's own fonts give the same pages on every machine; the system's are a last resort.
    fonts = _fonts(own is not None or _OTHER_SCRIPTS.search(source) is not None, own)
    try:
        compiler = typst.Compiler(source.encode(), root=own or TEMPLATES / "pdf", font_paths=fonts)
        pdf = compiler.compile(format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        fix = "mend this layout, or remove it" if own else "check the pictures that the exercises include"
        raise InputError(f"Typst cannot lay out the page: {error.message}", own, fix=fix) from None
    assert isinstance(pdf, bytes)
    return pdf


@lru_cache(maxsize=64)
def figure_pdf(figure: Figure) -> bytes:
    page = "#set document(date: none)\n#set page(width: auto, height: auto, margin: 0pt, fill: none)\n"
    return compile_pdf(f"{page}#{_image(figure, figure.width)}")


def join_pdfs(documents: Iterable[bytes]) -> bytes:
    """One file in which each document starts on a new leaf, even when printed on both sides."""
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for document in documents:
        reader = PdfReader(io.BytesIO(document))
        first = len(writer.pages)
        for page in reader.pages:
            writer.add_page(page)
        if len(reader.pages) % 2:
            writer.add_blank_page()
        if reader.metadata and reader.metadata.title:
            writer.add_outline_item(title=reader.metadata.title, page_number=first)
        writer.reset_translation(reader)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()
