"""A self-contained web page: MathML, figures and font inside, nothing fetched."""

import base64
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from markupsafe import Markup, escape

from generator.document import Figure, Formula, Handout, Report, Span, Table
from generator.export.arrangement import Band, columns_of, table_rows
from generator.export.blocks import BlockWriter
from generator.export.layout import Layout, Part, render
from generator.export.maths import split, to_mathml, width_of
from generator.export.maths.breaking import PHONE_WIDTH
from generator.export.web_font import maths_font
from manivelle_base.typesetting.tree import Row

_STYLES = {"plain": "{}", "strong": "<strong>{}</strong>", "emphasis": "<em>{}</em>"}
_SCREEN_ZOOM = 1.15
"""Text is larger on a screen than on paper, and the figures' labels follow it."""
_FITS_ANY_SCREEN = 12
"""In ems."""


class HtmlWriter(BlockWriter):
    safe = Markup

    def pieces(self, formula: Formula) -> list[Row]:
        return split(formula.pieces, PHONE_WIDTH)

    def fitted(self, table: Table, room: float) -> Table:
        return table

    def words(self, span: Span) -> str:
        return _STYLES[span.style].format(escape(span.text))

    def maths(self, latex: str) -> str:
        return _inline(latex)

    def paragraph(self, text: str, boxed: bool) -> str:
        return f'<p class="boxed">{text}</p>' if boxed else f"<p>{text}</p>"

    def formula(self, pieces: list[Row], boxed: bool) -> str:
        inside = "".join(_piece(piece, display=True) for piece in pieces)
        classes = "formula boxed" if boxed else "formula"
        return f'<div class="{classes}">{inside}</div>'

    def bullets(self, items: list[str]) -> str:
        return "<ul>" + "".join(f"<li>{item}</li>" for item in items) + "</ul>"

    def table(self, table: Table, room: float) -> str:
        classes = [' class="centred"' if centred else "" for centred in columns_of(table, room).centred]
        lines = []
        for index, row in enumerate(table_rows(table)):
            tag = "th" if table.header and not index else "td"
            cells = (
                f"<{tag}{style}>{self.text(cell)}</{tag}>" for style, cell in zip(classes, row, strict=True)
            )
            lines.append(f"<tr>{''.join(cells)}</tr>")
        return f'<div class="table"><table>{"".join(lines)}</table></div>'

    def band(self, band: Band) -> str:
        columns = ("".join(_image(placed.figure, placed.width) for placed in column) for column in band)
        return '<div class="figures">' + "".join(f"<div>{column}</div>" for column in columns) + "</div>"


@lru_cache(maxsize=4096)
def _inline(latex: str) -> str:
    return "<wbr>".join(_piece(piece, display=False) for piece in split([latex]))


def _piece(row: Row, display: bool) -> str:
    width = width_of(row)
    # The style sheet shrinks a piece whose width, in ems, exceeds the screen's.
    mathml = to_mathml(row, display)
    if width > _FITS_ANY_SCREEN:
        return f'<span class="wide" style="--width:{width:.0f}">{mathml}</span>'
    return mathml


def data_url(svg: str) -> str:
    """As the source of an image, an SVG can neither run a script nor clash with another's ids."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def image_style(figure: Figure, width: float) -> str:
    return f"width:{width * _SCREEN_ZOOM:.0f}mm;aspect-ratio:{figure.width / figure.height:.3f}"


def _image(figure: Figure, width: float) -> Markup:
    style = image_style(figure, width)
    return Markup('<img src="{}" alt="{}" style="{}">').format(
        data_url(figure.svg), figure.description, style
    )


def handout_page(
    handout: Handout, part: Part, layout: Layout, name: str = "html/handout.html", **values: Any
) -> str:
    """`name` may be a layout that extends the standard one, with `values` of its own."""
    return _page(name, layout, handout, {"handout": handout, "solution": part == "solution", **values})


def report_page(report: Report, layout: Layout) -> str:
    return _page("html/report.html", layout, report, {"report": report})


def _page(name: str, layout: Layout, document: Handout | Report, values: Mapping[str, Any]) -> str:
    shared = {**HtmlWriter(document.language).helpers(), "font_url": _font_url}
    return render(name, layout, document.language, {**shared, **values})


def _font_url() -> Markup:
    return Markup("data:font/woff;base64," + base64.b64encode(maths_font()).decode())
