"""The named quantities of dynamics: the course's notation for each, and its measure on the simulation."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from generator.exercises.description.labels import acceleration_label, velocity_label
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Binding, Probe, Term, time_derivative
from generator.mechanics.mechanism import Mass
from generator.mechanics.simulation import energies
from generator.mechanics.simulation.arithmetic import Array, dot, norm
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.solving import applied, pseudo_inverse, secant_root
from generator.mechanics.simulation.state import State
from generator.mechanics.symbols import Coordinate


def of_state(notation: str, reading: Callable[[State], Array]) -> Term:
    """A scalar that the state alone gives."""
    return Term(notation, lambda probe: reading(probe.state)[..., None])


POTENTIAL = of_state("U", energies.potential_energy)


def kinetic(context: QuestionContext, solid: str | None = None) -> Term:
    """Ec, or Ec(solid/frame)."""
    letter = context.say("dynamics.kinetic-symbol")
    label = f"{letter}({solid}/{context.mechanism.frame})" if solid else letter
    return of_state(label, lambda state: energies.kinetic_energy(state, solid))


def centre_motion(mass: Mass, frame: str) -> tuple[Term, Term]:
    """V(G ∈ solid/frame) and Γ(G ∈ solid/frame), even for a sliding solid whose centre has no name."""
    names = mass.centre or "G", mass.solid, frame

    def term(label: str, motion: Callable[[State, Array, str, str], Array]) -> Term:
        return Term(
            label,
            lambda probe: motion(probe.state, energies.place_of(mass.centre, probe.state), mass.solid, frame),
        )

    return term(velocity_label(*names), State.velocity), term(acceleration_label(*names), State.acceleration)


def spin_momentum(mass: Mass) -> Term:
    """σ, the angular momentum about the centre of mass."""
    return Term(r"\vec{\sigma}", lambda probe: energies.angular_momentum(mass, probe.state))


@dataclass(frozen=True)
class VirtualMotion:
    """The motion in which q has a unit rate and the other `drivers` stand still, and what is measured on it.

    It keeps the assumptions of `context`, whatever those of the line that names the quantity.
    """

    context: QuestionContext
    q: Coordinate
    drivers: Sequence[Coordinate] = ()

    def _launched(self, probe: Probe, rates: dict[Coordinate, Array]) -> State:
        free = probe.supposing(self.context.situation.constraints.assumptions)
        return free.launched({x.rate: value for x, value in rates.items()})

    def _unit(self, probe: Probe) -> State:
        return self._launched(probe, dict.fromkeys(self.drivers, np.zeros(1)) | {self.q: np.ones(1)})

    def forward(self, probe: Probe) -> State:
        """The input's own unit motion, which resistances oppose."""
        return replace(self, q=self.context.inputs[0])._unit(probe)

    def _work(self, probe: Probe, motion: State) -> Array:
        return energies.work_of_loads(probe.state, motion, self.forward(probe))[..., None]

    @property
    def inertia(self) -> Term:
        """Jeq or Meq: twice the kinetic energy at unit rate."""
        label = r"J_{\mathrm{eq}}" if self.q.angular else r"M_{\mathrm{eq}}"
        return Term(label, lambda probe: 2 * energies.kinetic_energy(self._unit(probe))[..., None])

    @property
    def power(self) -> Term:
        """The power of the loads, at the real rates."""
        return Term(r"\mathcal{P}", lambda probe: self._work(probe, probe.state))

    def effort(self, label: str = "Q^*") -> Term:
        """The power of the loads at unit rate."""
        return Term(label, lambda probe: self._work(probe, self._unit(probe)))

    def derivative(self, term: Term, d: str = r"\mathrm{d}") -> Term:
        """d/dq, or ∂/∂q: the drivers keep their rates, and whatever the joints tie follows."""

        def measure(probe: Probe) -> Array:
            rates = {x: probe.state[x.rate.name] for x in (*self.drivers, self.q)}
            return self._unit(probe).rate(
                lambda moved: probe.on(self._launched(probe.on(moved), rates)).value(term)
            )

        return Term(rf"\frac{{{d}#1}}{{{d}#2}}", measure, (term, self.q.position), Binding.PRODUCT)

    @property
    def momentum(self) -> Term:
        """∂Ec/∂q'. The energy is quadratic in the rates, so a central difference of any size is exact."""

        def measure(probe: Probe) -> Array:
            state = probe.state
            step = self._unit(probe).levels[1] * state.pace[..., None]
            faster, slower = (
                energies.kinetic_energy(state.with_level(1, state.levels[1] + way * step)) for way in (1, -1)
            )
            return ((faster - slower) / (2 * state.pace))[..., None]

        parts = kinetic(self.context), self.q.rate
        return Term(r"\frac{\partial #1}{\partial #2}", measure, parts, Binding.PRODUCT)

    @property
    def momentum_rate(self) -> Term:
        """d/dt ∂Ec/∂q'."""
        return replace(time_derivative(self.momentum), notation=r"\frac{\mathrm{d}}{\mathrm{d}t}#1")


class PointMasses(NamedTuple):
    """Two point masses that stand in for a solid."""

    first: Array
    second: Array
    inertia: Array
    """Theirs, about the centre of mass."""
    distance: Array
    """From the centre to the first."""
    true_inertia: Array


def _pair(whole: Array, near: Array, far: Array) -> tuple[Array, Array, Array]:
    """The masses at these distances that keep the whole mass and its centre, and their inertia about it."""
    ones = np.ones_like(whole)
    levers = np.stack([ones, ones, near, -far], axis=-1).reshape(-1, 2, 2)
    first, second = applied(pseudo_inverse(levers), np.stack([whole, 0 * ones], axis=-1)).T
    return first, second, first * near**2 + second * far**2


def point_masses(
    mass: Mass, ends: Sequence[str], simulator: Simulator, state: State, *, exact: bool
) -> PointMasses:
    """Solves the conservation of mass, centre and (if `exact`) inertia, without the textbook's formulas."""
    ones, moving = np.ones(state.shape), simulator.launch(state, {}, seed=0, order=1)
    whole = state.value(mass.mass) * ones
    near, far = (norm(state.point(end) - energies.place_of(mass.centre, state)) * ones for end in ends)
    spin = moving.rotation(mass.solid, state.mechanism.frame)
    true = dot(energies.angular_momentum(mass, moving), spin) / dot(spin, spin)
    if exact:
        near = secant_root(lambda distance: _pair(whole, distance, far)[2] - true, near, positive=True)
    return PointMasses(*_pair(whole, near, far), near, true)
