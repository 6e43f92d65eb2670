"""The lines that come before a right result: none may be false, and none may be a second result."""

import numpy as np

from grader.judging.findings import FALSE_LINE, Finding, Flaw
from grader.judging.homogeneity import dimension_of, shape_of
from grader.judging.reading.answer import TypedAnswer
from grader.judging.reading.shorthands import RATE, Value
from grader.judging.sampling.agreement import agreement
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.sampling.states import States
from manivelle_base.notation.tree import (
    Call,
    Equation,
    Inequalities,
    Matrix,
    Node,
    Scalar,
    Statement,
    Sum,
    System,
    Twist,
)
from manivelle_base.notation.walking import children, substituted

_SECOND_RESULT = Finding("invalid", "reading.several-answers")


def fault_in_working(answer: TypedAnswer, states: States, angle: bool = False) -> Finding | None:
    """`angle`: the result is compared modulo a turn."""
    if not all(_holds(pair, answer, states) for pair in answer.working):
        return FALSE_LINE
    value = answer.value
    if isinstance(value, Equation | System | Inequalities):
        return None
    others = [*answer.repeats, *(rival for rival in answer.rivals if _alike(rival, value, states))]
    if isinstance(value, Twist | Matrix):
        others += [step for step in answer.steps if isinstance(step, Twist | Matrix)]
    return None if all(_equal(other, value, states, angle) for other in others) else _SECOND_RESULT


def contradicts(answer: TypedAnswer, name: str, reference: Node, states: States) -> bool:
    """Whether an earlier line gives another value to the result of another question."""
    stated = [value for key, value in answer.named if key == name and _alike(value, reference, states)]
    return not all(_equal(value, reference, states, turn=False) for value in stated)


def _holds(pair: tuple[Value, Value], answer: TypedAnswer, states: States) -> bool:
    """Working may use the quantity asked for, which the states do not always tie to the others."""
    turn = _has_angle(pair, states)
    if _equal(*pair, states, turn):
        return True
    first, second, result = *pair, answer.value
    if not (
        answer.name and isinstance(first, Node) and isinstance(second, Node) and isinstance(result, Node)
    ):
        return False
    return _equal(
        substituted(first, {answer.name: result}), substituted(second, {answer.name: result}), states, turn
    )


def _equal(first: Node | Twist | Matrix, second: Node | Twist | Matrix, states: States, turn: bool) -> bool:
    if isinstance(first, Matrix) or isinstance(second, Matrix):
        if not (isinstance(first, Matrix) and isinstance(second, Matrix)):
            return False
        return all(_equal(*pair, states, False) for pair in zip(first.entries, second.entries, strict=True))
    if isinstance(first, Twist) or isinstance(second, Twist):
        if not (
            isinstance(first, Twist) and isinstance(second, Twist) and isinstance(states, MechanismStates)
        ):
            return False
        moved = states.moment_at(second, first.point)
        pairs = ((first.rotation, second.rotation), (first.velocity, moved))
        return all(_equal(*pair, states, False) for pair in pairs)
    if _is_a_rate(first) or _is_a_rate(second):
        return isinstance(states, MechanismStates) and _same_rate(first, second, states)
    try:
        shape_of(Sum((first, second)))
    except Flaw:
        return False
    return agreement(states.estimate(first), states.estimate(second), states, turn) == "equal"


def _is_a_rate(node: Node) -> bool:
    return isinstance(node, Call) and node.function == RATE


def _same_rate(first: Node, second: Node, states: MechanismStates) -> bool:
    try:
        shape_of(Sum(tuple(children(side)[0] if _is_a_rate(side) else side for side in (first, second))))
        one, other = (
            states.values(children(side)[0] if _is_a_rate(side) else side, states.columns, _is_a_rate(side))
            for side in (first, second)
        )
    except (Flaw, KeyError):
        return False
    return bool(np.allclose(one, other, rtol=1e-7, atol=1e-9))


def _has_angle(sides: tuple[Statement, ...], states: States) -> bool:
    return any(isinstance(side, Scalar) and side.name in states.vocabulary.angles for side in sides)


def _alike(first: Node | Twist | Matrix, second: Node | Twist | Matrix, states: States) -> bool:
    """Whether both could be values of one quantity."""
    if isinstance(first, Twist | Matrix) or isinstance(second, Twist | Matrix):
        return type(first) is type(second)
    try:
        shape_of(Sum((first, second)))
        dimensions = {dimension_of(tree, states.symbols) for tree in (first, second) if states.symbols}
    except Flaw:
        return False
    return len(dimensions - {None}) <= 1
