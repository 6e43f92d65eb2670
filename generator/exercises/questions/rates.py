"""Kinematic closure: the twists round a loop, and one rate from the others."""

from typing import Literal

from sympy import Add, Expr, Symbol, atan2

from generator.exercises.answers import Step, Symbolic
from generator.exercises.fields import DottedName, PointName, SolidName
from generator.exercises.labels import point_label, twist_label, velocity_label
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.closure import LoopNumber, pick_loop, sources_of, unasked_loop_steps
from generator.exercises.questions.law_steps import stage_steps
from generator.exercises.questions.open_chain import twist_columns
from generator.exercises.questions.train_steps import transmit
from generator.exercises.study import Solved, Study
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Step as Crossing
from generator.mechanics.laws import Law, after_substitution, find_law
from generator.mechanics.loops import JointLoop, joint_loops
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Coordinate, Position, order_of
from generator.mechanics.vectors import Equality, Vec
from grader.key import Carry

SHORT_LAW = 30
"""The weight of the longest position law worth differentiating as a second method."""


def given_in(names: list[str] | None, study: Study) -> tuple[list[Coordinate], set[Symbol]]:
    """From a question's `from`: whose rates the answer is in (the inputs' by default), and its positions."""
    named = [study.symbol(name) for name in names or []]
    drivers = [study.mechanism.coordinate(s) for s in named if order_of(s) == 1] or study.inputs
    return drivers, {s for s in named if order_of(s) == 0}


def rate_law(target: Coordinate, known: list[Coordinate], study: Study) -> Law:
    rates = [q.rate for q in known]
    found = [q.rate for q in study.mechanism.coordinates if study.asked(study.printer.latex(q.rate))]
    law = (
        None
        if target in known
        else find_law(study.regime.constraints, target.rate, rates, study.states, found)
    )
    if law is None:
        raise MechanismError(
            f"{target.rate} does not follow from {', '.join(map(str, rates)) or 'the data'}",
            "change `from`, or the solids that are `held`",
        )
    return law


def rate_laws(value: Expr | Vec, drivers: list[Coordinate], study: Study) -> dict[Symbol, Expr]:
    """Each rate that a formula holds, in terms of the drivers' rates."""
    others = (q for q in study.mechanism.coordinates if q not in drivers and q.rate in value.free_symbols)
    return {q.rate: study.tidy(rate_law(q, drivers, study).value) for q in others}


def acceleration_law(coordinate: Coordinate, drivers: list[Coordinate], study: Study) -> Expr:
    """In terms of the drivers' rates and accelerations."""
    raw = study.kinematics.rate_of(study.tidy(rate_law(coordinate, drivers, study).value))
    return study.tidy(raw.xreplace(rate_laws(raw, drivers, study)))


def rates_kept(names: list[str] | None, study: Study) -> list[Coordinate]:
    """Whose rates `from` leaves in. More rates than degrees of freedom come on top of the inputs'."""
    listed = given_in(names, study)[0]
    return listed if len(listed) <= len(study.inputs) else list(dict.fromkeys([*study.inputs, *listed]))


def in_rates(value: Expr, names: list[str] | None, study: Study) -> Expr:
    """With no other rates and accelerations than those that `from` leaves in."""
    kept = rates_kept(names, study)
    drivers, laws = kept[: len(study.inputs)], {}
    for q in (q for q in study.mechanism.coordinates if q not in kept):
        if value.has(q.rate):
            laws[q.rate] = study.tidy(rate_law(q, drivers, study).value)
        if value.has(q.acceleration):
            laws[q.acceleration] = acceleration_law(q, drivers, study)
    return Add(*(study.tidy(term.xreplace(laws)) for term in Add.make_args(value))) if laws else value


def explicit_in(expression: Expr, positions: set[Symbol], study: Study) -> Expr:
    """With every other position replaced by its law."""
    laws = {}
    for position in expression.atoms(Position) - positions:
        law = find_law(study.regime.constraints, position, positions, study.states)
        if law is None:
            raise MechanismError(
                f"no one formula gives {position} over the whole motion", f"add {position} to `from`"
            )
        laws[position] = law.value
    return after_substitution(expression.xreplace(laws), study.states) if laws else compact(expression)


def _asked_law(coordinate: Coordinate, drivers: list[Coordinate], study: Study) -> Solved | None:
    """The earlier question that gave this position from those of the drivers."""
    asked = study.asked(study.printer.latex(coordinate.position))
    return asked if asked and asked.value.atoms(Position) <= {q.position for q in drivers} else None


class Rate(Ask):
    """A parameter's rate from the input's; `of: lambda''` asks for its acceleration.

    `from` lists the rates it is given in, and the positions too if only some of them may appear.
    """

    ask: Literal["rate"]
    of: DottedName
    reads_from = True

    def answer(self, study: Study) -> Symbolic:
        coordinate = study.coordinate(self.of)
        order = max(1, order_of(study.symbol(self.of)))
        drivers, positions = given_in(self.known, study)
        geared = transmit(coordinate.rate, [q.rate for q in drivers], study)
        if geared and not _asked_law(coordinate, drivers, study):
            value, steps, uses = geared.value, geared.steps, geared.uses
        else:
            value, steps, uses = self._first_order(coordinate, drivers, positions, study)
        carry = geared.carry(study) if geared and order == 1 else None
        if order == 2:
            value, steps = self._second_order(coordinate, value, drivers, positions, steps, study)
        target = coordinate.symbols[order]
        rates = [s for q in drivers for s in q.symbols[1 : order + 1] if study.tidy(s) != 0]
        source = (
            study.asked(study.printer.latex(coordinate.rate))
            if order == 2
            else _asked_law(coordinate, drivers, study)
        )
        given = [*sorted(positions, key=study.positions.index), *rates]
        free_positions = not positions and bool(value.atoms(Position))
        key = "laws.rate-any-position" if free_positions else "laws.rate"
        return Symbolic(
            prompt=study.say(
                key if given else "laws.rate-from-data",
                unknown=target,
                known=", ".join(map(study.math, given)),
            ),
            label=study.printer.latex(target),
            steps=steps,
            value=value,
            dimension=study.scope.dimensions[target],
            allowed=study.allowing([*(positions or study.positions), *rates]),
            unknown=target,
            angular=coordinate.angular,
            carry=Carry(sources=(source.id,), differentiate=True) if source else carry,
            uses=uses,
        )

    def _first_order(
        self, coordinate: Coordinate, drivers: list[Coordinate], positions: set[Symbol], study: Study
    ) -> tuple[Expr, list[Step], list[Equality]]:
        law = rate_law(coordinate, drivers, study)
        uses = sources_of(law.stages)
        steps = [*unasked_loop_steps(uses, study), *stage_steps(law.stages, study)]
        value = study.tidy(law.value)
        restricted = bool(positions) and not value.atoms(Position) <= positions
        asked = _asked_law(coordinate, drivers, study)
        if not restricted and not (asked and weight(asked.value) < SHORT_LAW):
            return value, steps, uses
        explicit = self._from_position_law(
            coordinate, positions or {q.position for q in drivers}, drivers, study
        )
        if restricted:
            if explicit:
                return *explicit, uses
            steps += [study.line(coordinate.rate, value), study.prose("laws.replace-positions")]
            return explicit_in(value, positions, study), steps, uses
        if explicit:
            if explicit[0] == value or weight(explicit[0]) <= weight(value):
                return *explicit, uses
            first = [*explicit[1], study.line(coordinate.rate, explicit[0])]
            return value, [*first, study.prose("laws.shorter-way"), *steps], uses
        return value, steps, uses

    def _from_position_law(
        self, coordinate: Coordinate, positions: set[Symbol], drivers: list[Coordinate], study: Study
    ) -> tuple[Expr, list[Step]] | None:
        constraints = study.regime.constraints
        if not coordinate.named or not positions <= {q.position for q in drivers if q.named}:
            return None
        if (law := find_law(constraints, coordinate.position, positions, study.states)) is None:
            return None
        steps: list[Step] = []
        if not _asked_law(coordinate, drivers, study):
            steps = [*unasked_loop_steps(sources_of(law.stages), study), *stage_steps(law.stages, study)]
        by_tangent = law.value.has(atan2) and len(law.stages) == 1 and law.stages[0].root.lines
        shown = by_tangent[0] if by_tangent else Equality(coordinate.position, law.value)
        if by_tangent and steps[-1:] == [study.line(shown)]:
            steps.pop()
        steps += [study.prose("laws.differentiate"), study.line(shown)]
        return study.tidy(study.kinematics.rate_of(law.value)), steps

    def _second_order(
        self,
        coordinate: Coordinate,
        rate: Expr,
        drivers: list[Coordinate],
        positions: set[Symbol],
        steps: list[Step],
        study: Study,
    ) -> tuple[Expr, list[Step]]:
        known = study.asked(study.printer.latex(coordinate.rate))
        raw = study.tidy(study.kinematics.rate_of(rate))
        laws = rate_laws(raw, drivers, study)
        steps = [
            *([] if known else steps),
            study.prose("laws.differentiate-again"),
            study.line(coordinate.rate, rate),
        ]
        if laws:
            steps += [study.line(coordinate.acceleration, raw), study.prose("laws.replace-rates")]
            steps += [study.line(symbol, value) for symbol, value in laws.items()]
        value = study.tidy(raw.xreplace(laws))
        return explicit_in(value, positions, study) if positions else value, steps


class KinematicClosure(Ask):
    """The scalar equations of a loop of joints, from the sum of their twists at one point."""

    ask: Literal["kinematic-closure"]
    loop: LoopNumber = 1
    at: PointName | None = None
    base: SolidName | None = None

    def answer(self, study: Study) -> Symbolic:
        loops = joint_loops(study.mechanism)
        loop = loops[pick_loop(self.loop, len(loops))]
        cycle = [loop.closing.parent, *(link.end for link in loop.route)]
        first = cycle.index(next(solid for solid in study.mechanism.solids if solid in cycle))
        solids = "-".join(cycle[first:] + cycle[: first + 1])
        touching = loop.closing.touches
        point = study.point(loop.closing.at or "" if touching else self.at or study.mechanism.origin or "")
        base = study.base(self.base or study.bases.frame)
        equations, steps = (
            self._at_contact(loop, point, base, study) if touching else self._round(loop, point, base, study)
        )
        slots = {
            "loop": solids,
            "point": study.math(point_label(point)),
            "base": study.math(study.printer.base(base)),
        }
        return Symbolic(
            prompt=study.say(f"laws.twists-{loop.closing.kind}" if touching else "laws.twists", **slots),
            steps=steps,
            value=tuple(equations),
            allowed=study.allowing(s for q in study.mechanism.coordinates for s in q.symbols[:2]),
            expanded=True,
            every_rate_free=True,
        )

    def _round(
        self, loop: JointLoop, point: str, base: str, study: Study
    ) -> tuple[list[Equality], list[Step]]:
        kinematics, closing = study.kinematics, loop.closing
        links = [*loop.route[::-1], Crossing(closing.parent, closing.solid, closing, True)]
        twists = [kinematics.moved(kinematics.joint_twist(link, point), point) for link in links]
        labels = [twist_label(link.end, link.start) for link in links]
        steps: list[Step] = [
            study.prose("laws.twist-sum"),
            study.line(" + ".join(labels[:-1]), labels[-1]),
            study.prose("laws.twist-move", point=study.math(point_label(point))),
            *(
                study.line(label, twist_columns(twist, base, study))
                for label, twist in zip(labels, twists, strict=True)
            ),
            study.prose("laws.twist-components"),
        ]
        equations = []
        for part in ("rotation", "velocity"):
            columns = [study.bases.components(getattr(twist, part), base) for twist in twists]
            for row in zip(*columns, strict=True):
                equation = Equality(sum(map(compact, row[:-1])), compact(row[-1]))
                if compact(equation.residual) != 0:
                    equations.append(equation)
        return equations, steps

    def _at_contact(
        self, loop: JointLoop, point: str, base: str, study: Study
    ) -> tuple[list[Equality], list[Step]]:
        kinematics, closing = study.kinematics, loop.closing
        links = loop.route[::-1]
        parts = [
            kinematics.moved(kinematics.joint_twist(link, point), point).velocity.map(compact)
            for link in links
        ]
        labels = [velocity_label(point, link.end, link.start) for link in links]
        steps: list[Step] = [
            study.prose("chain.composition"),
            study.line(velocity_label(point, closing.solid, closing.parent), " + ".join(labels)),
            *(study.line(label, part) for label, part in zip(labels, parts, strict=True)),
        ]
        if closing.kind == "contact" and closing.axis:
            components = [study.bases.dot(Vec.total(parts), Vec.along(closing.axis))]
            steps.append(study.prose("laws.no-penetration", normal=closing.axis))
        else:
            components = study.bases.components(Vec.total(parts), base)
            steps.append(study.prose("laws.no-slip"))
        return [Equality(value) for value in map(compact, components) if value != 0], steps
