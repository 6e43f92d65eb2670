"""Where figures and the columns of tables go on an A4 page. Lengths are in millimetres."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from generator.document import Block, Bullets, ExerciseDocument, Figure, Paragraph, Table, Text
from generator.export.maths import split, width_of
from generator.export.maths.breaking import PAPER_WIDTH

TEXT_WIDTH = 174
INDENTED_WIDTH = 164
"""Under a question's number."""
TALLEST = 150
GAP = 4
SMALLEST_SCALE = 0.8
"""Labels stay legible down to this scale; figures that would need less go on another row."""

TALLEST_OPENING = 215
"""An exercise's text and figures stay on one page up to this height, which leaves room for error."""

_LINE = 5.2
_EM = 3.7
_CELL_PADDING = 1.2


@dataclass(frozen=True)
class Placed:
    figure: Figure
    width: float


Band = tuple[tuple[Placed, ...], ...]
"""Columns side by side across the page, each a stack of figures."""


def arrange(diagrams: Sequence[Figure], sides: Sequence[Figure] = (), room: float = TEXT_WIDTH) -> list[Band]:
    """The first diagram that leaves room for the side figures has them on its right."""
    for index, diagram in enumerate(diagrams if sides else ()):
        if band := _with_sides(diagram, sides, room):
            return [*_rows(diagrams[:index], room), band, *_rows(diagrams[index + 1 :], room)]
    return _rows([*diagrams, *sides], room)


def _with_sides(diagram: Figure, sides: Sequence[Figure], room: float) -> Band | None:
    choices = []
    for count in range(1, len(sides) + 1):
        columns = [[diagram], *(list(sides[start::count]) for start in range(count))]
        scale = _scale(columns, room)
        if scale >= SMALLEST_SCALE:
            # Shrinking must save much height to be worth it.
            choices.append((_height(columns) / scale**5, count, _placed(columns, scale)))
    if not choices:
        return None
    height, _, band = min(choices, key=lambda choice: choice[:2])
    rows_below = math.ceil(sum(side.width + GAP for side in sides) / room)
    return (
        band if height <= 1.3 * (diagram.height + rows_below * _height([[side] for side in sides])) else None
    )


def _rows(figures: Sequence[Figure], room: float) -> list[Band]:
    rows: list[list[list[Figure]]] = []
    for figure in figures:
        if rows and _scale([*rows[-1], [figure]], room) >= SMALLEST_SCALE:
            rows[-1].append([figure])
        else:
            rows.append([[figure]])
    return [_placed(columns, _scale(columns, room)) for columns in rows]


def _height(columns: list[list[Figure]]) -> float:
    return max(sum(figure.height for figure in column) for column in columns)


def _scale(columns: list[list[Figure]], room: float) -> float:
    width = sum(max(figure.width for figure in column) for column in columns)
    return min(1, (room - GAP * len(columns)) / width, TALLEST / _height(columns))


def _placed(columns: list[list[Figure]], scale: float) -> Band:
    return tuple(
        tuple(Placed(figure, round(figure.width * scale, 1)) for figure in column) for column in columns
    )


def with_bands(blocks: Iterable[Block], room: float) -> Iterator[Block | Band]:
    """The blocks, with figures that follow each other set side by side."""
    for is_figure, run in groupby(blocks, lambda block: isinstance(block, Figure)):
        if is_figure:
            yield from arrange([block for block in run if isinstance(block, Figure)], room=room)
        else:
            yield from run


def opening_height(exercise: ExerciseDocument, with_context: bool) -> int:
    """An estimate for all that comes before the questions; 0 if it is too tall to be kept on one page."""
    blocks = (*(exercise.context if with_context else ()), *exercise.setting)
    bands = [*with_bands(blocks, TEXT_WIDTH), *arrange(exercise.diagrams, exercise.side_figures)]
    height = 3 * _LINE + sum(map(_block_height, bands))
    return round(height) if height <= TALLEST_OPENING else 0


def _block_height(block: Block | Band) -> float:
    def lines(text: Text) -> int:
        return math.ceil(sum(_word_widths(text)) * _EM / TEXT_WIDTH)

    match block:
        case Paragraph(text):
            return _LINE * lines(text)
        case Bullets(items):
            return _LINE * sum(map(lines, items))
        case Table():
            return _LINE * sum(0.5 + lines(sum(row, ())) for row in table_rows(block))
        case tuple(columns):
            heights = ((p.width * p.figure.height / p.figure.width for p in column) for column in columns)
            return GAP + max(map(sum, heights))
    return 3 * _LINE


@dataclass(frozen=True)
class Columns:
    shares: tuple[float, ...]
    """Of the page's width."""
    wraps: bool
    """Some cell does not fit on one line."""
    scale: float
    """Of the type, so that what cannot wrap fits."""
    centred: tuple[bool, ...]
    """The columns of short values."""


def table_rows(table: Table) -> list[tuple[Text, ...]]:
    """The header, if any, then the rows, all of one length."""
    rows = [table.header, *table.rows] if table.header else list(table.rows)
    count = max(map(len, rows), default=0)
    return [row + ((),) * (count - len(row)) for row in rows]


def columns_of(table: Table, room: float) -> Columns:
    columns = list(zip(*table_rows(table), strict=True))
    lengths = [[_word_widths(cell) for cell in column] for column in columns]
    natural = [max(map(sum, column)) + _CELL_PADDING for column in lengths]
    rigid = [max(max(cell, default=0) for cell in column) + _CELL_PADDING for column in lengths]
    centred = tuple(all(_is_short(cell) for cell in column[bool(table.header) :]) for column in columns)
    ems = room / _EM
    if sum(natural) <= ems:
        return Columns(_shares(natural, ems), False, 1, centred)
    slack = max(0, ems - sum(rigid)) / (sum(natural) - sum(rigid) or 1)
    widths = [least + slack * (most - least) for least, most in zip(rigid, natural, strict=True)]
    return Columns(_shares(widths, sum(widths)), True, round(min(1, ems / sum(rigid)), 2), centred)


def _shares(widths: list[float], whole: float) -> tuple[float, ...]:
    return tuple(math.floor(1000 * width / whole) / 1000 for width in widths)


def _word_widths(text: Text) -> list[float]:
    widths: list[float] = []
    for span in text:
        if span.style == "math":
            widths.extend(min(width_of(piece), PAPER_WIDTH) for piece in split([span.text], PAPER_WIDTH))
        else:
            widths.extend(
                0.52 * (len(word) + 1) + 0.25 * sum(map(str.isupper, word)) for word in span.text.split()
            )
    return widths


def _is_short(text: Text) -> bool:
    return all(span.style == "math" or len(span.text) < 8 for span in text) and sum(_word_widths(text)) < 12
