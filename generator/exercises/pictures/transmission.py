"""The diagram of an exercise's gears, belts and screws."""

from sympy import Expr

from generator.exercises.machine import Machine
from generator.exercises.pictures.conventions import label_writer, vertical
from generator.figures.drawing import Drawing
from generator.figures.transmissions.diagram import draw_panels
from generator.figures.transmissions.panels import lay_out
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.vectors import Axis
from grader.wording import Language


def transmission_drawing(machine: Machine, constants: Values, language: Language = "fr") -> Drawing | None:
    """Sizes are shown by their names alone, so that no hidden value can be read."""
    write = label_writer(machine, language)
    teeth = [size for mesh in machine.mechanism.meshes if mesh.measure == "teeth" for size in mesh.sizes]

    def latex(item: Expr | Axis | str) -> str:
        if isinstance(item, Expr) and item.is_number:
            return f"Z = {item}" if item in teeth else ""
        return write(item)

    def value(size: Expr) -> float:
        return float(evaluate(size, constants)[0])

    panels = lay_out(machine.kinematics, value, latex, vertical(machine))
    return draw_panels(panels, machine.kinematics, machine.structure.spec.figure.nudge) if panels else None
