"""A formula as a tree. Every output format is written from it, so none ever sees an author's own LaTeX."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

Role = Literal[
    "letter",
    "number",
    "ordinary",
    "operator",
    "relation",
    "open",
    "close",
    "punctuation",
    "function",
    "large",
]


@dataclass(frozen=True, slots=True)
class Atom:
    text: str
    role: Role
    latex: str


@dataclass(frozen=True, slots=True)
class Words:
    text: str
    style: Literal["plain", "strong", "emphasis"] = "plain"


@dataclass(frozen=True, slots=True)
class Space:
    em: float
    latex: str


@dataclass(frozen=True, slots=True)
class Group:
    items: Row


@dataclass(frozen=True, slots=True)
class Scripts:
    base: Node
    below: Row | None = None
    above: Row | None = None
    primes: int = 0


@dataclass(frozen=True, slots=True)
class Fraction:
    above: Row
    below: Row
    command: str = "frac"


@dataclass(frozen=True, slots=True)
class Radical:
    body: Row
    index: Row | None = None


@dataclass(frozen=True, slots=True)
class Decorated:
    """An accent, a font or a style, named by its LaTeX command."""

    command: str
    body: Row


@dataclass(frozen=True, slots=True)
class Stacked:
    base: Row
    label: Row
    under: bool


@dataclass(frozen=True, slots=True)
class Fenced:
    """Between delimiters that grow with it; None is no delimiter."""

    left: Atom | None
    body: Row
    right: Atom | None


@dataclass(frozen=True, slots=True)
class Grid:
    rows: tuple[tuple[Row, ...], ...]
    columns: str
    """One of `l`, `c` or `r` per column."""
    tight: bool = False
    """Columns touch, as in `aligned`."""


Node = Atom | Words | Space | Group | Scripts | Fraction | Radical | Decorated | Stacked | Fenced | Grid
Row = tuple[Node, ...]

NOTHING = Group(())


def role_of(node: Node) -> Role:
    """What decides the spacing around a node."""
    if isinstance(node, Scripts):
        return role_of(node.base)
    if isinstance(node, Stacked) and len(node.base) == 1:
        return role_of(node.base[0])
    return node.role if isinstance(node, Atom) else "ordinary"


def is_sign(row: Row, index: int) -> bool:
    """Whether the operator at `index` has no left operand."""
    before = next((node for node in reversed(row[:index]) if not isinstance(node, Space)), None)
    return before is None or role_of(before) in ("operator", "relation", "open", "punctuation", "large")
