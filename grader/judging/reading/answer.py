"""A typed formula once it is read: the result, and all else that the student asserts."""

from dataclasses import dataclass
from functools import cached_property

from manivelle_base.notation import Unreadable
from manivelle_base.notation.tree import Matrix, Node, Statement, Twist
from manivelle_base.units.quantities import Measure


@dataclass(frozen=True)
class TypedAnswer:
    value: Statement
    name: str | None = None
    """The declared symbol that the student says it is the value of."""
    steps: tuple[Statement, ...] = ()
    """Other formulas of its line, said to be equal to it."""
    working: tuple[tuple[Node | Twist | Matrix, Node | Twist | Matrix], ...] = ()
    """The pairs that earlier lines and asides say are equal."""
    repeats: tuple[Node | Twist | Matrix, ...] = ()
    """Earlier lines that give the same quantity: each must be equal to it."""
    rivals: tuple[Node | Twist | Matrix, ...] = ()
    """Earlier lines whose name does not tell whether they do. Their dimension will."""
    named: tuple[tuple[str, Node | Twist | Matrix], ...] = ()
    """Earlier lines by the `name_key` of their label, which may be that of another question."""
    values: tuple[tuple[Node | Twist | Matrix, Measure], ...] = ()
    """Formulas with the numbers that they are said to have, for this student's data."""
    other_reading: Unreadable | None = None
    """Why it may mean something else: unless it is right as it was read, the teacher decides."""
    slip: Unreadable | None = None
    """Why it could not be read to the letter, if a slip was forgiven."""

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Hashing a tree walks all of it, and an answer is looked up several times."""
        return hash((self.value, self.name, self.steps))


def is_blank(text: str) -> bool:
    return not text.strip(" \t\r\n\u00a0\u202f\u200b\ufeff")
