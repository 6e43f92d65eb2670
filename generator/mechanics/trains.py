"""The way that motion takes through meshes and threads, one stage after another."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from sympy import Add, Expr, Matrix, Mul, S, Symbol, cancel, factor

from generator.mechanics.constraints import Constraints
from generator.mechanics.couplings import Coupling, is_carried
from generator.mechanics.graph import Graph
from generator.mechanics.mechanism import CONVERTERS, Mesh
from generator.mechanics.simplify import weight
from generator.mechanics.symbols import Position, Rate
from generator.mechanics.vectors import Equality

MOST_STAGES_TOGETHER = 3
"""Trains that feed each other are solved as one system: the longest automatic gearboxes need three."""


@dataclass(frozen=True)
class Pass:
    """A coupling, followed in either direction."""

    coupling: Coupling
    forward: bool = True

    @property
    def driving(self) -> Expr:
        """The rate that goes in, seen from the carrier."""
        return self.coupling.driving if self.forward else self.coupling.driven

    @property
    def driven(self) -> Expr:
        """The rate that comes out, seen from the carrier."""
        return self.coupling.driven if self.forward else self.coupling.driving

    @property
    def factor(self) -> Expr:
        """driven / driving: the coupling's factor, or its inverse when followed backwards."""
        return self.coupling.factor if self.forward else 1 / self.coupling.factor

    @property
    def signed(self) -> bool:
        """False for a mesh whose direction the file leaves open: only |factor| then means anything."""
        return not isinstance(self.coupling.source, Mesh) or self.coupling.source.signed

    @property
    def solids(self) -> tuple[str, str]:
        """The driving one, then the driven one."""
        source = self.coupling.source
        ends = (source.first, source.second) if isinstance(source, Mesh) else (source.solid, source.solid)
        return ends if self.forward else (ends[1], ends[0])


@dataclass(frozen=True)
class GearStage:
    """`driven = factor · driving`: one coupling, or Willis's relation for a planetary train.

    Without passes, it is a relation that the question supposes.
    """

    driven: Expr
    factor: Expr
    driving: Expr
    passes: tuple[Pass, ...] = ()

    @classmethod
    def through(cls, *passes: Pass) -> "GearStage":
        """Passes in series, seen from one carrier: the factor is the product of theirs."""
        return cls(passes[-1].driven, Mul(*(step.factor for step in passes)), passes[0].driving, passes)

    def reversed(self) -> "GearStage":
        """The same relation read the other way: driving = driven / factor."""
        passes = tuple(Pass(step.coupling, not step.forward) for step in self.passes[::-1])
        return GearStage(self.driving, 1 / self.factor, self.driven, passes)

    @property
    def planetary(self) -> bool:
        """Whether it goes through a planet, and so through several meshes."""
        return len(self.passes) > 1

    @property
    def carrier(self) -> str:
        """The solid that both its rates are seen from."""
        return self.passes[0].coupling.carrier

    @property
    def ends(self) -> tuple[str, str]:
        """The driving solid, then the driven one."""
        return self.passes[0].solids[0], self.passes[-1].solids[1]

    @property
    def residual(self) -> Expr:
        """driven - factor · driving, which is zero in every state."""
        return self.driven - self.factor * self.driving

    @property
    def cleared(self) -> Equality:
        """Without denominators."""
        above, below = self.factor.as_numer_denom()
        return Equality(below * self.driven, above * self.driving)


@dataclass(frozen=True)
class RateStep:
    """One rate, from the rates known before it."""

    stages: tuple[GearStage, ...]
    unknown: Symbol
    value: Expr

    @property
    def sources(self) -> list[Symbol]:
        """The rates that its value is written with, by name."""
        return sorted(self.value.atoms(Rate), key=str)

    @property
    def passes(self) -> list[Pass]:
        """Those of all its stages, in order."""
        return [step for stage in self.stages for step in stage.passes]


@lru_cache(maxsize=5_000)
def neat(value: Expr) -> Expr:
    """A constant or a linear form of the rates, factored: Z1/(Z1 - Z3) and not -Z1/(Z3 - Z1)."""
    rates = sorted(value.atoms(Rate), key=str)
    number, parts = factor(value).as_coeff_mul()
    factors = list(parts)
    for index, (base, power) in enumerate(part.as_base_exp() for part in parts):
        mixed = len({term.could_extract_minus_sign() for term in Add.make_args(base)}) == 2
        if number < 0 and mixed and power.is_odd:
            number, factors[index] = -number, (-base) ** power
    whole = number * Mul(*factors)
    if len(rates) < 2:
        return whole
    above, below = whole.as_numer_denom()
    termwise, collected = (Add(*(neat(part.diff(rate)) * rate for rate in rates)) for part in (value, above))
    return min(termwise, collected / below, whole, key=weight)


def planetary_stages(constraints: Constraints) -> list[GearStage]:
    """For each carrier, from each of its central wheels to each later one, in the order of the meshes."""
    kinematics = constraints.kinematics
    by_carrier: dict[str, list[Pass]] = {}
    for coupling in constraints.couplings:
        geared = isinstance(coupling.source, Mesh) and coupling.source.kind not in CONVERTERS
        if geared and coupling.carrier != kinematics.mechanism.frame:
            by_carrier.setdefault(coupling.carrier, []).append(Pass(coupling))
    stages = []
    for carrier, passes in by_carrier.items():
        solids = dict.fromkeys(solid for step in passes for solid in step.solids)
        central = [solid for solid in solids if not is_carried(solid, carrier, kinematics)]
        for ends in combinations(central, 2):
            others = set(central) - set(ends)
            graph = Graph((*step.solids, step.coupling) for step in passes if not others & set(step.solids))
            if way := graph.path(*ends):
                stages.append(GearStage.through(*(Pass(step.label, step.forward) for step in way)))
    return stages


def still_rates(constraints: Constraints) -> dict[Symbol, Expr]:
    """The rates that a held solid or an assumption keeps at zero."""
    stopped = (
        equation.left
        for equation in (
            *(e for group in constraints.groups for e in group),
            *constraints.assumptions.equations,
        )
        if isinstance(equation.left, Position | Rate) and equation.right == 0
    )
    return {constraints.kinematics.mechanism.coordinate(symbol).rate: S.Zero for symbol in stopped}


def _stages(constraints: Constraints) -> list[GearStage]:
    """Willis's relations first, so that a planet's own rate is used only when it must be."""
    supposed = constraints.assumptions.of_order(1)
    return [
        *planetary_stages(constraints),
        *(GearStage.through(Pass(coupling)) for coupling in constraints.couplings),
        *(GearStage(e.left, S.One, e.right) for e in supposed if proportional(e.residual)),
    ]


def proportional(residual: Expr) -> bool:
    """Whether it ties rates in constant ratios, as a clutch or a brake does."""
    return (
        not residual.atoms(Position) and residual.xreplace(dict.fromkeys(residual.atoms(Rate), S.Zero)) == 0
    )


@lru_cache(maxsize=5_000)
def solved(residuals: tuple[Expr, ...], unknowns: tuple[Symbol, ...]) -> tuple[Expr, ...] | None:
    """By Cramer's rule; None if these linear equations do not fix the unknowns."""
    matrix = Matrix([[residual.diff(unknown) for unknown in unknowns] for residual in residuals])
    determinant = cancel(matrix.det(method="berkowitz"))
    if determinant == 0:
        return None
    rest = Matrix([-residual.xreplace(dict.fromkeys(unknowns, S.Zero)) for residual in residuals])
    return tuple(neat(part / determinant) for part in matrix.adjugate(method="berkowitz") * rest)


def _next_hops(residuals: dict[GearStage, Expr], found: set[Symbol], size: int) -> Iterator[list[RateStep]]:
    unknown = {stage: rates for stage, value in residuals.items() if (rates := value.atoms(Rate) - found)}
    for stages in combinations(unknown, size):
        rates = tuple(sorted({rate for stage in stages for rate in unknown[stage]}, key=str))
        if len(rates) == size and (values := solved(tuple(residuals[stage] for stage in stages), rates)):
            yield [RateStep(stages, rate, value) for rate, value in zip(rates, values, strict=True)]


def find_hops(constraints: Constraints, target: Symbol, known: Collection[Symbol]) -> list[RateStep] | None:
    """The stages that lead from the known rates to the target; None if meshes and threads alone do not."""
    still = still_rates(constraints)
    residuals = {stage: stage.residual.xreplace(still).expand() for stage in _stages(constraints)}
    found = {*known, *still}
    hops: list[RateStep] = []
    while target not in found:
        sizes = range(1, MOST_STAGES_TOGETHER + 1)
        choices = next(filter(None, (list(_next_hops(residuals, found, size)) for size in sizes)), None)
        if choices is None:
            return None
        hops += min(choices, key=lambda choice: (choice[0].unknown != target, len(choice[0].sources)))
        found |= {hop.unknown for hop in hops}
    wanted = {target}
    for hop in reversed(hops):
        wanted |= set(hop.sources) if hop.unknown in wanted else set()
    needed = [hop for hop in hops if hop.unknown in wanted]
    return needed if any(hop.passes for hop in needed) else None


def composed(hops: Sequence[RateStep]) -> Expr:
    """The last hop's rate, from the rates that no hop gives."""
    value: Expr = hops[-1].unknown
    for hop in reversed(hops):
        value = value.xreplace({hop.unknown: hop.value})
    return neat(value)
