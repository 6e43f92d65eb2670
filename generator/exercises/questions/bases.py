"""Work between bases: projections, products, derivatives and position vectors."""

from functools import partial
from typing import Literal

from generator.exercises.answers import Step, Symbolic
from generator.exercises.dimensions import LENGTH, NONE, dimension_of
from generator.exercises.fields import Formula, SolidName
from generator.exercises.labels import bipoint_label, derivative_label, rotation_label
from generator.exercises.pictures import base_figures
from generator.exercises.questions.ask import Ask
from generator.exercises.study import Study
from generator.mechanics.errors import MechanismError
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Axis, Vec


def bracketed(vector: Vec, study: Study) -> str:
    text = study.printer.latex(vector)
    return rf"\left({text}\right)" if len(vector) > 1 or text.startswith("-") else text


def in_base(vector: Vec, base: str | None, study: Study) -> Vec:
    return study.bases.project(study.tidy(vector), base).map(compact) if base else study.tidy(vector)


def projection_steps(vector: Vec, base: str, study: Study) -> list[Step]:
    """Each base vector that is not yet in the base."""
    foreign = [
        axis for axis, _ in vector if study.bases.representative(base) not in study.bases.sharers(axis)
    ]
    lines = [study.line(Vec.along(axis), in_base(Vec.along(axis), base, study)) for axis in foreign]
    return [study.prose("bases.read-figures"), *lines] if lines else []


def derivative_steps(vector: Vec, reference: str, study: Study) -> list[Step]:
    """du/dt = Ω ∧ u for each base vector that turns."""
    lines: list[Step] = []
    for axis, _ in study.bases.gather(vector):
        carrier = study.bases.carrier(axis, reference)
        if rotation := study.tidy(study.bases.rotation(carrier, reference)):
            unit = study.printer.latex(axis)
            lines.append(
                study.line(
                    derivative_label(unit, reference),
                    rf"{rotation_label(carrier, reference)} \wedge {unit}",
                    rf"{bracketed(rotation, study)} \wedge {unit}",
                    study.tidy(study.bases.cross(rotation, Vec.along(axis))),
                )
            )
    return lines


def _figures_between(axes: list[Axis], study: Study) -> Step:
    steps = [step for a in axes for b in axes for step in study.bases.steps(a.base, b.base)]
    return partial(base_figures, study.machine, list(dict.fromkeys(step.label for step in steps)))


class Projection(Ask):
    """A vector's components in one base."""

    ask: Literal["projection"]
    of: Formula
    base: SolidName

    def answer(self, study: Study) -> Symbolic:
        vector, base = study.scope.vector(self.of), study.base(self.base)
        label = study.scope.latex(self.of, study.language)
        steps: list[Step] = [_figures_between([Axis(base, 0), *(axis for axis, _ in vector)], study)]
        if len(vector) == 1 and next(iter(vector))[1] == 1:
            axis = next(iter(vector))[0]
            steps += [
                study.prose("bases.read-figures"),
                *_common_base([axis, Axis(base, axis.index)], study)[:1],
            ]
        else:
            steps += [
                study.line(label, study.tidy(vector)),
                *projection_steps(study.tidy(vector), base, study),
            ]
        return Symbolic(
            prompt=study.say(
                "bases.projection", vector=study.math(label), base=study.math(study.printer.base(base))
            ),
            label=label,
            steps=steps,
            value=in_base(vector, base, study),
            base=base,
            expanded=True,
        )


class Product(Ask):
    """A dot product, `x1.y2`, or a cross product, `x1 ^ y2`."""

    ask: Literal["product"]
    of: Formula

    def answer(self, study: Study) -> Symbolic:
        value = study.scope.value(self.of)
        label = study.scope.latex(self.of, study.language)
        assert study.scope.vectors
        axes = [axis for name, axis in study.scope.vectors.items() if name in self.of]
        hint = "bases.cross-rule" if isinstance(value, Vec) else "bases.dot-rule"
        return Symbolic(
            prompt=study.say("bases.product", product=study.math(label)),
            label=label,
            steps=[_figures_between(axes, study), study.prose(hint), *_common_base(axes, study)],
            value=study.tidy(value),
            dimension=dimension_of(value, study.scope.dimensions) or NONE,
            expanded=True,
        )


def _common_base(axes: list[Axis], study: Study) -> list[Step]:
    """Two vectors more than one rotation apart are first brought to the base between them."""
    if len(axes) != 2:
        return []
    first, second = (study.bases.sharers(axis) for axis in axes)
    path = min((study.bases.steps(a, b) for a in first for b in second), key=len)
    if len({step.label.axis for step in path}) < 2:
        return []
    middle = next(step.start for step in path if step.label.axis != path[0].label.axis)
    return [study.line(Vec.along(axis), in_base(Vec.along(axis), middle, study)) for axis in axes]


class Derivative(Ask):
    """The time derivative of a vector, seen from a base (the frame's by default)."""

    ask: Literal["derivative"]
    of: Formula
    base: SolidName | None = None

    def answer(self, study: Study) -> Symbolic:
        vector = study.scope.vector(self.of)
        reference = study.base(self.base or study.bases.frame)
        label = derivative_label(study.scope.latex(self.of, study.language), reference)
        length, mass, time = dimension_of(vector, study.scope.dimensions) or NONE
        return Symbolic(
            prompt=study.say("bases.derivative", derivative=study.math(label)),
            label=label,
            steps=[study.prose("bases.derivation-rule"), *derivative_steps(vector, reference, study)],
            value=study.tidy(study.bases.derivative(vector, reference)),
            dimension=(length, mass, time - 1),
            expanded=True,
        )


class PositionVector(Ask):
    """The vector between two points, such as `OG`."""

    ask: Literal["vector"]
    of: Formula
    base: SolidName | None = None

    def answer(self, study: Study) -> Symbolic:
        points = study.mechanism.points
        ends = next(((a, b) for a in points for b in points if a + b == self.of.strip() and a != b), None)
        if ends is None:
            raise MechanismError(
                f"`{self.of}` is not a vector between two points", f"join two of {', '.join(points)}"
            )
        label, vector = bipoint_label(*ends), study.kinematics.vector(*ends)
        chasles = " + ".join(bipoint_label(step.start, step.end) for step in study.kinematics.route(*ends))
        base = study.base(self.base) if self.base else None
        steps: list[Step] = [study.prose("bases.chasles"), study.line(label, chasles, vector)]
        if base:
            prompt = study.say(
                "bases.projection", vector=study.math(label), base=study.math(study.printer.base(base))
            )
        else:
            prompt = study.say("bases.vector", vector=study.math(label))
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=[*steps, *(projection_steps(vector, base, study) if base else [])],
            value=in_base(vector, base, study),
            dimension=LENGTH,
            base=base,
        )
