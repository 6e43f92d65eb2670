"""Physical dimensions of formulas."""

from collections.abc import Mapping

from sympy import Abs, Expr, Rational, Symbol, atan2, sign

from generator.mechanics.errors import MechanismError
from generator.mechanics.vectors import Vec
from grader.key import Dimension

NONE: Dimension = (0, 0, 0)
LENGTH: Dimension = (1, 0, 0)
MASS: Dimension = (0, 1, 0)
FREQUENCY: Dimension = (0, 0, -1)
SPEED: Dimension = (1, 0, -1)
ACCELERATION: Dimension = (1, 0, -2)
FORCE: Dimension = (1, 1, -2)
ENERGY: Dimension = (2, 1, -2)
INERTIA: Dimension = (2, 1, 0)

_NAMED = {FORCE: "N", ENERGY: "N.m", (2, 1, -3): "W", (0, 1, -2): "N/m", (-1, 1, -2): "Pa"}


def si_unit(dimension: Dimension, *, angular: bool = False) -> str:
    """`angular` counts the radian in: rad/s rather than 1/s."""
    if dimension in _NAMED:
        return _NAMED[dimension]
    length, mass, time = dimension
    powers = [("kg", mass), ("m", length), ("rad", int(angular)), ("s", time)]
    return ".".join(name if power == 1 else f"{name}^{power}" for name, power in powers if power)


def describe(dimension: Dimension) -> str:
    return f"in {si_unit(dimension)}" if dimension != NONE else "a pure number"


def dimension_of(value: Expr | Vec, dimensions: Mapping[Symbol, Dimension]) -> Dimension | None:
    """None for zero, which has every dimension."""
    parts = [coefficient for _, coefficient in value] if isinstance(value, Vec) else [value]
    exponents = _common([part for part in parts if part != 0], dimensions)
    if exponents is None:
        return None
    if not all(exponent.is_Integer for exponent in exponents):
        raise MechanismError(f"`{value}` has a fractional dimension", "check its roots and powers")
    return int(exponents[0]), int(exponents[1]), int(exponents[2])


def _common(terms: list[Expr], dimensions: Mapping[Symbol, Dimension]) -> tuple[Rational, ...] | None:
    found = [_exponents(term, dimensions) for term in terms]
    for term, exponents in zip(terms, found, strict=True):
        if exponents != found[0]:
            raise MechanismError(
                f"`{terms[0]}` and `{term}` do not have the same dimension",
                "check the formula and the data's units",
            )
    return found[0] if found else None


def _exponents(node: Expr, dimensions: Mapping[Symbol, Dimension]) -> tuple[Rational, ...]:
    none = (Rational(0),) * 3
    if node.is_Symbol:
        return tuple(map(Rational, dimensions[node]))
    if node.is_number:
        return none
    if node.is_Add or isinstance(node, Abs):
        return _common(list(node.args), dimensions) or none
    if node.is_Mul:
        return tuple(map(sum, zip(*(_exponents(part, dimensions) for part in node.args), strict=True)))
    if node.is_Pow and node.exp.is_Rational:
        return tuple(exponent * node.exp for exponent in _exponents(node.base, dimensions))
    if isinstance(node, atan2 | sign):
        _common([part for part in node.args if part != 0], dimensions)
    elif any(_exponents(argument, dimensions) != none for argument in node.args):
        raise MechanismError(f"the argument of `{node}` must be a pure number", "check the data's units")
    return none
