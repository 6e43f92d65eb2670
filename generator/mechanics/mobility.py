"""Mobility and hyperstatism of a set of joints, from the rank of its kinematic closures on real states."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Formulas, Values, rows
from generator.mechanics.graph import Graph
from generator.mechanics.joint_torsors import allowed_twists
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint
from generator.mechanics.spans import contains, joined, kernel, rank
from generator.mechanics.vectors import Axis, Torsor, Vec

STATES_USED = 8
"""More only cost time: a rank drops in special positions alone, and the states are drawn at random."""


class NumericTorsors:
    """Vectors and torsors as columns: in the frame's base, at the origin, in the mechanism's size."""

    def __init__(self, kinematics: Kinematics, states: Values) -> None:
        self.kinematics, self.mechanism = kinematics, kinematics.mechanism
        points = self.mechanism.points or [joint.at for joint in self.mechanism.joints if joint.at]
        if not points:
            raise MechanismError(
                "the joints are not placed", "give each joint its `at`, and the vectors under `geometry`"
            )
        self.origin = self.mechanism.origin or points[0]
        self._states = rows(states, slice(STATES_USED))
        self._axes: dict[Axis, Array] = {}
        places = {p: self.vector(kinematics.vector(self.origin, p)) for p in points}
        size = np.max([np.linalg.norm(place, axis=1, keepdims=True) for place in places.values()], axis=0)
        self._size = np.where(size > 0, size, 1)
        self.places = {point: place / self._size for point, place in places.items()}

    def axis(self, axis: Axis) -> Array:
        """A base vector."""
        if axis not in self._axes:
            bases = self.kinematics.bases
            self._axes[axis] = Formulas(bases.components(Vec.along(axis), bases.frame))(self._states)[
                ..., None
            ]
        return self._axes[axis]

    def vector(self, vector: Vec) -> Array:
        """In SI units."""
        parts = Formulas(part for _, part in vector)(self._states)
        terms = (self.axis(axis) * parts[:, index, None, None] for index, (axis, _) in enumerate(vector))
        return sum(terms, np.zeros((len(parts), 3, 1)))

    def torsors(self, torsors: Sequence[Torsor]) -> Array:
        """Unit columns: only their span matters."""
        columns = [np.zeros((len(self._size), 6, 0))]
        for torsor in torsors:
            resultant = self.vector(torsor.resultant)
            moment = self.vector(torsor.moment) / self._size
            if torsor.resultant:
                place = self.vector(self.kinematics.vector(self.origin, torsor.point)) / self._size
                moment = moment + np.cross(place, resultant, axis=1)
            column = np.concatenate([resultant, moment], axis=1)
            length = np.linalg.norm(column, axis=1, keepdims=True)
            columns.append(column / np.where(length > 1e-6, length, np.inf))
        return joined(*columns)

    def allowed(self, joint: Joint, plane: Axis | None = None) -> Array:
        """The twists that a joint allows."""
        return self.torsors(allowed_twists(joint, self.kinematics, plane))

    @cached_property
    def directions(self) -> list[Axis]:
        """Each base vector under one name, those of the frame first."""
        bases = self.kinematics.bases
        every = (Axis(base, index) for base in (bases.frame, *bases.names) for index in range(3))
        return list(dict.fromkeys(map(bases.canonical, every)))


class JointSystem:
    """Joints with all the freedoms of their type, in space or in the plane of normal `plane`.

    The unknowns are the joints' Ic rates. Each loop gives 6 equations (3 in the plane), of total rank rc:
    m = Ic - rc, and h = Ec - rc.
    """

    def __init__(self, numeric: NumericTorsors, joints: Sequence[Joint], plane: Axis | None = None) -> None:
        self.numeric, self.joints, self.plane = numeric, tuple(joints), plane
        ends = {solid for joint in joints for solid in (joint.solid, joint.parent)}
        self.solids = [solid for solid in numeric.mechanism.solids if solid in ends]
        """The first is the one that motions are seen from."""
        self.twists = [numeric.allowed(joint, plane) for joint in joints]
        self._tree: Graph[int] = Graph()
        self.closing: list[int] = []
        """The index of each joint whose solids the earlier ones already join."""
        for index, joint in enumerate(joints):
            if self._tree.path(joint.parent, joint.solid) is None:
                self._tree.add(joint.parent, joint.solid, index)
            else:
                self.closing.append(index)

    @property
    def connected(self) -> bool:
        """Whether the joints make one piece."""
        return len(self._tree.paths_from(self.solids[0])) == len(self.solids)

    @property
    def freedoms(self) -> list[int]:
        """Of each joint."""
        return [twists.shape[-1] for twists in self.twists]

    @property
    def dimension(self) -> int:
        """The freedoms of a free solid."""
        return 3 if self.plane else 6

    @cached_property
    def motions(self) -> Array:
        """A basis of the joints' rates that close every loop."""
        gaps = [
            self._along(self.joints[index].solid, self.joints[index].parent) - self._sum({index: 1})
            for index in self.closing
        ]
        return kernel(np.concatenate([self._sum({}), *gaps], axis=1))

    @property
    def mobility(self) -> int:
        """m = Ic - rc."""
        return int(self.motions.shape[-1])

    @property
    def hyperstatism(self) -> int:
        """h = m - Ic + Ec."""
        return self.mobility - sum(self.freedoms) + self.dimension * len(self.closing)

    def relative(self, solid: str, reference: str) -> Array:
        """{V(solid/reference)} in each of the `motions`."""
        return self._along(solid, reference) @ self.motions

    def equivalent(self, solid: str, reference: str) -> Array:
        """Twists that span the motions of `solid` relative to `reference`, with none to spare."""
        twists = self.relative(solid, reference)
        return np.linalg.svd(twists)[0][..., : rank(twists)] if twists.size else twists

    def check_allows_the_motion(self) -> None:
        """The states are those of the file's motion: other joints, or the plane, must allow it too."""
        numeric = self.numeric
        for joint, twists in zip(self.joints, self.twists, strict=True):
            actual = numeric.kinematics.twist(numeric.origin, joint.solid, joint.parent)
            if not contains(twists, numeric.torsors([actual])):
                raise MechanismError(
                    f"the {joint.kind} joint {joint.solid}/{joint.parent} does not allow"
                    f" the motion that the file describes{' in this plane' * bool(self.plane)}",
                    "check `plane`, or remove it" if self.plane else "check its `at` and its direction",
                )

    def _along(self, solid: str, reference: str) -> Array:
        return self._sum({step.label: step.sign for step in self._tree.path(reference, solid) or ()})

    def _sum(self, signs: dict[int, int]) -> Array:
        """The matrix that gives a signed sum of the joints' twists from all the rates."""
        return joined(*(signs.get(index, 0) * twists for index, twists in enumerate(self.twists)))
