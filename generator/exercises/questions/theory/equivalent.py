"""The joint that is equivalent to several, by its name or by the form of its torsor."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

import numpy as np

from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Pair, PointName, SolidName, split_pair
from generator.exercises.questions.kinematics.facts import joint_facts
from generator.exercises.questions.theory.equivalent_steps import equivalent_steps, torsor_form
from generator.exercises.questions.theory.joint_set import OnJoints, ends, pair_name
from generator.exercises.statement.setting import joint_description
from generator.exercises.working.answers import Choice
from generator.exercises.working.context import QuestionContext
from generator.mechanics.equivalent_joints import joints_between, reductions, standard_joint
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array
from generator.mechanics.joints import JOINTS
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.mobility import JointSystem
from generator.mechanics.spans import rank, reciprocal_space
from generator.mechanics.vectors import Axis

FORMS_OFFERED = 5
"""Fewer make a guess pay; more do not fit on a line or two."""


@dataclass(frozen=True, kw_only=True)
class NamedEquivalent(Choice):
    """Remembers its joints and its two solids, so that a later solution need not add the torsors again."""

    studied: tuple[tuple[Joint, ...], set[str]]


class OnEquivalent(OnJoints):
    of: Pair

    picks_its_joints: ClassVar[bool] = True

    def studied_joints(self, mechanism: Mechanism, axes: Mapping[str, Axis]) -> list[Joint]:
        """By default the joints in parallel between the two solids; if there are none, every way between."""
        joints, pair = super().studied_joints(mechanism, axes), split_pair(self.of)
        direct = [joint for joint in joints if ends(joint) == set(pair)]
        joints = direct if direct[1:] and not self.joints else joints_between(joints, *pair)
        if len(joints) < 2 or not set(pair) <= {solid for joint in joints for solid in ends(joint)}:
            raise MechanismError(
                f"fewer than two of these joints lead from {pair[1]} to {pair[0]}", "check `of` and `joints`"
            )
        return joints

    def reduced(self, context: QuestionContext) -> JointSystem:
        """In one position, only series and parallel groups show that a joint keeps its type as it moves."""
        system = self.system(context)
        pair = context.pair(self.of)
        unseen = not context.mechanism.coordinates and system.equivalent(*pair).size
        if unseen and not reductions(system, *pair):
            raise MechanismError(
                "these joints do not reduce, in series and in parallel, to a standard joint",
                "add its centre under `geometry`, or describe the motion; or ask for `count` of `m`",
            )
        return system

    def prompt(self, key: str, system: JointSystem, context: QuestionContext, **slots: object) -> str:
        """Names the joints that are put together."""
        solid, reference = context.pair(self.of)
        pairs = context.listed(dict.fromkeys(map(pair_name, system.joints)))
        question = context.say(key, pairs=pairs, solid=solid, reference=reference, **slots)
        return " ".join([*self.changes(context), question])


class EquivalentJoint(OnEquivalent):
    """The name of the joint that several joints amount to."""

    ask: Literal["equivalent-joint"]

    def answer(self, context: QuestionContext) -> Choice:
        solid, reference = context.pair(self.of)
        system = self.reduced(context)
        joint = standard_joint(system, solid, reference)
        if joint is None:
            freedoms = system.equivalent(solid, reference).shape[-1]
            raise MechanismError(
                f"these joints leave {freedoms} of the freedoms of {solid}/{reference},"
                " but make no standard joint at a point and along base vectors of the file",
                "add its centre under `geometry` or its axis under `bases`; or ask for `count` of `m`",
            )
        kinds = [row.kind for row in JOINTS.values() if not row.rolls]
        facts = joint_facts(joint, context)
        return NamedEquivalent(
            studied=(system.joints, {solid, reference}),
            prompt=self.prompt("theory.ask-equivalent", system, context),
            steps=equivalent_steps(system, joint, solid, reference, context),
            options=[context.say(f"setting.name-{kind}") for kind in kinds],
            right=kinds.index(joint.kind),
            # Nothing touches: any point of the normal may be called the centre.
            facts=facts.model_copy(update={"centres": ()}) if joint.touches else facts,
        )


class EquivalentTorsor(OnEquivalent):
    """Which components of the equivalent joint's torsor are zero, as a choice between forms."""

    ask: Literal["equivalent-torsor"]
    at: PointName
    base: SolidName | None = None
    """That of the second solid by default."""
    torsor: Literal["action", "twist"] = "action"

    def answer(self, context: QuestionContext) -> Choice:
        solid, reference = context.pair(self.of)
        point, base = context.point(self.at), context.base(self.base or context.mechanism.base(reference))
        system = self.reduced(context)
        twists = system.equivalent(solid, reference)
        spaces = [twists, *system.twists]
        if self.torsor == "action":
            spaces = [reciprocal_space(space) for space in spaces]
        right, *own = (_present(space, point, base, system) for space in spaces)
        if sum(right) != spaces[0].shape[-1]:
            raise MechanismError(
                f"at {point} in base {base}, the components of this torsor depend on one another",
                "ask for it at the joint's centre, in a base that has its axis",
            )
        # A twist taken for an action, one joint alone, then one component wrong.
        dual = tuple(not kept for kept in (*right[3:], *right[:3]))
        near = (
            tuple(kept != (place == wrong) for place, kept in enumerate(right)) for wrong in (0, 4, 2, 3, 1)
        )
        forms = sorted(list(dict.fromkeys([right, dual, *own[:2], *near]))[:FORMS_OFFERED])
        joint = standard_joint(system, solid, reference)
        steps = equivalent_steps(system, joint and _centred(joint, point, system), solid, reference, context)
        named = (solved.answer for solved in context.earlier if solved.situation is context.situation)
        if joint and any(
            getattr(one, "studied", None) == (system.joints, {solid, reference}) for one in named
        ):
            described = joint_description(_centred(joint, point, system), context)
            steps = [context.prose("theory.found-joint", joint=described)]
        where = {"point": f"${point_label(point)}$", "base": f"${context.printer.base(base)}$"}
        return Choice(
            prompt=self.prompt(f"theory.ask-{self.torsor}", system, context, **where),
            steps=[*steps, context.prose(f"theory.form-{self.torsor}")],
            options=[torsor_form(form, self.torsor) for form in forms],
            right=forms.index(right),
        )


def _centred(joint: Joint, point: str, system: JointSystem) -> Joint:
    """The same joint described from `point`, if it can be."""
    moved = replace(joint, at=point)
    both = np.concatenate([system.numeric.allowed(one) for one in (joint, moved)], axis=-1)
    return moved if rank(both) == len(joint.type.twists) else joint


def _present(torsors: Array, point: str, base: str, system: JointSystem) -> tuple[bool, ...]:
    """For each of the six components at a point, whether it can be other than zero."""
    numeric, resultants = system.numeric, torsors[:, :3]
    moments = torsors[:, 3:] - np.cross(numeric.places[point], resultants, axis=1)
    axes = [numeric.axis(Axis(base, index)).swapaxes(1, 2) for index in range(3)]
    return tuple(bool(rank(axis @ part)) for part in (resultants, moments) for axis in axes)
