"""Listing the bank."""

from generator.exercises.catalogue import BankEntry, bank_entries
from grader.wording import Language


def list_exercises(
    *, tags: tuple[str, ...] = (), level: int | None = None, language: Language = "fr"
) -> list[BankEntry]:
    """The bank's exercises that have all these tags and this level, by chapter and from the easiest."""
    return [
        entry
        for entry in bank_entries(language)
        if set(tags) <= set(entry.tags) and level in (None, entry.level)
    ]
