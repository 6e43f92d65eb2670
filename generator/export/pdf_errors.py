"""Typst's diagnostics, traced from the source that it compiled back to the teacher's layout."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import typst

from manivelle_base.errors import InputError
from manivelle_base.files.text import read_text

MAIN = "main"
"""The name under which Typst is given the source."""

_PLACE = re.compile(r"┌─ (.+):(\d+):\d+$", re.MULTILINE)
_JINJA = re.compile(r"<<.*?>>|<%.*%>")
_LONGEST_QUOTE = 80


def layout_error(error: typst.TypstError, source: str, folder: Path) -> InputError:
    """The error at the first of its places, the fault then its callers, that is in the layouts' `folder`."""
    problem = f"Typst cannot lay out the page: {error.message}"
    fix = "; ".join([*error.hints, "mend this layout, or remove it to use the standard one"])
    lines = source.splitlines()
    quotes = []
    for name, number in _PLACE.findall(error.diagnostic):
        if Path(name).name != MAIN:
            # A file that the layout has Typst import.
            return InputError(problem, Path(name).resolve(), int(number), fix)
        index = min(int(number), len(lines)) - 1
        if origins := list(_origins(lines, index, folder)):
            _, path, line = max(origins, key=lambda origin: origin[0])
            return InputError(problem, path, line, fix)
        quotes.append(f", in `{lines[index].strip()[:_LONGEST_QUOTE]}`")
    return InputError(problem + "".join(quotes[:1]), folder, fix=fix)


def _origins(lines: Sequence[str], index: int, folder: Path) -> Iterator[tuple[int, Path, int]]:
    """The layouts' lines that can have given `lines[index]`, each after the amount of text that agrees."""
    for path in sorted(folder.rglob("*.typ")):
        layout = read_text(path).splitlines()
        for start, line in enumerate(layout):
            if _agreement([line], [lines[index]]):
                after = _agreement(layout[start:], lines[index:])
                yield after + _agreement(layout[start::-1], lines[index::-1]), path, start + 1


def _agreement(layout: Sequence[str], lines: Sequence[str]) -> int:
    """How many of the layout's own characters are in the source, up to the first line that differs."""
    count = 0
    for pattern, line in zip(layout, lines, strict=False):
        fixed = [part.strip() for part in _JINJA.split(pattern)]
        if not re.fullmatch(".*".join(map(re.escape, fixed)), line.strip()):
            break
        count += sum(map(len, fixed))
    return count
