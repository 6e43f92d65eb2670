"""The class's folder: files arrive whole or not at all, and what the teacher edited is left alone."""

import hashlib
import itertools
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

from generator.export.formats import FORMATS
from generator.export.layout import Part
from generator.sheets.manifest import Manifest, SheetOptions, write_manifest
from generator.sheets.stored import DATA
from grader.key_file import KEY_NAME

FOLDERS: dict[Part, str] = {"statement": "handouts", "solution": "solutions"}
RESULTS = "results"

_UNFINISHED = ".unfinished-"
# What `serve` and `grade` keep beside the key. Left behind, it would count towards the new sheets' marks.
_MARKING_FILES = ("answers.*", "links.csv", "overrides.csv", "unreadable.csv", "marks")


class Draft:
    """Files that wait in a hidden folder until all of them exist. Threads may write at once."""

    def __init__(self, folder: Path, hidden: Path) -> None:
        self._folder = folder
        self._hidden = hidden
        self._digests: dict[str, str] = {}

    def write(self, name: str, pieces: Iterable[bytes]) -> None:
        path = self._hidden / name
        digest = hashlib.sha256()
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                for piece in pieces:
                    file.write(piece)
                    digest.update(piece)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self._folder / name)) from None
        self._digests[name] = digest.hexdigest()

    def read(self, name: str) -> bytes:
        return (self._hidden / name).read_bytes()

    def as_written(self, name: str, manifest: Manifest) -> bytes | None:
        """The file that an earlier run left in the folder, unless it was edited or removed since."""
        path = self._folder / name
        digest = _digest(path)
        return path.read_bytes() if digest and digest == manifest.files.get(name) else None

    def publish(self, earlier: Manifest, options: SheetOptions) -> list[Path]:
        """Moves the files in place, but for those that the teacher has edited, which it returns."""
        folder = self._folder
        files = _files_written(folder, earlier)
        # First, as Windows takes a name respelt in capitals for the same file.
        for name in self._renamed(files):
            if _digest(folder / name) == files.pop(name):
                (folder / name).unlink()
        present = {name: _digest(folder / name) for name in self._digests}
        edited = sorted(
            name
            for name, digest in self._digests.items()
            if present[name] not in (None, digest, files.get(name)) and not name.startswith(f"{DATA}/")
        )
        arriving = {name: digest for name, digest in sorted(self._digests.items()) if name not in edited}
        # If the run stops among the moves, the next one must not take the files moved for the teacher's.
        write_manifest(Manifest(options=options, files=files, arriving=arriving), folder)
        for name, digest in arriving.items():
            if present[name] != digest:
                _move(self._hidden / name, folder / name)
        write_manifest(Manifest(options=options, files=files | arriving), folder)
        return [folder / name for name in edited]

    def _renamed(self, names: Iterable[str]) -> list[str]:
        """Among these, the former files of students whose name is now spelt otherwise."""

        def without_student(name: str) -> PurePosixPath:
            path = PurePosixPath(name)
            return path.with_name(path.name.rpartition("_")[2])

        current = set(map(without_student, self._digests))
        return [name for name in names if name not in self._digests and without_student(name) in current]


@contextmanager
def drafting(folder: Path) -> Iterator[Draft]:
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    for left_over in folder.glob(f"{_UNFINISHED}*"):
        shutil.rmtree(left_over, ignore_errors=True)
    # Not `tempfile`: on Windows, files moved out of its folders stay readable by their owner alone.
    hidden = folder / f"{_UNFINISHED}{secrets.token_hex(4)}"
    try:
        yield Draft(folder, hidden)
    finally:
        shutil.rmtree(hidden, ignore_errors=True)
        if is_new and not any(folder.iterdir()):
            folder.rmdir()


def set_aside(folder: Path) -> Path:
    """Moves the sheets, their answers and their key to a sub-folder, where they can still be marked.

    If something cannot move, as an open file on Windows, the rest comes back.
    """
    archive = next(path for n in itertools.count(1) if not (path := folder / f"replaced-{n}").exists())
    documents = (f"{stem}.{extension}" for stem in (*FOLDERS.values(), RESULTS) for extension in FORMATS)
    patterns = (*_MARKING_FILES, *FOLDERS.values(), *documents, DATA)
    paths = [path for pattern in patterns for path in folder.glob(pattern)]
    archive.mkdir()
    try:
        # Copied, as a server may be reading it; the new key takes its place.
        shutil.copy2(folder / KEY_NAME, archive)
        for path in paths:
            _move(path, archive / path.name, in_use=path)
    except BaseException:
        with suppress(OSError):
            for path in paths:
                if (archive / path.name).exists():
                    (archive / path.name).replace(path)
            (archive / KEY_NAME).unlink(missing_ok=True)
            archive.rmdir()
        raise
    return archive


def _files_written(folder: Path, manifest: Manifest) -> dict[str, str]:
    """With those that a stopped run had already moved in."""
    arrived = {name: digest for name, digest in manifest.arriving.items() if _digest(folder / name) == digest}
    return manifest.files | arrived


def _digest(path: Path) -> str | None:
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _move(source: Path, target: Path, in_use: Path | None = None) -> None:
    """`in_use` is the path to blame for a refusal, if not the target."""
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        source.replace(target)
    except PermissionError as error:
        reason = "cannot be replaced; close it if it is open, then run the same command again"
        raise OSError(error.errno, reason, str(in_use or target)) from None
