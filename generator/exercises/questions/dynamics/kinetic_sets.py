"""The working for a set of solids, and for one component, by (dσ/dt) · u = d(σ · u)/dt - σ · du/dt."""

from collections.abc import Sequence

from sympy import Add, Expr

from generator.exercises.questions.dynamics.kinetic_notation import Nature
from generator.exercises.questions.dynamics.kinetic_steps import SolidWriter
from generator.exercises.working.quantities import bipoint
from generator.exercises.working.terms import Side, Term, cross, dot, product, time_derivative, total
from generator.mechanics.simplify import vector_weight
from generator.mechanics.vectors import Axis, Vec

MOST_TERMS_TO_PROJECT = 3
"""Of an acceleration: beyond, one component comes sooner from the derivative of a dot product."""


class KineticsWriter(SolidWriter):
    """Sets are summed solid by solid."""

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

        counted = [s for s in self.massive(solids) if point is not None or self.solids[s].mass.mass != 0]
        parts = [
            self.resultant(nature, s) if point is None else self.moment(nature, s, point) for s in counted
        ]
        value: Vec = self.context.tidy(Vec.total(parts))
        if solids[1:]:
            self._summed(label(*solids), [label(solid) for solid in counted], value)
        return value

    def component_of_set(self, nature: Nature, solids: Sequence[str], axis: Axis, point: str | None) -> Expr:
        """One component of the resultant or, with a point, of the moment."""
        point = point if point is None or self.context.mechanism.points else ""
        label = self.notation(nature, *solids).component(axis, point)
        counted = [s for s in self.massive(solids) if point is not None or self.solids[s].mass.mass != 0]
        known, kept = self._has(label), (list(self.steps), set(self._written))
        value: Expr = self.context.tidy(Add(*(self.component(nature, s, axis, point) for s in counted)))
        if known:
            self.steps, self._written = kept
            self._is_new(label, value)
        elif solids[1:] and counted:
            self._summed(label, [self.notation(nature, s).component(axis, point) for s in counted], value)
        self._written.add(self.context.printer.latex(label))
        return value
