"""The figures of an exercise, from its model and a variant's values."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from generator.document import Figure
from generator.exercises.charts import transmission_diagrams
from generator.exercises.fields import worded
from generator.exercises.formulas import known
from generator.exercises.linkage_views import linkage_views
from generator.exercises.machine import Machine
from generator.exercises.numbers import quantity_latex
from generator.figures.base_change import base_drawing, grouped
from generator.figures.drawing import Drawing
from generator.figures.own_picture import LARGEST_FILE, PictureError, picture_figure
from generator.figures.plane import Box
from generator.figures.style import solid_pens
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values
from generator.mechanics.model import Turn
from generator.mechanics.symbols import Position
from grader.notation.names import unicode_name
from grader.wording import Language, say


def diagrams(machine: Machine, constants: Values, language: Language) -> list[Figure]:
    """The kinematic diagrams at the pose, then the file's own picture."""
    figures = []
    if machine.structure.spec.figure.diagram:
        _check_nudges(machine)
        figures += transmission_diagrams(machine, constants, language)
        if drawing := linkage_views(machine).drawing(constants, language):
            figures.append(drawing.figure(say(language, "figures.linkage")))
    return figures + _own_picture(machine, language)


def diagram_frames(
    machine: Machine, constants: Values, language: Language, count: int
) -> list[tuple[str, Figure]]:
    """The linkage's diagram along its driver's range, each with that value in LaTeX; or none."""
    views = linkage_views(machine)
    if not machine.structure.spec.figure.diagram or views.driver is None:
        return []
    frames = views.frames(constants, count, language)
    box = Box.around(corner for _, drawing in frames for corner in drawing.box().corners)
    name, unit = views.linkage.latex(views.driver), machine.display_unit(views.driver)
    description = say(language, "figures.linkage")
    return [
        (f"{name} = {quantity_latex(round(value, 12), unit, language, 3)}", drawing.figure(description, box))
        for value, drawing in frames
    ]


def base_figures(machine: Machine, turns: Sequence[Turn] | None = None) -> list[Figure]:
    """The change-of-base figures of these rotations, or of all that the statement names."""
    return list(_base_figures(machine, None if turns is None else tuple(turns)))


@lru_cache(maxsize=512)
def _base_figures(machine: Machine, turns: tuple[Turn, ...] | None) -> tuple[Figure, ...]:
    return tuple(drawing.figure(description) for description, drawing in base_drawings(machine, turns))


def base_drawings(machine: Machine, turns: Sequence[Turn] | None = None) -> list[tuple[str, Drawing]]:
    """Each with a description that holds only symbols, and so suits every language."""
    mechanism, bases = machine.mechanism, machine.kinematics.bases
    assert machine.scope.vectors
    linkage = linkage_views(machine).linkage
    if turns is None:
        # A shaft's angle is a number of turns: no vector of its base is ever used.
        ranks = {solid.base: rank for rank, solid in enumerate(mechanism.solids.values())}
        ordered = sorted(bases.turns, key=lambda turn: ranks.get(turn.new, 0))
        turns = ordered if linkage.joints or not mechanism.meshes else []
    named = [
        replace(turn, old=bases.representative(turn.old), new=bases.representative(turn.new))
        for turn in turns
        if turn.angle != 0 and all(mechanism.coordinate(q).named for q in turn.angle.atoms(Position))
    ]
    pens = solid_pens(mechanism.solids)
    colours = {mechanism.base(solid): pens[solid].colour for solid in reversed(mechanism.solids)}
    return [
        (_angles(chain, machine), base_drawing(chain, linkage.latex, colours)) for chain in grouped(named)
    ]


def _angles(chain: Sequence[Turn], machine: Machine) -> str:
    def pair(turn: Turn) -> str:
        letter = machine.structure.spec.axes[(turn.axis + 1) % 3]
        return f"({unicode_name(letter + turn.old)}, {unicode_name(letter + turn.new)})"

    return ", ".join(
        f"{unicode_name(t.angle.name)} = {pair(t)}" if t.angle.is_Symbol else pair(t) for t in chain
    )


def _check_nudges(machine: Machine) -> None:
    mechanism = machine.mechanism
    centres = (joint.at for joint in mechanism.joints if joint.at)
    names = [
        *mechanism.points,
        *centres,
        *mechanism.solids,
        *machine.scope.symbols,
        *(machine.scope.vectors or ()),
    ]
    for name in machine.structure.spec.figure.nudge:
        with machine.structure.blamed("figure", "nudge", name):
            known(name, names, "label")


def _own_picture(machine: Machine, language: Language) -> list[Figure]:
    structure = machine.structure
    spec = structure.spec.figure.picture
    if spec is None:
        return []
    folder = structure.file.path.resolve().parent
    with structure.blamed("figure", "picture", "file"):
        try:
            path = (folder / spec.file).resolve()
            if not path.is_relative_to(folder):
                raise PictureError(
                    "is outside the exercise file's folder", "copy it beside the exercise file"
                )
            if not path.is_file():
                raise PictureError("does not exist", "give its path from the exercise file's folder")
            with path.open("rb") as file:
                content = file.read(LARGEST_FILE + 1)
            description = worded(spec.description, language) or say(language, "figures.picture")
            return [picture_figure(content, spec.width, description)]
        except PictureError as error:
            raise MechanismError(f"the picture `{spec.file}` {error.problem}", error.fix) from None
        except (OSError, ValueError, RuntimeError):
            raise MechanismError(f"the picture `{spec.file}` cannot be read", "check its name") from None
