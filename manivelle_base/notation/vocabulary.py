"""The declared names of a question, and how a run of letters such as `Rcosteta` splits into them."""

import copy
import difflib
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Literal, NamedTuple

from manivelle_base.notation.names import GREEK, MISSPELT, SPACE_LAW, split_name
from manivelle_base.notation.prose import SMALL_WORDS
from manivelle_base.notation.space_laws import space_law_pattern
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.unreadable import Unreadable

CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
_HYPERBOLIC = ("sinh", "cosh", "tanh")
FUNCTIONS = {
    **{name: name for name in (*CIRCULAR, *_HYPERBOLIC, "sqrt", "abs", "norm", "exp", "ln", "log10", "sign")},
    **{prefix + name: "a" + name for name in (*CIRCULAR[:3], *_HYPERBOLIC) for prefix in ("a", "arc")},
    **{prefix + name: "a" + name for name in _HYPERBOLIC for prefix in ("ar", "arg")},
    **{"atan2": "atan2", "arctan2": "atan2", "arctg": "atan", "arcos": "acos", "cotan": "cot", "cotg": "cot"},
    **{"argsh": "asinh", "argch": "acosh", "argth": "atanh", "cosec": "csc", "log": "ln", "coth": "coth"},
    **{"racine": "sqrt", "rac": "sqrt", "norme": "norm", "sgn": "sign", "signe": "sign"},
    **{"asin": "a?sin", "acos": "a?cos", "atan": "a?tan"},
    **{"sh": "sinh", "ch": "cosh", "th": "tanh", "tg": "tan", "sinus": "sin", "cosinus": "cos"},
}
A_OR_ARC = {"a?sin": "sin", "a?cos": "cos", "a?tan": "tan"}
"""What `asin` and its like stand for until the parser has seen their argument."""
_RARE_FUNCTIONS = ("sh", "ch", "th", "tg", "rac", "sec")
_DOTS = {
    0: ("",),
    1: ("'", "p", "point", "dot", "pt", "prime"),
    2: ("''", "pp", "pointpoint", "ddot", "dotdot", "seconde", "2points", "deuxpoints"),
}
_LOOK_ALIKES = str.maketrans("0μ", "ou")
_LONGEST_WORD = 200
_LONGEST_PIECE = 32
_SHORTEST_MISSPELT = 3
"""A shorter word is near too many names for a suggestion to help."""

Brackets = Literal["twist", "torsor", "matrix"]
"""What several entries between brackets stand for."""


class Piece(NamedTuple):
    kind: Literal["scalar", "vector", "function", "pi", "digits"]
    name: str


class _Entry(NamedTuple):
    """Of two ways to split a word the cheaper wins: fewer pieces, then the usual spellings."""

    cost: int
    pieces: tuple[Piece, ...]


_DECLARED, _RESPELT, _INFORMAL, _UNLIKELY, _OTHER_CASE = 100, 101, 110, 350, 10_000


class Vocabulary:
    """`aliases` maps other spellings to declared names, and `bases` a base's name to its three vectors.

    `angles` settles what would be ambiguous: `acos(theta)` is `a*cos(theta)` where `a` is declared.
    """

    def __init__(
        self,
        scalars: Iterable[str],
        vectors: Iterable[str] = (),
        points: Iterable[str] = (),
        aliases: Mapping[str, str] | None = None,
        angles: Iterable[str] = (),
        bases: Mapping[str, tuple[str, str, str]] | None = None,
    ) -> None:
        self.scalars = frozenset(scalars)
        self.vectors = frozenset(vectors)
        self.points = frozenset(points)
        self.angles = frozenset(angles)
        self.bases = dict(bases or {})
        self.implied_point: str | None = None
        self.implied_base: str | None = None
        self.shape: Brackets = "twist"
        self.starred: frozenset[str] = frozenset()
        """The names that are printed with a star, which may be typed too: `Q*`."""
        self._entries: dict[str, _Entry] = {}
        for name in sorted(self.scalars | self.vectors):
            self._declare(name, name, _DECLARED)
        self._other_cases: dict[str, _Entry] = {}
        self._strict: Vocabulary | None = None
        for alias, name in (aliases or {}).items():
            self._declare_alias(Tidy(alias).text.replace(" ", ""), name)
        for spelling in ("pi", "π", "Pi", "PI"):
            self._add(spelling, Piece("pi", "pi"), _DECLARED + 5)
        self._words: dict[str, tuple[Piece, ...]] = {}

    def implying(self, point: str | None, base: str | None, shape: Brackets = "twist") -> "Vocabulary":
        """A copy for a question whose statement gives the point of a twist, or the base of components."""
        told = copy.copy(self)
        told.implied_point, told.implied_base, told.shape = point, base, shape
        return told

    def extended(self, scalars: Iterable[str]) -> "Vocabulary":
        """A copy that knows these names too."""
        wider = copy.copy(self)
        wider.scalars = self.scalars | (set(scalars) - self.vectors)
        wider._entries, wider._words = dict(self._entries), {}
        for name in sorted(wider.scalars - self.scalars):
            wider._declare(name, name, _DECLARED)
        return wider

    def forgiving(self, aliases: Mapping[str, str]) -> "Vocabulary":
        """A copy that also reads these aliases and, as a last resort, a name in the wrong letter case or with
        a look-alike letter: `lo` for l0, `u` for μ.
        """
        wider = copy.copy(self)
        wider._entries, wider._words, wider._other_cases, wider._strict = dict(self._entries), {}, {}, self
        for alias, name in aliases.items():
            if not self.split(alias):
                wider._declare_alias(alias, name)
        for spelling, entry in wider._entries.items():
            for slip in {spelling.lower(), spelling.lower().translate(_LOOK_ALIKES)}:
                known = wider._other_cases.get(slip, entry)
                wider._other_cases[slip] = _Entry(
                    _OTHER_CASE, tuple(dict.fromkeys(known.pieces + entry.pieces))
                )
        return wider

    @property
    def strict(self) -> "Vocabulary":
        """Without what `forgiving` adds: a label such as `V` is a name of its own, not a slip for `v`."""
        return self._strict or self

    def varies(self, name: str) -> bool:
        return name in self.angles or name.endswith("'") or name + "'" in self.scalars

    def _declare_alias(self, alias: str, name: str) -> None:
        """The rate of an alias is that of its name: where ω is θ', ω' is θ''."""
        self._declare(alias, name, _RESPELT + 1)
        if name + "'" in self.scalars:
            self._declare_alias(alias + "'", name + "'")

    @cached_property
    def _space_laws(self) -> dict[str, re.Pattern[str]]:
        spellings = [(text, entry.pieces[0].name) for text, entry in self._entries.items()]
        laws = (law for name in sorted(self.scalars) if (law := SPACE_LAW.fullmatch(name)))
        return {
            law[0]: space_law_pattern(law[0], spellings)
            for law in laws
            if {law["x"], law["q"]} <= self.scalars
        }

    def space_laws_in(self, text: str, start: int, end: int) -> list[tuple[int, int, str]]:
        """Where each declared derivative such as `dλ/dθ` starts and ends, with its name."""
        return sorted(
            (match.start(), match.end(), name)
            for name, pattern in self._space_laws.items()
            for match in pattern.finditer(text, start, end)
        )

    def _declare(self, spelling: str, name: str, cost: int) -> None:
        piece = Piece("vector" if name in self.vectors else "scalar", name)
        self._add(spelling, piece, cost)
        for other, informal in _spellings(spelling):
            self._add(other, piece, cost + (_INFORMAL if informal else _RESPELT) - _DECLARED)

    def _add(self, spelling: str, piece: Piece, cost: int) -> None:
        known = self._entries.get(spelling)
        if known is None or cost < known.cost:
            self._entries[spelling] = _Entry(cost, (piece,))
        elif cost == known.cost and piece not in known.pieces:
            self._entries[spelling] = _Entry(cost, (*known.pieces, piece))

    def split(self, word: str) -> tuple[Piece, ...]:
        """The names and functions that make up a word; empty if there are none."""
        if word not in self._words:
            if len(self._words) > 10_000:
                self._words.clear()
            self._words[word] = self._split(word) if len(word) <= _LONGEST_WORD else ()
        return self._words[word]

    def _split(self, word: str) -> tuple[Piece, ...]:
        best: dict[int, tuple[int, list[tuple[Piece, ...]]]] = {0: (0, [()])}
        for start in range(len(word)):
            if start not in best:
                continue
            spent, readings = best[start]
            for end, entry in self._pieces_at(word, start, readings[0]):
                cost = spent + entry.cost
                longer = [(*reading, piece) for reading in readings for piece in entry.pieces]
                if end not in best or cost < best[end][0]:
                    best[end] = (cost, longer[:2])
                elif cost == best[end][0]:
                    best[end] = (cost, list(dict.fromkeys(best[end][1] + longer))[:2])
        readings = best.get(len(word), (0, [()]))[1]
        if len(readings) > 1:
            first, second = ("*".join(piece.name for piece in reading) for reading in readings)
            raise Unreadable("ambiguous-word", word=word, first=first, second=second)
        return readings[0]

    def _pieces_at(self, word: str, start: int, before: tuple[Piece, ...]) -> Iterator[tuple[int, _Entry]]:
        # Digits after a name are an index or a lost exponent, never a factor; `sin2x` has them.
        if before and before[-1].kind == "function" and (digits := re.match(r"\d+", word[start:])):
            yield start + digits.end(), _Entry(_DECLARED, (Piece("digits", digits[0]),))
        if word[start] == "_":
            return
        for end in range(start + 1, min(len(word), start + _LONGEST_PIECE) + 1):
            part = word[start:end]
            if (entry := self._entries.get(part) or self._entries.get(part.replace("_", ""))) or (
                (entry := self._other_cases.get(part.replace("_", "").lower())) and self._may_be_a_slip(word)
            ):
                yield end, entry
            if function := FUNCTIONS.get(part.lower()):
                # `Acos` is A times a cosine, and `ch` is c times h, where these are declared.
                cost = _UNLIKELY if part in _RARE_FUNCTIONS else _DECLARED + (5 if part.islower() else 150)
                yield end, _Entry(cost, (Piece("function", function),))

    def _may_be_a_slip(self, word: str) -> bool:
        """`de` is a word, and `AB` joins two points: neither is a product of lengths."""
        is_a_word = word.lower() in SMALL_WORDS and word.lower() not in self.scalars
        return not is_a_word and not self.starts_with_two_points(word)

    def starts_with_two_points(self, word: str) -> bool:
        points = [point.replace("_", "") for point in self.points]
        bare = word.replace("_", "")
        return any(bare.startswith(a + b) for a in points if bare.startswith(a) for b in points if a != b)

    def unknown(self, word: str, position: int) -> Unreadable:
        """The error for a word that does not split, with the likeliest fix."""
        shown = word[:40]
        if (lost := re.fullmatch(r"(.+?)([2-4])", word)) and (pieces := self.split(lost[1])):
            siblings = (name for name in self.scalars if name.startswith(pieces[-1].name))
            if pieces[-1].kind == "scalar" and not any(name[-1].isdigit() for name in siblings):
                return Unreadable("lost-exponent", position, word=shown, fix=f"{lost[1]}^{lost[2]}")
        if (derived := re.fullmatch(r"d2?(.+)", word)) and self._is_variable(derived[1]):
            return Unreadable("other-derivative", position, word=shown)
        if word.endswith("'") and (pieces := self.split(word.rstrip("'"))):
            reason = "vector-derivative" if pieces[-1].kind == "vector" else "no-derivative"
            return Unreadable(reason, position, word=shown, name=pieces[-1].name)
        names = sorted(self.scalars | self.vectors)
        for spelling, entry in self._entries.items():
            if spelling.lower() == word.replace("_", "").lower():
                return Unreadable("wrong-case", position, word=shown, fix=entry.pieces[0].name)
        close = difflib.get_close_matches(shown, [*names, *FUNCTIONS], n=1, cutoff=0.75)
        if close and len(word) >= _SHORTEST_MISSPELT and word.lower() not in SMALL_WORDS and "/" not in word:
            return Unreadable("misspelt", position, word=shown, fix=close[0])
        if not names:
            return Unreadable("not-a-number", position, word=shown)
        listed = [name for name in names if not name.endswith("'")]
        return Unreadable("unknown-word", position, word=shown, names=", ".join(listed))

    def _is_variable(self, word: str) -> bool:
        return len(self.split(word + "'")) == 1

    def point(self, spelling: str) -> str | None:
        bare = spelling.replace("_", "")
        for same in (lambda name: name, str.lower):
            found = [name for name in self.points if same(name.replace("_", "")) == same(bare)]
            if len(found) == 1:
                return found[0]
        return None


def _spellings(name: str) -> Iterator[tuple[str, bool]]:
    """Each way to type a name, underscores aside, and whether it is an informal one."""
    stem, index, order = split_name(name)
    stem = next((word for word, letter in GREEK.items() if letter == stem), stem)
    stems = [stem, GREEK.get(stem, stem)]
    indices = {index.replace("_", ""), GREEK.get(index, index.replace("_", ""))}
    if "_" in index:
        indices.add("_" + index)
    dots = _DOTS.get(order, ("'" * order, "p" * order))
    for spelt in (*stems, *MISSPELT.get(stem, ())):
        for dot in dots:
            informal = spelt not in stems or dot != dots[0]
            for subscript in indices:
                yield spelt + subscript + dot, informal
                if dot and subscript:
                    yield spelt + dot + subscript, informal
