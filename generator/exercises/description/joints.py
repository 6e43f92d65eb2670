"""From the `solids`, `bases` and `joints` of a file to coordinates, rotations and joints."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise, product

from sympy import Expr, S

from generator.exercises.description.dimensions import LENGTH, NONE
from generator.exercises.description.formulas import Scope, known
from generator.exercises.description.naming import VectorNames
from generator.exercises.file.fields import Spec, split_pair
from generator.exercises.file.schema import JOINT_KEYS, MESH_KEYS, BaseSpec, JointSpec, SolidSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Graph
from generator.mechanics.joints import JOINTS, RU, JointType
from generator.mechanics.kinematics import guiding_joints
from generator.mechanics.mechanism import Joint, Solid, Turn
from generator.mechanics.symbols import Coordinate, order_of
from generator.mechanics.vectors import Axis
from manivelle_base.notation.vocabulary import FUNCTIONS

_ANGLE_STEMS = ("theta", "phi", "psi")


def _keys(row: JointType) -> tuple[set[str], set[str]]:
    """The keys that a joint needs, then those that it may have: both follow from its freedoms."""
    wanted = {
        "at": bool(row.twists) and not row.axial,
        "pitch": row.threaded,
    }
    allowed = {
        "at": True,
        "axis": bool(row.turns) and not row.directions,
        "angle": bool(row.turns),
        "angles": len(row.turns) > 1,
        "via": len(row.turns) > 1,
        "travel": bool(row.slides) or row.rolls,
        "travels": len(row.slides) > 1,
        "speed": len(row.twists) == 1 and not row.threaded,
        "hand": row.threaded,
        "start": row.threaded or row.rolls,
        "friction": row.touches and row.rocks,
        "centre": row.rolls or row.rocks,
    }
    needed = {*row.directions, *(key for key, holds in wanted.items() if holds)}
    return needed, {key for key, holds in allowed.items() if holds} - needed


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


def _index(joint: Joint) -> str:
    """The 10 of omega10."""
    short = joint.solid + joint.parent
    return short if len(short) == 2 else f"_{joint.solid}_{joint.parent}"


def _check_keys(spec: JointSpec, key: str) -> None:
    needed, optional = _keys(row := JOINTS[JOINT_KEYS[key]])
    given = spec.model_fields_set - {key.replace("-", "_")}
    if missing := sorted(name for name in needed if getattr(spec, name) is None):
        raise MechanismError(f"this `{key}` joint needs `{missing[0]}`", f"add `{missing[0]}: ...`")
    if extra := sorted(given - needed - optional):
        raise MechanismError(
            f"this `{key}` joint has no `{extra[0]}`", f"it takes {', '.join(sorted(needed | optional))}"
        )
    for one, several, most in (("angle", "angles", len(row.turns)), ("travel", "travels", len(row.slides))):
        if {one, several} <= given:
            raise MechanismError(
                f"this joint has both `{one}` and `{several}`", f"list all under `{several}`"
            )
        if len(getattr(spec, several) or ()) > most:
            raise MechanismError(f"this `{key}` joint has at most {most} {several}", "remove one")
    if spec.via is not None and len(spec.via) != len(spec.angles or ()) - 1:
        raise MechanismError("`via` names the bases between the `angles`", "list one less than the angles")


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
        extra = [split_pair(entry.base)[0] for entry in spec.bases]
        for index, joint in enumerate(spec.joints):
            with structure.blamed("joints", index):
                for name in self._bases_between(joint):
                    if name in (*extra, *(solid.base for solid in self.solids.values())):
                        raise MechanismError(f"base {name} already exists", "give a new name under `via`")
                    extra.append(name)
        self.vectors = VectorNames(
            spec.axes, dict.fromkeys([*(s.base for s in self.solids.values()), *extra])
        )
        self.coordinates: list[Coordinate] = []
        self.turns: list[Turn] = []
        self.joints: list[Joint] = []
        self.named_axes: list[tuple[Axis, Turn]] = []
        """For joints with several rotations: each turn, after the vector that the file names for it."""
        for name in scope.symbols:
            with structure.blamed("data", name):
                self._check_unreserved(name)
        for index, base in enumerate(spec.bases):
            with structure.blamed("bases", index):
                self._add_base(base)
        for index, joint in enumerate(spec.joints):
            with structure.blamed("joints", index):
                self.joints.append(self._named_part(joint))
        for thread in (joint for joint in self.joints if joint.type.threaded and joint.angle is None):
            self._align_hinged_nut(thread, thread.solid, thread.parent)
            self._align_hinged_nut(thread, thread.parent, thread.solid)
        # Pivots come first, so that a screw's speed is named after its pivot wherever that is listed.
        rank = [(not joint.type.axial, joint.type.threaded) for joint in self.joints]
        for index in sorted(range(len(self.joints)), key=rank.__getitem__):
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
            if self._spec.still:
                raise MechanismError(
                    f"{name} would vary, but the mechanism is `still`",
                    f"put {name} under `data`, and a constant angle under `bases`; or remove `still`",
                )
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
        index = _index(joint)
        stems = _ANGLE_STEMS if angular else ("lambda", "mu", "nu")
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

    def _bases_between(self, spec: JointSpec) -> list[str]:
        if not spec.angles:
            return []
        key, solid, _ = kind_of(spec, JOINT_KEYS, self.solids)
        _check_keys(spec, key)
        return spec.via or [self.solids[solid].base + letter for letter in "ab"[: len(spec.angles) - 1]]

    def _turn(self, joint: Joint, angle: Coordinate, *, backwards: bool = False) -> Joint:
        axis = joint.second or joint.axis
        if axis is None:
            raise MechanismError("an angle needs the axis that it is measured about", "add `axis:`")
        old, new = (self._base_holding(solid, axis) for solid in (joint.parent, joint.solid))
        turn = Turn(old, new, axis.index, angle.position)
        self.turns.append(_swapped(turn) if backwards else turn)
        if joint.type.directions and len(joint.type.turns) > 1:
            self.named_axes.append((axis, turn))
        return replace(joint, others=(angle, *joint.others)) if joint.second else replace(joint, angle=angle)

    def _successive_turns(self, spec: JointSpec, solid: str, parent: str) -> list[Coordinate]:
        bases = [self.solids[parent].base, *self._bases_between(spec), self.solids[solid].base]
        letters, angles, previous = self.vectors.letters, [], None
        for (name, direction), (old, new) in zip((spec.angles or {}).items(), pairwise(bases), strict=False):
            letter = direction.removeprefix("-")
            axis = Axis(old, letters.index(letter)) if letter in letters else self.axis(direction)
            if previous == axis.index:
                raise MechanismError(
                    f"{name} turns about the axis of the angle before it", "keep one of them"
                )
            previous = axis.index
            angles.append(self._declare(name, None, angular=True))
            turn = Turn(old, new, axis.index, angles[-1].position)
            self.named_axes.append((axis, turn))
            self.turns.append(_swapped(turn) if _is_negative(direction) else turn)
        return angles

    def _keep_parallel(self, joint: Joint) -> None:
        solid, parent = (joint.parent, joint.solid) if joint.against_axis else (joint.solid, joint.parent)
        self.turns.append(Turn(self.solids[parent].base, self.solids[solid].base, 0, S.Zero))

    def _named_part(self, spec: JointSpec) -> Joint:
        key, solid, parent = kind_of(spec, JOINT_KEYS, self.solids)
        row = JOINTS[JOINT_KEYS[key]]
        _check_keys(spec, key)
        hand = 1 if spec.hand == "right" else -1
        directions = [self.axis(name) for name in (spec.normal, spec.axis) if name]
        joint = Joint(
            row.kind,
            solid,
            parent,
            at=spec.at,
            axis=directions[0] if directions else None,
            second=directions[1] if directions[1:] else None,
            pitch=self._scope.scalar(spec.pitch, LENGTH) * hand if spec.pitch else None,
            start=self._scope.scalar(spec.start or "0", LENGTH),
            centre=spec.centre,
            others=tuple(self._successive_turns(spec, solid, parent)),
        )
        # A wheel and its track, or a ball and its plane, keep their parts: only the angle is turned round.
        backwards = _is_negative(spec.axis or spec.normal)
        if backwards and not (row.floats or joint.second):
            joint, backwards = joint.reversed(), False
        if spec.angle:
            joint = self._turn(
                joint, self._declare(spec.angle, spec.speed, angular=True), backwards=backwards
            )
        elif row.turns and spec.speed:
            joint = self._turn(joint, self._unnamed(joint, spec.speed, angular=True))
        for name in spec.travels or filter(None, [spec.travel]):
            q = self._declare(name, spec.speed, angular=False)
            own = row.axial or row.rolls
            joint = replace(joint, travel=q) if own else replace(joint, others=(*joint.others, q))
        translates = row.axial and row.slides and not (row.threaded or spec.angle or self._only_turns(spec))
        if translates or not (row.turns or self._oriented(joint, constantly=True)):
            self._keep_parallel(joint)
        return joint

    def _only_turns(self, spec: JointSpec) -> bool:
        """Whether a sliding pivot's loop keeps it from sliding: the geometry closes it without its travel."""
        if spec.travel or not (spec.at and self._spec.geometry):
            return False
        key, solid, parent = kind_of(spec, JOINT_KEYS, self.solids)
        rest = (kind_of(other, JOINT_KEYS, self.solids) for other in self._spec.joints if other is not spec)
        loop = Graph((a, b, JOINTS[JOINT_KEYS[other]]) for other, a, b in rest).path(solid, parent)
        tied = loop is None or any(step.label.threaded for step in loop)
        return bool(JOINTS[JOINT_KEYS[key]].turns) and not tied

    def _spins_idly(self, joint: Joint) -> bool:
        """Whether it bears a pad on a ball joint, whose spin no vector uses and `input` leaves out."""
        spec, pair = self._spec, {joint.solid, joint.parent}
        spin = {stem + _index(joint) for stem in ("omega", *_ANGLE_STEMS)}
        if not (joint.type.floats and spec.input) or spin & set(spec.input):
            return False
        words = re.findall(r"[A-Za-z]\w*", " ".join([*spec.geometry, *spec.geometry.values()]))
        used = {self.vectors[word].base for word in words if word in self.vectors}
        used |= {base for turn in self.turns for base in (turn.old, turn.new)}
        geared = {solid for mesh in spec.meshes for solid in kind_of(mesh, MESH_KEYS, self.solids)[1:]}
        for pad in pair - geared - {next(iter(self.solids))}:
            ball, *more = [j for j in self.joints if j is not joint and pad in (j.solid, j.parent)] or [joint]
            on_ball = len(ball.type.turns) == len(ball.type.twists) == 3 and {ball.solid, ball.parent} != pair
            if on_ball and not more and self.solids[pad].base not in used:
                return True
        return False

    def _oriented(self, joint: Joint, *, constantly: bool = False) -> bool:
        turns = (turn for turn in self.turns if not constantly or order_of(turn.angle) < 0)
        ends = (self.solids[solid].base for solid in (joint.parent, joint.solid))
        return Graph((turn.old, turn.new, turn) for turn in turns).path(*ends) is not None

    def _align_hinged_nut(self, thread: Joint, nut: str, screw: str) -> None:
        """A nut that is hinged across its thread cannot spin: it keeps the base of the screw's support."""
        assert thread.axis
        bases = {name: solid.base for name, solid in self.solids.items()}
        pivots = [
            (end, other, joint.axis.index)
            for joint in self.joints
            if joint.type.twists == (RU,) and joint.axis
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
        row = joint.type
        if self._spec.still:
            if not self._oriented(joint):
                self._keep_parallel(joint)
            return joint
        if row.directions and not row.touches and not self._oriented(joint):
            if joint.others or self._spins_idly(joint):
                self._keep_parallel(joint)
            else:
                joint = self._turn(joint, self._unnamed(joint, None, angular=True))
        if not (row.axial and row.slides) or joint.travel:
            return joint
        if not row.threaded:
            # Two columns that guide one solid have one travel.
            twins = (j for j in self.joints if (j.solid, j.parent) == (joint.solid, joint.parent))
            shared = next((j.slide for j in twins if j.slide and not j.type.threaded), None)
            if shared or self._only_turns(spec):
                return replace(joint, travel=shared)
        if row.threaded and guiding_joints(self.joints).path(joint.parent, joint.solid) is not None:
            return joint
        return replace(joint, travel=self._unnamed(joint, spec.speed, angular=False))
