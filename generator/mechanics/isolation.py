"""Isolated sets of solids and their equations, Σ{T} = {D}, with {D} = 0 in statics.

    equilibrium = equilibrium_of(kinematics, case, states)
    isolation = equilibrium.isolate(["1", "2"])
    equation = equilibrium.equation(isolation, Axis("0", 2), "O")  # Moment about (O, z0).

`strategy.py` chooses and solves the equations. For dynamics, give `dynamic`: the dynamic torsor of each solid
that has one. The case's `efforts` may then hold accelerations, if those torsors have independent ones only.

Every torsor is also evaluated on a few states. Those numbers tell which unknowns an equation holds and which
equations are independent, so that the algebra is done for the chosen equations alone.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from sympy import Add, Expr, S, Symbol

from generator.mechanics.actions import Action, actions_of
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.evaluate import Array, Formulas, Values, rows
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import LoadCase
from generator.mechanics.placement import Placer
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Axis, Equality, Torsor, Vec

SAMPLES = 8
"""The states that guide the algebra."""
NOUGHT = 1e-8
"""A coefficient below this is zero: lengths are in the mechanism's size, and each unknown is scaled to 1."""


def null_space(matrix: Array) -> Array:
    """As rows, a basis of the vectors that the matrix takes to zero."""
    _, values, directions = np.linalg.svd(np.vstack([matrix, np.zeros(matrix.shape[1])]))
    return directions[(values > NOUGHT).sum() :]


@dataclass(frozen=True)
class Isolation:
    solids: tuple[str, ...]
    actions: tuple[Action, ...]
    """Those that cross its boundary, each turned so that it acts on the set."""


@dataclass(frozen=True, eq=False)
class ScalarEquation:
    """The resultant theorem along `axis`, or the moment theorem about (`point`, `axis`)."""

    isolation: Isolation
    axis: Axis
    point: str | None
    terms: tuple[Expr, ...]
    """The projection of each action of the isolation."""
    dynamic_terms: Mapping[str, Expr]
    """That of the dynamic torsor of each of its solids that has one."""

    @property
    def theorem(self) -> Literal["resultant", "moment"]:
        return "resultant" if self.point is None else "moment"

    @property
    def equality(self) -> Equality:
        return Equality(Add(*self.terms), Add(*self.dynamic_terms.values()))


class Equilibrium:
    """`tidy` shortens a formula that holds no unknown of a joint.

    If every action lies in one plane, the joints lose their other components, unless `in_space`.
    """

    def __init__(
        self,
        kinematics: Kinematics,
        case: LoadCase,
        actions: Sequence[Action],
        states: Values,
        dynamic: Mapping[str, Torsor] | None = None,
        tidy: Callable[[Expr], Expr] = compact,
        *,
        in_space: bool = False,
    ) -> None:
        mechanism = kinematics.mechanism
        self.kinematics, self.case, self.tidy = kinematics, case, tidy
        self.dynamic = dict(dynamic or {})
        self.solids = [name for name in mechanism.solids if name != mechanism.frame and name not in case.held]
        """Those that can be isolated: a held solid is one with the frame."""
        self.states = rows(states, slice(SAMPLES))
        placements = Placer(kinematics)(self.states)
        self._bases = {name: np.array([p.bases[name] for p in placements]) for name in kinematics.bases.names}
        self._points = {name: np.array([p.points[name] for p in placements]) for name in mechanism.points}
        self._size = max((np.abs(place).max() for place in self._points.values()), default=0) or 1.0
        self._count = len(placements)
        self._levers: dict[tuple[str, str], Vec] = {}
        self.plane: Axis | None = None
        """The normal of a plane problem."""
        self.set_actions(actions)
        self.plane = None if in_space else self._find_plane()
        if self.plane:
            self.set_actions([self._in_plane(action, self.plane) for action in actions])

    def set_actions(self, actions: Sequence[Action]) -> None:
        """Replaces the actions, as when the direction of some has been found."""
        self.actions = list(actions)
        own = (unknown for action in actions for unknown in action.unknowns)
        self.unknowns: list[Symbol] = list(dict.fromkeys([*self.case.efforts, *own]))
        self._opposites = {action: action.reversed() for action in actions}
        raw = {action: self._numbers(action.torsor) for action in actions}
        inertia = {solid: self._numbers(torsor) for solid, torsor in self.dynamic.items()}
        self._scales = np.abs([*raw.values(), *inertia.values()]).max(axis=(0, 1, 2))
        self._scales[self._scales == 0] = 1
        self._columns = {action: columns / self._scales for action, columns in raw.items()}
        self._columns |= {self._opposites[action]: -self._columns[action] for action in actions}
        self._inertia = {solid: columns / self._scales for solid, columns in inertia.items()}

    # Algebra

    def isolate(self, solids: Iterable[str]) -> Isolation:
        """The set and its external actions."""
        inside = set(solids)
        crossing = (
            action for action in self.actions if (action.solid in inside) != (action.source in inside)
        )
        actions = (action if action.solid in inside else self._opposites[action] for action in crossing)
        return Isolation(tuple(solid for solid in self.solids if solid in inside), tuple(actions))

    def lever(self, start: str, end: str) -> Vec:
        """The vector between two points. One that the geometry does not place stands at the origin."""
        mechanism = self.kinematics.mechanism
        start, end = (point if point in self._points else mechanism.origin or "" for point in (start, end))
        if (start, end) not in self._levers:
            # Round a loop, the way with the fewest links may not be that with the fewest terms.
            vector = self.kinematics.vector
            ways = (vector(start, via) + vector(via, end) for via in (start, *mechanism.points))
            self._levers[start, end] = min(map(self.kinematics.bases.gather, ways), key=len)
        return self._levers[start, end]

    def moved(self, torsor: Torsor, point: str) -> Torsor:
        """M(B) = M(A) + BA ∧ R."""
        carried = self.kinematics.bases.cross(self.lever(point, torsor.point), torsor.resultant)
        return Torsor(torsor.resultant, torsor.moment + carried, point)

    def equation(self, isolation: Isolation, axis: Axis, point: str | None = None) -> ScalarEquation:
        """The resultant along an axis or, with a point, the moment about it."""
        screw = self.screw(self.direction(Vec.along(axis)), point)

        def projected(torsor: Torsor, columns: Array) -> Expr:
            present = np.abs(np.einsum("si,siu->su", screw, columns)).max(axis=0) > NOUGHT
            if not present.any():
                return S.Zero
            vector = torsor.resultant if point is None else self.moved(torsor, point).moment
            parts = self.parts(self.kinematics.bases.dot(vector, Vec.along(axis)))
            kept = zip([*self.unknowns, S.One], present, strict=True)
            return Add(*(self.tidy(parts.get(unknown, S.Zero)) * unknown for unknown, there in kept if there))

        terms = tuple(projected(action.torsor, self._columns[action]) for action in isolation.actions)
        moving = (solid for solid in isolation.solids if solid in self.dynamic)
        dynamic = {solid: projected(self.dynamic[solid], self._inertia[solid]) for solid in moving}
        return ScalarEquation(isolation, axis, point, terms, dynamic)

    def parts(self, expression: Expr) -> dict[Expr, Expr]:
        """The coefficient of each unknown in a linear formula, and under 1 the rest."""
        present = [unknown for unknown in self.unknowns if unknown in expression.free_symbols]
        parts = {unknown: expression.diff(unknown) for unknown in present}
        for unknown, coefficient in parts.items():
            if coefficient.free_symbols & set(present):
                raise MechanismError(
                    f"the actions are not linear in {unknown}",
                    "an unknown effort multiplies a vector, as in `F*x2`; find any other datum with `size`",
                )
        return parts | {S.One: expression.xreplace(dict.fromkeys(present, S.Zero))}

    # Numbers: the first axis of each array is that of the states

    def coefficients(self, expression: Expr) -> Array:
        """Of a linear formula: one for each scaled unknown, then the rest."""
        return self._coefficients(expression) / self._scales

    def _coefficients(self, expression: Expr) -> Array:
        parts = self.parts(expression)
        return Formulas(parts.get(unknown, S.Zero) for unknown in [*self.unknowns, S.One])(self.states)

    def _vector_numbers(self, vector: Vec) -> Array:
        total = np.zeros((self._count, 3, len(self.unknowns) + 1))
        for axis, part in vector:
            total += self._bases[axis.base][:, axis.index, :, None] * self._coefficients(part)[:, None, :]
        return total

    def _numbers(self, torsor: Torsor) -> Array:
        """Six components at the origin, for each unknown and then for the rest."""
        resultant = self._vector_numbers(torsor.resultant)
        carried = np.cross(self.position(torsor.point)[:, :, None], resultant, axis=1)
        return np.concatenate([resultant, self._vector_numbers(torsor.moment) / self._size + carried], axis=1)

    def position(self, point: str) -> Array:
        """In the frame, with the mechanism's size for a unit."""
        return self._points.get(point, np.zeros((self._count, 3))) / self._size

    def direction(self, vector: Vec) -> Array:
        """The unit vector along one that holds no unknown; zero where it is zero."""
        numbers = self._vector_numbers(vector)[:, :, -1]
        length = np.linalg.norm(numbers, axis=1, keepdims=True)
        return numbers / np.where(length > NOUGHT * self._size, length, np.inf)

    def screw(self, direction: Array, point: str | None) -> Array:
        """What multiplies a torsor's six components to give its projection."""
        if point is None:
            return np.concatenate([direction, np.zeros_like(direction)], axis=1)
        return np.concatenate([np.cross(self.position(point), direction), direction], axis=1)

    def columns(self, action: Action) -> Array:
        """Its six components at the origin, for each scaled unknown and then for the rest."""
        return self._columns[action]

    def matrix(self, isolation: Isolation) -> Array:
        """The same for Σ{T} - {D}."""
        total = np.zeros((self._count, 6, len(self.unknowns) + 1))
        total += sum(self._columns[action] for action in isolation.actions)
        return total - sum(self._inertia.get(solid, 0) for solid in isolation.solids)

    def system(self, solids: Iterable[str]) -> Array:
        """The six equations of each of these solids."""
        none = np.zeros((self._count, 0, len(self.unknowns) + 1))
        return np.concatenate([none, *(self.matrix(self.isolate([solid])) for solid in solids)], axis=1)

    def is_balanced(self) -> bool:
        """Whether some values of the unknowns satisfy every equation, in every state."""
        whole = self.system(self.solids)
        left, right = whole[:, :, :-1], whole[:, :, -1:]
        return bool(np.abs(left @ np.linalg.pinv(left, rcond=NOUGHT) @ right - right).max(initial=0) < 1e-7)

    def left_open(self) -> tuple[int, list[Symbol]]:
        """The degree of hyperstatism, and the unknowns that the equations do not determine."""
        spare = null_space(self.system(self.solids)[0, :, :-1])
        loose = np.abs(spare).max(axis=0, initial=0) > 1e-7
        return len(spare), [unknown for unknown, free in zip(self.unknowns, loose, strict=True) if free]

    def signs(self, unknown: Symbol) -> set[int]:
        """Those that it takes in these states, 0 apart."""
        whole = self.system(self.solids)
        values = -(np.linalg.pinv(whole[:, :, :-1], rcond=NOUGHT) @ whole[:, :, -1:])[:, :, 0]
        return {
            int(np.sign(value)) for value in values[:, self.unknowns.index(unknown)] if abs(value) > NOUGHT
        }

    @cached_property
    def axes(self) -> list[Axis]:
        """The base vectors, each under one name, from the frame outwards."""
        bases = self.kinematics.bases
        every = Vec((Axis(base, index), S.One) for base in bases.names for index in range(3))
        return [axis for axis, _ in bases.ordered(every)]

    # Plane problems

    def _sides(self, columns: Array, normal: Axis) -> tuple[Array, Array]:
        """For each unknown and the rest, whether it has a part in the plane, and a part out of it."""
        points = (action.torsor.point for action in self.actions if action.torsor.resultant)
        place = self.position(next(points, ""))[:, :, None]
        moment = columns[:, 3:] - np.cross(place, columns[:, :3], axis=1)
        present = np.abs(np.concatenate([columns[:, :3], moment], axis=1)).max(axis=0) > NOUGHT
        within = np.array([(row % 3 == normal.index) == (row >= 3) for row in range(6)])
        return present[within].any(axis=0), present[~within].any(axis=0)

    def _find_plane(self) -> Axis | None:
        """By symmetry, the components out of that plane take no part in balancing the others."""
        if not all(action.placed and action.whole for action in self.actions):
            return None
        of_joints = {u for action in self.actions if action.kind == "joint" for u in action.unknowns}
        may_leave = np.array([*(unknown in of_joints for unknown in self.unknowns), False])
        tables = [*self._columns.values(), *self._inertia.values()]
        for normal in (Axis(self.kinematics.bases.frame, index) for index in (2, 1, 0)):
            sides = (self._sides(columns, normal) for columns in tables)
            if not any((outside & (inside | ~may_leave)).any() for inside, outside in sides):
                return normal
        return None

    def _in_plane(self, action: Action, normal: Axis) -> Action:
        outside = self._sides(self._columns[action], normal)[1]
        dropped = {unknown: S.Zero for unknown, out in zip(self.unknowns, outside, strict=False) if out}
        return replace(
            action,
            torsor=action.torsor.map(lambda part: part.xreplace(dropped)),
            unknowns=tuple(unknown for unknown in action.unknowns if unknown not in dropped),
        )


def equilibrium_of(
    kinematics: Kinematics,
    case: LoadCase,
    states: Values,
    dynamic: Mapping[str, Torsor] | None = None,
    tidy: Callable[[Expr], Expr] = compact,
    *,
    in_space: bool = False,
) -> Equilibrium:
    """With all the mechanism's actions, each pair of wheels bearing on the flanks that the loads press."""
    actions = actions_of(kinematics, case, states)
    equilibrium = Equilibrium(kinematics, case, actions, states, dynamic, tidy, in_space=in_space)
    flanks: dict[Place, int] = {}
    for tooth in (action for action in actions if action.kind == "mesh" and action.whole):
        signs = equilibrium.signs(tooth.unknowns[0])
        if len(signs) > 1:
            raise MechanismError(
                f"the teeth of {tooth.source} and {tooth.solid} bear now on one flank, now on the other",
                "give loads that keep one sign, or remove the mesh's `pressure`",
            )
        flanks[tooth.place] = min(signs, default=1)
    if -1 in flanks.values():
        actions = actions_of(kinematics, case, states, flanks)
        return Equilibrium(kinematics, case, actions, states, dynamic, tidy, in_space=in_space)
    return equilibrium
