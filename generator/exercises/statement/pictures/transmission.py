"""The diagram of an exercise's gears, belts and screws."""

from sympy import Expr

from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures.conventions import label_writer, vertical
from generator.figures.drawing import Drawing
from generator.figures.transmissions.diagram import draw_panels
from generator.figures.transmissions.panels import Panel, lay_out
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.vectors import Axis
from manivelle_base.wording import Language


def transmission_panels(model: ExerciseModel, constants: Values, language: Language = "fr") -> list[Panel]:
    """Sizes are shown by their names alone, so that no hidden value can be read."""
    write = label_writer(model, language)
    teeth = [size for mesh in model.mechanism.meshes if mesh.measure == "teeth" for size in mesh.sizes]

    def latex(item: Expr | Axis | str) -> str:
        if isinstance(item, Expr) and item.is_number:
            return f"Z = {item}" if item in teeth else ""
        return write(item)

    def value(size: Expr) -> float:
        return float(evaluate(size, constants)[0])

    return lay_out(model.kinematics, value, latex, vertical(model))


def transmission_drawing(
    model: ExerciseModel, constants: Values, language: Language = "fr"
) -> Drawing | None:
    """None if there is no transmission, or if it cannot be drawn truthfully."""
    panels = transmission_panels(model, constants, language)
    return draw_panels(panels, model.kinematics, model.structure.spec.figure.nudge) if panels else None
