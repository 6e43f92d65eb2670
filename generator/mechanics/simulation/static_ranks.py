"""Mobility and hyperstatism from the equilibrium of every solid.

The contacts of the standard joints are written out here, and not read from the table of twists that they
check. Any other joint follows from its row.
"""

from collections.abc import Sequence

import numpy as np

from generator.mechanics.joints import JOINTS, PITCH, JointType
from generator.mechanics.mechanism import Joint
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis

SMALL = 1e-7

_TRANSMITTED = {
    "pivot": ("uvw", "vw"),
    "slider": ("vw", "uvw"),
    "sliding-pivot": ("vw", "vw"),
    "helical": ("vw", "vw"),
    "ball": ("uvw", ""),
    "contact": ("u", ""),
    "pinned-ball": ("uvw", "w"),
    "planar": ("u", "vw"),
    "sphere-cylinder": ("vw", ""),
    "cylinder-plane": ("u", "w"),
    "fixed": ("uvw", "uvw"),
    "rolling": ("uvw", ""),
}
"""The forces through the centre, then the couples. A thread also transmits a thrust with its own torque."""


def row_basis(rows: Array) -> Array:
    """Orthonormal rows with the same span."""
    if not rows.size:
        return rows[:0]
    _, sizes, directions = np.linalg.svd(rows, full_matrices=False)
    return directions[sizes > SMALL]


def _square_to(rows: Array) -> Array:
    basis = row_basis(rows)
    return row_basis(np.eye(rows.shape[1]) - basis.T @ basis)


def _own_twists(row: JointType, lead: float = 1) -> Array:
    """Rows (V, Ω) in the joint's own frame; `lead` is a thread's travel per radian."""
    twists = [list(twist.subs(PITCH, 2 * np.pi * lead)) for twist in row.twists]
    return np.roll(np.array(twists, dtype=float).reshape(-1, 6), 3, axis=1)


def _own_actions(row: JointType, lead: float) -> Array:
    """Rows (R, M) in the joint's own frame."""
    if row.kind not in _TRANSMITTED:
        return _square_to(_own_twists(row, lead))
    forces, couples = (["uvw".index(name) for name in names] for names in _TRANSMITTED[row.kind])
    actions = np.vstack([np.eye(6)[:3][forces], np.eye(6)[3:][couples]])
    return np.vstack([actions, [1, 0, 0, -lead, 0, 0]]) if row.threaded else actions


class StaticSystem:
    """For one draw: Es equations in Is unknowns, of rank rs. Then h = Is - rs and m = Es - rs."""

    def __init__(self, state: State, row: int, joints: Sequence[Joint], plane: Axis | None = None) -> None:
        self.state, self._row = state, row
        self.size = float(state.draws.size[row])
        self._solids = list(dict.fromkeys(end for joint in joints for end in (joint.parent, joint.solid)))
        self._kept = np.eye(6)
        if plane:
            normal = self.pick(state.axis(plane))
            across = _square_to(normal[None])
            self._kept = np.block([[across, np.zeros((2, 3))], [np.zeros(3), normal]])
        width = len(self._kept)
        columns = []
        for joint in joints:
            sides = [(solid == joint.solid) - (solid == joint.parent) for solid in self._solids[1:]]
            columns.append(np.kron(np.array([sides]), self._actions(joint)))
        self._matrix = np.vstack(columns)
        unknowns, equations = self._matrix.shape
        loops, solved = len(joints) - len(self._solids) + 1, len(row_basis(self._matrix))
        self.counts = {
            "gamma": loops,
            "Ec": width * loops,
            "Ic": width * len(joints) - unknowns,
            "Es": equations,
            "Is": unknowns,
            "m": equations - solved,
            "h": unknowns - solved,
        }

    def pick(self, vectors: Array) -> Array:
        """This draw's vector."""
        return np.broadcast_to(vectors, (self.state.draws.count, 3))[self._row]

    def twists(self, solid: str, reference: str) -> Array:
        """Rows (V at the origin, Ω): one for each virtual motion in which no joint action works."""
        sides = [(one == solid) - (one == reference) for one in self._solids[1:]]
        return _square_to(self._matrix) @ np.kron(np.array([sides]).T, self._kept)

    def borne(self, solid: str, reference: str) -> Array:
        """Rows (R, M at the origin) that span the actions which the joints can carry between two solids."""
        return _square_to(self.twists(solid, reference))

    def count(self, name: str, parameters: Sequence[Coordinate] = ()) -> int:
        """`mu` is the number of independent efforts along these parameters that the joints cannot bear."""
        if name in self.counts:
            return self.counts[name]
        useful = len(row_basis(np.array([self._powers(q) for q in parameters])))
        return useful if name == "mu" else self.counts["m"] - useful

    def _powers(self, q: Coordinate) -> Array:
        state, mechanism = self.state, self.state.mechanism
        joint = mechanism.joint_of(q)
        if q.angular:
            (turn,) = (turn for turn in mechanism.turns if turn.angle == q.position)
            named = {mechanism.base(solid): solid for solid in mechanism.solids}
            ends = (joint.solid, joint.parent) if joint else (named[turn.new], named[turn.old])
            return self.twists(*ends)[:, 3:] @ self.pick(state.base(turn.old)[turn.axis])
        assert joint
        written = (axis for link in mechanism.links for axis, part in link.vector if part.has(q.position))
        force = self.pick(state.axis(joint.axis if joint.axis and joint.slide == q else next(written)))
        return self.twists(joint.solid, joint.parent) @ np.r_[force, np.cross(self._centre(joint), force)]

    def _centre(self, joint: Joint) -> Array:
        return self.pick(self.state.point(joint.at)) / self.size if joint.at else np.zeros(3)

    def _actions(self, joint: Joint) -> Array:
        """Independent rows (R, M at the origin); in a plane, their parts in that plane."""
        state, centre = self.state, self._centre(joint)
        u = self.pick(state.axis(joint.axis)) if joint.axis else np.eye(3)[0]
        v = self.pick(state.axis(joint.second)) if joint.second else _square_to(u[None])[0]
        frame = np.array([u, v, np.cross(u, v)])
        pitch = 0 if joint.pitch is None else state.draws.value(joint.pitch)[self._row]
        own = _own_actions(joint.type, pitch / (2 * np.pi * self.size))
        forces, couples = own[:, :3] @ frame, own[:, 3:] @ frame
        return row_basis(np.c_[forces, couples + np.cross(centre, forces)] @ self._kept.T)


def generic_system(state: State, joints: Sequence[Joint], plane: Axis | None = None) -> StaticSystem:
    """Among the first states, one that is at no dead point."""
    systems = [StaticSystem(state, int(row), joints, plane) for row in np.flatnonzero(state.found)[:4]]
    return min(systems, key=lambda system: system.counts["m"])


def _invariants(twists: Array) -> tuple[int, int, tuple[bool, ...], bool]:
    """What no change of point or base alters in these twists (V, Ω).

    The numbers of rotations and of translations; whether the twists, then the actions, all have no pitch;
    whether every translation is along an axis of rotation.
    """
    twists = row_basis(twists)
    turns, slides = row_basis(twists[:, 3:]), _square_to(twists[:, 3:].T) @ twists[:, :3]
    actions = _square_to(twists)
    pitches = actions[:, :3] @ actions[:, 3:].T
    own = twists[:, :3] @ twists[:, 3:].T
    pitchless = tuple(bool(np.all(np.abs(form + form.T) < SMALL)) for form in (own, pitches))
    along = np.isclose(np.linalg.norm(slides @ turns.T), np.linalg.norm(slides))
    return len(turns), len(slides), pitchless, bool(along)


def joint_kind(twists: Array) -> str | None:
    """The joint of the table that allows these twists (V, Ω), by their invariants."""
    turns, slides, pitchless, along = found = _invariants(twists)
    kinds = {
        (0, 0): "fixed",
        (0, 1): "slider",
        (1, 0): "pivot" if pitchless[0] else "helical",
        (1, 1): along and "sliding-pivot",
        (1, 2): pitchless[0] and "planar",
        (2, 0): pitchless[0] and "pinned-ball",
        (2, 2): pitchless[1] and "cylinder-plane",
        (3, 0): pitchless[0] and "ball",
        (3, 1): pitchless[1] and "sphere-cylinder",
        (3, 2): pitchless[1] and "contact",
    }
    if kind := kinds.get((turns, slides)):
        return str(kind)
    others = (row for row in JOINTS.values() if row.kind not in _TRANSMITTED)
    return next((row.kind for row in others if _invariants(_own_twists(row)) == found), None)
