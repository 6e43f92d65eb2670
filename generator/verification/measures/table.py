"""The measure of each kind of question, by its `ask`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from generator.verification.trial import Measure, Trial

Function = TypeVar("Function", bound=Callable[[Any, Trial], Measure])


@dataclass(frozen=True)
class Entry:
    measure: Callable[[Any, Trial], Measure]
    builds_on: str | None
    """The field that may name an earlier result, whose assumptions the question then keeps."""
    balanced: bool
    """Whether the equation of motion holds in the question's states."""


MEASURES: dict[str, Entry] = {}


def measures(
    *asks: str, builds_on: str | None = None, balanced: bool = False
) -> Callable[[Function], Function]:
    def register(function: Function) -> Function:
        MEASURES.update(dict.fromkeys(asks, Entry(function, builds_on, balanced)))
        return function

    return register
