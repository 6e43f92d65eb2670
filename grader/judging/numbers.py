"""Numerical answers, with their units."""

import math
import re
from collections.abc import Callable, Iterator
from fractions import Fraction

from grader.judging.carried import number_tree, own_value
from grader.judging.diagnosis import conversion
from grader.judging.findings import RIGHT, Finding, flawed, wrong
from grader.judging.reading.labels import names_of
from grader.judging.reading.numbers import number_latex, read_number
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Credits, Question, Result, Variant
from grader.verdict import Method
from manivelle_base.notation.tree import (
    Negation,
    Node,
    Number,
    Quotient,
    Statement,
)
from manivelle_base.units import Unit, read_unit
from manivelle_base.units.quantities import Measure
from manivelle_base.wording import Language

_NEARLY = 3
"""Within this many tolerances, a value is nearly right."""
_COARSEST = 0.1
"""A value rounded to too few figures is nearly right up to this relative error."""
_LARGEST_DENOMINATOR = 10**6
"""Of a ratio of tooth counts. Past it, a float could not tell a fraction from any other number."""
_USUAL_FACTORS = (2, 4, math.pi, math.tau, 10, 100, 1000)
_PLAIN_NUMBER = re.compile(r"[-+ ]*([\d ]*)(?:[.,]([\d ]*?))?(?:[eE][-+]?\d+| ?[.·×*] ?10\^?[-+({\d)} ]+)?")
_MISTAKES = {
    "rpm": wrong("rpm", "rpm"),
    "degrees": wrong("degrees", "degrees"),
    "unit": wrong("conversion", "unit"),
    "sign": wrong("sign", "sign"),
    "inverse": wrong("inverse", "inverse"),
    "factor": wrong("factor", "factor"),
    "sin-cos": wrong("sin-cos", "sin-cos"),
    "missing-term": wrong("missing-term", "missing-term"),
}


def _figures(digits: str) -> range | None:
    """How many significant figures a typed number may have: `1500` has two to four."""
    if not (match := _PLAIN_NUMBER.fullmatch(digits)):
        return None
    significant = (match[1] + (match[2] or "")).replace(" ", "").lstrip("0")
    return range(len(significant if match[2] else significant.rstrip("0")), len(significant) + 1)


def exact_fraction(tree: Node) -> Fraction | None:
    """The size of a quotient of two whole numbers, unless it is a decimal in disguise."""
    match tree:
        case Negation(operand):
            return exact_fraction(operand)
        case Quotient(Number(above), Number(below)) if above.denominator == below.denominator == 1:
            return above / below if str(below).strip("0") != "1" else None
    return None


def _is_rounding(typed: float, value: float, figures: int) -> bool:
    if not value or not math.isfinite(value):
        return False
    last_place = 10.0 ** max(-300, math.floor(math.log10(abs(value))) - figures + 1)
    return abs(typed - value) <= 0.5000001 * last_place


class NumberQuestion:
    method: Method = "numeric"

    def __init__(
        self, question: Question, credits: Credits, mechanism: Callable[[], MechanismStates] | None = None
    ) -> None:
        """The mechanism serves to follow a student's own formula, and is only built then."""
        self.question = question
        self.credits = credits
        self.mechanism = mechanism
        self.unit = read_unit(question.unit)
        self.names = names_of(question.latex, question.unknown)

    def read(self, text: str) -> Measure:
        return read_number(text, self.unit.dimension, self.names)

    def shown(self, answer: Measure, language: Language) -> str:
        return number_latex(answer, language)

    def proves(self, answer: Measure) -> bool:
        return False

    def passed_on(self, answer: Measure | None, variant: Variant) -> Node:
        """A number in a unit that does not suit has no value to pass on, so the right one stands."""
        right = variant.results[self.question.id].value
        return number_tree(next(self.readings(answer), right) if answer else right)

    def share_carried(self, answer: Measure, own: Statement, variant: Variant) -> float:
        assert self.question.carry and self.mechanism
        value = own_value(own, self.question.carry, variant.results[self.question.id].state, self.mechanism())
        if value is None or not any(self.matches(found, value) for found in self.readings(answer)):
            return 0
        return self.credits.missing_unit if self.lacks_unit(answer) else 1

    def factor(self, typed: Unit) -> float | None:
        """What brings a number in this unit to SI; None if the unit does not suit."""
        asked = self.unit
        if typed.dimension != asked.dimension or (typed.latex and typed.angle != asked.angle):
            return None
        match typed.angle_power, asked.angle_power:
            case 0, 1 if typed.counts_turns:
                return typed.factor * math.tau
            case 1, 0 if asked.counts_turns:
                return typed.factor / math.tau
            # A pitch or a displacement is given per turn, whether the unit says so or not.
            case 0, -1:
                return typed.factor * asked.angle_factor
            case -1, 0:
                return typed.factor / typed.angle_factor
        return typed.factor

    def lacks_unit(self, measure: Measure) -> bool:
        return not measure.unit.latex and (any(self.unit.dimension) or self.unit.angle)

    def readings(self, measure: Measure) -> Iterator[float]:
        """The values in SI that the student may mean."""
        if self.lacks_unit(measure):
            yield from (measure.number * self.unit.factor, measure.number)
        elif (factor := self.factor(measure.unit)) is not None:
            yield measure.number * factor

    def matches(self, found: float, expected: float, margin: float = 0, times: float = 1) -> bool:
        gap = found - expected
        if not math.isfinite(gap):
            return False
        if self.question.angle and abs(gap) < 100 * math.tau:
            gap = math.remainder(gap, math.tau)
        if abs(expected) <= margin and not self.question.exact:
            return abs(gap) <= margin
        tolerance = 0 if self.question.exact else times * self.question.tolerance
        return abs(gap) <= (tolerance + 1e-9) * abs(expected) + (1e-12 if self.question.angle else 0)

    def judge(self, measure: Measure, variant: Variant, /) -> Finding:
        result = variant.results[self.question.id]
        readings = list(self.readings(measure))
        if not readings:
            return wrong("wrong-unit" if self.unit.latex else "no-unit-expected", "unit")
        if self.question.unit_demanded and measure.unit.latex and not self.is_in_asked_unit(measure):
            return wrong("not-converted", "unit")
        if any(self.is_right(found, measure, result) for found in readings):
            if self.is_other_fraction(measure, result):
                return wrong("incorrect")
            if self.lacks_unit(measure):
                return flawed("missing-unit", "unit", self.credits.missing_unit)
            demanded = self.question.figures
            if demanded and measure.number and demanded not in (_figures(measure.digits) or ()):
                return flawed("figures", "rounding", self.credits.rounding, figures=demanded)
            return RIGHT
        if self.matches(measure.number * self.unit.factor, result.value) and not measure.unit.latex:
            return flawed("missing-unit", "unit", self.credits.missing_unit)
        return self.diagnose(readings[0], measure, result)

    def is_other_fraction(self, measure: Measure, result: Result) -> bool:
        """16/103 is no rounding of 16/102. `1/209` is a ratio to three figures, and `157/1000` a decimal."""
        typed = exact_fraction(measure.tree)
        if typed is None or (typed.numerator == 1 and typed.denominator >= 100):
            return False
        expected = abs(result.value) / (self.factor(measure.unit) or self.unit.factor)
        exact = Fraction(expected).limit_denominator(_LARGEST_DENOMINATOR)
        return math.isclose(exact, expected, rel_tol=1e-14) and exact != typed

    def is_in_asked_unit(self, measure: Measure) -> bool:
        return math.isclose(self.factor(measure.unit) or 0, self.unit.factor)

    def is_right(self, found: float, measure: Measure, result: Result) -> bool:
        if self.matches(found, result.value, result.margin):
            return True
        figures = self.question.figures
        if not figures or not found or self.question.exact:
            return False
        return _is_rounding(measure.number, result.value * (measure.number / found), figures)

    def diagnose(self, found: float, measure: Measure, result: Result) -> Finding:
        expected = result.value
        for code, value in result.mistakes:
            if self.matches(found, value):
                return _MISTAKES.get(code, wrong("incorrect"))
        if not found or abs(expected) <= result.margin:
            return wrong("incorrect")
        if self.is_nearly_right(found, measure, expected):
            lacking = self.credits.missing_unit if self.lacks_unit(measure) else 1
            return flawed("rounding", "rounding", self.credits.rounding * lacking)
        if self.matches(found, -expected):
            return _MISTAKES["sign"]
        ratio, tolerance = found / expected, min(self.question.tolerance, 0.01)
        slip = conversion(ratio, tolerance) if self.unit.latex else None
        if slip and (slip.diagnosis == "rpm" or self.unit.angle_power or result.state):
            return slip
        if self.unit.latex and self.is_misconverted(ratio, measure, expected):
            return _MISTAKES["unit"]
        if self.matches(found, 1 / expected):
            return _MISTAKES["inverse"]
        if self.unit.angle_power and self.is_off_by(ratio, (60, math.tau)):
            return _MISTAKES["rpm"]
        return _MISTAKES["factor"] if self.is_off_by(ratio, _USUAL_FACTORS) else wrong("incorrect")

    def is_nearly_right(self, found: float, measure: Measure, expected: float) -> bool:
        if self.question.exact or abs(found / expected - 1) > _COARSEST or exact_fraction(measure.tree):
            return False
        if self.matches(found, expected, times=_NEARLY):
            return True
        figures, in_typed_unit = _figures(measure.digits), expected * (measure.number / found)
        return figures is not None and _is_rounding(measure.number, in_typed_unit, figures[0])

    def is_misconverted(self, ratio: float, measure: Measure, expected: float) -> bool:
        right_digits = any(
            self.matches(measure.number * factor, expected) for factor in (self.unit.factor, 1)
        )
        return right_digits or self.is_off_by(ratio, (10, 100, 1e3, 1e4, 1e6, 1e9))

    def is_off_by(self, ratio: float, factors: tuple[float, ...]) -> bool:
        tolerance = 1e-9 if self.question.exact else min(self.question.tolerance, 0.01)
        return any(
            math.isclose(ratio, factor**sign, rel_tol=tolerance) for factor in factors for sign in (1, -1)
        )
