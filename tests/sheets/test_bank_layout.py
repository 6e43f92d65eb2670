"""Every exercise of the bank, in every format and both languages."""

import re
from functools import cache

import pytest

from generator.exercises.catalogue import bank_entries
from generator.export.formats import FORMATS
from generator.export.layout import Layout
from generator.sheets.copies import draw_copies, handout_of
from generator.sheets.sources import resolve_sources
from grader.wording import LANGUAGES

PARTS = ("statement", "solution")
RAW_MARKUP = re.compile(r"\\[A-Za-z]+|\$|\*\*|&lt;[a-z_]+&gt;")

each_exercise = pytest.mark.parametrize("name", [entry.id for entry in bank_entries()])


@cache
def handouts(name):
    sheets = [resolve_sources([name], language=language) for language in LANGUAGES]
    return [handout_of(sheet, next(draw_copies(sheet, seed, [None]))) for seed, sheet in enumerate(sheets)]


def documents(name, extension):
    return [
        FORMATS[extension].handout(handout, part, Layout()) for handout in handouts(name) for part in PARTS
    ]


@each_exercise
def test_pdf_stays_in_the_margins(name, ink_outside_margins):
    assert [ink_outside_margins(recipe()) for recipe, _ in documents(name, "pdf")] == [[]] * 4


@each_exercise
def test_html_shows_no_raw_markup(name):
    for recipe, _ in documents(name, "html"):
        text = re.sub(r"<(style|script)>.*?</\1>|<[^>]*>", "", recipe().decode(), flags=re.DOTALL)
        assert RAW_MARKUP.findall(text) == []


@each_exercise
def test_pdflatex_compiles_with_no_overflow(name, pdflatex, tmp_path):
    sources = documents(name, "tex")
    (tmp_path / "figures").mkdir()
    for file, recipe in {file: recipe for _, files in sources for file, recipe in files.items()}.items():
        (tmp_path / file).write_bytes(recipe())
    for language, both_parts in zip(LANGUAGES, (sources[:2], sources[2:]), strict=True):
        (tmp_path / f"{language}.tex").write_bytes(
            FORMATS["tex"].join((recipe() for recipe, _ in both_parts), ".")
        )
        _, log = pdflatex(tmp_path / f"{language}.tex")
        assert [
            excess for excess in re.findall(r"Overfull .hbox \(([\d.]+)pt", log) if float(excess) > 1
        ] == []
