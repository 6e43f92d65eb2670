"""French and English sentences, kept in templates/wording."""

import re
from functools import cache
from pathlib import Path
from typing import Literal

import yaml

Language = Literal["fr", "en"]
LANGUAGES: tuple[Language, ...] = ("fr", "en")

_INSTALLED = Path(__file__).parent / "data" / "templates"
TEMPLATES = _INSTALLED if _INSTALLED.is_dir() else Path(__file__).parent.parent / "templates"

# Braces and dollars belong to LaTeX, so a slot is written <name>.
_SLOT = re.compile(r"<([a-z_]+)>")


@cache
def _sentences(area: str) -> dict[str, dict[str, str]]:
    text = (TEMPLATES / "wording" / f"{area}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def entries(area: str) -> list[str]:
    """The names of the sentences of templates/wording/area.yaml, in their order."""
    return list(_sentences(area))


def say(language: Language, key: str, /, **slots: object) -> str:
    """The sentence `area.name` of templates/wording/area.yaml, with its slots filled."""
    area, name = key.split(".", 1)
    return _SLOT.sub(lambda slot: str(slots[slot[1]]), _sentences(area)[name][language])
