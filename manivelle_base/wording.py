"""French and English sentences, kept in templates/wording."""

import re
from functools import cache
from pathlib import Path
from typing import Any, Literal

import yaml

Language = Literal["fr", "en"]
LANGUAGES: tuple[Language, ...] = ("fr", "en")

_INSTALLED = Path(__file__).parent / "data" / "templates"
TEMPLATES = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parent.parent / "templates"

# Braces and dollars belong to LaTeX, so a slot is written <name>.
_SLOT = re.compile(r"<([a-z_]+)>")


@cache
def _sentences(area: str) -> dict[str, Any]:
    text = (TEMPLATES / "wording" / f"{area}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def entries(area: str, having: str | None = None) -> list[str]:
    """The names of the entries of templates/wording/area.yaml in their order, or of those with this part."""
    return [name for name, entry in _sentences(area).items() if having is None or having in entry]


def say(language: Language, key: str, /, **slots: object) -> str:
    """The sentence `area.name` of templates/wording/area.yaml, with its slots filled.

    An entry may group several sentences, which are then `area.name.part`.
    """
    area, *path = key.split(".")
    sentence: Any = _sentences(area)
    try:
        for part in (*path, language):
            sentence = sentence[part]
    except KeyError:
        raise KeyError(f"add `{'.'.join([*path, language])}` to templates/wording/{area}.yaml") from None
    return _SLOT.sub(lambda slot: str(slots[slot[1]]), sentence)
