"""An inertia matrix, a moment of inertia about any axis, and a product of inertia."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import Field
from sympy import Expr, ImmutableMatrix, eye, sqrt

from generator.exercises.description.dimensions import INERTIA
from generator.exercises.file.fields import Formula, PointName, SolidName
from generator.exercises.questions.inertia.centre import OfSolid, hole_mistake, mass_steps, with_holes_added
from generator.exercises.questions.inertia.transport import PRODUCTS, Transport
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.compounds import MatrixValue
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.solid_terms import NamedSolid, Spot, sandwich
from generator.exercises.working.terms import answered
from generator.mechanics.dynamics import huygens_matrix
from generator.mechanics.errors import MechanismError
from generator.mechanics.inertia import MatrixEntry
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Axis, Vec
from grader.key import Carry

Pick = Callable[[ImmutableMatrix], Any]
"""What a question wants of a matrix in the solid's base."""


class AtPoint(OfSolid):
    at: PointName | None = None
    """A point of the solid; its centre of mass by default."""


class _OfMatrix(AtPoint):
    part: Annotated[int, Field(ge=1)] | None = None
    """Only this one of the solid's shapes, counted from 1."""

    def subject(self, solid: NamedSolid) -> tuple[Spot, str, str]:
        """The point, and what the question is about: as a label writes it, then as a sentence does."""
        context, spot = solid.context, solid.spot(self.at or solid.mass.centre or "")
        if self.part is None:
            return spot, solid.body.label, context.say("inertia.of-solid", solid=solid.mass.solid)
        if self.part > len(solid.mass.shapes) or not self.at:
            raise MechanismError(
                f"`part` counts the {len(solid.mass.shapes)} shapes of the solid, and needs a point",
                "give the shape's rank, from 1, and `at`",
            )
        named = solid.parts[self.part - 1]
        key = "inertia.of-hole" if named.part.sign < 0 else "inertia.of-part"
        return spot, named.body.label, context.say(key, part=f"${named.body.label}$")

    def solved(
        self, transport: Transport, spot: Spot, wanted: Pick, prompt: str, label: str, last: list[Step]
    ) -> Symbolic:
        """`last` are the steps from what `transport` gives to the result, if that is something else."""
        solid, context, inertia = transport.solid, transport.solid.context, transport.solid.inertia
        _check_given(transport)

        def pick(matrix: ImmutableMatrix) -> Any:
            found = wanted(matrix)
            return found.map(inertia.shortest) if isinstance(found, MatrixValue) else inertia.shortest(found)

        carry, mistakes = None, []
        if self.part:
            named = solid.parts[self.part - 1]
            matrix, body = inertia.matrix_of(named.part, spot.place), named.body
            steps = [*mass_steps(solid), *transport.part_steps(named, spot)]
            slips = [inertia.matrix_of(named.part, spot.place, factor) for factor in (-1, 0)]
        else:
            matrix, body, steps = transport.matrix(spot), solid.body, transport.steps(spot)
            slips = _huygens_slips(transport, spot)
            formula = wanted(transport.recalled(spot))
            if any(symbol.name.startswith("ans") for symbol in formula.free_symbols):
                carry = Carry(sources=tuple(transport.sources), formula=context.printer.plain(formula))
            if (wrong := with_holes_added(solid)) and spot.label != solid.centre.label:
                mistakes.append(hole_mistake(pick(wrong.matrix(spot.place)), context))
        if last:
            line = context.line(transport.term(spot, body), transport.side(matrix))
            steps += last if line in steps[-1:] else [line, *last]
        value = pick(matrix)
        # The opposite of a product is far more often its entry in the matrix than a slip in the theorem.
        slipped = (slip for slip in dict.fromkeys(map(pick, slips)) if slip not in (value, pick(-matrix)))
        mistakes += [Mistake("huygens", slip) for slip in slipped]
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=steps,
            value=value,
            dimension=INERTIA,
            allowed=context.allowing([]),
            carry=carry,
            mistakes=mistakes,
        )


def _huygens_slips(transport: Transport, spot: Spot) -> list[ImmutableMatrix]:
    """The wrong sign, no transport at all, and a transport that does not go through G."""
    solid, inertia = transport.solid, transport.solid.inertia
    start = solid.spot(solid.mass.matrix_point or "")
    direct = [transport.matrix(start) + huygens_matrix(inertia.total, start.place - spot.place)]
    if spot.label == solid.centre.label and solid.mass.about:
        return [*direct, transport.matrix(start)]
    return [*(inertia.matrix(spot.place, factor) for factor in (-1, 0)), *direct]


def _check_given(transport: Transport) -> None:
    """One moment says nothing of the others."""
    mass, cell = transport.solid.mass, transport.cell
    given = transport.solid.context.model.structure.spec.masses[mass.solid].inertia or ()
    if not (mass.shapes or len(given) == 3 or (cell and cell[0] == cell[1] and mass.inertia[cell[0]] != 0)):
        raise MechanismError(
            f"the file does not give enough of the inertia of solid {mass.solid}",
            "give its three moments, its matrix or its shapes",
        )


class InBase(OfSolid):
    base: SolidName | None = Field(None, alias="in")
    """The solid's own base by default; or one at a constant angle from it."""

    def turn(self, solid: NamedSolid) -> tuple[str, ImmutableMatrix]:
        """The base, and its vectors in columns."""
        base = solid.context.base(self.base or solid.inertia.base)
        return base, solid.inertia.turn(Vec.along(Axis(base, index)) for index in range(3))


class InertiaMatrix(_OfMatrix, InBase):
    """At a point of the solid, in a base."""

    ask: Literal["inertia-matrix"]

    def answer(self, context: QuestionContext) -> Symbolic:
        solid = self.solid(context)
        (spot, name, subject), (base, turn) = self.subject(solid), self.turn(solid)
        transport, label = Transport(solid), f"I({spot.label}, {name})"
        last: list[Step] = []
        if turn != eye(3):
            label += rf"_{{\mathcal{{B}}_{{{base}}}}}"
            own = transport.term(spot, solid.parts[self.part - 1].body if self.part else solid.body)
            last = [
                context.prose("inertia.change-base"),
                context.line(answered(label), sandwich(turn, own, turn)),
            ]
        point = self.at or solid.mass.centre or ""
        prompt = context.say(
            "inertia.ask-matrix",
            label=f"${label}$",
            subject=subject,
            point=f"${spot.label}$",
            base=context.math(context.printer.base(base)),
        )
        answer = self.solved(
            transport,
            spot,
            lambda matrix: MatrixValue.of(turn.T * matrix * turn, point, base),
            prompt,
            label,
            last,
        )
        parts = [solid.parts[self.part - 1]] if self.part else solid.parts
        if last and [(p.base, p.origin.place, p.part.count) for p in parts] == [(base, spot.place, 1)]:
            # The table gives it in this very base: no need to go through the solid's and back.
            read = context.prose("inertia.only-part", point=f"${spot.label}$")
            return replace(answer, steps=[*mass_steps(solid), read])
        return answer


class MomentOfInertia(_OfMatrix):
    """About the line through `at` along `axis`."""

    ask: Literal["moment-of-inertia"]
    axis: Formula
    """A vector that is fixed in the solid: `z1`, `AB`, `x1 + y1`."""

    def answer(self, context: QuestionContext) -> Symbolic:
        solid = self.solid(context)
        spot, name, subject = self.subject(solid)
        direction = solid.inertia.column(context.scope.vector(self.axis), "`axis`")
        used = [index for index, part in enumerate(direction) if part != 0]
        if not used:
            raise MechanismError("`axis` is the zero vector", "give a direction, such as `z1`")
        square: Expr = compact(direction.dot(direction))
        line = f"({spot.label}, {context.scope.latex(self.axis, context.language)})"
        transport = Transport(solid, None if used[1:] else (used[0], used[0]))
        label = rf"I_{{{line}}}({name})"
        last: list[Step] = []
        if used[1:]:
            unit = direction / sqrt(square)
            own = transport.term(spot, solid.parts[self.part - 1].body if self.part else solid.body)
            last = [
                context.prose("inertia.any-axis"),
                context.line(answered(label), sandwich(unit, own, unit)),
            ]
        prompt = context.say("inertia.ask-moment", label=f"${label}$", subject=subject, axis=f"${line}$")
        return self.solved(
            transport,
            spot,
            lambda matrix: MatrixEntry(direction, direction).of(matrix) / square,
            prompt,
            label,
            last,
        )


class ProductOfInertia(_OfMatrix):
    """D = ∫ y z dm, E = ∫ x z dm or F = ∫ x y dm, at a point, in the solid's base."""

    ask: Literal["product-of-inertia"]
    product: Literal["D", "E", "F"]

    def answer(self, context: QuestionContext) -> Symbolic:
        solid = self.solid(context)
        spot, name, subject = self.subject(solid)
        cell, label = PRODUCTS[self.product], f"{self.product}({spot.label}, {name})"
        integral = r"\,".join("xyz"[index] for index in cell)
        prompt = context.say(
            "inertia.ask-product",
            label=rf"${label} = \int {integral}\,\mathrm{{d}}m$",
            subject=subject,
            frame=f"$({spot.label}, {context.printer.base(solid.inertia.base)[1:]}$",
        )
        return self.solved(Transport(solid, cell), spot, lambda matrix: -matrix[cell], prompt, label, [])
