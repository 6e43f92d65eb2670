"""A side of a line as a reader gets it: printed in LaTeX, then read back like a student's answer.

Each symbol or named quantity is printed under a plain name, so that only the operations are read.
"""

import re
from dataclasses import replace
from functools import lru_cache

from generator.exercises.working.printing import Printer
from generator.exercises.working.terms import Side, Term, defined
from manivelle_base.notation import Unreadable, Vocabulary, read, tree
from manivelle_base.notation.walking import descendants, substituted

_ARITHMETIC = re.compile(r"(?:#\d+|\^\d|[-+{} ]|\\(?:,|times|cdot|wedge|frac))+")


def _is_arithmetic(term: Term) -> bool:
    """Whether it is a sum, a product, a quotient or a power that is left undone."""
    return bool(term.parts and _ARITHMETIC.fullmatch(term.notation))


def operands(side: Side, printer: Printer) -> list[Side]:
    """The symbols, base vectors and named quantities that its arithmetic is done on."""
    if not isinstance(side, Term):
        if isinstance(statement := printer.statement(side), tree.Compound):
            return [defined("", side)]  # A torsor or a matrix is one operand.
        return [node for node in descendants(statement) if isinstance(node, tree.Scalar | tree.Vector)]
    return [one for part in side.parts for one in operands(part, printer)] if _is_arithmetic(side) else [side]


def read_back(side: Side, names: dict[Side, tree.Scalar | tree.Vector], printer: Printer) -> tree.Node | None:
    """With its operands under these names. None if the reader refuses it, as it does a very long formula."""
    latex = " ".join(printer.line(_renamed(side, names, printer)).pieces)
    return _read(latex, tuple(names.values()))


def _renamed(side: Side, names: dict[Side, tree.Scalar | tree.Vector], printer: Printer) -> Side:
    if not isinstance(side, Term):
        symbols = {old.name: new for old, new in names.items() if isinstance(old, tree.Scalar | tree.Vector)}
        node = printer.statement(side)
        assert not isinstance(node, tree.Compound)
        return substituted(node, symbols)
    if _is_arithmetic(side):
        return replace(side, parts=tuple(_renamed(part, names, printer) for part in side.parts))
    return replace(side, notation=printer.latex(names[side]), parts=())


@lru_cache(maxsize=4096)
def _read(latex: str, names: tuple[tree.Scalar | tree.Vector, ...]) -> tree.Node | None:
    scalars, vectors = ([n.name for n in names if isinstance(n, kind)] for kind in (tree.Scalar, tree.Vector))
    try:
        node = read(latex, Vocabulary(scalars, vectors, angles=scalars))
    except Unreadable:
        return None
    return None if isinstance(node, tree.Compound) else node
