"""The nature of a motion or of a path, and what shows it."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain
from typing import Literal, NamedTuple, get_args

from sympy import Expr

from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Pair, PointName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics.facts import direction_of, joint_facts, place_of, written
from generator.exercises.questions.laws.rates import explicit_in
from generator.exercises.working import quantities
from generator.exercises.working.answers import Choice, Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import dot, norm, time_derivative
from generator.mechanics.assembly import Assembly
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values, is_zero, rows, size_of
from generator.mechanics.loops import is_null
from generator.mechanics.natures import MotionNature, PathNature, motion_nature, path_nature
from generator.mechanics.simplify import vector_weight
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Axis, Vec
from grader.key import Facts

_DRAWS_COMPARED = 3
LONGEST_COORDINATES = 60
"""Beyond this weight, coordinates are left in terms of the other positions."""


def _for_drawn_data(nature: Callable[[Assembly, Values], str], context: QuestionContext) -> str:
    """Two equal lengths make a parallelogram of a four-bar, so the table's unrounded data will not do."""
    samples = context.model.buildable_samples
    tried = range(min(size_of(samples), _DRAWS_COMPARED))
    found = {nature(context.situation.assembly, rows(samples, slice(row, row + 1))) for row in tried}
    if len(found) != 1:
        raise MechanismError(
            "the answer is not the same for all the drawn data", "give equal lengths one name"
        )
    return found.pop()


class Motion(Ask):
    """The nature of one solid's motion relative to another."""

    ask: Literal["motion"]
    of: Pair

    def answer(self, context: QuestionContext) -> Choice:
        solid, reference = context.pair(self.of)
        nature = _for_drawn_data(partial(motion_nature, context.kinematics, solid, reference), context)
        rotation = context.tidy(context.kinematics.rotation(solid, reference))
        steps: list[Step] = [context.line(quantities.rotation(solid, reference), rotation)]
        if nature in ("straight", "circular") and len(context.kinematics.chain(solid, reference)) > 1:
            prove = _segment_proofs if nature == "straight" else _circle_proofs
            proofs = (
                proof for point in _points_of(solid, context) for proof in prove(point, reference, context)
            )
            steps += next(proofs, [])
        natures = get_args(MotionNature)
        return Choice(
            prompt=context.say("model.motion", solid=solid, reference=reference),
            steps=[*steps, context.prose(f"model.because-{nature}", solid=solid, reference=reference)],
            options=[context.say(f"model.motion-{offered}") for offered in natures],
            right=natures.index(nature),
            facts=_motion_facts(nature, solid, reference, context),
        )


class Path(Ask):
    """The shape of a point's path."""

    ask: Literal["path"]
    at: PointName
    of: Pair

    def answer(self, context: QuestionContext) -> Choice:
        solid, reference = context.pair(self.of)
        context.model.check_fixed(context.point(self.at), solid)
        nature = _for_drawn_data(partial(path_nature, context.kinematics, self.at, reference), context)
        point = context.math(point_label(self.at))
        velocity = context.tidy(context.kinematics.velocity(self.at, solid, reference))
        from_velocity: list[Step] = [
            context.line(quantities.velocity(self.at, solid, reference), velocity),
            context.prose(f"model.because-{nature}", point=point, reference=reference),
        ]
        prove = {"segment": _segment_proofs, "circle": _circle_proofs, "curve": _curve_proofs}.get(nature)
        natures = get_args(PathNature)
        return Choice(
            prompt=context.say("model.path", point=point, solid=solid, reference=reference),
            steps=next(prove(self.at, reference, context), from_velocity) if prove else from_velocity,
            options=[context.say(f"model.path-{offered}") for offered in natures],
            right=natures.index(nature),
            facts=_path_facts(nature, self.at, solid, reference, context),
        )


class _Circle(NamedTuple):
    arm: Vec
    """From the centre to the point."""
    radius: Expr
    normal: Axis
    proof: list[Step]


def _motion_facts(nature: str, solid: str, reference: str, context: QuestionContext) -> Facts:
    kinematics = context.kinematics
    joints = [step.label for step in kinematics.chain(solid, reference)]
    points = _points_of(solid, context)
    if len(joints) == 1 and len(joints[0].type.twists) == 1:
        facts = joint_facts(joints[0], context)
        return facts.model_copy(update={"normal": facts.direction}) if nature == "rotation" else facts
    if not points:
        return Facts()
    normal = written(_plane_of_motion(points[0], solid, reference, context), context)
    if nature == "straight":
        direction = direction_of(kinematics.velocity(points[0], solid, reference), context)
        return Facts(direction=written(direction, context))
    if nature == "circular":
        circle = next((circle for point in points for circle in _circles(point, reference, context)), None)
        return Facts(normal=normal, radius=written(circle.radius, context) if circle else None)
    axis = direction_of(kinematics.rotation(solid, reference), context)
    if nature == "general" or axis is None:
        return Facts(normal=normal)
    drifts = {
        p: context.bases.cross(kinematics.velocity(p, solid, reference), axis)
        for p in context.mechanism.points
    }
    on_axis = (
        place_of(p, context) for p, drift in drifts.items() if is_null(drift, kinematics, context.states)
    )
    return Facts(point=written(next(on_axis, None), context), direction=written(axis, context), normal=normal)


def _path_facts(nature: str, point: str, solid: str, reference: str, context: QuestionContext) -> Facts:
    place = place_of(point, context)
    if nature == "still":
        return Facts(centres=(context.printer.plain(place),))
    if nature == "segment":
        direction = direction_of(context.kinematics.velocity(point, solid, reference), context)
        return Facts(point=written(place, context), direction=written(direction, context))
    if nature == "circle" and (circle := next(_circles(point, reference, context), None)):
        centre, axis = (
            context.printer.plain(place - circle.arm),
            context.bases.gather(Vec.along(circle.normal)),
        )
        normal, radius = written(axis, context), written(circle.radius, context)
        return Facts(centres=(centre,), point=centre, direction=normal, normal=normal, radius=radius)
    normal = written(_plane_of_motion(point, solid, reference, context), context)
    return Facts(point=written(place, context), normal=normal)


def _plane_of_motion(point: str, solid: str, reference: str, context: QuestionContext) -> Vec | None:
    """The vector of the reference's base to which every velocity of the solid stays square."""
    kinematics, bases = context.kinematics, context.bases
    twist = kinematics.twist(point, solid, reference)
    for normal in (Vec.along(Axis(context.mechanism.base(reference), index)) for index in range(3)):
        upright = is_null(bases.cross(twist.resultant, normal), kinematics, context.states)
        if upright and is_zero(bases.dot(twist.moment, normal), context.states):
            return bases.gather(normal)
    return None


def _points_of(solid: str, context: QuestionContext) -> list[str]:
    return [point for point, solids in context.model.owners.items() if solid in solids]


def _positions(point: str, reference: str, context: QuestionContext) -> Iterator[tuple[Vec, list[Step]]]:
    """The vector from each point of the reference, the shortest first, with the steps that write it."""
    vectors = {
        anchor: context.bases.gather(context.kinematics.vector(anchor, point))
        for anchor in _points_of(reference, context)
    }
    for anchor in sorted(vectors, key=lambda anchor: vector_weight(vectors[anchor])):
        names = {"anchor": context.math(point_label(anchor)), "point": context.math(point_label(point))}
        opening = context.prose("model.from-anchor", reference=reference, **names)
        yield vectors[anchor], [opening, context.line(quantities.bipoint(anchor, point), vectors[anchor])]


def _coordinates(point: str, reference: str, context: QuestionContext) -> Iterator[tuple[Vec, list[Step]]]:
    """The same in the base of the reference; from the inputs alone, where the laws are short."""
    inputs = {q.position for q in context.inputs}
    for position, steps in _positions(point, reference, context):
        projected = context.bases.project(context.tidy(position), context.mechanism.base(reference)).map(
            context.tidy
        )
        explicit = projected
        with suppress(MechanismError):
            explicit = projected.map(partial(explicit_in, positions=inputs, context=context))
        if explicit != projected and vector_weight(explicit) < LONGEST_COORDINATES:
            yield (
                explicit,
                [*steps, context.prose("laws.replace-positions"), context.line(position, explicit)],
            )
        else:
            yield projected, [*steps, context.prose("bases.read-figures"), context.line(position, projected)]


def _moving_part(position: Vec, reference: str, context: QuestionContext) -> Vec:
    """Without the terms that stay constant in the reference."""
    kinematics = context.kinematics
    return Vec(
        (axis, part)
        for axis, part in position
        if not is_null(kinematics.derivative(Vec.along(axis, part), reference), kinematics, context.states)
    )


def _is_fixed(axis: Axis, reference: str, context: QuestionContext) -> bool:
    return not _moving_part(Vec.along(axis), reference, context)


def _constant(vector: Vec | Axis, reference: str, context: QuestionContext) -> str:
    """For a sentence that says that it is."""
    return context.described(vector, (time_derivative(vector, context.mechanism.base(reference)), 0))


def _segment_proofs(point: str, reference: str, context: QuestionContext) -> Iterator[list[Step]]:
    """The position varies along one fixed vector alone."""
    for position, steps in chain(
        _positions(point, reference, context), _coordinates(point, reference, context)
    ):
        axes = [axis for axis, _ in _moving_part(position, reference, context)]
        if len(axes) == 1 and _is_fixed(axes[0], reference, context):
            axis = _constant(axes[0], reference, context)
            yield [*steps, context.prose("model.along-one-vector", axis=axis, reference=reference)]


def _circle_proofs(point: str, reference: str, context: QuestionContext) -> Iterator[list[Step]]:
    return (circle.proof for circle in _circles(point, reference, context))


def _circles(point: str, reference: str, context: QuestionContext) -> Iterator[_Circle]:
    """What varies in the position keeps its norm, and stays square to a fixed vector."""
    axes = [Axis(base, index) for base in context.bases.names for index in range(3)]
    for position, steps in chain(
        _positions(point, reference, context), _coordinates(point, reference, context)
    ):
        arm = _moving_part(position, reference, context)
        radius = context.tidy(context.bases.norm(arm))
        square = (axis for axis in axes if is_zero(context.bases.dot(arm, Vec.along(axis)), context.states))
        normal = next((axis for axis in square if _is_fixed(axis, reference, context)), None)
        if arm and normal and not varying(radius):
            if arm != position:
                part = _constant(position - arm, reference, context)
                steps.append(context.prose("model.constant-part", part=part, reference=reference))
            turning = context.described(arm, (norm(arm), radius), (dot(arm, normal), 0))
            fixed = _constant(normal, reference, context)
            steps.append(context.prose("model.constant-radius", arm=turning, radius=radius, normal=fixed))
            yield _Circle(arm, radius, normal, steps)


def _curve_proofs(point: str, reference: str, context: QuestionContext) -> Iterator[list[Step]]:
    """Its parametric equations, from which the reader has to see that it is neither of the others."""
    for _, steps in _coordinates(point, reference, context):
        yield [*steps, context.prose("model.parametric")]
