"""A solution by isolations: the set, its external actions, the theorem, the moments, the result.

    equilibrium = equilibrium_of(context.kinematics, case, context.states, dynamic, context.tidy)
    members = reduce_two_force_members(equilibrium)
    resolution = resolve(equilibrium, [target])
    steps = IsolationWriter(context, equilibrium, members).steps(resolution)

In dynamics, `dynamic_steps` writes what comes before each equation: the projections of the dynamic torsors.
Every line is checked against `simulation.equilibrium`, for the same `LoadCase`; `where` says on which states.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from sympy import Expr, Symbol

from generator.document import rich
from generator.exercises.description.labels import point_label
from generator.exercises.questions.statics.figures import graph_steps, isolated_steps
from generator.exercises.questions.statics.notation import ActionNotation
from generator.exercises.working.answers import Step
from generator.exercises.working.claims import Line, Link, Listing, claims_of
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import bipoint
from generator.exercises.working.terms import Side, Term, Where, cross, total
from generator.mechanics.actions import Action
from generator.mechanics.isolation import Equilibrium, Isolation, ScalarEquation
from generator.mechanics.simplify import compact, weight
from generator.mechanics.strategy import Resolution, SolvingStage
from generator.mechanics.two_forces import TwoForceMember
from generator.mechanics.vectors import Equality, Torsor

LONGEST_ON_ONE_LINE = 32
"""The weight of an equation and its result beyond which each gets a line."""


def joint_name(action: Action, context: QuestionContext) -> str:
    """As in "pivot en A": the statement has the rest."""
    joint = context.mechanism.joints[int(action.place[1])]
    name = context.say("statics.rolling" if joint.type.rolls else f"joints.{joint.kind}.name")
    return (
        context.say("statics.joint-at", joint=name, point=context.math(point_label(joint.at)))
        if joint.at
        else name
    )


def set_name(solids: Sequence[str], context: QuestionContext) -> str:
    """**1**, or {1+2}."""
    return context.math(r"\{" + "+".join(solids) + r"\}") if solids[1:] else f"**{solids[0]}**"


def two_forces_sentence(member: TwoForceMember, context: QuestionContext, *, dynamic: bool) -> Step:
    """Why they are opposite. In dynamics, it is for want of a mass."""
    first, second = (point_label(one.torsor.point) for one in member.isolation.actions)
    return context.prose(
        "kinetics.two-forces" if dynamic else "statics.two-forces",
        solids=set_name(member.isolation.solids, context),
        first=context.math(first),
        second=context.math(second),
        line=context.math(f"({first}{second})"),
    )


@dataclass
class IsolationWriter:
    """`listed` holds the sets whose actions the reader already has: it grows as steps are written."""

    context: QuestionContext
    equilibrium: Equilibrium
    members: Sequence[TwoForceMember] = ()
    listed: set[tuple[str, ...]] = field(default_factory=set)
    dynamic_steps: Callable[[ScalarEquation], Sequence[Step]] | None = None
    where: Where | None = None
    _current: tuple[str, ...] = ()
    _carried: set[tuple[object, ...]] = field(default_factory=set)

    @cached_property
    def notation(self) -> ActionNotation:
        return ActionNotation(self.context, self.equilibrium.case, tuple(self.equilibrium.actions))

    @cached_property
    def _names(self) -> dict[Symbol, Side]:
        passing = (action for member in self.members for action in member.exerted)
        return self.notation.names([*passing, *self.equilibrium.actions])

    @property
    def _noise(self) -> Side:
        measured = Term("", lambda probe: self.notation.solved(probe).noise[..., None])
        return measured if self.equilibrium.case.dynamic else 0

    def line(self, *links: Link) -> Line:
        """As `context.line`, for sides that may hold the unknowns."""
        return self.context.line(*links, names=self._names, where=self.where, noise=self._noise)

    def claim(self, *links: Link) -> str:
        """The same, inside a sentence."""
        return self.context.claim(*links, names=self._names, where=self.where, noise=self._noise)

    def steps(self, resolution: Resolution, about: Sequence[Action] = ()) -> list[Step]:
        """All of it. `about` are actions of the result, whose two-force member must be explained too."""
        steps: list[Step] = []
        if self.equilibrium.plane and not self.listed and resolution.stages:
            steps.append(self.context.prose("statics.plane", normal=self.equilibrium.plane))
        met = {a.place for a in (*about, *(a for e in resolution.equations for a in e.isolation.actions))}
        for member in self.members:
            if member.isolation.solids not in self.listed and met & {a.place for a in member.exerted}:
                steps += self.member_steps(member)
        for stage in resolution.stages:
            steps += self.stage_steps(stage, resolution.stages)
        sets = [member.isolation for member in self.members if member.isolation.solids in self.listed]
        sets += [equation.isolation for equation in resolution.equations]
        return [*graph_steps(self.context, self.equilibrium, sets), *steps]

    def member_steps(self, member: TwoForceMember) -> list[Step]:
        """Why two forces lie along one line, and what a cylinder or a spring makes them."""
        context, action = self.context, member.exerted[0]
        self.listed.add(member.isolation.solids)
        steps: list[Step] = [
            two_forces_sentence(member, context, dynamic=self.equilibrium.case.dynamic),
            self.line(self.notation.torsor(action), self.notation.written(action.torsor)),
        ]
        return steps + (self.stage_steps(member.inner) if member.inner else [])

    def stage_steps(self, stage: SolvingStage, among: Sequence[SolvingStage] = ()) -> list[Step]:
        """One equation and its result, or a system and its solution."""
        context, steps = self.context, []
        results = [tuple(dict.fromkeys((t, stage.found[t], stage.values[t]))) for t in stage.found]
        for equation in stage.equations:
            steps += self._isolation_steps(equation.isolation, among or [stage])
            steps += self._moment_steps(equation, among or [stage])
            steps += self.dynamic_steps(equation) if self.dynamic_steps else []
            steps.append(context.prose("statics.theorem", theorem=self.theorem(equation)))
            ink = sum(
                map(weight, (equation.equality.residual, *(side for result in results for side in result)))
            )
            if len(stage.equations) == len(results) == 1 and ink <= LONGEST_ON_ONE_LINE:
                return [*steps, self._hence(self._sides(equation), results[0])]
            steps.append(self.line(*self._sides(equation)))
        if results:
            steps.append(context.prose("statics.system" if stage.equations[1:] else "statics.hence"))
        return [*steps, *(self.line(*result) for result in results)]

    def _hence(self, equation: tuple[Side, Side], result: Sequence[Expr]) -> Line:
        """An equation and what it gives, on one line."""
        first, second = self.line(*equation), self.line(*result)
        if first == second:
            return first
        word = rf"\quad \text{{{self.context.say('statics.so')}}} \quad"
        pieces = (*first.pieces, f"{word} {second.pieces[0]}", *second.pieces[1:])
        equalities = (Equality(*equation), *(Equality(*pair) for pair in pairwise(result)))
        return Line(pieces, claims=(replace(first.claims[0], latex=" ".join(pieces), links=(equalities,)),))

    def theorem(self, equation: ScalarEquation) -> str:
        """Its name, its point and its axis."""
        kind = "dynamic" if self.equilibrium.case.dynamic else "static"
        placed = equation.point in self.context.mechanism.points
        name = "resultant" if equation.point is None else "moment" if placed else "axial-moment"
        point = self.context.math(point_label(equation.point or "O"))
        return self.context.say(f"statics.{kind}-{name}", point=point, axis=equation.axis)

    def _sides(self, equation: ScalarEquation) -> tuple[Side, Side]:
        left, right = (
            [term for term in terms if term != 0]
            for terms in (equation.terms, equation.dynamic_terms.values())
        )
        return total(*left), total(*right)

    def _isolation_steps(self, isolation: Isolation, stages: Sequence[SolvingStage]) -> list[Step]:
        context, solids = self.context, isolation.solids
        if solids == self._current:
            return []
        self._current, name = solids, set_name(solids, context)
        if solids in self.listed:
            return [context.prose("statics.isolate-again", solids=name)]
        self.listed.add(solids)
        equations = [e for stage in stages for e in stage.equations if e.isolation.solids == solids]
        serving = {
            a.place
            for e in equations
            for a, term in zip(e.isolation.actions, e.terms, strict=True)
            if term != 0
        }
        items = [self._item(action, action.place in serving) for action in isolation.actions]
        return [
            context.prose("statics.isolate", solids=name),
            Listing(tuple(map(rich, items)), claims=tuple(claims_of(*items))),
            *isolated_steps(self.notation, isolation, equations, self.members),
        ]

    def _item(self, action: Action, serves: bool) -> str:
        """One external action. A bearing that the geometry does not place has no torsor to write."""
        context, notation = self.context, self.notation
        if action.kind == "joint":
            what = context.say("statics.of-joint", joint=joint_name(action, context), source=action.source)
        elif action.kind == "mesh":
            mesh = context.mechanism.meshes[int(action.place[1])]
            kind = "teeth" if action.whole else "mesh-part"
            what = context.say(f"statics.of-{kind}", pair=f"{mesh.first}/{mesh.second}")
        else:
            nature = "force" if action.torsor.resultant else "torque"
            kind = nature if action.kind == "load" else action.kind
            what = context.say(f"statics.of-{kind}", solid=action.solid)
        torsor = self.ordered(action.torsor)
        if torsor.point in context.mechanism.points and action.placed:
            value = self.claim(notation.torsor(action), notation.written(torsor))
        elif action.kind == "joint" and not serves:
            return context.say("statics.item-idle", what=what)
        elif torsor.resultant and torsor.moment:
            value = self.claim(notation.torsor(action), notation.written(torsor))
        else:
            value = context.math(torsor.resultant or torsor.moment)
        return context.say("statics.item", what=what, value=value)

    def ordered(self, torsor: Torsor) -> Torsor:
        """With its terms as the course orders them."""
        order = self.context.bases.ordered
        return Torsor(order(torsor.resultant), order(torsor.moment), torsor.point)

    def _moment_steps(self, equation: ScalarEquation, stages: Sequence[SolvingStage]) -> list[Step]:
        """For all the equations of this set at this point, at once."""
        if equation.point is None:
            return []
        alike = [e for stage in stages for e in stage.equations if e.isolation == equation.isolation]
        alike = [e for e in (equation, *alike) if e.point == equation.point]
        lines = [line for one in alike for line in self._carried_moments(one, equation.point)]
        point = self.context.math(point_label(equation.point))
        return [self.context.prose("statics.carry", point=point), *lines] if lines else []

    def _carried_moments(self, equation: ScalarEquation, point: str) -> Iterator[Line]:
        for action, term in zip(equation.isolation.actions, equation.terms, strict=True):
            key = (action.place, action.solid, point)
            far = action.torsor.resultant and self.equilibrium.lever(point, action.torsor.point)
            located = {point, action.torsor.point} <= set(self.context.mechanism.points)
            if term != 0 and far and located and key not in self._carried:
                self._carried.add(key)
                yield self.moment_line(action, point)

    def moment_line(self, action: Action, point: str) -> Line:
        """M(B) = M(A) + BA ∧ R, then with the vectors, then worked out."""
        notation, torsor = self.notation, self.ordered(action.torsor)
        lever = self.context.bases.ordered(self.equilibrium.lever(point, torsor.point))
        rule = cross(bipoint(point, torsor.point), notation.resultant(action))
        worked = cross(lever, torsor.resultant)
        if torsor.moment:
            rule, worked = notation.moment(action, torsor.point) + rule, total(torsor.moment, worked)
        moment = self.context.bases.ordered(self.equilibrium.moved(torsor, point).moment).map(compact)
        return self.line(notation.moment(action, point), rule, worked, moment)
