"""Kinematic closure: the twists round a loop, and one rate from the others."""

from typing import Literal

import numpy as np
from sympy import Add, Expr, Symbol, atan2

from generator.exercises.description.labels import bipoint_label, point_label
from generator.exercises.file.fields import DottedName, PointName, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics.open_chain import in_columns
from generator.exercises.questions.laws.closure import LoopNumber, pick_loop, sources_of, unasked_loop_steps
from generator.exercises.questions.laws.law_steps import stage_steps
from generator.exercises.questions.laws.train_steps import transmit
from generator.exercises.working import quantities
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.claims import Sentence
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.exercises.working.terms import Term, cross, defined, total
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Step as Crossing
from generator.mechanics.laws import Law, after_substitution, find_law
from generator.mechanics.loops import JointLoop, check_twists_are_named, joint_loops
from generator.mechanics.mechanism import Joint
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Coordinate, Position, order_of
from generator.mechanics.vectors import Equality, Vec
from grader.key import Carry

SHORT_LAW = 30
"""The weight of the longest position law worth differentiating as a second method."""


def given_in(names: list[str] | None, context: QuestionContext) -> tuple[list[Coordinate], set[Symbol]]:
    """From a question's `from`: whose rates the answer is in (the inputs' by default), and its positions."""
    named = [context.symbol(name) for name in names or []]
    drivers = [context.mechanism.coordinate(s) for s in named if order_of(s) == 1] or context.inputs
    return drivers, {s for s in named if order_of(s) == 0}


def rate_law(target: Coordinate, known: list[Coordinate], context: QuestionContext) -> Law:
    rates = [q.rate for q in known]
    found = [q.rate for q in context.mechanism.coordinates if context.asked(context.printer.latex(q.rate))]
    law = (
        None
        if target in known
        else find_law(context.situation.constraints, target.rate, rates, context.states, found)
    )
    if law is None:
        raise MechanismError(
            f"{target.rate} does not follow from {', '.join(map(str, rates)) or 'the data'}",
            "change `from`, or the solids that are `held`",
        )
    return law


def rate_laws(value: Expr | Vec, drivers: list[Coordinate], context: QuestionContext) -> dict[Symbol, Expr]:
    """Each rate that a formula holds, in terms of the drivers' rates."""
    others = (q for q in context.mechanism.coordinates if q not in drivers and q.rate in value.free_symbols)
    return {q.rate: context.tidy(rate_law(q, drivers, context).value) for q in others}


def acceleration_law(coordinate: Coordinate, drivers: list[Coordinate], context: QuestionContext) -> Expr:
    """In terms of the drivers' rates and accelerations."""
    raw = context.kinematics.rate_of(context.tidy(rate_law(coordinate, drivers, context).value))
    return context.tidy(raw.xreplace(rate_laws(raw, drivers, context)))


def rates_kept(names: list[str] | None, context: QuestionContext) -> list[Coordinate]:
    """Whose rates `from` leaves in. More rates than degrees of freedom come on top of the inputs'."""
    listed = given_in(names, context)[0]
    return listed if len(listed) <= len(context.inputs) else list(dict.fromkeys([*context.inputs, *listed]))


def in_rates(value: Expr, names: list[str] | None, context: QuestionContext) -> Expr:
    """With no other rates and accelerations than those that `from` leaves in."""
    kept = rates_kept(names, context)
    drivers, laws = kept[: len(context.inputs)], {}
    for q in (q for q in context.mechanism.coordinates if q not in kept):
        if value.has(q.rate):
            laws[q.rate] = context.tidy(rate_law(q, drivers, context).value)
        if value.has(q.acceleration):
            laws[q.acceleration] = acceleration_law(q, drivers, context)
    return Add(*(context.tidy(term.xreplace(laws)) for term in Add.make_args(value))) if laws else value


def explicit_in(expression: Expr, positions: set[Symbol], context: QuestionContext) -> Expr:
    """With every other position replaced by its law."""
    laws = {}
    for position in expression.atoms(Position) - positions:
        law = find_law(context.situation.constraints, position, positions, context.states)
        if law is None:
            raise MechanismError(
                f"no one formula gives {position} over the whole motion", f"add {position} to `from`"
            )
        laws[position] = law.value
    return after_substitution(expression.xreplace(laws), context.states) if laws else compact(expression)


def _asked_law(
    coordinate: Coordinate, drivers: list[Coordinate], context: QuestionContext
) -> EarlierQuestion | None:
    """The earlier question that gave this position from those of the drivers."""
    asked = context.asked(context.printer.latex(coordinate.position))
    return asked if asked and asked.value.atoms(Position) <= {q.position for q in drivers} else None


class RateLaw(Ask):
    """A parameter's rate from the input's; `of: lambda''` asks for its acceleration.

    `from` lists the rates it is given in, and the positions too if only some of them may appear.
    """

    ask: Literal["rate"]
    of: DottedName
    reads_from = True

    def answer(self, context: QuestionContext) -> Symbolic:
        coordinate = context.coordinate(self.of)
        order = max(1, order_of(context.symbol(self.of)))
        drivers, positions = given_in(self.known, context)
        geared = transmit(coordinate.rate, [q.rate for q in drivers], context)
        if geared and not _asked_law(coordinate, drivers, context):
            value, steps, uses = geared.value, geared.steps, geared.uses
        else:
            value, steps, uses = self._first_order(coordinate, drivers, positions, context)
        carry = geared.carry(context) if geared and order == 1 else None
        if order == 2:
            value, steps = self._second_order(coordinate, value, drivers, positions, steps, context)
        target = coordinate.symbols[order]
        rates = [s for q in drivers for s in q.symbols[1 : order + 1] if context.tidy(s) != 0]
        source = (
            context.asked(context.printer.latex(coordinate.rate))
            if order == 2
            else _asked_law(coordinate, drivers, context)
        )
        given = [*sorted(positions, key=context.positions.index), *rates]
        free_positions = not positions and bool(value.atoms(Position))
        key = "laws.rate-any-position" if free_positions else "laws.rate"
        return Symbolic(
            prompt=context.say(
                key if given else "laws.rate-from-data",
                unknown=target,
                known=", ".join(map(context.math, given)),
            ),
            label=context.printer.latex(target),
            steps=steps,
            value=value,
            dimension=context.scope.dimensions[target],
            allowed=context.allowing([*(positions or context.positions), *rates]),
            unknown=target,
            angular=coordinate.angular,
            carry=Carry(sources=(source.id,), differentiate=True) if source else carry,
            uses=uses,
        )

    def _first_order(
        self,
        coordinate: Coordinate,
        drivers: list[Coordinate],
        positions: set[Symbol],
        context: QuestionContext,
    ) -> tuple[Expr, list[Step], list[Equality]]:
        law = rate_law(coordinate, drivers, context)
        uses = sources_of(law.stages)
        steps = [*unasked_loop_steps(uses, context), *stage_steps(law.stages, context)]
        value = context.tidy(law.value)
        restricted = bool(positions) and not value.atoms(Position) <= positions
        asked = _asked_law(coordinate, drivers, context)
        if not restricted and not (asked and weight(asked.value) < SHORT_LAW):
            return value, steps, uses
        explicit = self._from_position_law(
            coordinate, positions or {q.position for q in drivers}, drivers, context
        )
        if restricted:
            if explicit:
                return *explicit, uses
            steps += [context.line(coordinate.rate, value), context.prose("laws.replace-positions")]
            return explicit_in(value, positions, context), steps, uses
        if explicit:
            if explicit[0] == value or weight(explicit[0]) <= weight(value):
                return *explicit, uses
            first = [*explicit[1], context.line(coordinate.rate, explicit[0])]
            return value, [*first, context.prose("laws.shorter-way"), *steps], uses
        return value, steps, uses

    def _from_position_law(
        self,
        coordinate: Coordinate,
        positions: set[Symbol],
        drivers: list[Coordinate],
        context: QuestionContext,
    ) -> tuple[Expr, list[Step]] | None:
        constraints = context.situation.constraints
        if not coordinate.named or not positions <= {q.position for q in drivers if q.named}:
            return None
        if (law := find_law(constraints, coordinate.position, positions, context.states)) is None:
            return None
        steps: list[Step] = []
        if not _asked_law(coordinate, drivers, context):
            steps = [*unasked_loop_steps(sources_of(law.stages), context), *stage_steps(law.stages, context)]
        by_tangent = law.value.has(atan2) and len(law.stages) == 1 and law.stages[0].root.lines
        shown = by_tangent[0] if by_tangent else Equality(coordinate.position, law.value)
        if by_tangent and steps[-1:] == [context.line(shown)]:
            steps.pop()
        steps += [context.prose("laws.differentiate"), context.line(shown)]
        return context.tidy(context.kinematics.rate_of(law.value)), steps

    def _second_order(
        self,
        coordinate: Coordinate,
        rate: Expr,
        drivers: list[Coordinate],
        positions: set[Symbol],
        steps: list[Step],
        context: QuestionContext,
    ) -> tuple[Expr, list[Step]]:
        known = context.asked(context.printer.latex(coordinate.rate))
        raw = context.tidy(context.kinematics.rate_of(rate))
        laws = rate_laws(raw, drivers, context)
        steps = [
            *([] if known else steps),
            context.prose("laws.differentiate-again"),
            context.line(coordinate.rate, rate),
        ]
        if laws:
            steps += [context.line(coordinate.acceleration, raw), context.prose("laws.replace-rates")]
            steps += [context.line(symbol, value) for symbol, value in laws.items()]
        value = context.tidy(raw.xreplace(laws))
        return explicit_in(value, positions, context) if positions else value, steps


def _transport_rule(joint: Joint, context: QuestionContext) -> Sentence:
    """V(B) = V(A) + BA ∧ Ω, for any two points: it is tried on the motion across this joint."""
    a, b = np.array([0.3, -0.7, 0.2]), np.array([-0.5, 0.4, 0.9])
    pair = joint.solid, joint.parent
    at_a = Term(r"\vec{V}(A)", lambda probe: probe.state.velocity(a, *pair))
    at_b = Term(r"\vec{V}(B)", lambda probe: probe.state.velocity(b, *pair))
    lever = Term(bipoint_label("B", "A"), lambda probe: a - b)
    return context.claim(at_b, at_a + cross(lever, defined(r"\vec{\Omega}", quantities.rotation(*pair))))


class KinematicClosure(Ask):
    """The scalar equations of a loop of joints, from the sum of their twists at one point."""

    ask: Literal["kinematic-closure"]
    loop: LoopNumber = 1
    at: PointName | None = None
    base: SolidName | None = None

    def answer(self, context: QuestionContext) -> Symbolic:
        loops = joint_loops(context.mechanism)
        loop = loops[pick_loop(self.loop, len(loops))]
        cycle = [loop.closing.parent, *(link.end for link in loop.route)]
        first = cycle.index(next(solid for solid in context.mechanism.solids if solid in cycle))
        solids = "-".join(cycle[first:] + cycle[: first + 1])
        check_twists_are_named(loop)
        touching = loop.closing.touches
        point = context.point(
            loop.closing.at or "" if touching else self.at or context.mechanism.origin or ""
        )
        base = context.base(self.base or context.bases.frame)
        equations, steps = (
            self._at_contact(loop, point, base, context)
            if touching
            else self._round(loop, point, base, context)
        )
        slots = {
            "loop": solids,
            "point": context.math(point_label(point)),
            "base": context.math(context.printer.base(base)),
        }
        return Symbolic(
            prompt=context.say(f"laws.twists-{loop.closing.kind}" if touching else "laws.twists", **slots),
            steps=steps,
            value=tuple(equations),
            allowed=context.allowing(s for q in context.mechanism.coordinates for s in q.symbols[:2]),
            expanded=True,
            every_rate_free=True,
        )

    def _round(
        self, loop: JointLoop, point: str, base: str, context: QuestionContext
    ) -> tuple[list[Equality], list[Step]]:
        kinematics, closing = context.kinematics, loop.closing
        links = [*loop.route[::-1], Crossing(closing.parent, closing.solid, closing, True)]
        twists = [kinematics.moved(kinematics.joint_twist(link, point), point) for link in links]
        named = [quantities.twist(link.end, link.start) for link in links]
        steps: list[Step] = [
            context.prose("laws.twist-sum"),
            context.line(total(*named[:-1]), named[-1]),
            context.prose(
                "laws.twist-move",
                point=context.math(point_label(point)),
                rule=_transport_rule(closing, context),
            ),
            *(
                context.line(label, in_columns(twist, base, context))
                for label, twist in zip(named, twists, strict=True)
            ),
            context.prose("laws.twist-components"),
        ]
        equations = []
        for part in ("resultant", "moment"):
            columns = [context.bases.components(getattr(twist, part), base) for twist in twists]
            for row in zip(*columns, strict=True):
                equation = Equality(sum(map(compact, row[:-1])), compact(row[-1]))
                if compact(equation.residual) != 0:
                    equations.append(equation)
        return equations, steps

    def _at_contact(
        self, loop: JointLoop, point: str, base: str, context: QuestionContext
    ) -> tuple[list[Equality], list[Step]]:
        kinematics, closing = context.kinematics, loop.closing
        links = loop.route[::-1]
        parts = [
            kinematics.moved(kinematics.joint_twist(link, point), point).moment.map(compact) for link in links
        ]
        named = [quantities.velocity(point, link.end, link.start) for link in links]
        steps: list[Step] = [
            context.prose("chain.composition"),
            context.line(quantities.velocity(point, closing.solid, closing.parent), total(*named)),
            *(context.line(label, part) for label, part in zip(named, parts, strict=True)),
        ]
        if closing.type.slides and closing.axis:
            components = [context.bases.dot(Vec.total(parts), Vec.along(closing.axis))]
            steps.append(context.prose("laws.no-penetration", normal=closing.axis))
        else:
            components = context.bases.components(Vec.total(parts), base)
            steps.append(context.prose("laws.no-slip"))
        return [Equality(value) for value in map(compact, components) if value != 0], steps
