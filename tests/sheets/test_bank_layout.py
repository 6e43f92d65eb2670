"""Every exercise of the bank, in every format and both languages."""

import re
from functools import cache

import pytest

from generator.exercises.file.catalogue import bank_entries
from generator.export.formats import FORMATS
from generator.export.layout import Layout
from generator.sheets.copies import draw_copies, handout_of
from generator.sheets.sources import resolve_sources
from manivelle_base.wording import LANGUAGES

PARTS = ("statement", "solution")
RAW_MARKUP = re.compile(r"\\[A-Za-z]+|\$|\*\*|&lt;[a-z_]+&gt;")

NAMES = [entry.id for entry in bank_entries()]


@cache
def handout(name, language):
    sheet = resolve_sources([name], language=language)
    return handout_of(sheet, draw_copies(sheet, LANGUAGES.index(language), [None])[0])


def documents(name, language, extension):
    return [FORMATS[extension].handout(handout(name, language), part, Layout()) for part in PARTS]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("language", LANGUAGES)
def test_html_shows_no_raw_markup(name, language):
    for document in documents(name, language, "html"):
        text = re.sub(r"<(style|script)>.*?</\1>|<[^>]*>", "", document.content().decode(), flags=re.DOTALL)
        assert RAW_MARKUP.findall(text) == []


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("language", LANGUAGES)
def test_pdf_stays_in_the_margins_at_full_size(name, language, ink_outside_margins, smallest_scale):
    for document in documents(name, language, "pdf"):
        pdf = document.content()
        assert ink_outside_margins(pdf) == []
        assert smallest_scale(pdf) >= 0.8


@pytest.mark.parametrize("language", LANGUAGES)
def test_pdflatex_compiles_with_no_overflow(language, pdflatex, smallest_scale, tmp_path):
    sources = [source for name in NAMES for source in documents(name, language, "tex")]
    (tmp_path / "figures").mkdir()
    figures = {file: recipe for source in sources for file, recipe in source.attachments.items()}
    for file, recipe in figures.items():
        (tmp_path / file).write_bytes(recipe())
    pieces = FORMATS["tex"].join((source.content() for source in sources), ".", "")
    (tmp_path / "bank.tex").write_bytes(b"".join(pieces))
    pdf, log = pdflatex(tmp_path / "bank.tex")
    assert smallest_scale(pdf) >= 0.8
    overflows = re.findall(r"Overfull .[hv]box \(([\d.]+)pt(.*)", log)
    assert [place for points, place in overflows if float(points) > 1] == []
