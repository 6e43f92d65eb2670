"""A situation of the key, as states with the laws that they obey."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.judging.sampling.evaluation import (
    FLOATS,
    STEP,
    Array,
    Formulas,
    Values,
    as_rows,
    components,
)
from grader.judging.sampling.proportions import Proportions
from grader.judging.sampling.states import States
from grader.key import Dimension, SituationRecord, Symbol
from manivelle_base.notation import Vocabulary, read
from manivelle_base.notation.names import split_name
from manivelle_base.notation.tree import Compound, Cross, Equation, Negation, Node, Statement, Sum, Twist
from manivelle_base.notation.walking import mapped, residual, substituted

_NULL = 1e-9


class NamedResult(NamedTuple):
    """A formula in the situation's own symbols, that an answer may call by a name."""

    latex: str
    formula: Node
    dimension: Dimension = (0, 0, 0)
    vector: bool = False
    question: str | None = None
    """The question that asks for it, if any."""
    symbol: str | None = None
    """The variable that it is the value of, if any."""


class MechanismStates(States):
    """A situation of the key, ready for computing. Named results are defined symbols like any other."""

    def __init__(self, situation: SituationRecord, results: Mapping[str, NamedResult] | None = None) -> None:
        self.results = dict(results or {})
        self.named_formulas = {name: result.formula for name, result in self.results.items()}
        vectors = [*situation.vectors, *(name for name, result in self.results.items() if result.vector)]
        symbols = situation.symbols | {
            name: Symbol(latex=result.latex, dimension=result.dimension)
            for name, result in self.results.items()
            if not result.vector
        }
        columns = _columns(situation)
        axes: dict[str, dict[int, str]] = {}
        for name, vector in situation.vectors.items():
            axes.setdefault(vector.base, {})[vector.axis] = name
        self.bases = {
            base: (names[0], names[1], names[2]) for base, names in axes.items() if set(names) == {0, 1, 2}
        }
        angles = [name for name, symbol in situation.symbols.items() if symbol.angle]
        aliases = {alias: name for alias, name in _aliases(situation).items() if alias not in self.results}
        vocabulary = Vocabulary(symbols, vectors, situation.points, aliases, angles, self.bases)
        vocabulary.starred = frozenset(name for name, result in self.results.items() if "*" in result.latex)
        super().__init__(columns, len(next(iter(columns.values()), [0])), vocabulary)
        self.situation = situation
        self.symbols = symbols
        self.dependent = situation.dependent
        self.names = {name: named.latex for name, named in situation.symbols.items()}
        self.names |= {name: named.latex for name, named in situation.vectors.items()}
        self.names |= {name: result.latex for name, result in self.results.items()}

    def formula(self, text: str) -> Node:
        tree = read(text, self.vocabulary)
        if isinstance(tree, Equation):
            return residual(tree)
        assert not isinstance(tree, Compound)
        return tree

    @cached_property
    def formulas(self) -> Formulas:
        formulas: dict[str, Node | tuple[Node, ...]] = {}
        formulas |= {name: self.formula(text) for name, text in self.situation.definitions.items()}
        for name, vector in self.situation.vectors.items():
            formulas[name] = tuple(map(self.formula, vector.components))
        return formulas | self.named_formulas

    def written_out(self, tree: Node) -> Node:
        """With each named result replaced by its formula."""
        return substituted(tree, self.named_formulas) if self.results else tree

    @cached_property
    def proportions(self) -> Proportions:
        return Proportions(self)

    @cached_property
    def relations(self) -> list[Node]:
        return [self.formula(text) for text in self.situation.relations]

    @cached_property
    def points(self) -> dict[str, Node]:
        return {name: self.formula(text) for name, text in self.situation.points.items()}

    def moment_at(self, torsor: Twist, point: str) -> Node:
        """M(B) = M(A) + BA ∧ R; for a twist, V(B) = V(A) + BA ∧ Ω."""
        if point == torsor.point:
            return torsor.velocity
        arm = Sum((self.points[torsor.point], Negation(self.points[point])))
        return Sum((torsor.velocity, Cross(arm, torsor.rotation)))

    def values(self, tree: Node, columns: Mapping[str, Array], differentiate: bool = False) -> Array:
        """The rows of a formula, or of its time derivative, on other columns. KeyError if one lacks."""
        count = max((np.size(column) for column in columns.values()), default=1)
        formulas = {name: formula for name, formula in self.formulas.items() if name not in columns}
        still = Values(FLOATS, lambda name: np.asarray(columns[name], dtype=float), formulas)

        def moving(name: str) -> Array:
            symbol = self.symbols.get(name)
            if symbol is None or (symbol.nature != "variable" and not symbol.rate):
                return still.given(name)
            return still.given(name) + 1j * STEP * still[symbol.rate or ""]

        with np.errstate(all="ignore"):
            rows = as_rows(still.of(tree), count)
            if not differentiate:
                return rows
            parts = components(Values(FLOATS, moving, self.formulas).of(tree))
            rates = np.vstack([as_rows(part.imag / STEP, count) for part in parts])
            return np.where(np.isfinite(rows), rates, np.nan)


def with_values(statement: Statement, values: Mapping[str, Node]) -> Statement:
    """With these formulas in place of their names."""
    return mapped(statement, lambda part: substituted(part, values))


def _aliases(situation: SituationRecord) -> dict[str, str]:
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


def _columns(situation: SituationRecord) -> dict[str, Array]:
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
