"""The Jinja2 layouts of templates/, any of which a teacher's folder may replace."""

import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from generator.document import Block, Text
from generator.export.maths import latex_text, typst_string
from generator.export.typography import points_label, typeset
from grader.errors import InputError
from grader.files.atomic import write_together
from grader.files.text import read_text
from grader.wording import TEMPLATES, Language, say

Part = Literal["statement", "solution"]
LAYOUT_FOLDERS = ("pdf", "html", "tex")

_ESCAPES: dict[str, Callable[[str], str]] = {"pdf": lambda text: f"#{typst_string(text)};", "tex": latex_text}


@dataclass(frozen=True)
class Layout:
    folder: Path | None = None
    """Its files stand for those of the same name in templates/."""
    boxes: bool = False
    """Leave room to answer under each question."""
    hints: bool = False
    """Print the final results at the end of each exercise."""


@dataclass(frozen=True)
class Report:
    """A document for the teacher, such as the table of results."""

    language: Language
    course: str
    title: str
    overview: tuple[Block, ...]
    sections: tuple[tuple[Text, tuple[Block, ...]], ...]
    """For each exercise, its title and its blocks."""


class Source(str):
    """Typst or LaTeX, which a layout inserts as it is. It escapes any other string."""


def render(name: str, layout: Layout, language: Language, values: Mapping[str, Any]) -> str:
    """The layout `name`, such as `pdf/handout.typ`, filled in."""

    def wording(key: str, **slots: object) -> str:
        return typeset(say(language, key if "." in key else f"sheet.{key}", **slots), language)

    shared = {"say": wording, "points": partial(points_label, language=language), "language": language}
    try:
        template = _environment(layout.folder, name.split("/")[0]).get_template(name)
        return template.render({**shared, "boxes": layout.boxes, "hints": layout.hints, **values})
    except InputError:
        raise
    except Exception as error:
        places = [
            frame
            for frame in traceback.extract_tb(error.__traceback__)
            if layout.folder and Path(frame.filename).is_relative_to(layout.folder)
        ]
        if not places:
            raise
        fix = "mend this layout, or remove it to use the standard one"
        raise InputError(f"the layout fails: {error}", places[-1].filename, places[-1].lineno, fix) from None


def _find(folder: Path | None, name: str) -> tuple[Path, int] | None:
    """The file that stands for a layout, and when it was last changed."""
    parts = jinja2.loaders.split_template_path(name)
    paths = (root.joinpath(*parts) for root in (folder, TEMPLATES) if root)
    return next(((path, path.stat().st_mtime_ns) for path in paths if path.is_file()), None)


@cache
def _environment(folder: Path | None, kind: str) -> jinja2.Environment:
    def load(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        found = _find(folder, name)
        return found and (read_text(found[0]), str(found[0]), lambda: _find(folder, name) == found)

    options: dict[str, Any] = {"autoescape": True}
    if escape := _ESCAPES.get(kind):
        # Braces and hashes belong to Typst and LaTeX.
        options = {
            "block_start_string": "<%",
            "block_end_string": "%>",
            "variable_start_string": "<<",
            "variable_end_string": ">>",
            "comment_start_string": "<%#",
            "comment_end_string": "#%>",
            "finalize": lambda value: escape(value) if type(value) is str else value,
        }
    return SandboxedEnvironment(
        loader=jinja2.FunctionLoader(load),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **options,
    )


def copy_layouts(folder: Path) -> list[Path]:
    """Copy the standard layouts that `folder` lacks into it, to be edited."""
    standard = [path for kind in LAYOUT_FOLDERS for path in sorted((TEMPLATES / kind).iterdir())]
    copies = {folder / path.relative_to(TEMPLATES): path for path in standard}
    missing = [copy for copy in copies if not copy.exists()]
    write_together((copy, copies[copy].read_bytes()) for copy in missing)
    return missing
