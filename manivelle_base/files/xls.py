"""What calamine does not tell of an Excel 97-2003 workbook: which cells are formulas, errors or numbers.

The layouts are those of Microsoft's [MS-CFB], for the container, and [MS-XLS], for the records.
"""

import struct
from collections.abc import Iterator
from typing import NamedTuple

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR, _ENTRY = 4096, 64, 128
_BEGIN, _END, _SHEET, _PASSWORD = 0x809, 0x0A, 0x85, 0x2F
_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FLAG_OR_ERROR = 0x06, 0x203, 0x27E, 0xBD, 0x205
_TEXTS = (0xFD, 0x204, 0xD6)
_UNKNOWN_FORMULA = "=…"
"""The file keeps a formula compiled, and not as typed."""


class XlsCell(NamedTuple):
    row: int
    column: int
    formula: str | None = None
    number: float = 0
    stored_at: range = range(0)
    """The bytes of the stream that hold `number`."""


class XlsFile:
    """A damaged file raises ValueError, LookupError or struct.error."""

    def __init__(self, content: bytes) -> None:
        self._content = bytearray(content)
        self._starts, self._step, length = _workbook_sectors(content)
        self._stream = _joined(content, self._starts, self._step)[:length]

    def sheets(self) -> Iterator[Iterator[XlsCell]]:
        """The cells that hold something, for each sheet in order."""
        for kind, start in self._records(0):
            if kind == _PASSWORD:
                raise ValueError("the workbook is encrypted")
            if kind == _SHEET:
                yield self._cells(*struct.unpack_from("<I", self._stream, start.start))

    def set_to_zero(self, cell: XlsCell) -> None:
        """Changes the cell's number in `content`."""
        for position in cell.stored_at:
            self._content[self._starts[position // self._step] + position % self._step] = 0

    def content(self) -> bytes:
        """The whole file, with its changes."""
        return bytes(self._content)

    def _records(self, position: int) -> Iterator[tuple[int, range]]:
        """The kind and the bytes of each record of one part, without those of the charts that it holds."""
        depth = 0
        while position < len(self._stream):
            kind, length = struct.unpack_from("<HH", self._stream, position)
            position += 4 + length
            depth += (kind == _BEGIN) - (kind == _END)
            if depth <= 0:
                return
            if depth == 1:
                yield kind, range(position - length, position)

    def _cells(self, position: int) -> Iterator[XlsCell]:
        for kind, body in self._records(position):
            if kind not in (_FORMULA, _NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FLAG_OR_ERROR, *_TEXTS):
                continue
            row, column = struct.unpack_from("<HH", self._stream, body.start)
            value = body.start + 6
            if kind in (_FORMULA, _NUMBER):
                # A formula whose result is no number ends these bytes with FFFF.
                is_number = self._stream[value + 6 : value + 8] != b"\xff\xff"
                number = struct.unpack_from("<d", self._stream, value)[0] if is_number else 0
                formula = _UNKNOWN_FORMULA if kind == _FORMULA else None
                yield XlsCell(row, column, formula, number, range(value, value + 8))
            elif kind in (_SHORT_NUMBER, _SHORT_NUMBERS):
                for rank, start in enumerate(range(value, body.stop - 3, 6)):
                    number = _short_number(self._stream[start : start + 4])
                    yield XlsCell(row, column + rank, None, number, range(start, start + 4))
            else:
                is_error = kind == _FLAG_OR_ERROR and self._stream[value + 1]
                yield XlsCell(row, column, _UNKNOWN_FORMULA if is_error else None)


def _short_number(stored: bytes) -> float:
    """Thirty bits of an integer or of a float, then a bit that says which, and one that divides by 100."""
    [bits] = struct.unpack("<i", stored)
    number = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))[0]
    return number / 100 if bits & 1 else number


def _workbook_sectors(content: bytes) -> tuple[list[int], int, int]:
    """Where each sector of the workbook's stream starts in the file, their size, and the stream's length."""
    size = {9: 512, 12: 4096}[content[30]]
    directory, _, _, small_table, _, more = struct.unpack_from("<6I", content, 48)
    table_sectors = list(struct.unpack_from("<109I", content, 76))
    while more < _LAST_SECTOR and len(table_sectors) < len(content) // size:
        *others, more = struct.unpack_from(f"<{size // 4}I", content, (more + 1) * size)
        table_sectors += others
    table = _joined(content, [(sector + 1) * size for sector in table_sectors if sector < _LAST_SECTOR], size)

    def starts(first: int) -> list[int]:
        return [(sector + 1) * size for sector in _chain(first, table)]

    entries = _joined(content, starts(directory), size)
    streams = {
        name[: length - 2].decode("utf-16-le", "replace").lower(): place
        for name, length, *place in struct.iter_unpack("<64sH50xII4x", entries)
    }
    first, length = streams.get("workbook") or streams["book"]
    if length >= _SMALL_STREAM:
        return starts(first), size, length
    # Small streams share the sectors of the first entry.
    shared = starts(*struct.unpack_from("<I", entries, _ENTRY - 12))
    offsets = [
        _SMALL_SECTOR * sector for sector in _chain(first, _joined(content, starts(small_table), size))
    ]
    return [shared[offset // size] + offset % size for offset in offsets], _SMALL_SECTOR, length


def _chain(sector: int, table: bytes) -> list[int]:
    """The table gives each sector's successor."""
    sectors: dict[int, None] = {}
    while sector < _LAST_SECTOR:
        if sector in sectors:
            raise ValueError("the sectors form a loop")
        sectors[sector] = None
        [sector] = struct.unpack_from("<I", table, 4 * sector)
    return list(sectors)


def _joined(content: bytes, starts: list[int], size: int) -> bytes:
    return b"".join(content[start : start + size] for start in starts)
