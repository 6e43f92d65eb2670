"""The named quantities of transmissions: the notation of each, and its measure on the simulation."""

import numpy as np

from generator.exercises.statement.meshes import coupled_rates
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Probe, Side, Term
from generator.mechanics.constraints import Assumptions
from generator.mechanics.couplings import Coupling
from generator.mechanics.mechanism import Joint, Mesh
from generator.mechanics.simulation import ties
from generator.mechanics.simulation.arithmetic import Array, dot
from generator.mechanics.simulation.topology import routes


def all_moving(probe: Probe) -> Probe:
    """Where no solid is held: a stage's ratio would be 0/0 if the question stopped it, or locked it."""
    free = probe.supposing(Assumptions(frozenset(), ()))
    return free.on(free.simulator.launch(probe.state, {}, seed=0, order=1))


def relative_rates(coupling: Coupling, context: QuestionContext) -> tuple[Side, Side]:
    """The driving rate and the driven one, seen from the carrier. A joint's own rate is its symbol."""
    source, (first, second) = coupling.source, coupled_rates(coupling, context)
    if isinstance(source, Mesh):
        driving, driven = _wheel_rate(first, source.first, source), _wheel_rate(second, source.second, source)
    else:
        driving, driven = _thread_rates(first, second, source)
    return (
        coupling.driving if first == context.printer.latex(coupling.driving) else driving,
        coupling.driven if second == context.printer.latex(coupling.driven) else driven,
    )


def _wheel_rate(label: str, wheel: str, mesh: Mesh) -> Term:
    def measure(probe: Probe) -> Array:
        mechanism = probe.state.mechanism
        carrier = ties.carrier(mesh, mechanism)
        swing = ties.Swing(wheel, carrier, ties.wheel_axis(wheel, carrier, mechanism), mechanism)
        return probe.state.speed(swing)[..., None]

    return Term(label, measure)


def _thread_rates(turning: str, sliding: str, joint: Joint) -> tuple[Term, Term]:
    """Ω · u and V · u, u being the thread's axis. The slide is that of the guides beside the thread."""
    assert joint.axis
    axis = joint.axis

    def spin(probe: Probe) -> Array:
        return dot(probe.state.rotation(joint.solid, joint.parent), probe.state.axis(axis))[..., None]

    def slide(probe: Probe) -> Array:
        state = probe.state
        guides = [
            j for j in state.mechanism.joints if j is not joint and j.axis and j.axis.index == axis.index
        ]
        guides = [j for j in guides if j.slide or (j.hinged and j.type.axial)]
        velocity = np.zeros(3)
        for hop in routes(guides, joint.parent)[joint.solid]:
            if hop.part.travel and hop.part.axis:
                velocity = velocity + hop.sign * probe.value(hop.part.travel.rate) * state.axis(hop.part.axis)
        return dot(velocity, state.axis(axis))[..., None]

    return Term(turning, spin), Term(sliding, slide)


def pitch_diameter(label: str, mesh: Mesh, index: int) -> Term:
    """Of the circle on which the simulation rolls one wheel of a mesh."""
    return Term(label, lambda probe: 2 * ties.pitch_radius(mesh, index, probe.state)[..., None])
