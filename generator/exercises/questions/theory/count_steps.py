"""The solution of a count, of the mobilities in words, and of the degree of hyperstatism."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import groupby
from typing import Literal

import numpy as np
from sympy import Integer

from generator.document import Bullets, rich
from generator.exercises.description.labels import point_label
from generator.exercises.questions.theory.joint_set import ends, pair_name
from generator.exercises.statement.pictures import joint_graph
from generator.exercises.statement.setting import joint_description
from generator.exercises.working.answers import Count, Mistake, Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Probe, Side, Term, product, total
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint
from generator.mechanics.mobility import JointSystem
from generator.mechanics.named_motions import (
    BlockMotion,
    Direction,
    block_motions,
    redundancies,
    split_mobilities,
)
from generator.mechanics.simulation.static_ranks import generic_system
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis
from grader.key import Carry

CountName = Literal["gamma", "Ec", "Ic", "Es", "Is", "m", "mu", "mi"]
LABELS = {
    "gamma": r"\gamma",
    "Ec": "E_c",
    "Ic": "I_c",
    "Es": "E_s",
    "Is": "I_s",
    "m": "m",
    "mu": "m_u",
    "mi": "m_i",
    "h": "h",
}


@dataclass(frozen=True, kw_only=True)
class JointCount(Count):
    """Remembers what was counted, so that later solutions can recall it."""

    studied: tuple[tuple[Joint, ...], Axis | None]


@dataclass(frozen=True)
class CountWorking:
    context: QuestionContext
    system: JointSystem
    parameters: Sequence[Coordinate] | None
    """Those that make a mobility useful; None for a part of the mechanism."""

    def value(self, name: str) -> int:
        """Of a key of `LABELS`."""
        system = self.system
        if name in ("mu", "mi"):
            useful = len(self._split[0])
            return useful if name == "mu" else system.mobility - useful
        return {
            "gamma": len(system.closing),
            "Ec": system.dimension * len(system.closing),
            "Ic": sum(system.freedoms),
            "Es": system.dimension * (len(system.solids) - 1),
            "Is": system.dimension * len(system.joints) - sum(system.freedoms),
            "m": system.mobility,
            "h": system.hyperstatism,
        }[name]

    def count(self, name: str, prompt: str, steps: Sequence[Step], carry: Carry | None = None) -> JointCount:
        """The answer to a question that asks for this count."""
        value, studied = self.value(name), (self.system.joints, self.system.plane)
        return JointCount(
            prompt=prompt,
            label=LABELS[name],
            steps=steps,
            value=value,
            carry=carry,
            mistakes=[
                Mistake("count", Integer(wrong), self.context.say(f"theory.mistake-{why}"))
                for why, wrong in self._slips(name)
                if 0 <= wrong != value
            ],
            studied=studied,
        )

    def _slips(self, name: str) -> list[tuple[str, int]]:
        """The usual wrong values, each after its cause."""
        value, dimension = self.value(name), self.system.dimension
        other = {"Ic": "Is", "Is": "Ic", "Ec": "Es", "Es": "Ec"}
        slips = [("other-count", self.value(other[name]))] if name in other else []
        if name in ("gamma", "Ec", "Es"):
            slips.append(("frame", value + (1 if name == "gamma" else dimension)))
        if name in ("Ec", "Es"):
            slips.append(("dimension", value // dimension * (9 - dimension)))
        if name in ("m", "mi", "h"):
            missed = range(1, self.value("mi" if name == "mi" else "m") + 1)
            slips += [("mobility", value - count) for count in missed]
        return slips

    def asked(self, name: str) -> str | None:
        """The id of an earlier question that asked for this count of these very joints."""
        system = self.system
        for solved in self.context.earlier:
            answer, same = solved.answer, solved.situation is self.context.situation
            alike = isinstance(answer, JointCount) and answer.studied == (system.joints, system.plane)
            if same and alike and answer.label == LABELS[name]:
                return solved.id
        return None

    def steps(self, name: str) -> list[Step]:
        """How a count is found; only its value if an earlier question asked for it."""
        context, system = self.context, self.system
        term, value = self._term(name), self.value(name)
        if self.asked(name):
            return [context.prose("theory.recalled", count=context.claim(term, value))]
        if name in ("m", "mu", "mi"):
            return self._mobility_steps(name)
        if name in ("Ic", "Is"):
            return self._unknowns_steps(name)
        solids, joints = len(system.solids), len(system.joints)
        if name == "Es":
            rule = _times(system.dimension, total(solids, -1))
            return [
                context.prose("theory.static-equations", count=system.dimension, solids=solids),
                context.line(term, rule, value),
            ]
        if name == "Ec":
            rule = product(system.dimension, self._term("gamma"))
            sentence = context.prose("theory.loop-equations", count=system.dimension)
            return [*self.steps("gamma"), sentence, context.line(term, rule, value)]
        as_described = system.joints == context.mechanism.joints and not context.mechanism.meshes
        drawn = any(
            isinstance(step, partial) and step.func is joint_graph
            for solved in context.earlier
            for step in solved.answer.steps
        )
        graph: list[Step] = [partial(joint_graph, context.model, context.language)]
        return [
            *(graph if as_described and solids > 2 and not drawn else []),
            context.prose("theory.graph", solids=solids, joints=joints),
            context.line(term, total(joints, -solids, 1), value),
        ]

    def hyperstatism_steps(self, methods: Sequence[str]) -> list[Step]:
        """The mobilities, each count, then what each degree asks of the parts."""
        context, steps = self.context, self.steps("m")
        for method in methods:
            less, more = ("Ic", "Ec") if method == "kinematic" else ("Es", "Is")
            rule = self._term("m") - self._term(less) + self._term(more)
            numbers = total(self.value("m"), -self.value(less), self.value(more))
            steps += [*self.steps(less), *self.steps(more), context.prose(f"theory.formula-{method}")]
            steps.append(context.line(self._term("h"), rule, numbers, self.value("h")))
        return [*steps, *self._conditions()]

    @cached_property
    def _split(self) -> tuple[list[Coordinate], Array]:
        return split_mobilities(self.system, self.parameters or ())

    def _term(self, name: str) -> Term:
        joints, plane, parameters = self.system.joints, self.system.plane, self.parameters or ()

        def measure(probe: Probe) -> Array:
            return np.array([float(generic_system(probe.state, joints, plane).count(name, parameters))])

        return Term(LABELS[name], measure)

    def _unknowns_steps(self, name: str) -> list[Step]:
        context, system = self.context, self.system
        counts = [free if name == "Ic" else system.dimension - free for free in system.freedoms]
        items = [
            f"{context.say(_name_key(joint))} {pair_name(joint)} ({count})"
            for joint, count in zip(system.joints, counts, strict=True)
        ]
        key = f"theory.{name}-{'plane' if system.plane else 'space'}"
        return [
            context.prose(key, joints=", ".join(items)),
            context.line(self._term(name), total(*counts), self.value(name)),
        ]

    def _mobility_steps(self, name: str) -> list[Step]:
        context = self.context
        if not self.system.mobility:
            return [context.prose("theory.no-mobility", count=context.claim(self._term(name), 0))]
        if not self._can_split(name):
            motions = self._motions(block_motions(self.system), self.value("m"))
            count = context.claim(self._term("m"), self.value("m"))
            return [context.prose("theory.mobilities", motions=motions, count=count)]
        useful, internal = self._split
        steps: list[Step] = []
        for part in ("mu", "mi") if name == "m" else (name,):
            count = context.claim(self._term(part), self.value(part))
            if self.asked(part):
                steps += self.steps(part)
            elif part == "mu":
                steps.append(self._useful(useful, count))
            elif self.value("mi"):
                motions = self._motions(block_motions(self.system, internal), self.value("mi"))
                steps.append(context.prose("theory.internal", motions=motions, count=count))
            else:
                steps.append(context.prose("theory.no-internal", count=count))
        if name == "m":
            steps.append(context.line(self._term("m"), self._term("mu") + self._term("mi"), self.value("m")))
        return steps

    def _can_split(self, name: str) -> bool:
        """`m` needs no split: it has one where each parameter is a joint's."""
        joint_of = self.context.mechanism.joint_of
        return name != "m" or bool(self.parameters and all(q.angular or joint_of(q) for q in self.parameters))

    def _useful(self, useful: Sequence[Coordinate], count: str) -> Step:
        context = self.context
        driven = [q.shown for q in self.parameters or () if q not in useful]
        key = "theory.useful-driving" if driven else "theory.useful"
        free = context.listed(q.shown for q in useful)
        return context.prose(key, free=free, driven=context.listed(driven), count=count)

    def _motions(self, motions: Sequence[BlockMotion], count: int) -> str:
        context, words = self.context, []
        for motion in motions:
            solids = "+".join(motion.solids)
            who = f"**{{{solids}}}**" if motion.solids[1:] else f"**{solids}**"
            line = _direction(motion.direction, context, motion.point)
            words.append(context.say("theory.turn" if motion.point else "theory.slide", who=who, line=line))
        if left := count - len(motions):
            words.append(
                context.say("theory.linked-motions" if left > 1 else "theory.linked-motion", count=left)
            )
        return context.listed(words)

    def _conditions(self) -> list[Step]:
        context, system = self.context, self.system
        if not system.hyperstatism:
            return [context.prose("theory.isostatic")]
        items = []
        for joint, group in groupby(redundancies(system), lambda one: one.joint):
            conditions = []
            for angular, alike in groupby(group, lambda one: one.angular):
                directions = [
                    _direction(one.direction, context) if one.direction else context.say("theory.oblique")
                    for one in alike
                ]
                key = f"theory.{'orientation' if angular else 'distance'}{'s' * (len(directions) > 1)}"
                conditions.append(context.say(key, directions=context.listed(directions)))
            name = pair_name(joint)
            if sum(ends(other) == ends(joint) for other in system.joints) > 1:
                name += f", {joint_description(joint, context)}"
            text = context.say("setting.separator").join(conditions)
            items.append(rich(context.say("theory.closing", joint=name, conditions=text)))
        return [context.prose("theory.hyperstatic"), Bullets(tuple(items))]


def _name_key(joint: Joint) -> str:
    return "theory.rolling" if joint.type.rolls else f"joints.{joint.kind}.name"


def _times(*factors: Side) -> Term:
    return product(*factors, sign=r" \times ")


def _direction(direction: Direction, context: QuestionContext, point: str | None = None) -> str:
    if not isinstance(direction, Axis):
        return f"$({''.join(map(point_label, direction))})$"
    vector = context.printer.latex(direction)
    return f"$({point_label(point)}, {vector})$" if point else f"${vector}$"
