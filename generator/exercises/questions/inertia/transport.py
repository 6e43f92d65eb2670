"""The way to an inertia matrix, or to one of its terms: shape by shape, and always through G."""

from dataclasses import dataclass, field

import numpy as np
from sympy import Expr, ImmutableMatrix, S, Symbol, eye

from generator.exercises.questions.inertia.centre import centre_steps, mass_steps
from generator.exercises.working.answers import Step
from generator.exercises.working.context import EarlierQuestion
from generator.exercises.working.solid_terms import (
    Body,
    NamedPart,
    NamedSolid,
    Spot,
    between,
    sandwich,
    signed_sum,
    written_matrix,
)
from generator.exercises.working.terms import Probe, Side, Term, product
from generator.mechanics.dynamics import huygens_matrix
from generator.mechanics.inertia import MatrixEntry
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.vectors import Axis, Vec

PRODUCTS = {"D": (1, 2), "E": (0, 2), "F": (0, 1)}
"""The row and the column at which each stands in the matrix, with a minus sign."""
_UPPER = [(row, column) for row in range(3) for column in range(row, 3)]


def entry_at(row: int, column: int) -> MatrixEntry:
    """In the solid's base."""
    return MatrixEntry(ImmutableMatrix(eye(3)[:, row]), ImmutableMatrix(eye(3)[:, column]))


@dataclass
class Transport:
    """Of the whole matrix in the solid's base; or of the moment or the product at `cell`, if there is one."""

    solid: NamedSolid
    cell: tuple[int, int] | None = None
    sources: list[str] = field(default_factory=list)
    """The earlier answers that `recalled` has met, as a `Carry` names them."""

    @property
    def sign(self) -> int:
        """A product of inertia is the opposite of its entry."""
        return -1 if self.cell and self.cell[0] != self.cell[1] else 1

    def term(self, spot: Spot, body: Body) -> Term:
        """I(A, S), I(A, z)(S) or E(A, S)."""
        base, cell = self.solid.inertia.base, self.cell

        def measure(probe: Probe) -> Array:
            state = probe.state
            matrix = body.cloud(state).matrix(spot.locate(state), state.base(base))
            return matrix if cell is None else self.sign * np.take(matrix, [3 * cell[0] + cell[1]], axis=-1)

        if cell and cell[0] == cell[1]:
            axis = self.solid.context.printer.latex(Axis(base, cell[0]))
            return Term(rf"I_{{({spot.label}, {axis})}}({body.label})", measure)
        letter = next((letter for letter, place in PRODUCTS.items() if place == cell), "I")
        return Term(f"{letter}({spot.label}, {body.label})", measure)

    def value(self, matrix: ImmutableMatrix) -> Expr | ImmutableMatrix:
        """What is sought of this matrix, in its shortest form."""
        shortest = self.solid.inertia.shortest
        return shortest(self.sign * matrix[self.cell]) if self.cell else matrix.applyfunc(shortest)

    def side(self, matrix: ImmutableMatrix) -> Side:
        """The same, for a line."""
        return self.value(matrix) if self.cell else written_matrix(self.value(matrix))

    def matrix(self, spot: Spot) -> ImmutableMatrix:
        """The solid's, each entry in its shortest form."""
        solid, inertia = self.solid, self.solid.inertia
        if not self._goes_back_to(spot):
            return inertia.matrix(spot.place).applyfunc(inertia.shortest)
        start = inertia.place(solid.mass.matrix_point or "")
        upper = {cell: inertia.central_term(entry_at(*cell), start) for cell in _UPPER}
        return ImmutableMatrix(3, 3, lambda row, column: upper[min(row, column), max(row, column)])

    def _goes_back_to(self, spot: Spot) -> bool:
        """The centre of several shapes has a long formula: it is reached last, from a simpler point."""
        solid = self.solid
        apart = solid.mass.about and solid.inertia.place(solid.mass.about) != spot.place
        return spot.label == solid.centre.label and bool(apart) and len(solid.parts) > 1

    # Earlier questions

    def _asked(self, spot: Spot, cell: tuple[int, int] | None) -> EarlierQuestion | None:
        return self.solid.context.asked(Transport(self.solid, cell).term(spot, self.solid.body))

    def is_known(self, spot: Spot) -> bool:
        """Whether an earlier question has given it at this point."""
        return bool(self._asked(spot, None) or self._asked(spot, self.cell))

    def start(self, spot: Spot) -> Spot:
        """The point from which the solution reaches this one."""
        solid, owners = self.solid, self.solid.context.model.owners
        if self.is_known(spot):
            return spot
        if self.is_known(solid.centre):
            return solid.centre
        if not self._goes_back_to(spot):
            return spot
        others = (solid.spot(point) for point, solids in owners.items() if solid.mass.solid in solids)
        return next(filter(self.is_known, others), solid.spot(solid.mass.matrix_point or ""))

    def recalled(self, spot: Spot) -> ImmutableMatrix:
        """The matrix, with `ans1`, `ans2`... for what the student has found earlier."""
        start, inertia = self.start(spot), self.solid.inertia
        matrix, whole = self.matrix(start).as_mutable(), self._asked(start, None)
        for row, column in [self.cell] if self.cell else _UPPER:
            own = self._asked(start, (row, column))
            if earlier := own or whole:
                self.sources.append(earlier.id if own else f"{earlier.id}[{row + 1},{column + 1}]")
                name = Symbol(f"ans{len(self.sources)}")
                matrix[row, column] = matrix[column, row] = -name if own and row != column else name
        if start.label != spot.label:
            back, forth = (huygens_matrix(inertia.total, inertia.arm(end.place)) for end in (start, spot))
            matrix += forth - back
        return ImmutableMatrix(matrix)

    # Steps

    def steps(self, spot: Spot) -> list[Step]:
        """Up to the line before the result."""
        solid, context, start = self.solid, self.solid.context, self.start(spot)
        if self._asked(start, self.cell):
            steps: list[Step] = []
        elif self.is_known(start):
            key = "inertia.read-product" if self.sign < 0 else "inertia.read-moment"
            steps = [context.prose(key, matrix=Transport(solid).term(start, solid.body))]
        else:
            steps = self._summed(start)
        if start.label == spot.label:
            return steps
        far = start if spot.label == solid.centre.label else spot
        if solid.mass.shapes and not context.asked(between(far, solid.centre)):
            steps += [step for step in centre_steps(solid, far) if step not in steps]
        steps.append(context.line(self.term(start, solid.body), self.side(self.matrix(start))))
        return [*steps, *self._huygens(solid.body, solid.inertia.total, solid.centre, far, back=far is start)]

    def _huygens(
        self, body: Body, mass: Expr, centre: Spot, far: Spot, *after: Side, back: bool = False
    ) -> list[Step]:
        context, inertia = self.solid.context, self.solid.inertia
        arm = (centre.place - far.place).applyfunc(inertia.shortest)
        unit = huygens_matrix(S.One, arm).applyfunc(inertia.shortest)
        here, there = self.term(centre, body), self.term(far, body)
        added = product(mass, self.side(unit))
        sides = (here, signed_sum([(1, there), (-1, added)])) if back else (there, here + added)
        if self.cell and unit[self.cell] == 0:
            sides = (here, there) if back else (there, here)
        return [
            context.prose("inertia.huygens", arm=context.claim(between(far, centre), inertia.vector(arm))),
            context.line(*sides, *after),
        ]

    def _summed(self, spot: Spot) -> list[Step]:
        solid, context = self.solid, self.solid.context
        steps = mass_steps(solid)
        for named in solid.parts:
            steps += self.part_steps(named, spot)
        if len(solid.parts) == 1:
            return steps
        holes = any(named.part.sign < 0 for named in solid.parts)
        terms = [(named.part.sign, self.term(spot, named.body)) for named in solid.parts]
        return [
            *steps,
            context.prose("inertia.sum-holes" if holes else "inertia.sum", point=f"${spot.label}$"),
            context.line(self.term(spot, solid.body), signed_sum(terms)),
        ]

    def part_steps(self, named: NamedPart, spot: Spot) -> list[Step]:
        """From the table's matrix to that at this point."""
        context, part, inertia = self.solid.context, named.part, self.solid.inertia
        final = self.side(inertia.matrix_of(part, spot.place))
        title = ", ".join(filter(None, (f"${named.body.label}$", named.name)))
        line = context.line(self.term(spot, named.body), final)
        if context.asked(self.term(spot, named.body)):
            return [context.prose("inertia.part-known", name=title), line]
        if part.matrix.is_zero_matrix and part.count == 1 and named.centre.label != spot.label:
            arm = context.claim(between(spot, named.centre), inertia.vector(part.centre - spot.place))
            return [context.prose("inertia.part-point", name=title, arm=arm), line]
        key = "inertia.part" if part.count == 1 else "inertia.part-repeated"
        key = key if len(self.solid.parts) > 1 or part.count != 1 else "inertia.only-part"
        point = f"${named.origin.label}$"
        point = context.say("inertia.its-centre", point=point) if part.origin == part.centre else point
        steps: list[Step] = [
            context.prose(key, name=title, point=point, one=f"${named.single.label}$"),
            *self._from_table(named),
        ]
        goal = spot if part.count == 1 else named.centre
        if named.origin.place != goal.place:
            for far, end in ((named.origin, named.single_centre), (goal, goal)):
                if far.place != part.centre:
                    reached = self.side(part.matrix_at(end.place))
                    back = far is named.origin
                    steps += self._huygens(
                        named.single, part.mass, named.single_centre, far, reached, back=back
                    )
        if part.count != 1:
            steps += self._copies(named)
            if goal.place != spot.place:
                steps += self._huygens(named.body, part.count * part.mass, goal, spot, final)
        return steps

    def _from_table(self, named: NamedPart) -> list[Step]:
        """The table gives a tilted shape in another base than the solid's."""
        context, inertia, matrix = self.solid.context, self.solid.inertia, named.part.matrix
        name, turn = self.term(named.origin, named.single), eye(3)
        if named.base:
            turn = inertia.turn(Vec.along(Axis(named.base, index)) for index in range(3))
        if turn == eye(3):
            return [context.line(name, self.side(matrix))]
        own = written_matrix((turn.T * matrix * turn).applyfunc(inertia.shortest))
        left, right = (turn.T[:, index] for index in self.cell) if self.cell else (turn.T, turn.T)
        changed = sandwich(left, own, right)
        return [
            context.prose("inertia.tilted", base=context.math(context.printer.base(named.base))),
            context.line(name, changed if self.sign > 0 else -changed, self.side(matrix)),
        ]

    def _copies(self, named: NamedPart) -> list[Step]:
        context, part = self.solid.context, named.part
        assert self.solid.mass.around
        axial = self.cell == (self.solid.mass.around[1].index,) * 2
        key = (
            "inertia.copies-axial" if axial else "inertia.copies-two" if part.count == 2 else "inertia.copies"
        )
        together = self.side(self.solid.inertia.matrix_of(part, named.centre.place))
        return [
            context.prose(key, count=part.count),
            context.line(self.term(named.centre, named.body), together),
        ]
