"""Numerical answers as intervals, each with the score and the message that the grader gives there."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from generator.export.moodle.markup import labelled, maths, sentence
from generator.export.moodle.parts import ExportLimit, Statement
from grader.judging import Judge
from grader.judging.typical import wrong_values
from grader.key import Question, Result, Variant
from manivelle_base.units import read_unit
from manivelle_base.wording import Language

# The grader calls a value nearly right within this many tolerances.
NEARLY = 3
# Room for the digits lost when a bound is written in decimal.
SLACK = 1e-9
_JUST_INSIDE = SLACK**0.5
# The largest relative error of a number rounded to three significant figures.
_THREE_FIGURES = 0.005


@dataclass(frozen=True)
class Band:
    """In the unit that the question asks for. Bands may overlap: the first that holds a value counts."""

    centre: float
    radius: float
    score: float = 1
    message: str = ""

    def holds(self, value: float) -> bool:
        return abs(value - self.centre) <= self.radius


def number_bands(question: Question, variant: Variant, judge: Judge) -> list[Band]:
    result = variant.results[question.id]
    factor = read_unit(question.unit).factor
    value = result.value / factor
    if abs(result.value) <= result.margin and not question.exact:
        return [Band(0, result.margin / factor)]

    def around(centre: float, tolerances: float = 1) -> float:
        return (SLACK + (0 if question.exact else tolerances * question.tolerance)) * abs(centre)

    bands = [Band(value, around(value))]
    if question.figures and not question.exact:
        rounded = float(f"{value:.{question.figures}g}")
        bands.append(Band(rounded, around(rounded, 0)))
    # Each band of wrong values, with one value in it for the grader to judge.
    slips = [
        *(wrong / factor for _, wrong in wrong_values(question, variant, judge)),
        *_slips(result, factor),
    ]
    probes = [(Band(slip, around(slip)), slip) for slip in slips]
    probes.append((Band(value, around(value, NEARLY)), value + around(value, NEARLY - _JUST_INSIDE)))
    for wrong, probe in probes:
        verdict = judge.judge(question.id, f"{probe:.12g} {question.unit}", variant)
        known = any(band.holds(probe) for band in bands)
        if verdict.diagnosis and verdict.status != "correct" and not known:
            bands.append(Band(wrong.centre, wrong.radius, verdict.score, verdict.message))
    return bands


def full_turn(question: Question) -> float:
    """In the question's unit, for an angular position; otherwise 0."""
    return math.tau / read_unit(question.unit).factor if question.angle else 0


def with_unit(question: Question, box: Markup, language: Language) -> Markup:
    """The box between the number's name and its unit, then the precision if three figures are too few."""
    pieces = [box]
    if unit := read_unit(question.unit).latex:
        pieces.append(maths(unit))
    if question.tolerance < _THREE_FIGURES and not question.exact:
        figures = math.ceil(1 - math.log10(2 * max(question.tolerance, SLACK)))
        pieces.append(sentence(language, "precision", figures=figures))
    return labelled(question.latex, Markup(" ").join(pieces))


def number_limits(statement: Statement, question: Question) -> Iterator[ExportLimit]:
    if question.figures:
        yield ExportLimit(statement.label, question.id, "the number of significant figures is not checked")


def _slips(result: Result, factor: float) -> Iterator[float]:
    """The key's misreadings of the data, then the wrong sign, no conversion, and the inverse."""
    in_si = [value for _, value in result.mistakes] + [-result.value, result.value * factor]
    if result.value:
        in_si.append(1 / result.value)
    return (value / factor for value in in_si if math.isfinite(value))
