"""Units as they are typed, and their value in SI. Angles are in radians, so a turn is 2π."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from manivelle_base.notation.statements import tidied
from manivelle_base.notation.unreadable import Unreadable, on_one_line

Dimension = tuple[int, int, int]
_NONE: Dimension = (0, 0, 0)
_MAX_FACTORS = 12


@dataclass(frozen=True)
class Unit:
    factor: float
    dimension: Dimension
    """Exponents of length, mass and time."""
    angle: bool
    """It measures an angle and nothing else."""
    latex: str
    angle_power: int = 0
    """The exponent of the angle it names: 1 for tr/min, -1 for mm/tr, 0 for Hz."""
    angle_factor: float = 1.0
    """The part of `factor` that comes from that angle."""
    counts_turns: bool = False
    """It is Hz or min⁻¹, which count turns without naming them."""


class _Simple(NamedTuple):
    factor: float
    dimension: Dimension
    symbol: str
    angle: int = 0


def _table() -> dict[str, _Simple]:
    prefixed = {
        "m": (1.0, (1, 0, 0)),
        "g": (1e-3, (0, 1, 0)),
        "s": (1.0, (0, 0, 1)),
        "N": (1.0, (1, 1, -2)),
        "J": (1.0, (2, 1, -2)),
        "W": (1.0, (2, 1, -3)),
        "Pa": (1.0, (-1, 1, -2)),
        "bar": (1e5, (-1, 1, -2)),
        "Hz": (1.0, (0, 0, -1)),
        "L": (1e-3, (3, 0, 0)),
        "l": (1e-3, (3, 0, 0)),
        "Wh": (3600.0, (2, 1, -2)),
        "rad": (1.0, _NONE),
    }
    prefixes = {"G": 1e9, "M": 1e6, "k": 1e3, "h": 100, "da": 10, "d": 0.1, "c": 0.01, "m": 1e-3, "μ": 1e-6}
    table = {
        prefix + name: _Simple(scale * factor, dimension, prefix + name, int(name == "rad"))
        for prefix, scale in {**prefixes, "u": 1e-6, "n": 1e-9, "": 1}.items()
        for name, (factor, dimension) in prefixed.items()
    }
    table |= {
        "min": _Simple(60, (0, 0, 1), "min"),
        "h": _Simple(3600, (0, 0, 1), "h"),
        "t": _Simple(1000, (0, 1, 0), "t"),
        "tr": _Simple(math.tau, _NONE, "tr", 1),
        "rev": _Simple(math.tau, _NONE, "rev", 1),
        "rpm": _Simple(math.tau / 60, (0, 0, -1), "rpm", 1),
        "°": _Simple(math.pi / 180, _NONE, "°", 1),
        "%": _Simple(0.01, _NONE, "%"),
        "ch": _Simple(735.49875, (2, 1, -3), "ch"),
        "cc": _Simple(1e-6, (3, 0, 0), "cc"),
    }
    return table


_UNITS = _table()
_WORDS = {
    word: symbol
    for symbol, words in {
        "m": "metre meter",
        "mm": "millimetre millimeter",
        "cm": "centimetre centimeter",
        "km": "kilometre kilometer km",
        "g": "gramme gram",
        "kg": "kilogramme kilogram kilo kg",
        "t": "tonne",
        "s": "seconde second sec",
        "min": "minute mn min",
        "h": "heure hour",
        "tr": "tour turn tr",
        "rev": "revolution rev",
        "rpm": "rpm tpm",
        "rad": "radian rd rad",
        "°": "degre degree deg",
        "N": "newton",
        "J": "joule",
        "W": "watt",
        "kW": "kilowatt kw",
        "kN": "kn",
        "Pa": "pascal pa",
        "bar": "bar",
        "Hz": "hertz hz",
        "L": "litre liter",
    }.items()
    for word in words.split()
}
_COUNTED = re.compile(
    r"(?:dent|cycle|boucle|loop|satellite|planet|mobilite|sans unite|fois)s?"
    r"(?: (?:independante?|utile|fermee)s?| par satellite| chacune?)?"
    r"|teeth|sans dimension|ddl|dof|degres? de liberte|degrees? of freedom"
)
_HABITS = (
    (r"^(\(?)(?:en|in) ", r"\1"),
    (r"-\^\((\d)\)", r"-\1"),
    (r"(?i)^kmh$", "km/h"),
    (r"^t(?=[/.·]mi?n)", "tr"),
    (r"^(?:pour|per) ?cents?$", "%"),
    (r"(?<=[a-z]{4})-(?=[a-z]{4})", "."),
)
"""`t/min` counts turns, `s-¹` is s⁻¹, and `newton-mètre` is a product."""
_EXPONENT = r" ?(?:\^|\*\*) ?(?:[({] ?([-+]?\d) ?[)}]|([-+]?\d))|( ?-\d|\d)"
_FACTOR = re.compile(rf"([A-Za-zμ]+|[°%])(?:{_EXPONENT})?(?!\d)", re.ASCII)
_UNUSUAL = re.compile(r"\{(?:[MG](?:m|s|g|l|L|rad|bar)|n(?:s|g|J|W|N|rad)|m(?:Pa|Hz))\}")
"""Nobody measures a mechanism in megametres: these do not compete with `mm` or `MPa`."""
_MOST_LETTERS = 6
_JOINT = re.compile(r" ?(/|par |per )? ?(?(1)|[.*·×]?) ?")


def _named(word: str) -> list[_Simple] | None:
    """A unit, or two or three run together as in `Nm` and `kgm`."""
    for spelling in (word, _WORDS.get(word.lower()), _WORDS.get(word.lower().removesuffix("s"))):
        if spelling in _UNITS:
            return [_UNITS[spelling]]
    for cut in range(len(word) - 1, 0, -1) if len(word) < 8 else ():
        if word[:cut] in _UNITS and len(rest := _named(word[cut:]) or []) in (1, 2):
            return [_UNITS[word[:cut]], *rest]
    return None


def _factors(text: str, position: int = 0, depth: int = 0) -> tuple[list[tuple[_Simple, int]], int]:
    """Up to a closing bracket. As in `kg/m.s`, all that follows a stroke is in the denominator."""
    factors: list[tuple[_Simple, int]] = []
    sign = 1
    if inverse := re.compile(r"1? ?/ ?").match(text, position):
        sign, position = -1, inverse.end()
    while len(factors) < _MAX_FACTORS:
        if text.startswith(("(", "{", "["), position) and depth < 3:
            inner, position = _factors(text, position + 1, depth + 1)
            if position == len(text):
                break
            factors += [(unit, sign * power) for unit, power in inner]
            position += 1
        elif (match := _FACTOR.match(text, position)) and (units := _named(match[1])):
            power = int(match[2] or match[3] or match[4] or 1)
            factors += [*((unit, sign) for unit in units[:-1]), (units[-1], sign * power)]
            position = match.end()
        else:
            break
        if position == len(text) or (depth and text[position] in ")}]"):
            return factors, position
        if joint := _JOINT.match(text, position):
            sign, position = -1 if joint[1] else sign, joint.end()
    raise Unreadable("unit", unit=on_one_line(text[:40]))


def _latex(factors: list[tuple[_Simple, int]]) -> str:
    def shown(unit: _Simple, power: int) -> str:
        symbol = {"°": r"{}^{\circ}", "%": r"\%"}.get(unit.symbol, rf"\mathrm{{{unit.symbol}}}")
        symbol = re.sub(r"\\mathrm\{[μu]", r"\\mu\\mathrm{", symbol)
        if power == 1:
            return symbol
        return rf"\mathrm{{deg}}^{{{power}}}" if unit.symbol == "°" else f"{symbol}^{{{power}}}"

    *above, (last, power) = factors
    if above and power < 0 and all(exponent > 0 for _, exponent in above):
        return r"\cdot ".join(shown(*factor) for factor in above) + "/" + shown(last, -power)
    return r"\cdot ".join(shown(*factor) for factor in factors)


@lru_cache(maxsize=1024)
def unit_of_tidy(text: str) -> Unit:
    if not text or _COUNTED.fullmatch(text):
        return Unit(1.0, _NONE, False, "")
    # The only inverse millisecond that anyone means is a metre per second.
    spelt = re.sub(r"(?<![A-Za-z])ms(?= ?(?:\^ ?[({]?)?-)", "m.s", text)
    for pattern, usual in _HABITS:
        spelt = re.sub(pattern, usual, spelt)
    factors, _ = _factors(spelt)
    length, mass, time = (sum(unit.dimension[axis] * power for unit, power in factors) for axis in range(3))
    angle = sum(unit.angle * power for unit, power in factors)
    factor = math.prod(float(unit.factor) ** power for unit, power in factors)
    if not 1e-60 < factor < 1e60:
        raise Unreadable("unit", unit=on_one_line(text[:40]))
    return Unit(
        factor=factor,
        dimension=(length, mass, time),
        angle=angle == 1 and (length, mass, time) == _NONE,
        latex=_latex(factors),
        angle_power=angle,
        angle_factor=math.prod(float(unit.factor) ** power for unit, power in factors if unit.angle),
        counts_turns=len(factors) == 1 and factors[0][0].symbol.endswith(("Hz", "min")),
    )


@lru_cache(maxsize=1024)
def unit_in_any_case(text: str, dimension: Dimension | None) -> Unit:
    """The unit as typed; failing that, the only one of this dimension that has the same letters."""
    typed = _usual_unit(text)
    if dimension is None or (typed and typed.dimension == dimension):
        return unit_of_tidy(text)
    letters = [dict.fromkeys((letter.lower(), letter.upper())) for letter in text]
    cases = product(*letters) if sum(map(str.isalpha, text)) <= _MOST_LETTERS else (text.lower(),)
    units = filter(None, (_usual_unit("".join(case)) for case in cases))
    suited = {unit.factor: unit for unit in units if unit.dimension == dimension}
    return suited.popitem()[1] if len(suited) == 1 else unit_of_tidy(text)


def _usual_unit(text: str) -> Unit | None:
    try:
        unit = unit_of_tidy(text)
    except Unreadable:
        return None
    return None if _UNUSUAL.search(unit.latex) else unit


def read_unit(text: str) -> Unit:
    """Raises `Unreadable`. An empty text is the unit of a pure number."""
    with tidied(text) as span:
        return unit_of_tidy(str(span))
