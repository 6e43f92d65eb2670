"""Formulas, numbers and text in Maxima's syntax."""

from collections.abc import Iterable, Mapping

from manivelle_base.notation import tree

# Enough for the comparisons of marking.mac, which allow a relative error of 1e-9.
SIGNIFICANT_DIGITS = 14

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_FUNCTIONS = {"ln": "log"}


def formula(node: tree.Node | tree.Equation, names: Mapping[str, str]) -> str:
    """As a student would type it. Products of vectors have no place in it: STACK marks expanded results."""
    if isinstance(node, tree.Equation):
        return f"{formula(node.left, names)} = {formula(node.right, names)}"
    return _printed(node, names)[0]


def number(value: float) -> str:
    text = f"{value:.{SIGNIFICANT_DIGITS}g}"
    return text if "." in text or "e" in text else f"{text}.0"


def numbers(values: Iterable[float]) -> str:
    return listed(map(number, values))


def string(text: str) -> str:
    return '"' + str(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def listed(items: Iterable[str]) -> str:
    return f"[{','.join(items)}]"


def _printed(node: tree.Node, names: Mapping[str, str]) -> tuple[str, int]:
    """The text, and how tightly it binds."""

    def part(child: tree.Node, least: int) -> str:
        text, binding = _printed(child, names)
        return text if binding >= least else f"({text})"

    match node:
        case tree.Number(value):
            return str(value), _ATOM if value.denominator == 1 else _PRODUCT
        case tree.Pi():
            return "pi", _ATOM
        case tree.Scalar(name) | tree.Vector(name):
            return names[name], _ATOM
        case tree.Negation(operand):
            return f"-{part(operand, _PRODUCT)}", _SUM
        case tree.Sum(terms):
            return "+".join(part(term, _SUM) for term in terms).replace("+-", "-"), _SUM
        case tree.Product(factors):
            return "*".join(part(factor, _PRODUCT) for factor in factors), _PRODUCT
        case tree.Quotient(numerator, denominator):
            return f"{part(numerator, _PRODUCT)}/{part(denominator, _POWER)}", _PRODUCT
        case tree.Power(base, exponent):
            return f"{part(base, _ATOM)}^{part(exponent, _ATOM)}", _POWER
        case tree.Call(function, arguments):
            inside = ",".join(part(argument, _SUM) for argument in arguments)
            return f"{_FUNCTIONS.get(function, function)}({inside})", _ATOM
    raise ValueError(f"Maxima cannot be given {node}")
