"""Marking a class against the key of its sheets."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import get_args

from grader.errors import InputError
from grader.key_file import KEY_NAME, key_path, read_key
from grader.marks.folder import FILE_NAMES, write_marks
from grader.marks.marking import Rules, mark_class
from grader.marks.overrides import start_overrides
from grader.marks.records import AttemptRule, ClassMarks
from grader.roster import read_students
from grader.submissions.store import STORE_NAME

MAX_SCALE = 10_000


def grade(
    sheets: Path | str,
    submissions: Sequence[Path | str] = (),
    output: Path | str | None = None,
    *,
    scale: float = 20,
    attempt: AttemptRule = "last",
    students: Path | str | None = None,
    prove: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> ClassMarks:
    """Marks the submissions, or else the answers that `serve` kept, and writes the marks and the reports.

    `sheets` is the folder of the sheets or a key file. The default `output` is `marks`, beside the key.
    """
    if not 0 < scale <= MAX_SCALE:
        raise InputError(f"cannot mark out of {scale:g}", fix=f"give a scale above 0, up to {MAX_SCALE}")
    if attempt not in get_args(AttemptRule):
        raise InputError(f"no rule `{attempt}` for repeated attempts", fix="choose last, first or best")
    key = read_key(sheets)
    given = [submissions] if isinstance(submissions, str | Path) else submissions
    sources = list(dict.fromkeys(map(Path, given))) or [_store(sheets)]
    folder = marks_folder(sheets, output)
    _protect(sources + ([Path(students)] if students else []), folder)
    overrides = _beside_key(sheets, "overrides.csv")
    listed = read_students(students) if students else []
    marks = mark_class(key, sources, overrides, Rules(scale, attempt, prove), listed, progress)
    write_marks(marks, folder)
    start_overrides(overrides, key.language)
    return marks


def marks_folder(sheets: Path | str, output: Path | str | None) -> Path:
    return Path(output) if output else _beside_key(sheets, "marks")


def _beside_key(sheets: Path | str, name: str) -> Path:
    """`quiz.key.json` has `quiz.marks`, so that several exports can share a folder."""
    key = key_path(sheets)
    prefix = key.name.removesuffix(KEY_NAME) if key.name.endswith(KEY_NAME) else f"{key.stem}."
    return key.with_name(prefix + name)


def _store(sheets: Path | str) -> Path:
    store = key_path(sheets).with_name(STORE_NAME)
    if not store.exists():
        fix = f"name the file or the folder of the answers: manivelle grade {sheets} answers.xlsx"
        raise InputError("no answers were named, and `manivelle serve` has kept none here", sheets, fix=fix)
    return store


def _protect(inputs: list[Path], folder: Path) -> None:
    outputs = {(folder / name).resolve() for name in FILE_NAMES}
    for path in inputs:
        if path.resolve() in outputs:
            raise InputError("the marks would overwrite this file", path, fix="choose another folder with -o")
