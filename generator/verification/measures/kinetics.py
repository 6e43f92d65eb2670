"""Kinetic and dynamic torsors, by sums over particles; reactions, by every solid's equations in numbers."""

from collections.abc import Callable
from dataclasses import replace

from generator.exercises.questions.dynamics.dynamic_reactions import DynamicEffort, DynamicReaction, NoSlip
from generator.exercises.questions.dynamics.kinetic_notation import KineticNotation
from generator.exercises.questions.dynamics.kinetic_torsors import OfMasses
from generator.mechanics.mechanism import LoadCase
from generator.mechanics.simulation.arithmetic import Array, cross, dot, norm
from generator.mechanics.simulation.equilibrium import SolvedEquilibrium, located, solved_equilibrium
from generator.mechanics.simulation.free_motion import in_free_motion
from generator.mechanics.simulation.state import State
from generator.verification.measures.statics import reaction_in
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredQuantity, SimulatedQuestion, experiment


@measures("kinetic-torsor", "dynamic-torsor")
def torsor_of_masses(ask: OfMasses, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mechanism = simulated.mechanism
    summed, point = KineticNotation(ask.nature, ask.solids(mechanism), mechanism.frame), ask.point(mechanism)
    rows = {"resultant": slice(3), "moment": slice(3, 6), "torsor": slice(6)}[ask.element]

    def reading(state: State) -> Array:
        value = summed.measured(state, point)[..., rows]
        return dot(value, state.axis(simulated.evaluator.axes[ask.along]))[..., None] if ask.along else value

    return MeasuredQuantity(reading, point if ask.element == "torsor" else None)


def _in_motion(simulated: SimulatedQuestion) -> Callable[[State], SolvedEquilibrium]:
    case = LoadCase(simulated.mechanism.unknown_efforts, simulated.assumed.held, dynamic=True)
    simulator = simulated.simulator
    return lambda state: solved_equilibrium(in_free_motion(state, case, simulator), case, simulator)


@measures("dynamic-effort")
def dynamic_effort(ask: DynamicEffort, simulated: SimulatedQuestion) -> MeasuredQuantity:
    solved = _in_motion(simulated)
    reading = experiment(lambda state: solved(state).effort(ask.of)[..., None])
    return MeasuredQuantity(reading, dimension=simulated.symbol(ask.of).dimension)


@measures("dynamic-reaction")
def dynamic_reaction(ask: DynamicReaction, simulated: SimulatedQuestion) -> MeasuredQuantity:
    measured = reaction_in(_in_motion(simulated), ask, simulated)
    return replace(measured, reading=experiment(measured.reading))


@measures("no-slip")
def no_slip(ask: NoSlip, simulated: SimulatedQuestion) -> MeasuredQuantity:
    solved, joint = _in_motion(simulated), ask.joint(simulated.mechanism)
    place = ("joints", simulated.mechanism.joints.index(joint))

    def reading(state: State) -> Array:
        force = solved(state).action(place, joint.parent, joint.solid)[..., :3]
        radius = located(joint.centre, state) - located(joint.at, state)
        return (norm(cross(force, radius)) / dot(force, radius))[..., None]

    return MeasuredQuantity(experiment(reading), dimension=(0, 0, 0))
