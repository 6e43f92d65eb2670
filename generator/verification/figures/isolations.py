"""The graph of an analysis and an isolated set must show the actions that the solution lists."""

from collections.abc import Sequence

import numpy as np
from sympy import Expr

from generator.exercises.statement.pictures.isolated import Component, IsolatedDrawing
from generator.figures.analysis_graph import BOUNDARY_PEN
from generator.figures.efforts import EFFORT_PEN, FORCE_LENGTH
from generator.figures.plane import cross, unit
from generator.mechanics.actions import Action
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State
from generator.mechanics.vectors import Vec
from generator.verification.figures.arrows import Sight, Writer
from generator.verification.figures.joint_graph import solid_circles
from generator.verification.figures.reading import SAME_PLACE, ReadFigure, Trace, ink_along, nearest, require

_LABEL_TO_ARROW = 0.6
_FURTHEST = 2 * FORCE_LENGTH
"""From its point, an arrow steps back behind another one at most."""
_WIDEST_BOUNDARY = 9.5
_RAYS = np.exp(2j * np.pi * np.arange(8) / 8)


def _thick_arrows(figure: ReadFigure) -> list[Trace]:
    return [a for a in figure.arrows if (a.colour, a.width) == (EFFORT_PEN.colour, EFFORT_PEN.width)]


def check_analysis(
    figure: ReadFigure, mechanism: Mechanism, actions: Sequence[Action], sets: Sequence[frozenset[str]]
) -> None:
    """An arrow ends on each solid that a load acts on, and on no other; each isolated solid is fenced in."""
    circles, arrows = solid_circles(figure, mechanism), _thick_arrows(figure)
    for solid, circle in circles.items():
        heads = sum(circle.distance(arrow.points[-1]) < SAME_PLACE for arrow in arrows)
        if solid != mechanism.frame:
            acting = sum(solid in (action.solid, action.source) for action in actions)
            require(heads == acting, f"{heads} arrows point at solid {solid}, which bears {acting} loads")
    fence = ink_along(
        t for t in figure.traces if (t.colour, t.width) == (BOUNDARY_PEN.colour, BOUNDARY_PEN.width)
    )
    for solid, circle in circles.items():
        near = (fence - circle.centre)[np.abs(fence - circle.centre) < _WIDEST_BOUNDARY]
        sides = sum(bool((np.abs(near / np.abs(near) - ray) < 0.4).any()) for ray in _RAYS)
        is_isolated = any(solid in solids for solids in sets)
        require(sides if is_isolated else sides < len(_RAYS), f"the boundary is wrong round solid {solid}")


class IsolatedCheck:
    """Of the scene, only the viewpoint and the scale are trusted. `state` has its lengths."""

    def __init__(
        self, drawn: IsolatedDrawing, actions: Sequence[Action], state: State, latex: Writer
    ) -> None:
        self._figure, self._components = ReadFigure(drawn.drawing), drawn.components
        self._actions, self._state, self._latex, self._scene = actions, state, latex, drawn.scene
        view = drawn.scene.view
        self._sight = Sight(view.right, view.up, lambda axis: np.ravel(state.axis(axis)))

    def run(self) -> None:
        require(self._state.found.all(), "the simulation cannot reach the position that is drawn")
        require(len(_thick_arrows(self._figure)) == len(self._components), "an arrow stands for no action")
        for action in self._actions:
            for is_moment, vector in ((False, action.torsor.resultant), (True, action.torsor.moment)):
                own = [c for c in self._components if c.action is action and c.arrow.is_moment == is_moment]
                self._check_sum(action, vector, own)
                for component in own:
                    self._check_arrow(component)

    def _check_sum(self, action: Action, vector: Vec, components: Sequence[Component]) -> None:
        """The labels times the directions make the vector, whatever the unknowns are worth."""
        symbols = sorted({s for _, part in vector for s in part.free_symbols}, key=str)
        known = self._scene.placement.values
        values = {symbol: known.get(symbol.name, 2 + 0.7 * rank) for rank, symbol in enumerate(symbols)}

        def value(formula: Expr) -> float:
            return float(formula.xreplace(values))

        wanted = sum((value(part) * self._sight.direction(axis) for axis, part in vector), np.zeros(3))
        shown: Array = sum((value(c.size) * c.arrow.direction for c in components), np.zeros(3))
        same = np.allclose(shown, wanted, atol=1e-6 * np.linalg.norm(wanted))
        require(same, f"the arrows do not add up to the action of {action.source} on {action.solid}")

    def _place(self, point: str) -> complex:
        if point not in self._state.mechanism.points:
            return 0j
        return self._scene.scale * self._sight(np.ravel(self._state.point(point)))

    def _check_arrow(self, component: Component) -> None:
        wanted = component.arrow
        (label,) = (label for label in self._figure.labels if label.name == wanted.name)
        is_named = label.latex == self._latex(component.size) or r"\cdot" in label.latex
        require(is_named, f"the arrow {label.latex} has the wrong label")
        arrows = [
            arrow
            for arrow in nearest(_thick_arrows(self._figure), label.anchors[0], _LABEL_TO_ARROW)
            if (self._sight.turns_about if wanted.is_moment else self._sight.points_along)(
                arrow, wanted.direction
            )
        ]
        require(arrows, f"the arrow {label.latex} points the wrong way")
        if not wanted.is_moment:
            place = self._place(component.action.torsor.point)
            on_line = (a for a in arrows if abs(cross(place - a.points[0], unit(a.run))) < 2 * SAME_PLACE)
            is_placed = any(arrow.distance(place) < _FURTHEST for arrow in on_line)
            require(is_placed, f"the arrow {label.latex} is not on its line of action")
