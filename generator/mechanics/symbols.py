"""Quantities that vary in time. Any other symbol is a constant."""

from dataclasses import dataclass
from functools import lru_cache

from sympy import Add, Expr, Symbol


class Position(Symbol):
    pass


class Rate(Symbol):
    pass


class Acceleration(Symbol):
    pass


ORDERS = (Position, Rate, Acceleration)


@lru_cache(maxsize=20_000)
def order_of(expression: Expr) -> int:
    """The highest time derivative in it: 0 for positions, 1 for rates, -1 for a constant."""
    return max((order for order, kind in enumerate(ORDERS) if expression.atoms(kind)), default=-1)


def varying(expression: Expr) -> set[Symbol]:
    return expression.atoms(*ORDERS)


@dataclass(frozen=True)
class Coordinate:
    """An angle or a length that changes as the mechanism moves."""

    position: Position
    rate: Rate
    acceleration: Acceleration
    angular: bool
    named: bool
    """Whether the statement introduces the position; a shaft is often known by its speed alone."""

    @classmethod
    def create(cls, position: str, rate: str | None, *, angular: bool, named: bool = True) -> "Coordinate":
        rate = rate or f"{position}'"
        return cls(
            Position(position, real=True),
            Rate(rate, real=True),
            Acceleration(f"{rate}'", real=True),
            angular,
            named,
        )

    @property
    def shown(self) -> Position | Rate:
        """What the statement calls it."""
        return self.position if self.named else self.rate

    @property
    def symbols(self) -> tuple[Position, Rate, Acceleration]:
        return self.position, self.rate, self.acceleration


@lru_cache(maxsize=20_000)
def time_derivative(expression: Expr, coordinates: tuple[Coordinate, ...]) -> Expr:
    """df/dt = Σ ∂f/∂q q' + Σ ∂f/∂q' q''."""
    present = expression.free_symbols
    return Add(
        *(
            expression.diff(symbol) * derivative
            for q in coordinates
            for symbol, derivative in ((q.position, q.rate), (q.rate, q.acceleration))
            if symbol in present
        )
    )
