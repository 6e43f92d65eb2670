"""The action of one solid on another at equilibrium: its torsor, a vector of it, or one component."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Literal

from pydantic import Field
from sympy import Expr, Symbol

from generator.exercises.description.dimensions import ENERGY, FORCE
from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Direction, Several
from generator.exercises.questions.kinematics.open_chain import in_columns
from generator.exercises.questions.statics.naming import OfAction, summed
from generator.exercises.questions.statics.notation import ActionNotation
from generator.exercises.questions.statics.problem import Balanced, IsolationSpec, StaticProblem, read_along
from generator.exercises.working.answers import Mistake, Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Term, dot, total
from generator.mechanics.actions import Action
from generator.mechanics.simplify import multiplied_out, vector_weight, weight
from generator.mechanics.vectors import Axis, Torsor, Vec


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
        return read_along(self.along, context, whole=self.part == "torsor" or bool(self.base))

    def problem(self, context: QuestionContext) -> StaticProblem:
        """The terms on which the actions are balanced."""
        return StaticProblem(context)

    def answer(self, context: QuestionContext) -> Balanced:
        problem, axis = self.problem(context), self._axis(context)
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
        pulls = [a for a in actions if self.element == "resultant" and _is_cable_pull(a, context)]
        problem.check_sound(resolution, [action for action in actions if action not in pulls])
        efforts, label = problem.effort_values(), self._label(actions, point, axis, writer.notation)

        def written(values: Sequence[Expr], finish: Callable[[Vec], Vec] = lambda vector: vector) -> Any:
            if axis:
                return values[0]
            left = iter(values)
            parts = [finish(Vec((own, next(left)) for own, _ in vector)) for vector in vectors]
            return Torsor(parts[0], parts[1], point) if parts[1:] else parts[0]

        named, explicit = (
            written(
                [context.tidy(v.xreplace(change)) for v in resolution.values],
                partial(self._in_base, context=context),
            )
            for change in ({}, efforts)
        )
        # An effort keeps its name in the box only where that is the shorter way.
        stated = named if _ink(named) < _ink(explicit) else explicit
        steps: list[Step] = [*problem.recalled(resolution, targets), *writer.steps(resolution, actions)]
        if self.element != "resultant":
            far = (
                a for a in actions if a.torsor.resultant and problem.equilibrium.lever(point, a.torsor.point)
            )
            if lines := [writer.moment_line(action, point) for action in far]:
                steps += [context.prose("statics.carry", point=context.math(point_label(point))), *lines]
        if named != stated:
            steps += [writer.line(label, named), context.prose("statics.with-efforts")]
        boxed = in_columns(stated, self.base, context) if self.base and isinstance(stated, Torsor) else stated
        return Balanced(
            prompt=self._prompt(actions, point, label, problem),
            label=context.printer.latex(label),
            steps=steps,
            value=explicit,
            stated=None if explicit == stated else stated,
            shown=None if self.known else writer.line(label, boxed),
            dimension={"resultant": FORCE, "moment": ENERGY}.get(self.element),
            allowed=context.allowing(context.positions) - set(problem.case.efforts),
            definitions=efforts,
            base=self.base if self.element != "torsor" else None,
            columns=self.base if self.element == "torsor" else None,
            any_point=not self.demands_point(context.mechanism),
            torsor="action" if isinstance(stated, Torsor) else None,
            mistakes=[] if self.known else [Mistake("action-reaction", -stated)],
            carry=problem.carry(targets, written),
            # A zero vector is stored as the number 0, which has no components.
            tells=self._tells(targets, vectors[0], problem) if explicit != Vec() else {},
            case=problem.case,
            solved=resolution.solved,
            listed=frozenset(writer.listed),
            resolution=resolution,
        )

    def _tells(self, targets: list[Expr], vector: Vec, problem: StaticProblem) -> dict[Symbol, str]:
        """The unknowns that are components of the answer, or their opposites."""
        context, told = problem.context, {}
        if self.element == "torsor" or len({axis.base for axis, _ in vector}) > 1:
            return {}
        for target, (axis, _) in zip(targets, vector, strict=False):
            sign, unknown = target.as_coeff_Mul()
            if abs(sign) == 1 and unknown in problem.equilibrium.unknowns and unknown not in problem.found:
                along = "" if self.along else f"*{context.printer.plain(Vec.along(axis))}"
                told[unknown] = f"({'-' * bool(sign < 0)}ans{along})"
        return told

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
        demanded = self.element == "torsor" and self.demands_point(context.mechanism)
        key = "component" if self.along else "torsor-at" if demanded else self.element
        slots = {"label": label, "point": context.math(point_label(point))}
        area = "kinetics" if problem.case.dynamic else "statics"
        sentences = [
            context.say(
                f"{area}.reaction-{key}", action=self.naming(actions, problem.writer.notation), **slots
            )
        ]
        sentences.append(self.base_sentence(context, columns=self.element == "torsor"))
        first = not any(
            isinstance(answer, Balanced) and not answer.effort for answer in problem.earlier.values()
        )
        if problem.equilibrium.plane and first:
            sentences.insert(0, context.say("statics.plane-problem"))
        return " ".join(sentences).strip()


def _is_cable_pull(action: Action, context: QuestionContext) -> bool:
    """A cable pulls its load along the slide, so that the part that works is the whole force."""
    mesh = context.mechanism.meshes[int(action.place[1])] if action.kind == "mesh" else None
    return bool(mesh and mesh.kind == "cable" and action.solid == mesh.second)


def _ink(value: Expr | Vec | Torsor) -> float:
    if isinstance(value, Torsor):
        return vector_weight(value.resultant) + vector_weight(value.moment)
    return vector_weight(value) if isinstance(value, Vec) else weight(value)
