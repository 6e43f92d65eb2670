"""With no mechanism: the symbols that a formula uses, and the values they are given."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

import numpy as np

from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.noise import noise
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.names import GREEK, GREEK_WORD, declared_name
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.vocabulary import FUNCTIONS

Range = tuple[float, float]

STATES = 128
_WORDS = re.compile(rf"(?<![\d.,])(?:\d[\d.,]*(?:[eE][-+]?\d+)?)|({WORD})", re.ASCII)
_EULER = re.compile(r" ?(?:\^|\*\*) ?(?![({]?\d+[)}]?(?![\w(*.]*[A-Za-z]*\w*\)))")
_FUNCTION_AT_END = re.compile(rf"(.+?)(?:arc)?(?:sin|cos|tan|sqrt|exp)((?:{GREEK_WORD})\w*)?")
_TIME_AS_A_SYMBOL = re.compile(r"(?:sin|cos|tan|exp|ln|sqrt|abs) ?\(t\)|(?<![\w(])t(?!\w)|\(t[^)\w]")
_SCALES = np.array([1, 3, 3, 3, 3, 8, 0.3, 3, 30, 3, 1, 300, 3, 0.02, 8, 5000])
"""The magnitudes that a symbol with no range takes in turn: mostly ordinary ones."""


@lru_cache(maxsize=256)
def vocabulary_of(names: frozenset[str], angles: frozenset[str] = frozenset()) -> Vocabulary:
    return Vocabulary(names, angles=angles)


def _splits(word: str, names: Iterable[str]) -> bool:
    try:
        return bool(vocabulary_of(frozenset(names)).split(word))
    except Unreadable:
        return True


def symbols_in(text: str, known: frozenset[str], teacher: bool) -> frozenset[str]:
    """The known names and those that the text adds. A teacher who writes `*` means `Cm` as one name."""
    tidy = Tidy(text).text
    names = set(known)
    for word in sorted(_words(tidy), key=lambda word: (len(word), word)):
        reserved = word.lower() in FUNCTIONS or word in ("pi", "π", "deg", "ou", "or")
        if word in names or reserved or _splits(word, known if teacher and "*" in tidy else names):
            continue
        glued = _FUNCTION_AT_END.fullmatch(word)
        for part in filter(None, glued.groups() if glued else (word,)):
            pieces = _pieces(part, by_letter=teacher and "*" not in tidy)
            names.update(
                declared_name(piece) for piece in pieces if not (len(pieces) > 1 and _splits(piece, names))
            )
    return frozenset(name for name in names if name != "pi" or name in known)


def _words(tidy: str) -> set[str]:
    """Without the e of `e^x`, nor a t that only marks `x(t)` as varying."""
    words = {
        match[1]
        for match in _WORDS.finditer(tidy)
        if match[1] and not (match[1] == "e" and _EULER.match(tidy, match.end()))
    }
    return words if _TIME_AS_A_SYMBOL.search(tidy) else words - {"t"}


def _pieces(word: str, by_letter: bool) -> list[str]:
    """`2ab` is a product when no `*` says otherwise, and a Greek letter always starts a name."""
    if by_letter and re.fullmatch("[a-z]{2,3}", word) and word not in GREEK:
        return list(word)
    return re.split(r"(?<=[^_])(?=[α-ω])", word)


@lru_cache(maxsize=512)
def draws(name: str, bounds: Range | None, count: int = STATES) -> Array:
    """Over the range and close to its ends; with no range, both signs and many magnitudes."""
    share = noise(name, count)
    if bounds is None:
        sign = np.where(noise(name + "±", count) < 0.5, -1, 1)
        if count > STATES:
            return sign * 10 ** ((2 * share - 1) * np.resize([1, 2, 3, 4, 9], count))
        return sign * (0.02 + share) * np.resize(_SCALES, count)
    edge = np.arange(count) % 8 == 7
    share = np.where(edge, np.where(share < 0.5, share**6, 1 - (1 - share) ** 6), share)
    return bounds[0] + (bounds[1] - bounds[0]) * share


def columns_of(names: Iterable[str], ranges: Mapping[str, Range], count: int = STATES) -> dict[str, Array]:
    return {name: draws(name, ranges.get(name), count) for name in names}
