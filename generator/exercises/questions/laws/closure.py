"""Geometric closure: the projected equations and the input-output law."""

from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field
from sympy import Symbol, atan2, sin

from generator.exercises.description.labels import bipoint_label, point_label
from generator.exercises.file.fields import Name, Several, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics.bases import projection_steps
from generator.exercises.questions.laws.law_steps import reduction_steps, shown_relation, stage_steps
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import bipoint, chasles
from generator.exercises.working.terms import dot
from generator.mechanics.closure import Loop, Orthogonality, VectorLoop, loop_equations
from generator.mechanics.errors import MechanismError
from generator.mechanics.laws import SolvedUnknown, find_law, find_relation
from generator.mechanics.mechanism import Offset
from generator.mechanics.vectors import Equality, Vec

LoopNumber = Annotated[int, Field(ge=1)]


def pick_loop(number: int, count: int) -> int:
    if number > count:
        raise MechanismError(
            f"there is no loop {number}: the mechanism has {count}",
            "a vector or a joint that closes it may be missing",
        )
    return number - 1


def loop_steps(loop: Loop, base: str | None, context: QuestionContext) -> list[Step]:
    """From Chasles's relation to the point where it only remains to write the components."""
    if isinstance(loop, Orthogonality):
        return [
            context.prose("laws.orthogonal", first=loop.first, second=loop.second),
            context.line(Vec.along(loop.first), loop.first_components),
            context.line(Vec.along(loop.second), loop.second_components),
        ]
    closing = loop.closing
    parts, whole = chasles(loop.route), bipoint(closing.start, closing.end)
    if isinstance(closing, Offset):
        return [
            context.prose("laws.offset", vector=context.math(whole), axis=closing.axis),
            context.line(whole, parts, loop.total),
            context.line(dot(loop.total, closing.axis), closing.value),
        ]
    base = base or loop.base(context.kinematics)
    return [
        context.prose("laws.chasles"),
        context.line(parts, whole),
        context.line(loop.total, closing.vector),
        *projection_steps(loop.total - closing.vector, base, context),
        context.prose("laws.project", axes=context.listed(loop.projections(context.kinematics, base))),
    ]


def unasked_loop_steps(equations: list[Equality], context: QuestionContext) -> list[Step]:
    """The closures that these equations come from, unless an earlier question wrote them."""
    steps: list[Step] = []
    for loop in context.situation.constraints.loops:
        own = loop_equations(loop, context.kinematics)
        forms = {*own, *(equation.map(context.kinematics.rate_of) for equation in own)}
        if forms & set(equations) and not forms & context.written:
            steps += [*loop_steps(loop, None, context), context.line(tuple(own))]
    return steps


def sources_of(stages: Sequence[SolvedUnknown]) -> list[Equality]:
    return [equation for stage in stages for equation in stage.reduction.sources]


def _loop_name(loop: Loop, context: QuestionContext) -> str:
    assert isinstance(loop, VectorLoop)
    points = [loop.closing.start, *(step.end for step in loop.route)]
    first = min(range(len(points)), key=lambda index: context.mechanism.points.index(points[index]))
    return context.math("".join(map(point_label, points[first:] + points[:first])))


class Closure(Ask):
    """The scalar equations of one loop, numbered in the order of `geometry`."""

    ask: Literal["closure"]
    loop: LoopNumber = 1
    base: SolidName | None = None
    """The base that the solution projects on; an answer may use any."""

    def answer(self, context: QuestionContext) -> Symbolic:
        loops = context.situation.constraints.loops
        loop = loops[pick_loop(self.loop, len(loops))]
        base = context.base(self.base) if self.base else None
        equations = tuple(loop_equations(loop, context.kinematics, base))
        if not equations:
            raise MechanismError(
                f"loop {self.loop} holds whatever the position", "remove the vector that closes it"
            )
        if isinstance(loop, Orthogonality):
            prompt = context.say("laws.closure-orthogonal", first=loop.first, second=loop.second)
        elif isinstance(loop.closing, Offset):
            vector = context.math(bipoint_label(loop.closing.start, loop.closing.end))
            prompt = context.say("laws.closure-offset", vector=vector, axis=loop.closing.axis)
        else:
            key = "laws.closure" if equations[1:] else "laws.closure-single"
            on = context.math(context.printer.base(base or loop.base(context.kinematics)))
            prompt = context.say(key, loop=_loop_name(loop, context), base=on)
        return Symbolic(
            prompt=prompt,
            steps=loop_steps(loop, base, context),
            value=equations,
            allowed=context.allowing(context.positions),
            expanded=True,
            uses=loop_equations(loop, context.kinematics),
        )


def _curve(first: Symbol, second: Symbol, context: QuestionContext) -> tuple[Symbol, Symbol] | None:
    plotted = (s.answer.curve for s in context.earlier if isinstance(s.answer, Symbolic))
    if any(curve and set(curve) == {first, second} for curve in plotted):
        return None
    return (first, second) if len(context.inputs) == 1 and not context.situation.assembly.linear else None


class Relation(Ask):
    """One equation between these parameters, the others being eliminated."""

    ask: Literal["relation"]
    between: Annotated[list[Name], Field(min_length=2)]

    def answer(self, context: QuestionContext) -> Symbolic:
        kept = [context.coordinate(name).position for name in self.between]
        found = find_relation(context.situation.constraints, kept, context.states)
        if found is None:
            raise MechanismError(
                f"no single equation ties {' and '.join(self.between)} alone",
                "name parameters of one loop, or ask for a `value`, which Newton's method gives",
            )
        stages, reduction = found
        uses = [*sources_of(stages), *reduction.sources]
        steps = [
            *unasked_loop_steps(uses, context),
            *stage_steps(stages, context),
            *reduction_steps(reduction, context)[:-1],
        ]
        key = "laws.relation-without" if reduction.removed else "laws.relation"
        return Symbolic(
            prompt=context.say(key, kept=context.listed(kept), removed=context.listed(reduction.removed)),
            steps=steps,
            value=(shown_relation(reduction),),
            allowed=context.allowing(kept),
            expanded=True,
            curve=_curve(kept[0], kept[1], context) if len(kept) == 2 else None,
            uses=uses,
        )


class PositionLaw(Ask):
    """One parameter as an explicit function of others: the input by default."""

    ask: Literal["position"]
    of: Name
    known: Several[Name] | None = Field(None, alias="from")
    reads_from = True

    def answer(self, context: QuestionContext) -> Symbolic:
        coordinate = context.coordinate(self.of)
        target = coordinate.position
        known = [q.position for q in (map(context.coordinate, self.known) if self.known else context.inputs)]
        if unnamed := next((s for s in (target, *known) if not context.mechanism.coordinate(s).named), None):
            raise MechanismError(
                f"the statement names no position for {context.model.name_of(unnamed)}",
                "give its joint an `angle` or a `travel`, or choose other parameters with `from`",
            )
        law = (
            None
            if target in known
            else find_law(context.situation.constraints, target, known, context.states)
        )
        if law is None:
            raise MechanismError(
                f"no one formula gives {target} from {', '.join(map(str, known))} over the whole motion",
                "narrow `motion`, change `from`, or ask for a `relation` or a `value`",
            )
        prompt = context.say("laws.position", unknown=target, known=context.listed(known))
        gap = law.value - target
        periodic = coordinate.angular and any(stage.root.method != "linear" for stage in law.stages)
        return Symbolic(
            prompt=f"{prompt} {context.say('laws.with-atan2')}" if law.value.has(atan2) else prompt,
            label=context.printer.latex(target),
            steps=[*unasked_loop_steps(sources_of(law.stages), context), *stage_steps(law.stages, context)],
            value=law.value,
            dimension=context.scope.dimensions[target],
            allowed=context.allowing(known),
            unknown=target,
            angle=periodic,
            angular=coordinate.angular,
            checks=[sin(gap / 2) if periodic else gap],
            curve=_curve(known[0], target, context) if len(known) == 1 else None,
            uses=sources_of(law.stages),
        )
