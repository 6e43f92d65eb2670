"""The parts of a declared name, and how it is printed: `theta21'` is a stem, an index and one dot."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

GREEK = {
    (str.capitalize if letter.isupper() else str.lower)(
        unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA")
    ): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
}
MISSPELT = {
    "theta": ("teta", "tetha", "thetha", "Θ"),
    "lambda": ("lamda", "lambada", "lanbda", "landa"),
    "alpha": ("alfa",),
    "gamma": ("gama",),
    "phi": ("fi",),
    "psi": ("psy",),
    "omega": ("w",),
    "epsilon": ("eps",),
    "rho": ("ro",),
}
_FRENCH_SHAPES = {"phi": "varphi", "epsilon": "varepsilon"}
_LONG_STEMS = "|".join(name for name in GREEK if len(name) > 2)
# A two-letter Greek name starts too many plain words (`pitch`, `nut`) to take any index.
_STEM = re.compile(rf"{_LONG_STEMS}|(?:mu|nu|xi|pi|Xi|Pi)(?![a-z]{{2}})|.", re.DOTALL)
_BIPOINT = re.compile(r"([A-Z])_?([0-9a-z]*)([A-Z])_?([0-9a-z]*)")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SPACE_LAW = re.compile(r"d(?P<second>\^2)?(?P<x>\w+)/d(?P<q>\w+)(?:\^2)?")


def space_law_name(x: str, q: str, order: int) -> str:
    """The name of a derivative of the position x with respect to the position q."""
    return f"d{x}/d{q}" if order == 1 else f"d^2{x}/d{q}^2"


class NameParts(NamedTuple):
    stem: str
    subscript: str
    order: int
    """How many times it is differentiated."""


@lru_cache(maxsize=4096)
def split_name(name: str) -> NameParts:
    bare = name.rstrip("'")
    match = _STEM.match(bare)
    stem = match[0] if match else ""
    return NameParts(stem, bare[len(stem) :].strip("_"), len(name) - len(bare))


@lru_cache(maxsize=4096)
def latex_name(name: str, vector: bool = False) -> str:
    if law := SPACE_LAW.fullmatch(name):
        x, q = latex_name(law["x"]), latex_name(law["q"])
        if law["second"]:
            return rf"\frac{{\mathrm{{d}}^2{x}}}{{\mathrm{{d}}{{{q}}}^2}}"
        return rf"\frac{{\mathrm{{d}}{x}}}{{\mathrm{{d}}{q}}}"
    stem, index, order = split_name(name)
    if vector and (ends := _BIPOINT.fullmatch(name)):
        return rf"\overrightarrow{{{ends[1]}{_subscript(ends[2])}{ends[3]}{_subscript(ends[4])}}}"
    letter = "\\" + _FRENCH_SHAPES.get(stem, stem) if stem in GREEK else stem
    if vector:
        letter = rf"\vec{{{letter}}}"
    if order in (1, 2):
        letter, order = rf"\{'d' * order}ot{{{letter}}}", 0
    if (stem.lower() == "omega" or (stem == "V" and not vector)) and re.fullmatch(r"\d\d", index):
        index = "_".join(index)
    return letter + _subscript(index) + "'" * order


def _subscript(index: str) -> str:
    if len(index) <= 1:
        return f"_{index}" if index else ""
    parts = index.split("_")
    separator = "/" if all(part[:1].isdigit() for part in parts) else ","
    return f"_{{{separator.join(_index_part(part) for part in parts)}}}"


def _index_part(part: str) -> str:
    if part in GREEK:
        return "\\" + part
    return rf"\mathrm{{{part}}}" if len(part) > 1 and part.isalpha() else part


def unicode_name(name: str, vector: bool = False) -> str:
    if law := SPACE_LAW.fullmatch(name):
        order_mark = "²" if law["second"] else ""
        return f"d{order_mark}{unicode_name(law['x'])}/d{unicode_name(law['q'])}{order_mark}"
    stem, index, order = split_name(name)
    if vector and _BIPOINT.fullmatch(name):
        return name
    letter = GREEK.get(stem, stem)
    if order in (1, 2):
        letter, order = letter + "\u0307\u0308"[order - 1], 0
    if index.isdigit():
        index = index.translate(_SUBSCRIPTS)
    elif index:
        index = "_" + index
    return letter + index + "'" * order


_GREEK_NAMES = {letter: name for name, letter in GREEK.items()} | {"teta": "theta"}
GREEK_WORD = "|".join(name for name in GREEK if name.lower() != "pi")
_RATE = re.compile(rf"((?:{GREEK_WORD})_?\d*?)(?:(p|_?dot|_?point)|(pp|_?ddot))")


def declared_name(word: str) -> str:
    """One name for `θ_1`, `teta1` and `theta1`, and for `thetap` and `theta'`."""
    word = re.sub("teta|[Α-Ωα-ω]", lambda match: _GREEK_NAMES.get(match[0], match[0]), word)
    if rate := _RATE.fullmatch(word):
        word = rate[1] + ("'" if rate[2] else "''")
    return re.sub(r"(?<=[A-Za-z])_(?=\d)", "", word.replace("'", "")).rstrip("_") + "'" * word.count("'")
