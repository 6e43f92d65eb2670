"""A number with its unit, after its working and beside its conversions."""

import math
import re
from dataclasses import dataclass, replace

from grader.judging.reading.clauses import Clause, Splitter
from grader.judging.reading.labels import is_another_quantity, is_comment, is_label, name_key
from grader.key import Dimension
from manivelle_base.notation import Unreadable, Vocabulary, to_latex
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.prose import is_doubtful
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.statements import tidied
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import Call, Negation, Number
from manivelle_base.notation.walking import descendants
from manivelle_base.units.quantities import Measure, read_measure
from manivelle_base.wording import Language

_SAME_VALUE = 0.02
_SAME_WHEN_ROUNDED = 0.1
_NO_SYMBOLS = Vocabulary(())
_PLAIN = re.compile(r"-?\d+(?:[.,]\d+)?(?: ?[A-Za-z°][A-Za-z/.]{0,7})?")
_MAY_BE_A_SYMBOL = re.compile(r"[A-Za-z]| [a-ln-z]")
"""The unit of `2l` or `2 h`."""
_EXPLAINED = re.compile(r"(-?\d[\d.,]*[^()]{0,12}) \(([-\d(].*)\)")
_ABOUT = r"(?i:environ|env\.?|a peu pres|approximativement|about|approx(?:imately|\.)?)"
_VERBS = (
    "met|dure|faut|faudra|fait|mesure|compte|atteint|possede|comporte|parcourt|y a|(?:une?|la|le) \\w+ de"
    r"|[a-z]{3,}(?: donc)? a"
    r"|hyperstatique (?:de degre|d'ordre)|hyperstatic of degree"
    r"|takes|lasts|has|needs|there are|(?:turns|moves|runs) at"
)
_LEAD = re.compile(
    rf"(?:(?:[A-Za-z'][\w' -]{{0,80}} )?(?i:{_VERBS}) )?(?:(?:de |d')?{_ABOUT} ?|de |[Øø⌀] ?)?"
)
"""A sentence that ends with one of these verbs states the value that follows."""
_TAIL = re.compile(rf" \(?{_ABOUT}\)?$| ?!+$")
_CONVERSION = re.compile(r"(?<=[A-Za-z°%\d)]) \((-?\d[^()]*[A-Za-z°%][^()]*)\)$")
_SPACE_IN_A_DECIMAL = re.compile(r"(?<![\w.,/])(\d+)(?:, | , ?|\. )(\d+)(?![.,]\d|[\d/]|\^|-\d|, \d)")
_SPACE_IN_AN_EXPONENT = re.compile(r"(?<=\d) ?[eE] ?([-+]?) ?(?=\d)")
_NAMES = rf"{WORD}(?:(?:, ?| et | and ){WORD}){{1,9}}"
_WHAT_IS_COUNTED = re.compile(rf"(?<=\d) (?:: {_NAMES}|\({_NAMES}\))\.?$")
_IN_WORDS = {
    word: str(digit)
    for words in ("zero un deux trois quatre cinq six", "none one two three four five", "aucun une")
    for digit, word in enumerate(words.split())
}


def read_number(
    text: str, dimension: Dimension | None = None, names: frozenset[str] = frozenset()
) -> Measure:
    """The last member of the last line. `names` are those of the result. Raises `Unreadable`."""
    with tidied(text, _prepare) as span:
        if _PLAIN.fullmatch(*span):
            return read_measure(span, dimension)
        return _NumberReader(dimension, names).read(span)


def _prepare(tidy: Tidy) -> None:
    """`2, 46` and `1,72 e3` have one possible reading, and `3 (α, β, λ)` names what it counts."""
    tidy.replace(_WHAT_IS_COUNTED, lambda match: match[0] if is_doubtful(match[0]) else "")
    tidy.replace(_SPACE_IN_A_DECIMAL, lambda match: f"{match[1]},{match[2]}")
    tidy.replace(_SPACE_IN_AN_EXPONENT, lambda match: f"e{match[1]}")


@dataclass(frozen=True)
class _NumberReader:
    dimension: Dimension | None
    names: frozenset[str]

    def read(self, span: TextSpan) -> Measure:
        splitter = Splitter(_NO_SYMBOLS, lambda part: bool(self.found(part)), self.names, of_a_number=True)
        clauses = splitter.split(span)
        *earlier, last = clauses.lines
        if (
            earlier
            and last.link == "therefore"
            and self.is_illustration(earlier[-1].members[-1], last.members[-1])
        ):
            *earlier, last = earlier
        if len(last.members) > 1 and self.is_illustration(*last.members[-2:]):
            last = Clause(last.link, TextSpan(span.text, last.span.start, last.members[-2].end), last.title)
        measure = self.measure(last.members[-1])
        self.check_line(last, measure)
        if last.label and not is_label(last.label) and self.changes_the_name(last.members[0]):
            raise Unreadable("not-a-label", last.span.start)
        for line, following in zip(earlier, [*earlier[1:], last], strict=False):
            self.check_earlier(line, last, measure, alternative=following.link == "or")
        for aside in clauses.asides:
            if aside.label and name_key(aside.label) in {*self.names, name_key(last.label)} | self.initials:
                self.check_earlier(aside, last, measure, alternative=False)
        equalities = [(str(member), measure) for member in last.members[1:-1]]
        for line in earlier:
            named = bool(line.label) and name_key(line.label) == name_key(last.label)
            if value := self.found(line.members[-1]) or (measure if named else None):
                equalities += [(str(member), value) for member in line.members[named:]]
        return replace(measure, equalities=tuple(equalities))

    @property
    def initials(self) -> set[str]:
        """`V` may stand for V(B,2/0)."""
        return {name[0] for name in self.names}

    def is_illustration(self, first: TextSpan, second: TextSpan) -> bool:
        """In `79 m/s² soit 8 g`, only the first can be the quantity asked for."""
        value, other = self.found(first), self.found(second)
        if not (value and other and value.unit.latex and other.unit.latex):
            return False
        return value.unit.dimension == self.dimension != other.unit.dimension

    def measure(self, member: TextSpan) -> Measure:
        """A value, perhaps followed by its conversion in brackets or by a few words. Raises `Unreadable`."""
        if (lead := _LEAD.match(*member)) and not is_doubtful(lead[0]):
            member = TextSpan(member.text, lead.end(), member.end)
        if tail := _TAIL.search(*member):
            member = TextSpan(member.text, member.start, tail.start())
        word, space, rest = str(member).partition(" ")
        if digit := _IN_WORDS.get(word.lower()):
            member = TextSpan(spelt := digit + space + re.sub(r"^seule? ?", "", rest), 0, len(spelt))
        try:
            return self.before_its_calculation(member) or read_measure(member, self.dimension)
        except Unreadable:
            if (measure := self.before_conversion(member) or self.before_comment(member)) is None:
                raise
            return measure

    def before_its_calculation(self, member: TextSpan) -> Measure | None:
        """`99 (21 + 2×39)` is no product."""
        if not (parts := _EXPLAINED.fullmatch(*member)):
            return None
        value, calculation = (self.found(TextSpan(member.text, *parts.span(n))) for n in (1, 2))
        if not value or not calculation or calculation.unit.latex or isinstance(calculation.tree, Number):
            return None
        return value if _same_digits(calculation, value, _SAME_VALUE) else None

    def before_conversion(self, member: TextSpan) -> Measure | None:
        conversion = _CONVERSION.search(*member)
        if not conversion or not (other := self.found(TextSpan(member.text, *conversion.span(1)))):
            return None
        measure = read_measure(TextSpan(member.text, member.start, conversion.start()), self.dimension)
        if not _same_value(other, measure, _SAME_VALUE):
            raise Unreadable("several-answers", conversion.start(1))
        return measure

    def before_comment(self, member: TextSpan) -> Measure | None:
        """`2,46 m/s vers le haut`. With no unit before them, the words could be one that is not known."""
        gaps = [gap.start() for gap in re.compile(r" (?=[a-z]{2,}|a )").finditer(*member)]
        for gap in reversed(gaps[:8]):
            words = TextSpan(member.text, gap + 1, member.end)
            if (
                not is_comment(words, _NO_SYMBOLS)
                or is_doubtful(str(words))
                or re.match("p[ae]r ", str(words))
            ):
                continue
            try:
                measure = read_measure(TextSpan(member.text, member.start, gap), self.dimension)
            except Unreadable:
                continue
            return measure if measure.unit.latex and not re.search(r"(?<!\w)\d+ ?[a-z]", str(words)) else None
        return None

    def found(self, member: TextSpan) -> Measure | None:
        try:
            return self.measure(member)
        except Unreadable:
            return None

    def check_line(self, line: Clause, measure: Measure) -> None:
        """Names and calculations lead to the value; another value, or words that deny it, do not."""
        for member in line.members[:-1]:
            if is_doubtful(str(member)):
                raise Unreadable("doubtful-words", member.start)
            if self.is_other_value(member, measure):
                raise Unreadable("several-answers", member.end)

    def changes_the_name(self, member: TextSpan) -> bool:
        """`1/r = 4` does not give r, while `R*ω = 4 m/s` is the calculation of a speed."""
        words = [name_key(word) for word in re.findall(WORD, str(member))]
        return len(words) == 1 and words[0] in self.names | self.initials

    def is_other_value(self, member: TextSpan, measure: Measure) -> bool:
        """A calculation names no unit: it may be in SI, or off by the prefixes of its data."""
        try:
            other = read_measure(member, self.dimension)
        except Unreadable:
            return False
        if other.unit.latex:
            comparable = measure.unit.latex and other.unit.dimension == measure.unit.dimension
            stated = comparable and not _MAY_BE_A_SYMBOL.fullmatch(str(member)[len(other.digits) :])
            return bool(stated) and not _same_value(other, measure, _SAME_WHEN_ROUNDED)
        parts = list(descendants(other.tree))
        if any(isinstance(part, Call) and part.function not in ("sqrt", "abs") for part in parts):
            return False  # Its angles may be in degrees.
        if measure.unit.latex in ("", r"\%") or all(isinstance(part, Number | Negation) for part in parts):
            return not _same_digits(other, measure, _SAME_WHEN_ROUNDED)
        values = (measure.number, measure.number * measure.unit.factor)
        return not any(differ_by_a_prefix(other.number, value) for value in values)

    def check_earlier(self, line: Clause, last: Clause, measure: Measure, alternative: bool) -> None:
        """A quantity of another dimension, or that has another name, is working and not a second answer."""
        other = self.found(line.members[-1])
        if other is None:
            if alternative or not line.label or is_doubtful(str(line.span)):
                raise Unreadable("several-answers", line.span.start)
            return
        self.check_line(line, other)
        if other.unit.latex and measure.unit.latex:
            same = _same_value(other, measure, _SAME_VALUE)
        else:
            same = _same_digits(other, measure, _SAME_VALUE)
        unrelated = other.unit.dimension != measure.unit.dimension or other.unit.angle != measure.unit.angle
        working = (unrelated and bool(other.unit.latex or line.label)) or is_another_quantity(
            line.label, last.label, self.names
        )
        if not same and (alternative or not working):
            raise Unreadable("several-answers", line.span.end)


def differ_by_a_prefix(first: float, second: float) -> bool:
    """Whether they have the same sign and, but for rounding, the same digits."""
    if not (first and second and math.isfinite(first / second) and first / second > 0):
        return abs(first) < 1e-9 and not second
    decades = math.log10(first / second)
    return abs(decades - round(decades)) <= math.log10(1 + _SAME_WHEN_ROUNDED / 2)


def _same_digits(first: Measure, second: Measure, tolerance: float) -> bool:
    """One of the two has no unit: it may be in the unit of the other, in SI, or in millimetres."""
    bare, other = (first, second) if not first.unit.latex else (second, first)
    factors = (1.0, other.unit.factor, *([1e3 * other.unit.factor] if any(other.unit.dimension) else []))
    return any(math.isclose(bare.number, other.number * factor, rel_tol=tolerance) for factor in factors)


def _same_value(first: Measure, second: Measure, tolerance: float) -> bool:
    if first.unit.dimension != second.unit.dimension:
        return False
    if not (first.unit.angle_power and second.unit.angle_power):
        # 1500 tr/min is 25 Hz, and 4 mm/tr is a pitch of 4 mm.
        in_turns = (m.number * m.unit.factor * math.tau**-m.unit.angle_power for m in (first, second))
        if math.isclose(*in_turns, rel_tol=tolerance):
            return True
    one, other = (found.number * found.unit.factor for found in (first, second))
    if first.unit.angle and math.isfinite(one - other):
        one = other + math.remainder(one - other, math.tau)
    return math.isclose(one, other, rel_tol=tolerance)


def number_latex(measure: Measure, language: Language) -> str:
    number, unit = to_latex(measure.tree, language=language), measure.unit.latex
    return number + (unit if not unit or unit.startswith("{}") else rf"\,{unit}")
