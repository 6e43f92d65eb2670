"""Whether the parts of a formula fit together: scalars with scalars, lengths with lengths."""

from collections import Counter
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Literal

from grader.judging.findings import Flaw, excerpt, wrong
from grader.key import Symbol
from manivelle_base.notation import to_plain
from manivelle_base.notation.plain import SUPERSCRIPTS
from manivelle_base.notation.tree import (
    Call,
    Cross,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Scalar,
    Sum,
    Vector,
)
from manivelle_base.notation.walking import children

Shape = Literal["scalar", "vector", "zero"]
Exponents = tuple[Fraction | int, ...]
"""Of length, mass and time; a root makes them fractions."""

_PURE: Exponents = (0, 0, 0)


def shown(node: Node) -> str:
    return excerpt(to_plain(node.operand if isinstance(node, Negation) else node))


def shape_of(node: Node) -> Shape:
    """A zero may stand for a scalar or a vector. Raises `Flaw`."""
    if isinstance(node, Scalar | Vector):
        return "scalar" if isinstance(node, Scalar) else "vector"
    shapes = [shape_of(child) for child in children(node)]
    vectors = shapes.count("vector")
    match node:
        case Number(value):
            return "scalar" if value else "zero"
        case Negation():
            return shapes[0]
        case Sum(terms):
            if vectors and "scalar" in shapes:
                raise Flaw(wrong("scalar-plus-vector", "shape", term=shown(terms[shapes.index("scalar")])))
            return "vector" if vectors else "scalar" if "scalar" in shapes else "zero"
        case Product():
            return "vector" if vectors % 2 else "zero" if "zero" in shapes else "scalar"
        case Cross() if "scalar" not in shapes:
            return "vector"
        case Cross():
            raise Flaw(wrong("scalar-in-cross", "shape", term=shown(node)))
        case Quotient() if shapes[1] != "vector":
            return "vector" if vectors else "scalar"
        case Power(_, Number(2)) | Call("norm" | "abs"):
            return "scalar"
    if vectors:
        raise Flaw(wrong("misplaced-vector", "shape", term=shown(node)))
    return "scalar"


def dimension_of(node: Node, symbols: Mapping[str, Symbol]) -> Exponents | None:
    """None for zero, which has any dimension. Raises `Flaw` if the formula is not homogeneous."""
    if isinstance(node, Scalar):
        return symbols[node.name].dimension
    parts = [dimension_of(child, symbols) for child in children(node)]
    match node:
        case Number(value):
            return _PURE if value else None
        case Negation() | Call("abs" | "norm"):
            return parts[0]
        case Sum(terms):
            return _common(terms, parts)
        case Product() | Cross():
            known = [part for part in parts if part is not None]
            return tuple(map(sum, zip(*known, strict=True))) if known == parts else None
        case Quotient():
            above, below = parts
            return above and below and tuple(a - b for a, b in zip(above, below, strict=True))
        case Call("sqrt"):
            return _times(parts[0], Fraction(1, 2))
        case Power(_, exponent) if (times := _rational(exponent)) is not None:
            return _times(parts[0], times)
        case Call("atan2" | "sign", arguments):
            _common(arguments, parts)
            return _PURE
    for child, part in zip(children(node), parts, strict=True):
        if part and any(part):
            raise Flaw(wrong("dimensioned-argument", "dimension", term=shown(child), unit=unit_text(part)))
    return _PURE


def _times(exponents: Exponents | None, factor: Fraction) -> Exponents | None:
    times = factor.numerator if factor.denominator == 1 else factor
    return exponents and tuple(exponent and exponent * times for exponent in exponents)


def _rational(node: Node) -> Fraction | None:
    match node:
        case Number(value):
            return value if max(value.numerator, value.denominator) < 1000 else None
        case Negation(operand) if (value_ := _rational(operand)) is not None:
            return -value_
        case Quotient(above, below) if (top := _rational(above)) is not None and (bottom := _rational(below)):
            return top / bottom
    return None


def _common(terms: Sequence[Node], parts: list[Exponents | None]) -> Exponents | None:
    known = [(term, part) for term, part in zip(terms, parts, strict=True) if part is not None]
    if not known:
        return None
    counts = Counter(parts)
    model, usual = max(known, key=lambda pair: counts[pair[1]])
    for term, part in known:
        if part != usual:
            slots = {"term": shown(term), "unit": unit_text(part), "other": shown(model)}
            raise Flaw(wrong("inhomogeneous", "dimension", other_unit=unit_text(usual), **slots))
    return usual


def unit_text(exponents: Sequence[Fraction | int]) -> str:
    """`kg·m²·s⁻¹`, or `1` for a pure number."""
    length, mass, time = exponents
    return "·".join(name + _raised(n) for name, n in (("kg", mass), ("m", length), ("s", time)) if n) or "1"


def _raised(exponent: Fraction | int) -> str:
    if exponent.denominator != 1:
        return f"^({excerpt(str(exponent), 12)})"
    return "" if exponent == 1 else excerpt(str(exponent), 12).translate(SUPERSCRIPTS)
