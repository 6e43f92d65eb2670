"""Tidy text to tokens."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import Any

from manivelle_base.notation.names import GREEK, split_name
from manivelle_base.notation.tidy import LETTER
from manivelle_base.notation.unreadable import MAX_DIGITS, MAX_EXPONENT, Unreadable, on_one_line
from manivelle_base.notation.vocabulary import Piece, Vocabulary

Token = tuple[str, Any, int]
"""Kind, value, position. An operator is its own kind. Pieces of one word share their position."""

WORD = rf"[{LETTER}][{LETTER}0-9_']*"
DECIMAL = r"(?:[1-9]\d{0,2}(?: \d{3})+(?!\d)|\d+)(?:[.,](?:\d{3}(?: \d{3})*(?: \d{1,2})?(?![\d.,])|\d+))?"
_TEN = r"\^ ?(?:\(([-+]?\d+)\)|\{([-+]?\d+)\}|([-+]?\d+))(?![\d^]|,\d)"
_SCIENTIFIC = re.compile(
    rf"({DECIMAL})(?:\.10{_TEN}|(?:\.| ?[·×] ?)10(-\d+)(?![\d,]|[{LETTER}(*])|[eE]([-+]?\d+))", re.ASCII
)
_TOKEN = re.compile(rf"\s*(?:({WORD})|({DECIMAL})|(\*\*|\S))", re.ASCII)
_FRACTION_PART = re.compile(r"[.,]\d+", re.ASCII)
_RELATIVE = re.compile(r"(?:\((\w+)/(\w+)\)|/(\d+)| (\d+(?:/\d+(?![\d.,]))?))('*)")
_SPEED_OF_A_SOLID = re.compile(r"(?:[oO]mega|[ωΩw])_?\d$")
_OF_TIME = re.compile(r" ?[({] ?t ?[)}]('*)")
_RINGS = re.compile("°{1,2}")
"""The nearest that a French keyboard has to the dot of a rate."""
_STAR = re.compile(rf"(?:\^? ?\*|\^[({{] ?\* ?[)}}])(?:_\{{?([{LETTER}0-9_]+)(?: ?\}})?)?")
_PYTHON_MODULES = ("np", "numpy", "math", "sympy")
_FACTOR_AHEAD = re.compile(rf" ?[*·.×]? ?[{LETTER}(]")
_SURELY_AN_EXPONENT = 6
"""From this power of ten on, keys themselves are written with an `e`."""
_BOTH_SIGNS = re.compile(r"\+/?-|-/?\+")
_OPERAND_AHEAD = re.compile(rf" [{LETTER}\d(√]")
_SIMPLE = frozenset("+-*/^()")
_OPERATORS = {
    **{sign: sign for sign in "[]{}|‖∧×°%⁄,;="},
    **{"**": "^", ":": "/", "·": "*", ".": "*"},
}
_REFUSED = {"'": "stray-prime", **dict.fromkeys("±∓", "plus-minus"), **dict.fromkeys("<>≤≥≠∈", "comparison")}
_ENDS_OPERAND = frozenset(("number", "scalar", "vector", "pi", ")", "]", "}", "|", "‖", "°", "%", "'"))


def tokenize(text: str, start: int, end: int, vocabulary: Vocabulary) -> list[Token]:
    tokens: list[Token] = []
    for at, after, name in vocabulary.space_laws_in(text, start, end):
        if at >= start:
            _add_tokens(tokens, text, start, at, vocabulary)
            tokens.append(("scalar", name, at))
            start = after
    _add_tokens(tokens, text, start, end, vocabulary)
    return [*tokens, ("end", "", end)]


def _add_tokens(tokens: list[Token], text: str, position: int, end: int, vocabulary: Vocabulary) -> None:
    while match := _TOKEN.match(text, position, end):
        word, digits, sign = match.groups()
        position = match.end()
        at = position - len(word or digits or sign)
        if sign in _SIMPLE:
            if not tokens and (both := _BOTH_SIGNS.match(text, at, end)):
                raise Unreadable("plus-minus", at, character=both[0])
            tokens.append((sign, sign, at))
        elif word == "x" and _is_times(tokens, text[position:end], vocabulary):
            tokens.append(("×", word, at))
        elif word:
            position = _add_word(tokens, text, at, position, end, vocabulary)
        elif digits:
            if position < end and text[position] in ".eE·× ^-":
                position = _add_scientific(tokens, text, at, position, end, vocabulary)
            else:
                tokens.append(("number", _value(digits, 0, at), at))
        elif sign in ".," and (part := _leading_decimal(tokens, text, at, end)):
            tokens.append(("number", _value("0" + part[0], 0, at), at))
            position = part.end()
        elif sign in _OPERATORS and (sign != "∧" or vocabulary.vectors):
            tokens.append((_OPERATORS[sign], sign, at))
        elif sign == "√":
            tokens.append(("function", "sqrt", at))
        elif sign == "'" and tokens and tokens[-1][0] in (")", "]", "}", "'"):
            tokens.append((sign, sign, at))
        else:
            raise Unreadable(_REFUSED.get(sign, "character"), at, character=on_one_line(sign))


def _is_times(tokens: list[Token], rest: str, vocabulary: Vocabulary) -> bool:
    """The letter x between two factors, on a mechanism that has nothing of that name."""
    free = bool(vocabulary.vectors) and "x" not in vocabulary.scalars and "x" not in vocabulary.vectors
    return free and bool(tokens) and tokens[-1][0] in _ENDS_OPERAND and bool(_OPERAND_AHEAD.match(rest))


def _leading_decimal(tokens: list[Token], text: str, at: int, end: int) -> re.Match[str] | None:
    return None if tokens and tokens[-1][0] in _ENDS_OPERAND else _FRACTION_PART.match(text, at, end)


@lru_cache(maxsize=1024)
def _decimal(digits: str) -> Fraction:
    return Fraction(digits.replace(" ", "").replace(",", "."))


def _value(digits: str, exponent: int, at: int) -> Fraction:
    if len(digits) > MAX_DIGITS or abs(exponent) > MAX_EXPONENT:
        raise Unreadable("huge-number", at, digits=MAX_DIGITS, exponent=MAX_EXPONENT)
    return _decimal(digits) * Fraction(10) ** exponent if exponent else _decimal(digits)


def _add_scientific(tokens: list[Token], text: str, at: int, stop: int, end: int, names: Vocabulary) -> int:
    match = _SCIENTIFIC.match(text, at, end)
    in_exponent = bool(tokens) and tokens[-1][0] == "^"
    if match is None or in_exponent or (match[6] and _is_symbol_e(match, names)):
        tokens.append(("number", _value(text[at:stop], 0, at), at))
        return stop
    exponent = next(group for group in match.groups()[1:] if group)
    tokens.append(("number", _value(match[1], int(exponent[:8]), at), at))
    return match.end()


def _is_symbol_e(number: re.Match[str], vocabulary: Vocabulary) -> bool:
    """Whether `2e1` is twice the vector e1, or `2e-3*R` is twice e less three times R."""
    letter = number.string[number.end(1)]
    if number[6][0] not in "+-":
        return bool(vocabulary.split(letter + number[6]))
    if not (number[1].isdigit() and number[1] != "1" and letter in vocabulary.scalars):
        return False
    if _FACTOR_AHEAD.match(number.string, number.end()):
        return True
    if abs(int(number[6][:8])) >= _SURELY_AN_EXPONENT:
        return False
    first, second = f"{number[1]}*{letter}{number[6]}", f"{number[1]}*10^({number[6]})"
    raise Unreadable("ambiguous-word", number.start(), word=number[0][:40], first=first, second=second)


def _add_word(tokens: list[Token], text: str, at: int, stop: int, end: int, vocabulary: Vocabulary) -> int:
    word = text[at:stop]
    try:
        pieces = vocabulary.split(word)
        if vocabulary.starred and (star := _STAR.match(text, stop, end)):
            indexed = vocabulary.split(word + (star[1] or ""))
            if indexed and indexed[-1].name in vocabulary.starred:
                pieces, stop = indexed, star.end()
        if stop < end and text[stop] in "(/ {°" and not (pieces and pieces[-1].kind == "function"):
            pieces, stop = _with_suffix(word, pieces, text, stop, end, vocabulary)
        if not pieces and word in _PYTHON_MODULES and text.startswith(".", stop):
            return stop + 1
        if not pieces:
            tokens.append(_undeclared(word, tokens, text[stop:end], at, vocabulary))
    except Unreadable as error:
        error.position = at
        raise
    for kind, name in pieces:
        if kind != "digits":
            tokens.append((kind, name, at))
        elif name in ("2", "3") and pieces[-1].kind == "digits" and text[stop:end].lstrip().startswith("("):
            raise Unreadable("lost-exponent", at, word=word, fix=f"{word[:-1]}^{name}")
        elif pieces[-1].kind == "digits" and (part := _FRACTION_PART.match(text, stop, end)):
            tokens.append(("number", _value(name + part[0], 0, at), at))
            stop = part.end()
        else:
            tokens.append(("number", _value(name, 0, at), at))
    return stop


def _with_suffix(
    word: str, pieces: tuple[Piece, ...], text: str, stop: int, end: int, vocabulary: Vocabulary
) -> tuple[tuple[Piece, ...], int]:
    """Takes into a name what follows it in `omega(2/0)`, `omega2/0`, `theta°` and `theta(t)`."""
    if match := _RELATIVE.match(text, stop, end):
        index = "_".join(group for group in match.groups()[:4] if group).replace("/", "_")
        # With no index before the slash, `ω/2` is a half.
        is_divided = match[3] not in (None, "0") and not word[-1].isdigit()
        longer = () if is_divided else vocabulary.split(f"{word}_{index}{match[5]}")
        if match[3] and _SPEED_OF_A_SOLID.search(word) and pieces and pieces[-1].name != f"omega{word[-1]}":
            # `omega3` may stand for omega3/0, but `omega3/4` is never a quarter of it.
            pieces = ()
            if not longer:
                raise vocabulary.unknown(word + match[0], stop)
        greek = bool(longer and match[1]) and split_name(longer[-1].name).stem in GREEK
        if longer and (not pieces or greek or index == "0" == match[3]):
            word, pieces, stop = f"{word}_{index}{match[5]}", longer, match.end()
    if (match := _RINGS.match(text, stop, end)) and (rate := vocabulary.split(word + "'" * len(match[0]))):
        word, pieces, stop = word + "'" * len(match[0]), rate, match.end()
    if match := _OF_TIME.match(text, stop, end):
        return vocabulary.split(word + match[1]), match.end()
    return pieces, stop


def _undeclared(word: str, tokens: list[Token], rest: str, at: int, vocabulary: Vocabulary) -> Token:
    if word == "e" and (rest.lstrip().startswith(("^", "**")) or not vocabulary.vectors):
        return ("euler", word, at)
    if word.lower() in ("nul", "nulle", "null", "zero"):
        return ("number", Fraction(0), at)
    if word in ("deg", "degre", "degres") and tokens and tokens[-1][0] == "number":
        return ("°", word, at)
    raise vocabulary.unknown(word, at)
