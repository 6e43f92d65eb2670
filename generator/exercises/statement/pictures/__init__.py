"""The figures of an exercise, from its model and a variant's values. `generator.figures` draws them."""

from generator.exercises.statement.pictures.base_changes import base_figures
from generator.exercises.statement.pictures.curve import law_curve
from generator.exercises.statement.pictures.graph import joint_graph
from generator.exercises.statement.pictures.statement import diagram_frames, diagrams
from generator.exercises.statement.pictures.transmission import transmission_drawing

__all__ = ["base_figures", "diagram_frames", "diagrams", "joint_graph", "law_curve", "transmission_drawing"]
