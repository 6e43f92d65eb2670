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

_QUALIFIERS = {"slider": "of-direction", "ball": "of-centre", "contact": "of-normal", "rolling": "at-point"}


def _joint_edge(joint: Joint, model: ExerciseModel, language: Language) -> Edge:
    latex = label_writer(model, language)
    point = latex(joint.at) if joint.at and joint.kind != "slider" else ""
    axis = latex(joint.axis) if joint.axis and joint.kind not in ("ball", "rolling") else ""
    place = f"({point}, {axis})" if point and axis else point or axis
    qualifier = say(language, f"figures.{_QUALIFIERS.get(joint.kind, 'of-axis')}")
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
