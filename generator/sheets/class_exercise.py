"""One exercise of a class that has its sheets: whether a file still gives it, and newcomers' variants."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from generator.document import ExerciseDocument
from generator.exercises.file.catalogue import in_bank
from generator.sheets.copies import check_formulas, owners_of
from generator.sheets.kept import KeptExercise, first_bank
from generator.sheets.set_exercise import SetExercise
from grader.key import Key, Problem, Variant
from manivelle_base.errors import InputError

if TYPE_CHECKING:
    from generator.exercises.variants.variant import DrawnVariant

_COPIES_COMPARED = 8
"""To recognise the file that a class was drawn from."""
_ANSWER_FIELDS = ("reference", "unit", "options")


@dataclass(frozen=True)
class ClassExercise:
    key: Key
    index: int
    """Its place on the sheets, from 0."""
    scratch: Path
    """A temporary folder, in which kept files are read."""

    @property
    def problem(self) -> Problem:
        """The first copy's. All have the same questions and points."""
        return self.key.problems[self.key.copies[0].variants[self.index].problem]

    @property
    def name(self) -> str:
        return f"Exercise {self.index + 1} ({self.problem.exercise})"

    def redrawn(self, choice: SetExercise, count: int | None = None) -> list["DrawnVariant"]:
        """What `choice` gives today to the class's first `count` copies, or to all."""
        owners = owners_of([copy.student for copy in self.key.copies[:count]])
        return choice.draw(self.key.seed, owners, self.key.language)

    def difference(self, variants: Sequence["DrawnVariant"], with_answers: bool) -> str | None:
        """How these variants of the first copies differ from the key's; None if they do not.

        Without `with_answers`, only questions, points and data count: a later version of Manivelle may
        write the same answer another way.
        """
        for copy, drawn in zip(self.key.copies, variants, strict=False):
            old, fields = copy.variants[self.index], _ANSWER_FIELDS if with_answers else ()
            if _asked(self.key.problems[old.problem], fields) != _asked(drawn.problem, fields):
                return f"other questions, points or answers in {self.problem.exercise}"
            if not _same_values(old, drawn.variant, with_answers):
                return f"other values in {self.problem.exercise}"
        return None

    def same_rules(self, variants: Sequence["DrawnVariant"]) -> bool:
        """Whether the key marks the class's `variants`, which have no `difference`, as their wording says.

        Only the fields that the key has are compared. A prompt takes no part in marking.
        """
        pairs = {
            (copy.variants[self.index].problem, drawn.selection)
            for copy, drawn in zip(self.key.copies, variants, strict=True)
        }
        return all(
            getattr(old, field) == getattr(new, field)
            for name, selection in pairs
            for old, new in zip(self.key.problems[name].questions, selection.problem.questions, strict=True)
            for field in old.model_fields_set - {"prompt"}
        )

    def recognised(self, named: SetExercise | None) -> KeptExercise | None:
        """For a folder that kept no file: the one that gives the class's questions and values again.

        It is looked for in the first bank, then in what the command names.
        """
        for candidate in self._candidates(named):
            try:
                variants = self.redrawn(candidate.restored(self.scratch), _COPIES_COMPARED)
            except InputError:
                continue
            # With no file named, a teacher's own version of a bank exercise must not pass for it.
            if not self.difference(variants, with_answers=named is None or not candidate.from_bank):
                return candidate
        return None

    def _candidates(self, named: SetExercise | None) -> Iterator[KeptExercise]:
        files = [KeptExercise.of(named)] if named else []
        text = first_bank()["exercises"].get(self.problem.exercise)
        if text and (named is None or in_bank(named.path)):
            update = {"text": text, "pictures": {}}
            first = files[0].model_copy(update=update) if files else KeptExercise(text=text, from_bank=True)
            files.insert(0, first)
        questions = {question.id: question.points for question in self.problem.questions}
        for file in files:
            yield file
            yield file.model_copy(update={"questions": questions})

    def drawn_for(self, kept: KeptExercise | None, owners: Sequence[str]) -> list["DrawnVariant"]:
        """Newcomers' variants. Raises InputError if they cannot have the class's questions and points."""
        if kept is None:
            raise InputError("the file that it was made from has changed, or is not named")
        choice = kept.restored(self.scratch)
        variants = choice.draw(self.key.seed, owners, self.key.language)
        for drawn in variants:
            if _asked(drawn.problem) != _asked(self.problem):
                raise InputError("this version of Manivelle asks other questions in it")
            checked_document(drawn, choice)
        return variants


def checked_document(drawn: "DrawnVariant", choice: SetExercise) -> ExerciseDocument:
    """The variant's document, once its formulas are known to print."""
    check_formulas(drawn.document, choice.path)
    return drawn.document


def _asked(problem: Problem, more_fields: Sequence[str] = ()) -> list[list[object]]:
    fields = ("id", "kind", "points", *more_fields)
    return [[getattr(question, field) for field in fields] for question in problem.questions]


def _same_values(old: Variant, new: Variant, with_results: bool) -> bool:
    def values(variant: Variant) -> dict[tuple[str, str], float]:
        results = variant.results if with_results else {}
        data = {("data", name): value for name, value in variant.data.items()}
        return data | {("result", name): result.value for name, result in results.items()}

    def structure(variant: Variant) -> str:
        return variant.problem.rstrip("+").partition("#")[0]

    before, after = values(old), values(new)
    return (
        structure(old) == structure(new)
        and before.keys() == after.keys()
        # Another machine may round the last digits another way.
        and all(math.isclose(before[name], after[name], rel_tol=1e-9, abs_tol=1e-14) for name in before)
    )
