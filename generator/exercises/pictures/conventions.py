"""What all the figures of an exercise agree on: how names are written, and which way is up."""

from collections.abc import Callable
from functools import cache, lru_cache

from sympy import Expr, pi

from generator.exercises.formulas import known
from generator.exercises.labels import point_label
from generator.exercises.machine import Machine
from generator.exercises.study import Study
from generator.figures.efforts import signed
from generator.figures.vertical import Vertical
from generator.mechanics.vectors import Axis
from grader.wording import Language


@lru_cache(maxsize=128)
def label_writer(machine: Machine, language: Language) -> Callable[[Expr | Axis | str], str]:
    """The statement's LaTeX for a formula, a base vector or the name of a point."""
    printer = Study.of(machine, language).printer

    def latex(item: Expr | Axis | str) -> str:
        if isinstance(item, str):
            return point_label(item)
        return printer.angle(item) if isinstance(item, Expr) and item.has(pi) else printer.latex(item)

    return cache(latex)


def vector_name(machine: Machine, axis: Axis) -> str:
    assert machine.scope.vectors
    return machine.scope.vectors.name(axis)


def vertical(machine: Machine) -> Vertical | None:
    """From the file's `figure: up`, or else against gravity."""
    bases, gravity = machine.kinematics.bases, machine.mechanism.gravity
    frame_axes = [Axis(bases.frame, index) for index in range(3)]
    if up := machine.structure.spec.figure.up:
        names = [vector_name(machine, axis) for axis in frame_axes]
        with machine.structure.blamed("figure", "up"):
            name = known(up.lstrip("-"), names, "vector of the frame")
        return Vertical(names.index(name), -1 if up.startswith("-") else 1)
    if len(gravity) != 1:
        return None
    ((axis, size),) = gravity
    is_fixed = bases.canonical(axis) in map(bases.canonical, frame_axes)
    return Vertical(axis.index, -signed(size)[0]) if is_fixed else None
