"""Why a formula is wrong: the change to the reference, or to the answer, that makes the two agree."""

import math
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cached_property, partial
from itertools import islice, product

import numpy as np

from grader.judging import mistakes
from grader.judging.findings import Finding, flawed, wrong
from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.states import Estimate, States
from grader.key import Credits
from manivelle_base.notation.tree import Call, Negation, Node, Number, Pi, Product, Quotient, Sum, Vector
from manivelle_base.notation.walking import descendants

MOST_MUTANTS = 40
"""Of each kind: bounds the work spent on a long answer."""
_LONGEST_MUTATED = 300
_MOST_TERMS = 24
_RPM = 60 / math.tau
_DEGREES = 180 / math.pi


class Target:
    """A reference formula, with what diagnoses need of it computed once."""

    def __init__(self, tree: Node, states: States, turn: bool = False) -> None:
        self.tree = tree
        self.states = states
        self.turn = turn
        self.estimate = states.estimate(tree)

    def diagnose(self, answer: Estimate, credits: Credits) -> Finding:
        if answer.rows.any() and self.estimate.rows.any():
            return self.whole(answer, credits) or self.in_part(answer) or wrong("incorrect")
        return wrong("incorrect")

    def whole(self, answer: Estimate, credits: Credits) -> Finding | None:
        """The answer is the reference times a constant, or its inverse."""
        found, expected = answer.rows, self.estimate.rows
        if self.turn and resembles(found, -expected, turn=True):
            return wrong("sign", "sign")
        ratio = constant_ratio(found, expected)
        if ratio is not None and math.isclose(ratio, -1, rel_tol=1e-9):
            return wrong("sign", "sign")
        if len(found) == 1 and resembles(found, 1 / expected):
            return wrong("inverse", "inverse")
        if ratio is None:
            return None
        if abs(ratio - 1) < 0.005 and _has_decimals(answer.tree) and _has_endless_constant(self.tree):
            return flawed("exact-constants", "rounding", credits.rounding)
        return conversion(ratio, 1e-9) or (wrong("factor", "factor") if _is_simple(ratio) else None)

    def in_part(self, answer: Estimate) -> Finding | None:
        """One mistake made in the reference gives the answer; failing that, one undone in the answer."""
        for finding, table in self.mistaken_values:
            if self.is_among(answer.rows, table):
                return finding
        if is_short(answer.tree):
            for finding, change in self.reversible_mistakes:
                if self.any_is_right(change(answer.tree)):
                    return finding
        return self.by_terms(answer.rows)

    def is_among(self, rows: Array, table: Iterable[Array]) -> bool:
        return any(resembles(rows, other, self.turn) for other in _near(table, rows, self.turn))

    def lacks_brackets(self, tree: Node) -> bool:
        doubtful = any(
            type(node) is Product and type(node.factors[0]) is Quotient for node in descendants(tree)
        )
        return doubtful and is_short(tree) and self.any_is_right(mistakes.longer_denominators(tree))

    def any_is_right(self, trees: Iterable[Node]) -> bool:
        return self.is_among(self.estimate.rows, self.values_of(trees))

    def values_of(self, trees: Iterable[Node]) -> Iterator[Array]:
        return map(self.states.rows, islice(trees, MOST_MUTANTS))

    @cached_property
    def reversible_mistakes(self) -> list[tuple[Finding, mistakes.Change]]:
        """Those that are undone by making them again."""
        return [
            (
                wrong("wrong-base", "wrong-base"),
                partial(mistakes.other_bases, bases=self.states.vocabulary.bases),
            ),
            (wrong("sin-cos", "sin-cos"), mistakes.exchanged_sines),
            (wrong("term-sign", "sign"), mistakes.flipped_signs),
        ]

    @cached_property
    def mistaken_values(self) -> list[tuple[Finding, list[Array]]]:
        """The values that each mistake gives when it is made in the reference."""
        changes = [*self.reversible_mistakes, (wrong("missing-term", "missing-term"), mistakes.dropped_terms)]
        tables = [(finding, list(self.values_of(change(self.tree)))) for finding, change in changes]
        return [(wrong("wrong-base", "wrong-base"), self.projections()), *tables]

    def projections(self) -> list[Array]:
        """The reference's components in each base, set on the vectors of each other base."""
        if len(self.estimate.rows) == 1:
            return []
        bases = self.states.vocabulary.bases.values()
        frames = [np.array([self.states.rows(Vector(name)) for name in base]) for base in bases]
        parts = [(frame * self.estimate.rows).sum(axis=1, keepdims=True) for frame in frames]
        return [(own * frame).sum(axis=0) for own in parts for frame in frames]

    @cached_property
    def terms(self) -> Array:
        """The expanded terms of the reference, one flat row each."""
        trees = list(islice(_expanded(self.tree), _MOST_TERMS + 1))
        shape = self.estimate.rows.shape
        return np.array([np.broadcast_to(self.states.rows(tree), shape).ravel() for tree in trees])

    def by_terms(self, found: Array) -> Finding | None:
        """Fits the answer as a combination of the reference's terms."""
        terms = self.terms
        if not 1 < len(terms) <= _MOST_TERMS or found.size != terms.shape[1]:
            return None
        scale = abs(terms).sum(axis=0)
        usable = np.isfinite(found.ravel() / scale) & np.isfinite(scale)
        if usable.sum() < 2 * len(terms):
            return None
        matrix, target = (terms[:, usable] / scale[usable]).T, found.ravel()[usable] / scale[usable]
        weights, _, rank, _ = np.linalg.lstsq(matrix, target, rcond=1e-10)
        if rank < len(terms) or not abs(matrix @ weights - target).max() < 1e-8:
            return None
        changed = set(weights.round(5).tolist()) - {1}
        if changed == {0}:
            return wrong("missing-term", "missing-term")
        if changed == {-1}:
            return wrong("term-sign", "sign")
        if len(changed) == 1 and _is_simple(float(weights[abs(weights - 1).argmax()])):
            return wrong("term-factor", "factor")
        return None


def is_short(tree: Node) -> bool:
    """Whether trying changes in it is quick enough."""
    return next(islice(descendants(tree), _LONGEST_MUTATED, None), None) is None


def _near(table: Iterable[Array], rows: Array, turn: bool) -> Iterator[Array]:
    """Passes over the candidates that already differ on two states."""
    probes = [(place, rows.item(place)) for place in (0, min(1, rows.size - 1))]
    for other in table:
        if turn or not all(
            abs(other.item(place) - value) > 1e-6 * abs(value) + 1e-13 for place, value in probes
        ):
            yield other


def constant_ratio(found: Array, expected: Array) -> float | None:
    ratios = (found * expected).sum(axis=0) / (expected * expected).sum(axis=0)
    usable = np.sort(ratios[np.isfinite(ratios)])
    if not len(usable):
        return None
    ratio = float(usable[len(usable) // 2])
    return ratio if ratio and resembles(found, ratio * expected) else None


def conversion(ratio: float, tolerance: float) -> Finding | None:
    """The slip of unit that multiplies a result by this ratio, if there is one."""
    for factor, finding in ((_RPM, wrong("rpm", "rpm")), (_DEGREES, wrong("degrees", "degrees"))):
        if any(math.isclose(ratio, factor**power, rel_tol=tolerance) for power in (1, -1, 2, -2)):
            return finding
    return None


def _is_simple(ratio: float) -> bool:
    """A small fraction or a power of ten, perhaps with π or a root."""
    if not 1e-13 < abs(ratio) < 1e13 or math.isclose(ratio, 1, rel_tol=1e-7):
        return False
    size = max(abs(ratio), 1 / abs(ratio))
    for value in (size, size * math.pi, size / math.pi, size**2, size / 10 ** math.floor(math.log10(size))):
        if math.isclose(value, Fraction(value).limit_denominator(12), rel_tol=1e-7) and value < 400:
            return True
    return False


def _has_decimals(tree: Node) -> bool:
    return any(isinstance(node, Number) and node.value.denominator > 1 for node in descendants(tree))


def _has_endless_constant(tree: Node) -> bool:
    for node in descendants(tree):
        match node:
            case Pi() | Call(_, (Number(),)):
                return True
            case Quotient(_, Number(value) | Product((Number(value), *_))) if value and 10**9 % value:
                return True
    return False


def _expanded(node: Node) -> Iterator[Node]:
    match node:
        case Sum(terms):
            for term in terms:
                yield from _expanded(term)
        case Negation(operand):
            yield from map(Negation, _expanded(operand))
        case Quotient(above, below):
            yield from (Quotient(term, below) for term in _expanded(above))
        case Product(factors):
            yield from map(Product, product(*(islice(_expanded(part), _MOST_TERMS + 1) for part in factors)))
        case _:
            yield node
