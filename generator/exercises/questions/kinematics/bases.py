"""Work between bases: projections, products, derivatives and position vectors."""

from functools import partial
from typing import Literal

from generator.exercises.description.dimensions import LENGTH, NONE, dimension_of
from generator.exercises.description.labels import derivative_label
from generator.exercises.file.fields import Formula, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.statement.pictures import base_figures
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import bipoint, chasles, rotation
from generator.exercises.working.terms import cross, time_derivative
from generator.mechanics.errors import MechanismError
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Axis, Vec


def in_base(vector: Vec, base: str | None, context: QuestionContext) -> Vec:
    return context.bases.project(context.tidy(vector), base).map(compact) if base else context.tidy(vector)


def projection_steps(vector: Vec, base: str, context: QuestionContext) -> list[Step]:
    """Each base vector that is not yet in the base."""
    foreign = [
        axis for axis, _ in vector if context.bases.representative(base) not in context.bases.sharers(axis)
    ]
    lines = [context.line(Vec.along(axis), in_base(Vec.along(axis), base, context)) for axis in foreign]
    return [context.prose("bases.read-figures"), *lines] if lines else []


def derivative_steps(vector: Vec, reference: str, context: QuestionContext) -> list[Step]:
    """du/dt = Ω ∧ u for each base vector that turns."""
    lines: list[Step] = []
    for axis, _ in context.bases.gather(vector):
        carrier = context.bases.carrier(axis, reference)
        if spin := context.tidy(context.bases.rotation(carrier, reference)):
            lines.append(
                context.line(
                    time_derivative(axis, reference),
                    cross(rotation(carrier, reference), axis),
                    cross(spin, axis),
                    context.tidy(context.bases.cross(spin, Vec.along(axis))),
                )
            )
    return lines


def _figures_between(axes: list[Axis], context: QuestionContext) -> Step:
    steps = [step for a in axes for b in axes for step in context.bases.steps(a.base, b.base)]
    return partial(base_figures, context.model, list(dict.fromkeys(step.label for step in steps)))


class Projection(Ask):
    """A vector's components in one base."""

    ask: Literal["projection"]
    of: Formula
    base: SolidName

    def answer(self, context: QuestionContext) -> Symbolic:
        vector, base = context.scope.vector(self.of), context.base(self.base)
        label = context.scope.latex(self.of, context.language)
        steps: list[Step] = [_figures_between([Axis(base, 0), *(axis for axis, _ in vector)], context)]
        if len(vector) == 1 and next(iter(vector))[1] == 1:
            axis = next(iter(vector))[0]
            steps += [
                context.prose("bases.read-figures"),
                *_common_base([axis, Axis(base, axis.index)], context)[:1],
            ]
        else:
            steps += [
                context.line(context.as_written(self.of), context.tidy(vector)),
                *projection_steps(context.tidy(vector), base, context),
            ]
        return Symbolic(
            prompt=context.say(
                "bases.projection", vector=context.math(label), base=context.math(context.printer.base(base))
            ),
            label=label,
            steps=steps,
            value=in_base(vector, base, context),
            base=base,
            expanded=True,
        )


class VectorProduct(Ask):
    """A dot product, `x1.y2`, or a cross product, `x1 ^ y2`."""

    ask: Literal["product"]
    of: Formula

    def answer(self, context: QuestionContext) -> Symbolic:
        value = context.scope.value(self.of)
        label = context.scope.latex(self.of, context.language)
        assert context.scope.vectors
        axes = [axis for name, axis in context.scope.vectors.items() if name in self.of]
        hint = "bases.cross-rule" if isinstance(value, Vec) else "bases.dot-rule"
        return Symbolic(
            prompt=context.say("bases.product", product=context.math(label)),
            label=label,
            steps=[_figures_between(axes, context), context.prose(hint), *_common_base(axes, context)],
            value=context.tidy(value),
            dimension=dimension_of(value, context.scope.dimensions) or NONE,
            expanded=True,
        )


def _common_base(axes: list[Axis], context: QuestionContext) -> list[Step]:
    """Two vectors more than one rotation apart are first brought to the base between them."""
    if len(axes) != 2:
        return []
    first, second = (context.bases.sharers(axis) for axis in axes)
    path = min((context.bases.steps(a, b) for a in first for b in second), key=len)
    if len({step.label.axis for step in path}) < 2:
        return []
    middle = next(step.start for step in path if step.label.axis != path[0].label.axis)
    return [context.line(Vec.along(axis), in_base(Vec.along(axis), middle, context)) for axis in axes]


class Derivative(Ask):
    """The time derivative of a vector, seen from a base (the frame's by default)."""

    ask: Literal["derivative"]
    of: Formula
    base: SolidName | None = None

    def answer(self, context: QuestionContext) -> Symbolic:
        vector = context.scope.vector(self.of)
        reference = context.base(self.base or context.bases.frame)
        label = derivative_label(context.scope.latex(self.of, context.language), reference)
        length, mass, time = dimension_of(vector, context.scope.dimensions) or NONE
        return Symbolic(
            prompt=context.say("bases.derivative", derivative=context.math(label)),
            label=label,
            steps=[context.prose("bases.derivation-rule"), *derivative_steps(vector, reference, context)],
            value=context.tidy(context.bases.derivative(vector, reference)),
            dimension=(length, mass, time - 1),
            expanded=True,
        )


class PositionVector(Ask):
    """The vector between two points, such as `OG`."""

    ask: Literal["vector"]
    of: Formula
    base: SolidName | None = None

    def answer(self, context: QuestionContext) -> Symbolic:
        points = context.mechanism.points
        ends = next(((a, b) for a in points for b in points if a + b == self.of.strip() and a != b), None)
        if ends is None:
            raise MechanismError(
                f"`{self.of}` is not a vector between two points", f"join two of {', '.join(points)}"
            )
        label, vector = context.printer.latex(bipoint(*ends)), context.kinematics.vector(*ends)
        parts = chasles(context.kinematics.route(*ends))
        base = context.base(self.base) if self.base else None
        steps: list[Step] = [context.prose("bases.chasles"), context.line(bipoint(*ends), parts, vector)]
        if base:
            prompt = context.say(
                "bases.projection", vector=context.math(label), base=context.math(context.printer.base(base))
            )
        else:
            prompt = context.say("bases.vector", vector=context.math(label))
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=[*steps, *(projection_steps(vector, base, context) if base else [])],
            value=in_base(vector, base, context),
            dimension=LENGTH,
            base=base,
        )
