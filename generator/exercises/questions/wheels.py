"""The size of toothed wheels: pitch diameter, circular pitch and centre distance."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from sympy import Expr, Symbol, pi

from generator.exercises.answers import Numeric, Step, Symbolic
from generator.exercises.dimensions import LENGTH
from generator.exercises.fields import Name, Pair
from generator.exercises.questions.sizing import Measured
from generator.exercises.study import Study
from generator.mechanics.couplings import module_of, pitch_radius
from generator.mechanics.errors import MechanismError
from generator.mechanics.model import Mesh
from generator.mechanics.simplify import compact
from grader.key import Carry
from grader.notation import latex_name
from grader.notation.names import split_name


def _free_label(letter: str, index: str, study: Study) -> str:
    """A name that no datum has taken."""
    taken = {latex_name(name) for name in study.scope.symbols}
    labels = [latex_name(letter + index), f"{letter}_{{{index or 0}}}'"]
    return next((label for label in labels if label not in taken), labels[-1])


def _diameter_label(mesh: Mesh, index: int, study: Study) -> str:
    size = mesh.sizes[index]
    subscript = split_name(size.name).subscript if size.is_Symbol else ""
    return _free_label("D", f"_{subscript or (mesh.first, mesh.second)[index]}", study)


class _Length(Measured):
    """A number if `unit` is given, else a formula."""

    def mesh(self, pair: str, study: Study) -> Mesh:
        solids = set(study.pair(pair))
        meshes = [mesh for mesh in study.mechanism.meshes if {mesh.first, mesh.second} == solids]
        if len(meshes) != 1:
            listed = ", ".join(f"{mesh.first}/{mesh.second}" for mesh in study.mechanism.meshes)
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
        study: Study,
        carry: Carry | None = None,
    ) -> Numeric | Symbolic:
        """`what` names the length in words."""
        if self.unit is not None:
            answer = self.numeric(value, label, study, steps=steps, carry=carry)
            return replace(answer, prompt=study.say("gears.compute", what=what))
        return Symbolic(
            prompt=study.say("gears.express", what=what),
            label=label,
            steps=steps,
            value=value,
            dimension=LENGTH,
            allowed=study.allowing([]),
            carry=carry,
        )


class Diameter(_Length):
    """The pitch diameter for this tooth count: a number if `unit` is given, else a formula."""

    ask: Literal["diameter"]
    of: Name

    def answer(self, study: Study) -> Numeric | Symbolic:
        count = study.symbol(self.of)
        wheels = [
            (mesh, index)
            for mesh in study.mechanism.meshes
            for index, size in enumerate(mesh.sizes)
            if size == count and mesh.measure == "teeth" and (mesh.kind, index) != ("worm", 0)
        ]
        if not wheels:
            raise MechanismError(
                f"{self.of} is not the tooth count of a wheel", "name one of the `teeth` of a mesh"
            )
        mesh, index = min(wheels, key=lambda wheel: wheel[0].module is None)
        label = self.label(_diameter_label(mesh, index, study))
        what = study.say("gears.diameter", label=study.math(label), count=count)
        value = 2 * pitch_radius(mesh, index)
        found = next((s for s in study.earlier if s.answer.label == study.printer.latex(count)), None)
        formula = study.printer.plain(value.xreplace({count: Symbol("ans1")}))
        carry = Carry(sources=(found.id,), formula=formula) if found else None
        return self.length(what, label, value, [study.prose("gears.diameter-rule")], study, carry)


class CircularPitch(_Length):
    """The pitch of a mesh's teeth, along the pitch circle: a number if `unit` is given, else a formula."""

    ask: Literal["circular-pitch"]
    of: Pair

    def answer(self, study: Study) -> Numeric | Symbolic:
        mesh = self.mesh(self.of, study)
        label = self.label(_free_label("p", "", study))
        what = study.say("gears.pitch", label=study.math(label), pair=self.of)
        return self.length(what, label, pi * module_of(mesh), [study.prose("gears.pitch-rule")], study)


class CentreDistance(_Length):
    """The distance between the axes of two wheels: a number if `unit` is given, else a formula."""

    ask: Literal["centre-distance"]
    of: Pair

    def answer(self, study: Study) -> Numeric | Symbolic:
        mesh = self.mesh(self.of, study)
        if mesh.kind not in ("external", "internal"):
            raise MechanismError(
                f"the sizes of a {mesh.kind} mesh do not fix a centre distance",
                "name an external or internal mesh",
            )
        sign, operator = (1, "+") if mesh.kind == "external" else (-1, "-")
        label = self.label(_free_label("a", "", study))
        steps: list[Step] = [study.prose(f"gears.centres-{mesh.kind}")]
        carry = None
        if mesh.measure == "teeth":
            first, second = (_diameter_label(mesh, index, study) for index in range(2))
            steps += [
                study.line(label, rf"\frac{{{second} {operator} {first}}}{{2}}"),
                study.prose("gears.diameter-rule"),
            ]
            asked = {solved.answer.label: solved.id for solved in study.earlier}
            if first in asked and second in asked:
                carry = Carry(sources=(asked[second], asked[first]), formula=f"(ans1 {operator} ans2)/2")
        value = compact(pitch_radius(mesh, 1) + sign * pitch_radius(mesh, 0))
        what = study.say("gears.centres", label=study.math(label), pair=self.of)
        return self.length(what, label, value, steps, study, carry)
