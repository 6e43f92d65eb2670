"""With no mechanism, equations are the same if they have the same real solutions."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from grader.judging.bare.symbols import STATES, Range, columns_of
from grader.judging.diagnosis import constant_ratio
from grader.judging.findings import RIGHT, Finding, incomputable, wrong
from grader.judging.sampling.agreement import agreement
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.solving import Unknowns
from grader.judging.sampling.states import States
from manivelle_base.notation.tree import Negation, Node, Number, Product

_POLISHED_SOLUTIONS = 6


def same_solutions(
    found: Sequence[Node], expected: Sequence[Node], states: States, ranges: Mapping[str, Range]
) -> Finding:
    """Each equation is a formula that equals zero."""
    multiples = np.array([[_is_multiple(tree, other, states) for other in expected] for tree in found])
    if multiples.any(axis=0).all() and multiples.any(axis=1).all():
        return RIGHT
    scales = {
        name: ranges[name][1] - ranges[name][0] if name in ranges else 1.0 for name in sorted(states.columns)
    }
    unknowns = Unknowns({name: scale for name, scale in scales.items() if scale}, {})
    wide = columns_of(states.columns, ranges, 2 * STATES)
    starts = {name: np.concatenate([column, wide[name]]) for name, column in states.columns.items()}
    delicate = any(states.estimate(tree).delicate for tree in (*found, *expected))
    solved = False
    for first, second, sentence in ((expected, found, "other-solutions"), (found, expected, "own-solutions")):
        solutions = unknowns.solve(first, starts or {"": np.zeros(1)})
        inside = solutions.found.copy()
        for name, (low, high) in ranges.items():
            column, slack = solutions.columns[name], 1e-12 * (high - low)
            inside &= (column >= low - slack) & (column <= high + slack)
        if (unknowns.failing(second, solutions) & inside).any():
            return wrong(sentence)
        if delicate and _fail_narrowly(second, first, unknowns, solutions.columns, inside):
            return wrong(sentence)
        solved |= bool(inside.any())
    return RIGHT if solved else incomputable("unsettled")


def _fail_narrowly(
    others: Sequence[Node],
    equations: Sequence[Node],
    unknowns: Unknowns,
    points: Mapping[str, Array],
    solutions: Array,
) -> bool:
    """Floats cannot tell the solution of x = 1e15 from that of x = 1e15 + 1."""
    # Ordinary answers are judged without loading mpmath.
    from grader.judging.sampling.precise import surely_fails

    rows = np.flatnonzero(solutions)[:_POLISHED_SOLUTIONS]
    starts = ({name: float(column[row]) for name, column in points.items()} for row in rows)
    return any(surely_fails(others, equations, unknowns, start) for start in starts)


def _is_multiple(tree: Node, other: Node, states: States) -> bool:
    answer = states.estimate(tree)
    ratio = constant_ratio(answer.rows, states.rows(other))
    if ratio is None or not 1e-3 < abs(ratio) < 1e6:
        return False
    multiple = Product((Number(Fraction(abs(ratio)).limit_denominator(1000)), other))
    return (
        agreement(answer, states.estimate(multiple if ratio > 0 else Negation(multiple)), states) == "equal"
    )
