"""The bases of a mechanism: projections, products and rotation vectors between them."""

from dataclasses import dataclass
from functools import cache

from sympy import Abs, Add, Expr, S, Symbol, cos, count_ops, sin, sqrt

from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Graph, Step
from generator.mechanics.mechanism import Mechanism, Turn
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import Position, time_derivative
from generator.mechanics.vectors import Axis, Vec


@dataclass(frozen=True)
class SpatialLoop:
    """A cycle of rotations about several axes: `closing`, and the `path` from its old base to its new one."""

    closing: Turn
    path: tuple[Turn, ...]


def merge_runs(steps: list[Step[Turn]]) -> list[Turn]:
    """The rotations along a path, with successive ones about one axis added up."""
    runs: list[Turn] = []
    for step in steps:
        start, angle = step.start, step.sign * step.label.angle
        if runs and runs[-1].axis == step.label.axis:
            last = runs.pop()
            start, angle = last.old, last.angle + angle
        runs.append(Turn(start, step.end, step.label.axis, angle))
    return runs


def turned(index: int, turn: Turn) -> Vec:
    """A vector of the new base, written in the old one."""
    if index == turn.axis:
        return Vec.along(Axis(turn.old, index))
    first, second = Axis(turn.old, (turn.axis + 1) % 3), Axis(turn.old, (turn.axis + 2) % 3)
    if index == first.index:
        return Vec([(first, cos(turn.angle)), (second, sin(turn.angle))])
    return Vec([(first, -sin(turn.angle)), (second, cos(turn.angle))])


def through(index: int, runs: list[Turn], base: str) -> Vec:
    """A vector of the last base of `runs`, written in their first, which is `base`."""
    vector = Vec.along(Axis(runs[-1].new if runs else base, index))
    for run in reversed(runs):
        vector = Vec.total(turned(axis.index, run) * coefficient for axis, coefficient in vector)
    return vector


def _cross_in_base(index: int, second: Axis) -> Vec:
    """x ∧ y = z and y ∧ x = -z, the first vector being that of `index` in the base of the second."""
    if index == second.index:
        return Vec()
    third = Vec.along(Axis(second.base, 3 - index - second.index))
    return third if second.index == (index + 1) % 3 else -third


class Bases:
    """A vector shared by several bases goes by its name in the one nearest the frame."""

    def __init__(self, mechanism: Mechanism) -> None:
        self._coordinates = mechanism.coordinates
        self.frame = mechanism.base(mechanism.frame)
        self._parallel = self._group_parallel(mechanism)
        self.turns = [
            Turn(self._parallel[turn.old], self._parallel[turn.new], turn.axis, turn.angle)
            for turn in mechanism.turns
            if turn.angle != 0
        ]
        self.definitions: dict[Symbol, Expr] = {}
        """Each angle that closes a cycle of rotations about one axis, from the others."""
        self.spatial_loops: list[SpatialLoop] = []
        self._tree: Graph[Turn] = Graph()
        self._all = Graph((turn.old, turn.new, turn) for turn in self.turns)
        self._grow_tree({q.position for q in mechanism.inputs} | set(mechanism.motion))
        self._sharing = [
            Graph((turn.old, turn.new, turn) for turn in self.turns if turn.axis == index)
            for index in range(3)
        ]
        self._nearest_first = list(self._tree.paths_from(self.frame))
        self.canonical = cache(self._canonical)
        self._closest = cache(self._closest_names)

    def _group_parallel(self, mechanism: Mechanism) -> dict[str, str]:
        reached = Graph((turn.old, turn.new, turn) for turn in mechanism.turns).paths_from(self.frame)
        for name, solid in mechanism.solids.items():
            if solid.base not in reached:
                raise MechanismError(
                    f"nothing gives the orientation of solid {name}",
                    "join it to the others by a joint, or give its angle under `bases`",
                    ("solids", name),
                )
        unturned = Graph((turn.old, turn.new, turn) for turn in mechanism.turns if turn.angle == 0)
        return {base: next(name for name in reached if name in unturned.paths_from(base)) for base in reached}

    def _grow_tree(self, drivers: set[Symbol]) -> None:
        depth = {base: len(path) for base, path in self._all.paths_from(self.frame).items()}

        def priority(turn: Turn) -> tuple[bool, bool, int]:
            moving = isinstance(turn.angle, Position)
            return moving, turn.angle not in drivers, depth[turn.old] + depth[turn.new]

        for turn in sorted(self.turns, key=priority):
            path = self._tree.path(turn.old, turn.new)
            if path is None:
                self._tree.add(turn.old, turn.new, turn)
            elif any(step.label.axis != turn.axis for step in path):
                steps = (Turn(s.start, s.end, s.label.axis, s.sign * s.label.angle) for s in path)
                self.spatial_loops.append(SpatialLoop(turn, tuple(steps)))
            elif isinstance(turn.angle, Position):
                self.definitions[turn.angle] = Add(*(step.sign * step.label.angle for step in path))
            else:
                raise MechanismError(
                    f"base {turn.new} is oriented twice by constant angles", "keep one of them", ("bases",)
                )

    @property
    def names(self) -> list[str]:
        """Of every base, those parallel to another included."""
        return list(self._parallel)

    def representative(self, base: str) -> str:
        """The base that stands for all those that stay parallel to this one."""
        return self._parallel[base]

    def sharers(self, axis: Axis) -> list[str]:
        """The representative bases that have this very vector, nearest the frame first."""
        shared = self._sharing[axis.index].paths_from(self._parallel[axis.base])
        return [base for base in self._nearest_first if base in shared]

    def _canonical(self, axis: Axis) -> Axis:
        return Axis(self.sharers(axis)[0], axis.index)

    def gather(self, vector: Vec) -> Vec:
        """The same vector with each shared base vector under one name."""
        return Vec((self.canonical(axis), coefficient) for axis, coefficient in vector)

    def ordered(self, vector: Vec) -> Vec:
        """Gathered, with its terms going outwards from the frame."""
        rank = self._nearest_first.index
        return Vec(sorted(self.gather(vector), key=lambda term: (rank(term[0].base), term[0].index)))

    def steps(self, old: str, new: str, *, independent: bool = False) -> list[Step[Turn]]:
        """The fewest rotations from one base to another; if `independent`, by no defined angle."""
        graph = self._tree if independent else self._all
        return graph.path(self._parallel[old], self._parallel[new]) or []

    def _closest_names(self, first: Axis, second: Axis, independent: bool) -> tuple[str, list[Turn]]:
        """A base that has `first`, and the fewest rotations from it to a base that has `second`."""
        pairs = ((a, b) for a in self.sharers(first) for b in self.sharers(second))
        start, steps = min(
            ((a, self.steps(a, b, independent=independent)) for a, b in pairs),
            key=lambda found: len(found[1]),
        )
        return start, merge_runs(steps)

    def _dot_axes(self, first: Axis, second: Axis, independent: bool) -> Expr:
        start, runs = self._closest(first, second, independent)
        return through(second.index, runs, start)[Axis(start, first.index)]

    def dot(self, u: Vec, v: Vec, *, independent: bool = False) -> Expr:
        """u · v = Σ ui vj (ei · ej), each by the fewest rotations. `independent` is as in `steps`."""
        return Add(*(a * b * self._dot_axes(i, j, independent) for i, a in u for j, b in v))

    def norm(self, vector: Vec) -> Expr:
        """‖u‖ = √(u · u); |a| for a vector a e, since a may be negative."""
        vector = self.gather(vector).map(compact)
        if len(vector) == 1:
            return Abs(next(iter(vector))[1])
        return sqrt(compact(self.dot(vector, vector)))

    def components(self, vector: Vec, base: str, *, independent: bool = False) -> list[Expr]:
        """(u · x, u · y, u · z), for the vectors of `base`. `independent` is as in `steps`."""
        base = self._parallel[base]
        terms = []
        for axis, coefficient in vector:
            paths = (self.steps(base, sharer, independent=independent) for sharer in self.sharers(axis))
            terms.append(through(axis.index, merge_runs(min(paths, key=len)), base) * coefficient)
        return [Vec.total(terms)[Axis(base, index)] for index in range(3)]

    def project(self, vector: Vec, base: str) -> Vec:
        """The same vector written in `base`: (u · x) x + (u · y) y + (u · z) z."""
        return Vec((Axis(base, index), value) for index, value in enumerate(self.components(vector, base)))

    def cross(self, u: Vec, v: Vec) -> Vec:
        """u ∧ v = Σ ui vj (ei ∧ ej). Every base is right-handed: x ∧ y = z."""
        return Vec.total(self._cross_axes(i, j) * (a * b) for i, a in u for j, b in v)

    def _cross_axes(self, first: Axis, second: Axis) -> Vec:
        start, runs = self._closest(first, second, False)
        if len(runs) <= 1:
            terms = through(second.index, runs, start)
            return self.gather(Vec.total(_cross_in_base(first.index, axis) * value for axis, value in terms))
        # Project whichever of the two gives the shorter result, one rotation nearer to the other.
        back = Turn(runs[0].new, runs[0].old, runs[0].axis, -runs[0].angle)
        return min(
            self.cross(turned(first.index, back), Vec.along(second)),
            self.cross(Vec.along(first), turned(second.index, runs[-1])),
            key=lambda result: (len(result), sum(count_ops(value) for _, value in result)),
        )

    def rotation(self, base: str, reference: str) -> Vec:
        """Ω(base/reference): each angle's rate along its axis."""
        return self.gather(
            Vec(
                (
                    Axis(step.start, step.label.axis),
                    step.sign * time_derivative(step.label.angle, self._coordinates),
                )
                for step in self.steps(reference, base)
            )
        )

    def carrier(self, axis: Axis, reference: str) -> str:
        """Of the bases that have this vector, the one whose rotation relative to `reference` is simplest."""
        return min(self.sharers(axis), key=lambda base: len(self.steps(reference, base)))

    def derivative(self, vector: Vec, reference: str) -> Vec:
        """d(a u)/dt = a' u + a Ω ∧ u, for each term."""
        terms = []
        for axis, coefficient in self.gather(vector):
            rotation = self.rotation(self.carrier(axis, reference), reference)
            terms.append(Vec.along(axis, time_derivative(coefficient, self._coordinates)))
            terms.append(self.cross(rotation, Vec.along(axis, S.One)) * coefficient)
        return Vec.total(terms)
