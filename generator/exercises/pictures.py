"""The figures of an exercise, from its model and a variant's values."""

from collections.abc import Sequence

from sympy import Symbol

from generator.document import Figure
from generator.exercises.machine import Machine, Regime
from generator.mechanics.evaluate import Values
from generator.mechanics.model import Turn
from grader.wording import Language


def diagrams(machine: Machine, constants: Values, language: Language) -> list[Figure]:
    """The kinematic diagrams at the pose, then the file's own picture."""
    return []


def diagram_frames(
    machine: Machine, constants: Values, language: Language, count: int
) -> list[tuple[float, Figure]]:
    """The linkage's diagram along its driver's range, each with the driver's value; empty without a linkage."""
    return []


def base_figures(machine: Machine, turns: Sequence[Turn] | None = None) -> list[Figure]:
    """The change-of-base figures of these rotations, or of all that the statement names."""
    return []


def joint_graph(machine: Machine, language: Language) -> list[Figure]:
    return []


def law_curve(
    machine: Machine,
    regime: Regime,
    axes: tuple[Symbol, Symbol],
    constants: Values,
    marked: Values | None,
    language: Language,
) -> list[Figure]:
    """The second position against the first; `marked` is the state of the numerical application."""
    return []
