"""What several joints allow together, by ranks on the mechanism's states: mobility, and equivalent joints."""

from collections.abc import Iterator, Sequence
from itertools import permutations, product

import numpy as np

from generator.mechanics.evaluate import Array, Formulas, Values, rows
from generator.mechanics.joint_torsors import allowed_twists
from generator.mechanics.joints import JOINTS
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint
from generator.mechanics.vectors import Axis, Vec

STATES_COMPARED = 6
"""More than one, so that a position where two axes happen to meet cannot decide."""
NEGLIGIBLE = 1e-7
"""A singular value, for lengths in metres: above the precision of a state, and far below a fine thread's."""


def _rank(matrix: Array) -> int:
    return int(np.linalg.matrix_rank(matrix, tol=NEGLIGIBLE)) if matrix.size else 0


class JointSpaces:
    """Each joint keeps all its freedoms, or those in the plane of normal `plane`. Meshes are left out."""

    def __init__(self, kinematics: Kinematics, states: Values, plane: Axis | None = None) -> None:
        self._kinematics, self._plane = kinematics, plane
        self._states = rows(states, slice(STATES_COMPARED))

    def _twists(self, joint: Joint) -> Array:
        """For each state, one column (Ω, V) per freedom, at the origin and in the frame's base."""
        kinematics, bases = self._kinematics, self._kinematics.bases
        twists = allowed_twists(joint, kinematics, self._plane)
        moved = [kinematics.moved(twist, kinematics.mechanism.origin or twist.point) for twist in twists]
        vectors = [vector for twist in moved for vector in (twist.resultant, twist.moment)]
        count = len(next(iter(self._states.values())))
        if not vectors:
            return np.zeros((count, 6, 0))
        table = Formulas(part for vector in vectors for part in bases.components(vector, bases.frame))
        return table(self._states).reshape(count, -1, 6).swapaxes(1, 2)

    def _motions(self, joints: Sequence[Joint], reference: str) -> list[dict[str, Array]]:
        """For each state, each solid's twist in each independent motion that leaves `reference` still.

        They solve V(solid) - V(parent) = Σ rate · twist, for all the joints at once.
        """
        solids = list(dict.fromkeys(solid for joint in joints for solid in (joint.solid, joint.parent)))
        graph = [[(s == joint.solid) - (s == joint.parent) for s in solids] for joint in joints]
        parting = np.kron([*graph, [s == reference for s in solids]], np.eye(6))
        found = []
        for twists in zip(*map(self._twists, joints), strict=True):
            padded = (np.pad(own, ((6 * n, 6 * (len(joints) - n)), (0, 0))) for n, own in enumerate(twists))
            system = np.hstack([parting, *padded])
            free = np.linalg.svd(system)[2][_rank(system) :].T
            found.append({solid: free[6 * n : 6 * n + 6] for n, solid in enumerate(solids)})
        return found

    def mobility(self, joints: Sequence[Joint]) -> int:
        """m = Ic - rank of the kinematic closures: useful and internal mobilities together."""
        held = joints[0].parent
        return min(motion[held].shape[1] for motion in self._motions(joints, held))

    def equivalent(self, joints: Sequence[Joint], solid: str, reference: str) -> Joint | None:
        """The standard joint that allows `solid` the twists that these joints do, in series or in parallel.

        None if there is none whose centre is a point of the geometry and whose directions are base vectors.
        In a plane, where several joints are alike, it is the first of the table.
        """
        spaces = [motion[solid] for motion in self._motions(joints, reference)]
        freedoms = min(map(_rank, spaces))
        for candidate in self._candidates(joints, solid, reference, freedoms):
            if all(
                _rank(own) == _rank(np.hstack([own, space])) == freedoms
                for own, space in zip(self._twists(candidate), spaces, strict=True)
            ):
                return candidate
        return None

    def _candidates(
        self, joints: Sequence[Joint], solid: str, reference: str, freedoms: int
    ) -> Iterator[Joint]:
        """The given joints' own points come first, and so do the vectors of the reference."""
        mechanism, bases = self._kinematics.mechanism, self._kinematics.bases
        points = list(dict.fromkeys([*(joint.at for joint in joints if joint.at), *mechanism.points]))
        names = [mechanism.base(reference), mechanism.base(solid), *bases.names]
        axes = list(dict.fromkeys(bases.canonical(Axis(name, index)) for name in names for index in range(3)))
        if plane := self._plane:
            axes = [axis for axis in axes if bases.dot(Vec.along(axis), Vec.along(plane)) in (0, 1, -1)]
        pitches = [joint.pitch for joint in joints if joint.pitch is not None]
        for row in JOINTS.values():
            if row.rolls or not (len(row.twists) >= freedoms if plane else len(row.twists) == freedoms):
                continue
            for directions, at, pitch in product(
                permutations(axes, len(row.directions)),
                points if row.has_centre else [None],
                pitches if row.threaded else [None],
            ):
                axis, second = (*directions, None, None)[:2]
                if not (axis and second) or bases.dot(Vec.along(axis), Vec.along(second)) == 0:
                    yield Joint(row.kind, solid, reference, at, axis, pitch=pitch, second=second)
