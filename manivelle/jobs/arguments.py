"""Checks on what a script passes to the public functions."""

from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

from manivelle_base.errors import InputError
from manivelle_base.wording import LANGUAGES

Item = TypeVar("Item", bound=str | Path)


def check_language(language: str | None) -> None:
    if language not in (None, *LANGUAGES):
        raise InputError(f"there is no language `{language}`", fix="choose " + " or ".join(LANGUAGES))


def one_or_several(given: Item | Iterable[Item]) -> list[Item]:
    """A lone name is not taken letter by letter."""
    return [given] if isinstance(given, str | Path) else list(given)
