"""The course's notation for kinetic and dynamic torsors, each with its measure by sums over particles."""

from dataclasses import dataclass, replace
from typing import Literal

from generator.exercises.description.labels import point_label
from generator.exercises.working.terms import Probe, Term, dot
from generator.mechanics.simulation import momenta
from generator.mechanics.simulation.arithmetic import Array, norm
from generator.mechanics.simulation.equilibrium import located
from generator.mechanics.simulation.state import State
from generator.mechanics.vectors import Axis

Nature = Literal["kinetic", "dynamic"]


@dataclass(frozen=True)
class KineticNotation:
    """For one of the two torsors of a set of solids."""

    nature: Nature
    solids: tuple[str, ...]
    frame: str

    @property
    def _motion(self) -> str:
        return f"{'+'.join(self.solids)}/{self.frame}"

    def measured(self, state: State, point: str | None = None) -> Array:
        """Its resultant, then its moment at a point: by default, at the origin."""
        return momenta.summed(self.solids, located(point, state), state, dynamic=self.nature == "dynamic")

    @property
    def torsor(self) -> Term:
        """{C(2/0)} or {D(2/0)}."""
        letter = "C" if self.nature == "kinetic" else "D"
        label = rf"\left\{{\mathcal{{{letter}}}({self._motion})\right\}}"
        return Term(label, lambda probe: self.measured(probe.state))

    @property
    def resultant(self) -> Term:
        """Rc(2/0) or Rd(2/0)."""
        index = "c" if self.nature == "kinetic" else "d"
        return Term(rf"\vec{{R}}_{{{index}}}({self._motion})", lambda p: self.measured(p.state)[..., :3])

    def moment(self, point: str) -> Term:
        """σ(A, 2/0) or δ(A, 2/0); with no point, where the moment is the same at all of them."""
        letter = r"\sigma" if self.nature == "kinetic" else r"\delta"

        def measure(probe: Probe) -> Array:
            return self.measured(probe.state, point)[..., 3:]

        where = f"{point_label(point)}, " if point else ""
        return Term(rf"\vec{{{letter}}}({where}{self._motion})", measure)

    def component(self, axis: Axis, point: str | None) -> Term:
        """Rd(2/0) · u or, with a point, δ(A, 2/0) · u."""
        vector = self.resultant if point is None else self.moment(point)
        plain = dot(vector, axis)

        def measure(probe: Probe) -> Array:
            value = probe.value(plain)
            return value * (abs(value) >= momenta.ROUNDING * norm(probe.value(vector))[..., None])

        return replace(plain, measure=measure)
