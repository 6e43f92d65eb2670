"""A change-of-base figure must be the simulation's bases, once its angles have the values that it draws."""

import cmath

import numpy as np

from generator.figures.plane import cross
from generator.mechanics.mechanism import Mechanism, Turn
from generator.mechanics.simulation.state import State, turned
from generator.mechanics.vectors import Axis
from generator.verification.figures.arrows import Sight, Writer, arrow_to, base_vectors
from generator.verification.figures.reading import ReadFigure, Trace, require, same_way


def _shown_vectors(figure: ReadFigure, mechanism: Mechanism, latex: Writer) -> dict[Axis, complex]:
    shown = {}
    for axis in base_vectors(mechanism):
        for label in figure.saying(latex(axis)):
            arrow = arrow_to(figure, label.anchors[0])
            require(arrow, f"no arrow points to the label {label.latex}")
            assert arrow
            shown[axis] = arrow.run
    return shown


def _check_arc(arc: Trace, turn: Turn, shown: dict[Axis, complex], state: State, name: str) -> None:
    """From a vector to what the simulation makes of it, by turning it about the one towards the reader."""
    starts, ends = (
        [axis for axis, way in shown.items() if same_way(arc.points[end], way)] for end in (0, -1)
    )
    require(starts and ends, f"the arc of {name} does not join two vectors")
    fellow = [axis for axis in shown if axis.base == starts[0].base and axis != starts[0]]
    require(fellow, f"the old base of {name} lacks a vector")
    first, second = starts[0], fellow[0]
    left = np.sign(cross(shown[first], shown[second]))
    x, y = (np.ravel(state.axis(axis)) for axis in (first, second))
    page = (x, left * y, np.cross(x, left * y))
    is_direct = np.allclose(page[2], np.ravel(state.axis(Axis(first.base, turn.axis))))
    require(is_direct, f"in the figure of {name}, the vector towards the reader makes an indirect base")
    sense = np.sign(arc.bend)
    reached = turned(page, 2, np.asarray(sense * np.ravel(state.value(turn.angle))[0]))
    sight, swept = Sight(reached[0], reached[1], state.axis), cmath.phase(arc.points[-1] / arc.points[0])
    is_counted = sense > 0 and swept > 0 and same_way(sight(np.ravel(state.axis(ends[0]))), 1)
    require(is_counted, f"the arc of {name} does not turn the way that the angle is counted")
    for axis in (axis for axis in shown if axis.base == ends[0].base):
        seen = sight(np.ravel(state.axis(axis))) * shown[ends[0]]
        require(same_way(shown[axis], seen), f"in the figure of {name}, a new vector points the wrong way")


def _middle(arc: Trace) -> complex:
    return arc.points[0] + arc.run / 2


def check_base_figure(figure: ReadFigure, state: State, latex: Writer) -> None:
    """`state` is any one state of the mechanism."""
    mechanism = state.mechanism
    shown = _shown_vectors(figure, mechanism, latex)
    arcs = [arrow for arrow in figure.arrows if len(arrow.points) > 2]
    about = [turn for turn in mechanism.turns if all(axis.index != turn.axis for axis in shown)]
    turns = [turn for turn in about if figure.saying(latex(turn.angle))]
    require(turns and arcs, "a change-of-base figure shows no angle about its axis")
    for label in figure.saying(*(latex(turn.angle) for turn in turns)):
        named = min(arcs, key=lambda arc: arc.distance(label.anchors[0]))
        # The same angle is marked again a quarter turn further on.
        again = [arc for arc in arcs if abs(_middle(arc) - 1j * _middle(named)) < 0.5]
        turn = next(turn for turn in turns if latex(turn.angle) == label.latex)
        for arc in (named, *again):
            _check_arc(arc, turn, shown, state, label.latex)
    is_dotted = any(trace.radius and trace.colour is None and not trace.centre for trace in figure.traces)
    require(is_dotted, "the shared vector is not drawn towards the reader")
    bases = dict.fromkeys(axis.base for axis in shown)
    common = {latex(Axis(base, turns[0].axis)) for base in bases}
    written = [set(label.latex.split("=")) for label in figure.labels if label.fixed]
    require(written == [common], "a change-of-base figure misnames the vector that its bases share")
