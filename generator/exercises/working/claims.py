"""What a solution says to be true. Its printed blocks carry it, for `verify` to check."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Self, TypeAlias, TypeVar, cast

from sympy import Symbol

from generator.document import Block, Bullets, Formula, Paragraph
from generator.exercises.working.terms import Side, Where
from generator.mechanics.constraints import Assumptions
from generator.mechanics.vectors import Equality

AnyBlock = TypeVar("AnyBlock", bound=Block)


class Sign(Enum):
    """Between two sides of a line, in place of `=`."""

    EQUAL = "="
    ABOUT = r"\approx"
    LESS = "<"
    GREATER = ">"
    AT_MOST = r"\leq"
    AT_LEAST = r"\geq"


Link: TypeAlias = Side | Sign | Equality | tuple[Equality, ...]
"""What a line is written from."""
Relation: TypeAlias = tuple[Side, Sign, Side]


def relations_of(links: Sequence[Link]) -> Iterator[Relation]:
    """Each side with the next one. An equation goes on with the chain; those of a system stand alone."""
    previous, sign = None, Sign.EQUAL
    for link in links:
        if isinstance(link, Sign):
            sign = link
        elif isinstance(link, tuple) and len(link) > 1:
            yield from ((equation.left, Sign.EQUAL, equation.right) for equation in link)
        else:
            link = link[0] if isinstance(link, tuple) else link
            for side in (link.left, link.right) if isinstance(link, Equality) else (link,):
                if previous is not None:
                    yield previous, sign, side
                previous, sign = side, Sign.EQUAL


@dataclass(frozen=True, eq=False)
class Claim:
    latex: str
    """As it is printed."""
    links: tuple[Link, ...]
    assumptions: Assumptions
    where: Where | None = None
    names: Mapping[Symbol, Side] = field(default_factory=dict)
    """What each symbol stands for, if it is not the mechanism's."""
    tolerance: float = 0
    """Relative, for sides that hold rounded numbers."""
    noise: Side = 0
    """What the simulation's own rounding may leave between the sides, if that is known."""


class Sentence(str):
    """Wording with `$LaTeX$`, and the claims among its formulas. Any change to the text drops them."""

    claims: tuple[Claim, ...]

    def __new__(cls, text: str, claims: Iterable[Claim] = ()) -> Self:
        sentence = super().__new__(cls, text)
        sentence.claims = tuple(claims)
        return sentence


@dataclass(frozen=True)
class Line(Formula):
    claims: tuple[Claim, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Prose(Paragraph):
    claims: tuple[Claim, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Listing(Bullets):
    claims: tuple[Claim, ...] = field(default=(), compare=False)


def claims_of(*items: object) -> list[Claim]:
    """Those that these sentences or blocks carry."""
    carriers = (item for item in items if isinstance(item, Sentence | Line | Prose | Listing))
    return [claim for item in carriers for claim in item.claims]


def without_claims(block: AnyBlock) -> AnyBlock | Formula | Paragraph:
    """As documents hold and store it."""
    if isinstance(block, Line):
        return Formula(block.pieces)
    if isinstance(block, Listing):
        return cast(AnyBlock, Bullets(block.items))
    return Paragraph(block.text) if isinstance(block, Prose) else block
