"""An exercise's joint graph, with its words."""

from functools import lru_cache

from generator.document import Figure
from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures.conventions import label_writer
from generator.figures.drawing import Drawing
from generator.figures.joint_graph import Edge, draw_graph
from generator.figures.lettering import upright
from generator.mechanics.mechanism import Joint, Mesh
from manivelle_base.wording import Language, say


def _placing(joint: Joint, model: ExerciseModel, language: Language) -> str:
    """Such as « d'axe (A, z0) »: the table of joints tells what must be given."""
    latex, row = label_writer(model, language), joint.type
    point = latex(joint.at) if joint.at and row.has_centre else ""
    parts = [] if row.directions or not point else [("at-point" if row.touches else "of-centre", point)]
    for key, axis in reversed(list(zip(row.directions, (joint.axis, joint.second), strict=False))):
        assert axis
        words = "of-normal" if key == "normal" else "of-axis" if row.turns else "of-direction"
        parts.append((words, f"({point}, {latex(axis)})" if point and not parts else latex(axis)))
    return upright(", ").join(
        upright(say(language, f"figures.{words}") + " ") + place for words, place in parts
    )


def _joint_edge(joint: Joint, model: ExerciseModel, language: Language) -> Edge:
    name = say(language, f"joints.{joint.kind}.label")
    return Edge(joint.parent, joint.solid, name, _placing(joint, model, language))


def _mesh_edge(mesh: Mesh, language: Language) -> Edge:
    first_line, second_line = say(language, f"figures.{mesh.kind}").split(" / ")
    return Edge(mesh.first, mesh.second, first_line, upright(second_line))


def graph_edges(model: ExerciseModel, language: Language) -> list[Edge]:
    """The joints, then the meshes."""
    mechanism = model.mechanism
    edges = [_joint_edge(joint, model, language) for joint in mechanism.joints]
    return edges + [_mesh_edge(mesh, language) for mesh in mechanism.meshes]


def graph_drawing(model: ExerciseModel, language: Language) -> Drawing:
    return draw_graph(list(model.mechanism.solids), graph_edges(model, language))


@lru_cache(maxsize=128)
def _figure(model: ExerciseModel, language: Language) -> Figure:
    return graph_drawing(model, language).figure(say(language, "figures.graph"))


def joint_graph(model: ExerciseModel, language: Language) -> list[Figure]:
    return [_figure(model, language)]
