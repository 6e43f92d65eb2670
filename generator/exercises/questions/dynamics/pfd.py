"""An equation of motion by the fundamental principle of dynamics (PFD): Σ{T} = {D} on isolated sets.

Each freedom is lent a motor of unknown effort. The isolations that would give the effort of the motor of q,
and that the other motors take no part in, are those of the equation of q: it says that this effort is zero.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from sympy import Add, Expr, S, Symbol

from generator.exercises.description.labels import point_label
from generator.exercises.questions.dynamics.kinetic_sets import KineticsWriter
from generator.exercises.questions.dynamics.kinetic_steps import earlier_steps
from generator.exercises.questions.laws.rates import acceleration_law, rate_laws
from generator.exercises.questions.statics.problem import IsolationSpec
from generator.exercises.questions.statics.steps import IsolationWriter, set_name, two_forces_sentence
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Where
from generator.mechanics.actions import Action
from generator.mechanics.constraints import Assumptions
from generator.mechanics.drives import unit_drive
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.isolation import Equilibrium, ScalarEquation, equilibrium_of
from generator.mechanics.mechanism import ContactState, Joint, Load, LoadCase
from generator.mechanics.simplify import multiplied_out
from generator.mechanics.strategy import Indeterminate, Resolution, SolvingStage, connected_sets, resolve
from generator.mechanics.symbols import Acceleration, Coordinate, Position, Rate, order_of, varying
from generator.mechanics.two_forces import TwoForceMember, reduce_two_force_members
from generator.mechanics.vectors import Equality, Torsor, Vec
from grader.key import Carry


def dynamic_torsors(writer: KineticsWriter) -> dict[str, Torsor]:
    """Of each solid that has one. Without a centre of mass, it is put at the origin: no moment uses it."""
    anywhere = writer.context.mechanism.origin or "O"
    torsors = {solid: own.dynamic for solid, own in writer.solids.items()}
    return {solid: replace(torsor, point=torsor.point or anywhere) for solid, torsor in torsors.items()}


def listed_sets(
    context: QuestionContext, equilibrium: Equilibrium, two_forces: Sequence[TwoForceMember]
) -> set[tuple[str, ...]]:
    """The sets whose actions an earlier solution has listed."""
    steps = earlier_steps(context)
    told = {
        member.isolation.solids
        for member in two_forces
        if two_forces_sentence(member, context, dynamic=True) in steps
    }

    def was_isolated(solids: tuple[str, ...]) -> bool:
        return solids in told or context.prose("statics.isolate", solids=set_name(solids, context)) in steps

    sets = (equilibrium.isolate(solids).solids for solids in connected_sets(equilibrium))
    return set(filter(was_isolated, sets))


def contact_directions(joint: Joint, context: QuestionContext) -> tuple[Vec, Vec] | None:
    """For a wheel that rolls, the normal towards its centre and the tangent, if both are base vectors."""
    if not (joint.type.rolls and joint.at and joint.centre and joint.axis):
        return None
    radius = context.tidy(context.kinematics.vector(joint.at, joint.centre))
    tangent = context.tidy(context.bases.cross(Vec.along(joint.axis), radius))
    if len(radius) != 1 or len(tangent) != 1:
        return None
    ((normal, length),), ((along, _),) = radius, tangent
    return Vec.along(normal, S(int(np.sign(evaluate(length, context.states)[0])))), Vec.along(along)


def rolling_contacts(context: QuestionContext) -> tuple[ContactState, ...]:
    """In a plane problem, each rolling joint as the force N n + T t."""
    found = {joint: contact_directions(joint, context) for joint in context.mechanism.joints}
    contacts = tuple(ContactState(joint, "sticks", *pair) for joint, pair in found.items() if pair)
    if not contacts or context.model.structure.spec.in_space:
        return ()
    case, dynamic = LoadCase(dynamic=True), dynamic_torsors(KineticsWriter(context))
    return contacts if equilibrium_of(context.kinematics, case, context.states, dynamic).plane else ()


def tied_laws(
    symbols: Collection[Symbol], drivers: list[Coordinate], context: QuestionContext
) -> dict[Symbol, Expr]:
    """The rates and accelerations among these that follow from those of the drivers."""
    others = [q for q in context.mechanism.coordinates if q not in drivers]
    laws = rate_laws(Add(*(q.rate for q in others if q.rate in symbols)), drivers, context)
    return laws | {
        q.acceleration: acceleration_law(q, drivers, context) for q in others if q.acceleration in symbols
    }


def imposed_rates(context: QuestionContext) -> dict[Symbol, Expr]:
    """Each rate or acceleration that the question sets to a formula of the data."""
    equations = context.situation.constraints.assumptions.equations
    return {
        e.left: e.right for e in equations if isinstance(e.left, Rate | Acceleration) and not varying(e.right)
    }


def usable_symbols(value: Expr, drivers: Sequence[Coordinate], context: QuestionContext) -> frozenset[Symbol]:
    """Its own, and every one that is free or imposed: a right answer may hold terms that cancel."""
    free = (symbol for q in drivers for symbol in q.symbols)
    return context.allowing([*context.positions, *varying(value), *free, *imposed_rates(context)])


def tied_steps(laws: Mapping[Symbol, Expr], context: QuestionContext) -> list[Step]:
    """Those laws, as the joints' doing."""
    joints = [context.mechanism.joint_of(context.mechanism.coordinate(symbol)) for symbol in laws]
    rolling = all(joint and joint.type.rolls for joint in joints)
    lines = [context.line(symbol, law) for symbol, law in laws.items()]
    return [context.prose("kinetics.tied-rolling" if rolling else "kinetics.tied"), *lines] if laws else []


def by_rates_and_loads(expression: Expr, context: QuestionContext) -> Expr:
    """One term for each product of rates, then one for each load, as an equation of motion is written."""
    loads = [
        symbol for symbol in context.mechanism.constants if context.scope.dimensions[symbol][1:] == (1, -2)
    ]
    groups: dict[Expr, Expr] = {}
    for term in Add.make_args(multiplied_out(expression)):
        coefficient, factor = term.as_independent(*(term.atoms(Rate, Acceleration) or loads), as_Add=False)
        groups[factor] = groups.get(factor, S.Zero) + coefficient
    return Add(*(context.tidy(factor) * context.tidy(coefficient) for factor, coefficient in groups.items()))


class Pfd:
    """The equation of motion of one coordinate, free of every unknown of the joints.

    Unless `reduced`, a rate that the positions tie to the others stays as it is, which is far shorter.
    """

    def __init__(
        self,
        context: QuestionContext,
        coordinate: str | None,
        strategy: Sequence[IsolationSpec] = (),
        *,
        reduced: bool = True,
    ) -> None:
        if coordinate is None and len(context.inputs) > 1:
            raise MechanismError(
                "this mechanism has several equations of motion", "pick one with `coordinate: ...`"
            )
        self.context, self.strategy, self._reduced = context, strategy, reduced
        held = context.situation.constraints.assumptions.held
        self._free = context.under(Assumptions(held))
        self.q = context.coordinate(coordinate) if coordinate else [*context.inputs, *self._free.inputs][0]
        wished = [q.rate for q in (*_imposed(context), self.q, *context.inputs)]
        self.drivers = [*map(context.mechanism.coordinate, self._free.situation.assembly.split(1, wished)[0])]
        if not self.drivers[1:] and self._free.tidy(self.q.rate) != 0:
            self.drivers = [self.q]
        if self.q not in self.drivers:
            names = ", ".join(q.shown.name for q in self.drivers)
            raise MechanismError(f"{self.q.shown} cannot move on its own", f"name one of {names}")
        self._solve(held, strategy)

    def _drive(self, driver: Coordinate) -> Load:
        """On its own joint; if it has none, on that of a coordinate which follows it alone."""
        kinematics = self.context.kinematics
        if own := unit_drive(driver, kinematics):
            return own
        for x in kinematics.mechanism.coordinates:
            follows = x not in self.drivers and rate_laws(x.rate, self.drivers, self._free)[x.rate].atoms(
                Rate
            )
            if follows == {driver.rate} and (drive := unit_drive(x, kinematics)):
                return drive
        raise MechanismError(
            f"{driver.shown} does not measure the motion of one solid relative to another",
            "name the parameter of a joint, under `coordinate` and `input`",
        )

    def _solve(self, held: frozenset[str], strategy: Sequence[IsolationSpec]) -> None:
        context = self.context
        others = tuple(self._drive(x) for x in self.drivers if x != self.q)
        # Lent twice, the other motors can never be found, so that no route goes through them.
        lent = (self._drive(self.q), *others, *others)
        self._equilibrium = equilibrium = equilibrium_of(
            context.kinematics,
            LoadCase((), held, rolling_contacts(context), dynamic=True, drives=lent),
            context.states,
            dynamic_torsors(KineticsWriter(context)),
            context.tidy,
            in_space=context.model.structure.spec.in_space,
        )
        own, *foreign = self._lent = [a.unknowns[0] for a in equilibrium.actions if a.place[0] == "drives"]
        members = reduce_two_force_members(equilibrium)
        self._listed = listed_sets(context, equilibrium, members)
        among = [step.equations(context, equilibrium) for step in strategy]
        try:
            resolution = resolve(equilibrium, [own], None, among, self._listed)
        except Indeterminate:
            resolution = None
        if resolution is None or any(e.equality.residual.has(*foreign) for e in resolution.equations):
            raise MechanismError(
                f"{'the equations of this `strategy`' if among else 'isolations'} do not give the equation of"
                f" motion for {self.q.shown} alone",
                "add the isolation that gives the other unknowns, or remove `strategy`"
                if among
                else "measure each angle between the two solids of its joint; or write `method: lagrange`",
            )
        self._effort = resolution.values[0]
        self._stages = [self._stage_unlent(stage) for stage in resolution.stages]
        self._members = [self._member_unlent(member) for member in members]
        equilibrium.set_actions(self._actions_unlent(equilibrium.actions))
        equilibrium.case = replace(equilibrium.case, drives=others)

    # Without the motors that were lent

    def _unlent(self, expression: Expr) -> Expr:
        return expression.xreplace(dict.fromkeys(self._lent, S.Zero))

    def _actions_unlent(self, actions: Iterable[Action]) -> list[Action]:
        return [replace(a, torsor=a.torsor.map(self._unlent)) for a in actions if a.place[0] != "drives"]

    def _stage_unlent(self, stage: SolvingStage) -> SolvingStage:
        def unlent(equation: ScalarEquation) -> ScalarEquation:
            actions = equation.isolation.actions
            terms = (
                self._unlent(t)
                for a, t in zip(actions, equation.terms, strict=True)
                if a.place[0] != "drives"
            )
            isolation = replace(equation.isolation, actions=tuple(self._actions_unlent(actions)))
            return replace(equation, isolation=isolation, terms=tuple(terms))

        found, values = (
            {target: self._unlent(value) for target, value in results.items() if target not in self._lent}
            for results in (stage.found, stage.values)
        )
        return SolvingStage(tuple(map(unlent, stage.equations)), found, values)

    def _member_unlent(self, member: TwoForceMember) -> TwoForceMember:
        return replace(member, inner=member.inner and self._stage_unlent(member.inner))

    # The equation

    @cached_property
    def _laws(self) -> dict[Symbol, Expr]:
        laws = tied_laws(varying(self._effort), self.drivers, self._free)
        return {
            s: self.context.tidy(law) for s, law in laws.items() if self._reduced or not law.atoms(Position)
        }

    @cached_property
    def equation(self) -> Equality:
        """What the motion costs on the left, with a positive inertia; the loads on the right."""
        effort = self._effort.xreplace(self._laws)
        inertia = evaluate(effort.diff(self.q.acceleration), self.context.states)
        terms = Add.make_args(multiplied_out(-effort if np.all(inertia < 0) else effort))
        left, right = (
            Add(*(term for term in terms if (order_of(term) > 0) == moving)) for moving in (True, False)
        )
        sides = Equality(by_rates_and_loads(left, self.context), by_rates_and_loads(-right, self.context))
        return sides.map(lambda side: side.xreplace(imposed_rates(self.context)))

    def equation_steps(self, where: Where) -> list[Step]:
        """All that comes before the equation itself, which holds only `where`."""
        context, (*first, last) = self.context, self._stages
        kinetics = KineticsWriter(context)

        def dynamic_steps(equation: ScalarEquation) -> list[Step]:
            kinetics.component_of_set("dynamic", equation.isolation.solids, equation.axis, equation.point)
            return kinetics.taken()

        writer = IsolationWriter(
            context, self._equilibrium, self._members, set(self._listed), dynamic_steps, where
        )
        stages = (*first, replace(last, found={}))
        steps = [*writer.steps(Resolution(stages, (), {})), *tied_steps(self._laws, context)]
        return [*steps, context.prose("kinetics.eliminate" if self._equations[1:] else "kinetics.so")]

    @property
    def _equations(self) -> list[ScalarEquation]:
        return [equation for stage in self._stages for equation in stage.equations]

    @property
    def is_one_theorem(self) -> bool:
        """Whether one theorem is the equation as it stands."""
        return not (self._equations[1:] or self._laws)

    def instruction(self) -> str:
        """The sentence of a prompt that names the theorems."""
        context = self.context
        slots = [
            {"solids": set_name(e.isolation.solids, context), "theorem": self._theorem(e)}
            for e in self._equations
        ]
        if len(slots) == 1:
            return context.say("kinetics.by-theorem", **slots[0])
        theorems = context.listed(context.say("kinetics.theorem-on", **one) for one in slots)
        return context.say("kinetics.by-theorems", theorems=theorems)

    def _theorem(self, equation: ScalarEquation) -> str:
        context, point = self.context, equation.point
        name = "resultant" if point is None else "moment" if point in context.mechanism.points else "axial"
        return context.say(
            f"kinetics.{name}-theorem", axis=equation.axis, point=context.math(point_label(point or "O"))
        )

    def carry(self, unknown: Symbol | None = None) -> Carry | None:
        """From the one component of the dynamic torsor that it needs, if that has been asked for."""
        context, (equation, *others) = self.context, self._equations
        label = (
            KineticsWriter(context)
            .notation("dynamic", *equation.isolation.solids)
            .component(equation.axis, equation.point)
        )
        loads, own = Add(*equation.terms), Symbol("ans1")
        if others or not (source := context.asked(label)) or not loads.free_symbols <= set(context.states):
            return None
        if unknown is None:
            return Carry(sources=(source.id,), formula=context.printer.plain(Equality(own, loads)))
        if varying(unknown) or (slope := loads.diff(unknown)) == 0 or slope.has(unknown):
            return None
        value = (own - loads.xreplace({unknown: S.Zero})) / slope
        return Carry(sources=(source.id,), formula=context.printer.plain(value))


def _imposed(context: QuestionContext) -> list[Coordinate]:
    """The coordinates whose position or rate the question sets."""
    supposed, imposed = context.situation.constraints.assumptions, []
    for equation in (*supposed.of_order(0), *supposed.of_order(1)):
        moving = varying(equation.residual)
        if len(moving) != 1:
            raise MechanismError(
                "no action is known to keep up this assumption, so the PFD cannot use it",
                "describe it as a joint or a mesh; or `suppose` one rate, as in `theta' = N`",
            )
        imposed.append(context.mechanism.coordinate(*moving))
    return imposed
