"""The joint graph, the mobility, and the natures of motions and paths."""

from collections.abc import Callable

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics import joint_graph as model
from generator.exercises.questions.laws import natures
from generator.mechanics.simulation.shapes import motion_nature, path_shape
from generator.mechanics.simulation.state import State
from generator.mechanics.simulation.topology import simulated_loop_count
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredChoice, MeasuredQuantity, SimulatedQuestion, count

PLACES = 16
"""Of one mechanism, from which a path is recognised."""


@measures("chain")
def chain(ask: Ask, simulated: SimulatedQuestion) -> MeasuredChoice:
    loops = simulated_loop_count(simulated.mechanism)
    return MeasuredChoice("model.chain-" + ("complex" if loops > 1 else "closed" if loops else "open"))


@measures("loops")
def loops(ask: Ask, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return count(simulated_loop_count(simulated.mechanism))


@measures("mobility")
def mobility(ask: Ask, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return count(len(simulated.simulator.free(1)))


@measures("parameter")
def parameter(ask: model.Parameter, simulated: SimulatedQuestion) -> MeasuredChoice:
    mechanism = simulated.mechanism
    ends = {"input": mechanism.inputs[0], "output": mechanism.output}
    wanted = ends.get(ask.role) or next(
        q for q in mechanism.coordinates if q.named and q not in ends.values()
    )
    return MeasuredChoice(symbol=wanted.shown.name)


@measures("joint")
def joint(ask: model.JointName, simulated: SimulatedQuestion) -> MeasuredChoice:
    (found,) = (j for j in simulated.mechanism.joints if {j.solid, j.parent} == set(split_pair(ask.of)))
    return MeasuredChoice(f"joints.{model.offered_kind(found)}.name")


def _seen_in_motion(
    name_of: Callable[[State], str], simulated: SimulatedQuestion
) -> Callable[[State], list[MeasuredChoice]]:
    def options(state: State) -> list[MeasuredChoice]:
        rows = np.repeat(np.arange(state.draws.count), PLACES)
        tours = simulated.simulator.tour(state.draws, PLACES)
        return [
            MeasuredChoice(name_of(tours.take(np.flatnonzero(tours.found & (rows == row)))))
            for row in range(state.draws.count)
        ]

    return options


@measures("motion")
def motion(ask: natures.Motion, simulated: SimulatedQuestion) -> Callable[[State], list[MeasuredChoice]]:
    solid, reference = split_pair(ask.of)
    return _seen_in_motion(lambda tour: f"model.motion-{motion_nature(solid, reference, tour)}", simulated)


@measures("path")
def path(ask: natures.Path, simulated: SimulatedQuestion) -> Callable[[State], list[MeasuredChoice]]:
    solid, reference = split_pair(ask.of)
    return _seen_in_motion(lambda tour: f"model.path-{path_shape(ask.at, solid, reference, tour)}", simulated)
