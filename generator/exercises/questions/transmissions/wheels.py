"""The size of toothed wheels: pitch diameter, circular pitch and centre distance."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from sympy import Expr, Symbol, pi

from generator.exercises.description.dimensions import LENGTH
from generator.exercises.file.fields import Name, Pair
from generator.exercises.questions.laws.gear_quantities import pitch_diameter
from generator.exercises.questions.sizing.values import WithUnit
from generator.exercises.working.answers import Numeric, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered, defined, product
from generator.mechanics.couplings import module_of, pitch_radius
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Mesh
from generator.mechanics.simplify import compact
from grader.key import Carry
from manivelle_base.notation import latex_name
from manivelle_base.notation.names import split_name


def _free_label(letter: str, index: str, context: QuestionContext) -> str:
    """A name that no datum has taken."""
    taken = {latex_name(name) for name in context.scope.symbols}
    labels = [latex_name(letter + index), f"{letter}_{{{index or 0}}}'"]
    return next((label for label in labels if label not in taken), labels[-1])


def _diameter_label(mesh: Mesh, index: int, context: QuestionContext) -> str:
    size = mesh.sizes[index]
    subscript = split_name(size.name).subscript if size.is_Symbol else ""
    return _free_label("D", f"_{subscript or (mesh.first, mesh.second)[index]}", context)


class _Length(WithUnit):
    """A number if `unit` is given, else a formula."""

    def mesh(self, pair: str, context: QuestionContext) -> Mesh:
        solids = set(context.pair(pair))
        meshes = [mesh for mesh in context.mechanism.meshes if {mesh.first, mesh.second} == solids]
        if len(meshes) != 1:
            listed = ", ".join(f"{mesh.first}/{mesh.second}" for mesh in context.mechanism.meshes)
            raise MechanismError(f"there is not exactly one mesh {pair}", f"name one of the meshes: {listed}")
        return meshes[0]

    def label(self, usual: str) -> str:
        return latex_name(self.symbol) if self.symbol else usual

    def length(
        self,
        what: str,
        label: str,
        value: Expr,
        steps: Sequence[Step],
        context: QuestionContext,
        carry: Carry | None = None,
    ) -> Numeric | Symbolic:
        """`what` names the length in words."""
        if self.unit is not None:
            answer = self.numeric(value, label, context, steps=steps, carry=carry)
            return replace(answer, prompt=context.say("gears.compute", what=what))
        return Symbolic(
            prompt=context.say("gears.express", what=what),
            label=label,
            steps=steps,
            value=value,
            dimension=LENGTH,
            allowed=context.allowing([]),
            carry=carry,
        )


class Diameter(_Length):
    """The pitch diameter for this tooth count: a number if `unit` is given, else a formula."""

    ask: Literal["diameter"]
    of: Name

    def answer(self, context: QuestionContext) -> Numeric | Symbolic:
        count = context.symbol(self.of)
        wheels = [
            (mesh, index)
            for mesh in context.mechanism.meshes
            for index, size in enumerate(mesh.sizes)
            if size == count and mesh.measure == "teeth" and (mesh.kind, index) != ("worm", 0)
        ]
        if not wheels:
            raise MechanismError(
                f"{self.of} is not the tooth count of a wheel", "name one of the `teeth` of a mesh"
            )
        mesh, index = min(wheels, key=lambda wheel: wheel[0].module is None)
        label = self.label(_diameter_label(mesh, index, context))
        what = context.say("gears.diameter", label=context.math(label), count=count)
        value = 2 * pitch_radius(mesh, index)
        found = next((s for s in context.earlier if s.answer.label == context.printer.latex(count)), None)
        formula = context.printer.plain(value.xreplace({count: Symbol("ans1")}))
        carry = Carry(sources=(found.id,), formula=formula) if found else None
        return self.length(what, label, value, [context.prose("gears.diameter-rule")], context, carry)


class CircularPitch(_Length):
    """The pitch of a mesh's teeth, along the pitch circle: a number if `unit` is given, else a formula."""

    ask: Literal["circular-pitch"]
    of: Pair

    def answer(self, context: QuestionContext) -> Numeric | Symbolic:
        mesh = self.mesh(self.of, context)
        label = self.label(_free_label("p", "", context))
        what = context.say("gears.pitch", label=context.math(label), pair=self.of)
        module, count = defined("m", module_of(mesh)), defined("Z", mesh.sizes[-1])
        rule = context.claim(
            product(pi, pitch_diameter("D", mesh, -1), sign=" "), product(pi, module, count, sign=" ")
        )
        steps = [context.prose("gears.pitch-rule", rule=rule)]
        return self.length(what, label, pi * module_of(mesh), steps, context)


class CentreDistance(_Length):
    """The distance between the axes of two wheels: a number if `unit` is given, else a formula."""

    ask: Literal["centre-distance"]
    of: Pair

    def answer(self, context: QuestionContext) -> Numeric | Symbolic:
        mesh = self.mesh(self.of, context)
        if mesh.kind not in ("external", "internal"):
            raise MechanismError(
                f"the sizes of a {mesh.kind} mesh do not fix a centre distance",
                "name an external or internal mesh",
            )
        sign, operator = (1, "+") if mesh.kind == "external" else (-1, "-")
        label = self.label(_free_label("a", "", context))
        steps: list[Step] = [context.prose(f"gears.centres-{mesh.kind}")]
        carry = None
        if mesh.measure == "teeth":
            first, second = (_diameter_label(mesh, index, context) for index in range(2))
            inner, outer = pitch_diameter(first, mesh, 0), pitch_diameter(second, mesh, 1)
            steps += [
                context.line(answered(label), (outer + inner if sign > 0 else outer - inner) / 2),
                context.prose("gears.diameter-rule"),
            ]
            asked = {solved.answer.label: solved.id for solved in context.earlier}
            if first in asked and second in asked:
                carry = Carry(sources=(asked[second], asked[first]), formula=f"(ans1 {operator} ans2)/2")
        value = compact(pitch_radius(mesh, 1) + sign * pitch_radius(mesh, 0))
        what = context.say("gears.centres", label=context.math(label), pair=self.of)
        return self.length(what, label, value, steps, context, carry)
