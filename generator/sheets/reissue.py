"""Making sheets again in a folder whose sheets may have been handed out."""

import secrets
from collections.abc import Iterator, Sequence
from pathlib import Path

from pydantic_core import to_json

from grader.key import Key, Student
from grader.key_file import KEY_NAME
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_atomically
from manivelle_base.wording import Language

_SEEDS = 10**9


class KeyConflict(InputError):
    """The run would change the key of sheets that exist."""


def conflict(difference: str, folder: Path) -> KeyConflict:
    """`difference` completes "the sheets were made with"."""
    return KeyConflict(
        f"the sheets of this folder, which may have been handed out, were made with {difference}",
        folder / KEY_NAME,
        fix="write in another folder, or add --replace to move them and their key to a sub-folder; "
        "to go on with this folder's sheets, give no SOURCE, seed or language",
    )


def chosen_seed(seed: int | None, earlier: Key | None) -> int:
    """The one given, or that of the key already there, or a new one."""
    if seed is not None:
        return seed
    return earlier.seed if earlier else secrets.randbelow(_SEEDS)


def check_same_draw(earlier: Key, seed: int, language: Language | None, folder: Path) -> None:
    """Raises KeyConflict for another seed or language than those of the `folder`."""
    if seed != earlier.seed:
        raise conflict(f"the seed {earlier.seed}, not {seed}", folder)
    if language not in (None, earlier.language):
        raise conflict(f"the language {earlier.language}, not {language}", folder)


def students_of(key: Key | None) -> list[Student]:
    return [copy.student for copy in key.copies if copy.student] if key else []


def holders_with(earlier: Key | None, students: Sequence[Student], unnamed: int) -> list[Student | None]:
    """Everyone who has a copy already, in their place, then the newcomers."""
    listed = {student.id: student for student in students}
    holders = [
        listed.pop(copy.student.id, copy.student) if copy.student else None
        for copy in (earlier.copies if earlier else ())
    ]
    return [*holders, *listed.values(), *[None] * (unnamed - holders.count(None))]


def write_extended_key(key: Key, earlier: Key, path: Path) -> None:
    """Write `key`, in which the entries of the `earlier` one do not even gain the fields added since."""
    data = key.model_dump(mode="json")
    former = earlier.model_dump(mode="json", exclude_unset=True)
    data["problems"] |= former["problems"]
    for copy, old in zip(data["copies"], former["copies"], strict=False):
        copy["variants"] = old["variants"]
    write_atomically(path, to_json(data) + b"\n")


def changes_of_class(earlier: Key, key: Key, listed: Sequence[Student]) -> Iterator[str]:
    """What to tell the teacher, who gave the class list `listed`."""
    for old, new in zip(earlier.copies, key.copies, strict=False):
        if old.student and new.student and old.student != new.student:
            yield f"Sheet {old.code} was for {_described(old.student)}, and is for {_described(new.student)}."
    for copy in key.copies[len(earlier.copies) :]:
        yield f"Added sheet {copy.code}" + (f" for {copy.student.name}." if copy.student else ".")
    ids = {student.id for student in listed}
    if listed and (absent := [student.name for student in students_of(earlier) if student.id not in ids]):
        yield "Not in this list, and keeping their sheets: " + ", ".join(absent) + "."


def _described(student: Student) -> str:
    return " ".join(filter(None, (student.name, student.email, student.number)))
