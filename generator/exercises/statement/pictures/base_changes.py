"""An exercise's change-of-base figures. They hold only symbols, and so suit every student and language."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from generator.document import Figure
from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures.conventions import label_writer, vector_name
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.figures.base_change import base_drawing, grouped
from generator.figures.drawing import Drawing
from generator.figures.style import solid_pens
from generator.mechanics.mechanism import Turn
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis
from manivelle_base.notation.names import unicode_name


def base_figures(model: ExerciseModel, turns: Sequence[Turn] | None = None) -> list[Figure]:
    """The figures of these rotations, or of all that the statement names."""
    return list(_base_figures(model, None if turns is None else tuple(turns)))


@lru_cache(maxsize=512)
def _base_figures(model: ExerciseModel, turns: tuple[Turn, ...] | None) -> tuple[Figure, ...]:
    return tuple(drawing.figure(description) for description, drawing in base_drawings(model, turns))


def _usual_turns(model: ExerciseModel) -> list[Turn]:
    """In the order of the solids. A transmission has none: no vector of a shaft's base is ever used."""
    mechanism = model.mechanism
    if mechanism.meshes and not linkage_views(model).linkage.joints:
        return []
    ranks = {solid.base: rank for rank, solid in enumerate(mechanism.solids.values())}
    return sorted(model.kinematics.bases.turns, key=lambda turn: ranks.get(turn.new, 0))


def base_drawings(model: ExerciseModel, turns: Sequence[Turn] | None = None) -> list[tuple[str, Drawing]]:
    """Each with its description."""
    mechanism, bases = model.mechanism, model.kinematics.bases
    named = [
        replace(turn, old=bases.representative(turn.old), new=bases.representative(turn.new))
        for turn in (_usual_turns(model) if turns is None else turns)
        if turn.angle != 0 and all(mechanism.coordinate(q).named for q in turn.angle.atoms(Position))
    ]
    pens = solid_pens(mechanism.solids)
    colours = {mechanism.base(solid): pens[solid].colour for solid in reversed(mechanism.solids)}
    latex = label_writer(model, "fr")
    return [
        (", ".join(_described(turn, model) for turn in chain), base_drawing(chain, latex, colours))
        for chain in grouped(named)
    ]


def _described(turn: Turn, model: ExerciseModel) -> str:
    """Such as θ = (x0, x1)."""
    axes = (Axis(base, (turn.axis + 1) % 3) for base in (turn.old, turn.new))
    old, new = (unicode_name(vector_name(model, axis)) for axis in axes)
    return f"{unicode_name(turn.angle.name)} = ({old}, {new})" if turn.angle.is_Symbol else f"({old}, {new})"
