"""The formats that sheets are written in."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

from generator.document import Handout, Report
from generator.export import html, pdf, tex
from generator.export.layout import Layout, Part
from generator.export.pdf_compiler import compile_pdf
from generator.export.pdf_joining import join_pdfs

Recipe = Callable[[], bytes]
"""Gives a file's content. The slow ones run in Typst, which lets other threads work meanwhile."""


@dataclass(frozen=True)
class Document:
    content: Recipe
    attachments: Mapping[str, Recipe] = field(default_factory=dict)
    """The files that it needs beside it, by their path from it."""


@dataclass(frozen=True)
class Format:
    handout: Callable[[Handout, Part, Layout], Document]
    report: Callable[[Report, Layout], bytes]
    join: Callable[[Iterable[bytes], str, str], Iterator[bytes]] | None = None
    """Given a folder's documents, its name and a title, the pieces of one file to print."""


def _pdf(handout: Handout, part: Part, layout: Layout) -> Document:
    return Document(partial(compile_pdf, pdf.handout_source(handout, part, layout), layout.folder))


def _html(handout: Handout, part: Part, layout: Layout) -> Document:
    return Document(html.handout_page(handout, part, layout).encode)


def _tex(handout: Handout, part: Part, layout: Layout) -> Document:
    source, figures = tex.handout_tex(handout, part, layout)
    return Document(
        source.encode, {name: partial(pdf.figure_pdf, figure) for name, figure in figures.items()}
    )


FORMATS = {
    "pdf": Format(
        handout=_pdf,
        report=lambda report, layout: compile_pdf(pdf.report_source(report, layout), layout.folder),
        join=lambda documents, folder, title: join_pdfs(documents, title),
    ),
    "html": Format(handout=_html, report=lambda report, layout: html.report_page(report, layout).encode()),
    "tex": Format(
        handout=_tex,
        report=lambda report, layout: tex.report_tex(report, layout).encode(),
        join=lambda documents, folder, title: tex.join_tex(documents, folder),
    ),
}
