"""The kinetic or dynamic torsor of a solid or a set: whole, one of its vectors, or one component."""

import re
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator, WithJsonSchema
from sympy import Expr

from generator.exercises.description.formulas import known, known_point
from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Direction, PointName, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.dynamics.kinetic_notation import Nature
from generator.exercises.questions.dynamics.kinetic_sets import KineticsWriter
from generator.exercises.questions.kinematics.bases import in_base, projection_steps
from generator.exercises.questions.kinematics.open_chain import in_columns
from generator.exercises.questions.statics.problem import read_along
from generator.exercises.questions.statics.steps import set_name
from generator.exercises.working.answers import Mistake, Symbolic
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.exercises.working.terms import Term
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import is_zero
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.vectors import Axis, Torsor, Vec
from grader.key import Carry
from grader.verdict import Diagnosis


def _as_sum(entry: object) -> object:
    return "+".join(map(str, entry)) if isinstance(entry, list) else entry


SetOfSolids = Annotated[
    str, BeforeValidator(_as_sum), WithJsonSchema({"type": ["string", "integer", "array"]})
]


class OfMasses(Ask):
    """What the questions on both torsors share."""

    of: SetOfSolids
    """A solid, as `2` or `2/0`, or a set, as `[1, 2]` or `1+2`."""
    at: PointName | None = None
    """Where the moment is taken. Without it, the student chooses the point of a torsor."""
    part: Literal["torsor", "resultant", "moment"] | None = None
    """The torsor by default; with `along`, the moment if there is an `at`, else the resultant."""
    along: Direction | None = None
    """A base vector, for that one component."""
    base: SolidName | None = None
    """The base to write it in."""

    nature: ClassVar[Nature]

    @property
    def element(self) -> str:
        """`part`, with its default."""
        return self.part or (("moment" if self.at else "resultant") if self.along else "torsor")

    def solids(self, mechanism: Mechanism) -> tuple[str, ...]:
        """In the order of the file's `solids`."""
        listed, _, reference = re.sub(r"[\s{}]", "", self.of).partition("/")
        if reference not in ("", mechanism.frame):
            raise MechanismError(
                f"this torsor is taken relative to the frame {mechanism.frame}", f"write `of: {listed}`"
            )
        names = {known(name, mechanism.solids, "solid") for name in listed.split("+")}
        if mechanism.frame in names or not names & {mass.solid for mass in mechanism.masses}:
            raise MechanismError(
                "this torsor needs a solid that moves and has a mass",
                "leave the frame out of `of`, and describe the solid under `masses`",
            )
        return tuple(solid for solid in mechanism.solids if solid in names)

    def point(self, mechanism: Mechanism) -> str | None:
        """Where the solution takes the moment; None for a resultant."""
        if self.element == "resultant":
            return None
        solids = self.solids(mechanism)
        own = (mass.matrix_point for mass in mechanism.masses if mass.solid in solids)
        point = self.at or (next(filter(None, own), mechanism.origin) if self.element == "torsor" else None)
        if point is None:
            raise MechanismError("a moment needs a point", "add `at:` with a point of the geometry")
        return known_point(point, mechanism)

    def _axis(self, context: QuestionContext) -> Axis | None:
        return read_along(self.along, context, whole=self.part == "torsor" or bool(self.base))

    def answer(self, context: QuestionContext) -> Symbolic:
        solids, point = self.solids(context.mechanism), self.point(context.mechanism)
        writer, axis = KineticsWriter(context), self._axis(context)
        notation, base = writer.notation(self.nature, *solids), self.base and context.base(self.base)
        value: Expr | Vec | Torsor
        shown = None
        if axis:
            label = notation.component(axis, point)
            value = writer.component_of_set(self.nature, solids, axis, point)
        elif self.element == "torsor":
            assert point
            label = notation.torsor
            resultant, moment = (writer.vector_of_set(self.nature, solids, at) for at in (None, point))
            value = Torsor(resultant, moment, point)
            shown = context.line(label, in_columns(value, base, context)) if base else None
        else:
            label = notation.moment(point) if point else notation.resultant
            vector = writer.vector_of_set(self.nature, solids, point)
            writer.steps += projection_steps(vector, base, context) if base else []
            value = in_base(vector, base, context)
        whole, time = isinstance(value, Torsor), -1 if self.nature == "kinetic" else -2
        return Symbolic(
            prompt=self._prompt(label, solids, point, writer),
            label=context.printer.latex(label),
            steps=writer.steps,
            value=value,
            torsor=self.nature if whole else None,
            dimension=None if whole else (2 if point else 1, 1, time),
            any_point=whole and not self.at,
            base=None if whole else self.base,
            columns=self.base if whole else None,
            shown=shown,
            carry=self._carry(solids, point, axis, writer),
            mistakes=self._mistakes(solids, point, axis, value, writer),
        )

    def _prompt(self, label: Term, solids: tuple[str, ...], point: str | None, writer: KineticsWriter) -> str:
        context = writer.context
        key = "torsor-at" if self.element == "torsor" and self.at else self.element
        slots = {
            "label": label,
            "solids": set_name(solids, context),
            "point": context.math(point_label(point or "O")),
        }
        sentences = [
            context.say("kinetics.component", **slots)
            if self.along
            else context.say(f"kinetics.{self.nature}-{key}", **slots)
        ]
        for solid in writer.massive(solids) if point and not self.along else ():
            if sum(moment != 0 for moment in writer.solids[solid].mass.inertia) == 1:
                sentences.append(context.say("kinetics.principal-axis", solid=solid))
        if self.base:
            key = "chain.in-columns" if self.element == "torsor" else "chain.in-base"
            sentences.append(context.say(key, base=context.math(context.printer.base(self.base))))
        return " ".join(sentences)

    def _mistakes(
        self,
        solids: tuple[str, ...],
        point: str | None,
        axis: Axis | None,
        value: Expr | Vec | Torsor,
        writer: KineticsWriter,
    ) -> list[Mistake]:
        """A moment that is not carried, and a vector that is differentiated as if its base stood still."""
        context = writer.context
        if point is None:
            return []
        own = [writer.solids[solid] for solid in writer.massive(solids)]
        torsors = [writer.torsor(self.nature, one.mass.solid) for one in own]
        right = Vec.total(one.moment_at(torsor, point) for one, torsor in zip(own, torsors, strict=True))
        uncarried = Vec.total(torsor.moment for torsor in torsors)
        wrong = {"not-carried": uncarried, "lever-reversed": uncarried + uncarried - right}
        if self.nature == "dynamic":
            frozen = Vec.total(one.kinetic.moment.map(context.kinematics.rate_of) for one in own)
            wrong["base-still"] = right - uncarried + frozen
            if point not in writer.fixed:
                momentum = Vec.total(one.moment_at(one.kinetic, point) for one in own)
                wrong["moving-point"] = context.kinematics.derivative(momentum, writer.frame)

        def shaped(moment: Vec) -> Expr | Vec | Torsor:
            if axis:
                return context.tidy(context.bases.dot(moment, Vec.along(axis)))
            moment = in_base(moment, None if isinstance(value, Torsor) else self.base, context)
            return Torsor(value.resultant, moment, point) if isinstance(value, Torsor) else moment

        def differs(moment: Vec) -> bool:
            gap = moment - right
            parts = (
                [context.bases.dot(gap, Vec.along(axis))]
                if axis
                else context.bases.components(gap, context.bases.frame)
            )
            return not all(is_zero(part, context.states) for part in parts)

        diagnoses: dict[str, Diagnosis] = {"not-carried": "wrong-point", "lever-reversed": "sign"}
        return [
            Mistake(diagnoses.get(name, "missing-term"), shaped(moment), context.say(f"kinetics.{name}"))
            for name, moment in wrong.items()
            if differs(moment)
        ]

    def _carry(
        self, solids: tuple[str, ...], point: str | None, axis: Axis | None, writer: KineticsWriter
    ) -> Carry | None:
        """From each solid's own earlier answers; else, for δ at G or at a fixed point, from σ there."""
        context, sources, plain = writer.context, [], writer.context.printer.plain

        def named(source: str) -> str:
            sources.extend([source] * (source not in sources))
            return f"ans{sources.index(source) + 1}"

        def resultant(solid: str) -> str:
            notation, mass = writer.notation(self.nature, solid), writer.solids[solid].mass.mass
            if whole := context.asked(notation.torsor):
                return named(f"{whole.id}[resultant]")
            if alone := context.asked(notation.resultant):
                return named(alone.id)
            if mass != 0 and (motion := context.asked(writer.centre_label(self.nature, solid))):
                return f"({plain(mass)})*{named(motion.id)}"
            return plain(writer.torsor(self.nature, solid).resultant)

        def moment(solid: str, at: str) -> str:
            own = writer.torsor(self.nature, solid)
            found = _asked_moments(writer, self.nature, (solid,))
            start = at if at in found else next(iter(found), own.point)
            text = named(found[start].id) if found else plain(own.moment)
            lever = context.kinematics.vector(at, start) if own.resultant else Vec()
            if not lever:
                return text
            return "+".join(
                [f"({text})"] * bool(found or own.moment) + [f"(({plain(lever)}) ∧ ({resultant(solid)}))"]
            )

        def summed(at: str | None) -> str:
            parts = [moment(s, at) if at else resultant(s) for s in writer.massive(solids)]
            return "+".join(f"({part})" for part in parts if part != "0") or "0"

        formula = (
            f"{{{summed(None)} ; {summed(point)}}}_{point}" if self.element == "torsor" else summed(point)
        )
        if sources:
            return Carry(
                sources=tuple(sources), formula=f"({formula}).{plain(Vec.along(axis))}" if axis else formula
            )
        centred = len(solids) == 1 and point == writer.solids[solids[0]].mass.centre
        if self.nature == "dynamic" and self.element == "moment" and (centred or point in writer.fixed):
            kinetic = _asked_moments(writer, "kinetic", solids).get(point or "")
            if kinetic and not (axis and context.kinematics.derivative(Vec.along(axis), writer.frame)):
                formula = f"ans1.{plain(Vec.along(axis))}" if axis else "ans1"
                return Carry(sources=(kinetic.id,), formula=formula, differentiate=True)
        return None


def _asked_moments(
    writer: KineticsWriter, nature: Nature, solids: tuple[str, ...]
) -> dict[str, EarlierQuestion]:
    """The earlier questions that give a moment of this set, by its point."""
    context, notation = writer.context, writer.notation(nature, *solids)
    found = {point: context.asked(notation.moment(point)) for point in context.mechanism.points}
    if whole := context.asked(notation.torsor):
        found[whole.value.point] = whole
    return {point: earlier for point, earlier in found.items() if earlier}


class KineticTorsor(OfMasses):
    """{C} = {m V(G) ; σ}, relative to the frame."""

    ask: Literal["kinetic-torsor"]
    nature: ClassVar[Nature] = "kinetic"


class DynamicTorsor(OfMasses):
    """{D} = {m Γ(G) ; δ}, relative to the frame."""

    ask: Literal["dynamic-torsor"]
    nature: ClassVar[Nature] = "dynamic"
