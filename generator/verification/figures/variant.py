"""Every figure of one variant, each against the simulation."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial

import numpy as np
from sympy import Symbol

from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures import transmission_drawing
from generator.exercises.statement.pictures.analysis import AnalysisGraph
from generator.exercises.statement.pictures.base_changes import base_drawings
from generator.exercises.statement.pictures.conventions import label_writer
from generator.exercises.statement.pictures.curve import curve_drawing, driver_range, peak_drawing
from generator.exercises.statement.pictures.graph import graph_drawing
from generator.exercises.statement.pictures.isolated import IsolatedFigure
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.exercises.statement.pictures.transmission import transmission_panels
from generator.exercises.variants.derivation import DerivedQuestion
from generator.exercises.variants.solution import marked_state
from generator.exercises.variants.variant import DrawnVariant
from generator.exercises.working.answers import ComparedValues, Numeric, Step, Symbolic
from generator.exercises.working.application import Application
from generator.figures.transmissions.diagram import placed_views
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.topology import Topology
from generator.verification.figures.base_changes import check_base_figure
from generator.verification.figures.curves import SimulatedAxis, check_curve
from generator.verification.figures.isolations import IsolatedCheck, check_analysis
from generator.verification.figures.joint_graph import check_graph
from generator.verification.figures.legibility import check_legible, check_solids_apart
from generator.verification.figures.linkage import LinkageCheck
from generator.verification.figures.reading import ReadFigure
from generator.verification.figures.transmission import TransmissionCheck
from generator.verification.report import Disagreement, Fault
from generator.verification.simulated import MeasuredQuestion
from manivelle_base.units import Unit
from manivelle_base.wording import Language

Check = tuple[str, Callable[[], None]]
"""The name of a figure, and what raises Disagreement if it is wrong."""

_SHARES = np.linspace(0, 1, 11)[1:-1]
"""Of its range: where a curve is simulated."""


def figure_faults(drawn: DrawnVariant, measured: Mapping[str, MeasuredQuestion]) -> list[Fault]:
    """`measured` gives each question's simulator, for its curves."""
    context = drawn.derivation.context
    checks = list(_mechanism_checks(context.model, drawn.constants, context.language))
    for question in drawn.problem.questions:
        simulator = measured[question.id].simulated.simulator
        checks += _curve_checks(drawn, drawn.derivation.questions[question.id], simulator)
    steps = (step for derived in drawn.derivation.questions.values() for step in derived.answer.steps)
    return _faults(checks) + isolation_figure_faults(steps, drawn.constants)


def isolation_figure_faults(steps: Iterable[Step], constants: Values) -> list[Fault]:
    """Of the graph of the analysis and the isolated sets, among these steps of solutions."""
    figures = (step for step in steps if isinstance(step, AnalysisGraph | IsolatedFigure))
    return _faults([check for figure in figures for check in _isolation_checks(figure, constants)])


def mechanism_figure_faults(model: ExerciseModel, constants: Values, language: Language) -> list[Fault]:
    """Of the figures that need no question: the diagrams, the change-of-base figures and the joint graph."""
    return _faults(list(_mechanism_checks(model, constants, language)))


def _faults(checks: list[Check]) -> list[Fault]:
    faults = []
    for name, check in checks:
        try:
            with np.errstate(all="ignore"):
                check()
        except (Disagreement, MechanismError) as error:
            faults.append(Fault(f"{name} is wrong: {error.problem}", fix=error.fix))
    return faults


def _draws(layout: Topology, constants: Values, count: int = 1) -> Draws:
    return Draws(layout, {s.name: constants[s].repeat(count) for s in layout.mechanism.constants}, count)


def _drawn_state(layout: Topology, simulator: Simulator | None, values: Mapping[str, float]) -> State:
    """With these lengths and free positions; the simulation finds the other positions itself."""
    draws = Draws(layout, {s.name: np.array([values[s.name]]) for s in layout.mechanism.constants}, 1)
    if simulator is None:
        return State(draws)
    return simulator.place(draws, {name: np.array([values[name]]) for name in simulator.free(0)})


def _mechanism_checks(model: ExerciseModel, constants: Values, language: Language) -> Iterator[Check]:
    mechanism, latex = model.mechanism, label_writer(model, language)
    draws = _draws(Topology(mechanism), constants)
    simulator = Simulator(draws, mechanism.held) if mechanism.coordinates else None
    # At the pose, an angle could be zero, and look the same whichever way it is counted.
    state = simulator.roam(draws) if simulator else State(draws)
    if simulator and not state.found.all():
        state = simulator.place(draws, {})
    for description, drawing in base_drawings(model):
        check = partial(check_base_figure, ReadFigure(drawing), state, label_writer(model, "fr"))
        yield f"the figure of {description}", check
    graph = graph_drawing(model, language)
    yield "the joint graph", partial(check_legible, graph)
    yield "the joint graph", partial(check_graph, ReadFigure(graph), mechanism, latex, language)
    if not model.structure.spec.figure.diagram:
        return
    if linkage_views(model).linkage.joints:
        drawing, scene = linkage_views(model).drawn_scene(constants, language)
        drawn = _drawn_state(draws.layout, simulator, scene.placement.values)
        yield "the kinematic diagram", partial(check_legible, drawing)
        yield "the kinematic diagram", LinkageCheck(ReadFigure(drawing), scene, drawn).run
    if train := transmission_drawing(model, constants, language):
        views = placed_views(transmission_panels(model, constants, language), model.kinematics)
        yield "the transmission's diagram", partial(check_legible, train)
        if all(mesh.kind != "carriage" for mesh in mechanism.meshes):  # A carriage is clamped on its belt.
            yield "the transmission's diagram", partial(check_solids_apart, ReadFigure(train))
        yield "the transmission's diagram", TransmissionCheck(ReadFigure(train), views, mechanism, latex).run


def _isolation_checks(step: AnalysisGraph | IsolatedFigure, constants: Values) -> Iterator[Check]:
    mechanism, latex = step.model.mechanism, label_writer(step.model, step.language)
    if isinstance(step, AnalysisGraph):
        graph, name = ReadFigure(step.drawing), "the graph of the analysis"
        yield name, partial(check_graph, graph, mechanism, latex, step.language)
        yield name, partial(check_analysis, graph, mechanism, step.actions, step.sets)
    elif step.drawn:
        draws = _draws(Topology(mechanism), constants)
        simulator = Simulator(draws, mechanism.held) if mechanism.coordinates else None
        state = _drawn_state(draws.layout, simulator, step.drawn.scene.placement.values)
        check = IsolatedCheck(step.drawn, step.isolation.actions, state, latex)
        yield f"the figure of the isolated set {'+'.join(step.isolation.solids)}", check.run


def _curve_checks(drawn: DrawnVariant, derived: DerivedQuestion, simulator: Simulator) -> Iterator[Check]:
    answer, name = derived.answer, f"the curve of question `{derived.ask.id}`"
    if isinstance(answer, Symbolic) and answer.curve:
        yield name, partial(_check_law, drawn, derived, answer.curve, simulator)
    if isinstance(answer, Numeric | ComparedValues):
        for application in [one for one in answer.applications if one.peak][:1]:
            yield name, partial(_check_peak, drawn, derived, application, answer.unit, simulator)


def _position_axis(symbol: Symbol, state: State, derived: DerivedQuestion) -> SimulatedAxis:
    model, language = derived.context.model, derived.context.language
    values = state[symbol.name] / model.display_unit(symbol).factor
    return SimulatedAxis(
        label_writer(model, language)(symbol), values, model.mechanism.coordinate(symbol).angular
    )


def _check_law(
    drawn: DrawnVariant, derived: DerivedQuestion, axes: tuple[Symbol, Symbol], simulator: Simulator
) -> None:
    context, assembly = derived.context, derived.context.situation.assembly
    marked = marked_state(context, axes[0], drawn.instants)
    if drawing := curve_drawing(context, axes, drawn.constants, marked):
        low, high = driver_range(assembly, drawn.constants, from_zero=False)
        draws = _draws(simulator.layout, drawn.constants, len(_SHARES))
        state = simulator.place(draws, {assembly.drivers[0].name: low + (high - low) * _SHARES})
        check_curve(ReadFigure(drawing), *(_position_axis(symbol, state, derived) for symbol in axes))


def _check_peak(
    drawn: DrawnVariant, derived: DerivedQuestion, application: Application, unit: Unit, simulator: Simulator
) -> None:
    peak, draws = application.peak, _draws(simulator.layout, drawn.constants, len(_SHARES))
    assert peak
    drawing = peak_drawing(application, unit, drawn.constants, drawn.instants[application], derived.context)
    low, high = application.situation.assembly.bounds(peak.position, drawn.constants)
    settings = {symbol.name: draws.value(value) for symbol, value in application.settings.items()}
    state = simulator.state(draws, settings | {peak.position.name: low + (high - low) * _SHARES})
    ordinate = SimulatedAxis(peak.label, state.value(peak.quantity) / unit.factor)
    check_curve(ReadFigure(drawing), _position_axis(peak.position, state, derived), ordinate)
