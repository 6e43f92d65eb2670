"""A solid's mass and its centre of mass."""

from dataclasses import replace
from typing import Literal

from sympy import Expr, Symbol

from generator.exercises.description.dimensions import LENGTH, MASS
from generator.exercises.description.formulas import known
from generator.exercises.description.shapes import signed_axis
from generator.exercises.file.fields import Direction, PointName, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.solid_terms import NamedSolid, Spot, between, signed_sum
from generator.exercises.working.terms import Term, dot, product
from generator.mechanics.errors import MechanismError
from generator.mechanics.inertia import SolidInertia
from generator.mechanics.mechanism import Mass
from generator.mechanics.vectors import Vec
from grader.key import Carry


class OfSolid(Ask):
    of: SolidName | None = None
    """Needed if several solids have a mass."""

    def solid(self, context: QuestionContext, *, shaped: bool = False) -> NamedSolid:
        """Raises if the file does not say enough of its mass."""
        masses = {mass.solid: mass for mass in context.mechanism.masses}
        if self.of is None and len(masses) != 1:
            raise MechanismError("which solid is meant?", "add `of:` with a solid listed under `masses`")
        name = known(self.of or next(iter(masses)), context.mechanism.solids, "solid")
        if name not in masses or masses[name].mass == 0 or not masses[name].centre:
            raise MechanismError(
                f"solid {name} needs its mass and its centre",
                "give `shapes`, or `mass` and `at`, under `masses`",
            )
        if shaped and not masses[name].shapes:
            raise MechanismError(f"this question needs the shapes of solid {name}", "list its `shapes`")
        return NamedSolid(masses[name], context)


def with_holes_added(solid: NamedSolid) -> SolidInertia | None:
    """The solid of a student who counts its holes as material."""
    if not any(shape.hole for shape in solid.mass.shapes):
        return None
    wrong = NamedSolid(solid.mass, solid.context).inertia
    wrong.parts = [replace(part, sign=1) for part in solid.inertia.parts]
    return wrong


def hole_mistake(value: object, context: QuestionContext) -> Mistake:
    """With its own message."""
    return Mistake("sign", value, context.say("inertia.mistake-hole"))


def mass_steps(solid: NamedSolid) -> list[Step]:
    """The masses that the statement does not give, unless an earlier solution has them."""
    context = solid.context
    if context.asked(solid.body.mass):
        return []
    pairs = zip(solid.parts, solid.mass.shapes, strict=False)
    lines = [
        context.line(named.body.mass, named.part.count * named.part.mass)
        for named, shape in pairs
        if shape.mass is None and named.body.label != solid.body.label
    ]
    shared = any(shape.mass is None and shape.density is None for shape in solid.mass.shapes)
    return [context.prose("inertia.shared-masses" if shared else "inertia.masses"), *lines] if lines else []


def _total_line(solid: NamedSolid) -> Step:
    summed = signed_sum([(named.part.sign, named.body.mass) for named in solid.parts])
    return solid.context.line(solid.body.mass, summed, solid.inertia.total)


def centre_steps(solid: NamedSolid, origin: Spot) -> list[Step]:
    """Up to m OG."""
    context, inertia = solid.context, solid.inertia
    holes = any(named.part.sign < 0 for named in solid.parts)
    steps = [*mass_steps(solid), context.prose("inertia.part-centres")]
    if here := [f"${named.body.label}$" for named in solid.parts if named.centre.label == origin.label]:
        steps[-1] = context.prose(
            "inertia.other-centres", parts=context.listed(here), point=f"${origin.label}$"
        )
    terms = []
    for named in solid.parts:
        arm = between(origin, named.centre)
        if named.centre.label != origin.label:
            steps.append(context.line(arm, inertia.vector(named.centre.place - origin.place)))
            terms.append((named.part.sign, product(named.body.mass, arm)))
    if len(solid.parts) == 1:
        return steps
    if not terms:
        return [context.prose("inertia.one-centre", point=f"${origin.label}$")]
    moment = inertia.vector(inertia.first_moment(origin.place))
    return [
        *steps,
        context.prose(
            "inertia.barycentre-holes" if holes else "inertia.barycentre", centre=f"${solid.centre.label}$"
        ),
        context.line(product(solid.body.mass, between(origin, solid.centre)), signed_sum(terms), moment),
        _total_line(solid),
    ]


class SolidMass(OfSolid):
    """The mass of a solid made of shapes."""

    ask: Literal["mass"]

    def answer(self, context: QuestionContext) -> Symbolic:
        solid = self.solid(context, shaped=True)
        label, wrong = context.printer.latex(solid.body.mass), with_holes_added(solid)
        return Symbolic(
            prompt=context.say("inertia.ask-mass", mass=context.math(label), solid=solid.mass.solid),
            label=label,
            steps=[*mass_steps(solid), _total_line(solid)],
            value=solid.inertia.total,
            dimension=MASS,
            allowed=context.allowing([]),
            mistakes=[hole_mistake(wrong.total, context)] if wrong else [],
        )


class CentreOfMass(OfSolid):
    """The vector from a point of the solid to its centre of mass, or one of its components."""

    ask: Literal["centre-of-mass"]
    origin: PointName | None = None
    """By default, the centre of its pivot, or O for a lone solid; else the point of its first shape."""
    along: Direction | None = None

    def origin_point(self, mass: Mass) -> str:
        """As the file gives it, or else the default."""
        return self.origin or mass.matrix_point or ""

    def answer(self, context: QuestionContext) -> Symbolic:
        solid = self.solid(context, shaped=True)
        origin = solid.spot(self.origin_point(solid.mass))
        if origin.label == solid.centre.label:
            raise MechanismError(
                f"{solid.mass.centre} is itself the centre of mass",
                "name the centre, as in `at: G`, under `masses`",
            )
        vector: Term = between(origin, solid.centre)
        direction = None
        if self.along:
            axis, sign = signed_axis(self.along, context.scope)
            direction = Vec.along(axis) * sign

        def result(inertia: SolidInertia) -> Expr | Vec:
            arm = inertia.arm(origin.place)
            if direction is None:
                return inertia.vector(arm)
            return inertia.shortest(arm.dot(inertia.column(direction, "`along`")))

        earlier, carry, wrong = context.asked(vector), None, with_holes_added(solid)
        steps = centre_steps(solid, origin)
        if earlier and direction:
            steps = [context.line(vector, earlier.value)]
            carry = Carry(sources=(earlier.id,), formula=f"ans1*({context.printer.plain(direction)})")
        elif not direction and (mass := context.asked(solid.body.mass)):
            moment = solid.inertia.vector(solid.inertia.first_moment(origin.place))
            carry = Carry(sources=(mass.id,), formula=context.printer.plain(moment * (1 / Symbol("ans1"))))
        label = context.printer.latex(dot(vector, direction) if direction else vector)
        return Symbolic(
            prompt=context.say(
                "inertia.ask-coordinate" if direction else "inertia.ask-centre",
                vector=context.math(label),
                solid=solid.mass.solid,
            ),
            label=label,
            steps=steps,
            value=result(solid.inertia),
            dimension=LENGTH,
            allowed=context.allowing([]) if direction else None,
            expanded=True,
            carry=carry if result(solid.inertia) else None,
            mistakes=[hole_mistake(result(wrong), context)] if wrong else [],
        )
