"""What every question of an exercise file has in common."""

from typing import Annotated, ClassVar

from pydantic import Field
from sympy import Expr

from generator.exercises.description.formulas import known
from generator.exercises.file.fields import (
    DottedName,
    Formula,
    Id,
    Name,
    Number,
    Several,
    SolidName,
    Spec,
    Wording,
)
from generator.exercises.statement.setting import Withheld
from generator.exercises.working.answers import Answer
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Equality, Vec


class Ask(Spec):
    id: Id
    points: Annotated[Number, Field(gt=0, le=1000)] = 1
    before: Wording | None = None
    """A sentence that leads in to the question."""
    text: Wording | None = None
    """Your own wording of the question."""
    symbol: Name | None = None
    """A name for the result, which later formulas may use."""
    known: Several[DottedName] | None = Field(None, alias="from")
    """The positions, rates, data or named results that the answer is given in, in place of the usual ones."""
    suppose: Several[Formula] = Field(default_factory=list)
    """Equations that hold in this question only, such as `beta = 0`."""
    held: Several[SolidName] | None = None
    """The solids held still in this question, in place of the exercise's own."""
    expect: Formula | None = None
    """Your own result, which `manivelle verify` compares with the derivation."""

    # Whether its derivation starts from the variables of `from`, so that its answer needs no rewriting.
    reads_from: ClassVar[bool] = False

    def answer(self, context: QuestionContext) -> Answer:
        raise NotImplementedError

    def unknown_effort(self) -> str | None:
        """The datum that it finds, whose name its `symbol` may then take."""
        return None

    def withholds(self) -> Withheld:
        return Withheld()

    def builds_on(self, context: QuestionContext) -> list[EarlierQuestion]:
        """The earlier questions that this one names, without which it could not be read."""
        formulas = (getattr(self, name, None) for name in ("of", "that", "such_that"))
        texts = [*self.suppose, *(self.known or ()), *formulas]
        return context.named_in(" ".join(text for text in texts if text))

    def assumptions(self, context: QuestionContext) -> Assumptions:
        solids = context.mechanism.solids
        held = (
            context.mechanism.held
            if self.held is None
            else frozenset(known(s, solids, "solid") for s in self.held)
        )
        return Assumptions(held, tuple(e for text in self.suppose for e in supposed_equations(text, context)))


def supposed_equations(text: str, context: QuestionContext) -> list[Equality]:
    """An equation between vectors is projected on the base of its right-hand side, or the shortest way."""
    left, right = context.scope.sides(text)
    if isinstance(left, Vec) and isinstance(right, Vec):
        own = list(dict.fromkeys(axis.base for axis, _ in right))
        projections = [_projected(left, right, base, context) for base in own or context.bases.names]
        equations = min(projections, key=lambda found: sum(weight(e.left) + weight(e.right) for e in found))
    else:
        equations = [Equality(left, right).map(compact)]
    if not equations or not all(varying(equation.residual) for equation in equations):
        raise MechanismError(
            f"`{text}` does not constrain the motion", "suppose something of a parameter or its rate"
        )
    return equations


def _projected(left: Vec, right: Vec, base: str, context: QuestionContext) -> list[Equality]:
    sides: list[list[Expr]] = [
        [compact(part) for part in context.bases.components(side, base)] for side in (left, right)
    ]
    return [Equality(a, b) for a, b in zip(*sides, strict=True) if compact(a - b) != 0]
