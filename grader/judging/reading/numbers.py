"""A number with its unit, after its working and beside its conversions."""

import math
import re

from grader.judging.reading.phrases import conclusion
from grader.notation import Unreadable, to_latex
from grader.notation.spans import Span
from grader.notation.statements import tidied
from grader.units.quantities import Measure, read_measure
from grader.wording import Language

_SAME_VALUE = 0.02
_SAME_WHEN_ROUNDED = 0.1
_SPACED_QUANTITY = re.compile(r"-?\d[\d ]*(?:[.,]\d+)?(?:°| [A-Za-z][^ ]+)")
"""Not `2l` nor `2 h`, where the letter may well be a symbol."""
_SIDE_BY_SIDE = r",? (?:ou|or|soit|et|and) |;|\n|(?<!\d), "
_LEAD = re.compile(r"(?i)(?:environ|about|soit|a\.?n\.? ?:) ?")
_REMARK = re.compile(r" \([^\d()]{6,60}\)$| environ$| ?!+$| ?[<>≤≥] ?[^<>≤≥]+$")
"""What may follow a result: a few words, or the bound that it is compared with."""
_CONVERSION = re.compile(r"(?<=[A-Za-z°%\d)]) \((?:soit |= ?)?(-?\d[^()]*[A-Za-z°%][^()]*)\)$")
_IN_WORDS = {
    word: str(digit)
    for words in ("zero un deux trois quatre cinq six", "none one two three four five", "aucun une")
    for digit, word in enumerate(words.split())
}


def read_number(text: str) -> Measure:
    """Of `V = R*omega = 6,3 m/s`, the last member. Values given side by side must be the same."""
    with tidied(text) as span:
        *others, last = conclusion(span).cut(_SIDE_BY_SIDE) or [span]
        if (conversion := _CONVERSION.search(*last)) and _measure_in(last) is None:
            others.append(Span(last.text, *conversion.span(1)))
            last = Span(last.text, last.start, conversion.start())
        measure = _last_member(last)
        for other in others:
            if _contradicts(other, measure):
                raise Unreadable("several-answers", other.end)
        for member in last.split("=")[:-1]:
            if _is_other_value(member, measure):
                raise Unreadable("several-answers", member.end)
        return measure


def _last_member(span: Span) -> Measure:
    member = span.split("=")[-1]
    if lead := _LEAD.match(member.text, member.start, member.end):
        member = Span(member.text, lead.end(), member.end)
    word, space, rest = str(member).partition(" ")
    if digit := _IN_WORDS.get(word.lower()):
        spelt = digit + space + rest
        member = Span(spelt, 0, len(spelt))
    try:
        return read_measure(member)
    except Unreadable:
        if remark := _REMARK.search(member.text, member.start, member.end):
            return read_measure(Span(member.text, member.start, remark.start()))
        raise


def _measure_in(span: Span) -> Measure | None:
    try:
        return _last_member(span)
    except Unreadable:
        return None


def _contradicts(other: Span, measure: Measure) -> bool:
    """A quantity of another dimension is working, not a second answer."""
    if (first := _measure_in(other)) is None:
        return False
    if not (first.unit.latex and measure.unit.latex) and math.isclose(first.number, measure.number):
        return False
    if first.unit.latex and first.unit.dimension != measure.unit.dimension:
        return False
    return not _same_value(first, measure, _SAME_VALUE)


def _is_other_value(member: Span, measure: Measure) -> bool:
    """In `5 m/s = 2 m/s`. A member with no unit of its own is a name or a calculation, and is skipped."""
    if not _SPACED_QUANTITY.fullmatch(str(member)):
        return False
    try:
        first = read_measure(member)
    except Unreadable:
        return False
    comparable = first.unit.latex and measure.unit.latex and first.unit.dimension == measure.unit.dimension
    return bool(comparable) and not _same_value(first, measure, _SAME_WHEN_ROUNDED)


def _same_value(first: Measure, second: Measure, tolerance: float) -> bool:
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
