"""Cuts an answer into its lines, of which the last is the result, and the asides that go with them.

Every piece ends up in one of the two lists, or is a remark that cannot change the result: a title or a
comment in plain words, or a comparison such as `l > R`. Anything else makes the answer unreadable.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from grader.judging.reading.labels import is_comment, name_key
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.prose import SMALL_WORDS, is_doubtful, is_hedged
from manivelle_base.notation.spans import TextSpan

Link = Literal["list", "line", "therefore", "given", "because", "where", "provided", "or"]
"""How a clause is tied to the one before. `given` opens a sentence: `Comme ω3 = 0, r = ...`."""

_WORDS: dict[Link, str] = {
    "list": "et|and",
    "therefore": (
        r"donc|d'ou|alors|ainsi|puis|finalement|au final|soit|c'est[- ]a[- ]dire|i\.e\.|ce qui (?:donne|fait)"
        r"|on (?:en )?(?:trouve|obtient|deduit|a(?= ?:| donc| [^=\n]*=))(?: que)?"
        r"|il vient|je trouve|j'obtiens|j'ai (?:trouve|obtenu|calcule)|i (?:get|got|find|found)"
        r"|application numerique|a\.n\.?|an(?= ?:)|hence|therefore|thus|so|then|we (?:get|find|have)"
    ),
    "given": r"comme|on pose|posons|on note|notons|let|(?:^|(?<=\n)|(?<=[.,] ))or(?= [^=\n]*[=<>≤≥≠])",
    "because": "car|parce que?|puisque?|because|since",
    "where": "avec|en posant|en notant|sachant que?|with|where",
    "provided": "si|pour(?! ?cent)|quand|lorsque?|tant que|if|for|when",
    "or": "ou(?: bien| encore)?|or",
}
_SENTENCE_START = "|".join(word.capitalize() for word in (*sorted(SMALL_WORDS), "l'", "d'", "c'"))
_SIGNS: dict[Link, str] = {
    "list": r";|&&|,(?= |\n|$)",
    "line": rf"\n|\.(?=\n| (?:{_SENTENCE_START})\b)",
    "therefore": r"⇒|(?<!\S)→",
}
_LINKS: tuple[Link, ...] = ("list", "line", "therefore", "given", "because", "where", "provided", "or")
"""From the weakest to the strongest: `, avec` is a `where`."""
_SEPARATOR = "|".join(
    [
        *(
            rf"(?<![\w'*/^·×+])(?P<{link}>(?i:{words}))(?:(?![\w'])|(?<=qu)')(?: ?:)?"
            for link, words in _WORDS.items()
        ),
        *(rf"(?P<{link}_>{signs})" for link, signs in _SIGNS.items()),
    ]
)
_ASIDES = ("given", "because", "where", "provided")
_EQUALS = (
    r"=|(?<![\w'])(?:vaut|valent|(?:est|sont)(?: de| egale?s? a| donnee? par)?|egale?(?: a)?|s'ecrit|c'est"
    r"|equals|is(?: equal to)?)(?![\w'])(?: ?:)?"
)
_COMPARISON = "[<>≤≥≠]|∈(?= ?[\\[\\]R])"
_BOUND = re.compile(r"[-+ ]*\d.*|\w*(?:max|min|lim|adm)\w*(?: ?=.*)?")
_QUANTITY = re.compile(r"[-+ ]*\d.*[A-Za-z°%].*")
_IN_BRACKETS_AT_END = re.compile(r"(?<=\S )[(\[]((?:[^()\[\]]|\((?:[^()]|\([^()]*\))*\))*)[)\]]$")
MOST_CLAUSES = 60
"""A page of working has fewer."""


@dataclass(frozen=True)
class Clause:
    link: Link
    span: TextSpan
    title: TextSpan | None = None
    """What stands before its colon."""

    @cached_property
    def members(self) -> list[TextSpan]:
        """What its equals signs, or `vaut` and its like, separate."""
        *first, last = self.span.split(_EQUALS)
        named = [self.title] if self.title and not first else []
        return [*named, *(member for member in first if not member.empty), last]

    @property
    def label(self) -> str:
        return str(self.members[0]) if len(self.members) > 1 else ""


@dataclass
class Clauses:
    lines: list[Clause] = field(default_factory=list)
    asides: list[Clause] = field(default_factory=list)
    """Equalities that come with `avec`, `car` or `si`."""
    comments: list[TextSpan] = field(default_factory=list)
    """The words that follow the last line."""


@dataclass(frozen=True)
class Splitter:
    vocabulary: Vocabulary
    is_value: Callable[[TextSpan], bool]
    """Whether a text can be read as it stands."""
    names: frozenset[str] = frozenset()
    """The `name_key` of each name of the result."""
    of_a_number: bool = False
    """In a formula, a line that starts with a sign ends the one above."""

    def split(self, span: TextSpan) -> Clauses:
        """Raises `Unreadable` unless there is a line."""
        found, aside, comparison = Clauses(), None, None
        for clause in self._clauses(span):
            aside = self._aside_link(clause, aside, found)
            stated = self._without_comparison(clause)
            if stated is None:
                comparison = clause if aside is None else comparison
                self._check_remark(clause, aside)
            elif self._is_remark(stated, aside):
                self._check_remark(clause, aside)
                found.comments.append(clause.span)
            elif aside:
                self._check_remark(clause, aside)
                found.asides.append(Clause(aside, stated.span))
            else:
                found.lines.append(stated)
                found.comments.clear()
                comparison = None
        if comparison and (bounded := self._bounded_value(comparison, alone=not found.lines)):
            found.lines.append(bounded)
        if not found.lines:
            # Reading it whole says best what is wrong with it.
            return Clauses([Clause("line", span)])
        return found

    def _clauses(self, span: TextSpan) -> list[Clause]:
        clauses: list[Clause] = []
        for link, part in _linked_parts(span, "line"):
            if clauses and (whole := self._continued(clauses[-1], link, part)):
                clauses[-1] = whole
            else:
                clauses += self._untitled(link, part)
            if len(clauses) > MOST_CLAUSES:
                raise Unreadable("too-many-lines", part.start, limit=MOST_CLAUSES)
        return [part for clause in clauses for part in self._unbracketed(clause)]

    def _continued(self, before: Clause, link: Link, part: TextSpan) -> Clause | None:
        """A sum that goes on, or a twist followed by its point."""
        if link not in ("list", "line") or "=" in str(part):
            return None
        whole = Clause(before.link, TextSpan(part.text, before.span.start, part.end), before.title)
        if link == "list" and is_comment(before.span, self.vocabulary):
            joined = part.text[before.span.end : part.start].strip() in ("et", "and") or str(part)[-1] == ":"
            is_range = joined and str(before.span)[-1].isdigit() and str(part).lstrip("-")[:1].isdigit()
            return whole if is_range or (joined and is_comment(whole.span, self.vocabulary)) else None
        is_sum = not self.of_a_number and link == "line" and part.text[part.start] in "+-"
        is_suffix = bool(self.vocabulary.vectors) and str(part)[0].isalnum() and ";" in str(before.span)
        if is_sum and not self._is_remark(before, None):
            return whole
        is_suffix |= link == "list" or "}" in str(before.span)
        return whole if is_suffix and not self.is_value(part) and self.is_value(whole.members[-1]) else None

    def _untitled(self, link: Link, part: TextSpan) -> list[Clause]:
        """A colon divides two formulas. After anything else it ends a title, or a name."""
        title, *rest = part.split(":")
        named = name_key(str(title)) in self.names
        if not rest or "=" in str(title) or (self.is_value(part) and not named):
            return [Clause(link, part)]
        body = TextSpan(part.text, rest[0].start, part.end).stripped()
        if title.empty:
            return [] if body.empty else [Clause(link, body)]
        if body.empty:
            return [] if named else [Clause(link, title)]
        if "=" in str(body) and not named:
            if is_comment(title, self.vocabulary, opened=True) and not is_doubtful(str(title)):
                return self._untitled(link if link == "or" else "line", body)
            return [Clause(link, title), *self._untitled("line", body)]
        return [Clause(link, part)] if self.is_value(title) and not named else [Clause(link, body, title)]

    def _unbracketed(self, clause: Clause) -> list[Clause]:
        """`2R (car l > R)`: words or a relation in a last pair of brackets are clauses of their own."""
        span = clause.span
        if not str(span).endswith((")", "]")) or not (aside := _IN_BRACKETS_AT_END.search(*span)):
            return [clause]
        inside = TextSpan(span.text, *aside.span(1)).stripped()
        parts = list(_linked_parts(inside, "list"))
        if not parts or self.is_value(clause.members[-1]):
            return [clause]
        if parts[0][0] == "list":
            first = parts[0][1]
            sides = first.split(f"=|{_COMPARISON}")
            if len(sides) == 1 and not any(is_comment(words, self.vocabulary) for words in (first, inside)):
                return [clause]
            if len(sides) > 1:
                parts[0] = ("therefore" if str(inside)[0] == "=" else "where", parts[0][1])
        before = Clause(clause.link, TextSpan(span.text, span.start, aside.start()).stripped(), clause.title)
        return [*self._unbracketed(before), *(Clause(*part) for part in parts)]

    def _aside_link(self, clause: Clause, running: Link | None, found: Clauses) -> Link | None:
        """The kind of aside that a clause is, or goes on with; None for a line."""
        if clause.link in _ASIDES:
            return clause.link
        if not found.lines or clause.link == "therefore" or name_key(clause.label) in self.names:
            return None
        if (running or clause.link != "line") and self._defines_a_name_in_use(clause, found):
            return "where"
        is_formula = len(clause.members) == 1 and not re.fullmatch(WORD, str(clause.span))
        if is_formula and self.is_value(clause.span) and running != "because":
            return None
        return running if clause.link == "list" and running != "given" else None

    def _defines_a_name_in_use(self, clause: Clause, found: Clauses) -> bool:
        """`k², k = Z1/Z2`, or `où` typed without its accent."""
        name = clause.label
        if not re.fullmatch(WORD, name) or name == found.lines[-1].label:
            return False
        used = " ".join(str(other.members[-1]) for other in (found.lines[-1], *found.asides))
        if any(other.label == name for other in found.asides) or name not in used:
            return False
        return not self.is_value(found.lines[-1].members[-1]) or bool(found.asides)

    def _without_comparison(self, clause: Clause) -> Clause | None:
        """`r = -Z1/Z2 < 0` states an equality; None for `r < 0`, which states none."""
        head, *bounds = clause.span.split(_COMPARISON)
        if not bounds:
            return clause
        stated = Clause(clause.link, head, clause.title)
        if len(stated.members) == 1 or not self.is_value(stated.members[-1]):
            return None
        self._check_remark(Clause("list", TextSpan(head.text, head.end, clause.span.end)), None)
        return stated

    def _bounded_value(self, clause: Clause, alone: bool) -> Clause | None:
        """`-6,39 m/s < 0` gives a quantity. `V > 2 m/s` gives none, nor do `2 m/s < V` and `3 < 5`."""
        value, *bounds = clause.span.split(_COMPARISON)
        bounded = len(bounds) == 1 and _BOUND.fullmatch(str(bounds[0])) and "≠" not in str(clause.span)
        stated = self.of_a_number and bounded and _QUANTITY.fullmatch(str(value)) and self.is_value(value)
        if stated and (alone or clause.link == "line"):
            return Clause(clause.link, value)
        if alone or clause.link == "or":
            raise Unreadable("comparison", value.end)
        return None

    def _is_remark(self, clause: Clause, aside: Link | None) -> bool:
        if len(clause.span.split("=")) > 1:
            return False
        if aside == "because":
            return True
        if self.is_value(clause.members[-1]):
            return aside == "provided" and is_comment(clause.span, self.vocabulary)
        words = TextSpan(clause.span.text, (clause.title or clause.span).start, clause.span.end)
        return is_comment(words, self.vocabulary, opened=aside is not None)

    def _check_remark(self, clause: Clause, aside: Link | None) -> None:
        words = f"{clause.title or ''} {clause.span}"
        if (clause.link == "or" and aside is None) or (is_hedged if aside == "because" else is_doubtful)(
            words
        ):
            raise Unreadable("doubtful-words", clause.span.start)


def _linked_parts(span: TextSpan, link: Link) -> Iterator[tuple[Link, TextSpan]]:
    """The parts between separators, each with the strongest link before it. `link` is that of the first."""
    start = span.start
    for separator in (*span.outside_brackets(_SEPARATOR), None):
        part = TextSpan(span.text, start, separator.start() if separator else span.end).stripped()
        if not part.empty:
            yield link, part
            link = "list"
        if separator:
            found = next(name for name in _LINKS if name == str(separator.lastgroup).rstrip("_"))
            link, start = max(link, found, key=_LINKS.index), separator.end()
        elif part.empty and link == "or":
            raise Unreadable("unfinished", span.end)
