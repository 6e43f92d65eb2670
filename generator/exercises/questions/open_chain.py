"""Rotation vectors, velocities, accelerations and twists, by derivation and by composition."""

from typing import Literal

from generator.document import Formula
from generator.exercises.answers import Step, Symbolic
from generator.exercises.dimensions import ACCELERATION, FREQUENCY, SPEED
from generator.exercises.fields import Pair, PointName, SolidName, split_pair
from generator.exercises.labels import (
    acceleration_label,
    bipoint_label,
    derivative_label,
    point_label,
    rotation_label,
    twist_label,
    velocity_label,
)
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.bases import bracketed, derivative_steps, in_base, projection_steps
from generator.exercises.study import Study
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Step as Crossing
from generator.mechanics.model import Joint, Mechanism
from generator.mechanics.simplify import compact, vector_weight
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Twist, Vec
from grader.key import Carry


def _along_one_vector(velocity: Vec, study: Study) -> Vec | None:
    """A closure may keep a sum of several terms along one base vector, as it does a sliding velocity."""
    if len(velocity) < 2 or not study.regime.constraints.loops:
        return None
    forms = (study.tidy(study.bases.project(velocity, base)) for base in study.bases.names)
    return min((form for form in forms if len(form) == 1), key=vector_weight, default=None)


def _sum_of_earlier(labels: list[str], study: Study) -> Carry | None:
    sources = [solved.id for label in labels if (solved := study.asked(label))]
    if len(sources) != len(labels) or len(labels) < 2:
        return None
    return Carry(sources=tuple(sources), formula="+".join(f"ans{n + 1}" for n in range(len(sources))))


def _joint_velocity(link: Crossing[Joint], point: str, study: Study) -> Formula:
    """V(P) = V(A) + PA ∧ Ω across one joint, or only its result if a question already gave it."""
    kinematics = study.kinematics
    label = velocity_label(point, link.end, link.start)
    twist = kinematics.joint_twist(link, point)
    result = study.tidy(kinematics.moved(twist, point).velocity)
    if twist.point == point or study.asked(label):
        return study.line(label, result)
    rule = rf"{bipoint_label(point, twist.point)} \wedge {rotation_label(link.end, link.start)}"
    lever = study.bases.gather(kinematics.vector(point, twist.point))
    product = rf"{bracketed(lever, study)} \wedge {bracketed(twist.rotation, study)}"
    at_centre = velocity_label(twist.point, link.end, link.start)
    return study.line(
        label, f"{at_centre} + {rule}", f"{study.printer.latex(twist.velocity)} + {product}", result
    )


def composition_steps(point: str, solid: str, reference: str, study: Study) -> list[Step]:
    links = study.kinematics.chain(solid, reference)[::-1]
    lines = [_joint_velocity(link, point, study) for link in links]
    if len(links) != 1:
        terms = " + ".join(velocity_label(point, link.end, link.start) for link in links)
        return [
            study.prose("chain.composition"),
            study.line(velocity_label(point, solid, reference), terms),
            *lines,
        ]
    centre = study.kinematics.joint_twist(links[0], point)
    key = "chain.translates"
    if centre.rotation:
        key = "chain.at-centre" if centre.point == point else "chain.transport"
    return [
        study.prose(key, centre=study.math(point_label(centre.point)), solid=solid, reference=reference),
        *lines,
    ]


def _derivation(point: str, solid: str, reference: str, study: Study) -> tuple[Vec, list[Step]] | None:
    """Only for a point fixed in the solid, from a point fixed in the reference."""
    owners = study.machine.owners
    anchors = [name for name, solids in owners.items() if reference in solids and name != point]
    if solid not in owners[point] or not anchors or reference in owners[point]:
        return None
    anchor = min(anchors, key=lambda name: len(study.kinematics.route(name, point)))
    position = study.bases.gather(study.kinematics.vector(anchor, point))
    base = study.mechanism.base(reference)
    velocity = study.tidy(study.bases.derivative(position, base))
    names = {"point": study.math(point_label(point)), "anchor": study.math(point_label(anchor))}
    return velocity, [
        study.prose("chain.derivation", solid=solid, reference=reference, **names),
        study.line(bipoint_label(anchor, point), position),
        *derivative_steps(position, base, study),
        study.line(
            velocity_label(point, solid, reference),
            derivative_label(bipoint_label(anchor, point), base),
            velocity,
        ),
    ]


def rotation_steps(solid: str, reference: str, study: Study) -> list[Step]:
    base, fixed = study.mechanism.base(solid), study.mechanism.base(reference)
    path = study.bases.steps(fixed, base)[::-1]
    terms = " + ".join(rotation_label(step.end, step.start) for step in path)
    value = study.tidy(study.kinematics.rotation(solid, reference))
    key = {0: "chain.rotation-none", 1: "chain.rotation-single"}.get(len(path), "chain.rotation-sum")
    return [
        study.prose(key, solid=solid, reference=reference),
        study.line(rotation_label(solid, reference), *([terms] if len(path) > 1 else []), value),
    ]


def twist_columns(twist: Twist, base: str, study: Study) -> str:
    """Six components: the rotation's on the left, the velocity's on the right."""
    columns = [study.bases.components(study.tidy(part), base) for part in (twist.rotation, twist.velocity)]
    rows = (
        " & ".join(study.printer.latex(compact(part)) for part in row) for row in zip(*columns, strict=True)
    )
    body = r" \\ ".join(rows)
    where = rf"{point_label(twist.point)}, \mathcal{{B}}_{{{base}}}"
    return rf"\left\{{\begin{{array}}{{cc}} {body} \end{{array}}\right\}}_{{{where}}}"


class Rotation(Ask):
    """The rotation vector of one solid relative to another."""

    ask: Literal["rotation"]
    of: Pair

    def answer(self, study: Study) -> Symbolic:
        solid, reference = study.pair(self.of)
        label = rotation_label(solid, reference)
        return Symbolic(
            prompt=study.say("chain.rotation", vector=study.math(label)),
            label=label,
            steps=rotation_steps(solid, reference, study),
            value=study.tidy(study.kinematics.rotation(solid, reference)),
            dimension=FREQUENCY,
            angular=True,
        )


class _AtPoint(Ask):
    at: PointName
    of: Pair
    base: SolidName | None = None
    """The base that the answer must be written in."""

    def read(self, study: Study) -> tuple[str, str, str]:
        return study.point(self.at), *study.pair(self.of)

    def request(self, key: str, label: str, study: Study, in_base: str = "chain.in-base") -> str:
        prompt = study.say(key, vector=study.math(label), point=study.math(point_label(self.at)))
        if self.base is None:
            return prompt
        return f"{prompt} {study.say(in_base, base=study.math(study.printer.base(study.base(self.base))))}"


class Velocity(_AtPoint):
    """V(at ∈ of). At a point of contact, this is the sliding velocity."""

    ask: Literal["velocity"]
    method: Literal["derivation", "composition"] | None = None
    """Demands one method; the solution otherwise shows both."""

    def answer(self, study: Study) -> Symbolic:
        point, solid, reference = self.read(study)
        label = velocity_label(point, solid, reference)
        links = study.kinematics.chain(solid, reference)
        value = study.tidy(study.kinematics.velocity(point, solid, reference))
        steps = composition_steps(point, solid, reference, study)
        derived = None if self.method == "composition" else _derivation(point, solid, reference, study)
        if self.method == "derivation":
            if derived is None:
                raise MechanismError(f"point {point} is not fixed in solid {solid}", "ask it by composition")
            value, steps = derived
        elif derived and len(links) > 1 and derived[0] == value:
            steps += [study.line(label, value), study.prose("chain.other-way"), *derived[1]]
        elif derived and vector_weight(derived[0]) < vector_weight(value):
            value, steps = derived
        if not self.base and (shorter := _along_one_vector(value, study)):
            steps += [
                study.line(label, value),
                study.prose("chain.one-direction", axis=next(iter(shorter))[0]),
            ]
            value = shorter
        return Symbolic(
            prompt=self.request(self._wording(study), label, study),
            label=label,
            steps=[*steps, *(projection_steps(value, self.base, study) if self.base else [])],
            value=in_base(value, self.base, study),
            dimension=SPEED,
            base=self.base,
            carry=_sum_of_earlier([velocity_label(point, link.end, link.start) for link in links], study),
        )

    def _wording(self, study: Study) -> str:
        solids = set(study.pair(self.of))
        if any(
            j.touches and j.at == self.at and {j.solid, j.parent} == solids for j in study.mechanism.joints
        ):
            return "chain.sliding"
        return f"chain.velocity-by-{self.method}" if self.method else "chain.velocity"


class PointAcceleration(_AtPoint):
    """Γ(at ∈ of)."""

    ask: Literal["acceleration"]

    def answer(self, study: Study) -> Symbolic:
        point, solid, reference = self.read(study)
        study.machine.check_fixed(point, solid)
        label = acceleration_label(point, solid, reference)
        of_velocity = velocity_label(point, solid, reference)
        earlier = study.asked(of_velocity)
        source = Velocity(id=self.id, ask="velocity", at=point, of=self.of).answer(study)
        assert isinstance(source.value, Vec)
        base = study.mechanism.base(reference)
        value = study.tidy(study.bases.derivative(source.value, base))
        steps = [
            study.prose("chain.acceleration-rule", velocity=study.math(of_velocity)),
            study.line(of_velocity, source.value),
            study.line(label, derivative_label(of_velocity, base)),
            *derivative_steps(source.value, base, study),
            study.prose("chain.gather"),
        ]
        from_frame = earlier is not None and reference == study.mechanism.frame
        return Symbolic(
            prompt=self.request("chain.acceleration", label, study),
            label=label,
            steps=[*steps, *(projection_steps(value, self.base, study) if self.base else [])],
            value=in_base(value, self.base, study),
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

    def answer(self, study: Study) -> Symbolic:
        point, (solid, reference) = study.point(self.point(study.mechanism)), study.pair(self.of)
        label = twist_label(solid, reference)
        twist = study.tidy(study.kinematics.twist(point, solid, reference))
        parts = [
            study.asked(rotation_label(solid, reference)),
            study.asked(velocity_label(point, solid, reference)),
        ]
        steps = [] if parts[0] else rotation_steps(solid, reference, study)
        if parts[1]:
            steps.append(study.prose("chain.known-velocity", velocity=study.math(parts[1].answer.label)))
        else:
            steps += composition_steps(point, solid, reference, study)
        sources = tuple(part.id for part in parts if part)
        rotation, velocity = (
            f"ans{sources.index(part.id) + 1}" if part else study.printer.plain(vector)
            for part, vector in zip(parts, (twist.rotation, twist.velocity), strict=True)
        )
        return Symbolic(
            prompt=self.request(
                "chain.twist" if self.at else "chain.twist-anywhere", label, study, "chain.in-columns"
            ),
            label=label,
            steps=steps,
            value=twist,
            any_point=not self.at,
            columns=self.base,
            shown=study.line(label, twist_columns(twist, self.base, study)) if self.base else None,
            carry=Carry(sources=sources, formula=f"{{{rotation} ; {velocity}}}_{point}") if sources else None,
        )


class Constraint(Ask):
    """The scalar equations that the question's `suppose` amounts to: a distance, a height, a path."""

    ask: Literal["constraint"]

    def answer(self, study: Study) -> Symbolic:
        equations = study.regime.constraints.assumptions.equations
        if not equations:
            raise MechanismError(
                "this question needs the constraint to translate", "add `suppose: OB.y0 = h`"
            )
        steps: list[Step] = []
        for text in self.suppose:
            for label, vector in study.scope.named_vectors(text, study.language):
                steps.append(study.line(label, study.bases.gather(vector).map(compact)))
        order = max(order_of(equation.residual) for equation in equations)
        return Symbolic(
            prompt=study.say(
                "chain.constraints" if equations[1:] else "chain.constraint", count=len(equations)
            ),
            steps=[*steps, study.prose("chain.constraint-steps")],
            value=equations,
            allowed=study.allowing(s for q in study.mechanism.coordinates for s in q.symbols[: order + 1]),
            expanded=True,
        )
