"""The joint that is equivalent to several, by its name or by its torsor."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

import numpy as np

from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Pair, PointName, SolidName, split_pair
from generator.exercises.questions.kinematics.facts import joint_facts
from generator.exercises.questions.theory.equivalent_steps import action_form, equivalent_steps
from generator.exercises.questions.theory.joint_set import OnJoints, ends, pair_name
from generator.exercises.statement.setting import joint_description
from generator.exercises.working.answers import Choice, Step, TorsorForm
from generator.exercises.working.context import QuestionContext
from generator.mechanics.equivalent_joints import joints_between, reductions, standard_joint
from generator.mechanics.errors import MechanismError
from generator.mechanics.joints import JOINTS
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.mobility import JointSystem
from generator.mechanics.spans import rank
from generator.mechanics.vectors import Axis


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

    def reduced(self, context: QuestionContext) -> tuple[JointSystem, Joint]:
        """The joints studied, and the standard joint that they make."""
        system, (solid, reference) = self.system(context), context.pair(self.of)
        joint = standard_joint(system, solid, reference)
        if joint is None:
            freedoms = system.equivalent(solid, reference).shape[-1]
            raise MechanismError(
                f"these joints leave {freedoms} of the freedoms of {solid}/{reference},"
                " but make no standard joint at a point and along base vectors of the file",
                "add its centre under `geometry` or its axis under `bases`; or ask for `count` of `m`",
            )
        # In one position, only series and parallel groups show that a joint keeps its type as it moves.
        if (
            joint.type.twists
            and not context.mechanism.coordinates
            and not reductions(system, solid, reference)
        ):
            raise MechanismError(
                "these joints do not reduce, in series and in parallel, to a standard joint",
                "describe the motion, or ask for `count` of `m`",
            )
        return system, joint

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
        system, joint = self.reduced(context)
        kinds = [row.kind for row in JOINTS.values() if not row.rolls]
        facts = joint_facts(joint, context)
        return NamedEquivalent(
            studied=(system.joints, {solid, reference}),
            prompt=self.prompt("theory.ask-equivalent", system, context),
            steps=equivalent_steps(system, joint, solid, reference, context),
            options=[context.say(f"joints.{kind}.name") for kind in kinds],
            right=kinds.index(joint.kind),
            # Nothing touches: any point of the normal may be called the centre.
            facts=facts.model_copy(update={"centres": ()}) if joint.touches else facts,
        )


class EquivalentTorsor(OnEquivalent):
    """The torsor of the actions that the equivalent joint can transmit."""

    ask: Literal["equivalent-torsor"]
    at: PointName
    base: SolidName | None = None
    """Of its columns; that of the second solid by default."""

    def answer(self, context: QuestionContext) -> TorsorForm:
        solid, reference = context.pair(self.of)
        point, base = context.point(self.at), context.base(self.base or context.mechanism.base(reference))
        system, joint = self.reduced(context)
        joint, index = _centred(joint, point, system), reference + solid
        earlier = (solved.answer for solved in context.earlier if solved.situation is context.situation)
        studied = (system.joints, {solid, reference})
        steps: list[Step] = [context.prose("theory.found-joint", joint=joint_description(joint, context))]
        if not any(isinstance(one, NamedEquivalent) and one.studied == studied for one in earlier):
            steps = equivalent_steps(system, joint, solid, reference, context)
        label = rf"\left\{{\mathcal{{T}}({reference} \to {solid})\right\}}"
        where = {"point": f"${point_label(point)}$", "base": f"${context.printer.base(base)}$"}
        form, shown = action_form(joint, index if len(index) == 2 else "", point, base, context)
        steps.append(context.prose("theory.form-action"))
        if joint.at != point:
            steps.append(context.prose("theory.carried", centre=f"${point_label(joint.at or '')}$", **where))
        return TorsorForm(
            prompt=self.prompt("theory.ask-action", system, context, label=f"${label}$", **where),
            label=label,
            steps=steps,
            form=form,
            columns=base,
            shown=context.checked_as_answer(label, context.printer.latex(shown)),
        )


def _centred(joint: Joint, point: str, system: JointSystem) -> Joint:
    """The same joint described from `point`, if it can be."""
    moved = replace(joint, at=point)
    both = np.concatenate([system.numeric.allowed(one) for one in (joint, moved)], axis=-1)
    return moved if rank(both) == len(joint.type.twists) else joint
