"""Formulas too wide for paper: a long sum goes on several lines inside its fraction, root or brackets."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from generator.export.maths.breaking import PAPER_WIDTH, split, split_row, width_of
from manivelle_base.typesetting.tree import (
    NOTHING,
    Decorated,
    Fenced,
    Fraction,
    Grid,
    Group,
    Node,
    Radical,
    Row,
    Scripts,
    Space,
    Stacked,
    Words,
    is_sign,
    role_of,
)

LINE_WIDTH = 43
"""In ems: the room inside a result's frame. Layouts shrink what the estimate of its width misjudges."""
NARROWEST = 9
"""In ems: a factor folded any narrower would have a term on each line."""

_INDENT = Space(1, "\\quad")


def split_for_paper(pieces: Iterable[str], room: float = LINE_WIDTH) -> list[Row]:
    """Like `split`, but no row is wider than `room` ems."""
    return [part for row in split(pieces, min(room, PAPER_WIDTH)) for part in _fitted(row, room)]


def fair_share(widths: Sequence[float], room: float) -> float:
    """The largest width to which the widest of these must be cut for all to fit in `room`."""
    for count, width in enumerate(sorted(widths)):
        share = room / (len(widths) - count)
        if width > share:
            return share
        room -= width
    return max(widths, default=0)


def _fitted(row: Row, room: float) -> list[Row]:
    """A row with no outer sum left to cut, as one or several that fit."""
    if width_of(row) <= room:
        return [row]
    # What is left of sums and lists is between brackets of a fixed size, which may span lines.
    starts = [index for index in range(1, len(row)) if _starts_term(row, index)]
    if starts:
        parts = (row[start:end] for start, end in zip([0, *starts], [*starts, len(row)], strict=True))
        return [line for rank, part in enumerate(parts) for line in _factors(_continued(part, rank), room)]
    return _factors(row, room)


def _starts_term(row: Row, index: int) -> bool:
    is_operation = role_of(row[index]) in ("operator", "relation") and not is_sign(row, index)
    is_sum = is_operation and getattr(row[index], "text", "") in ("+", "−", "=")
    return (is_sum and row[index - 1] != NOTHING) or role_of(row[index - 1]) == "punctuation"


def _continued(row: Row, rank: int) -> Row:
    return (NOTHING, *row) if rank and role_of(row[0]) in ("operator", "relation") else row


def _factors(row: Row, room: float) -> list[Row]:
    """A product stays on one line if its widest factors can be folded enough; else it is cut between two."""
    if width_of(row) <= room:
        return [row]
    share = fair_share([width_of((node,)) for node in row], room)
    if share >= NARROWEST and width_of(whole := tuple(_folded(node, share) for node in row)) <= room:
        return [whole]
    factors: list[Row] = []
    for index, node in enumerate(row):
        follows = index and (role_of(row[index - 1]) in _LEADING or row[index - 1] == NOTHING)
        if follows and width_of(factors[-1]) < room / 2:
            factors[-1] += (_folded(node, room - width_of(factors[-1])),)
        else:
            factors.append(_continued((_folded(node, room),), index))
    return _filled(factors, room)


_LEADING = ("operator", "relation", "open", "function", "large")


def _filled(rows: Iterable[Row], room: float) -> list[Row]:
    """The rows end to end, on as few lines as will do."""
    lines: list[Row] = []
    for row in rows:
        if lines and width_of(lines[-1] + row) <= room:
            lines[-1] += row[1:] if row[0] == NOTHING else row
        else:
            lines.append(row)
    return lines


def _stacked(row: Row, room: float) -> Row:
    """The row itself if it fits, or else its lines one under the other, all but the first indented."""
    if width_of(row) <= room or room < NARROWEST / 2:
        return row
    inner = room - width_of((Grid((((_INDENT,),),), "l"),))
    first, *others = _filled((part for cut in split_row(row, inner) for part in _fitted(cut, inner)), inner)
    return (Grid(((first,), *(((_INDENT, *line),) for line in others)), "l"),) if others else first


def _folded(node: Node, room: float) -> Node:
    excess = width_of((node,)) - room
    if excess <= 0:
        return node
    match node:
        case Radical(body) | Fenced(_, body) | Decorated(_, body):
            return replace(node, body=_stacked(body, width_of(body) - excess))
        case Group(items):
            return Group(_stacked(items, room))
        case Fraction(above, below, command):
            inner = max(width_of(above), width_of(below)) - excess
            return Fraction(_stacked(above, inner), _stacked(below, inner), command)
        case Stacked(base, label, under):
            inner = max(width_of(base), width_of(label)) - excess
            return Stacked(_stacked(base, inner), _stacked(label, inner), under)
        case Scripts(base, below, above, primes):
            own = width_of((base,))
            share = fair_share([own, room + excess - own], room)
            # Once stacked, a script has full-size type.
            below, above = (script and _stacked(script, share) for script in (below, above))
            return Scripts(_folded(base, share), below, above, primes)
        case Grid(rows):
            widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
            share = fair_share(widths, sum(widths) - excess)
            return replace(node, rows=tuple(tuple(_stacked(cell, share) for cell in row) for row in rows))
        case Words(text, style) if len(words := text.split()) > 1:
            return Group(_stacked(tuple(Words(f"{word} ", style) for word in words), room))
    return node
