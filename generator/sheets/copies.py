"""Each student's copy: its code, its variants, its handout, and the key of them all."""

import hashlib
import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from generator.document import Handout
from generator.sheets.sources import Sheet
from generator.verification.typesetting import check_formulas
from grader.key import Copy, Key, Problem, Student, Variant

if TYPE_CHECKING:
    from generator.exercises.variants.variant import DrawnVariant

# Consonants spell no word, and none of these is mistaken for another when copied by hand.
_LETTERS = "CDFHJKLMNPRTVWX"
_DIGITS = "34679"
_CODE_PATTERN = (_LETTERS, _LETTERS, _DIGITS, _LETTERS, _LETTERS, _DIGITS)


@dataclass(frozen=True)
class DrawnCopy:
    code: str
    student: Student | None
    variants: tuple["DrawnVariant", ...]


def draw_copies(sheet: Sheet, seed: int, holders: Sequence[Student | None]) -> list[DrawnCopy]:
    """One copy for each holder; None stands for a copy with no name on it."""
    owners = owners_of(holders)
    by_exercise = [choice.draw(seed, owners, sheet.language) for choice in sheet.choices]
    by_owner = zip(*by_exercise, strict=True)
    return list(map(DrawnCopy, copy_codes(seed, owners), holders, by_owner))


def owners_of(holders: Sequence[Student | None]) -> list[str]:
    """What each copy is drawn from, with the seed: its student's id, or its rank among the unnamed."""
    numbers = itertools.count(1)
    return [student.id if student else f"#{next(numbers)}" for student in holders]


def copy_codes(seed: int, owners: Sequence[str], in_use: Iterable[str] = ()) -> Iterator[str]:
    """Each depends on the seed and its owner alone, unless an earlier owner has it."""
    taken = set(in_use)
    for owner in owners:
        attempts = (_code(f"{seed} {attempt} {owner}") for attempt in itertools.count())
        code = next(code for code in attempts if code not in taken)
        taken.add(code)
        yield code


def _code(text: str) -> str:
    digest = hashlib.sha256(text.encode()).digest()
    return "".join(signs[byte % len(signs)] for signs, byte in zip(_CODE_PATTERN, digest, strict=False))


def key_of(sheet: Sheet, seed: int, copies: Sequence[DrawnCopy]) -> Key:
    problems: dict[str, Problem] = {}

    records = tuple(
        Copy(
            code=copy.code,
            student=copy.student,
            variants=tuple(recorded(drawn, problems) for drawn in copy.variants),
        )
        for copy in copies
    )
    return Key(
        title=sheet.title,
        language=sheet.language,
        seed=seed,
        credits=sheet.credits,
        problems=problems,
        copies=records,
    )


def recorded(drawn: "DrawnVariant", problems: dict[str, Problem]) -> Variant:
    """The variant as a key holds it. Its problem is added to the key's `problems`, and replaces none."""
    # One name may stand for two problems: an exercise set twice, or derived by two versions of Manivelle.
    name = drawn.variant.problem
    while not _same(problems.setdefault(name, drawn.problem), drawn.problem):
        name += "+"
    return drawn.variant.model_copy(update={"problem": name})


def _same(first: Problem, second: Problem) -> bool:
    # Comparing their tables of states is slow, and a class mostly shares one object.
    return first is second or first == second


def handout_of(sheet: Sheet, copy: DrawnCopy) -> Handout:
    documents = tuple(drawn.document for drawn in copy.variants)
    for choice, document in zip(sheet.choices, documents, strict=True):
        check_formulas(document, choice.path)
    name = copy.student.name if copy.student else ""
    return Handout(sheet.language, sheet.course, sheet.title, name, copy.code, documents)
