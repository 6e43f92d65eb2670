"""How wide a formula is, and where it may go to the next line."""

from collections.abc import Iterable

from manivelle_base.typesetting.parser import read_maths
from manivelle_base.typesetting.tree import (
    NOTHING,
    Atom,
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

PHONE_WIDTH = 17
PAPER_WIDTH = 36
"""In ems."""

_ATOM_WIDTHS = {
    "operator": 1.2,
    "relation": 1.35,
    "open": 0.4,
    "close": 0.4,
    "punctuation": 0.45,
    "large": 1.6,
}
_SCRIPT_SIZE = 0.75


def width_of(row: Row) -> float:
    """An estimate in ems, on the wide side."""
    return sum(map(_width, row))


def _width(node: Node) -> float:
    match node:
        case Atom(text, role):
            if role == "function":
                return 0.47 * len(text) + 0.3
            return _ATOM_WIDTHS.get(role) or len(text) * (0.75 if text.isupper() else 0.54)
        case Words(text):
            return 0.5 * len(text)
        case Space(em):
            return em
        case Group(body) | Decorated(_, body):
            return width_of(body)
        case Scripts(base, below, above, primes):
            scripts = max(width_of(below or ()), width_of(above or ()) + 0.4 * primes)
            return _width(base) + _SCRIPT_SIZE * scripts + 0.05
        case Fraction(above, below) | Stacked(above, below):
            return max(width_of(above), width_of(below)) + 0.3
        case Radical(body) | Fenced(_, body):
            return width_of(body) + 1.3
        case Grid(rows):
            return sum(max(map(width_of, column)) + 0.6 for column in zip(*rows, strict=True))


def split(pieces: Iterable[str], widest: float = PHONE_WIDTH) -> list[Row]:
    """Rows to set side by side, or on several lines; each keeps the spacing it has in the whole.

    A piece of over `widest` ems is cut further, where its outermost sum allows.
    """
    rows: list[Row] = []
    carried: Row = ()
    for piece in pieces:
        row = carried + read_maths(piece)
        # A line starts with its operator, as on a blackboard.
        carried = row[-1:] if row and role_of(row[-1]) in ("operator", "relation") else ()
        rows.extend(_cut(row[: len(row) - len(carried)], widest))
    return _with_spacing([row for row in (*rows, carried) if row])


def split_row(row: Row, widest: float) -> list[Row]:
    """Like `split`, for one piece that is already read."""
    return _with_spacing(_cut(row, widest))


def _with_spacing(rows: list[Row]) -> list[Row]:
    return [
        (NOTHING, *row) if index and role_of(row[0]) in ("operator", "relation") else row
        for index, row in enumerate(rows)
    ]


def _cut(row: Row, widest: float, level: int = 0) -> list[Row]:
    if level == len(_CUTS) or width_of(row) <= widest:
        return [row]
    starts = [0]
    depth = 0
    for index, node in enumerate(row):
        if index and depth == 0 and _CUTS[level](row, index):
            starts.append(index)
        depth = max(0, depth + (role_of(node) == "open") - (role_of(node) == "close"))
    parts = (row[start:end] for start, end in zip(starts, [*starts[1:], len(row)], strict=True))
    return [part for whole in parts for part in _cut(whole, widest, level + 1)]


def _after_gap(row: Row, index: int) -> bool:
    before = row[index - 1]
    return isinstance(before, Space) and before.em >= 1


def _at_relation(row: Row, index: int) -> bool:
    return role_of(row[index]) == "relation" and role_of(row[index - 1]) != "relation"


def _at_term(row: Row, index: int) -> bool:
    node = row[index]
    return isinstance(node, Atom) and node.text in "+−" and not is_sign(row, index)


_CUTS = (_after_gap, _at_relation, _at_term)


def has_cramped_fraction(row: Row) -> bool:
    """Whether a short formula holds a fraction that would be too small to read in a line of text."""

    def is_cramped(node: Node) -> bool:
        match node:
            case Fraction(above, below):
                terms = (*above, *below)
                return len(terms) > 2 or not all(isinstance(term, Atom) for term in terms)
            case Scripts(base):
                return is_cramped(base)
            case Fenced(_, body):
                return any(map(is_cramped, body))
        return False

    return any(map(is_cramped, row)) and width_of(row) <= PHONE_WIDTH


def right_hand_side(row: Row) -> Row:
    """What follows the last `=` or `≈`; the whole row if there is none."""
    signs = [index for index, node in enumerate(row) if isinstance(node, Atom) and node.text in "=≈≃"]
    return row[signs[-1] + 1 :] if signs else row
