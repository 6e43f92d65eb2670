"""Input-output laws: one position or rate from the ones that are known."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from operator import methodcaller

import numpy as np
from sympy import Abs, Expr, Symbol, acos, asin, atan, atan2, cos, expand_trig, sin

from generator.mechanics.constraints import Constraints
from generator.mechanics.elimination import Reduction, by_cramer, reductions
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.roots import Root, linear_parts, matches, solve
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Equality

Groups = Sequence[Sequence[Equality]]


@dataclass(frozen=True)
class SolvedUnknown:
    """One unknown found, from the known symbols and those of earlier stages."""

    unknown: Symbol
    reduction: Reduction
    root: Root


@dataclass(frozen=True)
class Law:
    stages: tuple[SolvedUnknown, ...]
    value: Expr


def equation_groups(
    constraints: Constraints, order: int, known: Iterable[Symbol] = ()
) -> list[list[Equality]]:
    """The equations on positions (order 0) or on rates (order 1), those of one loop together."""
    kinematics = constraints.kinematics
    named = kinematics.bases.definitions
    groups = [*constraints.groups, *([Equality(angle, value)] for angle, value in named.items())]
    if order == 0:
        return _in_known_angles(groups, named, set(known))
    supposed = constraints.assumptions.of_order(1)
    return [*([equation.map(kinematics.rate_of) for equation in group] for group in groups), supposed]


def _in_known_angles(
    groups: Groups, definitions: dict[Symbol, Expr], known: set[Symbol]
) -> list[list[Equality]]:
    """Adds the loops written with a defined angle that is known, in place of each angle it is made of."""
    rewritten = [list(group) for group in groups]
    for angle in sorted(known & set(definitions), key=str):
        for part in sorted(definitions[angle].free_symbols, key=str):
            slope, rest = linear_parts(definitions[angle] - angle, part) or (1, -part)
            change = methodcaller("xreplace", {part: -rest / slope})
            if order_of(part) == 0:
                rewritten += [[equation.map(change) for equation in group] for group in groups]
    return rewritten


def _stage(groups: Groups, unknown: Symbol, unknowns: set[Symbol], states: Values) -> SolvedUnknown | None:
    for reduction in reductions(groups, {unknown}, unknowns):
        if root := solve(reduction.relation, unknown, states):
            return SolvedUnknown(unknown, reduction, root)
    return None


def _last_resort(
    groups: Groups, target: Symbol, unknowns: set[Symbol], states: Values
) -> SolvedUnknown | None:
    reduction = by_cramer([equation for group in groups for equation in group], target, unknowns, states)
    root = reduction and solve(reduction.relation, target, states)
    return SolvedUnknown(target, reduction, root) if reduction and root else None


def find_law(
    constraints: Constraints,
    target: Symbol,
    known: Iterable[Symbol],
    states: Values,
    through: Iterable[Symbol] = (),
) -> Law | None:
    """The target from the known symbols of its order, or None. It may go by others, `through` first."""
    order, known = order_of(target), set(known)
    groups = equation_groups(constraints, order, known)
    every = [q.symbols[order] for q in constraints.kinematics.mechanism.coordinates]
    unknowns = set(every) - known
    order_of_trial = list(dict.fromkeys([target, *through, *every]))
    stages: list[SolvedUnknown] = []
    while target in unknowns:
        attempts = (
            _stage(groups, symbol, unknowns, states) for symbol in order_of_trial if symbol in unknowns
        )
        stage = next(filter(None, attempts), None) or _last_resort(groups, target, unknowns, states)
        if stage is None:
            return None
        stages.append(stage)
        unknowns.remove(stage.unknown)
    law = _chained(target, stages, states)
    periodic = order == 0 and constraints.kinematics.mechanism.coordinate(target).angular
    return law if matches(law.value, target, states, periodic=periodic) else None


def _chained(target: Symbol, stages: Sequence[SolvedUnknown], states: Values) -> Law:
    """Each stage that the target needs, put into the later ones."""
    needed: list[SolvedUnknown] = []
    value: Expr = target
    for stage in reversed(stages):
        if value.has(stage.unknown):
            # Shortened on the way, so that sin/cos is a tangent before an arc tangent goes into it.
            value = (compact(value) if needed[1:] else value).xreplace({stage.unknown: stage.root.value})
            needed.insert(0, stage)
    return Law(tuple(needed), after_substitution(value, states) if needed[1:] else value)


def after_substitution(value: Expr, states: Values) -> Expr:
    """The short form of a formula into which laws were put.

    The sine of an arc tangent is a quotient by a root, and roots of squares leave absolute values, which
    say nothing where the positions keep one sign.
    """
    nested = [f for f in value.atoms(sin, cos) if f.args[0].is_Add and f.has(asin, acos, atan, atan2)]
    forms = []
    for form in map(compact, dict.fromkeys((value, value.xreplace({f: expand_trig(f) for f in nested})))):
        placed = (bars for bars in form.atoms(Abs) if order_of(bars) == 0)
        signs = {bars: set(np.sign(evaluate(bars.args[0], states))) for bars in placed}
        idle = {bars: int(*found) * bars.args[0] for bars, found in signs.items() if found in ({1}, {-1})}
        forms.append(compact(form.xreplace(idle)) if idle else form)
    return min(forms, key=weight)


def find_relation(
    constraints: Constraints, between: Sequence[Symbol], states: Values
) -> tuple[list[SolvedUnknown], Reduction] | None:
    """One equation between these symbols alone; another may first be replaced by its law."""
    order = order_of(between[0])
    groups = equation_groups(constraints, order, between)
    every = [q.symbols[order] for q in constraints.kinematics.mechanism.coordinates]
    if reduction := next(reductions(groups, set(between), set(every)), None):
        return [], reduction
    for replaced in between:
        for other in (symbol for symbol in every if symbol not in between):
            kept = {other, *between} - {replaced}
            reduction = next(reductions(groups, kept, set(every)), None)
            if reduction and (law := find_law(constraints, other, [replaced], states)):
                return list(law.stages), _substituted(reduction, {other: law.value})
    return None


def _substituted(reduction: Reduction, change: dict[Symbol, Expr]) -> Reduction:
    return replace(reduction, relation=reduction.relation.map(lambda side: side.xreplace(change)))
