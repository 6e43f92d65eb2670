"""Reading and writing key.json."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from grader.key import KEY_FORMAT, Key, source_id
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_atomically
from manivelle_base.files.text import MEGABYTE, read_text

KEY_NAME = "key.json"
MAX_KEY_BYTES = 200 * MEGABYTE

MIGRATIONS: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {1: dict}
"""For each former format, the function that rewrites its data in the next one. Format 2 only adds fields."""

_RESTORE = "restore it from a backup, or make the sheets again elsewhere with the same sources and --seed"


def key_path(path_or_folder: Path | str) -> Path:
    """The key meant by a folder of sheets, by a Moodle export or by the key's own name."""
    path = Path(path_or_folder)
    if path.is_dir():
        beside_exports = list(path.glob(f"*.{KEY_NAME}"))
        if len(beside_exports) == 1 and not (path / KEY_NAME).exists():
            return beside_exports[0]
        return path / KEY_NAME
    return path.with_suffix(f".{KEY_NAME}") if path.suffix.lower() == ".xml" else path


def read_key(path_or_folder: Path | str) -> Key:
    path = key_path(path_or_folder)
    if not path.exists():
        fix = f"name the folder that `manivelle sheet` wrote, or the .{KEY_NAME} file beside a Moodle export"
        raise InputError("no answer key here", path, fix=fix)
    data = _load(path)
    for former in range(data["format"], KEY_FORMAT):
        data = MIGRATIONS[former](data) | {"format": former + 1}
    try:
        key = Key.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))
        raise InputError(f"the key is damaged at {place}: {first['msg']}", path, fix=_RESTORE) from None
    if lacking := next(_lacking(key), None):
        raise InputError(f"the key is damaged: it lacks `{lacking}`", path, fix=_RESTORE)
    return key


def key_text(key: Key) -> str:
    """Defaults are written too, so that changing one never changes the meaning of an old key."""
    return key.model_dump_json() + "\n"


def write_key(key: Key, path: Path | str) -> None:
    path = Path(path)
    write_atomically(path / KEY_NAME if path.is_dir() else path, key_text(key))


def _load(path: Path) -> dict[str, Any]:
    try:
        data = json.loads(read_text(path, MAX_KEY_BYTES))
    except (ValueError, RecursionError):
        fix = f"name the folder of the sheets first, then the answers; if this is the key, {_RESTORE}"
        raise InputError("this is not an answer key, or it is cut short", path, fix=fix) from None
    version = data.get("format") if isinstance(data, dict) else None
    if isinstance(version, int) and version > KEY_FORMAT:
        problem = f"the key has format {version}, and this version of Manivelle reads up to {KEY_FORMAT}"
        raise InputError(problem, path, fix="upgrade Manivelle")
    if not isinstance(version, int) or version < 1 or "answers" in data:
        raise InputError("this is not an answer key", path, fix="name the folder of the sheets first")
    return dict(data)


def _lacking(key: Key) -> Iterator[str]:
    """What some part of the key names, and no other holds."""
    for problem in key.problems.values():
        ids = {question.id for question in problem.questions}
        for question in problem.questions:
            yield from set(map(source_id, question.carry.sources if question.carry else ())) - ids
            if question.reference or question.carry:
                yield from {question.situation} - problem.situations.keys()
        for situation in problem.situations.values():
            yield from situation.symbols.keys() - situation.states.keys() - situation.definitions.keys()
    for variant in (variant for copy in key.copies for variant in copy.variants):
        if variant.problem not in key.problems:
            yield variant.problem
            continue
        questions = key.problems[variant.problem].questions
        yield from {question.id for question in questions if not question.reference} - variant.results.keys()
