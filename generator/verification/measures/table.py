"""The measure of each kind of question, by its `ask`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from generator.verification.simulated import Measure, SimulatedQuestion

Function = TypeVar("Function", bound=Callable[[Any, SimulatedQuestion], Measure])


@dataclass(frozen=True)
class MeasureEntry:
    measure: Callable[[Any, SimulatedQuestion], Measure]
    builds_on: str | None
    """The field that may name an earlier result, whose assumptions the question then keeps."""
    balanced: bool
    """Whether the equation of motion holds in the question's states."""


MEASURES: dict[str, MeasureEntry] = {}


def measures(
    *asks: str, builds_on: str | None = None, balanced: bool = False
) -> Callable[[Function], Function]:
    def register(function: Function) -> Function:
        MEASURES.update(dict.fromkeys(asks, MeasureEntry(function, builds_on, balanced)))
        return function

    return register
