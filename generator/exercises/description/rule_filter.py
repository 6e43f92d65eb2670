"""Finding values of the data that satisfy every rule, or saying which rule none satisfies."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Values, rows, size_of, stacked
from generator.mechanics.gearing import Rule

BATCH = 512


class RuleFilter:
    """Keeps the rows that pass the rules, in order, and remembers the furthest rule that any row reached."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = rules
        self._furthest = 0

    def kept(self, values: Values) -> Array:
        """The indices of the rows that pass."""
        indices = np.arange(size_of(values))
        for place, rule in enumerate(self._rules):
            self._furthest = max(self._furthest, place)
            with np.errstate(all="ignore"):
                passed = np.broadcast_to(rule.holds(values), len(indices))
            indices, values = indices[passed], rows(values, passed)
            if not len(indices):
                break
        return indices

    def __call__(self, values: Values) -> Values | None:
        indices = self.kept(values)
        return rows(values, indices) if len(indices) else None

    def refusal(self) -> MechanismError:
        rule = self._rules[self._furthest]
        return MechanismError(
            f"no values of the data satisfy this constraint: {rule.text}",
            "widen or move the ranges under `data`, or change the values that were set",
            rule.place or ("data",),
        )


def passing(draw: Callable[[int], Values], rules: Sequence[Rule], batches: int) -> Iterator[Values]:
    """The rows that pass, batch after batch. Raises if there is none at all."""
    sieve, found = RuleFilter(rules), False
    for _ in range(batches):
        if (values := sieve(draw(BATCH))) is not None:
            found = True
            yield values
    if not found:
        raise sieve.refusal()


def first_rows(batches: Iterator[Values], count: int) -> Values:
    """Up to `count` rows."""
    found: list[Values] = []
    for batch in batches:
        found.append(batch)
        if sum(map(size_of, found)) >= count:
            break
    return rows(stacked(found), slice(count))
