"""From Typst source to PDF."""

import re
from functools import cache
from pathlib import Path

import typst

from grader.errors import InputError
from grader.wording import TEMPLATES

# All but Latin, Greek, Cyrillic and the mathematical signs, which Typst's own fonts have.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1dff\u2e80-\ufdff\ufe70-\U0001cfff\U0001f000-\U0003ffff]")


def compile_pdf(source: str, layouts: Path | None = None) -> bytes:
    """Typst can read the `pdf` folder of the teacher's `layouts`, for a logo or a font, and nothing else."""
    own_folder = layouts / "pdf" if layouts and (layouts / "pdf").is_dir() else None
    # Typst's own fonts give the same pages on every machine; the system's are a last resort.
    fonts = _fonts(own_folder is not None or _OTHER_SCRIPTS.search(source) is not None, own_folder)
    try:
        compiler = typst.Compiler(  # type: ignore[type-var]  # Its stubs lack the mapping of files.
            _with_shared_cache(source), root=own_folder or TEMPLATES / "pdf", font_paths=fonts
        )
        pdf = compiler.compile(format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        fix = "mend this layout, or remove it" if own_folder else "check the exercises' own pictures"
        raise InputError(f"Typst cannot lay out the page: {error.message}", own_folder, fix=fix) from None
    assert isinstance(pdf, bytes)
    return pdf


def _with_shared_cache(source: str) -> dict[str, bytes]:
    """The same document, in a form that lets Typst reuse what it laid out for the previous student.

    Typst remembers a paragraph or a formula together with its file and its place there. Evaluated from a
    string, everything has the place of that call, which is the same in every document.
    """
    escaped = source.replace("\\", "\\\\").replace('"', '\\"')
    return {"main": f'#let source = "{escaped}"\n#eval(source, mode: "markup")'.encode()}


@cache
def _fonts(with_system_fonts: bool, folder: Path | None) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=with_system_fonts, font_paths=[folder] if folder else [])
