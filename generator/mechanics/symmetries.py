"""The symmetries of a solid made of shapes, and the form that they give to its inertia matrix."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Literal

from sympy import Expr, ImmutableMatrix, diag, eye, linsolve, pi, symbols

from generator.mechanics.evaluate import Values, is_zero
from generator.mechanics.inertia import SolidInertia, SolidPart, tabled_matrix
from generator.mechanics.mechanism import StandardShape

LETTERS = A, B, C, D, E, F = symbols("A B C D E F")
GENERAL_FORM = ImmutableMatrix([[A, -F, -E], [-F, B, -D], [-E, -D, C]])

SymmetryKind = Literal["revolution", "repetition", "plane", "half-turn", "bisector", "flat"]


@dataclass(frozen=True)
class Symmetry:
    """About a vector of the base: an axis, or the normal of a plane. A flat solid lies in its plane."""

    kind: SymmetryKind
    axis: int
    slope: int = 1
    """Of a plane that holds the axis z and bisects the two others: 1 for y = x, -1 for y = -x."""

    @property
    def conditions(self) -> list[tuple[Expr, ...]]:
        """Chains of equal terms."""
        first, second = (index for index in range(3) if index != self.axis)
        if self.kind == "flat":
            return [(LETTERS[self.axis], LETTERS[first] + LETTERS[second])]
        if self.kind in ("plane", "half-turn"):
            return [(LETTERS[3 + first], LETTERS[3 + second], 0)]
        if self.kind == "bisector":
            return [(LETTERS[first], LETTERS[second]), (LETTERS[3 + first], self.slope * LETTERS[3 + second])]
        return [(D, E, F, 0), (LETTERS[first], LETTERS[second])]


def form_given(symmetries: list[Symmetry]) -> ImmutableMatrix:
    """The general matrix under their conditions, in the earliest letters."""
    equations = [term - chain[0] for s in symmetries for chain in s.conditions for term in chain[1:]]
    flat = [LETTERS[s.axis] for s in symmetries if s.kind == "flat"]
    unknowns = list(dict.fromkeys([*flat, *reversed(LETTERS)]))
    solution = next(iter(linsolve(equations, unknowns))) if equations else unknowns
    return GENERAL_FORM.xreplace(dict(zip(unknowns, solution, strict=True)))


class SymmetrySearch:
    """At a point, in the base whose vectors are the columns of `turn`."""

    def __init__(
        self, inertia: SolidInertia, place: ImmutableMatrix, turn: ImmutableMatrix, states: Values
    ) -> None:
        self._inertia, self._place, self._turn, self._states = inertia, place, turn, states
        self._pairs = list(zip(inertia.mass.shapes, inertia.parts, strict=True))

    def useful(self) -> list[Symmetry]:
        """The strongest first, and only those that say something new."""
        kept: list[Symmetry] = []
        for symmetry in self._all():
            if form_given([*kept, symmetry]) != form_given(kept):
                kept.append(symmetry)
        return kept

    def _all(self) -> Iterator[Symmetry]:
        axes = [self._turn[:, index] for index in range(3)]
        for index, u in enumerate(axes):
            if all(self._is_round(shape, part, u) for shape, part in self._pairs):
                yield Symmetry("revolution", index)
        for index, u in enumerate(axes):
            after, last = axes[(index + 1) % 3], axes[(index + 2) % 3]
            quarter = u * u.T + last * after.T - after * last.T
            alone = [(shape, part) for shape, part in self._pairs if not self._goes_round(part, u)]
            # A shape that is repeated n times turns with the others only if they are round.
            if all(self._is_round(shape, part, u) for shape, part in alone) or self._keeps(quarter):
                yield Symmetry("repetition", index)
        yield from (Symmetry("plane", i) for i, u in enumerate(axes) if self._keeps(eye(3) - 2 * u * u.T))
        yield from (Symmetry("half-turn", i) for i, u in enumerate(axes) if self._keeps(2 * u * u.T - eye(3)))
        for index, slope in product(range(3), (1, -1)):
            first, second = (u for rank, u in enumerate(axes) if rank != index)
            normal = second - slope * first
            if self._keeps(eye(3) - normal * normal.T):
                yield Symmetry("bisector", index, slope)
        matrix = self._turn.T * self._inertia.matrix(self._place) * self._turn
        yield from (Symmetry("flat", i) for i in range(3) if self._null([matrix.trace() - 2 * matrix[i, i]]))

    def _null(self, values: ImmutableMatrix | list[Expr]) -> bool:
        return all(is_zero(value.expand(), self._states) for value in values)

    def _on_line(self, place: ImmutableMatrix, direction: ImmutableMatrix) -> bool:
        return self._null((place - self._place).cross(direction))

    def _is_round(self, shape: StandardShape, part: SolidPart, direction: ImmutableMatrix) -> bool:
        if any(shape.sides) or shape.half_angle != pi or not self._on_line(part.centre, direction):
            return False
        if part.count != 1 and not self._goes_round(part, direction):
            return False
        any_way = shape.family == "sphere" or shape.kind == "point"
        return any_way or self._null(self._inertia.turn(shape.axes)[:, 2].cross(direction))

    def _spin(self) -> ImmutableMatrix:
        assert self._inertia.mass.around
        return ImmutableMatrix(eye(3)[:, self._inertia.mass.around[1].index])

    def _goes_round(self, part: SolidPart, direction: ImmutableMatrix) -> bool:
        """Whether it is repeated three times or more about this line."""
        if part.count in (1, 2):
            return False
        hub = self._inertia.centre_of(part)
        return self._null(self._spin().cross(direction)) and self._on_line(hub, direction)

    def _keeps(self, change: ImmutableMatrix) -> bool:
        """Whether this isometry about the point takes each shape to one that is just like it."""
        return all(any(self._becomes(one, other, change) for other in self._pairs) for one in self._pairs)

    def _becomes(
        self,
        one: tuple[StandardShape, SolidPart],
        other: tuple[StandardShape, SolidPart],
        change: ImmutableMatrix,
    ) -> bool:
        (shape, part), (twin, match) = one, other
        if (shape.kind, part.sign, part.count, part.mass) != (twin.kind, match.sign, match.count, match.mass):
            return False
        moved, turn = (
            [change * (p - self._place) for p in self._marks(shape, part)],
            change * self._turn_of(shape),
        )
        spins, hub = [eye(3)], self._place
        if part.count != 1:
            hub, spin = self._inertia.centre_of(match), self._spin()
            own_hub = change * (self._inertia.centre_of(part) - self._place)
            if not (self._null((change * spin).cross(spin)) and self._null(own_hub + self._place - hub)):
                return False
            spins = _spins(spin, part.count)
        return any(
            all(
                self._null(spin * (mark + self._place - hub) + hub - target)
                for mark, target in zip(moved, self._marks(twin, match), strict=True)
            )
            and self._null(_spread(shape, spin * turn) - _spread(twin, self._turn_of(twin)))
            for spin in spins
        )

    def _turn_of(self, shape: StandardShape) -> ImmutableMatrix:
        return self._inertia.turn(shape.axes)

    def _marks(self, shape: StandardShape, part: SolidPart) -> list[ImmutableMatrix]:
        """With its matrix, these two points tell how a shape lies."""
        return [part.centre, self._inertia.origin_of(shape)]


def _spread(shape: StandardShape, turn: ImmutableMatrix) -> ImmutableMatrix:
    return turn * tabled_matrix(shape) * turn.T


def _spins(axis: ImmutableMatrix, count: Expr) -> list[ImmutableMatrix]:
    """The quarter turns about the axis that take a copy to a copy."""
    quarter = ImmutableMatrix.hstack(*(axis.cross(eye(3)[:, index]) for index in range(3))) + axis * axis.T
    return [diag(1, 1, 1), *(quarter**n for n in (1, 2, 3) if count.is_Integer and (n * count) % 4 == 0)]
