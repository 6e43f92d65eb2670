"""An exercise's transmission diagram, joint graph and curves."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
from sympy import Expr, Symbol

from generator.document import Figure
from generator.exercises.formulas import known
from generator.exercises.labels import point_label
from generator.exercises.machine import Machine, Regime
from generator.exercises.numbers import number_latex
from generator.exercises.printing import Printer
from generator.exercises.study import Study
from generator.figures.curves import Mark, Quantity, draw_curve
from generator.figures.drawing import Drawing
from generator.figures.joint_graph import Edge, draw_graph
from generator.figures.lettering import in_pieces, upright
from generator.figures.transmissions.diagram import draw_panels
from generator.figures.transmissions.panels import lay_out
from generator.figures.transmissions.views import Vertical
from generator.mechanics.evaluate import Values, evaluate, rows
from generator.mechanics.model import Joint
from generator.mechanics.vectors import Axis
from grader.units import Unit
from grader.wording import Language, say

WIDEST = 170.0
CURVE_POINTS = 121
_DEGREE = upright("°")
_QUALIFIERS = {"slider": "of-direction", "ball": "of-centre", "contact": "of-normal", "rolling": "at-point"}


@lru_cache(maxsize=128)
def _printer(machine: Machine, language: Language) -> Printer:
    return Study.of(machine, language).printer


def _on_page(figure: Figure) -> Figure:
    zoom = min(1, WIDEST / figure.width)
    return replace(figure, width=round(figure.width * zoom, 1), height=round(figure.height * zoom, 1))


def _vertical(machine: Machine) -> Vertical | None:
    """The frame's vector that points up, from the file or else from gravity."""
    vectors, name = machine.scope.vectors, machine.structure.spec.figure.up
    if name and vectors:
        return Vertical(
            vectors[known(name.lstrip("-"), vectors, "base vector")].index, -1 if name[0] == "-" else 1
        )
    weights = list(machine.mechanism.gravity)
    if len(weights) != 1:
        return None
    axis, weight = weights[0]
    return Vertical(axis.index, 1 if weight.could_extract_minus_sign() else -1)


def transmission_drawing(machine: Machine, constants: Values, language: Language = "fr") -> Drawing | None:
    """Sizes are shown by their names alone, so that no hidden value can be read."""
    printer = _printer(machine, language)

    def latex(text: Expr | Axis | str) -> str:
        if isinstance(text, str):
            return point_label(text)
        if isinstance(text, Axis):
            return printer.latex(text)
        if text.is_number:
            counted = any(text in mesh.sizes and mesh.measure == "teeth" for mesh in machine.mechanism.meshes)
            return f"Z = {text}" if counted else ""
        return printer.latex(text)

    panels = lay_out(
        machine.kinematics, lambda size: float(evaluate(size, constants)[0]), latex, _vertical(machine)
    )
    return draw_panels(panels, machine.kinematics, machine.structure.spec.figure.nudge) if panels else None


def transmission_diagrams(machine: Machine, constants: Values, language: Language) -> list[Figure]:
    drawing = transmission_drawing(machine, constants, language)
    return [_on_page(drawing.figure(say(language, "drawings.transmission")))] if drawing else []


def _joint_edge(joint: Joint, printer: Printer) -> Edge:
    point = point_label(joint.at) if joint.at and joint.kind != "slider" else None
    axis = printer.latex(joint.axis) if joint.axis and joint.kind not in ("ball", "rolling") else None
    place = f"({point}, {axis})" if point and axis else point or axis or ""
    name, words = (
        say(printer.language, f"drawings.{key}")
        for key in (joint.kind, _QUALIFIERS.get(joint.kind, "of-axis"))
    )
    return Edge(joint.parent, joint.solid, name, upright(f"{words} ") + place if place else "")


def graph_drawing(machine: Machine, language: Language) -> Drawing:
    mechanism = machine.mechanism
    edges = [_joint_edge(joint, _printer(machine, language)) for joint in mechanism.joints]
    for mesh in mechanism.meshes:
        name, more = (say(language, f"drawings.{mesh.kind}{end}") for end in ("", "-more"))
        edges.append(Edge(mesh.first, mesh.second, name, upright(more)))
    return draw_graph(list(mechanism.solids), edges)


@lru_cache(maxsize=128)
def _graph(machine: Machine, language: Language) -> Figure:
    return _on_page(graph_drawing(machine, language).figure(say(language, "drawings.graph")))


def joint_graph(machine: Machine, language: Language) -> list[Figure]:
    return [_graph(machine, language)]


def _swept(machine: Machine, regime: Regime, constants: Values, marked: Values | None) -> Values:
    """The positions along the driver's range: from 0 for a whole turn, and as far as the marked state."""
    driver = regime.assembly.drivers[0]
    low, high = (float(bound[0]) for bound in regime.assembly.bounds(driver, constants))
    reached = [float(marked[driver][0])] if marked else []
    if driver not in machine.mechanism.motion and machine.mechanism.coordinate(driver).angular:
        low, high = (low, high) if reached and reached[0] < 0 else (0, 2 * np.pi)
    steps = np.linspace(min([low, *reached]), max([high, *reached]), CURVE_POINTS)
    return regime.assembly.positions(rows(constants, np.zeros(CURVE_POINTS, dtype=int)), {driver: steps})


def _pieces(value: float, unit: Unit, language: Language) -> list[str]:
    digits = np.format_float_positional(round(value, 9) + 0.0, 3, fractional=False, trim="-")
    return [
        *digits.replace(".", "," if language == "fr" else "."),
        *([_DEGREE] if unit.angle else ["", unit.latex]),
    ]


def curve_drawing(
    machine: Machine,
    regime: Regime,
    axes: tuple[Symbol, Symbol],
    constants: Values,
    marked: Values | None,
    language: Language,
) -> Drawing | None:
    """An application that changes a datum, or leaves a position open, is no point of this curve."""
    if marked and not (
        all(
            symbol in marked and np.isfinite(marked[symbol][0])
            for symbol in (*axes, regime.assembly.drivers[0])
        )
        and all(np.isclose(marked.get(symbol, column)[0], column[0]) for symbol, column in constants.items())
    ):
        marked = None
    states, printer = _swept(machine, regime, constants, marked), _printer(machine, language)
    if np.isfinite(states[axes[0]] + states[axes[1]]).sum() < 2:
        return None
    units = [machine.display_unit(symbol) for symbol in axes]
    angular = [machine.mechanism.coordinate(symbol).angular for symbol in axes]
    x, y = (
        Quantity(
            rf"{printer.latex(symbol)}\ ({_DEGREE if degrees else unit.latex})",
            (states[symbol] / unit.factor).tolist(),
            degrees,
        )
        for symbol, unit, degrees in zip(axes, units, angular, strict=True)
    )
    mark = None
    if marked:
        values = [float(marked[symbol][0]) / unit.factor for symbol, unit in zip(axes, units, strict=True)]
        first, second = (_pieces(*entry, language) for entry in zip(values, units, strict=True))
        between = ["", ";", ""] if language == "fr" else [",", ""]
        mark = Mark(values[0], values[1], in_pieces(["(", *first, *between, *second, ")"]))
    return draw_curve(x, y, mark, lambda tick: number_latex(tick, language))


def law_curve(
    machine: Machine,
    regime: Regime,
    axes: tuple[Symbol, Symbol],
    constants: Values,
    marked: Values | None,
    language: Language,
) -> list[Figure]:
    """The second position against the first; `marked` is the state of the numerical application."""
    drawing = curve_drawing(machine, regime, axes, constants, marked, language)
    return [drawing.figure(say(language, "drawings.curve", x=axes[0], y=axes[1]))] if drawing else []
