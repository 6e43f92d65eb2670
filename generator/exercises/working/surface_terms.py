"""The notation of a pressure's local model, each term with its measure on the simulation's elements."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from sympy import Expr, ImmutableMatrix, Symbol

from generator.exercises.description.labels import bipoint_label
from generator.exercises.working.claims import Line, Link, Sentence
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Binding, Probe, Side, Term, dot, negative, product, total
from generator.mechanics.mechanism import Pressure, SurfaceCoordinate
from generator.mechanics.pressures import LocalModel
from generator.mechanics.simulation.arithmetic import Array, compute, cross, norm
from generator.mechanics.simulation.quadrature import SHARES, WEIGHTS, SurfaceElements, cancelled
from generator.mechanics.vectors import Axis

_SOMEWHERE = np.array([0.37])
"""The share of each range at which a local relation is checked: no symmetry makes a term vanish there."""


def free_point(letters: str, context: QuestionContext) -> str:
    """The first of these that names no point yet."""
    mechanism = context.mechanism
    taken = {*mechanism.points, *(joint.at for joint in mechanism.joints), *context.scope.symbols}
    return next((letter for letter in letters if letter not in taken), letters[0] + "9")


def component(vector: Term, axis: Axis) -> Term:
    """u · x, measured as zero where it is nothing beside u."""
    plain = dot(vector, axis)
    return replace(
        plain, measure=lambda probe: cancelled(probe.value(plain), norm(probe.value(vector))[..., None])
    )


@dataclass(frozen=True)
class SurfaceNotation:
    """A differential is measured for unit steps of the coordinates."""

    context: QuestionContext
    surface: Pressure

    @cached_property
    def model(self) -> LocalModel:
        return LocalModel(self.surface)

    @cached_property
    def current(self) -> str:
        """The name of the current point."""
        return free_point("MPQ", self.context)

    def at_element(self, notation: str, read: Callable[[SurfaceElements], Array]) -> Term:
        """A quantity at the current point."""
        return Term(
            notation, lambda probe: read(SurfaceElements(self.surface, probe.state, _SOMEWHERE))[0, 0]
        )

    @cached_property
    def _names(self) -> dict[Symbol, Side]:
        def coordinate(name: str) -> Term:
            return self.at_element(name, lambda elements: elements.coordinates[name][..., None])

        return {c.symbol: coordinate(c.symbol.name) for c in self.surface.coordinates}

    def line(self, *links: Link) -> Line:
        """As `context.line`, for sides that may hold the coordinates."""
        return self.context.line(*links, names=self._names)

    def claim(self, *links: Link) -> Sentence:
        """The same, inside a sentence."""
        return self.context.claim(*links, names=self._names)

    @cached_property
    def units(self) -> tuple[Side, ...]:
        """The local base."""
        first, second, axis = self.surface.axes
        if self.surface.shape == "rectangle":
            return first, second, axis

        def radial(elements: SurfaceElements) -> Array:
            return elements.radial / norm(elements.radial)[..., None]

        angle = self.context.printer.latex(self.surface.coordinates[1].symbol)
        return (
            self.at_element(r"\vec{e}_r", radial),
            self.at_element(
                rf"\vec{{e}}_{{{angle}}}", lambda elements: cross(elements.axis, radial(elements))
            ),
            axis,
        )

    def local(self, vector: ImmutableMatrix) -> Side:
        """In the local base."""
        if self.surface.shape == "rectangle":
            return self.model.in_base(vector)
        terms = []
        for part, unit in zip(vector, self.units, strict=True):
            if part != 0:
                size = -part if (minus := part.could_extract_minus_sign()) else part
                term = total(unit) if size == 1 else product(size, unit)
                terms.append(negative(term) if minus else term)
        return total(*terms)

    @cached_property
    def place(self) -> Term:
        """OM."""
        return self.at_element(
            bipoint_label(self.surface.point, self.current), lambda elements: elements.place
        )

    @cached_property
    def area(self) -> Term:
        """dS."""
        return self.at_element(r"\mathrm{d}S", lambda elements: elements.area[..., None])

    @cached_property
    def force(self) -> Term:
        """dF."""
        return self.at_element(r"\mathrm{d}\vec{F}", lambda one: one.stress() * one.area[..., None])

    def step(self, coordinate: SurfaceCoordinate) -> Term:
        """dr."""
        return Term(rf"\mathrm{{d}}{self.context.printer.latex(coordinate.symbol)}", lambda _: np.ones(1))

    def over_surface(self, density: Expr) -> Term:
        """∬ density dS."""

        def measure(probe: Probe) -> Array:
            elements = SurfaceElements(self.surface, probe.state)
            return elements.summed(elements.value(density)[..., None])

        notation = r"\int_{S} " + r"#1\," * (density != 1) + r"\mathrm{d}S"
        return Term(notation, measure, (density,), Binding.PRODUCT, Binding.CROSS)

    def over(self, integrand: Expr, coordinate: SurfaceCoordinate) -> Term:
        """∫ integrand du, between its bounds."""

        def measure(probe: Probe) -> Array:
            state, name = probe.state, coordinate.symbol.name
            low, high = (
                state.value(bound) + np.zeros(state.shape) for bound in (coordinate.low, coordinate.high)
            )
            nodes = low + (high - low) * SHARES[:, None]
            values = compute(integrand, lambda other: nodes if other == name else state[other]) + 0 * nodes
            return np.asarray((high - low) * cancelled(WEIGHTS @ values, WEIGHTS @ np.abs(values)))[..., None]

        low, high = map(self.context.printer.latex, (coordinate.low, coordinate.high))
        notation = (
            rf"\int_{{{low}}}^{{{high}}} " + r"#1\," * (integrand != 1) + self.step(coordinate).notation
        )
        return Term(notation, measure, (integrand,), Binding.PRODUCT, Binding.CROSS)

    @property
    def clamping_words(self) -> str:
        """What the clamping force is."""
        key = "contact.clamping" if self.surface.faces == 1 else "contact.clamping-face"
        return self.context.say(key, direction=self.model.clamping_direction)
