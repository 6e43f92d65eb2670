"""The choice of what to isolate and of the one equation to write."""

from itertools import combinations
from typing import Literal

from sympy import Symbol

from generator.exercises.file.fields import Name
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.statics.efforts import unknown_effort
from generator.exercises.questions.statics.figures import graph_steps
from generator.exercises.questions.statics.naming import entries_of
from generator.exercises.questions.statics.problem import StaticProblem
from generator.exercises.questions.statics.steps import joint_name, set_name
from generator.exercises.working.answers import Step, StrategyChoice
from generator.exercises.working.context import QuestionContext
from generator.mechanics.direct_equations import MOST_SOLIDS, DirectEquation, direct_equations
from generator.mechanics.errors import MechanismError
from generator.mechanics.isolation import Equilibrium, ScalarEquation, equilibrium_of
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.strategy import resolve
from generator.mechanics.vectors import Axis
from grader.key import Strategy

LARGEST_LINK = 3
"""Solids in a set under two joints: a cylinder has two, and a screw jack three."""


def unloaded_links(mechanism: Mechanism, held: frozenset[str]) -> list[str]:
    """The solids of the smallest sets on which nothing acts but two joints, such as a rod or a cylinder."""
    entries = entries_of(mechanism)
    found: list[str] = []
    solids = [name for name in mechanism.solids if name != mechanism.frame and name not in held]
    for size in range(1, LARGEST_LINK + 1):
        for inside in combinations([solid for solid in solids if solid not in found], size):
            crossing = [e.place[0] for e in entries if e.solid in inside and e.source not in inside]
            if crossing == ["joints", "joints"] and len(inside) < len(solids):
                found += inside
    return list(dict.fromkeys(found))


def working_strategies(
    equilibrium: Equilibrium,
    effort: Symbol,
    chosen: ScalarEquation,
    context: QuestionContext,
    known: list[Symbol],
    links: list[str],
) -> list[Strategy]:
    """For the key: the solution's equation, then all the others that give the effort as directly."""
    if len(equilibrium.solids) > MOST_SOLIDS or not all(a.placed and a.whole for a in equilibrium.actions):
        raise MechanismError(
            "the other strategies that work cannot all be listed here, so none could be marked",
            f"give every joint and every force a point of the geometry, and keep to {MOST_SOLIDS} solids",
        )
    vectors = context.scope.vectors
    assert vectors
    first = DirectEquation(chosen.isolation.solids, chosen.point, chosen.axis)
    return [
        Strategy(
            solids=solids,
            theorem="resultant" if point is None else "moment",
            point=point,
            axis=vectors.name(direction) if isinstance(direction, Axis) else "".join(direction),
            static=not equilibrium.case.dynamic,
        )
        for solids, point, direction in dict.fromkeys(
            [first, *direct_equations(equilibrium, effort, known, links)]
        )
    ]


class StaticStrategy(Ask):
    """The set, the theorem, the point and the axis that give the effort `of` in one equation."""

    ask: Literal["strategy"]
    of: Name

    def answer(self, context: QuestionContext) -> StrategyChoice:
        effort, problem = unknown_effort(self.of, context), StaticProblem(context)
        problem.check_balanced()
        known = [
            other for other in problem.case.efforts if other != effort and other.name in context.scope.results
        ]
        equations = resolve(problem.equilibrium, [effort], {other: other for other in known}).equations
        if len(equations) != 1:
            raise MechanismError(
                f"no one equation gives {effort}: it takes {len(equations)}",
                "ask for its `equilibrium` alone",
            )
        (equation,) = equations
        # Before the two-force members are reduced, since a student may cut through one.
        whole = equilibrium_of(context.kinematics, problem.case, context.states, in_space=True)
        links = unloaded_links(context.mechanism, problem.case.held)
        return StrategyChoice(
            prompt=context.say(
                "statics.strategy-after-links" if links else "statics.strategy", effort=effort
            ),
            steps=_reasons(equation, effort, problem),
            strategies=working_strategies(whole, effort, equation, context, known, links),
            plane=problem.equilibrium.plane is not None,
        )


def _reasons(equation: ScalarEquation, effort: Symbol, problem: StaticProblem) -> list[Step]:
    context, isolation = problem.context, equation.isolation
    met = {action.place for action in isolation.actions}
    steps: list[Step] = [
        context.prose(
            "statics.link-first",
            solids=set_name(member.isolation.solids, context),
            direction=member.direction,
        )
        for member in problem.members
        if met & {action.place for action in member.exerted}
    ]
    joints = [
        joint_name(action, context)
        for action in isolation.actions
        if action.kind == "joint" and action.unknowns
    ]
    slots = {"solids": set_name(isolation.solids, context), "effort": effort}
    slots |= {"joints": context.listed(joints), "theorem": problem.writer.theorem(equation)}
    graph = graph_steps(context, problem.equilibrium, [isolation])
    return [*graph, *steps, context.prose("statics.strategy-reason", **slots)]
