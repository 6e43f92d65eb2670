"""A sentence as words, and the spellings of templates/wording/choices.yaml."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from manivelle_base.notation.names import GREEK
from manivelle_base.notation.tidy import Tidy
from manivelle_base.wording import LANGUAGES, entries, say

JOINT_NAMES = tuple(entries("joints", having="spellings"))
"""The entry `joint-pivot` is read from joints.yaml, which keeps all the words of a joint together."""

Phrase = tuple[str, ...]
"""The stems of some words."""

_RESPELT = [
    (r"[’‘′ʼ´`]", "'"),
    (r"[‐‑‒–—−]", "-"),
    (r"\\(?:text|mathrm|boxed)\{([^{}]*)\}", r" \1 "),
    (r"\\(?:left|right)\b|\\[,;! ]|\*\*(?=\w)|(?<=\w)\*\*|[$«»“”\"\u200b\ufeff]", " "),
    (r"(?i)\bcan(?:no|')t\b", "can not"),
    (r"\b(d(?= axe)|l(?= exigence)|[cn](?= est)) ", r"\1'"),
    (r"(?i)n't\b", " not"),
    (r"(?i)\b(it|that)'s\b", "it is"),
]
_WORD = re.compile(
    r"""(?ix)
    (?:[ldncsj]|(?:puis)?qu)'(?=\ ?[^\W\d])             # an elision
    | <?=+> | --?> | [<>!]= | <> | \n
    | \d+(?:[.,]\d+)? (?:/\d+)?
    | \\[a-z]+\{(?:[^{}]|\{[^{}]*\})*\} (?:_\{\w*\}|_\w+)?  # a decorated symbol
    | \\? \w (?:_\{[^{}]*\}|[\w\u0300-\u036f\u20d7])* '* (?:\(t\))?
    | \S
    """
)
_ENDING = re.compile(r"(?<=[a-z]{4})e*s?$")


class Word(NamedTuple):
    text: str
    stem: str
    """In lower case, without accents, gender or number."""
    spaced: bool
    """A space comes before it."""


@lru_cache(maxsize=1024)
def words_of(text: str) -> tuple[Word, ...]:
    """The words, numbers and signs of a text. A hyphen between two words is a space."""
    text = unicodedata.normalize("NFC", text)
    for pattern, replacement in _RESPELT:
        text = re.sub(pattern, replacement, text)
    text = re.sub(r"(?<=[^\W\d]{3})-(?=[^\W\d]{3})", " ", text)
    return tuple(
        Word(match[0], _stem(match[0]), text[match.start() - 1 : match.start()].isspace())
        for match in _WORD.finditer(text)
    )


def _stem(word: str) -> str:
    # `où` is not `ou`, nor `sûr` `sur`.
    letters = (c if c in "ùû≠" else unicodedata.normalize("NFD", c)[0] for c in word.lower())
    return _ENDING.sub("", "".join(letters).replace("œ", "oe"))


def stems_of(words: Iterable[Word]) -> Phrase:
    """What is compared with a spelling."""
    return tuple(word.stem for word in words)


def text_of(words: Iterable[Word]) -> str:
    """The words as they were typed."""
    return "".join(" " * word.spaced + word.text for word in words).strip()


@lru_cache(maxsize=1024)
def symbol_of(text: str) -> str:
    """One spelling for `theta_1`, `θ1(t)` and `\\theta_{1}`."""
    plain = re.sub(r"[\s_{}]|\(t\)", "", Tidy(text).text)
    return re.sub("[A-Za-z]+", lambda name: GREEK.get(name[0], name[0]), plain)


@cache
def phrases(entry: str) -> frozenset[Phrase]:
    """The spellings of an entry of the table, in every language."""
    joint = entry.removeprefix("joint-")
    key = f"joints.{joint}.spellings" if joint != entry and joint in JOINT_NAMES else f"choices.{entry}"
    spellings = (one for language in LANGUAGES for one in say(language, key).split("|"))
    # An elision is one only before a letter.
    return frozenset(stems_of(words_of(f"{one.strip()} x"))[:-1] for one in spellings)


def stems(entry: str) -> frozenset[str]:
    """All the words of an entry."""
    return frozenset(stem for phrase in phrases(entry) for stem in phrase)


def length_at(entry: str, words: Sequence[Word], start: int) -> int:
    """How many words from `start` spell the entry; 0 if they do not."""
    found = (len(one) for one in phrases(entry) if stems_of(words[start : start + len(one)]) == one)
    return max(found, default=0)


def mentions(entry: str, words: Sequence[Word]) -> bool:
    """Whether the entry is spelt anywhere in the words."""
    return any(length_at(entry, words, start) for start in range(len(words)))
