"""Formulas as numbers on simulated states, with no algebra in between.

A value has a last axis of length 1 for a scalar, and 3 for a vector.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial, reduce
from itertools import permutations

import numpy as np

from generator.mechanics.mechanism import Mechanism
from generator.mechanics.simulation.arithmetic import FUNCTIONS, Array, cross, dot, norm, power
from generator.mechanics.simulation.state import State
from generator.mechanics.vectors import Axis
from grader.judging.homogeneity import dimension_of
from grader.key import Dimension, Symbol
from manivelle_base.notation import Unreadable, Vocabulary, read, tree
from manivelle_base.notation.walking import children, substituted
from manivelle_base.units import read_quantity

Reading = Callable[[State], Array]

_MOTION = re.compile(r"\b(V|Gamma|Omega)\(\s*(?:(\w+)\s*[,∈]\s*)?(\w+)\s*/\s*(\w+)\s*\)")
_MOTION_DIMENSIONS = {"V": (1, 0, -1), "Gamma": (1, 0, -2), "Omega": (0, 0, -1)}
_NUMBER_THEN_UNIT = re.compile(r"\s*[-+−]?[\d.]+(?:e-?\d+)?[ °]")


@dataclass(frozen=True)
class Named:
    """A name that a formula may use besides the symbols and the base vectors."""

    reading: Reading
    vector: bool
    dimension: Dimension


def motion(kind: str, point: str, solid: str, reference: str, state: State) -> Array:
    if kind == "Omega":
        return state.rotation(solid, reference)
    return (state.velocity if kind == "V" else state.acceleration)(state.point(point), solid, reference)


def _between(start: str, end: str, state: State) -> Array:
    return state.point(end) - state.point(start)


def _times(left: Array, right: Array) -> Array:
    return dot(left, right)[..., None] if left.shape[-1] == right.shape[-1] else left * right


@dataclass(frozen=True)
class Evaluator:
    mechanism: Mechanism
    symbols: Mapping[str, Symbol]
    axes: Mapping[str, Axis]
    results: Mapping[str, Named] = field(default_factory=dict)

    def value(self, node: tree.Node, state: State, names: Mapping[str, Named] | None = None) -> Array:
        if isinstance(node, tree.Scalar | tree.Vector):
            if named := (names or self.results).get(node.name):
                return named.reading(state)
            is_axis = isinstance(node, tree.Vector)
            return state.axis(self.axes[node.name]) if is_axis else state[node.name][..., None]
        parts = [self.value(child, state, names) for child in children(node)]
        match node:
            case tree.Number(number):
                return np.array([float(number)])
            case tree.Pi():
                return np.array([np.pi])
            case tree.Negation():
                return -parts[0]
            case tree.Sum():
                return reduce(np.add, parts)
            case tree.Product():
                return reduce(_times, parts)
            case tree.Quotient():
                return parts[0] / parts[1]
            case tree.Power():
                return _times(parts[0], parts[0]) if parts[0].shape[-1] == 3 else power(*parts)
            case tree.Cross():
                return cross(*(part * np.ones(3) for part in parts))
            case tree.Call("norm" | "abs"):
                return norm(parts[0])[..., None]
        return FUNCTIONS[node.function](*parts)

    def formula(self, text: str, dimension: Dimension | None = None) -> Reading:
        """`2 m` is a quantity if it has the dimension expected, whatever else `m` may name."""
        if _NUMBER_THEN_UNIT.match(text):
            try:
                number, unit = read_quantity(text)
                if unit.dimension == dimension:
                    return lambda state: np.array([number])
            except Unreadable:
                pass  # Then it is a formula.
        node, names = self._read(text)
        return lambda state: self.value(node, state, names)

    def sides(self, text: str) -> tuple[Reading, Reading]:
        """Of an equation or an inequality."""
        left, right = re.split("[=<>≤≥]+", text)
        return self.formula(left), self.formula(right, self._dimension(left))

    def gap(self, text: str) -> Reading:
        left, right = self.sides(text)
        return lambda state: left(state) - right(state)

    def _dimension(self, text: str) -> Dimension | None:
        node, names = self._read(text)
        symbols = {name: Symbol(latex="", dimension=named.dimension) for name, named in names.items()}
        scalars = substituted(node, {name: tree.Scalar(name) for name in names})
        found = dimension_of(scalars, {**self.symbols, **symbols})
        return None if found is None else (int(found[0]), int(found[1]), int(found[2]))

    def _read(self, text: str) -> tuple[tree.Node, dict[str, Named]]:
        names = {
            start + end: Named(partial(_between, start, end), True, (1, 0, 0))
            for start, end in permutations(self.mechanism.points, 2)
            if start in text and start + end not in self.symbols
        } | dict(self.results)

        def stand_in(match: re.Match[str]) -> str:
            name = f"Motion{len(names)}Q"
            kind, point, solid, reference = match.groups()
            reading = partial(motion, kind, point, solid, reference)
            names[name] = Named(reading, True, _MOTION_DIMENSIONS[kind])
            return f" {name} "

        text = _MOTION.sub(stand_in, text)
        vectors = [name for name, named in names.items() if named.vector]
        scalars = [*self.symbols, *(name for name in names if name not in vectors)]
        angles = [name for name, symbol in self.symbols.items() if not any(symbol.dimension)]
        node = read(text, Vocabulary(scalars, [*vectors, *self.axes], angles=angles))
        assert not isinstance(node, tree.Compound)
        return node, names
