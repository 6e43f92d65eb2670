"""The drawings of an exercise's surfaces under pressure."""

from collections.abc import Iterator

import numpy as np
from sympy import Expr, tan

from generator.document import Figure
from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures.conventions import label_writer, vertical
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.surface_terms import SurfaceNotation
from generator.figures.drawing import Drawing
from generator.figures.style import solid_pens
from generator.figures.surfaces import CoordinateRange, PressedFace, surface_drawing
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.mechanism import Pressure
from manivelle_base.wording import Language, say


def shows_surfaces_alone(model: ExerciseModel) -> bool:
    """The diagram of one joint would add nothing to them."""
    return bool(model.mechanism.pressures) and len(model.mechanism.joints) == 1 and not model.mechanism.loads


def _face(surface: Pressure, model: ExerciseModel, constants: Values, language: Language) -> PressedFace:
    latex, (first, second) = label_writer(model, language), surface.coordinates

    def number(formula: Expr) -> float:
        return float(evaluate(formula, constants)[0])

    def pressure(u: float, v: float) -> float:
        at = {first.symbol: np.array([u]), second.symbol: np.array([v])}
        return float(evaluate(surface.pressure, constants | at)[0])

    extents = [
        CoordinateRange(latex(c.symbol), number(c.low), number(c.high), (latex(c.low), latex(c.high)))
        for c in (first, second)
    ]
    up, indices = vertical(model), [axis.index for axis in surface.axes[:2]]
    upright = int(not surface.pressure.has(first.symbol) or surface.pressure.has(second.symbol))
    up = up if up and up[0] in indices else None
    return PressedFace(
        surface.shape,
        extents[0],
        extents[1],
        pressure,
        axes=[latex(axis) for axis in surface.axes],
        origin=latex(surface.point),
        point=SurfaceNotation(QuestionContext.of(model, language), surface).current,
        solid=surface.solid,
        pen=solid_pens(model.mechanism.solids)[surface.solid],
        sense=surface.sense,
        turning=surface.turning,
        both_sides=surface.faces != 1,
        size=latex(surface.half_angle if surface.shape == "cone" else surface.radius),
        slope=number(surface.widening / tan(surface.half_angle)) if surface.shape == "cone" else 0,
        upright=indices.index(up[0]) if up else upright,
        downwards=bool(up and up[1] < 0),
    )


def surface_drawings(model: ExerciseModel, constants: Values, language: Language) -> Iterator[Drawing]:
    """One for each pressure, with this variant's proportions."""
    return (surface_drawing(_face(one, model, constants, language)) for one in model.mechanism.pressures)


def surface_figures(model: ExerciseModel, constants: Values, language: Language) -> list[Figure]:
    """The same, as a document holds them."""
    return [
        one.figure(say(language, "contact.drawing")) for one in surface_drawings(model, constants, language)
    ]
