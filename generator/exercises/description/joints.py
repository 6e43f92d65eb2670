"""From the `solids`, `bases` and `joints` of a file to coordinates, rotations and joints."""

from collections.abc import Collection
from dataclasses import replace
from itertools import product

from sympy import Expr, S

from generator.exercises.description.dimensions import LENGTH, NONE
from generator.exercises.description.formulas import Scope, known
from generator.exercises.description.naming import VectorNames
from generator.exercises.file.fields import Spec, split_pair
from generator.exercises.file.schema import JOINT_KEYS, BaseSpec, JointSpec, SolidSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Graph
from generator.mechanics.joints import JointKind
from generator.mechanics.kinematics import guiding_joints
from generator.mechanics.mechanism import Joint, Solid, Turn
from generator.mechanics.symbols import Coordinate, order_of
from generator.mechanics.vectors import Axis
from manivelle_base.notation.vocabulary import FUNCTIONS

# For each kind of joint: the keys it needs, then those it may have.
_KEYS: dict[JointKind, tuple[set[str], set[str]]] = {
    "pivot": ({"axis"}, {"at", "angle", "speed"}),
    "slider": ({"axis"}, {"at", "travel", "speed"}),
    "sliding-pivot": ({"axis"}, {"at", "angle", "travel"}),
    "helical": ({"axis", "pitch"}, {"at", "angle", "travel", "hand", "start"}),
    "ball": ({"at"}, {"axis", "angle"}),
    "contact": ({"at", "normal"}, {"centre"}),
    "rolling": ({"at"}, {"axis", "angle", "travel", "centre", "start"}),
}


def kind_of(spec: Spec, keys: Collection[str], solids: dict[str, Solid]) -> tuple[str, str, str]:
    """The one key that names an entry's kind, and the two solids it joins."""
    given = [key for key in keys if getattr(spec, key.replace("-", "_"))]
    if len(given) != 1:
        raise MechanismError(
            "this entry must name exactly one kind", f"start it with one of: {', '.join(keys)}"
        )
    first, second = (
        known(name, solids, "solid") for name in split_pair(getattr(spec, given[0].replace("-", "_")))
    )
    if first == second:
        raise MechanismError(f"solid {first} is joined to itself", "name two different solids")
    return given[0], first, second


def _is_negative(direction: str | None) -> bool:
    return bool(direction and direction.startswith("-"))


def _swapped(turn: Turn) -> Turn:
    """An angle from one base to another about -z is the angle back from the second about z."""
    return replace(turn, old=turn.new, new=turn.old)


def _check_keys(spec: JointSpec, key: str) -> None:
    needed, optional = _KEYS[JOINT_KEYS[key]]
    given = spec.model_fields_set - {key.replace("-", "_")}
    if missing := sorted(name for name in needed if getattr(spec, name) is None):
        raise MechanismError(f"a {key} joint needs `{missing[0]}`", f"add `{missing[0]}: ...`")
    if extra := sorted(given - needed - optional):
        raise MechanismError(
            f"a {key} joint has no `{extra[0]}`", f"it takes {', '.join(sorted(needed | optional))}"
        )


class Skeleton:
    """A joint gets an unnamed angle or travel only where nothing else already gives that motion."""

    def __init__(self, structure: ExerciseStructure, scope: Scope) -> None:
        spec = structure.spec
        self._scope = scope
        self._spec = spec
        self.solids: dict[str, Solid] = {}
        for name, entry in spec.solids.items():
            with structure.blamed("solids", name):
                full = entry if isinstance(entry, SolidSpec) else SolidSpec(name="")
                self.solids[name] = Solid(full.base or name, scope.scalar(full.count, NONE))
        extra = (split_pair(entry.base)[0] for entry in spec.bases)
        self.vectors = VectorNames(
            spec.axes, dict.fromkeys([*(s.base for s in self.solids.values()), *extra])
        )
        self.coordinates: list[Coordinate] = []
        self.turns: list[Turn] = []
        self.joints: list[Joint] = []
        for name in scope.symbols:
            with structure.blamed("data", name):
                self._check_unreserved(name)
        for index, base in enumerate(spec.bases):
            with structure.blamed("bases", index):
                self._add_base(base)
        for index, joint in enumerate(spec.joints):
            with structure.blamed("joints", index):
                self.joints.append(self._named_part(joint))
        for thread in (joint for joint in self.joints if joint.kind == "helical" and joint.angle is None):
            self._align_hinged_nut(thread, thread.solid, thread.parent)
            self._align_hinged_nut(thread, thread.parent, thread.solid)
        # Threads come last, so that a screw's speed is named after its pivot wherever that is listed.
        for index in sorted(range(len(self.joints)), key=lambda index: self.joints[index].kind == "helical"):
            with structure.blamed("joints", index):
                self.joints[index] = self._completed(self.joints[index], spec.joints[index])
        for index in structure.reversed_sliders:
            self.joints[index] = self.joints[index].reversed()
        with structure.blamed("lengths"):
            for name in spec.lengths:
                self._declare(name, None, angular=False)

    def _check_unreserved(self, name: str) -> None:
        if name in self.vectors or name == "pi" or FUNCTIONS.get(name) == name:
            raise MechanismError(f"`{name}` already names a base vector or a function", "choose another name")

    def _taken(self) -> set[str]:
        return {*self._scope.symbols, *(symbol.name for q in self.coordinates for symbol in q.symbols)}

    def _declare(self, position: str, rate: str | None, *, angular: bool, named: bool = True) -> Coordinate:
        for name in filter(None, (position, rate)):
            self._check_unreserved(name)
            if name in self._taken():
                raise MechanismError(
                    f"`{name}` names two things", "give each datum and parameter its own name"
                )
        self.coordinates.append(Coordinate.create(position, rate, angular=angular, named=named))
        return self.coordinates[-1]

    def _unnamed(self, joint: Joint, speed: str | None, *, angular: bool) -> Coordinate:
        if joint.against_axis and speed in (None, f"omega{joint.parent}{joint.solid}"):
            # Solutions write ω(2/0) for a rate about the positive axis: one name would mean two things.
            raise MechanismError(
                "a rate that is counted against its axis needs a name of its own",
                f"add `{'angle' if angular else 'travel'}: ...`, or drop the sign of `axis`",
            )
        index = joint.solid + joint.parent
        if len(index) > 2:
            index = f"_{joint.solid}_{joint.parent}"
        stems = ("theta", "phi", "psi") if angular else ("lambda", "mu", "nu")
        position = next(
            (stem + index for stem in stems if stem + index not in self._taken()), stems[0] + index
        )
        rate = speed or ("omega" if angular else "V") + index
        # A potential energy is written with positions, so the statement has to introduce them.
        stores = bool(self._spec.gravity or self._spec.springs)
        return self._declare(
            position, rate, angular=angular, named=stores and (not angular or rate in self._spec.input)
        )

    def axis(self, direction: str) -> Axis:
        """Without its sign. A shared name such as `z01` stands for the vector of its first base."""
        name = direction.removeprefix("-")
        letter = next((letter for letter in self.vectors.letters if name.startswith(letter)), "")
        bases = name.removeprefix(letter)
        if (
            name not in self.vectors
            and letter
            and bases
            and all(base in self.vectors.base_names for base in bases)
        ):
            name = letter + bases[0]
        return self.vectors[known(name, self.vectors, "base vector")]

    def _add_base(self, spec: BaseSpec) -> None:
        new, old = (known(name, self.vectors.base_names, "base") for name in split_pair(spec.base))
        if (spec.angle is None) != (spec.axis is None):
            raise MechanismError(
                "a turned base needs both `axis` and `angle`", "give both, or neither if parallel"
            )
        angle: Expr = S.Zero
        if (
            spec.angle
            and spec.angle.isidentifier()
            and spec.angle.isascii()
            and spec.angle not in self._scope.symbols
        ):
            angle = self._declare(spec.angle, None, angular=True).position
        elif spec.angle:
            angle = self._scope.scalar(spec.angle, NONE)
        turn = Turn(old, new, self.axis(spec.axis).index if spec.axis else 0, angle)
        self.turns.append(_swapped(turn) if _is_negative(spec.axis) else turn)

    def _base_holding(self, solid: str, axis: Axis) -> str:
        """The solid's own base, unless the axis belongs to another base fixed in that solid."""
        fixed = Graph((turn.old, turn.new, turn) for turn in self.turns if order_of(turn.angle) < 0)
        own = self.solids[solid].base
        return axis.base if fixed.path(own, axis.base) else own

    def _turn(self, joint: Joint, angle: Coordinate) -> Joint:
        if joint.axis is None:
            raise MechanismError("an angle needs the axis that it is measured about", "add `axis:`")
        old, new = (self._base_holding(solid, joint.axis) for solid in (joint.parent, joint.solid))
        self.turns.append(Turn(old, new, joint.axis.index, angle.position))
        return replace(joint, angle=angle)

    def _named_part(self, spec: JointSpec) -> Joint:
        key, solid, parent = kind_of(spec, JOINT_KEYS, self.solids)
        kind = JOINT_KEYS[key]
        _check_keys(spec, key)
        hand = 1 if spec.hand == "right" else -1
        direction = spec.axis or spec.normal
        joint = Joint(
            kind,
            solid,
            parent,
            at=spec.at,
            axis=self.axis(direction) if direction else None,
            pitch=self._scope.scalar(spec.pitch, LENGTH) * hand if spec.pitch else None,
            start=self._scope.scalar(spec.start or "0", LENGTH),
            centre=spec.centre,
        )
        # A wheel stays the solid that rolls: only its angle is turned round.
        if _is_negative(spec.axis) and kind != "rolling":
            joint = joint.reversed()
        if spec.angle:
            joint = self._turn(joint, self._declare(spec.angle, spec.speed, angular=True))
            if _is_negative(spec.axis) and kind == "rolling":
                self.turns[-1] = _swapped(self.turns[-1])
        elif kind == "pivot" and spec.speed:
            joint = self._turn(joint, self._unnamed(joint, spec.speed, angular=True))
        if spec.travel:
            joint = replace(joint, travel=self._declare(spec.travel, spec.speed, angular=False))
        if kind == "slider" or (kind == "sliding-pivot" and not spec.angle):
            self.turns.append(Turn(self.solids[parent].base, self.solids[solid].base, 0, S.Zero))
        return joint

    def _align_hinged_nut(self, thread: Joint, nut: str, screw: str) -> None:
        """A nut that is hinged across its thread cannot spin: it keeps the base of the screw's support."""
        assert thread.axis
        bases = {name: solid.base for name, solid in self.solids.items()}
        pivots = [
            (end, other, joint.axis.index)
            for joint in self.joints
            if joint.kind == "pivot" and joint.axis
            for end, other in ((joint.solid, joint.parent), (joint.parent, joint.solid))
        ]
        supports = [other for end, other, axis in pivots if end == screw and axis == thread.axis.index]
        hinges = [(other, axis) for end, other, axis in pivots if end == nut and axis != thread.axis.index]
        for support, (arm, axis) in product(supports, hinges):
            plane = Graph(
                [
                    *((t.old, t.new, None) for t in self.turns if t.axis == axis or t.angle == 0),
                    *(
                        (bases[a], bases[b], None)
                        for a, b, own in pivots
                        if own == axis and nut not in (a, b)
                    ),
                ]
            )
            oriented = any(bases[nut] in (turn.old, turn.new) for turn in self.turns)
            if not oriented and plane.path(bases[support], bases[arm]) is not None:
                self.turns.append(Turn(bases[support], bases[nut], 0, S.Zero))

    def _completed(self, joint: Joint, spec: JointSpec) -> Joint:
        oriented = Graph((turn.old, turn.new, turn) for turn in self.turns)
        unoriented = oriented.path(self.solids[joint.parent].base, self.solids[joint.solid].base) is None
        if joint.kind in ("pivot", "helical") and unoriented:
            joint = self._turn(joint, self._unnamed(joint, None, angular=True))
        alone = (
            joint.kind == "helical" and guiding_joints(self.joints).path(joint.parent, joint.solid) is None
        )
        if (alone or joint.kind in ("slider", "sliding-pivot")) and joint.travel is None:
            joint = replace(joint, travel=self._unnamed(joint, spec.speed, angular=False))
        return joint
