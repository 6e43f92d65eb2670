"""What a class's folder remembers of the last run: its options, and the files that it wrote."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import BaseModel

from generator.sheets.stored import DATA
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_atomically

MANIFEST = f"{DATA}/folder.json"


class SheetOptions(BaseModel):
    """What the command line asked for; None leaves the choice to the sheet file."""

    formats: tuple[str, ...] | None = None
    title: str | None = None
    course: str | None = None
    boxes: bool | None = None
    hints: bool | None = None
    layout: str | None = None
    """A path from the class's folder, so that both can move to another computer."""

    def over(self, earlier: "SheetOptions") -> "SheetOptions":
        return earlier.model_copy(update=self.model_dump(exclude_none=True))


class Manifest(BaseModel):
    format: Literal[1] = 1
    options: SheetOptions = SheetOptions()
    files: dict[str, str] = {}
    """The SHA-256 of each file as it was written, by its path in the folder."""
    arriving: dict[str, str] = {}
    """Likewise for the files of a run that stopped while moving them in: some have arrived."""


def path_from(folder: Path, target: Path) -> str:
    path = target.resolve()
    # On Windows, no relative path leads to another drive.
    with suppress(ValueError):
        path = Path(os.path.relpath(path, folder.resolve()))
    return path.as_posix()


def read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    if not path.is_file():
        return Manifest()
    try:
        manifest = Manifest.model_validate(json.loads(path.read_bytes()))
    except (ValueError, RecursionError):
        fix = "upgrade Manivelle, or remove this file: no sheet and no mark depends on it"
        raise InputError("this list of files is damaged, or has a later format", path, fix=fix) from None
    root = folder.resolve()

    def inside(digests: dict[str, str]) -> dict[str, str]:
        return {name: digests[name] for name in digests if (root / name).resolve().is_relative_to(root)}

    return Manifest(
        options=manifest.options, files=inside(manifest.files), arriving=inside(manifest.arriving)
    )


def write_manifest(manifest: Manifest, folder: Path) -> None:
    # Unlike pydantic, `json` can write a path that the locale could not decode.
    write_atomically(folder / MANIFEST, json.dumps(manifest.model_dump(), indent=1))
