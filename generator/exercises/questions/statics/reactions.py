"""The action of one solid on another at equilibrium: its torsor, a vector of it, or one component."""

import re
from typing import Annotated, Literal, NamedTuple

from pydantic import Field
from sympy import Expr, Symbol

from generator.exercises.description.dimensions import ENERGY, FORCE
from generator.exercises.description.formulas import known
from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Direction, PointName, Several, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.statics.notation import ActionNotation
from generator.exercises.questions.statics.problem import Balanced, IsolationSpec, StaticProblem, read_axis
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Term, dot, total
from generator.mechanics.actions import Action
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.isolation import Equilibrium
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.simplify import multiplied_out, vector_weight
from generator.mechanics.vectors import Axis, Torsor, Vec
from grader.key import Carry
from manivelle_base.errors import suggestion

_ARROW = re.compile(r"\s*(.+?)\s*(?:->|→)\s*(\w+)\s*")


class Entry(NamedTuple):
    """Something of the file that exerts an action on a solid."""

    place: Place
    source: str
    solid: str
    point: str | None
    names: tuple[str, ...]
    """What a question may call its source."""


def _entries(mechanism: Mechanism) -> list[Entry]:
    """Joints and teeth first: they are what the number of a solid means, where there are any."""
    found = []
    for n, joint in enumerate(mechanism.joints):
        ends = (joint.parent, joint.solid)
        found += [Entry(("joints", n), a, b, joint.at, (a,)) for a, b in (ends, ends[::-1])]
    for n, mesh in enumerate(mechanism.meshes):
        ends = (mesh.first, mesh.second)
        found += [Entry(("meshes", n), a, b, mesh.at, (a,)) for a, b in (ends, ends[::-1])]
    for n, load in enumerate(mechanism.loads):
        ends = (load.source, load.solid)
        found += [Entry(("loads", n), a, b, load.at, (*load.names, "ext", a)) for a, b in (ends, ends[::-1])]
    for mass in mechanism.masses if mechanism.gravity else ():
        found.append(
            Entry(("masses", mass.solid), mechanism.frame, mass.solid, mass.centre, ("pes", "weight"))
        )
    for n, spring in enumerate(mechanism.springs):
        joints = (j for j in mechanism.joints if any(spring.length.has(q.position) for q in j.coordinates))
        for joint in joints:
            ends = (joint.parent, joint.solid)
            found += [
                Entry(("springs", n), a, b, joint.at, ("ressort", "spring")) for a, b in (ends, ends[::-1])
            ]
    return found


class OfAction(Ask):
    """What the questions on one action share."""

    of: Annotated[str, Field(max_length=80)]
    """`0->1`: the action of 0 on 1. A load goes by its `name`, and a weight by `pes`."""
    joint: Several[PointName] = Field(default_factory=list)
    """Among joints in parallel, the centre of the one meant; several for their sum."""
    at: PointName | None = None
    """Where the torsor or the moment is given."""
    base: SolidName | None = None
    """The base to write it in."""

    def entries(self, mechanism: Mechanism) -> list[Entry]:
        """Those of the file whose actions it asks for."""
        if not (match := _ARROW.fullmatch(self.of)):
            raise MechanismError(
                f"`{self.of}` does not name an action", "write `of: 0->1` for that of 0 on 1"
            )
        solid = known(match[2], mechanism.solids, "solid")
        onto = [entry for entry in _entries(mechanism) if entry.solid == solid]
        found = [entry for entry in onto if match[1] in entry.names]
        found = [entry for entry in found if entry.place[0] != "loads"] or found
        if not found:
            sources = [name for entry in onto for name in entry.names]
            raise MechanismError(
                f"`{match[1]}` exerts nothing on solid {solid}", suggestion(match[1], sources)
            )
        centres = [entry.point for entry in found if entry.point]
        if self.joint:
            chosen = [known(point, centres, "joint centre") for point in self.joint]
            return [entry for entry in found if entry.point in chosen]
        if len(there := [e for e in found if not found[1:] or (self.at and e.point == self.at)]) == 1:
            return there
        raise MechanismError(
            f"{match[1]} acts on {solid} in {len(found)} places",
            f"say which with `joint: {next(iter(centres), 'A')}`, or list them all for their sum",
        )

    def point(self, mechanism: Mechanism) -> str:
        """Where the answer is reduced."""
        own = self.at or self.entries(mechanism)[0].point
        if own is None:
            raise MechanismError("this action has no point of its own", "add `at:` to the question")
        return known(own, mechanism.points, "point") if mechanism.points else own

    def actions(self, equilibrium: Equilibrium) -> list[Action]:
        """Each turned so that it acts on the solid named."""
        found = []
        for entry in self.entries(equilibrium.kinematics.mechanism):
            own = [
                a
                for a in equilibrium.actions
                if a.place == entry.place and entry.solid in (a.solid, a.source)
            ]
            found += [action if action.solid == entry.solid else action.reversed() for action in own[:1]]
        if not found:
            raise MechanismError(f"the action `{self.of}` is zero", "ask for another")
        return found

    def naming(self, actions: list[Action], notation: ActionNotation) -> str:
        """As in "l'action de 0 sur 1 en A"."""
        context, first = notation.context, actions[0]
        agent = notation.agent(first)
        source = f"**{agent}**" if agent in context.mechanism.solids or agent.isdigit() else None
        key = "statics.action-of" if source else "statics.action-named"
        words = context.say(
            key, source=source, solid=first.solid, pair=context.math(rf"{agent} \to {first.solid}")
        )
        if notation.index(first) and first.kind == "joint":
            points = context.listed(context.math(point_label(action.torsor.point)) for action in actions)
            return context.say(
                f"statics.action-in-joint{'s' * bool(actions[1:])}", action=words, points=points
            )
        return words


def summed(actions: list[Action], point: str, equilibrium: Equilibrium) -> Torsor:
    """Their sum at a point."""
    moved = [equilibrium.moved(action.torsor, point) for action in actions]
    gather = equilibrium.kinematics.bases.ordered
    return Torsor(
        gather(Vec.total(t.resultant for t in moved)), gather(Vec.total(t.moment for t in moved)), point
    )


def shortest(vector: Vec, context: QuestionContext) -> Vec:
    """Each load's share in the base where it is shortest, as m g y0 - F x2, if the whole gains by it."""
    shares: dict[Expr, Vec] = {}
    loads = [symbol for symbol in context.mechanism.constants if context.scope.dimensions[symbol][1]]
    for axis, part in vector:
        for term in multiplied_out(part).as_ordered_terms():
            load = term.as_independent(*loads, as_Add=False)[1]
            shares[load] = shares.get(load, Vec()) + Vec.along(axis, term)

    def best(share: Vec) -> Vec:
        forms = (context.tidy(context.bases.project(share, base)) for base in context.bases.names)
        return min([context.tidy(share), *forms], key=vector_weight)

    return min(best(vector), context.tidy(Vec.total(map(best, shares.values()))), key=vector_weight)


class Reaction(OfAction):
    """What a joint or a tooth transmits at equilibrium."""

    ask: Literal["reaction"]
    part: Literal["torsor", "resultant", "moment"] | None = None
    """The torsor by default; with `along`, the resultant."""
    along: Direction | None = None
    """A base vector, for that one component."""
    strategy: Several[IsolationSpec] = Field(default_factory=list)
    """The isolations that the solution must follow."""

    @property
    def element(self) -> str:
        """`part`, with its default."""
        return self.part or ("resultant" if self.along else "torsor")

    def _axis(self, context: QuestionContext) -> Axis | None:
        if self.along and (self.part == "torsor" or self.base or self.along.startswith("-")):
            raise MechanismError(
                "`along` takes one component of the resultant or of the moment",
                "name a base vector with no sign, and remove `base` and `part: torsor`",
            )
        return read_axis(self.along, context) if self.along else None

    def answer(self, context: QuestionContext) -> Balanced:
        problem, axis = StaticProblem(context), self._axis(context)
        actions, writer = self.actions(problem.equilibrium), problem.writer
        point = actions[0].torsor.point if self.element == "resultant" else self.point(context.mechanism)
        unsolved = summed(actions, point, problem.equilibrium)
        vectors = [
            getattr(unsolved, name) for name in ("resultant", "moment") if self.element in (name, "torsor")
        ]
        targets = (
            [context.bases.dot(vectors[0], Vec.along(axis))] if axis else [p for v in vectors for _, p in v]
        )
        resolution = problem.solve(targets, self.strategy, keeping=not self.known)
        problem.check_sound(resolution, actions)
        values = iter(resolution.values)
        found = (
            [next(values)] if axis else [Vec((own, next(values)) for own, _ in vector) for vector in vectors]
        )
        efforts = problem.effort_values()

        def finished(change: dict[Symbol, Expr]) -> Expr | Vec | Torsor:
            if axis:
                return context.tidy(found[0].xreplace(change))
            parts = [self._in_base(v.map(lambda part: part.xreplace(change)), context) for v in found]
            return Torsor(parts[0], parts[1], point) if parts[1:] else parts[0]

        stated, label = finished({}), self._label(actions, point, axis, writer.notation)
        steps: list[Step] = [*problem.recalled(resolution, targets), *writer.steps(resolution, actions)]
        if self.element != "resultant":
            far = (
                a for a in actions if a.torsor.resultant and problem.equilibrium.lever(point, a.torsor.point)
            )
            if lines := [writer.moment_line(action, point) for action in far]:
                steps += [context.prose("statics.carry", point=context.math(point_label(point))), *lines]
        explicit = finished(efforts) if stated.free_symbols & efforts.keys() else stated
        return Balanced(
            prompt=self._prompt(actions, point, label, problem),
            label=context.printer.latex(label),
            steps=steps,
            value=explicit,
            stated=None if explicit == stated else stated,
            shown=None if self.known else writer.line(label, stated),
            dimension={"resultant": FORCE, "moment": ENERGY}.get(self.element),
            allowed=context.allowing(context.positions) - set(problem.case.efforts),
            definitions=efforts,
            base=self.base if self.element != "torsor" else None,
            columns=self.base if self.element == "torsor" else None,
            any_point=self.element == "torsor"
            and (self.at is None or (not self.joint and self._picks(context))),
            carry=_from_efforts(stated, problem),
            case=problem.case,
            solved=resolution.solved,
            listed=frozenset(writer.listed),
            resolution=resolution,
        )

    def _picks(self, context: QuestionContext) -> bool:
        """Whether `at` only says which of several joints is meant."""
        entry = self.entries(context.mechanism)[0]
        return entry.place[0] == "joints" and bool(
            context.mechanism.beside(context.mechanism.joints[int(entry.place[1])])[1:]
        )

    def _in_base(self, vector: Vec, context: QuestionContext) -> Vec:
        if self.base is None:
            return shortest(vector, context)
        return context.bases.project(vector, context.base(self.base)).map(context.tidy)

    def _label(self, actions: list[Action], point: str, axis: Axis | None, notation: ActionNotation) -> Term:
        if self.element == "moment":
            label = total(*(notation.moment(action, point) for action in actions))
        else:
            label = total(*map(notation.torsor if self.element == "torsor" else notation.resultant, actions))
        return dot(label, axis) if axis else label

    def _prompt(self, actions: list[Action], point: str, label: Term, problem: StaticProblem) -> str:
        context = problem.context
        demanded = self.element == "torsor" and self.at and (self.joint or not self._picks(context))
        key = "component" if self.along else "torsor-at" if demanded else self.element
        slots = {"label": label, "point": context.math(point_label(point))}
        sentences = [
            context.say(
                f"statics.reaction-{key}", action=self.naming(actions, problem.writer.notation), **slots
            )
        ]
        if self.base:
            base = context.math(context.printer.base(context.base(self.base)))
            sentences.append(
                context.say("chain.in-columns" if self.element == "torsor" else "chain.in-base", base=base)
            )
        first = not any(
            isinstance(answer, Balanced) and not answer.effort for answer in problem.earlier.values()
        )
        if problem.equilibrium.plane and first:
            sentences.insert(0, context.say("statics.plane-problem"))
        return " ".join(sentences)


def _from_efforts(stated: Expr | Vec | Torsor, problem: StaticProblem) -> Carry | None:
    """A wrong effort, once put into the right formula, is not charged twice."""
    used = [effort for effort in problem.found if effort in stated.free_symbols]
    if not used:
        return None
    names = {effort: Symbol(f"ans{number + 1}") for number, effort in enumerate(used)}

    def renamed(part: Expr) -> Expr:
        return part.xreplace(names)

    formula = stated.map(renamed) if isinstance(stated, Vec | Torsor) else renamed(stated)
    return Carry(
        sources=tuple(problem.found[e] for e in used), formula=problem.context.printer.plain(formula)
    )
