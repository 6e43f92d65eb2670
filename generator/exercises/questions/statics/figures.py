"""Which figures a solution by isolations shows. None is repeated from an earlier question."""

from collections.abc import Iterator, Sequence

from generator.exercises.questions.statics.notation import ActionNotation
from generator.exercises.statement.pictures.analysis import AnalysisGraph
from generator.exercises.statement.pictures.isolated import IsolatedFigure
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.mechanics.actions import Action
from generator.mechanics.isolation import Equilibrium, Isolation, ScalarEquation
from generator.mechanics.two_forces import TwoForceMember

MOST_BOUNDARIES = 4


def _earlier_steps(context: QuestionContext) -> Iterator[Step]:
    return (step for earlier in context.earlier for step in earlier.answer.steps)


def graph_steps(context: QuestionContext, equilibrium: Equilibrium, sets: Sequence[Isolation]) -> list[Step]:
    """The graph of the analysis, for the first solution that isolates something. Later ones add sets."""
    earlier = next((step for step in _earlier_steps(context) if isinstance(step, AnalysisGraph)), None)
    loads = [action for action in equilibrium.actions if action.kind not in ("joint", "mesh")]
    graph = earlier or AnalysisGraph(context.model, context.language, loads, [])
    boundaries = dict.fromkeys([*graph.sets, *(frozenset(isolation.solids) for isolation in sets)])
    graph.sets[:] = list(boundaries)[:MOST_BOUNDARIES]
    return [graph] if sets and not earlier else []


def isolated_steps(
    notation: ActionNotation,
    isolation: Isolation,
    equations: Sequence[ScalarEquation],
    members: Sequence[TwoForceMember],
) -> list[Step]:
    """The set with its actions, unless it is a set under two forces, or a part of one."""
    context = notation.context

    def content(one: Isolation) -> object:
        return one.solids, [(action.place, action.torsor) for action in one.actions]

    def name(action: Action, is_moment: bool) -> str:
        term = notation.moment(action, action.torsor.point) if is_moment else notation.resultant(action)
        return context.printer.latex(term)

    shown = (step.isolation for step in _earlier_steps(context) if isinstance(step, IsolatedFigure))
    is_trivial = any(set(isolation.solids) <= set(member.isolation.solids) for member in members)
    if is_trivial or content(isolation) in map(content, shown):
        return []
    theorems = list(dict.fromkeys((equation.point, equation.axis) for equation in equations))
    return [IsolatedFigure(context.model, context.language, isolation, theorems, name)]
