"""A solution from the local model to the global one: dS, dF, then each integral with its bounds."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import product as every_pair

import numpy as np
from sympy import Expr, ImmutableMatrix, Rational, S, pi

from generator.exercises.description.labels import bipoint_label, point_label
from generator.exercises.questions.statics.notation import upright
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import bipoint
from generator.exercises.working.surface_terms import SurfaceNotation, component
from generator.exercises.working.terms import Probe, Side, Term, cross, negative, product, total
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.mechanism import Pressure
from generator.mechanics.pressures import LocalModel
from generator.mechanics.simplify import compact
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.quadrature import centre_of_pressure, moment_at, total_action
from generator.mechanics.vectors import Vec
from manivelle_base.wording import LANGUAGES


def check_surface(surface: Pressure, context: QuestionContext) -> None:
    """Refuses bounds in the wrong order, and a pressure that would pull."""
    states, (first, second) = context.model.samples, surface.coordinates
    margins = {f"the bounds of {c.symbol} are not in order": c.high - c.low for c in (first, second)}
    if surface.shape != "rectangle":
        margins[f"{second.symbol} makes more than a turn"] = 2 * pi - second.high + second.low
    if surface.shape in ("ring", "cone"):
        margins[f"the radius {first.symbol} is negative"] = first.low
    for problem, margin in margins.items():
        if np.any(evaluate(margin, states) < -1e-12):
            raise MechanismError(f"{problem} for some data", "check `over`, or add a `require`")
    inside = [[c.low + (c.high - c.low) * Rational(n, 50) for n in (1, 25, 49)] for c in (first, second)]
    for u, v in every_pair(*inside):
        pressure = surface.pressure.xreplace({first.symbol: u, second.symbol: v})
        if not np.all(evaluate(pressure, states) >= 0):
            raise MechanismError(
                "the pressure is negative on a part of its surface",
                "check its formula, and the bounds of `over`",
            )


@dataclass
class IntegralWriter:
    """`written` holds what the reader already has: it grows as steps are written."""

    context: QuestionContext
    surface: Pressure
    written: set[object]

    @cached_property
    def notation(self) -> SurfaceNotation:
        return SurfaceNotation(self.context, self.surface)

    @property
    def model(self) -> LocalModel:
        return self.notation.model

    @property
    def pair(self) -> str:
        """0 → 1, in LaTeX."""
        surface = self.surface
        agent = surface.names[LANGUAGES.index(self.context.language)] if surface.names else surface.source
        return rf"{upright(agent)} \to {surface.solid}"

    @property
    def action_words(self) -> str:
        """As in "l'action 0 → 1 des 2 faces"."""
        key = "contact.action" if self.surface.faces == 1 else "contact.action-faces"
        return self.context.say(key, pair=self.context.math(self.pair), count=self.surface.faces)

    @property
    def resultant_term(self) -> Term:
        """R(0→1)."""
        return Term(rf"\vec{{R}}({self.pair})", lambda probe: total_action(self.surface, probe.state)[0])

    def moment_term(self, point: str) -> Term:
        """M(A, 0→1)."""
        label = rf"\vec{{M}}({point_label(point)}, {self.pair})"
        return Term(label, lambda probe: moment_at(point, self.surface, probe.state))

    def _once(
        self, name: object, steps: Callable[[], list[Step]], recall: list[Step] | None = None
    ) -> list[Step]:
        if name in self.written:
            return recall or []
        self.written.add(name)
        return steps()

    def _recall(self, label: Side, value: Expr | Vec) -> list[Step]:
        return [self.context.prose("statics.recall", results=self.context.claim(label, value))]

    def _area_steps(self) -> list[Step]:
        notation = self.notation
        factors = [self.model.area] * (self.model.area != 1)
        element = product(*factors, *map(notation.step, self.surface.coordinates))
        key = "contact.element-cone" if self.surface.shape == "cone" else "contact.element"
        slots = {"point": self.context.math(notation.current), "area": notation.claim(notation.area, element)}
        return self._once("dS", lambda: [self.context.prose(key, **slots)])

    def _force_steps(self) -> list[Step]:
        context, notation, model = self.context, self.notation, self.model
        parts = [model.normal_stress, model.friction_stress][: 1 + (self.surface.friction != 0)]
        force = notation.line(notation.force, product(total(*map(notation.local, parts)), notation.area))
        sentence = context.prose("contact.local-pressure")
        if parts[1:]:
            slots = {"solid": self.surface.solid, "way": notation.local(model.slip)}
            sentence = context.prose("contact.local-friction", **slots)
        return [*self._area_steps(), *self._once("dF", lambda: [sentence, force])]

    def _moment_element_steps(self) -> list[Step]:
        notation, model = self.notation, self.model
        moment = model.place.cross(model.stress(all_faces=False)).applyfunc(compact)
        line = notation.line(
            cross(notation.place, notation.force), product(notation.local(moment), notation.area)
        )
        sentence = self.context.prose("contact.local-moment", point=self._origin)
        return [*self._force_steps(), *self._once("dM", lambda: [sentence, line])]

    @property
    def _origin(self) -> str:
        return self.context.math(point_label(self.surface.point))

    def _integral(self, label: Side | None, density: Expr, times: Expr = S.One) -> tuple[Step, Expr]:
        """label = times ∬ density dS = a product of single integrals = its value."""
        notation, products = self.notation, []
        for one in self.model.separated(density * times):
            singles = map(notation.over, one.parts, self.surface.coordinates)
            size = -one.factor if (minus := one.factor.could_extract_minus_sign()) else one.factor
            term = product(*[size] * (size != 1), *singles)
            products.append(negative(term) if minus else term)
        whole, value = notation.over_surface(density), self.model.integral(density * times)
        sides = [whole if times == 1 else product(times, whole), total(*products), value]
        return notation.line(*([] if label is None else [label]), *sides), value

    def clamping(self, label: Side) -> tuple[list[Step], Expr]:
        """The steps to the clamping force, and its value."""
        line, value = self._integral(label, self.model.clamping_density)
        if value == 0:
            raise MechanismError("this pressure has no resultant to clamp with", "ask for another quantity")
        sentence = self.context.prose("contact.sum-pressure", direction=self.model.clamping_direction)
        steps = self._once("force", lambda: [*self._area_steps(), sentence, line], self._recall(label, value))
        return steps, value

    def torque(self, label: Side) -> tuple[list[Step], Expr]:
        """The same for the magnitude of the friction torque of all the faces."""
        surface, model = self.surface, self.model
        line, value = self._integral(
            label, model.place[0] * surface.friction * surface.pressure, surface.faces
        )
        key = "contact.sum-torque" if surface.faces == 1 else "contact.sum-torque-faces"
        sentence = self.context.prose(key, axis=surface.axis, count=surface.faces)
        recall = self._recall(label, value)
        return self._once("torque", lambda: [*self._moment_element_steps(), sentence, line], recall), value

    def _components(self, label: Term, local: ImmutableMatrix) -> tuple[list[Step], Vec]:
        context, notation, model = self.context, self.notation, self.model
        steps = self._once("faces", lambda: [context.prose("contact.faces-cancel")] * self.surface.paired)
        for index in range(2 * (self.surface.shape != "rectangle")):
            if local[index] != 0:
                unit = model.in_base(ImmutableMatrix([1 - index, index, 0]))
                sentence = context.prose(
                    "contact.turning-unit", unit=notation.claim(notation.units[index], unit)
                )
                steps += self._once(("unit", index), list[Step]([sentence]).copy)
        steps.append(context.prose("contact.sum-components"))
        parts = []
        for axis, density in model.in_base(local / self.surface.faces):
            line, value = self._integral(component(label, axis), density, self.surface.faces)
            steps.append(line)
            parts.append((axis, value))
        return steps, context.tidy(Vec(parts))

    def resultant(self) -> tuple[list[Step], Vec]:
        """The same for the resultant of all the faces."""
        label, value = self.resultant_term, self.context.tidy(self.model.elements()[0])

        def steps() -> list[Step]:
            return [*self._force_steps(), *self._components(label, self.model.stress(all_faces=True))[0]]

        return self._once("resultant", steps, self._recall(label, value)), value

    def moment(self, point: str, resultant: Vec) -> tuple[list[Step], Vec]:
        """The same for their moment: at the surface's origin, then carried to `point`."""
        context, origin, model = self.context, self.surface.point, self.model
        label, value = self.moment_term(origin), context.tidy(model.elements()[1])

        def own() -> list[Step]:
            local = model.place.cross(model.stress(all_faces=True))
            return [*self._moment_element_steps(), *self._components(label, local)[0]]

        steps = self._once("moment", own, self._recall(label, value))
        if point == origin:
            return steps, value
        moved = context.tidy(value + context.bases.cross(context.kinematics.vector(point, origin), resultant))
        rule = label + cross(bipoint(point, origin), self.resultant_term)
        steps.append(context.prose("statics.carry", point=context.math(point_label(point))))
        return [*steps, context.line(self.moment_term(point), rule, moved)], moved

    def centre(self, name: str) -> tuple[list[Step], Vec]:
        """The same for the vector to the centre of pressure of one flat face."""
        context, surface, model = self.context, self.surface, self.model

        def measure(probe: Probe) -> Array:
            return centre_of_pressure(surface, probe.state)

        place = Term(bipoint_label(surface.point, name), measure)
        line, force = self._integral(None, surface.pressure)
        steps = [*self._area_steps(), context.prose("contact.barycentre", point=context.math(name)), line]
        parts = []
        for axis, coordinate in model.in_base(model.place):
            weighted = product(component(place, axis), self.notation.over_surface(surface.pressure))
            line, value = self._integral(weighted, coordinate * surface.pressure)
            steps.append(line)
            parts.append((axis, value / force))
        return steps, context.tidy(Vec(parts))
