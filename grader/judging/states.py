"""The table of states on which formulas are compared, with the laws that those states obey."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.judging.evaluation import FLOATS, STEP, Array, Formulas, Value, Values, as_rows, evaluate
from grader.judging.rounding import Rounding, Sized
from grader.key import Dimension, Situation, Symbol
from grader.notation import Vocabulary, read
from grader.notation.names import split_name
from grader.notation.walking import scalars_of, vectors_of
from grader.tree import Equation, Negation, Node, Statement, Sum, System, Twist

_NULL = 1e-9


@dataclass(frozen=True)
class Estimate:
    """A formula on every state, in floats."""

    tree: Node
    rows: Array
    """One row for a scalar, three for a vector."""
    size: Array
    delicate: bool


class States:
    """Symbols that vary freely; `Mechanism` adds what ties them."""

    def __init__(self, columns: Mapping[str, Array], count: int, vocabulary: Vocabulary) -> None:
        self.columns = columns
        self.count = count
        self.vocabulary = vocabulary
        self.symbols: Mapping[str, Symbol] = {}
        self.dependent: tuple[str, ...] = ()
        self._scales: dict[str, float] = {}
        self.precise_states: dict[tuple[int, int, int | None], dict[str, Value] | None] = {}

    @cached_property
    def formulas(self) -> Formulas:
        return {}

    @cached_property
    def relations(self) -> list[Node]:
        return []

    @cached_property
    def floats(self) -> Values:
        return Values(FLOATS, self.columns.__getitem__, self.formulas)

    @cached_property
    def _sized(self) -> Values:
        def given(name: str) -> Sized:
            # A solved value is off by a share of its usual magnitude, however near zero it is.
            column = self.columns[name]
            solved = name in self.dependent and column.any()
            return Sized(column, abs(column) + self.scale(name) if solved else abs(column))

        return Values(Rounding(), given, self.formulas)

    def rows(self, tree: Node) -> Array:
        return as_rows(self.floats.of(tree), self.count)

    def estimate(self, tree: Node) -> Estimate:
        arithmetic = Rounding()
        result = evaluate(tree, self._sized, arithmetic)
        if type(result) is tuple:
            rows = as_rows(tuple(part.value for part in result), self.count)
            size = result[0].size + result[1].size + result[2].size
        else:
            rows, size = as_rows(result.value, self.count), result.size
        return Estimate(tree, rows, size if size.ndim else np.full(self.count, size), arithmetic.delicate)

    def leaves(self, trees: Iterable[Statement], formulas: Formulas | None = None) -> list[str]:
        """The symbols on which these trees depend once definitions and base vectors are written out."""
        formulas = self.formulas if formulas is None else formulas
        found: dict[str, None] = {}
        for tree in trees:
            for name in (*scalars_of(tree), *vectors_of(tree)):
                formula = formulas.get(name)
                parts = formula if isinstance(formula, tuple) else (formula,) if formula else ()
                found.update(dict.fromkeys(self.leaves(parts, formulas) if formula else (name,)))
        return list(found)

    def scale(self, name: str) -> float:
        """The usual magnitude of a symbol."""
        if name not in self._scales:
            angle = name in self.symbols and self.symbols[name].angle
            self._scales[name] = (
                not angle and float(np.sort(abs(self.columns[name]))[self.count // 2])
            ) or 1.0
        return self._scales[name]


def sized_values(columns: Mapping[str, Array], formulas: Formulas) -> Values:
    return Values(Rounding(), lambda name: Sized(columns[name], abs(columns[name])), formulas)


class Mechanism(States):
    """A situation of the key, ready for computing."""

    def __init__(self, situation: Situation) -> None:
        columns = _columns(situation)
        axes: dict[str, dict[int, str]] = {}
        for name, vector in situation.vectors.items():
            axes.setdefault(vector.base, {})[vector.axis] = name
        self.bases = {
            base: (names[0], names[1], names[2]) for base, names in axes.items() if set(names) == {0, 1, 2}
        }
        angles = [name for name, symbol in situation.symbols.items() if symbol.angle]
        vocabulary = Vocabulary(
            situation.symbols, situation.vectors, situation.points, _aliases(situation), angles, self.bases
        )
        super().__init__(columns, len(next(iter(columns.values()), [0])), vocabulary)
        self.situation = situation
        self.symbols = situation.symbols
        self.dependent = situation.dependent
        self.names = {name: named.latex for name, named in situation.symbols.items()}
        self.names |= {name: named.latex for name, named in situation.vectors.items()}

    def formula(self, text: str) -> Node:
        tree = read(text, self.vocabulary)
        if isinstance(tree, Equation):
            return residual(tree)
        assert not isinstance(tree, System | Twist)
        return tree

    @cached_property
    def formulas(self) -> Formulas:
        formulas: dict[str, Node | tuple[Node, ...]] = {}
        formulas |= {name: self.formula(text) for name, text in self.situation.definitions.items()}
        for name, vector in self.situation.vectors.items():
            formulas[name] = tuple(map(self.formula, vector.components))
        return formulas

    @cached_property
    def relations(self) -> list[Node]:
        return [self.formula(text) for text in self.situation.relations]

    @cached_property
    def points(self) -> dict[str, Node]:
        return {name: self.formula(text) for name, text in self.situation.points.items()}

    def values(self, tree: Node, columns: Mapping[str, Array], differentiate: bool = False) -> Array:
        """The rows of a formula, or of its time derivative, on other columns. KeyError if one lacks."""
        count = max((np.size(column) for column in columns.values()), default=1)

        def given(name: str) -> Array:
            column = np.asarray(columns[name], dtype=float)
            symbol = self.symbols.get(name)
            if not differentiate or symbol is None or (symbol.nature != "variable" and not symbol.rate):
                return column
            return column + 1j * STEP * still[symbol.rate or ""]

        formulas = {name: formula for name, formula in self.formulas.items() if name not in columns}
        still = Values(FLOATS, lambda name: np.asarray(columns[name], dtype=float), formulas)
        with np.errstate(all="ignore"):
            value = Values(FLOATS, given, self.formulas if differentiate else formulas).of(tree)
            if differentiate:
                parts = value if type(value) is tuple else (value,)
                rates = tuple(part.imag / STEP for part in parts)
                return as_rows(rates if type(value) is tuple else rates[0], count) + 0 * self.values(
                    tree, columns
                )
            return as_rows(value, count)


def _aliases(situation: Situation) -> dict[str, str]:
    """Names as printed, and those that a student may take for granted."""
    aliases: dict[str, str] = {}
    for name, symbol in situation.symbols.items():
        stem, index, _ = split_name(name)
        aliases |= dict.fromkeys(symbol.aliases, name)
        if symbol.rate in situation.symbols:
            aliases[name + "'"] = symbol.rate
            if stem == "theta" and index.isdigit():
                aliases[name.replace(stem, "omega")] = symbol.rate
        if stem == "omega" and index.isdigit():
            if not situation.points:
                aliases[name.replace(stem, "Omega")] = name
            if len(index) == 2 and index[1] == "0":
                aliases[name.replace(index, index[0])] = name
    by_letter: dict[str, dict[tuple[str, ...], str]] = {}
    for name, vector in situation.vectors.items():
        aliases |= dict.fromkeys((vector.latex, *vector.aliases), name)
        by_letter.setdefault(split_name(name).stem, {}).setdefault(vector.components, name)
    aliases |= {letter: next(iter(same.values())) for letter, same in by_letter.items() if len(same) == 1}
    aliases |= {symbol.latex: name for name, symbol in situation.symbols.items()}
    return {alias: name for alias, name in aliases.items() if alias not in situation.symbols}


def _columns(situation: Situation) -> dict[str, Array]:
    """A variable that is zero but for rounding, as the rod's angle in a parallelogram, is made zero."""
    columns = {name: np.array(column, dtype=float) for name, column in situation.states.items()}
    largest = {name: float(abs(column).max(initial=0)) for name, column in columns.items()}
    usual: dict[Dimension, float] = {(0, 0, 0): 1.0}
    variables = {name: symbol for name, symbol in situation.symbols.items() if symbol.nature == "variable"}
    for name, symbol in variables.items():
        usual[symbol.dimension] = max(usual.get(symbol.dimension, 1e-3), largest.get(name, 0))
    for name in situation.dependent:
        if name in variables and name in columns and largest[name] < _NULL * usual[variables[name].dimension]:
            columns[name][:] = 0
    return columns


def residual(equation: Equation) -> Node:
    return Sum((equation.left, Negation(equation.right)))


def jacobian(
    trees: Sequence[Node], columns: Mapping[str, Array], names: Sequence[str], formulas: Formulas
) -> Array:
    """Indexed by state, by scalar or component of the trees, and by name."""
    count = len(next(iter(columns.values())))
    steps = dict(zip(names, 1j * STEP * np.eye(len(names))[:, :, None], strict=True))
    values = Values(
        FLOATS, lambda name: columns[name] + steps[name] if name in steps else columns[name], formulas
    )
    parts = [part for tree in trees for part in components(values.of(tree))]
    slopes = np.empty((len(parts), len(names), count))
    for place, part in enumerate(parts):
        slopes[place] = part.imag / STEP
    return slopes.transpose(2, 0, 1)


def components(value: object) -> tuple:
    return value if isinstance(value, tuple) else (value,)
