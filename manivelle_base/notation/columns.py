"""Twists, and vectors given by their three components in a base."""

import re

from manivelle_base.notation.names import split_name
from manivelle_base.notation.parser import parse
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.tree import ZERO, Negation, Node, Product, Sum, Twist, Vector
from manivelle_base.notation.unreadable import Unreadable
from manivelle_base.notation.vocabulary import Vocabulary

ROWS = r"[;\n]"
_SURE_COMMA = r"(?<!\d),|,(?!\d)"
_FILLERS = frozenset(("en", "au", "pt", "point", "at", "in", "dans", "la", "base", "basis", "the", "repere"))
_NAME_OF_A_RESULTANT = re.compile(r"(?P<rotation>[Ωωw]|[oO]mega)|(?P<velocity>[Vv])")
_POINT_IN_A_NAME = re.compile(r"[Vv][ _({]*([A-Z][\w']{0,8})")
_MOMENT = r"(?:(?i:moment|sigma|delta)|[Mσδ](?![ *·.]*(?:[VΓ]|Gamma)))"
_NAME_IN_A_TORSOR = re.compile(
    rf"(?P<velocity>{_MOMENT})|(?P<rotation>[RFp]|resultant|[mM][ *·.]*(?:[VΓa]|Gamma))"
)
_POINT_IN_A_MOMENT = re.compile(rf"{_MOMENT}[^=]*?([A-Z][\w']{{0,8}})[^=]*=")
SUFFIX = re.compile(r"(?:[_@,]|(?:en|au|at|in|dans|base) |[A-Z(])[\w\s_,;@(){}']*")


def read_column(span: TextSpan, vocabulary: Vocabulary) -> Twist | Node | None:
    """A twist or a column vector, if the text has the shape of one."""
    prefix = re.match(r"(?:(?:\{ ?\})?_ ?\{?|en |at )?([A-Z]\w{0,3})\}? ?:? ?(?=\{)", str(span))
    parts = TextSpan(span.text, span.start + (prefix.end() if prefix else 0), span.end).bracketed()
    if parts is None or not (parts[1].empty or SUFFIX.fullmatch(str(parts[1]))):
        return None
    body, suffix = parts
    cells = _cells(body)
    if cells is None:
        return None
    words = ([prefix[1]] if prefix else []) + words_of(suffix)
    if len(cells) == 3:
        return _combination(cells, words, suffix, vocabulary)
    if len(cells) == 2:
        return _twist(cells, words, suffix, vocabulary)
    point, words = _point(words, suffix, vocabulary, vocabulary.implied_point)
    rotation, velocity = (_combination(part, words, suffix, vocabulary) for part in (cells[:3], cells[3:]))
    return Twist(rotation, velocity, point)


def words_of(suffix: TextSpan) -> list[str]:
    """Those that may name a point or a base."""
    return [word for word in re.findall(r"[^\W_]+'*", str(suffix)) if word not in _FILLERS]


def read_named_twist(cells: list[TextSpan], vocabulary: Vocabulary) -> Twist | None:
    """From `Ω = ...` and `V(A) = ...`, with no braces."""
    if {_role(cell, vocabulary) for cell in cells} != {"rotation", "velocity"}:
        return None
    return _twist(cells, [], TextSpan(cells[-1].text, cells[-1].end, cells[-1].end), vocabulary)


def _twist(cells: list[TextSpan], words: list[str], suffix: TextSpan, vocabulary: Vocabulary) -> Twist:
    """The names given to the two vectors count: they say which is which, and may say where."""
    roles = [_role(cell, vocabulary) for cell in cells]
    rotation, velocity = reversed(cells) if roles == ["velocity", "rotation"] else cells
    named = _point_of_velocity(velocity, vocabulary)
    point, words = _point(words, suffix, vocabulary, named or vocabulary.implied_point)
    if named and named != point:
        raise Unreadable(f"{vocabulary.shape}-points", velocity.start, first=named, second=point)
    first, second = (_resultant(cell, words, suffix, vocabulary) for cell in (rotation, velocity))
    return Twist(first, second, point)


def _role(cell: TextSpan, vocabulary: Vocabulary) -> str | None:
    name, *values = cell.split("=")
    names = _NAME_IN_A_TORSOR if vocabulary.shape == "torsor" else _NAME_OF_A_RESULTANT
    return role.lastgroup if values and (role := names.match(str(name))) else None


def _point_of_velocity(cell: TextSpan, vocabulary: Vocabulary) -> str | None:
    """From `V(A,2/1) =`, `V_A =` or `V(O1 ∈ 2/1) =`; `M(A,1→2) =`, `σ_A =` or `M12(A) =`."""
    pattern = _POINT_IN_A_MOMENT if vocabulary.shape == "torsor" else _POINT_IN_A_NAME
    if _role(cell, vocabulary) != "velocity" or not (name := pattern.match(str(cell))):
        return None
    spellings = (name[1][:length] for length in range(len(name[1]), 0, -1))
    return next(filter(None, map(vocabulary.point, spellings)), None)


def _cells(body: TextSpan) -> list[TextSpan] | None:
    """Two vectors, three components, or six with the rotation's first."""
    rows = body.cut(ROWS)
    if len(rows) in (1, 5) and str(body).count("|") == 1:
        rows = body.cut(r"\|")
    if len(rows) == 1:
        return listed(body, 2, sure=True) or listed(body, 3) or listed(body, 6)
    if len(rows) == 2:
        first, second = (listed(row, 3) for row in rows)
        return first + second if first and second else rows
    if len(rows) == 3 and all(pairs := [listed(row, 2, spaces=True) or [] for row in rows]):
        return [pair[0] for pair in pairs] + [pair[1] for pair in pairs]
    return rows if len(rows) in (3, 6) else None


def listed(span: TextSpan, count: int, sure: bool = False, spaces: bool = False) -> list[TextSpan] | None:
    """The span as a list of this many cells. A comma between digits separates only if it must."""
    separators = [r"[;\n&]", _SURE_COMMA] + ([] if sure else [","]) + ([r"\|", " "] if spaces else [])
    for separator in separators:
        if len(cells := span.cut(separator)) == count:
            return cells
    return None


def _resultant(cell: TextSpan, words: list[str], suffix: TextSpan, vocabulary: Vocabulary) -> Node:
    cell = cell.split("=")[-1]
    if (parts := cell.bracketed()) and (components := listed(parts[0], 3)):
        own = re.findall(r"[^\W_]+", str(parts[1]))
        if parts[1].empty or SUFFIX.fullmatch(str(parts[1])):
            return _combination(components, own or words, suffix, vocabulary)
    return parse(cell.text, cell.start, cell.end, vocabulary)


def _point(
    words: list[str], suffix: TextSpan, vocabulary: Vocabulary, implied: str | None
) -> tuple[str, list[str]]:
    for count in (2, 1):
        if len(words) >= count and (point := vocabulary.point("".join(words[:count]))):
            return point, words[count:]
    if implied and not words:
        return implied, words
    raise Unreadable(f"{vocabulary.shape}-point", suffix.start, points=", ".join(sorted(vocabulary.points)))


def base_vector(axis: int, words: list[str], suffix: TextSpan, vocabulary: Vocabulary) -> str:
    """From `0`, `B0`, `R_0` or `x0, y0, z0`. A vector that all the bases share needs no base to be named."""
    joined = "".join(words) or vocabulary.implied_base or ""
    for name in (joined, re.sub(r"^(?:base|[bBR])", "", joined)):
        if name in vocabulary.bases:
            return vocabulary.bases[name][axis]
    pieces = vocabulary.split(joined)
    if len(set(pieces)) == len(pieces) == 3 and all(piece.kind == "vector" for piece in pieces):
        return pieces[axis].name
    letters = {split_name(base[axis]).stem for base in vocabulary.bases.values()}
    shared = vocabulary.split(letters.pop()) if len(letters) == 1 and not joined else ()
    if shared and shared[0].kind == "vector":
        return shared[0].name
    raise Unreadable("column-base", suffix.start, base=next(iter(vocabulary.bases), "0"))


def _combination(cells: list[TextSpan], words: list[str], suffix: TextSpan, vocabulary: Vocabulary) -> Node:
    """The vector that has these three components in the base that the words name."""
    terms: list[Node] = []
    for axis, cell in enumerate(cells):
        component = parse(cell.text, cell.start, cell.end, vocabulary)
        if component == ZERO and not words:
            continue
        vector = Vector(base_vector(axis, words, suffix, vocabulary))
        if isinstance(component, Negation):
            terms.append(Negation(Product((component.operand, vector))))
        elif component != ZERO:
            terms.append(Product((component, vector)))
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO
