"""An exercise's data: the values each may take, and drawing them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from math import floor, log10

import numpy as np
from sympy import Expr, Symbol

from generator.exercises.description.dimensions import NONE, describe, dimension_of
from generator.exercises.description.formulas import Scope, unit_of
from generator.exercises.file.fields import Wording
from generator.exercises.file.schema import DatumSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Values, evaluate
from manivelle_base.notation import Unreadable
from manivelle_base.units import Unit, read_quantity

MOST_CHOICES = 100_000


@dataclass(frozen=True)
class Datum:
    symbol: Symbol
    unit: Unit
    choices: tuple[float, ...]
    """In SI units; empty for a datum that only follows from the others."""
    definition: Expr | None = None
    coaxial: bool = False
    whole: bool = False
    name: Wording | None = None
    hidden: bool = False

    @property
    def drawn(self) -> bool:
        return len(self.choices) > 1


def read_data(structure: ExerciseStructure) -> dict[str, Datum]:
    """In the file's order. A `coaxial` datum gets its definition once the meshes are known."""
    specs: dict[str, DatumSpec] = {}
    data: dict[str, Datum] = {}
    for name, entry in structure.spec.data.items():
        with structure.blamed("data", name):
            specs[name] = entry if isinstance(entry, DatumSpec) else _short_form(entry)
            data[name] = _datum(name, specs[name])
    while signed := next(_signed(data, specs, structure), None):
        data[signed] = replace(data[signed], symbol=Symbol(signed, real=True))
    scope = _scope(data)
    for name, spec in specs.items():
        if spec.equals is not None:
            with structure.blamed("data", name):
                definition = scope.scalar(spec.equals)
                found = dimension_of(definition, scope.dimensions) or NONE
                if found != data[name].unit.dimension:
                    raise MechanismError(
                        f"`{spec.equals}` is {describe(found)}", f"give {name} a `unit` that fits"
                    )
                data[name] = replace(data[name], definition=definition)
    return data


def _scope(data: Mapping[str, Datum]) -> Scope:
    return Scope({datum.symbol: datum.unit.dimension for datum in data.values()})


def _signed(
    data: Mapping[str, Datum], specs: Mapping[str, DatumSpec], structure: ExerciseStructure
) -> Iterator[str]:
    """The defined data that are not kept positive: those that never are, and ratios, which have a sign."""
    counts = {count for mesh in structure.spec.meshes for count in mesh.teeth or ()}
    for name, spec in specs.items():
        if spec.equals is not None and data[name].symbol.is_positive and name not in counts:
            with structure.blamed("data", name):
                formula = _scope(data).scalar(spec.equals)
            if formula.is_negative or (data[name].unit.dimension == NONE and not formula.is_positive):
                yield name


def _short_form(text: str) -> DatumSpec:
    if text == "coaxial":
        return DatumSpec(coaxial=True)
    number, _, unit = text.strip().partition(" ")
    if "," in number:
        raise MechanismError(f"`{text}` has a decimal comma", f"write {text.replace(',', '.')}")
    try:
        return DatumSpec(value=float(number), unit=unit)
    except ValueError:
        raise MechanismError(
            f"cannot read the value `{text}`",
            "write `9.81 m/s^2`, or `{from: 20, to: 60, step: 5, unit: mm}`",
        ) from None


def _datum(name: str, spec: DatumSpec) -> Datum:
    unit = unit_of(spec.unit)
    if spec.unknown:
        if spec.model_fields_set - {"unknown", "unit", "name"}:
            raise MechanismError(f"{name} is unknown, so it has no value", "keep only its `unit`")
        # Any value will do: formulas that name it are compared on states in which it varies.
        return Datum(Symbol(name, real=True), unit, (37 * unit.factor,), hidden=True)
    ways = [
        spec.low is not None or spec.high is not None,
        spec.among,
        spec.value is not None,
        spec.equals,
        spec.coaxial,
    ]
    if sum(map(bool, ways)) != 1:
        raise MechanismError(
            f"{name} needs exactly one way to get its value",
            "give `from` and `to`, or `among`, `value` or `equals`",
        )
    numbers = spec.among or (
        [spec.value] if spec.value is not None else _steps(name, spec) if ways[0] else []
    )
    positive = min(numbers) > 0 if numbers else not unit.angle
    symbol = Symbol(name, positive=True) if positive else Symbol(name, real=True)
    choices = tuple(number * unit.factor for number in numbers)
    return Datum(symbol, unit, choices, coaxial=spec.coaxial, name=spec.name, hidden=spec.hidden)


def _steps(name: str, spec: DatumSpec) -> list[float]:
    if spec.low is None or spec.high is None or spec.low > spec.high:
        raise MechanismError(f"the range of {name} is empty", "give both `from` and `to`, the smaller first")
    width = spec.high - spec.low
    step = spec.step or (10 ** floor(log10(width / 5)) if width else 1)
    if spec.step is None and not spec.unit and spec.low.is_integer() and spec.high.is_integer():
        step = 1
    if width / step > MOST_CHOICES:
        raise MechanismError(f"{name} takes more than {MOST_CHOICES} values", "give a larger `step`")
    return [round(spec.low + index * step, 12) for index in range(floor(width / step + 1e-9) + 1)]


class DataTable:
    def __init__(self, data: Mapping[str, Datum]) -> None:
        self.data = dict(data)
        self.definitions = self._resolve()
        """Each datum that follows from others, in terms of the drawn ones."""

    def _resolve(self) -> dict[Symbol, Expr]:
        definitions = {d.symbol: d.definition for d in self.data.values() if d.definition is not None}
        for _ in definitions:
            definitions = {symbol: value.xreplace(definitions) for symbol, value in definitions.items()}
            for symbol, value in definitions.items():
                if value.has(symbol):
                    raise MechanismError(
                        f"{symbol} is defined from itself", "draw one of these data", ("data", symbol.name)
                    )
        return definitions

    def __iter__(self) -> Iterator[Datum]:
        return iter(self.data.values())

    def __getitem__(self, symbol: Symbol) -> Datum:
        return self.data[symbol.name]

    @property
    def in_printed_order(self) -> list[Datum]:
        """The file's; but tooth counts come first and by name, since drawn stages add theirs at the end."""
        return sorted(
            self.data.values(), key=lambda datum: (not datum.whole, datum.symbol.name * datum.whole)
        )

    def completed(self, values: Values) -> Values:
        return values | {symbol: evaluate(value, values) for symbol, value in self.definitions.items()}

    def draw(self, random: np.random.Generator, count: int, pins: Mapping[Symbol, float]) -> Values:
        """Values fit to print. The raw stream is the one part of NumPy's generators that never changes."""
        values = {}
        for datum in self.data.values():
            if datum.definition is None:
                choices = np.array([pins[datum.symbol]] if datum.symbol in pins else datum.choices)
                values[datum.symbol] = choices[
                    random.bit_generator.random_raw(count) % np.uint64(len(choices))
                ]
        return self.completed(values)

    def scatter(self, random: np.random.Generator, count: int, looseness: float) -> Values:
        """Unrounded values, a fixed one varying by `looseness`: no number can then pass for its symbol."""
        values: dict[Symbol, Array] = {}
        for datum in self.data.values():
            if datum.definition is not None:
                continue
            low, high = min(datum.choices), max(datum.choices)
            margin = 0 if datum.drawn else looseness * (abs(low) or datum.unit.factor)
            if datum.whole:
                reach = 0 if datum.drawn else max(2, round(margin))
                values[datum.symbol] = (
                    random.integers(max(1, round(low) - reach), round(high) + reach + 1, count) * 1.0
                )
            else:
                values[datum.symbol] = random.uniform(low - margin, high + margin, count)
        return self.completed(values)

    def read_pin(self, name: str, text: str) -> float:
        """A bare number is in the datum's own unit."""
        datum = self.data[name]
        try:
            value, unit = read_quantity(text)
        except Unreadable as error:
            raise MechanismError(
                f"cannot read {name}={text}: {error}", "write a number and its unit"
            ) from None
        if not unit.latex:
            value *= datum.unit.factor
        elif unit.dimension != datum.unit.dimension:
            raise MechanismError(
                f"{name} must be {describe(datum.unit.dimension)}, not {text}", "change the unit"
            )
        if (datum.symbol.is_positive and value <= 0) or (datum.whole and value != round(value)):
            raise MechanismError(
                f"{name} cannot be {text}", f"give a positive{' whole' * datum.whole} number"
            )
        return value
