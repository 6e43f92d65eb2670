"""Making sheets again in a folder whose sheets may have been handed out."""

import math
import secrets
from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.errors import InputError
from grader.key import Copy, Key, Problem, Student, Variant

_SEEDS = 10**9


class KeyConflict(InputError):
    """The run would change the key of sheets that exist."""


def chosen_seed(seed: int | None, earlier: Key | None) -> int:
    """The one given, or that of the key already there, or a new one."""
    if seed is not None:
        return seed
    return earlier.seed if earlier else secrets.randbelow(_SEEDS)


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


def _difference(earlier: Key, key: Key) -> str | None:
    """What would mark the earlier copies differently under `key`, which lists them first; None if nothing."""
    for name in ("seed", "language", "credits"):
        if (before := getattr(earlier, name)) != (after := getattr(key, name)):
            return f"other {name}" if name == "credits" else f"the {name} {before}, not {after}"
    for old, new in zip(earlier.copies, key.copies, strict=False):
        if found := _copy_difference(old, earlier, new, key):
            return found
    return None


def _copy_difference(old: Copy, earlier: Key, new: Copy, key: Key) -> str | None:
    before = [earlier.problems[variant.problem] for variant in old.variants]
    after = [key.problems[variant.problem] for variant in new.variants]
    if [problem.exercise for problem in before] != [problem.exercise for problem in after]:
        return "other exercises: " + ", ".join(problem.exercise for problem in before)
    for index, problem in enumerate(before):
        if _asked(problem) != _asked(after[index]):
            return f"other questions, points or answers in {problem.exercise}"
        if old.code != new.code or not _same_values(old.variants[index], new.variants[index]):
            return f"other values in {problem.exercise}"
    return None


def _asked(problem: Problem) -> list[object]:
    """A prompt may be reworded: it takes no part in marking."""
    return [question.model_copy(update={"prompt": ""}) for question in problem.questions]


def _same_values(old: Variant, new: Variant) -> bool:
    def values(variant: Variant) -> dict[tuple[str, str], float]:
        data = {("data", name): value for name, value in variant.data.items()}
        return data | {("result", name): result.value for name, result in variant.results.items()}

    before, after = values(old), values(new)
    # Another machine may round the last digits another way.
    return before.keys() == after.keys() and all(
        math.isclose(value, after[name], rel_tol=1e-9, abs_tol=1e-14) for name, value in before.items()
    )


def extended(earlier: Key, key: Key, path: Path) -> Key:
    """`key`, with the copies of the earlier one, which is at `path`, exactly as they were.

    Raises KeyConflict if `key` has other questions or values for them.
    """
    if difference := _difference(earlier, key):
        raise KeyConflict(
            f"the sheets of this folder, which may have been handed out, were made with {difference}",
            path,
            fix="write in another folder, or add --replace to move them and their key to a sub-folder",
        )
    kept = [
        old.model_copy(update={"student": new.student})
        for old, new in zip(earlier.copies, key.copies, strict=False)
    ]
    copies = (*kept, *key.copies[len(kept) :])
    problems = key.problems | earlier.problems
    used = {variant.problem for copy in copies for variant in copy.variants}
    return key.model_copy(
        update={"problems": {name: problems[name] for name in problems if name in used}, "copies": copies}
    )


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
