"""The working of kinetic and dynamic torsors, in the course's order: V(G), Γ(G), Ω, σ, δ, then transport."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from sympy import Add, Expr

from generator.exercises.description.labels import point_label
from generator.exercises.questions.dynamics.kinetic_notation import KineticNotation, Nature
from generator.exercises.questions.kinematics.bases import derivative_steps
from generator.exercises.working import quantities
from generator.exercises.working.answers import Step
from generator.exercises.working.claims import Line, Link
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.matrices import matrix_label
from generator.exercises.working.quantities import bipoint, rotation
from generator.exercises.working.terms import Probe, Side, Term, cross, product, time_derivative
from generator.mechanics.kinetics import SolidKinetics
from generator.mechanics.simplify import weight
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.vectors import Torsor, Vec

LONGEST_IN_A_SENTENCE = 22
"""The weight of a formula beyond which it is displayed: a sentence cannot break it."""


def earlier_steps(context: QuestionContext) -> list[Step]:
    """Those of the earlier solutions whose assumptions still hold, with their boxed results."""
    now, steps = context.situation.constraints.assumptions, []
    for earlier in context.earlier:
        then = earlier.situation.constraints.assumptions
        extra = set(then.equations) - set(now.equations)
        # An equation of motion joins its own question's assumptions, but not those of its working.
        if then.held == now.held and (
            not extra or (isinstance(earlier.value, tuple) and extra <= {*earlier.value})
        ):
            steps += [*earlier.answer.steps, Line((earlier.answer.label,))]
    return steps


@dataclass
class SolidWriter:
    """Its methods add to `steps` what the reader does not have yet, and return the quantity's value."""

    context: QuestionContext
    steps: list[Step] = field(default_factory=list)
    _written: set[str] = field(default_factory=set)

    @cached_property
    def fixed(self) -> list[str]:
        """The points of the frame."""
        owners = self.context.model.owners if self.context.mechanism.points else {}
        return [point for point, solids in owners.items() if self.frame in solids]

    @property
    def frame(self) -> str:
        return self.context.mechanism.frame

    @cached_property
    def solids(self) -> dict[str, SolidKinetics]:
        """Those that have a mass or an inertia."""
        context = self.context
        masses = [mass for mass in context.mechanism.masses if mass.solid != self.frame]
        return {m.solid: SolidKinetics(m, context.kinematics, self.fixed, context.tidy) for m in masses}

    def notation(self, nature: Nature, *solids: str) -> KineticNotation:
        return KineticNotation(nature, solids, self.frame)

    def taken(self) -> list[Step]:
        """The steps so far, which it then forgets."""
        steps, self.steps = self.steps, []
        return steps

    # What is known already

    @cached_property
    def _earlier(self) -> set[str]:
        return {step.pieces[0] for step in earlier_steps(self.context) if isinstance(step, Line)}

    def _has(self, label: Term) -> bool:
        return self.context.printer.latex(label) in self._written | self._earlier

    def _is_new(self, label: Term, value: Expr | Vec) -> bool:
        """If not, and an earlier solution found it, it is recalled."""
        name, new = self.context.printer.latex(label), not self._has(label)
        if not new and name not in self._written:
            parts = [part for _, part in value] if isinstance(value, Vec) else [value]
            if sum(map(weight, parts)) <= LONGEST_IN_A_SENTENCE:
                self._say("recall-short", result=self.context.claim(label, value))
            else:
                self._say("recall")
                self._line(label, value)
        self._written.add(name)
        return new

    def _say(self, key: str, **slots: object) -> None:
        self.steps.append(self.context.prose(f"kinetics.{key}", **slots))

    def _line(self, *links: Link) -> None:
        self.steps.append(self.context.line(*links))

    def _point(self, name: str) -> str:
        return self.context.math(point_label(name)) if name else ""

    def _rate(self, vector: Side) -> Term:
        return time_derivative(vector, self.context.bases.frame)

    def _turning_vectors(self, vector: Vec) -> None:
        """du/dt = Ω ∧ u, once for each."""
        for line in derivative_steps(vector, self.context.bases.frame, self.context):
            assert isinstance(line, Line)
            if line.pieces[0] not in self._written | self._earlier:
                self.steps.append(line)
            self._written.add(line.pieces[0])

    # The centre of mass

    def centre_label(self, nature: Nature, solid: str) -> Term:
        """V(G ∈ 2/0) or Γ(G ∈ 2/0); with no point for a solid that slides and has none."""
        centre, kinetic = self.solids[solid].mass.centre, nature == "kinetic"
        named = (quantities.velocity if kinetic else quantities.acceleration)(
            centre or "G", solid, self.frame
        )
        if centre:
            return named
        method, letter = ("velocity", "V") if kinetic else ("acceleration", r"\Gamma")
        return Term(
            rf"\vec{{{letter}}}({solid}/{self.frame})",
            lambda probe: getattr(probe.state, method)(np.zeros(3), solid, self.frame),
        )

    def velocity(self, solid: str) -> Vec:
        own, label = self.solids[solid], self.centre_label("kinetic", solid)
        if self._is_new(label, own.velocity):
            centre, kinematics = own.mass.centre, self.context.kinematics
            if not centre or not own.velocity:
                self._say("centre-still" if not own.velocity else "slides", solid=solid)
                self._line(label, own.velocity)
                return own.velocity
            anchor = min(
                self.fixed or [kinematics.mechanism.origin or centre],
                key=lambda p: len(kinematics.route(p, centre)),
            )
            position = self.context.bases.ordered(kinematics.vector(anchor, centre))
            self._say("velocity", solid=solid, position=self.context.claim(bipoint(anchor, centre), position))
            self._turning_vectors(position)
            self._line(label, self._rate(bipoint(anchor, centre)), own.velocity)
        return own.velocity

    def acceleration(self, solid: str) -> Vec:
        own, label = self.solids[solid], self.centre_label("dynamic", solid)
        if not self._has(label):
            self.velocity(solid)
        if self._is_new(label, own.acceleration) and own.velocity:
            self._say("acceleration")
            self._turning_vectors(own.velocity)
            self._line(label, self._rate(self.centre_label("kinetic", solid)), own.acceleration)
        return own.acceleration

    # One solid

    def torsor(self, nature: Nature, solid: str) -> Torsor:
        """At the point where it is simplest. Writes nothing."""
        return self.solids[solid].kinetic if nature == "kinetic" else self.solids[solid].dynamic

    def resultant(self, nature: Nature, solid: str) -> Vec:
        """m V(G) or m Γ(G)."""
        mass, label = self.solids[solid].mass.mass, self.notation(nature, solid).resultant
        value = self.torsor(nature, solid).resultant
        if mass != 0 and not self._has(label):
            (self.velocity if nature == "kinetic" else self.acceleration)(solid)
        if mass != 0 and self._is_new(label, value):
            self._say(f"{nature}-resultant-is")
            self._line(label, product(mass, self.centre_label(nature, solid)), value)
        return value

    def moment(self, nature: Nature, solid: str, point: str) -> Vec:
        """σ or δ at any point."""
        own, notation = self.solids[solid], self.notation(nature, solid)
        torsor, label = self.torsor(nature, solid), notation.moment(point)
        value, direct = own.moment_at(torsor, point), own.point in (point, None)
        if not self._has(label):
            if not direct:
                self.moment(nature, solid, torsor.point)
                self.resultant(nature, solid)
            elif nature == "dynamic" and own.kinetic.moment:
                self.moment("kinetic", solid, point)
        if not self._is_new(label, value):
            return value
        if not direct:
            self._carry(notation, torsor, point, value)
        elif not own.kinetic.moment:
            self._say("particle" if self._rotation(solid) else "no-spin", solid=solid)
            self._line(label, value)
        elif nature == "kinetic":
            self._spin(solid, point)
        else:
            self._say(f"derive-at-{self._role(solid, point)}", point=self._point(point))
            self._turning_vectors(own.kinetic.moment)
            self._line(label, self._rate(self.notation("kinetic", solid).moment(point)), value)
        return value

    def _rotation(self, solid: str) -> Vec:
        spin: Vec = self.context.tidy(self.context.kinematics.rotation(solid, self.frame))
        return spin

    def _role(self, solid: str, point: str) -> str:
        return (
            "centre"
            if point == self.solids[solid].mass.centre
            else "fixed"
            if point in self.fixed
            else "axis"
        )

    def _carry(self, notation: KineticNotation, torsor: Torsor, point: str, value: Vec) -> None:
        lever = self.context.bases.ordered(self.context.kinematics.vector(point, torsor.point))
        self._say(
            "carry", point=self._point(point), lever=self.context.claim(bipoint(point, torsor.point), lever)
        )
        rule = notation.moment(torsor.point) + cross(bipoint(point, torsor.point), notation.resultant)
        self._line(notation.moment(point), rule, value)

    def _spin(self, solid: str, point: str) -> None:
        """σ = I Ω."""
        context, own = self.context, self.solids[solid]
        mass, base = own.mass, context.mechanism.base(solid)
        label, omega = self.notation("kinetic", solid).moment(point), rotation(solid, self.frame)
        turning = self._rotation(solid)
        in_base = context.tidy(context.bases.project(turning, base))
        given_at = mass.matrix_point or point
        moment = Add(*mass.inertia)
        if moment in mass.inertia and context.tidy(turning * moment) == own.spin:
            spin = product(moment, omega)
            self._say("one-axis", solid=solid, rotation=context.claim(omega, turning))
        else:
            spin = self._operator(solid, given_at) * omega
            self._say("in-matrix-base", solid=solid)
            self._line(omega, turning, in_base)
        if given_at == point:
            if moment not in mass.inertia:
                self._say(f"spin-at-{self._role(solid, point)}", point=self._point(point), solid=solid)
            self._line(label, spin, own.kinetic.moment)
            return
        arm = bipoint(given_at, point)
        self._say("huygens", point=self._point(given_at), centre=self._point(point))
        self._line(label, spin - product(mass.mass, cross(arm, cross(omega, arm))), own.kinetic.moment)

    def _operator(self, solid: str, point: str) -> Term:
        """I(P, 2), measured as the matrix that the file gives, turned into the frame."""
        base = self.context.mechanism.base(solid)
        entries = tuple(self.solids[solid].mass.matrix)

        def measure(probe: Probe) -> Array:
            state = probe.state
            axes = np.stack(np.broadcast_arrays(*state.base(base)), axis=-1)
            own = np.stack([state.value(entry) + np.zeros(state.shape) for entry in entries], axis=-1)
            turned = axes @ own.reshape(*state.shape, 3, 3) @ np.swapaxes(axes, -1, -2)
            return turned.reshape(*state.shape, 9)

        return Term(matrix_label(point, solid), measure)
