"""Starting an exercise file."""

import re
from pathlib import Path

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.json_schema import SCHEMA_NAME, schema_text
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_together
from manivelle_base.files.spelling import folded
from manivelle_base.files.text import read_text
from manivelle_base.wording import TEMPLATES

_SCHEMA_LINE = "# yaml-language-server: $schema="


def new_exercise(file: Path | str, *, source: str | Path | None = None) -> Path:
    """Write a commented exercise, or a copy of `source`, with the JSON Schema for editors beside it."""
    path = Path(file) if Path(file).suffix else Path(file).with_suffix(".yaml")
    if path.exists():
        raise InputError("this file already exists", path, fix="choose another name, or remove it first")
    text = read_text(find_exercise(source) if source else TEMPLATES / "new" / "exercise.yaml")
    name = re.sub(r"[^a-z0-9]+", "-", folded(path.stem)).strip("-")[:60] or "exercise"
    text = re.sub(r"(?m)^id:.*$", f"id: {name}", text, count=1)
    if not text.startswith(_SCHEMA_LINE):
        text = f"{_SCHEMA_LINE}{SCHEMA_NAME}\n{text}"
    write_together([(path, text), (path.parent / SCHEMA_NAME, schema_text())])
    return path
