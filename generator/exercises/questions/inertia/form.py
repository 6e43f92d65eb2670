"""The form that a solid's symmetries give to its inertia matrix."""

from collections.abc import Iterator
from itertools import combinations
from typing import Literal

import numpy as np
from sympy import Expr, ImmutableMatrix

from generator.exercises.questions.inertia.matrix import AtPoint, InBase
from generator.exercises.questions.inertia.transport import PRODUCTS
from generator.exercises.working.answers import MatrixForm, Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.solid_terms import NamedSolid, Spot
from generator.exercises.working.terms import Probe, Side, Term, negative, total
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import is_zero
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.symmetries import LETTERS, Symmetry, SymmetrySearch, form_given
from generator.mechanics.vectors import Axis


class InertiaForm(AtPoint, InBase):
    """Its zeros and its equal terms, in any letters."""

    ask: Literal["inertia-form"]

    def answer(self, context: QuestionContext) -> MatrixForm:
        solid = self.solid(context, shaped=True)
        point = self.at or solid.mass.centre or ""
        spot, (base, turn) = solid.spot(point), self.turn(solid)
        symmetries = SymmetrySearch(solid.inertia, spot.place, turn, context.states).useful()
        form, matrix = form_given(symmetries), turn.T * solid.inertia.matrix(spot.place) * turn
        for shown, true in zip(_simplifications(form), _simplifications(matrix), strict=True):
            if shown != 0 and is_zero(true.expand(), context.states):
                raise MechanismError(
                    f"at {point}, {shown} is zero for a reason that is no symmetry of the solid",
                    "ask for the `inertia-matrix`, or for the form at another point",
                )
        steps = [_reason(symmetry, solid, spot, base) for symmetry in symmetries]
        flat = any(symmetry.kind == "flat" for symmetry in symmetries)
        prompt = context.say(
            "inertia.ask-form",
            solid=solid.mass.solid,
            point=f"${spot.label}$",
            base=context.math(context.printer.base(base)),
        )
        rows = (f"[{', '.join(map(str, row))}]" for row in form.tolist())
        return MatrixForm(
            prompt=f"{prompt} {context.say('inertia.ask-form-flat')}" if flat else prompt,
            steps=steps or [context.prose("inertia.no-symmetry")],
            form=f"[{', '.join(rows)}]",
            point=point,
            base=base,
        )


def _simplifications(matrix: ImmutableMatrix) -> Iterator[Expr]:
    """What a form may say to be zero."""
    yield from (products := [-matrix[cell] for cell in PRODUCTS.values()])
    yield from (first + sign * second for first, second in combinations(products, 2) for sign in (-1, 1))
    yield from (first - second for first, second in combinations(matrix.diagonal(), 2))


def _reason(symmetry: Symmetry, solid: NamedSolid, spot: Spot, base: str) -> Step:
    context = solid.context

    def side(value: Expr) -> Side:
        if value == 0:
            return 0
        if value.is_Add:
            return total(*map(side, sorted(value.args, key=str)))
        if value.is_Mul:
            return negative(side(-value))
        rank = LETTERS.index(value)
        row, column = PRODUCTS.get(value.name, (rank, rank))

        def measure(probe: Probe) -> Array:
            state, axes = probe.state, probe.state.base(base)
            entry = solid.body.cloud(state).entry(spot.locate(state), axes[row], axes[column])
            return np.asarray(entry if row == column else -entry)[..., None]

        return Term(value.name, measure)

    vectors = [context.printer.latex(Axis(base, index)) for index in range(3)]
    others = [vector for index, vector in enumerate(vectors) if index != symmetry.axis]
    if symmetry.kind == "bisector":
        others = [f" {'+' if symmetry.slope > 0 else '-'} ".join(others), vectors[symmetry.axis]]
    return context.prose(
        f"inertia.{symmetry.kind}",
        axis=f"$({spot.label}, {vectors[symmetry.axis]})$",
        plane=f"$({spot.label}, {', '.join(others)})$",
        facts=context.listed(context.claim(*map(side, chain)) for chain in symmetry.conditions),
    )
