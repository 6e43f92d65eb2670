"""The joint graph, the mobility, and the natures of motions and paths."""

from collections.abc import Callable

import numpy as np

from generator.exercises.fields import split_pair
from generator.exercises.questions import model, natures
from generator.exercises.questions.ask import Ask
from generator.mechanics.model import Joint, Mechanism
from generator.mechanics.simulation.layout import closed_loops
from generator.mechanics.simulation.shapes import motion_nature, path_shape
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.trial import Option, Quantity, Trial, count

PLACES = 16
"""Of one mechanism, from which a path is recognised."""


def simulated_loop_count(mechanism: Mechanism) -> int:
    """The independent loops of the joint graph, a mesh counting as a joint."""
    meshes = [Joint("contact", mesh.first, mesh.second) for mesh in mechanism.meshes]
    return len(closed_loops([*mechanism.joints, *meshes]))


@measures("chain")
def chain(ask: Ask, trial: Trial) -> Option:
    loops = simulated_loop_count(trial.mechanism)
    return Option("model.chain-" + ("complex" if loops > 1 else "closed" if loops else "open"))


@measures("loops")
def loops(ask: Ask, trial: Trial) -> Quantity:
    return count(simulated_loop_count(trial.mechanism))


@measures("mobility")
def mobility(ask: Ask, trial: Trial) -> Quantity:
    return count(len(trial.simulator.free(1)))


@measures("parameter")
def parameter(ask: model.Parameter, trial: Trial) -> Option:
    mechanism = trial.mechanism
    ends = {"input": mechanism.inputs[0], "output": mechanism.output}
    wanted = ends.get(ask.role) or next(
        q for q in mechanism.coordinates if q.named and q not in ends.values()
    )
    return Option(symbol=wanted.shown.name)


@measures("joint")
def joint(ask: model.JointName, trial: Trial) -> Option:
    (kind,) = (j.kind for j in trial.mechanism.joints if {j.solid, j.parent} == set(split_pair(ask.of)))
    return Option("setting.name-" + ("contact" if kind == "rolling" else kind))


def _seen_in_motion(name_of: Callable[[State], str], trial: Trial) -> Callable[[State], list[Option]]:
    def options(state: State) -> list[Option]:
        rows = np.repeat(np.arange(state.draws.count), PLACES)
        tours = trial.simulator.tour(state.draws, PLACES)
        return [
            Option(name_of(tours.take(np.flatnonzero(tours.found & (rows == row)))))
            for row in range(state.draws.count)
        ]

    return options


@measures("motion")
def motion(ask: natures.Motion, trial: Trial) -> Callable[[State], list[Option]]:
    solid, reference = split_pair(ask.of)
    return _seen_in_motion(lambda tour: f"model.motion-{motion_nature(solid, reference, tour)}", trial)


@measures("path")
def path(ask: natures.Path, trial: Trial) -> Callable[[State], list[Option]]:
    solid, reference = split_pair(ask.of)
    return _seen_in_motion(lambda tour: f"model.path-{path_shape(ask.at, solid, reference, tour)}", trial)
