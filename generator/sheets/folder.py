"""The class's folder: files arrive whole or not at all, and what the teacher edited is left alone."""

import hashlib
import itertools
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Literal

from pydantic import BaseModel, ValidationError

from generator.sheets.stored import DATA
from grader.errors import InputError
from grader.files.atomic import write_atomically
from grader.key_file import KEY_NAME

MANIFEST = f"{DATA}/folder.json"

_UNFINISHED = ".unfinished-"
_ANSWER_FILES = "answers.*"


class Options(BaseModel):
    """What the command line asked for; None leaves the choice to the sheet file."""

    formats: tuple[str, ...] | None = None
    title: str | None = None
    course: str | None = None
    boxes: bool | None = None
    hints: bool | None = None
    layout: Path | None = None

    def over(self, earlier: "Options") -> "Options":
        return earlier.model_copy(update=self.model_dump(exclude_none=True))


class Manifest(BaseModel):
    format: Literal[1] = 1
    options: Options = Options()
    files: dict[str, str] = {}
    """The SHA-256 of each file as it was written, by its path in the folder."""


def read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    if not path.is_file():
        return Manifest()
    try:
        manifest = Manifest.model_validate_json(path.read_bytes())
    except ValidationError:
        fix = "upgrade Manivelle, or remove this file: no sheet and no mark depends on it"
        raise InputError("this list of files is damaged, or has a later format", path, fix=fix) from None
    root = folder.resolve()
    manifest.files = {
        name: digest
        for name, digest in manifest.files.items()
        if (root / name).resolve().is_relative_to(root)
    }
    return manifest


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Draft:
    """Files that wait in a hidden folder until all of them exist. Threads may write at once."""

    def __init__(self, folder: Path, hidden: Path) -> None:
        self._folder = folder
        self._hidden = hidden
        self._digests: dict[str, str] = {}

    def write(self, name: str, content: bytes) -> None:
        try:
            (self._hidden / name).parent.mkdir(parents=True, exist_ok=True)
            (self._hidden / name).write_bytes(content)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self._folder / name)) from None
        self._digests[name] = _digest(content)

    def read(self, names: Iterable[str]) -> Iterator[bytes]:
        return ((self._hidden / name).read_bytes() for name in names)

    def publish(self, earlier: Manifest, options: Options) -> list[Path]:
        """Moves the files in place, but for those that the teacher has edited, which it returns."""
        edited = []
        files = dict(earlier.files)
        for name, digest in sorted(self._digests.items()):
            path = self._folder / name
            present = _digest(path.read_bytes()) if path.is_file() else None
            if present not in (None, digest, files.get(name)) and not name.startswith(f"{DATA}/"):
                edited.append(path)
                continue
            if present != digest:
                _move(self._hidden / name, path)
            files[name] = digest
        for name in self._renamed(earlier):
            path = self._folder / name
            if path.is_file() and _digest(path.read_bytes()) == files.pop(name):
                path.unlink()
        write_atomically(
            self._folder / MANIFEST, Manifest(options=options, files=files).model_dump_json(indent=1)
        )
        return edited

    def _renamed(self, earlier: Manifest) -> list[str]:
        """The former files of students whose name is now spelt otherwise."""

        def unnamed(name: str) -> tuple[PurePosixPath, str]:
            path = PurePosixPath(name)
            return path.parent, path.name.rpartition("_")[2]

        current = set(map(unnamed, self._digests))
        return [name for name in earlier.files if name not in self._digests and unnamed(name) in current]


@contextmanager
def drafting(folder: Path) -> Iterator[Draft]:
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    for left_over in folder.glob(f"{_UNFINISHED}*"):
        shutil.rmtree(left_over, ignore_errors=True)
    try:
        with tempfile.TemporaryDirectory(prefix=_UNFINISHED, dir=folder) as hidden:
            yield Draft(folder, Path(hidden))
    finally:
        if is_new and not any(folder.iterdir()):
            folder.rmdir()


def set_aside(folder: Path, manifest: Manifest) -> Path:
    """Moves the sheets, their answers and their key to a sub-folder, where they can still be marked."""
    archive = next(path for n in itertools.count(1) if not (path := folder / f"replaced-{n}").exists())
    answers = [path.name for path in folder.glob(_ANSWER_FILES)]
    archive.mkdir()
    shutil.copy2(folder / KEY_NAME, archive)
    for name in (*answers, *manifest.files, MANIFEST):
        if (folder / name).is_file():
            _move(folder / name, archive / name)
            with suppress(OSError):
                (folder / name).parent.rmdir()
    return archive


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.replace(target)
    except PermissionError as error:
        raise OSError(error.errno, "cannot be replaced; close it if it is open", str(target)) from None
