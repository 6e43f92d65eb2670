"""The point masses that balance a rotor, and their angles."""

from functools import partial
from typing import Literal

import numpy as np
from sympy import (
    Abs,
    AccumBounds,
    Add,
    Expr,
    ImmutableMatrix,
    Symbol,
    atan,
    atan2,
    cos,
    factor_terms,
    nan,
    pi,
    sin,
    sqrt,
    zoo,
)

from generator.exercises.description.dimensions import MASS, NONE
from generator.exercises.description.formulas import known
from generator.exercises.file.fields import Name
from generator.exercises.questions.inertia.centre import OfSolid, centre_steps
from generator.exercises.questions.inertia.transport import Transport
from generator.exercises.statement.shapes import axis_latex
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.solid_terms import NamedSolid, between
from generator.exercises.working.terms import Probe, Side, Term
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate, is_zero
from generator.mechanics.mechanism import BalancingMass, Mass
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.particles import balancing_value
from grader.key import Carry

Across = list[Expr]
"""Two components, square to the axis: x and y about z."""


class Balance(OfSolid):
    """One of the masses or of the angles that the solid's `balancing` names."""

    ask: Literal["balance"]
    find: Name

    def answer(self, context: QuestionContext) -> Symbolic:
        solid = self.solid(context)
        if not solid.mass.balancing:
            raise MechanismError(
                f"solid {solid.mass.solid} has no balancing mass", "list one or two under its `balancing`"
            )
        rotor = _Rotor(solid)
        unknown = next(
            s for s in rotor.names if s.name == known(self.find, [s.name for s in rotor.names], "unknown")
        )
        one = next(one for one in solid.mass.balancing if unknown in (one.mass, one.angle))
        value, angular = rotor.value(one, unknown, rotor.products), unknown == one.angle
        begun = any(context.asked(name) for name in rotor.names)
        steps = [*([] if begun else rotor.conditions()), *rotor.resolution(one, unknown)]
        mistakes, carry = [], None
        if rotor.dynamic:
            opposite = rotor.value(one, unknown, [-product for product in rotor.products], checked=False)
            if opposite != value and not opposite.has(zoo, nan, AccumBounds):
                mistakes = [Mistake("sign", opposite, context.say("inertia.mistake-product"))]
            sources, recalled = rotor.recalled()
            formula = rotor.value(one, unknown, recalled, checked=False)
            if any(symbol.name.startswith("ans") for symbol in formula.free_symbols):
                carry = Carry(sources=sources, formula=context.printer.plain(formula))
        return Symbolic(
            prompt=context.say("inertia.ask-angle" if angular else "inertia.ask-balance", unknown=unknown),
            label=context.printer.latex(unknown),
            steps=steps,
            value=value,
            dimension=NONE if angular else MASS,
            allowed=context.allowing([]),
            angle=angular,
            angular=angular,
            carry=carry,
            mistakes=mistakes,
        )


def _measured(name: str, mass: Mass, probe: Probe) -> Array:
    return balancing_value(name, mass, probe.state)[..., None]


class _Rotor:
    """About z: m x_G + Σ mᵢ xᵢ = 0 and, with two masses, E + Σ mᵢ xᵢ zᵢ = 0; the same with y and D."""

    def __init__(self, solid: NamedSolid) -> None:
        assert solid.mass.around
        self.solid, self.context, self.masses = solid, solid.context, solid.mass.balancing
        self.hub, self.axis = solid.spot(solid.mass.around[0]), solid.mass.around[1].index
        self.across = [(self.axis + shift) % 3 for shift in (1, 2)]
        self.dynamic = len(self.masses) == 2
        self.names: dict[Symbol, Side] = {
            name: Term(self.context.printer.latex(name), partial(_measured, name.name, solid.mass))
            for one in self.masses
            for name in (one.mass, one.angle)
            if name is not None
        }
        self.transports = [Transport(solid, (min(i, self.axis), max(i, self.axis))) for i in self.across]
        moment, matrix = solid.inertia.first_moment(self.hub.place), self.transports[0].matrix(self.hub)
        self.moments: Across = [moment[index] for index in self.across]
        self.products: Across = [solid.inertia.shortest(-matrix[i, self.axis]) for i in self.across]
        if self.dynamic:
            self._check_two_planes()

    def _check_two_planes(self) -> None:
        mass = self.solid.mass
        if is_zero(self.level(self.masses[0]) - self.level(self.masses[1]), self.context.states):
            raise MechanismError(
                "the two balancing masses lie in one plane across the axis", "set them apart along the axis"
            )
        if len(self.context.model.structure.spec.masses[mass.solid].inertia or ()) < 3 and not mass.shapes:
            raise MechanismError("a dynamic balance needs the products of inertia", "give the solid's matrix")

    def place(self, one: BalancingMass) -> ImmutableMatrix:
        return self.solid.inertia.place(one.point) - self.hub.place

    def level(self, one: BalancingMass) -> Expr:
        return self.place(one)[self.axis]

    def arm(self, one: BalancingMass) -> Across:
        if one.angle is None:
            return [self.place(one)[index] for index in self.across]
        return [one.radius * cos(one.angle), one.radius * sin(one.angle)]

    def needed(self, one: BalancingMass, products: Across) -> Across:
        """m x and m y of this mass."""
        sign, shortest = -1 if one.removed else 1, self.solid.inertia.shortest
        if not self.dynamic:
            return [shortest(-sign * moment) for moment in self.moments]
        other = next(self.level(mass) for mass in self.masses if mass is not one)
        span = (other - self.level(one)).expand()
        return [
            self.solid.inertia.upright(shortest(sign * (product - other * moment)) / span)
            for product, moment in zip(products, self.moments, strict=True)
        ]

    def value(self, one: BalancingMass, unknown: Symbol, products: Across, checked: bool = True) -> Expr:
        """Unless `checked`, the products are not the true ones, and the formula keeps the true one's form."""
        context, (x, y), (true_x, true_y) = (
            self.context,
            self.needed(one, products),
            self.needed(one, self.products),
        )
        if all(is_zero(part.expand(), context.states) for part in (true_x, true_y)):
            raise MechanismError(
                f"the solid is balanced with no mass {one.mass}", "remove it from `balancing`"
            )
        if unknown == one.angle:
            return self._angle(x, y, true_x, true_y)
        if one.radius is not None:
            if true_x == 0 or true_y == 0:
                return self._positive(y if true_x == 0 else x, true_x + true_y) / one.radius
            span = Add(*(sign * self.level(mass) for sign, mass in zip((1, -1), self.masses, strict=False)))
            span = self._positive(span.expand(), span) if self.dynamic else 1
            parts = (self.solid.inertia.shortest((part * span).cancel()) for part in (x, y))
            return sqrt(factor_terms(Add(*(part**2 for part in parts)))) / (one.radius * span)
        a, b = self.arm(one)
        if not is_zero((true_x * b - true_y * a).expand(), context.states):
            raise MechanismError(
                f"no mass at {one.point} can balance the solid, as it is not in line with the unbalance",
                f"give {one.mass} a point of the axis, a `radius` and an `angle` to find",
            )
        value = x / a if a != 0 else y / b
        if checked:
            if np.all(evaluate(value, context.states) < 0):
                raise MechanismError(
                    f"{one.mass} would be negative",
                    "put it on the other side of the axis, or change `remove`",
                )
            self._keep_positive(value)
        return value

    def _keep_positive(self, value: Expr) -> None:
        if not value.is_positive and value not in self.context.taken_positive:
            self.context.taken_positive.append(value)

    def _sign(self, value: Expr) -> int:
        """0 if it changes with the data. Each draw must bear out any other answer."""
        signs = set(np.sign(evaluate(value, self.context.states)))
        if len(signs) != 1:
            return 0
        self._keep_positive(value * (sign := int(signs.pop())))
        return sign

    def _positive(self, value: Expr, true: Expr) -> Expr:
        return value * sign if (sign := self._sign(true)) else Abs(value)

    def _ratio(self, top: Expr, bottom: Expr) -> Expr:
        return self.solid.inertia.upright(self.solid.inertia.shortest(top / bottom))

    def _angle(self, x: Expr, y: Expr, true_x: Expr, true_y: Expr) -> Expr:
        if true_x != 0 and (sign := self._sign(true_x)):
            return atan(self._ratio(y, x)) + (pi if sign < 0 else 0)
        if true_y != 0 and (sign := self._sign(true_y)):
            return sign * pi / 2 - atan(self._ratio(x, y))
        return atan2(y, x)

    def recalled(self) -> tuple[tuple[str, ...], Across]:
        """The products as the student has found them."""
        sources: list[str] = []
        products = []
        for transport in self.transports:
            transport.sources = sources
            products.append(-transport.recalled(self.hub)[transport.cell])
        return tuple(sources), products

    def conditions(self) -> list[Step]:
        """The unbalance, then the equations."""
        solid, context = self.solid, self.context
        assert solid.mass.around
        steps: list[Step] = []
        if solid.mass.shapes and not context.asked(between(self.hub, solid.centre)):
            steps += centre_steps(solid, self.hub) if self.hub.label != solid.centre.label else []
        for transport, product in zip(self.transports if self.dynamic else (), self.products, strict=False):
            given = not solid.mass.shapes and solid.mass.matrix_point == solid.mass.around[0]
            found = [] if given or product == 0 else transport.steps(self.hub)
            steps += [*found, context.line(transport.term(self.hub, solid.body), product)]
        axis = f"${axis_latex(*solid.mass.around, context)}$"
        steps += [context.prose("inertia.static", axis=axis), *self._equations(self.moments, 0)]
        if self.dynamic:
            steps += [
                context.prose("inertia.dynamic", point=f"${self.hub.label}$"),
                *self._equations(self.products, 1),
            ]
        return steps

    def _equations(self, own: Across, power: int) -> list[Step]:
        sums = (
            Add(
                own[i],
                *((-1) ** m.removed * m.mass * self.arm(m)[i] * self.level(m) ** power for m in self.masses),
            )
            for i in range(2)
        )
        return [self.context.line(left, 0, names=self.names) for left in sums if left != 0]

    def resolution(self, one: BalancingMass, unknown: Symbol) -> list[Step]:
        """From the equations to the line before the result."""
        context = self.context
        sides = zip(self.arm(one), self.needed(one, self.products), strict=True)
        steps: list[Step] = [
            context.line(one.mass * arm, value, names=self.names) for arm, value in sides if arm != 0
        ]
        if any(context.asked(name) for symbol, name in self.names.items() if symbol in (one.mass, one.angle)):
            steps.insert(0, context.prose("inertia.as-found"))
        elif self.dynamic:
            other = next(mass.mass for mass in self.masses if mass is not one)
            steps.insert(0, context.prose("inertia.eliminate", other=other))
        if one.angle is not None:
            steps.append(context.prose("inertia.quotient" if unknown == one.angle else "inertia.squares"))
        return steps
