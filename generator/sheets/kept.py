"""The files that a class's sheets were made from, kept in its folder so that later runs do not need them."""

import gzip
import hashlib
import json
import zlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path, PurePath
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from generator.exercises.file.catalogue import in_bank
from generator.sheets.manifest import SheetOptions, path_from
from generator.sheets.set_exercise import SetExercise
from generator.sheets.sources import Sheet, ready_sheets
from generator.sheets.stored import DATA
from manivelle_base.errors import InputError
from manivelle_base.files.text import read_text

KEPT_SOURCES = f"{DATA}/sources.json.gz"

_FIRST_BANK = Path(__file__).with_name("bank-0.1.0.json.gz")
"""Folders of version 0.1.0 kept no sources. This is its bank, as text by id, and it never changes."""


class KeptExercise(BaseModel):
    """An exercise file with its pictures, and what the sheet asks of it."""

    model_config = ConfigDict(frozen=True, ser_json_bytes="base64", val_json_bytes="base64")

    text: str
    from_bank: bool
    pictures: dict[str, bytes] = {}
    """By their path from the exercise file."""
    questions: dict[str, float | None] | None = None
    pins: dict[str, str] = {}

    @classmethod
    def of(cls, choice: SetExercise) -> Self:
        """The exercise as its files are now."""
        folder = choice.path.resolve().parent
        specs = (structure.spec.figure.picture for structure in choice.exercise.structures)
        paths = {spec.file: _inside(folder, spec.file) for spec in specs if spec}
        return cls(
            text=read_text(choice.path),
            from_bank=in_bank(choice.path),
            pictures={name: path.read_bytes() for name, path in paths.items() if path and path.is_file()},
            questions=None if choice.questions is None else dict(choice.questions),
            pins=dict(choice.pins),
        )

    def restored(self, scratch: Path) -> SetExercise:
        """The same exercise, to be drawn from files written under the temporary folder `scratch`."""
        folder = scratch / hashlib.sha256(self.model_dump_json().encode()).hexdigest()[:12]
        folder.mkdir(exist_ok=True)
        for name, content in self.pictures.items():
            if path := _inside(folder.resolve(), name):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
        (folder / "exercise.yaml").write_bytes(self.text.encode())
        return SetExercise(folder / "exercise.yaml", self.questions, self.pins)


class KeptSources(BaseModel):
    format: Literal[1] = 1
    names: tuple[str, ...] = ()
    """The command's SOURCE arguments, as `source_names` gives them."""
    ready_sheets: dict[str, str] = {}
    """The text of those that are ready sheets of the bank."""
    options: SheetOptions = SheetOptions()
    """Those that the sheets were last laid out with, whether a sheet file or the command line set them."""
    exercises: tuple[KeptExercise | None, ...] = ()
    """In the sheet's order. None stands for a file that was lost before the folder kept any."""

    def packed(self) -> bytes:
        """The content of the file `KEPT_SOURCES`."""
        return gzip.compress(self.model_dump_json().encode(), mtime=0)


def sources_to_keep(sources: Sequence[str | Path], sheet: Sheet, folder: Path) -> KeptSources:
    """What a new `folder` keeps of the `sheet` that these SOURCE arguments stand for."""
    ready = ready_sheets()
    return KeptSources(
        names=source_names(sources),
        ready_sheets={str(name): read_text(ready[str(name)]) for name in sources if str(name) in ready},
        options=options_of(sheet, folder),
        exercises=tuple(map(KeptExercise.of, sheet.choices)),
    )


def source_names(sources: Sequence[str | Path]) -> tuple[str, ...]:
    """Without their folders, which differ from one computer or working directory to the next."""
    return tuple(PurePath(source).name.encode(errors="replace").decode() for source in sources)


def options_of(sheet: Sheet, folder: Path) -> SheetOptions:
    """How the sheet is laid out, as the class's `folder` records it."""
    layout = path_from(folder, sheet.layout) if sheet.layout else None
    return SheetOptions(
        title=sheet.title, course=sheet.course, boxes=sheet.boxes, hints=sheet.hints, layout=layout
    )


def read_kept_sources(folder: Path) -> KeptSources | None:
    """None for a folder that keeps none."""
    path = folder / KEPT_SOURCES
    if not path.is_file():
        return None
    try:
        return KeptSources.model_validate_json(gzip.decompress(path.read_bytes()))
    except (gzip.BadGzipFile, EOFError, zlib.error, ValidationError):
        fix = "upgrade Manivelle, or remove this file: no sheet and no mark depends on it"
        raise InputError(
            "this copy of the exercises is damaged, or has a later format", path, fix=fix
        ) from None


@cache
def first_bank() -> dict[str, dict[str, str]]:
    """The `exercises` and the `sheets` of version 0.1.0."""
    return json.loads(gzip.decompress(_FIRST_BANK.read_bytes()))


def _inside(folder: Path, name: str) -> Path | None:
    try:
        path = (folder / name).resolve()
    except (OSError, ValueError, RuntimeError):
        return None
    return path if path.is_relative_to(folder) else None
