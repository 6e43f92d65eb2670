"""The course's notation for actions, each with its measure on the simulation's equilibrium."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from sympy import Symbol

from generator.exercises.description.labels import point_label
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import torsor_value
from generator.exercises.working.terms import Probe, Side, Term
from generator.mechanics.actions import Action
from generator.mechanics.mechanism import Load, LoadCase, Mechanism
from generator.mechanics.simulation.arithmetic import Array, cross
from generator.mechanics.simulation.equilibrium import SolvedEquilibrium, located, solved_equilibrium
from generator.mechanics.vectors import Torsor
from manivelle_base.wording import LANGUAGES


def upright(word: str) -> str:
    """A user's word in a formula: only its letters, digits, spaces and hyphens are kept."""
    plain = re.sub(r"[^\w -]|_", " ", word).strip()
    return plain if plain.isdigit() else rf"\text{{{plain}}}"


def load_of(action: Action, mechanism: Mechanism) -> Load | None:
    """The entry of `loads` that it comes from."""
    return mechanism.loads[int(action.place[1])] if action.kind == "load" else None


@dataclass(frozen=True)
class ActionNotation:
    """`actions` are all those of the mechanism: two that join the same solids get an index each."""

    context: QuestionContext
    case: LoadCase
    actions: tuple[Action, ...]

    def agent(self, action: Action) -> str:
        """What exerts it: a solid, gravity, a spring, or what the file calls it."""
        context, mechanism = self.context, self.context.mechanism
        load = load_of(action, mechanism)
        if load and load.names:
            return upright(load.names[LANGUAGES.index(context.language)])
        if action.kind == "pressure":
            names = mechanism.pressures[int(action.place[1])].names
            return upright(names[LANGUAGES.index(context.language)] if names else action.source)
        if action.kind == "mesh":
            mesh = mechanism.meshes[int(action.place[1])]
            return {mesh.first: mesh.second, mesh.second: mesh.first}.get(action.solid, action.source)
        if action.kind == "joint" or (load and mechanism.frame not in (load.source, load.solid)):
            return action.source
        return upright(context.say(f"statics.agent-{action.kind}"))

    def index(self, action: Action) -> str:
        """The subscript that tells it from another between the same two, if there is one."""
        onto = (other if other.solid == action.solid else other.reversed() for other in self.actions)
        twins = [o for o in onto if o.solid == action.solid and self.agent(o) == self.agent(action)]
        if not any(twin.place != action.place for twin in twins):
            return ""
        points = [twin.torsor.point for twin in twins if twin.kind == action.kind]
        if load := load_of(action, self.context.mechanism):
            efforts = load.force.free_symbols | load.torque.free_symbols
            named = sorted((s for s in efforts if self.context.scope.dimensions[s][1]), key=str)
            return f"_{{{self.context.printer.latex(named[0]) if named else int(action.place[1]) + 1}}}"
        if len(points) == 1 and action.kind == "joint":
            return ""
        if action.placed and points.count(action.torsor.point) == 1:
            return f"_{{{point_label(action.torsor.point)}}}"
        return f"_{{{[twin.place for twin in twins].index(action.place) + 1}}}"

    def _pair(self, action: Action) -> str:
        return rf"{self.agent(action)} \to {action.solid}"

    def solved(self, probe: Probe) -> SolvedEquilibrium:
        """The simulation's own solution."""
        return solved_equilibrium(probe.state, self.case, probe.simulator)

    def _measured(self, action: Action, probe: Probe) -> Array:
        return self.solved(probe).action(action.place, action.source, action.solid)

    def torsor(self, action: Action) -> Term:
        """{T(1→2)}."""
        label = rf"\left\{{\mathcal{{T}}{self.index(action)}({self._pair(action)})\right\}}"
        return Term(label, lambda probe: self._measured(action, probe))

    def resultant(self, action: Action) -> Term:
        """R(1→2)."""
        label = rf"\vec{{R}}{self.index(action)}({self._pair(action)})"
        return Term(label, lambda probe: self._measured(action, probe)[..., :3])

    def moment(self, action: Action, point: str) -> Term:
        """M(A, 1→2)."""

        def measure(probe: Probe) -> Array:
            six = self._measured(action, probe)
            return self.solved(probe).rounded(six[..., 3:] - cross(located(point, probe.state), six[..., :3]))

        return Term(rf"\vec{{M}}{self.index(action)}({point_label(point)}, {self._pair(action)})", measure)

    def written(self, torsor: Torsor) -> Term:
        """A torsor in braces, even at a point that the geometry does not place."""

        def measure(probe: Probe) -> Array:
            parts = probe.value(torsor.resultant), probe.value(torsor.moment)
            return torsor_value(*parts, located(torsor.point, probe.state))

        return Term(self.context.printer.latex(torsor), measure)

    def names(self, actions: Iterable[Action]) -> dict[Symbol, Side]:
        """What the unknown efforts, and the unknowns of these actions, stand for in a checked line."""
        efforts = (effort for effort in self.case.efforts if effort in self.context.mechanism.constants)
        names: dict[Symbol, Side] = {effort: self._effort(effort) for effort in efforts}
        return names | {unknown: self._unknown(unknown, a) for a in actions for unknown in a.unknowns}

    def _effort(self, effort: Symbol) -> Term:
        return Term(effort.name, lambda probe: self.solved(probe).effort(effort.name)[..., None])

    def _unknown(self, unknown: Symbol, action: Action) -> Term:
        """The multiple of its unit torsor that the measured action holds."""

        def measure(probe: Probe) -> Array:
            units = (action.torsor.map(lambda part, own=own: part.diff(own)) for own in action.unknowns)  # type: ignore[misc]
            measured, *columns = np.broadcast_arrays(
                self._measured(action, probe), *(probe.value(self.written(unit)) for unit in units)
            )
            shares = np.linalg.pinv(np.nan_to_num(np.stack(columns, axis=-1))) @ measured[..., None]
            return self.solved(probe).rounded(shares[..., action.unknowns.index(unknown), :])

        return Term(unknown.name, measure)
