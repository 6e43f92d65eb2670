"""Listing the bank."""

from collections.abc import Iterable
from dataclasses import dataclass

from generator.exercises.file.catalogue import bank_entries
from manivelle.jobs.arguments import check_language, one_or_several
from manivelle_base.wording import Language


@dataclass(frozen=True)
class ListedExercise:
    id: str
    title: str
    tags: tuple[str, ...]
    level: int
    questions: tuple[str, ...]
    chapter: str


def list_exercises(
    *, tags: str | Iterable[str] = (), level: int | None = None, language: Language = "fr"
) -> list[ListedExercise]:
    """The bank's exercises that have all these tags and this level, by chapter and from the easiest."""
    check_language(language)
    wanted = set(one_or_several(tags))
    return [
        ListedExercise(entry.id, entry.title, entry.tags, entry.level, entry.questions, entry.chapter)
        for entry in bank_entries(language)
        if wanted <= set(entry.tags) and level in (None, entry.level)
    ]
