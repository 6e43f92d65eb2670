"""Text files, whatever program saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from manivelle_base.errors import InputError

MEGABYTE = 1_000_000
MAX_TEXT_BYTES = 30 * MEGABYTE
"""Holds the answers of several thousand students."""
MAX_LINES = 1_000_000

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What Excel's three "CSV" entries write in Western Europe: Windows, Macintosh and MS-DOS.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_USUAL_SIGNS = frozenset("àâäçéèêëîïôöùûüœæñáíóúãõøåßÀÂÇÉÈÊËÎÏÔŒ°²³µ·×«»’–…€\xa0")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# No Western language has four accented letters in a row.
_OTHER_ALPHABET = re.compile(rb"(?!(.)\1\1)[\xa1-\xff]{4}")
_ODD_IN_A_WORD = re.compile(r"[a-z][À-ÖØ-ÞŒ…]+[a-z]")
_SAVE_AS_UTF8 = "save it again as UTF-8 text (in Excel: CSV UTF-8)"


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError("no such file", path, fix="check the name and the folder") from None
    except OSError as error:
        problem = "this is a folder, not a file" if path.is_dir() else f"cannot be read: {error.strerror}"
        raise InputError(problem, path) from None
    if len(content) > limit:
        raise InputError(
            f"the file is over the limit of {limit / MEGABYTE:g} MB",
            path,
            fix="check that it is the right file, or split it",
        )
    return content


def read_text(path: Path | str, limit: int = MAX_TEXT_BYTES) -> str:
    """The file's text with `\\n` line ends, composed accents and no byte-order mark."""
    path = Path(path)
    return decode(read_bytes(path, limit), path)


def shown_name(name: str) -> str:
    """A file's name as text, even where the locale is ASCII or an archive kept a Windows code page."""
    raw = name.encode("utf-8", "surrogateescape")
    return _utf8_or_none(raw) or raw.decode("cp1252", "replace")


def decode(content: bytes, path: Path) -> str:
    if max(content.count(b"\n"), content.count(b"\r")) > MAX_LINES:
        raise InputError(f"the file has over {MAX_LINES} lines", path, fix="check that it is the right file")
    try:
        text = _decode(content)
    except UnicodeDecodeError:
        raise InputError(
            "the text is cut short, or in an unknown encoding", path, fix=_SAVE_AS_UTF8
        ) from None
    text = _undo_double_encoding(text).replace("\ufeff", "").rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError("this is not a text file", path, fix=_SAVE_AS_UTF8)
    return unicodedata.normalize("NFC", re.sub(r"\r{0,2}\n|\r", "\n", text) if "\r" in text else text)


def _decode(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 4:
        return content.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return _decode_legacy(content)


def _decode_legacy(content: bytes) -> str:
    """Line by line, since a line added in another editor may be in another encoding."""
    lines = content.splitlines(keepends=True)
    as_utf8 = [_utf8_or_none(line) for line in lines]
    legacy = b"".join(line for line, text in zip(lines, as_utf8, strict=True) if text is None)[:MEGABYTE]
    if foreign := _OTHER_ALPHABET.search(legacy):
        raise UnicodeDecodeError("cp1252", legacy, *foreign.span(), "not a Western code page")
    page = min(_CODE_PAGES, key=lambda page: _oddness(legacy.decode(page, "replace")))
    return "".join(text or line.decode(page, "replace") for line, text in zip(lines, as_utf8, strict=True))


def _utf8_or_none(line: bytes) -> str | None:
    """A line that is mostly UTF-8 is read as such, with its stray bytes in Windows-1252."""
    text = line.decode("utf-8", "surrogateescape")
    if 2 * len(_STRAY_BYTE.findall(text)) >= len(_NOT_ASCII.findall(text)) > 0:
        return None
    return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text)


def _oddness(text: str) -> int:
    rare = sum(sign not in _USUAL_SIGNS for sign in _NOT_ASCII.findall(text))
    return rare + len(_ODD_IN_A_WORD.findall(text))


def _undo_double_encoding(text: str) -> str:
    """Excel opens UTF-8 with no mark as Windows-1252, and saves `é` as `Ã©`."""
    if "Ã" not in text:
        return text
    try:
        return text.lstrip("\ufeff").encode("cp1252").decode("utf-8")
    except UnicodeError:
        return text
