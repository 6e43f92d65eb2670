"""The working of kinetic and dynamic torsors, in the course's order: V(G), Γ(G), Ω, σ, δ, then transport."""

from collections.abc import Sequence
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
from generator.exercises.working.terms import Probe, Side, Term, cross, dot, product, time_derivative, total
from generator.mechanics.kinetics import SolidKinetics
from generator.mechanics.simplify import vector_weight, weight
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.vectors import Axis, Torsor, Vec

LONGEST_IN_A_SENTENCE = 22
"""The weight of a formula beyond which it is displayed: a sentence cannot break it."""

MOST_TERMS_TO_PROJECT = 3
"""Of an acceleration: beyond, one component comes sooner from the derivative of a dot product."""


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
class KineticsWriter:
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
        return self.context.math(point_label(name))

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

    # One component

    def component(self, nature: Nature, solid: str, axis: Axis, point: str | None) -> Expr:
        """Along an axis: of the resultant or, with a point, of the moment."""
        context, own, notation = self.context, self.solids[solid], self.notation(nature, solid)
        torsor = self.torsor(nature, solid)
        whole = notation.resultant if point is None else notation.moment(point)
        value = self._dot(torsor.resultant if point is None else own.moment_at(torsor, point), axis)
        label = notation.component(axis, point)
        if self._has(label):
            self._is_new(label, value)
            return value
        if point is None and nature == "dynamic" and not self._has(whole) and own.mass.mass != 0:
            self._resultant_component(solid, axis, label, value)
        elif point is None or nature == "kinetic" or self._has(whole) or not own.kinetic.moment:
            self.resultant(nature, solid) if point is None else self.moment(nature, solid, point)
            self._say("projected", axis=axis)
            self._line(label, value)
        elif own.point in (point, None) or point in self.fixed:
            self._derived_component(solid, axis, point, value)
        else:
            self._carried_component(solid, axis, point, value)
        self._written.add(context.printer.latex(label))
        return value

    def _dot(self, vector: Vec, axis: Axis) -> Expr:
        return self.context.tidy(self.context.bases.dot(vector, Vec.along(axis)))

    def _resultant_component(self, solid: str, axis: Axis, label: Term, value: Expr) -> None:
        own, gamma = self.solids[solid], self.centre_label("dynamic", solid)
        if self._has(gamma) or len(own.acceleration) <= MOST_TERMS_TO_PROJECT:
            self.acceleration(solid)
        else:
            velocity, speed = self.velocity(solid), self.centre_label("kinetic", solid)
            self._say("project-acceleration")
            self._by_parts(dot(gamma, axis), speed, velocity, axis, self._dot(own.acceleration, axis))
        self._say("resultant-component", axis=axis)
        self._line(label, product(own.mass.mass, dot(gamma, axis)), value)

    def _derived_component(self, solid: str, axis: Axis, point: str, value: Expr) -> None:
        """At G or at a fixed point, δ = dσ/dt. Another fixed point of the axis may give a shorter σ."""
        context, own, notation = self.context, self.solids[solid], self.notation("dynamic", solid)
        across = (
            (other, context.bases.cross(context.kinematics.vector(point, other), Vec.along(axis)))
            for other in (self.fixed if point in self.fixed else ())
        )
        on_axis = [point, *(other for other, gap in across if not context.tidy(gap))]
        best = min(on_axis, key=lambda other: vector_weight(own.moment_at(own.kinetic, other)))
        if best != point:
            same = context.claim(notation.component(axis, point), notation.component(axis, best))
            self._say("same-axis", first=self._point(point), second=self._point(best), axis=axis, same=same)
        momentum = self.moment("kinetic", solid, best)
        self._say(f"project-at-{self._role(solid, best)}", point=self._point(best), solid=solid)
        name = self.notation("kinetic", solid).moment(best)
        self._by_parts(notation.component(axis, point), name, momentum, axis, value)

    def _by_parts(self, label: Term, name: Term, vector: Vec, axis: Axis, value: Expr) -> None:
        """(dw/dt) · u = d(w · u)/dt - w · du/dt."""
        context, along = self.context, self._dot(vector, axis)
        turning = context.tidy(context.kinematics.derivative(Vec.along(axis), self.frame))
        rule = time_derivative(dot(name, axis))
        if len(vector) > 1 or not vector[context.bases.canonical(axis)]:
            self._line(dot(name, axis), along)
        if turning:
            self._turning_vectors(Vec.along(axis))
            second = dot(name, self._rate(axis))
            self._line(second, dot(name, turning), context.tidy(context.bases.dot(vector, turning)))
            rule -= second
        self._line(label, rule, value)

    def _carried_component(self, solid: str, axis: Axis, point: str, value: Expr) -> None:
        """δ(A) · u = δ(G) · u + (AG ∧ Rd) · u, for a point that moves."""
        context, notation, torsor = (
            self.context,
            self.notation("dynamic", solid),
            self.torsor("dynamic", solid),
        )
        self.component("dynamic", solid, axis, torsor.point)
        self.resultant("dynamic", solid)
        arm, lever = (
            bipoint(point, torsor.point),
            context.bases.ordered(context.kinematics.vector(point, torsor.point)),
        )
        self._say("carry", point=self._point(point), lever=context.claim(arm, lever))
        rule = dot(notation.moment(torsor.point), axis) + dot(cross(arm, notation.resultant), axis)
        self._line(dot(notation.moment(point), axis), rule, value)

    # A set, solid by solid

    def massive(self, solids: Sequence[str]) -> list[str]:
        """Those of a set that count."""
        return [solid for solid in solids if solid in self.solids]

    def _summed(self, label: Term, terms: Sequence[Term], value: Side) -> None:
        self._say("sum" if terms[1:] else "one-counts")
        self._line(label, *([total(*terms)] if terms else []), value)

    def vector_of_set(self, nature: Nature, solids: Sequence[str], point: str | None) -> Vec:
        """The resultant or, with a point, the moment."""

        def label(*some: str) -> Term:
            notation = self.notation(nature, *some)
            return notation.resultant if point is None else notation.moment(point)

        counted = [s for s in self.massive(solids) if point or self.solids[s].mass.mass != 0]
        parts = [
            self.resultant(nature, s) if point is None else self.moment(nature, s, point) for s in counted
        ]
        value: Vec = self.context.tidy(Vec.total(parts))
        if solids[1:]:
            self._summed(label(*solids), [label(solid) for solid in counted], value)
        return value

    def component_of_set(self, nature: Nature, solids: Sequence[str], axis: Axis, point: str | None) -> Expr:
        """One component of the resultant or, with a point, of the moment."""
        label = self.notation(nature, *solids).component(axis, point)
        counted = [s for s in self.massive(solids) if point or self.solids[s].mass.mass != 0]
        known, kept = self._has(label), (list(self.steps), set(self._written))
        value: Expr = self.context.tidy(Add(*(self.component(nature, s, axis, point) for s in counted)))
        if known:
            self.steps, self._written = kept
            self._is_new(label, value)
        elif solids[1:] and counted:
            self._summed(label, [self.notation(nature, s).component(axis, point) for s in counted], value)
        self._written.add(self.context.printer.latex(label))
        return value
