"""Formulas said to have a numerical value: `a = (D1 + D2)/2 = 60 mm`, or `2R avec R = 20 mm`."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from grader.judging.findings import Flaw
from grader.judging.homogeneity import dimension_of, shape_of
from grader.judging.numbers import exact_fraction
from grader.judging.own_work import Marker
from grader.judging.reading.answer import TypedAnswer
from grader.judging.reading.numbers import differ_by_a_prefix
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Question, Symbol, Variant
from manivelle_base.notation import Unreadable, read
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.names import declared_name
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import Call, Compound, Matrix, Node, Number, Twist
from manivelle_base.notation.walking import descendants, scalars_of
from manivelle_base.units import read_unit
from manivelle_base.units.quantities import Measure

_SAME_WHEN_ROUNDED = 0.05
_LARGEST_COEFFICIENT = 8
"""A larger number in a formula is a datum or a conversion, such as the 60 of 2πN/60."""


def has_false_working(measure: Measure, question: Question, variant: Variant, judge: Marker) -> bool:
    """Only formulas in the sheet's own symbols are checked, and only if they convert no unit."""
    if not measure.equalities:
        return False
    mechanism = judge.mechanism(question.id)
    values = variant.data | variant.results[question.id].state
    symbols = dict(mechanism.symbols)
    for name, symbol, value in _earlier_results(question, variant, judge, values):
        if name not in symbols:
            symbols[name], values[name] = symbol, value
    vocabulary = mechanism.vocabulary.extended(symbols)
    for text, stated in measure.equalities:
        with suppress(Unreadable, KeyError, Flaw):
            tree = read(text, vocabulary)
            if isinstance(tree, Compound) or not _is_checkable(tree):
                continue
            is_angle = any(symbols[name].angle for name in scalars_of(tree))
            if dimension_of(tree, symbols) != stated.unit.dimension or (is_angle and not stated.unit.latex):
                continue
            found = mechanism.values(tree, {name: np.array([x]) for name, x in values.items()}).item()
            if math.isfinite(found) and not _is_stated(found, stated):
                return True
    return False


def has_false_values(answer: TypedAnswer, data: Mapping[str, float], mechanism: MechanismStates) -> bool:
    """The numbers that come with a right formula. Those that depend on more than the `data` are skipped."""
    columns = {name: np.array([value]) for name, value in data.items()}
    for formula, stated in answer.values:
        if isinstance(formula, Twist | Matrix) or any(isinstance(n, Call) for n in descendants(stated.tree)):
            continue
        with suppress(KeyError, Flaw):
            if shape_of(formula) != "scalar":
                continue
            found = mechanism.values(mechanism.written_out(formula), columns).item()
            dimension = dimension_of(formula, mechanism.symbols) or stated.unit.dimension
            if stated.unit.latex:
                same = dimension == stated.unit.dimension and _is_stated(found, stated)
            elif any(dimension):
                # A length may be in any multiple of the metre, but a speed may be in tr/min or in km/h.
                same = bool(dimension[2]) or differ_by_a_prefix(found, stated.number)
            else:
                same = any(_is_stated(value, stated) for value in (found, math.degrees(found)))
            if not same:
                return True
    return False


def _is_stated(value: float, stated: Measure) -> bool:
    """A speed or a length may be given by its size, an angle modulo a turn, and a rate in turns."""
    typed = stated.number * stated.unit.factor
    if stated.unit.angle:
        typed = value + math.remainder(typed - value, math.tau)
    meant = (typed, -typed, typed * math.tau) if any(stated.unit.dimension) else (typed,)
    fraction = None if stated.unit.latex else exact_fraction(stated.tree)
    tolerance = 1e-9 if fraction and fraction.numerator != 1 else _SAME_WHEN_ROUNDED
    return any(math.isclose(value, one, rel_tol=tolerance, abs_tol=1e-9) for one in meant)


def _is_checkable(tree: Node) -> bool:
    numbers = [node.value for node in descendants(tree) if isinstance(node, Number)]
    plain = all(number.denominator <= 2 and number <= _LARGEST_COEFFICIENT for number in numbers)
    return plain and bool(scalars_of(tree)) and shape_of(tree) == "scalar"


def _earlier_results(
    question: Question, variant: Variant, judge: Marker, values: dict[str, float]
) -> list[tuple[str, Symbol, float]]:
    """Those whose label is a plain name, with their values at this question's instant."""
    found = []
    columns = {name: np.array([value]) for name, value in values.items()}
    for other in judge.problem.questions:
        if other.id == question.id:
            break
        label = Tidy(other.latex).text.strip()
        if not re.fullmatch(WORD, label) or other.situation != question.situation:
            continue
        with suppress(KeyError):
            if other.kind == "number" and "'" not in label:
                dimension, value = read_unit(other.unit).dimension, variant.results[other.id].value
            elif other.kind == "expression" and other.dimension:
                mechanism = judge.mechanism(other.id)
                tree = mechanism.written_out(mechanism.formula(other.reference))
                dimension, value = other.dimension, mechanism.values(tree, columns).item()
            else:
                continue
            found.append((declared_name(label), Symbol(latex=label, dimension=dimension), value))
    return found
