"""How much of a reference system some true equations say, and whether they say anything false."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.evaluation import FLOATS, Array, Formulas, Values, as_rows
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.sampling.noise import noise
from grader.judging.sampling.slopes import jacobian
from grader.judging.sampling.solving import Unknowns
from manivelle_base.notation.tree import Node, Scalar
from manivelle_base.notation.walking import scalars_of

_RANK_STATES = 9
"""A rank is the median over this many states, since it drops at a dead centre."""
_DYNAMIC = 9
"""The order of an equation that holds masses or efforts: above that of any derivative."""
_ROUNDS = 2
"""Starting points for each state, when looking for other solutions."""
_BRANCH_TRIES = 12
"""Starting points for each solution, when looking for an assembly that has it."""
_MOST_ASSEMBLED = 24
_WITNESSES = 2
"""One foreign solution alone may be an accident of rounding."""


class Equivalence:
    """Equations are formulas that equal zero. They are compared given the background: what is true by
    definition, and the relations of a lower order (of positions for rates, of kinematics for dynamics).
    """

    def __init__(self, reference: Sequence[Node], mechanism: MechanismStates) -> None:
        self.reference = list(reference)
        self.mechanism = mechanism
        self.order = max(map(self.order_of, reference))
        self.formulas = mechanism.formulas
        self.usual_slopes = lru_cache(maxsize=128)(lambda tree: self.slopes(tree, self.formulas))
        if (usable := self.usable_definitions()) is not self.formulas:
            self.formulas = usable
            self.usual_slopes.cache_clear()

    def order_of(self, tree: Node) -> int:
        """-1 between constants, 0 for positions, 1 for rates, 2 for accelerations, else `_DYNAMIC`."""
        names = {*scalars_of(tree), *self.mechanism.leaves([tree])}
        symbols = [self.mechanism.symbols[name] for name in names]
        if any(symbol.dimension[1] for symbol in symbols):
            return _DYNAMIC
        return max((-symbol.dimension[2] for symbol in symbols if symbol.nature == "variable"), default=-1)

    def usable_definitions(self) -> Formulas:
        """All of them, but those that the question asks for: written out, its equation would be 0 = 0."""
        mechanism = self.mechanism
        kept = {name: formula for name, formula in mechanism.formulas.items() if isinstance(formula, tuple)}
        rank = self.rank(self.reference)
        full = rank if rank == len(self.reference) else self.rank(self.reference, kept)
        if rank == full:
            return mechanism.formulas
        usable: dict[str, Node | tuple[Node, ...]] = dict(kept)
        for name, formula in mechanism.formulas.items():
            if self.rank(self.reference, {**usable, name: formula}) == full:
                usable[name] = formula
        # Two names with one definition stay equal, even when that definition is withheld.
        for asked in [name for name in mechanism.formulas if name not in usable]:
            for name in [name for name in usable if mechanism.formulas[name] == mechanism.formulas[asked]]:
                usable[name] = Scalar(asked)
        return usable

    @cached_property
    def background(self) -> list[Node]:
        """The relations of a lower order, without any that would give the reference away."""
        relations = self.mechanism.relations if self.order > 0 else []
        lower = [tree for tree in relations if self.order_of(tree) < self.order]
        full = self.rank(self.reference)
        if self.rank(lower + self.reference) - self.rank(lower) == full:
            return lower
        kept: list[Node] = []
        for tree in lower:
            if self.rank([*kept, tree, *self.reference]) - self.rank([*kept, tree]) == full:
                kept.append(tree)
        return kept

    def slopes(self, tree: Node, formulas: Formulas) -> Array:
        """Unit gradients on a few states, with respect to every symbol; zero for an identity."""
        mechanism = self.mechanism
        columns = {name: column[:_RANK_STATES] for name, column in mechanism.columns.items()}
        names = mechanism.leaves([tree], formulas)
        own = jacobian([tree], columns, names, formulas) * np.array([mechanism.scale(name) for name in names])
        own[~np.isfinite(own)] = 0
        norms = np.sqrt((own * own).sum(axis=2))
        sizes = Unknowns({}, formulas).errors([tree], columns)[1]
        slopes = np.zeros((*own.shape[:2], len(columns)))
        own *= np.where((norms > 1e-9 * sizes) & (norms > 1e-150), 1 / norms, 0)[:, :, None]
        slopes[:, :, [*map(list(columns).index, names)]] = own
        return slopes

    def rank(self, trees: Sequence[Node], formulas: Formulas | None = None) -> int:
        """How many of these equations are independent."""
        if not trees:
            return 0
        usual = formulas is None or formulas is self.formulas
        parts = [self.usual_slopes(tree) if usual else self.slopes(tree, formulas or {}) for tree in trees]
        values = np.linalg.svd(np.concatenate(parts, axis=1), compute_uv=False)
        return int(np.sort((values > 1e-7).sum(axis=1))[len(values) // 2])

    @cached_property
    def _added_rank(self) -> int:
        return self.rank(self.background + self.reference) - self.rank(self.background)

    @property
    def wanted(self) -> int:
        """How many independent equations the reference holds."""
        return max(1, self._added_rank)

    def found(self, trees: Sequence[Node]) -> int:
        """How many of those are combinations of these equations, which must hold on the states."""
        own = self.rank([*self.background, *trees])
        return own + self._added_rank - self.rank([*self.background, *self.reference, *trees])

    def scrambled(self, salt: str, names: Sequence[str], rounds: int = 1) -> dict[str, Array]:
        """The states with these symbols moved at random, so that no relation holds."""
        columns = {name: np.tile(column, rounds) for name, column in self.mechanism.columns.items()}
        for name in names:
            column, share = columns[name], noise(salt + name, len(columns[name]))
            if self.mechanism.symbols[name].angle:
                columns[name] = (2 * share - 1) * np.pi
            elif self.keeps_its_sign(name):
                columns[name] = column * 3 ** (2 * share - 1)
            else:
                columns[name] = (2 * share - 1) * 3 * self.mechanism.scale(name)
        return columns

    def movable(self, trees: Sequence[Node]) -> list[str]:
        """The variables; in a relation between dimensions or tooth counts, those."""
        names = self.mechanism.leaves(trees, self.formulas)
        if self.order < 0:
            return names
        return [name for name in names if self.mechanism.symbols[name].nature == "variable"] or names

    def proportional(self, first: Node, second: Node) -> bool:
        """Whether one is the other times something that stays constant while the mechanism moves."""
        names = self.movable([first, second])
        ratios = []
        for salt in "ab":
            columns = self.scrambled(salt, names)
            values = Values(FLOATS, columns.__getitem__, self.formulas)
            above, below = (as_rows(values.of(tree), self.mechanism.count) for tree in (first, second))
            ratios.append(above / below)
        return len(ratios[0]) == 1 and bool(np.all(ratios[0] != 0)) and resembles(ratios[0], ratios[1])

    def has_own_solutions(self, trees: Sequence[Node], branches: bool = True) -> bool:
        """With `branches`, the mechanism assembled in another way is no solution of its own."""
        equations = [*trees, *self.needed(self.background, [*trees, *self.reference])]
        names = self.movable([*equations, *self.reference])
        unknowns = Unknowns({name: self.mechanism.scale(name) for name in names}, self.formulas)
        solutions = unknowns.solve(equations, self.scrambled("start", names, _ROUNDS))
        foreign = unknowns.failing(self.reference, solutions)
        for name in filter(self.keeps_its_sign, names):
            foreign &= solutions.columns[name] / self.mechanism.columns[name][0] > 1e-6
        if np.count_nonzero(foreign) >= _WITNESSES and branches:
            points = {name: column[foreign][:_MOST_ASSEMBLED] for name, column in solutions.columns.items()}
            foreign = ~self.assembles(points, self.mechanism.leaves(trees, self.formulas))
        return int(foreign.sum()) >= _WITNESSES or not (branches or solutions.found.any())

    def keeps_its_sign(self, name: str) -> bool:
        """As a dimension or a jack's length does. A rate has one sign only by the chance of the data."""
        symbol, column = self.mechanism.symbols[name], self.mechanism.columns[name]
        is_rate = symbol.nature == "variable" and symbol.dimension[2] != 0
        return not (symbol.angle or is_rate) and bool(column.min() > 0 or column.max() < 0)

    def assembles(self, points: dict[str, Array], held: Sequence[str]) -> Array:
        """At each point: whether the other variables can be set so that every relation holds."""
        count = len(next(iter(points.values())))
        relations = [tree for tree in self.mechanism.relations if self.order_of(tree) <= self.order]
        if not relations or self.formulas is not self.mechanism.formulas or not self.found(relations):
            return np.zeros(count, dtype=bool)
        names = [name for name in self.movable(relations) if name not in held]
        starts = {name: np.tile(column, _BRANCH_TRIES) for name, column in points.items()}
        for name, column in self.scrambled("branch", names, _BRANCH_TRIES).items():
            if name in names:
                starts[name][count:] = np.resize(column, count * (_BRANCH_TRIES - 1))
        unknowns = Unknowns({name: self.mechanism.scale(name) for name in names}, self.formulas)
        errors, sizes = unknowns.errors(relations, unknowns.solve(relations, starts).columns)
        holding = (abs(errors) <= 1e-7 * sizes).reshape(_BRANCH_TRIES, count, -1)
        return np.asarray(np.any(np.all(holding, axis=2), axis=0))

    def needed(self, relations: Sequence[Node], trees: Sequence[Node]) -> list[Node]:
        """Without the relations that only give a dependent symbol which nothing else uses."""
        used = set(self.mechanism.leaves(trees, self.formulas))
        spare = set(self.mechanism.dependent) - used
        kept = [(tree, set(self.mechanism.leaves([tree], self.formulas))) for tree in relations]
        while True:
            alone = {name for name in spare if sum(name in names for _, names in kept) == 1}
            if not alone:
                return [tree for tree, _ in kept]
            kept = [(tree, names) for tree, names in kept if not names & alone]
