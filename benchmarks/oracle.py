"""A second opinion on the value of formulas, at 60 digits, on states that the grader has not seen.

It has its own evaluation and its own Newton's method. With the grader it shares only the reader, for the
formulas of the key.
"""

import random
from functools import cached_property, lru_cache, reduce

import mpmath

from grader.key import SituationRecord
from manivelle_base.notation import Vocabulary, read, tree

mp = mpmath.mp.clone()
mp.dps = 60
STATES = 3
_NAMES = {"abs": "fabs", "norm": "fabs"}

State = dict[str, object]


@lru_cache(maxsize=10_000)
def _function(name: str, *values: object) -> object:
    return getattr(mp, _NAMES.get(name, name))(*values)


def times(a: object, b: object) -> object:
    if isinstance(a, list):
        return mp.fdot(a, b) if isinstance(b, list) else [x * b for x in a]
    return [a * x for x in b] if isinstance(b, list) else a * b


def plus(a: object, b: object) -> object:
    if isinstance(a, list) or isinstance(b, list):
        return [x + y for x, y in zip(triple(a), triple(b), strict=True)]
    return a + b


def triple(value: object) -> list:
    return value if isinstance(value, list) else [value] * 3


def magnitude(value: object) -> object:
    return mp.norm(value) if isinstance(value, list) else abs(value)


class Oracle:
    def __init__(self, situation: SituationRecord) -> None:
        self.situation = situation
        self.vocabulary = Vocabulary(situation.symbols, situation.vectors, situation.points)
        self.definitions = {name: self.read(text) for name, text in situation.definitions.items()}
        self.components = {
            name: [self.read(text) for text in vector.components]
            for name, vector in situation.vectors.items()
        }
        self.relations = [self.read(text) for text in situation.relations]
        self.points = {name: self.read(text) for name, text in situation.points.items()}
        self.unknowns = [name for name in situation.dependent if name not in self.definitions]
        self.known: dict[int, State] = {}

    def read(self, text: str) -> tree.Statement:
        return read(text, self.vocabulary)

    def value(self, node: tree.Statement, state: State) -> object:
        match node:
            case tree.Scalar(name) | tree.Vector(name):
                if name in self.components and name not in state:
                    state[name] = [self.value(part, state) for part in self.components[name]]
                return state[name] if name in state else self.value(self.definitions[name], state)
            case tree.Number(value):
                return mp.mpf(value.numerator) / value.denominator
            case tree.Negation(operand):
                return times(self.value(operand, state), -1)
            case tree.Sum(terms):
                return reduce(plus, (self.value(term, state) for term in terms))
            case tree.Product(factors):
                return reduce(times, (self.value(factor, state) for factor in factors))
            case tree.Quotient(above, below):
                return times(self.value(above, state), 1 / self.value(below, state))
            case tree.Power(base, exponent):
                x = self.value(base, state)
                return times(x, x) if exponent == tree.Number(2) else x ** self.value(exponent, state)
            case tree.Cross(left, right):
                (a, b, c), (d, e, f) = triple(self.value(left, state)), triple(self.value(right, state))
                return [b * f - c * e, c * d - a * f, a * e - b * d]
            case tree.Call(function, arguments):
                values = [self.value(argument, state) for argument in arguments]
                if isinstance(values[0], list):
                    return mp.norm(values[0])
                return _function(function, *values)
            case tree.Equation(left, right):
                return self.value(tree.Sum((left, tree.Negation(right))), state)
        return +mp.pi

    def state(self, row: int) -> State:
        """A stored state whose free symbols are moved a little, and whose other symbols are solved again."""
        if row not in self.known:
            source = random.Random(row)
            self.known[row] = self.solved(
                {
                    name: mp.mpf(column[row]) * (1 + mp.mpf(source.random()) / 10**7)
                    for name, column in self.situation.states.items()
                    if name not in self.definitions
                }
            )
        return self.known[row]

    def errors(self, state: State) -> object:
        return mp.matrix([self.value(relation, dict(state)) for relation in self.relations])

    def solved(self, state: State) -> State:
        if not self.relations or not self.unknowns:
            return state
        errors, step = self.errors(state), mp.mpf(10) ** -25
        slopes = mp.matrix(len(self.relations), len(self.unknowns))
        for column, name in enumerate(self.unknowns):
            slopes[:, column] = (self.errors({**state, name: state[name] + step}) - errors) / step
        inverse = mp.inverse(slopes.T * slopes) * slopes.T
        for _ in range(60):
            for name, move in zip(self.unknowns, inverse * errors, strict=True):
                state[name] -= move
            if mp.norm(errors := self.errors(state)) < 1e-45:
                return state
        raise ArithmeticError("the relations of this situation do not settle its dependent symbols")

    def equal(
        self, first: tree.Node, second: tree.Node, turn: bool = False, everywhere: bool = False
    ) -> bool:
        """`everywhere` adds every stored state, at the precision it is stored with."""
        if not all(self.agree(first, second, self.state(row), turn, 1e-28) for row in range(STATES)):
            return False
        return not everywhere or all(self.agree(first, second, state, turn, 1e-7) for state in self.stored)

    @cached_property
    def stored(self) -> list[State]:
        columns = self.situation.states
        return [
            dict(zip(columns, map(mp.mpf, row), strict=True)) for row in zip(*columns.values(), strict=True)
        ]

    def agree(self, first: tree.Node, second: tree.Node, state: State, turn: bool, tolerance: float) -> bool:
        try:
            a, b = self.value(first, state), self.value(second, state)
        except (ZeroDivisionError, AttributeError):
            return False
        gap = plus(a, times(b, -1))
        if turn:
            gap -= 2 * mp.pi * mp.nint(mp.re(gap) / (2 * mp.pi))
        # A division by rounding noise gives a huge value where a true zero would have raised.
        return magnitude(gap) <= tolerance * (1 + magnitude(b)) and magnitude(a) < 1e25

    def velocity(self, twist: tree.Twist, point: str) -> tree.Node:
        """V(B) = V(A) + Ω ∧ AB."""
        arm = tree.Sum((self.points[point], tree.Negation(self.points[twist.point])))
        return tree.Sum((twist.velocity, tree.Cross(twist.rotation, arm)))
