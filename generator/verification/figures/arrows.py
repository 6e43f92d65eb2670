"""What the arrows of a diagram mean in space, and the check of those that stand for loads."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from sympy import Expr, Mul

from generator.figures.efforts import EFFORT_PEN
from generator.figures.plane import dot
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.vectors import Axis, Vec
from generator.verification.figures.reading import ReadFigure, Trace, nearest, require, same_way

Writer = Callable[[Expr | Axis | str], str]

IN_PAGE = 0.02
"""A unit vector that comes less far out of the page lies in it."""
_LABEL_TO_ARROW = 2.0


@dataclass(frozen=True)
class Sight:
    """Two unit vectors of space: to the right of the page, and up it."""

    right: Array
    up: Array
    direction: Callable[[Axis], Array]

    @property
    def toward(self) -> Array:
        """At the reader, so that the three make a direct base."""
        return np.cross(self.right, self.up)

    def __call__(self, vector: Array) -> complex:
        return complex(vector @ self.right, vector @ self.up)

    def points_along(self, arrow: Trace, vector: Array) -> bool:
        return len(arrow.points) == 2 and same_way(arrow.run, self(vector))

    def turns_about(self, arrow: Trace, axis: Array) -> bool:
        """Positively. Round an axis that lies in the page, the middle of the arrow passes in front."""
        if len(arrow.points) == 2:
            return False
        if abs(axis @ self.toward) > IN_PAGE:
            return bool(arrow.bend * (axis @ self.toward) > 0)
        middle = len(arrow.points) // 2
        onward = arrow.points[middle + 1] - arrow.points[middle - 1]
        return dot(onward, self(np.cross(axis, self.toward))) > 0.5 * abs(onward)


def _ways(vector: Vec, sight: Sight) -> Iterator[tuple[Expr, Array]]:
    """Each component as an arrow shows it: a formula without its minus sign, times a unit vector."""
    for axis, size in vector:
        sign = -1 if size.could_extract_minus_sign() else 1
        yield sign * size, sign * sight.direction(axis)


def _whole(vector: Vec, sight: Sight, values: Mapping[str, float]) -> Iterator[tuple[Expr, Array]]:
    """An inclined force as one arrow: each factor that its components share, with what it multiplies."""
    factors = [set(Mul.make_args(size)) for size, _ in _ways(vector, sight)]
    shared = set.intersection(*factors) if factors[1:] else set()
    for size in {Mul(*shared), Mul(*(f for f in shared if f.is_Symbol)), *shared} if shared else ():
        parts = [(axis, part / size) for axis, part in vector]
        if all(symbol.name in values for _, part in parts for symbol in part.free_symbols):
            numbers = (float(p.xreplace({s: values[s.name] for s in p.free_symbols})) for _, p in parts)
            yield size, np.array(list(numbers)) @ np.array([sight.direction(axis) for axis, _ in parts])


def _drags(mechanism: Mechanism, sight: Sight) -> Iterator[tuple[Expr, Array]]:
    """The forces that oppose a slide whose speed is given: backwards along its axis."""
    law = mechanism.speed_law
    for resistance in mechanism.resistances:
        joint = mechanism.joint_of(resistance.coordinate)
        if law and law.coordinate == resistance.coordinate and joint and joint.axis:
            yield resistance.magnitude, -sight.direction(joint.axis)


def check_loads(
    figure: ReadFigure,
    mechanism: Mechanism,
    latex: Writer,
    sight_at: Callable[[complex], Sight],
    values: Mapping[str, float] | None = None,
) -> None:
    """Each thick arrow is a force or a torque, the one that its label names if it has one; g points down."""
    thick = [a for a in figure.arrows if (a.colour, a.width) == (EFFORT_PEN.colour, EFFORT_PEN.width)]
    for arrow in thick:
        sight = sight_at(arrow.centre)
        shown = [
            (latex(size), agrees(arrow, way))
            for load in mechanism.loads
            for vector, agrees in ((load.force, sight.points_along), (load.torque, sight.turns_about))
            for size, way in (*_ways(vector, sight), *(_whole(vector, sight, values) if values else ()))
        ]
        shown += [(latex(size), sight.points_along(arrow, way)) for size, way in _drags(mechanism, sight)]
        labels = figure.saying(*(text for text, _ in shown))
        own = {one.latex for one in labels if nearest(thick, one.anchors[0], _LABEL_TO_ARROW)[:1] == [arrow]}
        right = {text for text, agrees in shown if agrees}
        require(right & own if own else right, f"the arrow of load {' '.join(own)} points the wrong way")
    for label in figure.saying(r"\vec{g}"):
        sight, arrows = sight_at(label.anchors[0]), nearest(figure.arrows, label.anchors[0])
        ways = [*_whole(mechanism.gravity, sight, values)] if values else []
        ways = ways or [*_ways(mechanism.gravity, sight)]
        down = [sight.points_along(a, way) for a in arrows for _, way in ways]
        if len(mechanism.gravity) > 1 and not values:
            # A slope is not drawn to scale: the arrow must lean the way of every component.
            leans = [sight(way) for _, way in ways]
            down += [all(dot(a.run, way) > 0 for way in leans) for a in arrows if len(a.points) == 2]
        require(any(down), "the arrow of gravity points the wrong way")


def base_vectors(mechanism: Mechanism) -> list[Axis]:
    bases = [mechanism.base(mechanism.frame), *(b for turn in mechanism.turns for b in (turn.old, turn.new))]
    return [Axis(base, index) for base in dict.fromkeys(bases) for index in range(3)]


def arrow_to(figure: ReadFigure, tip: complex) -> Trace | None:
    """The straight arrow that ends here."""
    straight = (arrow for arrow in figure.arrows if len(arrow.points) == 2)
    return next((arrow for arrow in straight if abs(arrow.points[-1] - tip) < 0.02), None)
