"""Compares two formulas that belong to no mechanism."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from grader.judging.bare.equations import same_solutions
from grader.judging.bare.symbols import STATES, Range, columns_of, symbols_in, vocabulary_of
from grader.judging.diagnosis import Target
from grader.judging.findings import (
    BLANK,
    DEFAULT_CREDITS,
    MOST_EQUATIONS,
    RIGHT,
    TOO_MANY_EQUATIONS,
    Finding,
    unreadable,
    wrong,
)
from grader.judging.formulas import judge_value
from grader.judging.reading.equations import read_equations
from grader.judging.reading.formulas import is_blank, read_value
from grader.judging.sampling.agreement import agreement
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.noise import noise
from grader.judging.sampling.states import States
from grader.judging.working import fault_in_working
from grader.verdict import Verdict
from manivelle_base.errors import InputError
from manivelle_base.notation import Unreadable, Vocabulary, to_latex
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.names import declared_name
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import (
    ZERO,
    Call,
    Compound,
    Equation,
    Node,
    Number,
    Power,
    Product,
    Scalar,
    Statement,
)
from manivelle_base.notation.unreadable import MAX_LENGTH
from manivelle_base.notation.vocabulary import CIRCULAR
from manivelle_base.notation.walking import descendants, equations_of, residual
from manivelle_base.wording import Language

_WIDE_SEARCH = 20_000
_USUAL_SIZE = 100
_MOST_SYMBOLS = 60
_OR = re.compile(r" o[ur] ")
_OTHER_FUNCTION = re.compile(r"\b(floor|ceil|round|min|max|mod|cbrt|log2|erf|int|integrate|sum)\(")
"""Each would otherwise be taken for a symbol that multiplies its argument."""
_NEW_WORD = ("unknown-word", "not-a-number", "misspelt", "wrong-case", "no-derivative")


def compare(
    expected: str,
    answer: str,
    ranges: Mapping[str, Range] | None = None,
    language: Language = "fr",
    prove: bool = False,
) -> Verdict:
    """Raises `InputError` if the expected formula or a range is at fault."""
    with np.errstate(all="ignore"):
        reference = expectation(expected, _flat(ranges or {}))
        if is_blank(answer):
            return BLANK.verdict(language, "", "sampled")
        try:
            tree, states = reference.read(answer)
            finding = reference.judge(tree, states)
        except Unreadable as error:
            return unreadable(error, language, "sampled")
        proved = prove and finding is RIGHT and reference.proves(tree, states)
    return finding.verdict(language, to_latex(tree, language=language), "proved" if proved else "sampled")


class Expectation:
    """An expected formula, with states on which it is real."""

    def __init__(self, text: str, ranges: tuple[tuple[str, float, float], ...]) -> None:
        self.ranges = _checked(ranges)
        if (other := _OTHER_FUNCTION.search(text)) and other[1] not in self.ranges:
            fix = f"write the formula without it; if {other[1]} is a symbol, put * after it"
            raise InputError(f"the expected formula uses the unknown function {other[1]}", fix=fix)
        self.names = symbols_in(text[:MAX_LENGTH], frozenset(self.ranges), teacher=True)
        if len(self.names) > _MOST_SYMBOLS:
            raise InputError(f"the expected formula has more than {_MOST_SYMBOLS} symbols")
        try:
            self.statement = _read_relation(text, vocabulary_of(self.names))
            self.equations = [residual(equation) for equation in equations_of(self.statement)]
            self.trees = self.equations or [_formula(self.statement)]
        except Unreadable as error:
            raise InputError(f"the expected formula cannot be read: {error}") from None
        self.angles = _angles(self.statement)
        vocabulary = vocabulary_of(self.names, self.angles)
        self.states = States(self.across_constants(), STATES, vocabulary)
        self.target = Target(self.trees[0], self.states)
        if self.equations or not np.isfinite(self.target.estimate.rows).all():
            self.states = self.real_states(self.states, vocabulary)
            self.target = Target(self.trees[0], self.states)
            self.check_real()

    def across_constants(self) -> dict[str, Array]:
        """A few values go past the formula's extreme numbers, where abs(x+20000) changes its mind."""
        columns = columns_of(self.names, self.ranges)
        calls = [node for node in descendants(self.statement) if isinstance(node, Call | Power)]
        numbers = [node.value for call in calls for node in descendants(call) if isinstance(node, Number)]
        sizes = [float(value) for value in numbers if 1e-100 < value < 1e100] or [1.0]
        scales = np.ones(STATES)
        if max(sizes) > _USUAL_SIZE:
            scales[::8] = 10 * max(sizes)
        if min(sizes) < 1 / _USUAL_SIZE:
            scales[4::8] = min(sizes) / 10
        return {name: column if name in self.ranges else column * scales for name, column in columns.items()}

    def check_real(self) -> None:
        if np.isfinite(self.target.estimate.rows).any():
            return
        # Floats also give no value past 1e308, where more digits do.
        nothing, zero = (self.states.estimate(tree) for tree in (Product((ZERO, self.trees[0])), ZERO))
        if self.equations or agreement(nothing, zero, self.states) in ("not-real", "division-by-zero"):
            raise InputError("the expected formula has no real value", fix="give ranges on which it is real")

    def real_states(self, states: States, vocabulary: Vocabulary) -> States:
        if self.real(states).all():
            return states
        wide = columns_of(self.names, self.ranges, _WIDE_SEARCH)
        for name, column in self.near_constants(wide).items():
            wide[name] = np.concatenate([states.columns[name], wide[name], column])
        count = STATES + 2 * _WIDE_SEARCH
        rows = np.flatnonzero(self.real(States(wide, count, vocabulary)))[:STATES]
        if not len(rows):
            return states
        return States({name: column[rows] for name, column in wide.items()}, len(rows), vocabulary)

    def real(self, states: States) -> Array:
        return np.all([~np.isnan(states.rows(tree)[0]) for tree in self.trees], axis=0)

    def near_constants(self, wide: Mapping[str, Array]) -> dict[str, Array]:
        """Values round the formula's own numbers, where a narrow domain such as that of asin(x-500) lies."""
        numbers = [node.value for node in descendants(self.statement) if isinstance(node, Number)]
        centres = [sign * float(value) for value in numbers if value < 1e300 for sign in (1, -1)] or [0.0]
        near = {
            name: np.array(centres)[(noise(name + "centre", len(column)) * len(centres)).astype(int)] + column
            for name, column in wide.items()
            if name not in self.ranges
        }
        return {**wide, **near}

    def read(self, text: str) -> tuple[Statement, States]:
        """The answer, and states that also give values to the symbols it alone uses."""
        try:
            return self.value(text, self.states), self.states
        except Unreadable as error:
            names = symbols_in(text, self.names, teacher=False) if error.reason in _NEW_WORD else self.names
            if names == self.names or len(names) > _MOST_SYMBOLS:
                raise
        vocabulary = vocabulary_of(names, self.angles)
        more = {
            name: column[: self.states.count] for name, column in columns_of(names - self.names, {}).items()
        }
        states = States({**self.states.columns, **more}, self.states.count, vocabulary)
        return self.value(text, states), states

    def value(self, text: str, states: States) -> Statement:
        vocabulary = states.vocabulary
        if self.equations:
            return _read_relation(text, vocabulary)
        answer = read_value(text, vocabulary)
        if fault_in_working(answer, states):
            raise Unreadable("several-answers")
        # `x = ...` is a label unless the formula depends on x: then it is an equation.
        if answer.steps or answer.name in self.names:
            return _read_relation(text, vocabulary)
        return answer.value

    def judge(self, answer: Statement, states: States) -> Finding:
        found = [residual(equation) for equation in equations_of(answer)]
        if not self.equations:
            if found:
                return wrong("scalar-expected", "shape")
            target = self.target if states is self.states else Target(self.trees[0], states)
            return judge_value(_formula(answer), target, DEFAULT_CREDITS)
        if len(found) > MOST_EQUATIONS:
            return TOO_MANY_EQUATIONS
        if not found:
            return wrong("equation-expected", "shape")
        return same_solutions(found, self.equations, states, self.ranges)

    def proves(self, answer: Statement, states: States) -> bool:
        from grader.judging.sampling.proof import proves

        # A symbol is positive if its range says so, not because the expected formula is real only there.
        free = States(columns_of(states.columns, self.ranges), STATES, states.vocabulary)
        if not self.equations:
            return proves([(_formula(answer), self.trees[0])], free)
        found = [residual(equation) for equation in equations_of(answer)]
        pairs = ((found, self.equations), (self.equations, found))
        return all(proves([(tree, ZERO) for tree in claims], free, given) for claims, given in pairs)


expectation = lru_cache(maxsize=256)(Expectation)


def _read_relation(text: str, vocabulary: Vocabulary) -> Statement:
    """`x = 2 ou x = -2` is the one equation that has the solutions of both."""
    parts = _OR.split(text)
    if len(parts) == 1 or len(text) > MAX_LENGTH:
        return read_equations(text, vocabulary).value
    cases = [read_equations(part, vocabulary).value for part in parts]
    equations = [case for case in cases if isinstance(case, Equation)]
    if len(equations) < len(cases):
        raise Unreadable("several-answers")
    return Equation(Product(tuple(map(residual, equations))), ZERO)


def _flat(ranges: Mapping[str, Range]) -> tuple[tuple[str, float, float], ...]:
    try:
        return tuple((name, float(low), float(high)) for name, (low, high) in ranges.items())
    except (TypeError, ValueError, OverflowError):
        raise InputError("a range is not two numbers", fix='write {"x": (1, 5)}') from None


def _checked(ranges: tuple[tuple[str, float, float], ...]) -> dict[str, Range]:
    checked = {}
    for name, low, high in ranges:
        spelt = Tidy(name).text.strip()
        if not re.fullmatch(WORD, spelt):
            raise InputError(f"'{name}' is not the name of a symbol", fix="write a range as x=1:5")
        if not (math.isfinite(high - low) and low <= high):
            raise InputError(
                f"the range of {name} is {low:g} to {high:g}", fix="give two numbers, the lower first"
            )
        checked[declared_name(spelt)] = (low, high)
    return checked


def _formula(statement: Statement) -> Node:
    assert not isinstance(statement, Compound)
    return statement


def _angles(statement: Statement) -> frozenset[str]:
    """The symbols that stand alone in a circular function."""
    calls = (node for node in descendants(statement) if isinstance(node, Call) and node.function in CIRCULAR)
    return frozenset(call.arguments[0].name for call in calls if isinstance(call.arguments[0], Scalar))
