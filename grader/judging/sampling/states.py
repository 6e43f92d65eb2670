"""The table of states on which formulas are compared."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from grader.judging.sampling.evaluation import (
    FLOATS,
    Array,
    Formulas,
    Value,
    Values,
    as_rows,
    evaluate,
)
from grader.judging.sampling.rounding import Rounding, Sized
from grader.key import Symbol
from manivelle_base.notation import Vocabulary
from manivelle_base.notation.tree import Node, Statement
from manivelle_base.notation.walking import scalars_of, vectors_of

Outcome = Literal[
    "equal", "different", "partly-undefined", "division-by-zero", "not-real", "overflow", "unsettled"
]
"""How two formulas compare on the states."""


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
            median = float(np.sort(abs(self.columns[name]))[self.count // 2])
            self._scales[name] = 1.0 if angle or not median else median
        return self._scales[name]


def sized_values(columns: Mapping[str, Array], formulas: Formulas) -> Values:
    return Values(Rounding(), lambda name: Sized(columns[name], abs(columns[name])), formulas)
