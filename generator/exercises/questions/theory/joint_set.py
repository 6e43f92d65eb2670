"""The joints that a question of mechanism theory is about: all, some, or some replaced by others."""

from collections.abc import Mapping, Sequence
from typing import Annotated, ClassVar

from pydantic import Field

from generator.exercises.description.formulas import known
from generator.exercises.description.joints import kind_of
from generator.exercises.file.fields import Pair, Several, split_pair
from generator.exercises.file.schema import JOINT_KEYS, JointSpec
from generator.exercises.questions.ask import Ask
from generator.exercises.statement.setting import joint_description
from generator.exercises.working.context import QuestionContext
from generator.mechanics.equivalent_joints import keeps_its_place
from generator.mechanics.errors import MechanismError
from generator.mechanics.joints import JOINTS
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.mobility import JointSystem, NumericTorsors
from generator.mechanics.vectors import Axis


def ends(joint: Joint) -> frozenset[str]:
    """Its two solids."""
    return frozenset((joint.solid, joint.parent))


def _meshed(mechanism: Mechanism) -> set[frozenset[str]]:
    return {frozenset((mesh.first, mesh.second)) for mesh in mechanism.meshes}


def pair_name(joint: Joint) -> str:
    """As the statement lists it, in bold."""
    written = joint.reversed() if joint.against_axis else joint
    return f"**{written.solid}/{written.parent}**"


def named_axis(name: str, axes: Mapping[str, Axis]) -> Axis:
    """Its sign changes no freedom."""
    return axes[known(name.removeprefix("-"), axes, "base vector")]


class OnJoints(Ask):
    joints: Annotated[Several[Pair], Field(min_length=1)] | None = None
    """Only the joints between these pairs of solids."""
    replace: Several[JointSpec] = Field(default_factory=list)
    """In this question, these take the place of all the joints, or the mesh, between the same solids."""

    # Whether, without `joints`, it is about some of the joints only, and its prompt lists them.
    picks_its_joints: ClassVar[bool] = False

    def studied_joints(self, mechanism: Mechanism, axes: Mapping[str, Axis]) -> list[Joint]:
        """In the order of the file, once `replace` and `joints` are applied."""
        new = [_replacement(spec, mechanism, axes) for spec in self.replace]
        joints = []
        for joint in mechanism.joints:
            others = [other for other in new if ends(other) == ends(joint)]
            joints += [other for other in others if other not in joints] if others else [joint]
        joints += [joint for joint in new if ends(joint) in _meshed(mechanism) and joint not in joints]
        for first, second in map(split_pair, [*(self.joints or ()), *(f"{j.solid}/{j.parent}" for j in new)]):
            if frozenset((first, second)) not in set(map(ends, joints)):
                raise MechanismError(
                    f"there is no joint between {first} and {second}", "name a pair listed under `joints`"
                )
        pairs = [set(split_pair(pair)) for pair in self.joints or ()]
        return [joint for joint in joints if not pairs or ends(joint) in pairs]

    def system(self, context: QuestionContext, plane: Axis | None = None) -> JointSystem:
        """Refuses what the count would get wrong."""
        mechanism = context.mechanism
        joints = self.studied_joints(mechanism, context.scope.vectors or {})
        self._check_countable(joints, context)
        numeric = NumericTorsors(context.kinematics, context.states)
        for joint in joints:
            if joint.at:
                context.point(joint.at)
            # The contact of two teeth runs over both wheels.
            fitted = joint not in mechanism.joints and ends(joint) not in _meshed(mechanism)
            if fitted and not keeps_its_place(joint, numeric):
                raise MechanismError(
                    f"the centre or the axis of the new joint {joint.solid}/{joint.parent} is not fixed",
                    "name first the solid that has the ball, and check its `at` and its direction",
                )
        system = JointSystem(numeric, joints, plane)
        if not joints or not system.connected:
            raise MechanismError("these joints do not hold together", "add those that join them to `joints`")
        if plane or self.replace:
            system.check_allows_the_motion()
        return system

    def _check_countable(self, joints: Sequence[Joint], context: QuestionContext) -> None:
        mechanism = context.mechanism
        solids = {solid for joint in joints for solid in ends(joint)}
        if not (self.joints or self.picks_its_joints or self.is_whole(joints, mechanism)):
            raise MechanismError(
                "a mesh is not a standard joint, so its freedoms are not known",
                "model it under `replace`, as in `{contact: 1/2, at: I, normal: y0}`",
            )
        if doubled := _meshed(mechanism) & set(map(ends, mechanism.joints)) & set(map(ends, joints)):
            raise MechanismError(
                f"solids {' and '.join(sorted(min(doubled, key=sorted)))} have both a joint and a mesh",
                "leave that pair out of `joints`",
            )
        if context.situation.constraints.assumptions.held & solids:
            raise MechanismError("a held solid is one more joint, which is not described", "add `held: []`")
        if many := sorted(solid for solid in solids if mechanism.solids[solid].count != 1):
            raise MechanismError(
                f"solid {many[0]} stands for several, whose joints are not placed", "describe each of them"
            )

    def is_whole(self, joints: Sequence[Joint], mechanism: Mechanism) -> bool:
        """Whether no pair of solids is left out."""
        return set(map(ends, joints)) == {*map(ends, mechanism.joints), *_meshed(mechanism)}

    def changes(self, context: QuestionContext) -> list[str]:
        """The sentences that say what `replace` does."""
        new = [_replacement(spec, context.mechanism, context.scope.vectors or {}) for spec in self.replace]
        models, changes = [], []
        for pair in dict.fromkeys(map(ends, new)):
            old = [joint for joint in context.mechanism.joints if ends(joint) == pair]
            own = [joint for joint in new if ends(joint) == pair]
            by = context.listed(
                context.say("theory.a-joint", joint=joint_description(j, context)) for j in own
            )
            if old:
                key = "theory.replace-several" if old[1:] else "theory.replace"
                changes.append(context.say(key, pair=pair_name(old[0]), by=by))
            else:
                models.append(context.say("theory.mesh-model", pair=pair_name(own[0]), by=by))
        return (
            [*models, context.say("theory.changes", changes=context.listed(changes))]
            if changes
            else [*models]
        )


def _replacement(spec: JointSpec, mechanism: Mechanism, axes: Mapping[str, Axis]) -> Joint:
    key, solid, parent = kind_of(spec, JOINT_KEYS, mechanism.solids)
    row = JOINTS[JOINT_KEYS[key]]
    needed = {*row.directions, *["at"] * row.has_centre, *["pitch"] * row.threaded}
    given = {name for name in spec.model_fields_set if getattr(spec, name)} - {key.replace("-", "_")}
    if not needed <= given <= {*needed, "at", *["hand"] * row.threaded}:
        raise MechanismError(
            f"under `replace`, a {key} joint is only placed, with no parameter",
            f"give it exactly: {', '.join(sorted(needed)) or 'its two solids'}",
        )
    data = {symbol.name: symbol for symbol in mechanism.constants}
    pitch = (
        data[known(spec.pitch, data, "datum")] * (1 if spec.hand == "right" else -1) if spec.pitch else None
    )
    first, second = (*(named_axis(getattr(spec, name), axes) for name in row.directions), None, None)[:2]
    if first and second and first.index == second.index:
        raise MechanismError(f"the axis of a {key} joint is square to its normal", "name another `axis`")
    return Joint(row.kind, solid, parent, at=spec.at, axis=first, second=second, pitch=pitch)
