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
_SIDE_BY_SIDE = r",? (?:ou|or|soit|et|and) |;|\n|(?<!\d), "
_LEAD = re.compile(r"(?i)(?:environ|about|soit|a\.?n\.? ?:) ?")
_REMARK = re.compile(r" \([A-Za-z' ]{6,60}\)$")
_IN_WORDS = {
    word: str(digit)
    for words in ("zero un deux trois quatre cinq six", "none one two three four five", "aucun une")
    for digit, word in enumerate(words.split())
}


def read_number(text: str) -> Measure:
    """Of `V = R*omega = 6,3 m/s`, the last member. Values given side by side must be the same."""
    with tidied(text) as span:
        *others, last = conclusion(span).cut(_SIDE_BY_SIDE) or [span]
        measure = _last_member(last)
        for other in others:
            if _contradicts(other, measure):
                raise Unreadable("several-answers", other.end)
        return measure


def _last_member(span: Span) -> Measure:
    member = span.split("=")[-1]
    if lead := _LEAD.match(member.text, member.start, member.end):
        member = Span(member.text, lead.end(), member.end)
    if digit := _IN_WORDS.get(str(member).lower()):
        member = Span(digit, 0, 1)
    try:
        return read_measure(member)
    except Unreadable:
        if remark := _REMARK.search(member.text, member.start, member.end):
            return read_measure(Span(member.text, member.start, remark.start()))
        raise


def _contradicts(other: Span, measure: Measure) -> bool:
    """A quantity of another dimension is working, not a second answer."""
    try:
        first = _last_member(other)
    except Unreadable:
        return False
    if not (first.unit.latex and measure.unit.latex) and math.isclose(first.number, measure.number):
        return False
    if first.unit.latex and first.unit.dimension != measure.unit.dimension:
        return False
    values = (found.number * found.unit.factor for found in (first, measure))
    return not math.isclose(*values, rel_tol=_SAME_VALUE)


def number_latex(measure: Measure, language: Language) -> str:
    number, unit = to_latex(measure.tree, language=language), measure.unit.latex
    return number + (unit if not unit or unit.startswith("{}") else rf"\,{unit}")
