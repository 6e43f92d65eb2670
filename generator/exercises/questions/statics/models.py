"""The torsor of an action as it is modelled, before any equation is written."""

from dataclasses import replace
from typing import Literal

from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Direction
from generator.exercises.questions.kinematics.open_chain import in_columns
from generator.exercises.questions.statics.naming import OfAction, summed
from generator.exercises.questions.statics.problem import StaticProblem, placing_advice, read_axis
from generator.exercises.questions.statics.steps import joint_name
from generator.exercises.working.answers import Mistake, Step, Symbolic, TorsorForm
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import bipoint, columns
from generator.exercises.working.terms import Term, arbitrary, cross, defined, total
from generator.mechanics.actions import Action
from generator.mechanics.errors import MechanismError
from generator.mechanics.joint_torsors import allowed_twists, transmitted_action
from generator.mechanics.mechanism import LoadCase, Mechanism
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Torsor


class ActionTorsor(OfAction):
    """What a joint can transmit; or the torsor of a load, a weight, a spring or a tooth."""

    ask: Literal["action"]
    plane: Direction | None = None
    """For a joint: the normal of the plane to which it is reduced."""

    def case(self, mechanism: Mechanism, held: frozenset[str], named: set[str]) -> LoadCase:
        """An effort stays a letter, unless it is a tooth's or an earlier result of these `named`."""
        toothed = any(entry.place[0] == "meshes" for entry in self.entries(mechanism))
        found = toothed or any(effort.name in named for effort in mechanism.unknown_efforts)
        return LoadCase(mechanism.unknown_efforts if found else (), held, mechanism.contacts)

    def answer(self, context: QuestionContext) -> Symbolic | TorsorForm:
        mechanism, held = context.mechanism, context.situation.constraints.assumptions.held
        entry, *others = self.entries(mechanism)
        if entry.place[0] == "joints" and others:
            raise MechanismError("this question takes one joint at a time", "keep one point under `joint`")
        if entry.place[0] == "joints" and any(c.joint.at == entry.point for c in mechanism.contacts):
            raise MechanismError("the statement already gives the form of this contact's action", "remove it")
        if entry.place[0] != "joints" and self.plane:
            raise MechanismError("only a joint is reduced to a `plane`", "remove it")
        problem = StaticProblem(context, self.case(mechanism, held, set(context.scope.results)))
        actions = self.actions(problem.equilibrium)
        point = self.point(mechanism)
        label = total(*map(problem.writer.notation.torsor, actions))
        key = "statics.action-at" if self.demands_point(mechanism) else "statics.action"
        naming = self.naming(actions, problem.writer.notation)
        sentences = [
            context.say("statics.plane-of", normal=read_axis(self.plane, context)) if self.plane else "",
            context.say(key, label=label, action=naming, point=context.math(point_label(point))),
            self.base_sentence(context, columns=True),
        ]
        prompt, latex = " ".join(filter(None, sentences)), context.printer.latex(label)
        if entry.place[0] == "joints":
            return self._of_joint(actions[0], point, prompt, latex, problem)
        return self._of_loads(actions, point, prompt, latex, problem)

    def _of_loads(
        self, actions: list[Action], point: str, prompt: str, label: str, problem: StaticProblem
    ) -> Symbolic:
        context, writer, notation = problem.context, problem.writer, problem.writer.notation
        for action in actions:
            if not (action.placed and action.whole) or {*action.unknowns} - {*problem.case.efforts}:
                raise MechanismError(
                    f"the file does not say enough of the action `{self.of}` to write its torsor",
                    "give teeth their `at`, `pressure` and `force`"
                    if action.kind == "mesh"
                    else placing_advice(action),
                )
        stated = context.tidy(summed(actions, point, problem.equilibrium))
        steps: list[Step] = []
        far = [a for a in actions if a.torsor.resultant and problem.equilibrium.lever(point, a.torsor.point)]
        for action in actions:
            key = "statics.tooth-force" if action.kind == "mesh" else "statics.applied-at"
            steps.append(context.prose(key, point=context.math(point_label(action.torsor.point))))
            if far or actions[1:] or self.base:
                steps.append(writer.line(notation.torsor(action), writer.ordered(action.torsor)))
        if far:
            steps.append(context.prose("statics.carry", point=context.math(point_label(point))))
            steps += [writer.moment_line(action, point) for action in far]
        efforts = problem.effort_values() if stated.free_symbols & {*problem.case.efforts} else {}
        value = context.tidy(stated.map(lambda part: part.xreplace(efforts)))
        boxed = in_columns(stated, self.base, context) if self.base else stated
        own = context.tidy(summed(actions, actions[0].torsor.point, problem.equilibrium))
        backwards = Torsor(stated.resultant, context.tidy(own.moment * 2 - stated.moment), point)
        moving = any(order_of(symbol) > 0 for symbol in stated.free_symbols)
        rates = [q.rate for q in context.mechanism.coordinates if moving]
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=steps,
            value=value,
            stated=None if value == stated else stated,
            shown=writer.line(total(*map(notation.torsor, actions)), boxed),
            definitions=efforts,
            allowed=context.allowing([*context.positions, *rates]) - set(problem.case.efforts),
            torsor="action",
            any_point=not self.demands_point(context.mechanism),
            columns=self.base,
            mistakes=[
                Mistake("wrong-point", replace(own, point=point)),
                Mistake("sign", backwards, context.say("statics.lever-backwards")),
            ]
            if far
            else [],
        )

    def _of_joint(
        self, action: Action, point: str, prompt: str, label: str, problem: StaticProblem
    ) -> TorsorForm:
        context, kinematics = problem.context, problem.context.kinematics
        if not context.mechanism.points:
            raise MechanismError("a torsor needs a point", "place the joint's centre under `geometry`")
        joint = context.mechanism.joints[int(action.place[1])]
        plane = read_axis(self.plane, context) if self.plane else None
        placed = replace(joint, at=context.point(joint.at) if joint.at else point)
        index = action.source + action.solid
        own = transmitted_action(placed, kinematics, plane, index if len(index) == 2 else "")
        own, freedoms = problem.writer.ordered(own), []
        for twist in allowed_twists(placed, kinematics, plane):
            kind = "screw" if twist.resultant and twist.moment else "turn" if twist.resultant else "slide"
            direction = twist.resultant or twist.moment
            line = context.math(f"({point_label(twist.point)}, {context.printer.latex(direction)})")
            freedoms.append(context.say(f"statics.freedom-{kind}", axis=line, direction=direction))
        slots = {"joint": joint_name(action, context), "freedoms": context.listed(freedoms)}
        steps: list[Step] = [
            context.prose("statics.transmits" if freedoms else "statics.transmits-all", **slots)
        ]
        form = problem.writer.ordered(kinematics.moved(own, point).map(compact))
        letters = own.free_symbols - set(context.scope.dimensions)
        names = {letter: arbitrary(letter.name) for letter in letters}
        answer = defined(label, form)  # The key's form, which `verify` compares with the simulated joint.
        if form.moment != own.moment:
            rule = total(own.moment, cross(bipoint(point, own.point), own.resultant))
            steps += [
                context.line(answer, own, names=names),
                context.prose("statics.carry", point=context.math(point_label(point))),
                context.line(rule, form.moment, names=names),
            ]
        boxed = _in_base(form, self.base, context) if self.base else None
        return TorsorForm(
            prompt=prompt,
            label=label,
            steps=steps,
            form=form,
            any_point=not self.demands_point(context.mechanism),
            columns=self.base,
            shown=context.line(answer, boxed, names=names) if boxed else None,
        )


def _in_base(form: Torsor, base: str, context: QuestionContext) -> Term:
    """In columns. Its unknowns have no value on the states, so nothing can be dropped as zero."""
    resultant, moment = (
        [compact(part) for part in context.bases.components(vector, base)]
        for vector in (form.resultant, form.moment)
    )
    return columns(resultant, moment, form.point, base)
