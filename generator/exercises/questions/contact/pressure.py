"""From a distributed pressure to its torsor."""

from dataclasses import dataclass, replace
from typing import Literal

from sympy import Expr, Symbol

from generator.exercises.description.dimensions import ENERGY, FORCE, LENGTH
from generator.exercises.description.formulas import known
from generator.exercises.description.labels import bipoint_label, point_label
from generator.exercises.description.pressures import level_from_force
from generator.exercises.file.fields import Direction, Name, PointName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.contact.integration import IntegralWriter, check_surface
from generator.exercises.questions.statics.problem import read_axis
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.surface_terms import free_point
from generator.exercises.working.terms import answered, dot
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Mechanism, Pressure
from generator.mechanics.pressures import LocalModel
from generator.mechanics.simplify import weight
from generator.mechanics.vectors import Torsor, Vec
from grader.key import Carry
from manivelle_base.notation import latex_name


@dataclass(frozen=True, kw_only=True)
class Integrated(Symbolic):
    """An answer found by integration, with what later solutions need not write again."""

    surface: Pressure
    written: frozenset[object] = frozenset()


class PressureQuestion(Ask):
    """What a pressure adds up to."""

    ask: Literal["pressure"]
    find: Literal["force", "pressure", "torque", "resultant", "moment", "torsor", "centre"]
    of: str | None = None
    """The `name` of the pressure, if there are several."""
    at: PointName | None = None
    """Where a moment or a torsor is given; the surface's origin by default."""
    along: Direction | None = None
    """A base vector, for that one component of the resultant, the moment or the centre."""
    using: Name | None = None
    """For a pressure that has a `force`: that force, which is the default, or the pressure's own datum."""

    def surface(self, mechanism: Mechanism) -> Pressure:
        """The one that it is about."""
        surfaces = mechanism.pressures
        if self.of is not None:
            name = known(self.of, [name for surface in surfaces for name in surface.names], "pressure")
            surfaces = tuple(surface for surface in surfaces if name in surface.names)
        if len(surfaces) != 1:
            raise MechanismError(
                f"this question takes one pressure, and finds {len(surfaces)}",
                "describe it under `pressures`; give each of several its own `name`, and write it in `of`",
            )
        return surfaces[0]

    def unknown_effort(self) -> str | None:
        return self.symbol if self.find == "pressure" else None

    def _check_keys(self, surface: Pressure) -> None:
        if self.at and self.find not in ("moment", "torsor"):
            raise MechanismError(f"the {self.find} is not taken at a point", "remove `at`")
        if self.along and (self.find not in ("resultant", "moment", "centre") or self.along.startswith("-")):
            raise MechanismError(
                "`along` takes one component of the resultant, the moment or the centre",
                "remove it, or name a base vector with no sign",
            )
        if surface.force is None and (self.using or self.find == "pressure"):
            raise MechanismError(
                "this needs the pressure's clamping force", "name that datum with `force:` under `pressures`"
            )
        if self.using:
            known(self.using, [str(surface.force), str(surface.level)], "force or pressure")

    def answer(self, context: QuestionContext) -> Integrated:
        surface = self.surface(context.mechanism)
        self._check_keys(surface)
        check_surface(surface, context)
        earlier = [e.answer for e in context.earlier if isinstance(e.answer, Integrated)]
        written = {item for answer in earlier if answer.surface == surface for item in answer.written}
        writer = IntegralWriter(context, surface, written)
        finders = {
            "force": self._force,
            "pressure": self._level,
            "torque": self._torque,
            "centre": self._centre,
        }
        answer = finders.get(self.find, self._elements)(writer)
        if surface.force is not None and self.find not in ("force", "pressure", "centre"):
            answer = self._in_one_datum(answer, writer)
        return replace(answer, written=frozenset(written))

    def _label(self, usual: str, *, vector: bool = False) -> str:
        return latex_name(self.symbol, vector) if self.symbol else usual

    def _force(self, writer: IntegralWriter) -> Integrated:
        context, surface = writer.context, writer.surface
        label = "F_n" if surface.force is None else context.printer.latex(surface.force)
        label = self._label(label)
        steps, value = writer.clamping(answered(label))
        key = "contact.force" if surface.force is None else "contact.force-from"
        slots = {"clamping": writer.notation.clamping_words, "level": surface.level}
        return Integrated(
            prompt=context.say(key, force=context.math(label), **slots),
            label=label,
            steps=steps,
            value=value,
            allowed=context.allowing([]) - {surface.force},
            earlier_results=False,
            surface=surface,
        )

    def _level(self, writer: IntegralWriter) -> Integrated:
        context, surface = writer.context, writer.surface
        if self.symbol in context.scope.symbols and self.symbol != str(surface.level):
            raise MechanismError(f"`{self.symbol}` names two things", "choose another `symbol`")
        steps, _ = writer.clamping(surface.force)
        return Integrated(
            prompt=context.say("contact.level", level=surface.level, force=surface.force),
            label=context.printer.latex(surface.level),
            steps=steps,
            value=level_from_force(surface),
            allowed=context.allowing([]) - {surface.level},
            earlier_results=False,
            surface=surface,
        )

    def _torque(self, writer: IntegralWriter) -> Integrated:
        context, surface = writer.context, writer.surface
        if not surface.turning:
            raise MechanismError(
                "only a surface that `turns` with `friction` has a friction torque", "ask for its `moment`"
            )
        label = self._label("C_f" if "C" in context.scope.symbols else "C")
        steps, value = writer.torque(answered(label))
        axis = context.math(f"({point_label(surface.point)}, {context.printer.latex(surface.axis)})")
        one_face = Mistake("factor", value / surface.faces, context.say("contact.one-face"))
        return Integrated(
            prompt=context.say(
                "contact.torque", torque=context.math(label), axis=axis, action=writer.action_words
            ),
            label=label,
            steps=steps,
            value=value,
            mistakes=[one_face] if surface.faces != 1 else [],
            surface=surface,
        )

    def _elements(self, writer: IntegralWriter) -> Integrated:
        context, surface = writer.context, writer.surface
        point = context.point(self.at) if self.at and self.at != surface.point else surface.point
        if self.find == "torsor" and not context.mechanism.points:
            raise MechanismError("a torsor needs its point", f"place {point} under `geometry`")
        steps: list[Step] = []
        resultant = moment = Vec()
        if self.find != "moment" or point != surface.point:
            steps, resultant = writer.resultant()
        if self.find != "resultant":
            more, moment = writer.moment(point, resultant)
            steps += more
        vector = resultant if self.find == "resultant" else moment
        value: Expr | Vec | Torsor = vector
        term = writer.resultant_term if self.find == "resultant" else writer.moment_term(point)
        if self.along:
            axis = read_axis(self.along, context)
            value, term = context.bases.dot(vector, Vec.along(axis)), dot(term, axis)
        label, key = context.printer.latex(term), "component" if self.along else self.find
        if self.find == "torsor":
            value, label = Torsor(resultant, moment, point), rf"\left\{{\mathcal{{T}}({writer.pair})\right\}}"
        value = context.tidy(value)
        slots = {"action": writer.action_words, "point": context.math(point_label(point))}
        return Integrated(
            prompt=context.say(f"contact.{key}", label=context.math(label), **slots),
            label=label,
            steps=steps,
            value=value,
            dimension={"resultant": FORCE, "moment": ENERGY}.get(self.find),
            torsor="action" if self.find == "torsor" else None,
            mistakes=[Mistake("action-reaction", -value)],
            surface=surface,
        )

    def _centre(self, writer: IntegralWriter) -> Integrated:
        context, surface = writer.context, writer.surface
        if not surface.flat:
            raise MechanismError("only a flat surface has a centre of pressure", "ask for the `torsor`")
        centre = free_point("CKQ", context)
        steps, place = writer.centre(centre)
        label, value = bipoint_label(surface.point, centre), place
        if self.along:
            axis = read_axis(self.along, context)
            label = rf"{label} \cdot {context.printer.latex(axis)}"
            value = context.bases.dot(place, Vec.along(axis))
        return Integrated(
            prompt=context.say("contact.centre", label=context.math(label), point=context.math(centre)),
            label=label,
            steps=steps,
            value=context.tidy(value),
            dimension=LENGTH,
            surface=surface,
        )

    def _in_one_datum(self, answer: Integrated, writer: IntegralWriter) -> Integrated:
        """With the pressure or with the clamping force, since either gives the other."""
        context, surface = writer.context, writer.surface
        force, level = surface.force, surface.level
        assert force is not None and level is not None
        kept, dropped = (level, force) if self.using == level.name else (force, level)
        answer = replace(
            answer,
            prompt=f"{answer.prompt} {context.say('contact.using', kept=kept, dropped=dropped)}",
            allowed=context.allowing([]) - {dropped},
            earlier_results=False,
        )
        if kept == level:
            return answer

        def without_level(part: Expr) -> Expr:
            part = part.xreplace({level: level_from_force(surface)})
            return min(context.tidy(part), context.tidy(part.factor()), key=weight)

        def eliminated(value: Expr | Vec | Torsor) -> Expr | Vec | Torsor:
            return value.map(without_level) if isinstance(value, Vec | Torsor) else without_level(value)

        steps = [*answer.steps]
        if self.along or self.find == "torsor":
            steps.append(context.result(answer, answer.value))
        steps += writer.clamping(force)[0]
        steps.append(
            context.prose("contact.eliminate", level=context.claim(level, level_from_force(surface)))
        )
        return replace(
            answer,
            steps=steps,
            value=eliminated(answer.value),
            mistakes=[replace(mistake, value=eliminated(mistake.value)) for mistake in answer.mistakes],
            carry=_carry(answer, force, context),
        )


def _carry(answer: Integrated, force: Symbol, context: QuestionContext) -> Carry | None:
    """From the student's own two results in the pressure, which cancels in their ratio."""
    model = LocalModel(answer.surface)
    sources = [
        next((earlier.id for earlier in context.earlier if earlier.value == value), "")
        for value in (answer.value, model.integral(model.clamping_density))
    ]
    if not all(sources) or isinstance(answer.value, Torsor):
        return None
    return Carry(sources=tuple(sources), formula=f"ans1*{force.name}/ans2")
