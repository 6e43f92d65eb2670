"""Rotation vectors, velocities, accelerations and twists, by derivation and by composition."""

from typing import Literal

from generator.document import Formula
from generator.exercises.description.dimensions import ACCELERATION, FREQUENCY, SPEED
from generator.exercises.description.labels import (
    acceleration_label,
    point_label,
    rotation_label,
    twist_label,
    velocity_label,
)
from generator.exercises.file.fields import Pair, PointName, SolidName, split_pair
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics.bases import (
    derivative_steps,
    in_base,
    projection_steps,
)
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import acceleration, bipoint, columns, rotation, twist, velocity
from generator.exercises.working.terms import Term, cross, time_derivative, total
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Step as Crossing
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.simplify import compact, vector_weight
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Torsor, Vec
from grader.key import Carry


def _along_one_vector(value: Vec, context: QuestionContext) -> Vec | None:
    """A closure may keep a sum of several terms along one base vector, as it does a sliding velocity."""
    if len(value) < 2 or not context.situation.constraints.loops:
        return None
    forms = (context.tidy(context.bases.project(value, base)) for base in context.bases.names)
    return min((form for form in forms if len(form) == 1), key=vector_weight, default=None)


def _sum_of_earlier(labels: list[str], context: QuestionContext) -> Carry | None:
    sources = [solved.id for label in labels if (solved := context.asked(label))]
    if len(sources) != len(labels) or len(labels) < 2:
        return None
    return Carry(sources=tuple(sources), formula="+".join(f"ans{n + 1}" for n in range(len(sources))))


def _joint_velocity(link: Crossing[Joint], point: str, context: QuestionContext) -> Formula:
    """V(P) = V(A) + PA ∧ Ω across one joint, or only its result if a question already gave it."""
    kinematics = context.kinematics
    sought = velocity(point, link.end, link.start)
    known = kinematics.joint_twist(link, point)
    result = context.tidy(kinematics.moved(known, point).moment)
    if known.point == point or context.asked(sought):
        return context.line(sought, result)
    turning = cross(bipoint(point, known.point), rotation(link.end, link.start))
    lever = context.bases.gather(kinematics.vector(point, known.point))
    return context.line(
        sought,
        velocity(known.point, link.end, link.start) + turning,
        total(known.moment, cross(lever, known.resultant)),
        result,
    )


def composition_steps(point: str, solid: str, reference: str, context: QuestionContext) -> list[Step]:
    links = context.kinematics.chain(solid, reference)[::-1]
    lines = [_joint_velocity(link, point, context) for link in links]
    if len(links) != 1:
        terms = total(*(velocity(point, link.end, link.start) for link in links))
        return [
            context.prose("chain.composition"),
            context.line(velocity(point, solid, reference), terms),
            *lines,
        ]
    centre = context.kinematics.joint_twist(links[0], point)
    key = "chain.translates"
    if centre.resultant:
        key = "chain.at-centre" if centre.point == point else "chain.transport"
    return [
        context.prose(key, centre=context.math(point_label(centre.point)), solid=solid, reference=reference),
        *lines,
    ]


def _derivation(
    point: str, solid: str, reference: str, context: QuestionContext
) -> tuple[Vec, list[Step]] | None:
    """Only for a point fixed in the solid, from a point fixed in the reference."""
    owners = context.model.owners
    anchors = [name for name, solids in owners.items() if reference in solids and name != point]
    if solid not in owners[point] or not anchors or reference in owners[point]:
        return None
    anchor = min(anchors, key=lambda name: len(context.kinematics.route(name, point)))
    position = context.bases.gather(context.kinematics.vector(anchor, point))
    base = context.mechanism.base(reference)
    value = context.tidy(context.bases.derivative(position, base))
    names = {"point": context.math(point_label(point)), "anchor": context.math(point_label(anchor))}
    return value, [
        context.prose("chain.derivation", solid=solid, reference=reference, **names),
        context.line(bipoint(anchor, point), position),
        *derivative_steps(position, base, context),
        context.line(velocity(point, solid, reference), time_derivative(bipoint(anchor, point), base), value),
    ]


def rotation_steps(solid: str, reference: str, context: QuestionContext) -> list[Step]:
    base, fixed = context.mechanism.base(solid), context.mechanism.base(reference)
    path = context.bases.steps(fixed, base)[::-1]
    terms = total(*(rotation(step.end, step.start) for step in path))
    value = context.tidy(context.kinematics.rotation(solid, reference))
    key = {0: "chain.rotation-none", 1: "chain.rotation-single"}.get(len(path), "chain.rotation-sum")
    return [
        context.prose(key, solid=solid, reference=reference),
        context.line(rotation(solid, reference), *([terms] if len(path) > 1 else []), value),
    ]


def in_columns(torsor: Torsor, base: str, context: QuestionContext) -> Term:
    """A torsor by its six components in a base."""
    resultant, moment = (
        [compact(component) for component in context.bases.components(context.tidy(part), base)]
        for part in (torsor.resultant, torsor.moment)
    )
    return columns(resultant, moment, torsor.point, base)


class Rotation(Ask):
    """The rotation vector of one solid relative to another."""

    ask: Literal["rotation"]
    of: Pair

    def answer(self, context: QuestionContext) -> Symbolic:
        solid, reference = context.pair(self.of)
        label = rotation_label(solid, reference)
        return Symbolic(
            prompt=context.say("chain.rotation", vector=context.math(label)),
            label=label,
            steps=rotation_steps(solid, reference, context),
            value=context.tidy(context.kinematics.rotation(solid, reference)),
            dimension=FREQUENCY,
            angular=True,
        )


class _AtPoint(Ask):
    at: PointName
    of: Pair
    base: SolidName | None = None
    """The base that the answer must be written in."""

    def read(self, context: QuestionContext) -> tuple[str, str, str]:
        return context.point(self.at), *context.pair(self.of)

    def request(self, key: str, label: str, context: QuestionContext, in_base: str = "chain.in-base") -> str:
        prompt = context.say(key, vector=context.math(label), point=context.math(point_label(self.at)))
        if self.base is None:
            return prompt
        base = context.math(context.printer.base(context.base(self.base)))
        return f"{prompt} {context.say(in_base, base=base)}"


class Velocity(_AtPoint):
    """V(at ∈ of). At a point of contact, this is the sliding velocity."""

    ask: Literal["velocity"]
    method: Literal["derivation", "composition"] | None = None
    """Demands one method; the solution otherwise shows both."""

    def answer(self, context: QuestionContext) -> Symbolic:
        point, solid, reference = self.read(context)
        label = velocity_label(point, solid, reference)
        links = context.kinematics.chain(solid, reference)
        value = context.tidy(context.kinematics.velocity(point, solid, reference))
        steps = composition_steps(point, solid, reference, context)
        derived = None if self.method == "composition" else _derivation(point, solid, reference, context)
        if self.method == "derivation":
            if derived is None:
                raise MechanismError(f"point {point} is not fixed in solid {solid}", "ask it by composition")
            value, steps = derived
        elif derived and len(links) > 1 and derived[0] == value:
            steps += [
                context.line(velocity(point, solid, reference), value),
                context.prose("chain.other-way"),
                *derived[1],
            ]
        elif derived and vector_weight(derived[0]) < vector_weight(value):
            value, steps = derived
        if not self.base and (shorter := _along_one_vector(value, context)):
            steps += [
                context.line(velocity(point, solid, reference), value),
                context.prose("chain.one-direction", axis=next(iter(shorter))[0]),
            ]
            value = shorter
        return Symbolic(
            prompt=self.request(self._wording(context), label, context),
            label=label,
            steps=[*steps, *(projection_steps(value, self.base, context) if self.base else [])],
            value=in_base(value, self.base, context),
            dimension=SPEED,
            base=self.base,
            carry=_sum_of_earlier([velocity_label(point, link.end, link.start) for link in links], context),
        )

    def _wording(self, context: QuestionContext) -> str:
        solids = set(context.pair(self.of))
        if any(
            j.touches and j.at == self.at and {j.solid, j.parent} == solids for j in context.mechanism.joints
        ):
            return "chain.sliding"
        return f"chain.velocity-by-{self.method}" if self.method else "chain.velocity"


class PointAcceleration(_AtPoint):
    """Γ(at ∈ of)."""

    ask: Literal["acceleration"]

    def answer(self, context: QuestionContext) -> Symbolic:
        point, solid, reference = self.read(context)
        context.model.check_fixed(point, solid)
        label = acceleration_label(point, solid, reference)
        of_velocity = velocity(point, solid, reference)
        earlier = context.asked(of_velocity)
        source = Velocity(id=self.id, ask="velocity", at=point, of=self.of).answer(context)
        assert isinstance(source.value, Vec)
        base = context.mechanism.base(reference)
        value = context.tidy(context.bases.derivative(source.value, base))
        steps = [
            context.prose("chain.acceleration-rule", velocity=context.math(of_velocity)),
            context.line(of_velocity, source.value),
            context.line(acceleration(point, solid, reference), time_derivative(of_velocity, base)),
            *derivative_steps(source.value, base, context),
            context.prose("chain.gather"),
        ]
        from_frame = earlier is not None and reference == context.mechanism.frame
        return Symbolic(
            prompt=self.request("chain.acceleration", label, context),
            label=label,
            steps=[*steps, *(projection_steps(value, self.base, context) if self.base else [])],
            value=in_base(value, self.base, context),
            dimension=ACCELERATION,
            base=self.base,
            carry=Carry(sources=(earlier.id,), differentiate=True) if earlier and from_frame else None,
        )


class KinematicTwist(_AtPoint):
    """The twist of one solid relative to another; with `base`, in column form."""

    ask: Literal["twist"]
    at: PointName = ""
    """Without it, the student chooses the point."""

    def point(self, mechanism: Mechanism) -> str:
        """Where the solution gives the twist: by default, at the centre of a joint of the solid."""
        solids = split_pair(self.of)
        joints = sorted(mechanism.joints, key=lambda joint: {joint.solid, joint.parent} != set(solids))
        centres = (joint.at for joint in joints if joint.at and solids[0] in (joint.solid, joint.parent))
        return self.at or next(centres, mechanism.origin or "")

    def answer(self, context: QuestionContext) -> Symbolic:
        point, (solid, reference) = context.point(self.point(context.mechanism)), context.pair(self.of)
        label = twist_label(solid, reference)
        value = context.tidy(context.kinematics.twist(point, solid, reference))
        parts = [
            context.asked(rotation_label(solid, reference)),
            context.asked(velocity_label(point, solid, reference)),
        ]
        steps = [] if parts[0] else rotation_steps(solid, reference, context)
        if parts[1]:
            steps.append(context.prose("chain.known-velocity", velocity=context.math(parts[1].answer.label)))
        else:
            steps += composition_steps(point, solid, reference, context)
        sources = tuple(part.id for part in parts if part)
        resultant, moment = (
            f"ans{sources.index(part.id) + 1}" if part else context.printer.plain(vector)
            for part, vector in zip(parts, (value.resultant, value.moment), strict=True)
        )
        return Symbolic(
            prompt=self.request(
                "chain.twist" if self.at else "chain.twist-anywhere", label, context, "chain.in-columns"
            ),
            label=label,
            steps=steps,
            value=value,
            any_point=not self.at,
            columns=self.base,
            shown=context.line(twist(solid, reference), in_columns(value, self.base, context))
            if self.base
            else None,
            carry=Carry(sources=sources, formula=f"{{{resultant} ; {moment}}}_{point}") if sources else None,
        )


class Constraint(Ask):
    """The scalar equations that the question's `suppose` amounts to: a distance, a height, a path."""

    ask: Literal["constraint"]

    def answer(self, context: QuestionContext) -> Symbolic:
        equations = context.situation.constraints.assumptions.equations
        if not equations:
            raise MechanismError(
                "this question needs the constraint to translate", "add `suppose: OB.y0 = h`"
            )
        steps: list[Step] = []
        for text in self.suppose:
            for name, vector in context.scope.named_vectors(text):
                steps.append(
                    context.line(context.as_written(name), context.bases.gather(vector).map(compact))
                )
        order = max(order_of(equation.residual) for equation in equations)
        return Symbolic(
            prompt=context.say(
                "chain.constraints" if equations[1:] else "chain.constraint", count=len(equations)
            ),
            steps=[*steps, context.prose("chain.constraint-steps")],
            value=equations,
            allowed=context.allowing(
                s for q in context.mechanism.coordinates for s in q.symbols[: order + 1]
            ),
            expanded=True,
        )
