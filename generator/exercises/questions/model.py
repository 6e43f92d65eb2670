"""Reading the model: the kind of chain, its mobility, its parameters and its joints."""

from functools import partial
from typing import Literal

from generator.exercises.answers import Choice, Count, Step
from generator.exercises.fields import Pair, split_pair
from generator.exercises.pictures import joint_graph
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.facts import joint_facts
from generator.exercises.setting import Withheld, joint_description
from generator.exercises.study import Study
from generator.mechanics.errors import MechanismError
from generator.mechanics.loops import loop_count
from generator.mechanics.model import JointKind
from grader.key import Facts

_LOOPS = r"n_{\mathrm{cycles}}"
_OFFERED_JOINTS: tuple[JointKind, ...] = ("pivot", "slider", "sliding-pivot", "helical", "ball", "contact")


def _graph_steps(study: Study) -> list[Step]:
    mechanism = study.mechanism
    drawn = any(solved.answer.label == _LOOPS for solved in study.earlier)
    picture: list[Step] = [] if drawn else [partial(joint_graph, study.machine, study.language)]
    links = len(mechanism.joints) + len(mechanism.meshes)
    return [
        *picture,
        study.prose("model.graph-count", solids=len(mechanism.solids), links=links),
        study.line(_LOOPS, f"{links} - {len(mechanism.solids)} + 1", str(loop_count(mechanism))),
    ]


class Chain(Ask):
    """Whether the chain is open, closed or complex."""

    ask: Literal["chain"]

    def answer(self, study: Study) -> Choice:
        kinds = ("open", "closed", "complex")
        right = min(loop_count(study.mechanism), 2)
        return Choice(
            prompt=study.say("model.chain"),
            label=_LOOPS,
            steps=[*_graph_steps(study), study.prose(f"model.chain-because-{kinds[right]}")],
            options=[study.say(f"model.chain-{kind}") for kind in kinds],
            right=right,
            facts=Facts(loops=loop_count(study.mechanism)),
        )


class Loops(Ask):
    """The number of independent loops of the joint graph."""

    ask: Literal["loops"]

    def answer(self, study: Study) -> Count:
        key = "model.loops-with-meshes" if study.mechanism.meshes else "model.loops"
        return Count(
            prompt=study.say(key), label=_LOOPS, steps=_graph_steps(study), value=loop_count(study.mechanism)
        )


class Mobility(Ask):
    """The number of parameters that can be chosen freely."""

    ask: Literal["mobility"]

    def withholds(self) -> Withheld:
        return Withheld(input=True)

    def answer(self, study: Study) -> Count:
        shown = [q.shown for q in study.mechanism.coordinates]
        free = len(study.inputs)
        tied = len(shown) - free
        slots = {"symbols": study.listed(shown), "count": len(shown), "relations": tied}
        return Count(
            prompt=study.say("model.mobility"),
            label="m_u",
            steps=[
                study.prose("model.mobility-tied" if tied else "model.mobility-free", **slots),
                *([study.line("m_u", f"{len(shown)} - {tied}")] if tied else []),
            ],
            value=free,
        )


class Parameter(Ask):
    """Which parameter is the input, the output, or an intermediate one."""

    ask: Literal["parameter"]
    role: Literal["input", "output", "intermediate"]

    def withholds(self) -> Withheld:
        return Withheld(input=True)

    def answer(self, study: Study) -> Choice:
        mechanism = study.mechanism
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
            prompt=study.say(f"model.parameter-{self.role}"),
            steps=[study.prose("model.parameter-roles", input=ends[0].shown, output=ends[1].shown)],
            options=[study.math(q.shown) for q in named],
            right=named.index(wanted),
        )


class JointName(Ask):
    """The name of a joint, read from its symbol on the diagram."""

    ask: Literal["joint"]
    of: Pair

    def withholds(self) -> Withheld:
        return Withheld(joints=(set(split_pair(self.of)),))

    def answer(self, study: Study) -> Choice:
        first, second = study.pair(self.of)
        joints = [joint for joint in study.mechanism.joints if {joint.solid, joint.parent} == {first, second}]
        if len(joints) != 1:
            raise MechanismError(
                f"there is not exactly one joint between {first} and {second}", "name another pair"
            )
        kind = "contact" if joints[0].kind == "rolling" else joints[0].kind
        return Choice(
            prompt=study.say("model.joint", first=first, second=second),
            steps=[study.prose(f"model.symbol-{kind}", description=joint_description(joints[0], study))],
            options=[study.say(f"setting.name-{offered}") for offered in _OFFERED_JOINTS],
            right=_OFFERED_JOINTS.index(kind),
            facts=joint_facts(joints[0], study),
        )
