"""An exercise as a sheet sets it, and its variants. The algebra is loaded only when they are drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from generator.exercises.file.catalogue import in_bank
from manivelle_base.errors import InputError
from manivelle_base.wording import Language

if TYPE_CHECKING:
    from generator.exercises.variants.exercise import Exercise
    from generator.exercises.variants.variant import DrawnVariant


@dataclass(frozen=True)
class SetExercise:
    path: Path
    questions: Mapping[str, float | None] | None = None
    """Ids, each with its points if the sheet changes them; None for all, unchanged."""
    pins: Mapping[str, str] = field(default_factory=dict)
    origin: tuple[Path, int] | None = field(default=None, compare=False)
    """The sheet file and the line that ask for it."""
    picked: bool = field(default=False, compare=False)
    """The sheet file leaves it to the seed, so a bank that has grown gives another."""
    lists_questions: bool = field(default=False, compare=False)
    """The sheet file names the questions to keep, rather than take all that the exercise has."""

    @cached_property
    def exercise(self) -> "Exercise":
        from generator.exercises.variants.exercise import read_exercise

        return read_exercise(self.path)

    def draw(self, seed: int, students: Sequence[str], language: Language) -> list["DrawnVariant"]:
        """One variant for each student. What the bank's own tests do not cover is checked by simulation."""
        try:
            return self._checked(seed, students, language, self.pins)
        except InputError as error:
            if not (self.origin and self.pins):
                raise
            # If the exercise is sound on its own, the fault is in the values that the sheet file sets.
            self._checked(seed, students[:1], language, {})
            raise InputError(error.problem, *self.origin, error.fix) from None

    def _checked(
        self, seed: int, students: Sequence[str], language: Language, pins: Mapping[str, str]
    ) -> list["DrawnVariant"]:
        from generator.exercises.variants.variant import draw_variants

        variants = draw_variants(self.exercise, seed, students, language, pins, self.questions)
        if pins or not in_bank(self.path):
            from generator.verification.handed_out import check_variants

            check_variants(variants)
        return variants
