"""The figures at the head of a statement: its kinematic diagrams, and the file's own picture."""

from pathlib import Path

from generator.document import Figure
from generator.exercises.description.formulas import known
from generator.exercises.description.model import ExerciseModel
from generator.exercises.description.numbers import quantity_latex
from generator.exercises.file.fields import worded
from generator.exercises.file.structure import ExerciseStructure
from generator.exercises.statement.pictures.conventions import label_writer
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.exercises.statement.pictures.solids import solid_drawings
from generator.exercises.statement.pictures.surfaces import shows_surfaces_alone, surface_figures
from generator.exercises.statement.pictures.transmission import transmission_drawing
from generator.figures.own_picture import LARGEST_FILE, PictureError, picture_figure
from generator.figures.plane import Box
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values
from manivelle_base.wording import Language, say


def diagrams(model: ExerciseModel, constants: Values, language: Language) -> list[Figure]:
    """The kinematic diagrams at the pose, then the file's own picture."""
    figures = []
    if model.structure.spec.figure.diagram:
        _check_nudges(model)
        if drawing := transmission_drawing(model, constants, language):
            figures.append(drawing.figure(say(language, "figures.transmission")))
        if not shows_surfaces_alone(model) and (drawing := linkage_views(model).drawing(constants, language)):
            figures.append(drawing.figure(say(language, "figures.linkage")))
        figures += [
            drawing.figure(say(language, "inertia.drawing"))
            for drawing in solid_drawings(model, constants, language)
        ]
        figures += surface_figures(model, constants, language)
    return figures + _own_picture(model.structure, language)


def diagram_frames(
    model: ExerciseModel, constants: Values, language: Language, count: int
) -> list[tuple[str, Figure]]:
    """The linkage's diagram along its driver's range, each with that value in LaTeX; or none."""
    views = linkage_views(model)
    if not model.structure.spec.figure.diagram or views.driver is None:
        return []
    frames = views.frames(constants, count, language)
    box = Box.around(corner for _, drawing in frames for corner in drawing.box().corners)
    name, unit = label_writer(model, language)(views.driver), model.display_unit(views.driver)
    description = say(language, "figures.linkage")
    return [
        (f"{name} = {quantity_latex(round(value, 12), unit, language, 3)}", drawing.figure(description, box))
        for value, drawing in frames
    ]


def _check_nudges(model: ExerciseModel) -> None:
    mechanism, scope = model.mechanism, model.scope
    centres = (joint.at for joint in mechanism.joints if joint.at)
    names = [*mechanism.points, *centres, *mechanism.solids, *scope.symbols, *(scope.vectors or ())]
    for name in model.structure.spec.figure.nudge:
        with model.structure.blamed("figure", "nudge", name):
            known(name, names, "label")


def _read_picture(folder: Path, name: str) -> bytes:
    """No more of it than shows that it is too large."""
    try:
        path = (folder / name).resolve()
        if not path.is_relative_to(folder):
            raise PictureError("is outside the exercise file's folder", "copy it beside the exercise file")
        if not path.is_file():
            raise PictureError("does not exist", "give its path from the exercise file's folder")
        with path.open("rb") as file:
            return file.read(LARGEST_FILE + 1)
    except (OSError, ValueError, RuntimeError):
        raise PictureError("cannot be read", "check its name") from None


def _own_picture(structure: ExerciseStructure, language: Language) -> list[Figure]:
    spec = structure.spec.figure.picture
    if spec is None:
        return []
    description = worded(spec.description, language) or say(language, "figures.picture")
    with structure.blamed("figure", "picture", "file"):
        try:
            content = _read_picture(structure.file.path.resolve().parent, spec.file)
            return [picture_figure(content, spec.width, description)]
        except PictureError as error:
            raise MechanismError(f"the picture `{spec.file}` {error.problem}", error.fix) from None
