"""The bank of exercises that ships with the program. Listing it loads no algebra."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from manivelle_base.errors import InputError, suggestion
from manivelle_base.wording import Language

_INSTALLED = Path(__file__).parents[2] / "data" / "bank"
BANK = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parents[3] / "bank"
SHEETS = BANK / "sheets"


@dataclass(frozen=True)
class BankEntry:
    id: str
    title: str
    tags: tuple[str, ...]
    level: int
    questions: tuple[str, ...]
    path: Path

    @property
    def chapter(self) -> str:
        return self.path.parent.name


@cache
def _files() -> dict[str, Path]:
    """A bank file is named after its id."""
    return {path.stem: path for path in sorted(BANK.glob("*/*.yaml")) if path.parent != SHEETS}


@cache
def _content(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def bank_entries(language: Language = "fr") -> list[BankEntry]:
    """By chapter, then from the easiest."""
    entries = []
    for name, path in _files().items():
        content = _content(path)
        title = content["title"] if isinstance(content["title"], str) else content["title"][language]
        questions = tuple(question["id"] for question in content["questions"])
        entries.append(BankEntry(name, title, tuple(content["tags"]), int(content["level"]), questions, path))
    return sorted(entries, key=lambda entry: (entry.chapter, entry.level, entry.id))


def in_bank(path: Path) -> bool:
    return BANK.resolve() in path.resolve().parents


def find_exercise(source: str | Path) -> Path:
    """The file of a bank id, or the path itself."""
    if isinstance(source, str) and source in _files():
        return _files()[source]
    path = Path(source)
    if path.is_file():
        return path
    if path.suffix or len(path.parts) > 1:
        raise InputError("no such exercise file", path, fix="check the path")
    close = suggestion(str(source), _files())
    fix = close if close.startswith("did you") else "`manivelle list` shows the bank"
    raise InputError(f"no exercise `{source}` in the bank", fix=fix)
