"""Making sheets again in a folder whose sheets may have been handed out."""

import math
from collections.abc import Sequence

from grader.errors import InputError
from grader.key import Copy, Key, Problem, Student, Variant


class KeyConflict(InputError):
    """The run would change the key of sheets that exist."""


def holders_with(earlier: Key | None, students: Sequence[Student], unnamed: int) -> list[Student | None]:
    """Everyone who has a copy already, in their place, then the newcomers."""
    listed = {student.id: student for student in students}
    holders = [
        listed.pop(copy.student.id, copy.student) if copy.student else None
        for copy in (earlier.copies if earlier else ())
    ]
    return [*holders, *listed.values(), *[None] * (unnamed - holders.count(None))]


def difference(earlier: Key, key: Key) -> str | None:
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


def extended(earlier: Key, key: Key) -> Key:
    """`key`, with the variants and problems of the earlier copies exactly as they were."""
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
