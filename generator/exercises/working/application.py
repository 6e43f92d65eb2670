"""A numerical application: a formula's value for given data, at a given instant."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from sympy import Abs, Add, Expr, Mul, S, Symbol, cos, sin

from generator.exercises.description.data import DataTable
from generator.exercises.description.model import Situation
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import (
    Array,
    Values,
    evaluate,
    magnitude,
    rows,
    size_of,
    wrapped,
)
from generator.mechanics.peaks import highest_point
from generator.mechanics.symbols import order_of, varying
from manivelle_base.units import Unit

NEGLIGIBLE = 0.02
"""A result below this share of its terms is zero by accident, and at the mercy of rounding."""
ILL_CONDITIONED = 0.15
"""A sum below this share of its largest term cannot be had to 1 % from rounded angles."""
TELLING_GAP = 0.05
"""A mistake must move the result by this much for a 1 % tolerance to reveal it."""
ROWS_COMPARED = 16

Mistakes = tuple[tuple[str, float], ...]
"""Diagnosis codes, each with the value that this misreading of the data gives."""


@dataclass(frozen=True)
class Peak:
    """The instant at which `quantity` is greatest (`sign` 1) or least (-1), over the range of `position`."""

    position: Symbol
    quantity: Expr
    sign: int
    label: str
    """Of the quantity, in LaTeX."""
    curve_given: bool
    """The statement prints the curve, as students have no formula to plot."""


@dataclass(frozen=True, eq=False)
class Application:
    formula: Expr
    situation: Situation
    settings: Mapping[Symbol, Expr] = field(default_factory=dict)
    """Positions, rates and accelerations, from the data."""
    peak: Peak | None = None
    """Sets one more position, which depends on the data."""

    def state(self, constants: Values, *, seed: int = 0, roam: bool = False, wrap: bool = False) -> Values:
        """Every symbol's value at this instant. `wrap` takes the whole turns off the angles that are set."""
        if not varying(self.formula):
            return constants
        settings = {symbol: evaluate(value, constants) for symbol, value in self.settings.items()}
        if self.peak:
            settings[self.peak.position] = self._peak_position(self.peak, constants)
        if wrap and not self.situation.assembly.linear:
            angles = {q.position for q in self.situation.assembly.mechanism.coordinates if q.angular}
            settings = {
                symbol: wrapped(value) if symbol in angles else value for symbol, value in settings.items()
            }
        return self.situation.assembly.state(constants, settings, np.random.default_rng(seed), roam=roam)

    def along(self, constants: Values, positions: Array) -> Array:
        """The peak's quantity, for a row of positions per row of constants."""
        assert self.peak
        many = rows(constants, np.repeat(np.arange(len(positions)), positions.shape[1]))
        settings = {symbol: evaluate(value, many) for symbol, value in self.settings.items()}
        settings[self.peak.position] = positions.ravel()
        state = many | settings
        if not varying(self.peak.quantity) <= set(settings):
            state = self.situation.assembly.state(many, settings, np.random.default_rng(0), roam=False)
        return evaluate(self.peak.quantity, state).reshape(positions.shape)

    def _peak_position(self, peak: Peak, constants: Values) -> Array:
        low, high = self.situation.assembly.bounds(peak.position, constants)
        return highest_point(lambda positions: peak.sign * self.along(constants, positions), low, high)

    def value(self, constants: Values) -> Array:
        return evaluate(self.formula, self.state(constants))

    def check_determined(self) -> None:
        """The value must not depend on anything that the settings leave free."""
        assembly = self.situation.assembly
        if self.peak:
            low, high = assembly.mechanism.motion.get(self.peak.position, (S.Zero, S.One))
            somewhere = {**self.settings, self.peak.position: (4 * low + 7 * high) / 11}
            replace(self, settings=somewhere, peak=None).check_determined()
            return
        constants = rows(
            {s: self.situation.states[s] for s in assembly.mechanism.constants}, slice(ROWS_COMPARED)
        )
        first, second = (self.state(constants, seed=seed, roam=True) for seed in (1, 2))
        gap = np.abs(evaluate(self.formula, first) - evaluate(self.formula, second))
        if np.any(gap > 1e-7 * magnitude(self.formula, first)):
            highest = max(map(order_of, varying(self.formula)))
            given = list(self.settings)
            free = [
                s for order in range(highest + 1) for s in assembly.split(order, given)[0] if s not in given
            ]
            needed = [s for s in free if self.formula.has(s)] or free
            raise MechanismError(
                f"this number depends on {', '.join(map(str, needed))}, whose value is not given",
                f"add `with: {{{needed[0]}: ...}}`",
            )

    def telling(self, constants: Values) -> Array:
        """Where the result is not nearly zero, and a missing term or a sine for a cosine would show."""
        state = self.state(constants)
        value = evaluate(self.formula, state)
        fit = np.abs(value) > NEGLIGIBLE * magnitude(self.formula, state)
        for term in self.formula.args if self.formula.is_Add else ():
            fit &= np.abs(evaluate(term, state)) > TELLING_GAP / 2 * np.abs(value)
        if self.formula.has(sin, cos):
            for factor in Mul.make_args(self.formula):
                total = factor.args[0] if isinstance(factor, Abs) else factor
                terms = np.array([evaluate(term, state) for term in Add.make_args(total)])
                fit &= np.abs(terms.sum(axis=0)) > ILL_CONDITIONED * np.abs(terms).max(axis=0)
        swaps = {f: (cos if isinstance(f, sin) else sin)(f.args[0]) for f in self.formula.atoms(sin, cos)}
        if swaps:
            fit &= ~(
                np.abs(evaluate(self.formula.xreplace(swaps), state) - value) < TELLING_GAP * np.abs(value)
            )
        return fit

    def mistakes(self, constants: Values, right: Array, data: DataTable, unit: Unit) -> list[Mistakes]:
        """For each row, what the result becomes when turns or degrees are taken for radians."""
        used = {s for value in (self.formula, *self.settings.values()) for s in value.free_symbols}
        found: list[tuple[str, Array]] = []
        # A speed in tr/min is taken as it stands, or divided by 60 alone; an angle in degrees, as it stands.
        for code, omitted in (("rpm", None), ("rpm", 2 * np.pi), ("degrees", None)):
            misread = {
                datum.symbol: constants[datum.symbol] / (omitted or datum.unit.factor)
                for datum in data
                if datum.symbol in used and _slip_code(datum.unit) == code
            }
            if misread:
                found.append((code, evaluate(self.formula, self.state(constants | misread, wrap=True))))
        if code_of_result := _slip_code(unit):
            found.append((code_of_result, right * unit.factor))
        return [
            tuple((code, float(wrong[row])) for code, wrong in found if _tells_apart(wrong[row], value))
            for row, value in enumerate(right)
        ]

    def reachable(self, constants: Values) -> Array:
        return np.broadcast_to(np.isfinite(self.value(constants)), size_of(constants))


def _tells_apart(wrong: float, right: float) -> bool:
    return bool(np.isfinite(wrong) and abs(wrong - right) > TELLING_GAP * abs(right))


def _slip_code(unit: Unit) -> str | None:
    if unit.angle_power != 1 or unit.factor == 1:
        return None
    return "degrees" if r"\circ" in unit.latex else "rpm"
