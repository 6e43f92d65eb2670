"""The Jinja2 layouts of templates/, any of which a teacher's folder may replace."""

import re
import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from generator.export.maths import latex_text, typst_string
from generator.export.typography import points_label, typeset
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_together
from manivelle_base.files.text import read_text
from manivelle_base.wording import TEMPLATES, Language, say

Part = Literal["statement", "solution"]
LAYOUT_FORMAT = 1

_LAYOUT_FOLDERS = ("pdf", "html", "tex")
_FORMAT_LINE = re.compile(r"Manivelle layout, format (\d{1,9})")
_ESCAPES: dict[str, Callable[[str], str]] = {"pdf": lambda text: f"#{typst_string(text)};", "tex": latex_text}


@dataclass(frozen=True)
class Layout:
    folder: Path | None = None
    """Its files stand for those of the same name in templates/."""
    boxes: bool = False
    """Leave room to answer under each question."""
    hints: bool = False
    """Print the final results at the end of each exercise."""


class Source(str):
    """Typst or LaTeX, which a layout inserts as it is. It escapes any other string."""


def render(name: str, layout: Layout, language: Language, values: Mapping[str, Any]) -> str:
    """The layout `name`, such as `pdf/handout.typ`, filled in."""

    def wording(key: str, **slots: object) -> str:
        return typeset(say(language, key if "." in key else f"sheet.{key}", **slots), language)

    shared = {
        "language": Source(language),
        "boxes": layout.boxes,
        "hints": layout.hints,
        "say": wording,
        "points": partial(points_label, language=language),
    }
    try:
        template = _environment(layout.folder, name.split("/")[0]).get_template(name)
        return template.render({**shared, **values})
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


def _read_layout(path: Path) -> str:
    text = read_text(path)
    stated = _FORMAT_LINE.search(text)
    if stated and int(stated[1]) > LAYOUT_FORMAT:
        problem = f"this layout has format {stated[1]}, and this version of Manivelle reads {LAYOUT_FORMAT}"
        raise InputError(problem, path, fix="upgrade Manivelle")
    return text


@cache
def _environment(folder: Path | None, kind: str) -> jinja2.Environment:
    def load(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        found = _find(folder, name)
        if found is None:
            return None
        path, _ = found
        return _read_layout(path), str(path), lambda: _find(folder, name) == found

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
    standard = [path for kind in _LAYOUT_FOLDERS for path in sorted((TEMPLATES / kind).iterdir())]
    # The script is no layout: it writes the file of answers, whose format is not the teacher's to change.
    copies = {folder / path.relative_to(TEMPLATES): path for path in standard if path.suffix != ".js"}
    missing = [copy for copy in copies if not copy.exists()]
    write_together((copy, copies[copy].read_bytes()) for copy in missing)
    return missing
