"""What all the figures of an exercise agree on: how names are written, and which way is up."""

from collections.abc import Callable
from functools import cache, lru_cache

from sympy import Expr, pi

from generator.exercises.description.formulas import known
from generator.exercises.description.labels import point_label
from generator.exercises.description.model import ExerciseModel
from generator.exercises.working.context import QuestionContext
from generator.figures.efforts import signed
from generator.figures.vertical import Vertical
from generator.mechanics.vectors import Axis
from manivelle_base.wording import Language


@lru_cache(maxsize=128)
def label_writer(model: ExerciseModel, language: Language) -> Callable[[Expr | Axis | str], str]:
    """The statement's LaTeX for a formula, a base vector or the name of a point."""
    printer = QuestionContext.of(model, language).printer

    def latex(item: Expr | Axis | str) -> str:
        if isinstance(item, str):
            return point_label(item)
        return printer.angle(item) if isinstance(item, Expr) and item.has(pi) else printer.latex(item)

    return cache(latex)


def vector_name(model: ExerciseModel, axis: Axis) -> str:
    assert model.scope.vectors
    return model.scope.vectors.name(axis)


def vertical(model: ExerciseModel) -> Vertical | None:
    """From the file's `figure: up`, or else against gravity."""
    bases, gravity = model.kinematics.bases, model.mechanism.gravity
    frame_axes = [Axis(bases.frame, index) for index in range(3)]
    if up := model.structure.spec.figure.up:
        names = [vector_name(model, axis) for axis in frame_axes]
        with model.structure.blamed("figure", "up"):
            name = known(up.lstrip("-"), names, "vector of the frame")
        return Vertical(names.index(name), -1 if up.startswith("-") else 1)
    if len(gravity) != 1:
        return None
    ((axis, size),) = gravity
    is_fixed = bases.canonical(axis) in map(bases.canonical, frame_axes)
    return Vertical(axis.index, -signed(size)[0]) if is_fixed else None
