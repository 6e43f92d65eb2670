"""Where figures and the columns of tables go on an A4 page. Lengths are in millimetres."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from generator.document import Block, Bullets, ExerciseDocument, Figure, Paragraph, Span, Table, Text
from generator.export.maths import split_for_paper, to_latex, width_of
from generator.export.maths.breaking import PAPER_WIDTH
from generator.export.maths.folding import NARROWEST, fair_share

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
_SHRINKING_COST = 5
"""A band's height is divided by this power of its scale: shrinking must save much to be worth it."""
_BESIDE_ALLOWANCE = 1.3
"""Side figures stay beside the diagram unless the band is this many times taller than with them below."""

# In ems.
_CELL_PADDING = 1.2
_LETTER = 0.52
_CAPITAL_EXTRA = 0.25
_SHORT_CELL = 12

_SHORT_WORDS = 8
"""In characters."""


@dataclass(frozen=True)
class Placed:
    figure: Figure
    width: float

    @property
    def height(self) -> float:
        return self.width * self.figure.height / self.figure.width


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
            choices.append((_height(columns) / scale**_SHRINKING_COST, count, _placed(columns, scale)))
    if not choices:
        return None
    height, _, band = min(choices, key=lambda choice: choice[:2])
    rows_below = math.ceil(sum(side.width + GAP for side in sides) / room)
    height_if_below = diagram.height + rows_below * max(side.height for side in sides)
    return band if height <= _BESIDE_ALLOWANCE * height_if_below else None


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
            return GAP + max(sum(placed.height for placed in column) for column in columns)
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


def with_narrow_formulas(table: Table, room: float) -> Table:
    """The table with its widest formulas on several lines, if it would otherwise need smaller type."""
    columns = zip(*table_rows(table), strict=True)
    rigid = [max(max(_word_widths(cell), default=0) for cell in column) for column in columns]
    widest = max(NARROWEST, fair_share(rigid, room / _EM - _CELL_PADDING * len(rigid)))

    def narrow(span: Span) -> Text:
        if span.style != "math" or max(_widths_in(span), default=0) <= widest:
            return (span,)
        pieces = (Span(to_latex(piece), "math") for piece in split_for_paper([span.text], widest))
        # A line may break at a blank.
        return tuple(part for piece in pieces for part in (Span(" "), piece))[1:]

    def cells(row: tuple[Text, ...]) -> tuple[Text, ...]:
        return tuple(tuple(part for span in cell for part in narrow(span)) for cell in row)

    return Table(cells(table.header), tuple(map(cells, table.rows)))


def columns_of(table: Table, room: float) -> Columns:
    """If the table is too wide, each column gets its longest word, and a share of the room that is left."""
    columns = list(zip(*table_rows(table), strict=True))
    lengths = [[_word_widths(cell) for cell in column] for column in columns]
    natural = [max(map(sum, column)) + _CELL_PADDING for column in lengths]
    rigid = [max(max(cell, default=0) for cell in column) + _CELL_PADDING for column in lengths]
    first_value = 1 if table.header else 0
    centred = tuple(all(map(_is_short, column[first_value:])) for column in columns)
    ems = room / _EM
    if sum(natural) <= ems:
        return Columns(_shares(natural, ems), wraps=False, scale=1, centred=centred)
    slack = max(0, ems - sum(rigid)) / (sum(natural) - sum(rigid) or 1)
    widths = [least + slack * (most - least) for least, most in zip(rigid, natural, strict=True)]
    scale = round(min(1, ems / sum(rigid)), 2)
    return Columns(_shares(widths, sum(widths)), wraps=True, scale=scale, centred=centred)


def _shares(widths: list[float], whole: float) -> tuple[float, ...]:
    return tuple(math.floor(1000 * width / whole) / 1000 for width in widths)


def _word_widths(text: Text) -> list[float]:
    """In ems, for each part that cannot be broken."""
    return [width for span in text for width in _widths_in(span)]


@lru_cache(maxsize=4096)
def _widths_in(span: Span) -> tuple[float, ...]:
    if span.style == "math":
        return tuple(map(width_of, split_for_paper([span.text], PAPER_WIDTH)))
    words = span.text.split()
    return tuple(_LETTER * (len(word) + 1) + _CAPITAL_EXTRA * sum(map(str.isupper, word)) for word in words)


def _is_short(text: Text) -> bool:
    few_words = all(span.style == "math" or len(span.text) < _SHORT_WORDS for span in text)
    return few_words and sum(_word_widths(text)) < _SHORT_CELL
