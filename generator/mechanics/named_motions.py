"""What each mobility is, and what each degree of hyperstatism blocks twice, in a mechanism's own names."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice

import numpy as np

from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint
from generator.mechanics.mobility import JointSystem, NumericTorsors
from generator.mechanics.spans import contains, joined, kernel, rank, reciprocal_space
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis, Torsor, Vec

MOST_GROUPS = 300
"""Sets of solids tried as one block, smallest first. Beyond, a mobility is counted but not named."""

Direction = Axis | tuple[str, str]
"""A base vector, or the line through two points."""


@dataclass(frozen=True)
class BlockMotion:
    """Some solids move as one while the others stay still."""

    solids: tuple[str, ...]
    direction: Direction
    point: str | None
    """On the axis of a rotation; None for a translation."""


@dataclass(frozen=True)
class Redundancy:
    """A small motion that `joint` forbids, and that the joints before it already forbid."""

    joint: Joint
    angular: bool
    direction: Direction | None
    """None if it has no name."""


def parameter_rate(q: Coordinate, system: JointSystem) -> Array:
    """The rate of a parameter in each of the system's motions: Ω · u for an angle, V · u for a travel."""
    numeric, mechanism = system.numeric, system.numeric.mechanism
    joint = mechanism.joint_of(q)
    turn = next((turn for turn in mechanism.turns if turn.angle == q.position), None)
    along = [axis for link in mechanism.links for axis, part in link.vector if part.has(q.position)]
    ends = [joint.solid, joint.parent] if joint else []
    if turn and not joint:
        holders = {solid.base: name for name, solid in mechanism.solids.items()}
        ends = [holders[base] for base in (turn.new, turn.old) if base in holders]
    axis = Axis(turn.old, turn.axis) if turn else joint.axis if joint and joint.slide == q else None
    axis = axis or next(iter(along), None)
    if len(ends) != 2 or axis is None:
        raise MechanismError(
            f"{q.shown} belongs to no joint, so it cannot tell useful mobilities from internal ones",
            "name the angle or the travel of a joint as `input` and as `output`",
        )
    point = joint.at if joint and joint.at else numeric.origin
    unit = Torsor(Vec(), Vec.along(axis), point) if turn else Torsor(Vec.along(axis), Vec(), point)
    return np.roll(numeric.torsors([unit]), 3, axis=1).swapaxes(1, 2) @ system.relative(*ends)


def split_mobilities(system: JointSystem, parameters: Sequence[Coordinate]) -> tuple[list[Coordinate], Array]:
    """The parameters that can be set independently, and the motions that remain when all are locked."""
    free, rates = [], system.motions[:, :0]
    for q in parameters:
        more = np.concatenate([rates, parameter_rate(q, system)], axis=1)
        if rank(more) > rank(rates):
            free.append(q)
        rates = more
    return free, kernel(rates)


def block_motions(system: JointSystem, among: Array | None = None) -> list[BlockMotion]:
    """Independent simple motions, as many as can be named; with `among`, of those `motions` only."""
    ground, *moving = system.solids
    space = np.concatenate([system.relative(solid, ground) for solid in moving], axis=1)
    space = space if among is None else space @ among
    named: list[BlockMotion] = []
    found, wanted = space[..., :0], rank(space)
    groups = (group for size in range(len(moving)) for group in combinations(moving, size + 1))
    for group in islice(groups, MOST_GROUPS):
        if len(named) == wanted:
            break
        cut = [
            (joint, twists)
            for joint, twists in zip(system.joints, system.twists, strict=True)
            if (joint.solid in group) != (joint.parent in group)
        ]
        free = reciprocal_space(joined(*(reciprocal_space(twists) for _, twists in cut)))
        centres = [joint.at for joint, _ in cut if joint.at]
        for direction, point, twist in _simple_twists(system.numeric, centres) if free.size else ():
            if contains(free, twist):
                motion = np.concatenate([twist * (solid in group) for solid in moving], axis=1)
                if contains(space, motion) and not contains(found, motion):
                    found = joined(found, motion)
                    named.append(BlockMotion(group, direction, point))
    return named


def redundancies(system: JointSystem) -> list[Redundancy]:
    """One per degree: the actions that both a closing joint and the joints before it can transmit."""
    numeric, found = system.numeric, []
    for index in system.closing:
        joint = system.joints[index]
        before = JointSystem(numeric, system.joints[:index], system.plane)
        twists = [before.equivalent(joint.solid, joint.parent), system.twists[index]]
        shared = reciprocal_space(joined(*twists, _out_of_plane(system)))
        forces = shared[:, :3]
        for angular, space in ((True, shared[:, 3:] @ kernel(forces)), (False, forces)):
            found += [Redundancy(joint, angular, direction) for direction in _spanning(space, numeric)]
    return found


def _out_of_plane(system: JointSystem) -> Array:
    numeric, plane = system.numeric, system.plane
    if plane is None:
        return numeric.torsors([])
    across = [Vec.along(Axis(plane.base, index)) for index in range(3) if index != plane.index]
    turns = [Torsor(vector, Vec(), numeric.origin) for vector in across]
    return numeric.torsors([Torsor(Vec(), Vec.along(plane), numeric.origin), *turns])


def _directions(numeric: NumericTorsors, points: Sequence[str]) -> Iterator[tuple[Direction, Array]]:
    yield from ((axis, numeric.axis(axis)) for axis in numeric.directions)
    for start, end in combinations(points, 2):
        yield (start, end), numeric.places[end] - numeric.places[start]


def _spanning(space: Array, numeric: NumericTorsors) -> list[Direction | None]:
    named: list[Direction | None] = []
    found = space[..., :0]
    for direction, vector in _directions(numeric, numeric.mechanism.points):
        if contains(space, vector) and not contains(found, vector):
            found = joined(found, vector)
            named.append(direction)
    return named + [None] * (rank(space) - len(named))


def _simple_twists(
    numeric: NumericTorsors, centres: Sequence[str]
) -> Iterator[tuple[Direction, str | None, Array]]:
    points = list(dict.fromkeys([*centres, *numeric.mechanism.points]))
    for direction, vector in _directions(numeric, points):
        yield direction, None, np.concatenate([0 * vector, vector], axis=1)
        for point in points if isinstance(direction, Axis) else direction[:1]:
            moment = np.cross(numeric.places[point], vector, axis=1)
            yield direction, point, np.concatenate([vector, moment], axis=1)
