"""Exporting exercises as a Moodle question bank."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from generator.export.moodle import EXPORT_TYPES, Statement, export_bank
from generator.sheets.copies import DrawnCopy, check_formulas, key_of
from generator.sheets.reissue import chosen_seed
from generator.sheets.sources import Sheet, resolve_sources
from grader.key import Copy, Key, Problem
from grader.key_file import KEY_NAME, key_text, read_key
from manivelle.jobs.arguments import check_language, one_or_several
from manivelle.progress import counted
from manivelle_base.errors import InputError, suggestion
from manivelle_base.files.atomic import write_together
from manivelle_base.wording import Language, say

DEFAULT_VARIANTS = 10
MAX_QUESTIONS = 2000
"""Each carries its own figures: that many make a larger file than Moodle sites accept."""


@dataclass(frozen=True)
class MoodleExport:
    file: Path
    key: Path | None
    """Only free-text questions have one: Moodle marks the others."""
    seed: int
    exercises: int
    questions: int
    notices: tuple[str, ...]
    """What this type of export leaves out, or does not check."""


def export_moodle(
    sources: str | Path | Sequence[str | Path],
    output: Path | str,
    *,
    type: Literal["cloze", "stack", "text"] = "cloze",
    variants: int = DEFAULT_VARIANTS,
    seed: int | None = None,
    language: Language | None = None,
) -> MoodleExport:
    """Write one Moodle question per variant of each exercise in the XML file `output`.

    With type `text` the key goes beside it. A key already there may gain variants, but is never changed.
    """
    file = Path(output)
    check_language(language)
    _check_arguments(file, type, variants)
    key_file = file.with_suffix(f".{KEY_NAME}") if type == "text" else None
    former = read_key(key_file) if key_file and key_file.exists() else None
    seed = chosen_seed(seed, former)
    sheet = resolve_sources(one_or_several(sources), seed, language or (former.language if former else None))
    total = len(sheet.choices) * variants
    if total > MAX_QUESTIONS:
        raise InputError(f"over {MAX_QUESTIONS} questions are asked for", fix="make several files")

    copies: list[DrawnCopy] = []

    def statements() -> Iterator[Statement]:
        for copy, statement in counted(_drawn(sheet, seed, variants), "Writing questions", total):
            copies.append(copy)
            yield statement

    bank = export_bank(statements(), type, sheet.language, sheet.credits)
    if not bank.questions:
        problem = f"--type {type} can carry none of these questions: {bank.limits[0]}"
        raise InputError(problem, fix="use --type text")
    files = [(file, bank.xml)]
    if key_file:
        key = _key(sheet, seed, copies)
        if former:
            _refuse_changes(former, key, key_file)
        # The key goes first: the questions must never exist without it.
        files.insert(0, (key_file, key_text(key)))
    write_together(files)
    return MoodleExport(file, key_file, seed, bank.categories, bank.questions, tuple(map(str, bank.limits)))


def _check_arguments(file: Path, export_type: str, variants: int) -> None:
    if export_type not in EXPORT_TYPES:
        raise InputError(f"there is no type `{export_type}`", fix=suggestion(export_type, EXPORT_TYPES))
    if variants < 1:
        raise InputError(f"{variants} variants are asked for", fix="ask for 1 or more")
    if file.is_dir() or file.suffix.lower() != ".xml":
        raise InputError(
            "Moodle imports a file named *.xml", file, fix="write, for instance, -o questions.xml"
        )


def _drawn(sheet: Sheet, seed: int, variants: int) -> Iterator[tuple[DrawnCopy, Statement]]:
    seen: Counter[str] = Counter()
    for choice in sheet.choices:
        exercise = choice.exercise
        seen[exercise.id] += 1
        repeat = f"-{seen[exercise.id]}" if seen[exercise.id] > 1 else ""
        owners = [f"#{number}{repeat}" for number in range(1, variants + 1)]
        for drawn in choice.draw(seed, owners, sheet.language):
            check_formulas(drawn.document, choice.path)
            label, tags = exercise.id + repeat, tuple(drawn.derivation.structure.spec.tags)
            statement = Statement(drawn.problem, drawn.variant, drawn.document, label, tags)
            yield DrawnCopy(drawn.variant.code, None, (drawn,)), statement


def _key(sheet: Sheet, seed: int, copies: list[DrawnCopy]) -> Key:
    if len({copy.code for copy in copies}) < len(copies):
        raise InputError("two variants drew the same code", fix="give another --seed")
    title = sheet.title or say(sheet.language, "moodle.default_title")
    return key_of(sheet, seed, copies).model_copy(update={"title": title})


def _refuse_changes(former: Key, key: Key, path: Path) -> None:
    def contents(of: Key) -> dict[str, tuple[Copy, list[Problem]]]:
        return {
            copy.code: (copy, [of.problems[item.problem] for item in copy.variants]) for copy in of.copies
        }

    kept = contents(key)
    same_rules = (former.language, former.credits) == (key.language, key.credits)
    if not same_rules or any(kept.get(code) != content for code, content in contents(former).items()):
        raise InputError(
            "this key marks other questions, which may be in Moodle already",
            path,
            fix="give -o another name, or remove this key if no student has answered them",
        )
