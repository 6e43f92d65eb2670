"""Geometric closure: the equations that each loop imposes on the positions."""

from dataclasses import dataclass

from sympy import Expr, cos, sin

from generator.mechanics.bases import SpatialLoop, merge_runs, through
from generator.mechanics.graph import Graph, Step
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Link, Offset, Turn
from generator.mechanics.simplify import vanishes
from generator.mechanics.vectors import Axis, Equality, Vec


@dataclass(frozen=True)
class VectorLoop:
    """The links of `route` add up to `closing`, or to a vector that has that one component."""

    route: tuple[Step[Link], ...]
    closing: Link | Offset

    @property
    def total(self) -> Vec:
        """AB + BC + ... along the route; a link that is followed backwards changes sign."""
        return Vec.total(step.label.vector * step.sign for step in self.route)

    def base(self, kinematics: Kinematics) -> str:
        """The frame's, unless the loop lies in a plane that turns: then a base of that plane."""
        bases = kinematics.bases
        if len(self.projections(kinematics, bases.frame)) < 3:
            return bases.frame
        planar = (name for name in bases.names if len(self.projections(kinematics, name)) < 3)
        return min(planar, key=lambda name: len(bases.steps(bases.frame, name)), default=bases.frame)

    def projections(self, kinematics: Kinematics, base: str | None = None) -> dict[Axis, Equality]:
        """total · e = closing · e, for each vector e of `base` that gives more than an identity.

        An offset gives one equation, along its own axis, whatever the base.
        """
        bases = kinematics.bases
        if isinstance(self.closing, Offset):
            axis = self.closing.axis
            return {
                axis: Equality(bases.dot(self.total, Vec.along(axis), independent=True), self.closing.value)
            }
        base = base or self.base(kinematics)
        left = bases.components(self.total, base, independent=True)
        right = bases.components(self.closing.vector, base, independent=True)
        return {
            Axis(base, index): Equality(left[index], right[index])
            for index in range(3)
            if not vanishes(left[index] - right[index])
        }


@dataclass(frozen=True)
class Orthogonality:
    """Two axes fixed in one solid stay square: this closes a loop of rotations without its two angles."""

    first: Axis
    second: Axis
    base: str
    """Where the two vectors are compared, and their components there."""
    first_components: Vec
    second_components: Vec

    @property
    def equation(self) -> Equality:
        """first · second = 0, from their components in `base`."""
        return Equality(sum(value * self.second_components[axis] for axis, value in self.first_components))


Loop = VectorLoop | Orthogonality


def find_loops(kinematics: Kinematics) -> list[Loop]:
    """The loops in the order of the geometry, then those of the rotations."""
    loops: list[Loop] = []
    known: Graph[Link] = Graph()
    for entry in kinematics.mechanism.geometry:
        if isinstance(entry, Offset):
            loops.append(VectorLoop(tuple(kinematics.route(entry.start, entry.end)), entry))
            continue
        if route := known.path(entry.start, entry.end):
            loops.append(VectorLoop(tuple(route), entry))
        known.add(entry.start, entry.end, entry)
    squares = (_orthogonality(loop, kinematics) for loop in kinematics.bases.spatial_loops)
    return loops + [square for square in squares if square]


def loop_equations(loop: Loop, kinematics: Kinematics, base: str | None = None) -> list[Equality]:
    """The scalar equations between positions that close it; `base` is where a vector loop is projected."""
    if isinstance(loop, Orthogonality):
        return [loop.equation]
    return list(loop.projections(kinematics, base).values())


def _orthogonality(loop: SpatialLoop, kinematics: Kinematics) -> Orthogonality | None:
    bases = kinematics.bases
    cycle = [*loop.path, loop.closing]
    kept = {q.position for q in (*kinematics.mechanism.inputs, kinematics.mechanism.output) if q}
    corners = [
        (before, after)
        for before, after in zip(cycle, [*cycle[1:], cycle[0]], strict=True)
        if before.axis != after.axis
        and not (before.angle.free_symbols | after.angle.free_symbols) & kept
        and kinematics.rate_of(before.angle) != 0 != kinematics.rate_of(after.angle)
    ]
    if not corners:
        return None
    before, after = max(corners, key=lambda pair: sum(len(bases.steps(bases.frame, t.old)) for t in pair))
    (middle,) = {before.old, before.new} & {after.old, after.new}
    rest = Graph((turn.old, turn.new, turn) for turn in cycle if turn not in (before, after))
    ends = [Axis(turn.new if turn.old == middle else turn.old, turn.axis) for turn in (before, after)]
    reachable = rest.paths_from(ends[0].base)
    base = min(reachable, key=lambda name: len(bases.steps(bases.frame, name)))
    first, second = (through(end.index, merge_runs(rest.path(base, end.base) or []), base) for end in ends)
    return Orthogonality(ends[0], ends[1], base, first, second)


def alignment_residuals(loop: SpatialLoop) -> list[Expr]:
    """Zero when the rotations round the loop amount to its closing one: same axis, same angle."""
    runs = merge_runs([Step(turn.old, turn.new, turn, True) for turn in loop.path])
    closing: Turn = loop.closing
    first, second = (Axis(closing.old, (closing.axis + shift) % 3) for shift in (1, 2))
    axis = through(closing.axis, runs, closing.old)
    arm = through(first.index, runs, closing.old)
    return [axis[first], axis[second], arm[second] * cos(closing.angle) - arm[first] * sin(closing.angle)]
