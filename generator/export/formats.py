"""The formats that sheets are written in."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from generator.document import Handout
from generator.export import html, pdf, tex
from generator.export.layout import Layout, Part, Report

Recipe = Callable[[], bytes]
"""Gives a file's content. The slow ones run in Typst, which lets other threads work meanwhile."""


@dataclass(frozen=True)
class Format:
    handout: Callable[[Handout, Part, Layout], tuple[Recipe, dict[str, Recipe]]]
    """The document, and the files it needs beside it."""
    report: Callable[[Report, Layout], bytes]
    join: Callable[[Iterable[bytes], str], bytes] | None = None
    """Makes one file to print out of the documents of a folder, whose name it is given."""


def _pdf(handout: Handout, part: Part, layout: Layout) -> tuple[Recipe, dict[str, Recipe]]:
    return partial(pdf.compile_pdf, pdf.handout_source(handout, part, layout), layout.folder), {}


def _html(handout: Handout, part: Part, layout: Layout) -> tuple[Recipe, dict[str, Recipe]]:
    return html.handout_page(handout, part, layout).encode, {}


def _tex(handout: Handout, part: Part, layout: Layout) -> tuple[Recipe, dict[str, Recipe]]:
    source, figures = tex.handout_tex(handout, part, layout)
    return source.encode, {name: partial(pdf.figure_pdf, figure) for name, figure in figures.items()}


FORMATS = {
    "pdf": Format(
        _pdf,
        lambda report, layout: pdf.compile_pdf(pdf.report_source(report, layout), layout.folder),
        lambda documents, _: pdf.join_pdfs(documents),
    ),
    "html": Format(_html, lambda report, layout: html.report_page(report, layout).encode()),
    "tex": Format(_tex, lambda report, layout: tex.report_tex(report, layout).encode(), tex.join_tex),
}
