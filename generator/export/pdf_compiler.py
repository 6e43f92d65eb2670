"""From Typst source to PDF."""

import re
from functools import cache
from pathlib import Path

import typst

from generator.export.pdf_errors import MAIN, layout_error
from manivelle_base.errors import InputError
from manivelle_base.wording import TEMPLATES

# All but Latin, Greek, Cyrillic and the mathematical signs, which Typst's own fonts have.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1dff\u2e80-\ufdff\ufe70-\U0001cfff\U0001f000-\U0003ffff]")


def compile_pdf(source: str, layouts: Path | None = None) -> bytes:
    """Typst can read the `pdf` folder of the teacher's `layouts`, for a logo or a font, and nothing else."""
    own_folder = layouts / "pdf" if layouts and (layouts / "pdf").is_dir() else None
    # Typst's own fonts give the same pages on every machine; the system's are a last resort.
    fonts = _fonts(own_folder is not None or _OTHER_SCRIPTS.search(source) is not None, own_folder)
    root = own_folder or TEMPLATES / "pdf"
    try:
        return _compiled(_with_shared_cache(source), root, fonts)
    except typst.TypstError as error:
        if own_folder is None:
            problem = f"Typst cannot lay out the page: {error.message}"
            raise InputError(problem, fix="check the exercises' own pictures") from None
    try:
        # In the shared form, every error is on the same line.
        return _compiled(source, root, fonts)
    except typst.TypstError as error:
        raise layout_error(error, source, own_folder) from None


def _compiled(source: str, root: Path, fonts: typst.Fonts) -> bytes:
    compiler = typst.Compiler(  # type: ignore[type-var]  # Its stubs lack the mapping of files.
        {MAIN: source.encode()}, root=root, font_paths=fonts
    )
    pdf = compiler.compile(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def _with_shared_cache(source: str) -> str:
    """The same document, in a form that lets Typst reuse what it laid out for the previous student.

    Typst remembers a paragraph or a formula together with its file and its place there. Evaluated from a
    string, everything has the place of that call, which is the same in every document.
    """
    escaped = source.replace("\\", "\\\\").replace('"', '\\"')
    return f'#let source = "{escaped}"\n#eval(source, mode: "markup")'


@cache
def _fonts(with_system_fonts: bool, folder: Path | None) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=with_system_fonts, font_paths=[folder] if folder else [])
