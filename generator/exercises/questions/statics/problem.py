"""What the questions of statics share: the equilibrium, the file's strategy, and what is already solved."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal

from sympy import Expr, Symbol

from generator.exercises.description.formulas import known
from generator.exercises.file.fields import Direction, PointName, Several, SolidName, Spec
from generator.exercises.questions.statics.steps import IsolationWriter
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import WORD, QuestionContext
from generator.mechanics.actions import Action
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import is_zero
from generator.mechanics.isolation import Equilibrium, equilibrium_of
from generator.mechanics.mechanism import LoadCase
from generator.mechanics.strategy import Equations, Indeterminate, Resolution, resolve
from generator.mechanics.symbols import order_of
from generator.mechanics.two_forces import reduce_two_force_members
from generator.mechanics.vectors import Axis, Torsor
from grader.key import Carry


class IsolationSpec(Spec):
    """`{isolate: [1, 2], theorem: moment, at: O, axis: z0}`. The program chooses what is left out."""

    isolate: Several[SolidName]
    theorem: Literal["resultant", "moment"] | None = None
    at: PointName | None = None
    axis: Direction | None = None

    def equations(self, context: QuestionContext, equilibrium: Equilibrium) -> Equations:
        for solid in self.isolate:
            if known(solid, context.mechanism.solids, "solid") not in equilibrium.solids:
                raise MechanismError(
                    f"solid {solid} cannot be isolated: what holds it still is unknown",
                    "isolate other solids",
                )
        if self.at and self.theorem == "resultant":
            raise MechanismError("the resultant theorem has no point", "remove `at`")
        centres = [*context.mechanism.points, *(joint.at for joint in context.mechanism.joints if joint.at)]
        point = known(self.at, centres, "point") if self.at else None
        axis = read_axis(self.axis.removeprefix("-"), context) if self.axis else None
        return Equations(frozenset(self.isolate), self.theorem, point, axis)


def read_axis(name: str, context: QuestionContext) -> Axis:
    """A base vector that the file names."""
    vectors = context.scope.vectors
    assert vectors
    return vectors[known(name, vectors, "base vector")]


def read_along(along: str | None, context: QuestionContext, whole: bool) -> Axis | None:
    """The vector of a question's `along`. `whole`: the question also asks for a torsor, or names a base."""
    if along and (whole or along.startswith("-")):
        raise MechanismError(
            "`along` takes one component of the resultant or of the moment",
            "name a base vector with no sign, and remove `base` and `part: torsor`",
        )
    return read_axis(along, context) if along else None


def placing_advice(action: Action) -> str:
    """How to say where an action acts. A spring or a resistance has no `at`: it takes its slider's."""
    if action.kind in ("spring", "resistance"):
        return f"give the slider between {action.source} and {action.solid} an `at`, on its line of action"
    return "give it an `at` that is a point of the geometry"


@dataclass(frozen=True, kw_only=True)
class Balanced(Symbolic):
    """An answer found by isolations, with what later solutions need not write again."""

    case: LoadCase
    solved: Mapping[Symbol, Expr] = field(default_factory=dict)
    listed: frozenset[tuple[str, ...]] = frozenset()
    effort: Symbol | None = None
    """The one that the question asks for."""
    resolution: Resolution | None = None
    tells: Mapping[Symbol, str] = field(default_factory=dict)
    """The unknowns that can be read off the answer, each as a formula of `ans`."""


class StaticProblem:
    """The mechanism at rest, under one question's assumptions."""

    def __init__(
        self,
        context: QuestionContext,
        case: LoadCase | None = None,
        dynamic: Mapping[str, Torsor] | None = None,
    ) -> None:
        self.context = context
        held = context.situation.constraints.assumptions.held
        self.case = case or LoadCase(context.mechanism.unknown_efforts, held, context.mechanism.contacts)
        self.equilibrium = equilibrium_of(
            context.kinematics,
            self.case,
            context.states,
            dynamic,
            context.tidy,
            in_space=context.model.structure.spec.in_space,
        )
        self.members = reduce_two_force_members(self.equilibrium)
        same = (earlier for earlier in context.earlier if earlier.situation is context.situation)
        self.earlier = {
            e.id: e.answer for e in same if isinstance(e.answer, Balanced) and e.answer.case == self.case
        }
        listed = {solids for answer in self.earlier.values() for solids in answer.listed}
        self.writer = IsolationWriter(context, self.equilibrium, self.members, listed)
        self.found = {answer.effort: name for name, answer in self.earlier.items() if answer.effort}
        """The efforts that earlier questions asked for, each with the last such question's id."""

    def check_balanced(self) -> None:
        """Refuses loads that would set the mechanism moving, or that suppose it moves."""
        if not self.case.dynamic:
            self._check_at_rest()
        if not self.equilibrium.is_balanced():
            raise MechanismError(
                "the mechanism cannot be at rest: nothing balances its loads",
                "give each freedom its motor or cylinder under `loads`, with a datum such as"
                " `Cm: {unknown: true, unit: N.m}`; or hold a solid with `held`",
            )

    def _check_at_rest(self) -> None:
        """A viscous friction is zero at rest but not at a steady speed: the question must say which."""
        for load in self.context.mechanism.loads:
            used = load.force.free_symbols | load.torque.free_symbols
            for rate in sorted((symbol for symbol in used if order_of(symbol) > 0), key=str):
                if not is_zero(rate, self.context.states):
                    raise MechanismError(
                        f"a load on solid {load.solid} depends on {rate}, but statics has no motion",
                        f"add `suppose: {rate} = 0` for the mechanism at rest; in motion, ask for"
                        " `solve-motion` or `dynamic-reaction`",
                    )

    def solve(
        self, targets: Sequence[Expr], strategy: Sequence[IsolationSpec] = (), *, keeping: bool = True
    ) -> Resolution:
        """If `keeping`, the efforts found by earlier questions stay in the results under their names."""
        self.check_balanced()
        known_values = {u: value for answer in self.earlier.values() for u, value in answer.solved.items()}
        known_values |= {effort: effort for effort in self.found}
        if not keeping:
            values = self.effort_values()
            known_values = {u: self.context.tidy(value.xreplace(values)) for u, value in known_values.items()}
        among = [step.equations(self.context, self.equilibrium) for step in strategy]
        try:
            resolution = resolve(self.equilibrium, targets, known_values, among, self.writer.listed)
        except Indeterminate:
            raise self._refusal(targets, named=bool(among)) from None
        return resolution

    def carry(self, targets: Sequence[Expr], written: Callable[[Sequence[Expr]], Any]) -> Carry | None:
        """The answer from the student's own earlier ones. `written` makes it from the targets' values."""
        told = {u: (name, text) for name, answer in self.earlier.items() for u, text in answer.tells.items()}
        if not told:
            return None
        value = written(
            resolve(self.equilibrium, targets, {u: u for u in told}, (), self.writer.listed).values
        )
        used = [unknown for unknown in told if unknown in value.free_symbols]
        sources = list(dict.fromkeys(told[unknown][0] for unknown in used))
        texts = {u.name: told[u][1].replace("ans", f"ans{sources.index(told[u][0]) + 1}") for u in used}
        formula = WORD.sub(lambda word: texts.get(word[0], word[0]), self.context.printer.plain(value))
        return Carry(sources=tuple(sources), formula=formula) if used else None

    def effort_values(self) -> dict[Symbol, Expr]:
        """Each effort that the equilibrium determines, from the data alone."""
        values = {}
        for effort in self.case.efforts:
            if effort in self.found:
                values[effort] = self.earlier[self.found[effort]].solved[effort]
                continue
            with suppress(Indeterminate):
                values[effort] = resolve(self.equilibrium, [effort]).values[0]
        return values

    def _refusal(self, targets: Sequence[Expr], *, named: bool) -> MechanismError:
        equilibrium = self.equilibrium
        with suppress(Indeterminate):
            if named and resolve(equilibrium, targets):
                return MechanismError(
                    "the equations of this `strategy` leave other unknowns in the result",
                    "add the isolation that gives them, or remove `strategy` to let the program choose",
                )
        degree, left = equilibrium.left_open()
        sought = [u for u in left if any(target.has(u) for target in targets)]
        others = ", ".join(u.name for u in left if u not in sought)
        if any(u in self.case.efforts for u in left):
            reason, fix = "there are more unknown efforts than freedoms", "give a value to one of the efforts"
        else:
            reason = f"the model is hyperstatic, of degree {degree}" + " in the plane" * bool(
                equilibrium.plane
            )
            fix = "free a joint, such as a ball joint into a sphere-cylinder one; or ask for one component"
            fix += " with `along`, or for the sum over several joints with `joint: [A, B]`"
        return MechanismError(
            f"statics cannot give {', '.join(u.name for u in sought)}"
            + f" apart from {others}" * bool(others)
            + f": {reason}",
            fix,
        )

    def check_sound(self, resolution: Resolution, about: Sequence[Action]) -> None:
        """A joint's action needs all that crosses the boundary, where an effort needs only what works."""
        mechanism = self.context.mechanism
        if any(solid.count != 1 for solid in mechanism.solids.values()):
            raise MechanismError(
                "statics does not say how several identical solids share a load",
                "describe one, without `count`",
            )
        of_joints = {
            u for action in self.equilibrium.actions if action.kind == "joint" for u in action.unknowns
        }
        stages = (
            stage for stage in resolution.stages if any(t.free_symbols & of_joints for t in stage.found)
        )
        used = [
            (action, e.point) for stage in stages for e in stage.equations for action in e.isolation.actions
        ]
        for action, point in [*used, *((action, None) for action in about)]:
            if not action.whole:
                mesh = mechanism.meshes[int(action.place[1])]
                raise MechanismError(
                    f"this needs the whole force in the mesh {mesh.first}/{mesh.second}",
                    "give teeth their `at` and `pressure`; write the pull of a belt or a cable under `loads`",
                )
            if point and not action.placed:
                raise MechanismError(
                    f"this needs the point where the {action.kind} acts on solid {action.solid}",
                    placing_advice(action),
                )

    def recalled(self, resolution: Resolution, targets: Sequence[Expr]) -> list[Step]:
        """The unknowns that this solution takes from earlier ones."""
        used = [*targets, *(equation.equality.residual for equation in resolution.equations)]
        own = {target for stage in resolution.stages for target in stage.found}
        taken = [
            self.writer.claim(unknown, value)
            for unknown, value in resolution.solved.items()
            if unknown not in own and unknown != value and any(formula.has(unknown) for formula in used)
        ]
        return [self.context.prose("statics.recall", results=self.context.listed(taken))] if taken else []
