"""Writing so that an interruption or a full disk leaves the former files as they were."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path


def write_atomically(path: Path | str, content: str | bytes) -> None:
    """Text is written as UTF-8, with its line ends untouched. Missing folders are made."""
    write_together([(Path(path), content)])


def write_together(files: Iterable[tuple[Path, str | bytes]], durable: bool = True) -> None:
    """No file is replaced until all are written. `durable` also guards against a power cut, but is slow."""
    drafts: list[tuple[Path, Path]] = []
    try:
        for path, content in files:
            draft = path.with_name(f".{secrets.token_hex(6)}.part")
            drafts.append((draft, path))
            _write(draft, path, content.encode("utf-8") if isinstance(content, str) else content, durable)
        for draft, path in drafts:
            _replace(draft, path)
    except BaseException:
        for draft, _ in drafts:
            if draft.exists():
                draft.unlink()
        raise


def _write(draft: Path, path: Path, content: bytes, durable: bool) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            if durable:
                file.flush()
                os.fsync(file.fileno())
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


def _replace(draft: Path, path: Path) -> None:
    try:
        draft.replace(path)
    except PermissionError as error:
        raise OSError(error.errno, "cannot be replaced; close it if it is open", str(path)) from None
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
