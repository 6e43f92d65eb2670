"""Reading the model: the kind of chain, its mobility, its parameters and its joints."""

from functools import partial
from typing import Literal

import numpy as np

from generator.exercises.file.fields import Pair, split_pair
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.kinematics.facts import joint_facts
from generator.exercises.statement.pictures import joint_graph
from generator.exercises.statement.setting import Withheld, joint_description
from generator.exercises.working.answers import Choice, Count, Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Term, answered, total
from generator.mechanics.errors import MechanismError
from generator.mechanics.joints import JOINTS, JointKind
from generator.mechanics.loops import loop_count
from generator.mechanics.mechanism import Joint
from generator.mechanics.simulation.topology import simulated_loop_count
from grader.key import Facts

_LOOPS = r"n_{\mathrm{cycles}}"
_USUAL_JOINTS = ("pivot", "slider", "sliding-pivot", "helical", "ball", "contact")
"""The options where the mechanism has no other joint. Stored answers rely on their order."""


def offered_kind(joint: Joint) -> JointKind:
    """Rolling is not a joint of its own, but a point contact that does not slip."""
    return "contact" if joint.type.rolls else joint.kind


def _graph_steps(context: QuestionContext) -> list[Step]:
    mechanism = context.mechanism
    drawn = any(solved.answer.label == _LOOPS for solved in context.earlier)
    picture: list[Step] = [] if drawn else [partial(joint_graph, context.model, context.language)]
    loops = Term(_LOOPS, lambda probe: np.array([float(simulated_loop_count(probe.state.mechanism))]))
    links = len(mechanism.joints) + len(mechanism.meshes)
    return [
        *picture,
        context.prose("model.graph-count", solids=len(mechanism.solids), links=links),
        context.line(loops, total(links, -len(mechanism.solids), 1), loop_count(mechanism)),
    ]


class Chain(Ask):
    """Whether the chain is open, closed or complex."""

    ask: Literal["chain"]

    def answer(self, context: QuestionContext) -> Choice:
        kinds = ("open", "closed", "complex")
        right = min(loop_count(context.mechanism), 2)
        return Choice(
            prompt=context.say("model.chain"),
            label=_LOOPS,
            steps=[*_graph_steps(context), context.prose(f"model.chain-because-{kinds[right]}")],
            options=[context.say(f"model.chain-{kind}") for kind in kinds],
            right=right,
            facts=Facts(loops=loop_count(context.mechanism)),
        )


class Loops(Ask):
    """The number of independent loops of the joint graph."""

    ask: Literal["loops"]

    def answer(self, context: QuestionContext) -> Count:
        key = "model.loops-with-meshes" if context.mechanism.meshes else "model.loops"
        return Count(
            prompt=context.say(key),
            label=_LOOPS,
            steps=_graph_steps(context),
            value=loop_count(context.mechanism),
        )


class Mobility(Ask):
    """The number of parameters that can be chosen freely."""

    ask: Literal["mobility"]

    def withholds(self) -> Withheld:
        return Withheld(input=True)

    def answer(self, context: QuestionContext) -> Count:
        shown = [q.shown for q in context.mechanism.coordinates]
        free = len(context.inputs)
        tied = len(shown) - free
        slots = {"symbols": context.listed(shown), "count": len(shown), "relations": tied}
        return Count(
            prompt=context.say("model.mobility"),
            label="m_u",
            steps=[
                context.prose("model.mobility-tied" if tied else "model.mobility-free", **slots),
                *([context.line(answered("m_u"), total(len(shown), -tied))] if tied else []),
            ],
            value=free,
        )


class Parameter(Ask):
    """Which parameter is the input, the output, or an intermediate one."""

    ask: Literal["parameter"]
    role: Literal["input", "output", "intermediate"]

    def withholds(self) -> Withheld:
        return Withheld(input=True)

    def answer(self, context: QuestionContext) -> Choice:
        mechanism = context.mechanism
        if len(mechanism.inputs) != 1 or mechanism.output is None:
            raise MechanismError("this question needs one `input` and an `output`", "name them in the file")
        named = [q for q in mechanism.coordinates if q.named or q in (*mechanism.inputs, mechanism.output)]
        ends = [mechanism.inputs[0], mechanism.output]
        between = [q for q in named if q not in ends]
        if self.role == "intermediate":
            if not between:
                raise MechanismError("the mechanism has no intermediate parameter", "ask for another role")
            named = [q for q in named if q in (*ends, between[0])]
        wanted = {"input": ends[0], "output": ends[1]}.get(self.role) or between[0]
        return Choice(
            prompt=context.say(f"model.parameter-{self.role}"),
            steps=[context.prose("model.parameter-roles", input=ends[0].shown, output=ends[1].shown)],
            options=[context.math(q.shown) for q in named],
            right=named.index(wanted),
        )


class JointName(Ask):
    """The name of a joint, read from its symbol on the diagram."""

    ask: Literal["joint"]
    of: Pair

    def withholds(self) -> Withheld:
        return Withheld(joints=(set(split_pair(self.of)),))

    def answer(self, context: QuestionContext) -> Choice:
        first, second = context.pair(self.of)
        joints = [
            joint for joint in context.mechanism.joints if {joint.solid, joint.parent} == {first, second}
        ]
        if len(joints) != 1:
            raise MechanismError(
                f"there is not exactly one joint between {first} and {second}", "name another pair"
            )
        kind = offered_kind(joints[0])
        kinds = [row.kind for row in JOINTS.values() if not row.rolls]
        if all(offered_kind(joint) in _USUAL_JOINTS for joint in context.mechanism.joints):
            kinds = list(_USUAL_JOINTS)
        return Choice(
            prompt=context.say("model.joint", first=first, second=second),
            steps=[context.prose(f"joints.{kind}.symbol", description=joint_description(joints[0], context))],
            options=[context.say(f"joints.{offered}.name") for offered in kinds],
            right=kinds.index(kind),
            facts=joint_facts(joints[0], context),
        )
