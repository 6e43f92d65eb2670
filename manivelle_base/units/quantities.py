"""A number, or a calculation, followed by a unit."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass

from manivelle_base.notation.parser import parse
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.statements import tidied
from manivelle_base.notation.tree import Call, Negation, Node, Number, Pi, Power, Product, Quotient, Sum
from manivelle_base.notation.unreadable import Unreadable
from manivelle_base.notation.vocabulary import FUNCTIONS, Vocabulary
from manivelle_base.notation.walking import children
from manivelle_base.units.symbols import Dimension, Unit, unit_in_any_case, unit_of_tidy

_NO_SYMBOLS = Vocabulary(())
_UNIT_START = re.compile(r"(?:[(\[]|(?<= )1 ?/ ?|/ ?)?(?:(?<![A-Za-z])[A-Za-zμ]+|[°%])")
_LETTER_AS_TIMES = re.compile(r"(?<=[\d)])( ?)[xX](?= ?[\d(])")
_BARE_EXPONENT = re.compile(r"(?<=\d)( ?)\*( ?10-\d)")
_SPACED_TEN = re.compile(r"(?<=\d) (?=10(?:\^|-\d))")
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "norm": abs,
    "ln": math.log,
    "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "coth": lambda x: 1 / math.tanh(x),
    "sign": lambda x: (x > 0) - (x < 0),
}


@dataclass(frozen=True)
class Measure:
    tree: Node
    number: float
    """In `unit`."""
    unit: Unit
    digits: str
    """The number or the calculation, as typed."""
    equalities: tuple[tuple[str, "Measure"], ...] = ()
    """In an answer, each formula of the working with the value that it is said to have."""


def read_quantity(text: str) -> tuple[float, Unit]:
    """Its value in SI, and the unit it was given in. Raises `Unreadable`."""
    with tidied(text) as span:
        measure = read_measure(span)
    return measure.number * measure.unit.factor, measure.unit


def read_measure(span: TextSpan, dimension: Dimension | None = None) -> Measure:
    """A unit in the wrong letter case is read if just one case gives the expected `dimension`."""
    # Each of these keeps the length of the text, so that errors stay in their place.
    text = _SPACED_TEN.sub("×", _BARE_EXPONENT.sub(r"\1×\2", _LETTER_AS_TIMES.sub(r"\1×", span.text)))
    end, unit = _unit_at_end(TextSpan(text, span.start, span.end), dimension)
    digits = text[span.start : end].rstrip(" *·.")
    tree = parse(text, span.start, span.start + len(digits), _NO_SYMBOLS)
    try:
        number = _value(tree)
    except ZeroDivisionError:
        raise Unreadable("division-by-zero", span.start) from None
    except OverflowError:
        raise Unreadable("overflow", span.start) from None
    except ValueError:
        raise Unreadable("not-real", span.start) from None
    if not math.isfinite(number * unit.factor):
        raise Unreadable("overflow", span.start)
    return Measure(tree, number, unit, digits)


def _unit_at_end(span: TextSpan, dimension: Dimension | None) -> tuple[int, Unit]:
    """The unit starts at the first word that is no part of a calculation."""
    for match in _UNIT_START.finditer(span.text, span.start, span.end):
        word = match[0].lstrip("([1/ ")
        after = span.text[match.end() : span.end]
        if word.lower() in ("pi", "e") or (word.lower() in FUNCTIONS and after.strip()):
            continue
        if match.start() == span.start:
            break
        try:
            return match.start(), unit_in_any_case(span.text[match.start() : span.end], dimension)
        except Unreadable as error:
            if word not in ("°", "%", "deg"):
                error.position = match.start()
                raise
    return span.end, unit_of_tidy("")


def _value(node: Node) -> float:
    parts = [_value(child) for child in children(node)]
    match node:
        case Number(value):
            return float(value)
        case Pi():
            return math.pi
        case Negation():
            return -parts[0]
        case Sum():
            return math.fsum(parts)
        case Product():
            return math.prod(parts)
        case Quotient():
            return parts[0] / parts[1]
        case Power():
            return math.pow(*parts)
        case Call(function):
            return float((_FUNCTIONS.get(function) or getattr(math, function))(*parts))
    raise ValueError(node)
