"""Every formula of a document must be one that the output formats can set."""

import re
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from pathlib import Path

from generator.document import ExerciseDocument, Formula, Paragraph, Span
from generator.export.maths import read_maths
from manivelle_base.errors import InputError
from manivelle_base.files.text import read_text

_DOLLAR = re.compile(r"(?<!\\)\$")
"""The trace of a sentence that was taken for a formula."""


def check_formulas(document: ExerciseDocument, path: Path) -> None:
    """Raises InputError, with the place in the exercise file, for a formula that cannot be typeset."""
    for latex in formulas_of(document):
        try:
            if _DOLLAR.search(latex):
                raise InputError(f"the formula `{latex}` holds a `$`", fix="keep words outside formulas")
            read_maths(latex)
        except InputError as error:
            start = latex.strip()[:30]
            lines = enumerate(read_text(path).replace("\\\\", "\\").splitlines(), 1)
            line = next((number for number, text in lines if start in text), None)
            raise InputError(error.problem, path, line, error.fix) from None


def formulas_of(part: object, *, whole: bool = False) -> Iterator[str]:
    """The LaTeX in any part of a document. A displayed formula comes piece by piece, unless `whole`."""
    if isinstance(part, Span):
        if part.style == "math":
            yield part.text
    elif isinstance(part, Formula):
        yield from [" ".join(part.pieces)] if whole else part.pieces
    elif isinstance(part, Paragraph):
        yield from formulas_of(part.text)
    elif isinstance(part, tuple):
        for item in part:
            yield from formulas_of(item, whole=whole)
    elif is_dataclass(part):
        yield from formulas_of(tuple(getattr(part, field.name) for field in fields(part)), whole=whole)
