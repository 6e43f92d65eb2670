"""Which sets to isolate and which equations to write, as a teacher would choose them; and their solution.

    members = reduce_two_force_members(equilibrium)
    resolution = resolve(equilibrium, [F])
    resolution.values  # One formula for each target.

A target is any formula that is linear in the unknowns, so that a sum may be found when its terms cannot.
Equations with one unknown come first, the fewest that lead to the target; then the smallest system.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from sympy import Add, Expr, S, Symbol, cos, sin, tan

from generator.mechanics.actions import Action
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array
from generator.mechanics.graph import Graph
from generator.mechanics.isolation import NOUGHT, Equilibrium, Isolation, ScalarEquation
from generator.mechanics.simplify import MOST_TERMS_TO_EXPAND, expanded_size, multiplied_out, weight
from generator.mechanics.vectors import Axis, Vec

MOST_SETS = 150
"""Every connected set of up to seven solids. Beyond, the smaller sets and those beyond a joint."""
LONG_RESULT = 25
"""The weight beyond which a result is worth the time of being tried load by load."""

# What a solution costs its reader, an equation counting for 1.
NEW_ISOLATION = 0.9
"""Its list of actions: one more equation on a set at hand is worth about as much."""
PER_ACTION = 0.12
"""A term to project."""
PER_VARYING_COEFFICIENT = 0.15
"""A sine or a lever beside an unknown, rather than the unknown alone."""
PER_OBLIQUE_UNKNOWN = 0.35
"""Solving for one that comes with a sine or a cosine: dividing by that lengthens all that follows."""
PER_SOLID = 0.02
"""Only to break ties."""
PER_LEVER_TERM = 0.1
"""Beyond the first: a lever that takes Chasles's relation."""
UNUSUAL_POINT = 0.3
"""A moment where no action is applied."""
PER_UNPLACED = 1.5
"""A moment in spite of a force whose line is not given: right for an effort, but hard to justify."""


class Indeterminate(MechanismError):
    """The equations do not give the target."""


@dataclass(frozen=True)
class Equations:
    """Some equations of one set. What is left as None may be anything."""

    solids: frozenset[str]
    theorem: str | None = None
    """`resultant` or `moment`."""
    point: str | None = None
    axis: Axis | None = None


@dataclass(frozen=True, eq=False)
class SolvingStage:
    """One equation, or a system, and what it gives."""

    equations: tuple[ScalarEquation, ...]
    found: Mapping[Expr, Expr]
    """Each unknown, or each sum of unknowns, from those of earlier stages."""
    values: Mapping[Expr, Expr]
    """The same from the data alone."""


@dataclass(frozen=True, eq=False)
class Resolution:
    stages: tuple[SolvingStage, ...]
    values: tuple[Expr, ...]
    """Of the targets."""
    solved: Mapping[Symbol, Expr]
    """Every unknown found on the way, and those that were known."""

    @property
    def equations(self) -> list[ScalarEquation]:
        return [equation for stage in self.stages for equation in stage.equations]


@dataclass(frozen=True, eq=False)
class _Candidate:
    isolation: Isolation
    axis: Axis
    point: str | None
    row: Array
    holds: frozenset[Symbol]
    oblique: frozenset[Symbol]
    """Those that come with a sine or a cosine."""
    cost: float


def connected_sets(equilibrium: Equilibrium) -> list[frozenset[str]]:
    """The sets worth isolating, the smallest first."""
    solids = equilibrium.solids
    pairs = [(a.source, a.solid) for a in equilibrium.actions if {a.source, a.solid} <= set(solids)]
    found = [frozenset([solid]) for solid in solids]
    for inside in found:
        for pair in pairs if len(found) < MOST_SETS else ():
            if not inside.isdisjoint(pair) and inside.union(pair) not in found:
                found.append(inside.union(pair))
    for cut in pairs:
        rest = Graph((*pair, None) for pair in pairs if set(pair) != set(cut))
        found += [frozenset(rest.paths_from(end)) for end in cut]
    return list(dict.fromkeys([*found, frozenset(solids)]))


def _lever_terms(point: str | None, action: Action, equilibrium: Equilibrium) -> int:
    if point is None or not action.torsor.resultant:
        return 0
    return max(len(equilibrium.lever(point, action.torsor.point)) - 1, 0)


def _candidates(equilibrium: Equilibrium, wanted: Equations) -> Iterator[_Candidate]:
    isolation = equilibrium.isolate(wanted.solids)
    usual = [action.torsor.point for action in isolation.actions]
    anywhere = [*usual, *equilibrium.kinematics.mechanism.points]
    points: list[str | None] = [None] if wanted.theorem != "moment" and not wanted.point else []
    if wanted.theorem != "resultant":
        points += [wanted.point] if wanted.point else dict.fromkeys(anywhere)
    axes = [wanted.axis] if wanted.axis else equilibrium.axes
    directions = {axis: equilibrium.direction(Vec.along(axis)) for axis in axes}
    choices = [(point, axis) for point in points for axis in axes]
    if not (choices and isolation.actions):
        return
    screws = np.array([equilibrium.screw(directions[axis], point) for point, axis in choices])
    table = np.einsum("ksi,siu->ksu", screws, equilibrium.matrix(isolation))
    columns = np.array([equilibrium.columns(action) for action in isolation.actions])
    forces = columns[:, :, :3, :-1]
    units = forces / np.maximum(np.linalg.norm(forces, axis=2, keepdims=True), NOUGHT)
    acting = np.abs(np.einsum("ksi,asiu->kasu", screws, columns)).max(axis=(2, 3)) > NOUGHT
    terms = acting.sum(axis=1)
    levers = {point: [_lever_terms(point, a, equilibrium) for a in isolation.actions] for point in points}
    present, varies = np.abs(table).max(axis=1) > NOUGHT, np.ptp(table[..., :-1], axis=1) > NOUGHT
    # The way each action's point would move, were the set to turn about the axis or to slide along it.
    places = np.array([equilibrium.position(action.torsor.point) for action in isolation.actions])
    ways = screws[:, None, :, :3] + np.cross(screws[:, None, :, 3:], places)
    ways /= np.maximum(np.linalg.norm(ways, axis=-1, keepdims=True), NOUGHT)
    cosines = np.abs(np.einsum("kasi,asiu->kasu", ways, units))
    slanted = ((cosines > NOUGHT) & (cosines < 1 - NOUGHT)).any(axis=(1, 2))
    unplaced = sum(not action.placed for action in isolation.actions)
    for number, (point, axis) in enumerate(choices):
        holds = frozenset(u for u, there in zip(equilibrium.unknowns, present[number], strict=False) if there)
        cost = 1 + PER_ACTION * terms[number] + PER_VARYING_COEFFICIENT * varies[number].sum()
        cost += PER_SOLID * len(isolation.solids)
        if point:
            cost += PER_SOLID + UNUSUAL_POINT * (point not in usual) + PER_UNPLACED * max(unplaced - 1, 0)
            cost += PER_LEVER_TERM * (acting[number] @ levers[point])
        oblique = frozenset(u for u, flag in zip(equilibrium.unknowns, slanted[number], strict=True) if flag)
        if holds:
            yield _Candidate(isolation, axis, point, table[number], holds, oblique, round(float(cost), 6))


def _spans(rows: Sequence[Array], target: Array) -> Array | None:
    """The multiples of these rows that add up to the target in each state, if there are any."""
    matrix = np.stack(rows, axis=2)
    multiples = np.linalg.pinv(matrix, rcond=NOUGHT) @ target[:, :, None]
    gap = np.abs((matrix @ multiples)[:, :, 0] - target).max()
    return multiples[:, :, 0] if gap <= 1e-7 * np.abs(target).max() else None


@dataclass
class _Solver:
    equilibrium: Equilibrium
    candidates: list[_Candidate]
    solved: dict[Symbol, Expr]
    isolated: set[tuple[str, ...]]
    stages: list[SolvingStage] = field(default_factory=list)

    def cost(self, plan: Mapping[Symbol, _Candidate]) -> float:
        new = {candidate.isolation.solids for candidate in plan.values()} - self.isolated
        costs = (
            step.cost + PER_OBLIQUE_UNKNOWN * (unknown in step.oblique) for unknown, step in plan.items()
        )
        return round(sum(costs) + NEW_ISOLATION * len(new), 6)

    def plans(self) -> dict[Symbol, dict[Symbol, _Candidate]]:
        """The cheapest single equations that lead to each unknown, in order, by Dijkstra's method."""
        plans: dict[Symbol, dict[Symbol, _Candidate]] = {unknown: {} for unknown in self.solved}
        cheapest: dict[object, _Candidate] = {}
        for candidate in self.candidates:
            cheapest.setdefault((candidate.isolation.solids, candidate.holds, candidate.oblique), candidate)
        while True:
            reached = []
            for candidate in cheapest.values():
                if len(left := candidate.holds - plans.keys()) == 1:
                    before = (plan for unknown, plan in plans.items() if unknown in candidate.holds)
                    steps = {unknown: step for plan in before for unknown, step in plan.items()}
                    reached.append(steps | {next(iter(left)): candidate})
            if not reached:
                return plans
            best = min(reached, key=self.cost)
            plans[list(best)[-1]] = best

    def find(self, targets: Sequence[Expr]) -> list[Expr]:
        """The cheapest first, since it may serve the others."""
        unknowns = self.equilibrium.unknowns
        while wanted := [u for u in unknowns if u not in self.solved and any(t.has(u) for t in targets)]:
            plans = self.plans()
            if reachable := [plans[unknown] for unknown in wanted if unknown in plans]:
                self._follow(min(reachable, key=self.cost))
                continue
            if pair := self._opening_pair(wanted, plans):
                self._solve(pair, plans, [])
                continue
            before = len(self.solved)
            for unknown in wanted:
                if len(self.solved) == before and (system := self._system(unknown, plans)):
                    self._solve(system, plans, [unknown])
            if len(self.solved) == before:
                break
        return [self._value(target) for target in targets]

    def _opening_pair(
        self, wanted: Collection[Symbol], plans: Mapping[Symbol, Mapping[Symbol, _Candidate]]
    ) -> list[_Candidate]:
        """Two equations in the same two unknowns, after which single ones lead to a target."""
        groups: dict[frozenset[Symbol], list[_Candidate]] = {}
        for candidate in self.candidates:
            if len(left := candidate.holds.difference(plans)) == 2:
                groups.setdefault(left, []).append(candidate)
        options = []
        for left, (first, *others) in groups.items():
            columns = [self.equilibrium.unknowns.index(unknown) for unknown in left]
            squares = ((other, np.stack([first.row, other.row], axis=1)[..., columns]) for other in others)
            if second := next(
                (c for c, square in squares if abs(np.linalg.det(square)).max() > NOUGHT), None
            ):
                isolated = self.isolated | {first.isolation.solids, second.isolation.solids}
                after = replace(self, solved=dict.fromkeys([*plans, *left]), isolated=isolated)
                costs = [after.cost(plan) for unknown, plan in after.plans().items() if unknown in wanted]
                own = first.cost + second.cost + NEW_ISOLATION * len(isolated - self.isolated)
                options += [(round(own + min(costs), 6), [first, second])] if costs else []
        return min(options, key=lambda option: option[0], default=(0, []))[1]

    def _value(self, target: Expr) -> Expr:
        parts = self.equilibrium.parts(target)
        rest = Add(*(part * u for u, part in parts.items() if u != 1 and u not in self.solved))
        if rest == 0 or np.abs(self.equilibrium.coefficients(rest)).max() < 1e-14:
            return self._substituted(target - rest)
        plans = self.plans()
        if not (system := self._system(rest, plans)):
            raise Indeterminate(f"the equations do not give {rest}")
        self._solve(system, plans, [rest])
        return self._substituted(target - rest + self.stages[-1].values[rest])

    def _substituted(self, expression: Expr) -> Expr:
        unknowns = expression.free_symbols & self.solved.keys()
        return self._tidy(expression.xreplace({unknown: self.solved[unknown] for unknown in unknowns}))

    def _tidy(self, expression: Expr) -> Expr:
        """Unknowns that are left stay in factor."""
        parts = self.equilibrium.parts(expression)
        return Add(*(self._shortest(part) * unknown for unknown, part in parts.items()))

    def _shortest(self, formula: Expr) -> Expr:
        """A tangent that a division left may cancel with a cosine, and each load's share shortens alone."""
        plain, tidy = formula.replace(tan, lambda angle: sin(angle) / cos(angle)), self.equilibrium.tidy
        forms = [tidy(form) for form in dict.fromkeys([formula, plain])]
        mechanism = self.equilibrium.kinematics.mechanism
        vectors = [vector for load in mechanism.loads for vector in (load.force, load.torque)]
        loads = {symbol for vector in (*vectors, mechanism.gravity) for symbol in vector.free_symbols}
        loads = (loads & {*mechanism.constants}).difference(*(k.vector.free_symbols for k in mechanism.links))
        if weight(forms[0]) > LONG_RESULT and loads and expanded_size(plain) <= MOST_TERMS_TO_EXPAND:
            shares: dict[Expr, Expr] = {}
            for term in Add.make_args(multiplied_out(plain)):
                share, load = term.as_independent(*loads, as_Add=False)
                shares[load] = shares.get(load, S.Zero) + share
            forms.append(Add(*(load * tidy(share) for load, share in shares.items())))
        return min(forms, key=weight)

    def _follow(self, plan: Mapping[Symbol, _Candidate]) -> None:
        for unknown, candidate in plan.items():
            if unknown not in self.solved:
                self._solve([candidate], {}, [unknown])

    def _system(self, target: Expr, known: Collection[Symbol]) -> list[_Candidate]:
        """Independent equations, the simplest first, until they give the target; less those of no use."""
        unknowns = self.equilibrium.unknowns
        left = np.array([*(unknown not in known for unknown in unknowns), False])
        goal = self.equilibrium.coefficients(target)[:, left]
        chosen: list[_Candidate] = []
        basis = np.zeros((0, left.sum()))
        for candidate in sorted(self.candidates, key=lambda c: len(c.holds.difference(known))):
            row = candidate.row[0, left]
            new = row - basis.T @ (basis @ row)
            if np.linalg.norm(new) > 100 * NOUGHT:
                chosen.append(candidate)
                basis = np.vstack([basis, new / np.linalg.norm(new)])
                if (multiples := _spans([one.row[:, left] for one in chosen], goal)) is not None:
                    sizes = np.abs(multiples).max(axis=0)
                    return [one for one, size in zip(chosen, sizes, strict=True) if size > 1e-7 * sizes.max()]
        return []

    def _by_cramer(self, residuals: Sequence[Expr], unknowns: Sequence[Symbol]) -> dict[Symbol, Expr]:
        """For two equations: it divides by nothing but their determinant."""
        (a, b), (c, d) = ([residual.diff(unknown) for unknown in unknowns] for residual in residuals)
        e, f = (residual.xreplace(dict.fromkeys(unknowns, S.Zero)) for residual in residuals)
        determinant = self._tidy(a * d - b * c)
        values = (self._tidy(self._tidy(top) / determinant) for top in (b * f - d * e, c * e - a * f))
        return dict(zip(unknowns, values, strict=True))

    def _by_elimination(self, residuals: Sequence[Expr], unknowns: Sequence[Symbol]) -> dict[Symbol, Expr]:
        """Each equation gives its plainest unknown, in terms of those that no equation gives."""
        equilibrium = self.equilibrium
        solution: dict[Symbol, Expr] = {}
        for written in sorted(residuals, key=weight):
            residual = self._tidy(written.xreplace(solution))
            parts = equilibrium.parts(residual)
            sizes = np.abs(equilibrium.coefficients(residual)).max(axis=0)
            pivots = (u for u in unknowns if sizes[equilibrium.unknowns.index(u)] > 1e-9 * sizes[:-1].max())
            pivot = min(pivots, key=lambda unknown: weight(parts[unknown]))
            value = self._tidy(-Add(*(part * u for u, part in parts.items() if u != pivot)) / parts[pivot])
            solution = {u: self._tidy(other.xreplace({pivot: value})) for u, other in solution.items()}
            solution[pivot] = value
        return solution

    def _solve(
        self,
        system: Sequence[_Candidate],
        plans: Mapping[Symbol, Mapping[Symbol, _Candidate]],
        targets: Sequence[Expr],
    ) -> None:
        """The unknowns that stay free cancel in whatever the system determines."""
        equilibrium = self.equilibrium
        holds = [u for u in equilibrium.unknowns if any(u in candidate.holds for candidate in system)]
        for unknown in holds:
            self._follow(plans.get(unknown, {}))
        left = [unknown for unknown in holds if unknown not in self.solved]
        sets = [candidate.isolation.solids for candidate in system]
        system = sorted(system, key=lambda candidate: sets.index(candidate.isolation.solids))
        equations = tuple(equilibrium.equation(c.isolation, c.axis, c.point) for c in system)
        zeros = {unknown: value for unknown, value in self.solved.items() if value == 0}
        residuals = [equation.equality.residual.xreplace(zeros) for equation in equations]
        square = len(residuals) == len(left) == 2
        solution = self._by_cramer(residuals, left) if square else self._by_elimination(residuals, left)
        free = {unknown: S.Zero for unknown in left if unknown not in solution}
        determined = [unknown for unknown in left if unknown in solution and not solution[unknown].has(*free)]
        found = {
            target: self._tidy(target.xreplace(solution).xreplace(free))
            for target in [*(unknown for unknown in determined if unknown not in targets), *targets]
        }
        # Shortened twice, as the targets will be, so that a result is not printed in two forms.
        values = {target: self._tidy(self._substituted(value)) for target, value in found.items()}
        self.solved |= {target: value for target, value in values.items() if target.is_Symbol}
        self.isolated |= {candidate.isolation.solids for candidate in system}
        self.stages.append(SolvingStage(equations, found, values))


def resolve(
    equilibrium: Equilibrium,
    targets: Sequence[Expr],
    known: Mapping[Symbol, Expr] | None = None,
    among: Sequence[Equations] | None = None,
    isolated: Collection[tuple[str, ...]] = (),
) -> Resolution:
    """The equations that give the targets, solved. Raises `Indeterminate` if there are none.

    `known` holds the unknowns already found; one that stands for itself stays in the results. `among` limits
    the choice of equations, and `isolated` lists the sets whose actions the reader already has.
    """
    wanted = among or [Equations(solids) for solids in connected_sets(equilibrium)]
    candidates = [candidate for some in wanted for candidate in _candidates(equilibrium, some)]
    candidates.sort(key=lambda candidate: candidate.cost)
    solver = _Solver(equilibrium, candidates, dict(known or {}), set(isolated))
    values = solver.find(targets)
    return Resolution(tuple(solver.stages), tuple(values), solver.solved)
