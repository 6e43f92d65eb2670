"""The positions that a gear, a screw or a rolling wheel keeps in proportion."""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations

import numpy as np

from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.slopes import jacobian
from grader.judging.sampling.states import States
from manivelle_base.notation.tree import Node


class Proportions:
    """The quotient of two such positions is that of their rates, whatever the law between them."""

    def __init__(self, states: States) -> None:
        self._states = states
        rates = {symbol.rate for symbol in states.symbols.values()}
        self.positions = [
            name
            for name, symbol in states.symbols.items()
            if symbol.nature == "variable" and name not in rates
        ]

    @cached_property
    def groups(self) -> list[set[str]]:
        """In each, the positions are tied by linear laws."""
        groups: list[set[str]] = []
        for tied in (*(names for names, linear in self._laws if linear), *self._proportional_pairs()):
            joined = tied.union(*(group for group in groups if group & tied))
            groups = [*(group for group in groups if not group & tied), joined]
        return [group for group in groups if len(group) > 1]

    @cached_property
    def shaping(self) -> set[str]:
        """The positions in a law that is not linear, on which the mechanism's shape depends."""
        return {name for names, linear in self._laws if not linear for name in names}

    @cached_property
    def _laws(self) -> list[tuple[set[str], bool]]:
        """The positions in each law between positions, and whether it is linear in them."""
        states, laws = self._states, []
        for relation in states.relations:
            moving = [name for name in states.leaves([relation]) if states.symbols[name].nature == "variable"]
            if moving and set(moving) <= set(self.positions):
                laws.append((set(moving), self._is_linear(relation, moving)))
        return laws

    def _is_linear(self, relation: Node, moving: list[str]) -> bool:
        states = self._states
        moved = {name: 1.3 * states.columns[name] + 0.2 * states.scale(name) for name in moving}
        with np.errstate(all="ignore"):
            here, there = (
                jacobian([relation], columns, moving, states.formulas)
                for columns in (states.columns, {**states.columns, **moved})
            )
        return bool(np.allclose(here, there, rtol=1e-9, atol=0))

    def _proportional_pairs(self) -> Iterator[set[str]]:
        """A parallelogram or a scissor lift has some, though its laws are not linear."""
        columns, symbols = self._states.columns, self._states.symbols
        rates = {name: rate for name in self.positions if (rate := symbols[name].rate or "") in columns}
        for x, y in combinations((name for name in rates if name not in self._states.formulas), 2):
            first, second = columns[x] * columns[rates[y]], columns[y] * columns[rates[x]]
            if first.any() and resembles(first[None], second[None]):
                yield {x, y}
