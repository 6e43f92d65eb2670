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


def _joint_edge(joint: Joint, model: ExerciseModel, language: Language) -> Edge:
    latex, row = label_writer(model, language), joint.type
    point = latex(joint.at) if joint.at and row.has_centre else ""
    axis = latex(joint.axis) if joint.axis and (row.axial or row.slides) else ""
    place = f"({point}, {axis})" if point and axis else point or axis
    if not axis:
        word = "at-point" if row.rolls else "of-centre"
    else:
        word = f"of-{row.directions[0]}" if row.turns else "of-direction"
    qualifier = say(language, f"figures.{word}")
    detail = upright(f"{qualifier} ") + place if place else ""
    return Edge(joint.parent, joint.solid, say(language, f"figures.{joint.kind}"), detail)


def _mesh_edge(mesh: Mesh, language: Language) -> Edge:
    first_line, second_line = say(language, f"figures.{mesh.kind}").split(" / ")
    return Edge(mesh.first, mesh.second, first_line, upright(second_line))


def graph_drawing(model: ExerciseModel, language: Language) -> Drawing:
    mechanism = model.mechanism
    edges = [_joint_edge(joint, model, language) for joint in mechanism.joints]
    edges += [_mesh_edge(mesh, language) for mesh in mechanism.meshes]
    return draw_graph(list(mechanism.solids), edges)


@lru_cache(maxsize=128)
def _figure(model: ExerciseModel, language: Language) -> Figure:
    return graph_drawing(model, language).figure(say(language, "figures.graph"))


def joint_graph(model: ExerciseModel, language: Language) -> list[Figure]:
    return [_figure(model, language)]
