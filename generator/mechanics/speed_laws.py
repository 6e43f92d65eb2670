"""The quantities of a trapezoidal speed law, from the three that are given."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from sympy import Expr, sqrt

from generator.mechanics.mechanism import SpeedLaw, SpeedLawPart
from generator.mechanics.simplify import compact


class Deduction(NamedTuple):
    """One quantity from others: by the slope of a ramp, a = V/ta, or the area, L = V (T - ta)."""

    part: SpeedLawPart
    needs: tuple[SpeedLawPart, ...]
    formula: Callable[..., Expr]
    reason: Literal["slope", "area", "both", "phases"]

    def applied(self, values: Mapping[SpeedLawPart, Expr]) -> Expr:
        """The formula, with these values or names for the quantities that it needs."""
        return self.formula(*(values[part] for part in self.needs))


def _shorter_ramp(distance: Expr, duration: Expr, acceleration: Expr) -> Expr:
    return (duration - sqrt(duration**2 - 4 * distance / acceleration)) / 2


_DEDUCTIONS = (
    Deduction("ramp", ("speed", "acceleration"), lambda v, a: v / a, "slope"),
    Deduction("ramp", ("distance", "duration", "speed"), lambda d, t, v: t - d / v, "area"),
    Deduction("ramp", ("distance", "duration", "acceleration"), _shorter_ramp, "both"),
    Deduction("speed", ("acceleration", "ramp"), lambda a, ramp: a * ramp, "slope"),
    Deduction("speed", ("distance", "duration", "ramp"), lambda d, t, ramp: d / (t - ramp), "area"),
    Deduction("acceleration", ("speed", "ramp"), lambda v, ramp: v / ramp, "slope"),
    Deduction("duration", ("distance", "speed", "ramp"), lambda d, v, ramp: d / v + ramp, "area"),
    Deduction("distance", ("speed", "duration", "ramp"), lambda v, t, ramp: v * (t - ramp), "area"),
    Deduction("cruise", ("duration", "ramp"), lambda t, ramp: t - 2 * ramp, "phases"),
)


def deductions(law: SpeedLaw) -> dict[SpeedLawPart, Deduction]:
    """How each quantity that is not given follows, in an order in which they can be found."""
    found: dict[SpeedLawPart, Deduction] = {}
    for deduction in _DEDUCTIONS:
        known = law.given.keys() | found.keys()
        if deduction.part not in known and known >= set(deduction.needs):
            found[deduction.part] = deduction
    return found


def part_values(law: SpeedLaw) -> dict[SpeedLawPart, Expr]:
    """Every quantity, in terms of the data."""
    values = dict(law.given)
    for part, deduction in deductions(law).items():
        value = deduction.applied(values)
        values[part] = value if deduction.reason == "both" else compact(value)
    return values
