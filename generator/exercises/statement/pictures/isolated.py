"""An isolated set with its external actions, as a step of a solution."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sympy import Expr

from generator.document import Figure
from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures.conventions import label_writer
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.figures.drawing import Drawing
from generator.figures.efforts import arrows_of
from generator.figures.linkages.isolated import SHORTEST_SEEN, ActionArrow, isolated_drawing, rescaled
from generator.figures.linkages.layout import choose_fittings
from generator.figures.linkages.linkage import LinkageScene
from generator.mechanics.actions import Action
from generator.mechanics.isolation import Isolation
from generator.mechanics.vectors import Axis, Vec
from manivelle_base.wording import Language, say

MOST_OPERATIONS = 4
"""A longer component is named, not written out."""
MOST_ARROWS = 16
"""More could not be read: the list of actions is then left alone."""


class Component(NamedTuple):
    """What one arrow stands for: `size` times the arrow's direction."""

    action: Action
    size: Expr
    arrow: ActionArrow


class IsolatedDrawing(NamedTuple):
    drawing: Drawing
    scene: LinkageScene
    components: Sequence[Component]


@dataclass(frozen=True, eq=False)
class IsolatedFigure:
    """Drawn only when it is called, with typical dimensions."""

    model: ExerciseModel
    language: Language
    isolation: Isolation
    theorems: Sequence[tuple[str | None, Axis]]
    """The axis of each equation, with its point if it is a moment."""
    notation: Callable[[Action, bool], str]
    """The LaTeX of an action's resultant or, if true, of its moment."""

    def _components(self, scene: LinkageScene) -> Iterator[Component]:
        latex = label_writer(self.model, self.language)
        for rank, action in enumerate(self.isolation.actions):
            for is_moment, vector in ((False, action.torsor.resultant), (True, action.torsor.moment)):
                for index, (size, way) in enumerate(arrows_of(vector, scene.measure)):
                    text = latex(size)
                    if size.count_ops() > MOST_OPERATIONS and len(way) == 1:
                        ((axis, sign),) = way
                        size, way = sign * size, Vec.along(axis)
                        text = rf"{self.notation(action, is_moment)} \cdot {latex(axis)}"
                    direction, name = scene.measure(way), f"{rank}-{is_moment}-{index}"
                    assert direction is not None
                    point = self._point(action, scene)
                    yield Component(action, size, ActionArrow(point, direction, is_moment, text, name))

    def _point(self, action: Action, scene: LinkageScene) -> str:
        """A torque is the same everywhere: it goes at the joint that it works in, if there is one."""
        if action.torsor.resultant:
            return action.torsor.point
        ends = {action.solid, action.source}
        centres = (j.at for j in scene.linkage.joints if {j.solid, j.parent} == ends and j.type.turns)
        return next((point for point in centres if point in scene.points), None) or action.torsor.point

    @cached_property
    def drawn(self) -> IsolatedDrawing | None:
        """None if the diagram cannot show the set truthfully, as in a train whose teeth have no point."""
        views, solids, actions = linkage_views(self.model), self.isolation.solids, self.isolation.actions
        if not self.model.structure.spec.figure.diagram or not set(solids) <= set(views.linkage.solids):
            return None
        if not all(a.whole and (a.placed or a.kind != "joint") for a in actions):
            return None
        if any(action.place[0] == "pressures" for action in actions):
            return None  # The diagram's lines are not the surface that is pressed.
        scene, fittings = views.typical_scene(self.language)
        components = list(self._components(scene))
        arrows = [component.arrow for component in components]
        if not 0 < len(arrows) <= MOST_ARROWS or any(arrow.point not in scene.points for arrow in arrows):
            return None
        forces = [arrow.direction for arrow in arrows if not arrow.is_moment]
        if scene.view.flat and any(abs(scene.view(force)) < SHORTEST_SEEN for force in forces):
            scene = LinkageScene(scene.linkage, scene.placement, views.perspective, scene.scale)
            fittings = choose_fittings(scene)
        if any(abs(scene.view(force)) < SHORTEST_SEEN / 3 for force in forces):
            return None
        used = {arrow.point for arrow in arrows} | {point for point, _ in self.theorems}
        used |= {point for point, solid in scene.linkage.bearers.items() if solid in solids}
        used |= {j.at for j in scene.linkage.joints if j.solid in solids and j.parent in solids}
        points = [point for point in scene.points if point in used]
        scene = rescaled(scene, points)
        axes = [axis for action in actions for axis, _ in (*action.torsor.resultant, *action.torsor.moment)]
        drawing = isolated_drawing(scene, fittings, solids, points, arrows, self.theorems, axes)
        return IsolatedDrawing(drawing, scene, components)

    def __call__(self) -> list[Figure]:
        return [self.drawn.drawing.figure(say(self.language, "figures.isolated"))] if self.drawn else []
