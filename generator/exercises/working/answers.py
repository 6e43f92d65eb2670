"""What a question's derivation returns, once for all variants."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from sympy import Expr, Symbol

from generator.document import Block, Formula
from generator.exercises.working.application import Application
from generator.exercises.working.printing import Printable
from generator.exercises.working.terms import Term
from generator.mechanics.vectors import Equality, Torsor
from grader.key import Carry, Dimension, Facts, Strategy, TorsorNature
from grader.verdict import Diagnosis
from manivelle_base.units import Unit

Step = Block | Callable[[], Sequence[Block]]
"""A function stands for blocks that cost time to make, such as figures, and that marking never needs."""


@dataclass(frozen=True)
class Mistake:
    """A typical wrong answer: it gets its own diagnosis, and is offered among Moodle's choices."""

    diagnosis: Diagnosis
    value: Printable
    """Of the same kind as the right one; for a number, a formula. It may happen to be right."""
    message: str = ""
    """Plain text in the sheet's language, if the diagnosis's usual message will not do."""


@dataclass(frozen=True, kw_only=True)
class Answer:
    prompt: str
    """With `$LaTeX$`."""
    steps: Sequence[Step] = ()
    label: str = ""
    """What the answer is the value of, in LaTeX."""
    carry: Carry | None = None
    mistakes: Sequence[Mistake] = ()
    """A number computed from a formula also has the mistakes of that formula."""

    @property
    def applications(self) -> tuple[Application, ...]:
        """The numbers that each variant has to compute."""
        return ()


@dataclass(frozen=True, kw_only=True)
class Symbolic(Answer):
    """An expression, a vector, a torsor, a matrix, a condition, or a tuple of equations."""

    value: Printable
    dimension: Dimension | None = None
    """Found from the value, unless that is zero."""
    allowed: frozenset[Symbol] | None = None
    """The scalars that an answer may use; None for all but the unknown."""
    definitions: Mapping[Symbol, Expr] = field(default_factory=dict)
    """The results and space laws that the prompt or the box names: an answer may use them too."""
    earlier_results: bool = True
    """An answer may also name the results of earlier questions."""
    stated: Printable | None = None
    """The value in the names that the prompt lists, where that is another formula."""
    torsor: TorsorNature | None = None
    """What a `Torsor` is, if not a twist."""
    any_point: bool = False
    """The twist may be given at a point of the student's choice."""
    unknown: Symbol | None = None
    base: str | None = None
    angle: bool = False
    """An angular position, compared modulo a full turn."""
    angular: bool = False
    """An angle or an angular rate: its SI unit counts the radian."""
    columns: str | None = None
    """The base suggested for the six components of a twist."""
    expanded: bool = False
    """The answer may not leave a product of vectors uncomputed."""
    every_rate_free: bool = False
    """The relations between the rates of a loop's angles count as equations, not as definitions."""
    shown: Formula | None = None
    """The boxed result, if not `label = value`."""
    checks: Sequence[Expr] = ()
    """Zero all along the motion, for dimensions that keep the mechanism on the branch of this formula."""
    uses: Sequence[Equality] = ()
    """The closure equations that the solution has written, and that later ones need not derive again."""
    curve: tuple[Symbol, Symbol] | None = None
    """The solution plots the second position against the first."""

    @property
    def boxed(self) -> Printable:
        """The value as an answer may be written."""
        return self.value if self.stated is None else self.stated


@dataclass(frozen=True, kw_only=True)
class MatrixForm(Answer):
    """What symmetries say of an inertia matrix."""

    form: str
    """In the letters A to F, as in `[[A, 0, -E], [0, B, 0], [-E, 0, C]]`."""
    point: str
    base: str


@dataclass(frozen=True, kw_only=True)
class TorsorForm(Answer):
    """What a joint can transmit."""

    form: Torsor
    """Linear in symbols of its own, named as `X01` or `N12` are."""
    any_point: bool = False
    columns: str | None = None
    """The base of components that name none."""
    shown: Formula | None = None
    """The boxed result, if not `label = form`."""


@dataclass(frozen=True, kw_only=True)
class StrategyChoice(Answer):
    """What to isolate, and which equation to write."""

    strategies: Sequence[Strategy]
    """All that work, that of the solution first. One point and one vector stand for a whole axis."""
    plane: bool = False
    """The axis of a moment goes without saying."""


@dataclass(frozen=True, kw_only=True)
class Count(Answer):
    value: int


@dataclass(frozen=True, kw_only=True)
class Choice(Answer):
    options: Sequence[str]
    right: int
    facts: Facts | None = None


@dataclass(frozen=True, kw_only=True)
class Numeric(Answer):
    application: Application
    unit: Unit
    unit_text: str
    tolerance: float = 0.01
    figures: int | None = None
    whole: bool = False
    unknown: Symbol | None = None
    """The datum that it finds, and that later numbers use."""
    unit_demanded: bool = False
    """Only the unit asked for will do."""
    periodic: bool = False
    """An angular position, compared modulo a full turn."""

    @property
    def applications(self) -> tuple[Application, ...]:
        return (self.application,)


@dataclass(frozen=True, kw_only=True)
class ComparedValues(Answer):
    """A choice that depends on the data: which of two quantities is the greater."""

    sides: tuple[Application, Application]
    side_labels: tuple[Term, Term]
    unit: Unit
    options: tuple[str, str]
    when_greater: int = 0
    """The right option when the first side exceeds the second."""

    @property
    def applications(self) -> tuple[Application, ...]:
        return self.sides
