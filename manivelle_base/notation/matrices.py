"""Matrices of three rows and three columns, with the point and the base that follow them."""

import re

from manivelle_base.notation.columns import ROWS, SUFFIX, base_vector, listed, words_of
from manivelle_base.notation.parser import parse
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import ZERO, Matrix, Product, Sum
from manivelle_base.notation.unreadable import Unreadable
from manivelle_base.notation.vocabulary import Vocabulary

_DIAGONAL = re.compile(r"(?i)diag ?(?=[(\[{])")
_FACTOR = re.compile(r"([^\[\n]+?) ?[*·×.]? ?(?=\[\[|diag ?\()")
_THREE_LINES = re.compile(r"\A((?:[^=\n]*=)?)\s*([^=\n]+\n[^=\n]+\n[^=\n]+?)\s*\Z")
_ZERO = TextSpan("0", 0, 1)


def bracket_rows(tidy: Tidy) -> None:
    """Puts brackets round three bare lines of three entries."""
    match = _THREE_LINES.match(tidy.text)
    if match and _entries(TextSpan(tidy.text, *match.span(2))):
        tidy.replace(_THREE_LINES, lambda found: f"{found[1]}[{found[2]}]")


def matrix_cells(span: TextSpan) -> tuple[list[TextSpan], TextSpan] | None:
    """The nine entries, row by row, and the text after them; None if it has not the shape of a matrix."""
    diagonal = _DIAGONAL.match(*span)
    parts = TextSpan(span.text, diagonal.end() if diagonal else span.start, span.end).bracketed()
    if parts is None or not (parts[1].empty or SUFFIX.fullmatch(str(parts[1]))):
        return None
    body, suffix = parts
    if diagonal and (three := listed(body, 3)):
        return [three[row] if row == column else _ZERO for row in range(3) for column in range(3)], suffix
    cells = None if diagonal else _entries(body) or _entries(body.unwrapped())
    return (cells, suffix) if cells else None


def read_matrix(span: TextSpan, vocabulary: Vocabulary) -> Matrix | None:
    """It may follow a common factor. None if the text has not the shape of a matrix. Raises `Unreadable`."""
    factor = _FACTOR.match(*span)
    if not (found := matrix_cells(TextSpan(span.text, factor.end(), span.end) if factor else span)):
        return None
    cells, suffix = found
    entries = tuple(parse(*cell, vocabulary) for cell in cells)
    if factor:
        if (
            isinstance(common := parse(span.text, *factor.span(1), vocabulary), Sum)
            and TextSpan(span.text, *factor.span(1)).split("[-+]")[1:]
        ):
            raise Unreadable("matrix-rows", span.start)
        entries = tuple(entry if entry == ZERO else Product((common, entry)) for entry in entries)
    return Matrix(entries, *point_and_base(suffix, vocabulary))


def point_and_base(suffix: TextSpan, vocabulary: Vocabulary) -> tuple[str | None, str | None]:
    """From `_(O, 1)`, `_B1` or `en O dans la base (x1, y1, z1)`. Raises `Unreadable`."""
    words, point = words_of(suffix), None
    for count in (2, 1):
        spelling = "".join(words[:count])
        # Alone, `B1` is a base before it is a point, and `B_1` is not the point B in base 1.
        if len(words) == count and re.fullmatch(r"[bBR]\w+", spelling) and spelling[1:] in vocabulary.bases:
            break
        if len(words) >= count and (point := vocabulary.point(spelling)):
            words = words[count:]
            break
    if not words:
        return point, None
    try:
        axes = tuple(base_vector(axis, words, suffix, vocabulary) for axis in range(3))
        base = max(vocabulary.bases, key=lambda name: sum(map(str.__eq__, vocabulary.bases[name], axes)))
    except (Unreadable, ValueError):
        raise Unreadable("matrix-place", suffix.start) from None
    if any(
        name in other and other[at] != name
        for at, name in enumerate(axes)
        for other in vocabulary.bases.values()
    ):
        raise Unreadable("matrix-place", suffix.start)
    return point, base


def _entries(body: TextSpan) -> list[TextSpan] | None:
    for rows in (body.cut(ROWS), body.cut(r"[,;\n]")):
        cells = [listed(row.unwrapped(), 3, spaces=True) for row in rows] if len(rows) == 3 else [None]
        if all(cells):
            return [cell for row in cells for cell in row or ()]
    return None
