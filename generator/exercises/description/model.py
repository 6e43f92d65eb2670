"""One structure of an exercise as a working mechanism: its data, its rules and its states."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import combinations, islice, product
from typing import NamedTuple

import numpy as np
from sympy import Symbol

from generator.exercises.description.data import DataTable, Datum, read_data
from generator.exercises.description.dimensions import LENGTH
from generator.exercises.description.formulas import unit_of
from generator.exercises.description.gear_data import with_gearing
from generator.exercises.description.ground_point import with_ground_point
from generator.exercises.description.mechanism import describe_mechanism
from generator.exercises.description.pressures import with_clamping
from generator.exercises.description.rule_filter import BATCH, RuleFilter, first_rows, passing
from generator.exercises.description.speed_law import ramps_fit
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics import soundness
from generator.mechanics.assembly import Assembly
from generator.mechanics.constraints import Assumptions, Constraints
from generator.mechanics.errors import GeometryMismatch, MechanismError
from generator.mechanics.evaluate import (
    Array,
    Values,
    evaluate,
    finite_rows,
    magnitude,
    rows,
    size_of,
    stacked,
)
from generator.mechanics.gearing import Rule, gear_rules
from generator.mechanics.loops import check_joints, find_owners, geometry_advice
from generator.mechanics.mesh_contacts import check_pitch_points
from manivelle_base.errors import InputError
from manivelle_base.units import Unit

STATES = 64
"""Rows of the table that answers are judged on."""
POSE_SAMPLES = 16
BATCHES = 200
ROAMINGS = 12
"""Tries at filling that table, since some assumptions can be met in part of the range only."""
MOST_REVERSALS = 15
"""Every choice of directions for four sliders."""
LOOSENESS = (0.2, 0.05, 0.01, 0.001)
"""How far fixed data vary in that table: less and less, until the mechanism still assembles."""


@dataclass(frozen=True, eq=False)
class Situation:
    """The mechanism under one set of assumptions, with a table of its states."""

    assembly: Assembly
    states: Values

    @property
    def constraints(self) -> Constraints:
        return self.assembly.constraints

    def moves_like(self, other: "Situation") -> bool:
        """Whether both go through the same positions, at whatever rates."""
        return self.constraints.residuals[0] == other.constraints.residuals[0]


class DataRule(NamedTuple):
    """A rule of the file's own, which is waived when all its data are set."""

    data: set[Symbol]
    rule: Rule


class ExerciseModel:
    def __init__(self, structure: ExerciseStructure) -> None:
        data = read_data(structure)
        self.kinematics, self.scope = describe_mechanism(structure, data)
        with structure.blamed("joints"):
            if grounded := with_ground_point(structure, self.kinematics, self.scope):
                structure = grounded
                self.kinematics, self.scope = describe_mechanism(structure, data)
        self.structure = structure
        self.mechanism = self.kinematics.mechanism
        self._situations: dict[Assumptions, Situation] = {}
        with structure.blamed("joints"):
            for solid in self.mechanism.solids:
                self.kinematics.chain(solid, self.mechanism.frame)
            soundness.check_lengths_used(self.mechanism)
            self.data = DataTable(with_gearing(with_clamping(data, self.mechanism), self.kinematics))
            self._written = [self._requirement(index) for index in range(len(structure.spec.require))]
            ranged = [_among_choices(datum) for datum in self.data if datum.coaxial and datum.choices]
            self.requirements = [*self._written, *ranged]
            drawn = [datum.symbol for datum in data.values() if datum.drawn]
            self.design_rules = [*self._data_rules(), *gear_rules(self.kinematics, drawn)]
            self.samples = self._draw_samples()
            self.assembly = self._assembly(Assumptions(self.mechanism.held))
            self._check_mobility()
            self._constants = self._table_constants()
            self.usual = self.situation(Assumptions(self.mechanism.held))

    def check_joints(self) -> None:
        check_joints(self.kinematics, self.owners, self.usual.states)

    def check_description(self) -> None:
        """Refuses a description that works, but not as the mechanism that it names."""
        kinematics = self.kinematics
        if self.structure.spec.still:
            return
        carried = any(question.get("ask") == "dynamic-reaction" for question in self.structure.spec.questions)
        if any(soundness.locked_parts(kinematics, self.usual.states, carried=carried)):
            for fault in soundness.locked_parts(kinematics, self._unheld.states, carried=carried):
                raise fault
        soundness.check_points(kinematics, self.owners, self.usual.states)
        check_pitch_points(kinematics, self.usual.states)
        soundness.check_loops_are_closed(self.usual.constraints)
        # A spare parameter, or a loop that only the geometry closes, is refused only where it does harm.
        asked = [question.get("ask") for question in self.structure.spec.questions]
        doubtful = soundness.may_double_a_travel(self.mechanism) or soundness.floats_on_lengths(kinematics)
        if "mobility" in asked or doubtful:
            soundness.check_freedoms_move_solids(self.assembly, self.usual.states)
        if "mobility" in asked:
            soundness.check_freedoms_are_named(self._unheld.assembly, self._unheld.states)
        if "chain" in asked or "loops" in asked:
            soundness.check_loops_are_joined(self._unheld.assembly, self._unheld.states)

    @property
    def _unheld(self) -> Situation:
        return self.situation(Assumptions(frozenset()))

    def rules(self, pinned: Collection[Symbol] = ()) -> list[Rule]:
        """Those that need no assembling. A teacher who sets every datum of a `require` has the last word."""
        required = (rule for data, rule in self.requirements if not (data and data <= set(pinned)))
        return [*required, *self.design_rules]

    def _requirement(self, index: int) -> DataRule:
        text = self.structure.spec.require[index]
        with self.structure.blamed("require", index):
            comparison = self.scope.comparison(text)
            if moving := comparison.margin.free_symbols - set(self.mechanism.constants):
                raise MechanismError(
                    f"{min(map(str, moving))} is not a datum", "`require` compares data only"
                )

        def holds(values: Values) -> Array:
            rounding = 1e-9 * (magnitude(comparison.left, values) + magnitude(comparison.right, values))
            margin = evaluate(comparison.margin, values)
            return margin >= -rounding if comparison.operator in ("<=", ">=") else margin > rounding

        return DataRule(comparison.margin.free_symbols, Rule(text, holds, ("require", index)))

    def _data_rules(self) -> list[Rule]:
        def sound(datum: Datum) -> Rule:
            def holds(values: Values) -> Array:
                value = values[datum.symbol]
                whole = np.isclose(value, np.rint(value)) | (not datum.whole)
                return np.isfinite(value) & whole & ((value > 0) | (not datum.symbol.is_positive))

            text = f"{datum.symbol} is a positive{' whole' * datum.whole} number"
            return Rule(text, holds, ("data", datum.symbol.name))

        rules = [sound(datum) for datum in self.data if datum.whole or datum.definition is not None]
        return [*rules, ramps_fit(law)] if (law := self.mechanism.speed_law) else rules

    @cached_property
    def motion_rule(self) -> Rule:
        drivers = ", ".join(str(driver) for driver in self.assembly.drivers)
        free_to_turn = any(driver not in self.mechanism.motion for driver in self.assembly.drivers)
        advice = f"; if {drivers} has a limited range, give it under `motion`" if free_to_turn else ""
        return Rule(
            f"the loops stay closed, clear of any dead point, over the whole range of {drivers}{advice}",
            lambda values: np.ones(1, dtype=bool) if self.assembly.linear else self.assembly.sweep(values)[1],
            ("geometry",) if free_to_turn else ("motion",),
        )

    @cached_property
    def buildable_samples(self) -> Values:
        """A few sets of data such as students get."""
        sieve = RuleFilter([self.motion_rule])
        if (found := sieve(self.samples) or sieve(self._draw_samples(BATCH))) is None:
            raise sieve.refusal()
        return found

    def _draw_samples(self, count: int = POSE_SAMPLES) -> Values:
        random = np.random.default_rng(0)
        return first_rows(passing(partial(self.draw, random, {}), self.rules(), BATCHES), count)

    def draw(self, random: np.random.Generator, pins: Mapping[Symbol, float], count: int) -> Values:
        return _padded(self.data.draw(random, count, pins), count)

    def _assembly(self, assumptions: Assumptions) -> Assembly:
        used = {symbol for link in self.mechanism.links for symbol in link.vector.free_symbols}
        lengths = [
            s
            for s in self.mechanism.constants
            if self.scope.dimensions[s] == LENGTH and (s in used or not used)
        ]
        return Assembly(Constraints(self.kinematics, assumptions), self.samples, lengths)

    def _check_mobility(self) -> None:
        free, inputs = self.assembly.drivers, self.mechanism.inputs
        names = ", ".join(self.name_of(position) for position in free)
        if not (self.mechanism.joints or self.mechanism.masses):
            raise MechanismError(
                "this exercise has no joint", "list its `joints`, or the `masses` of a lone solid"
            )
        if not free and self.mechanism.joints and not self.structure.spec.still:
            raise MechanismError(
                "the mechanism cannot move: its mobility is 0",
                soundness.unlocking_advice(self.mechanism)
                + "; or a solid is held by mistake" * bool(self.mechanism.held),
                ("geometry",) if self.mechanism.geometry else ("joints",),
            )
        if inputs and len(inputs) != len(free):
            fix = f"list {len(free)} under `input`"
            if len(free) > len(inputs):
                fix += "; or else a vector that closes a loop, a mesh or a `held` solid may be missing"
            else:
                fix += f"; or, if a part is locked, {soundness.unlocking_advice(self.mechanism)}"
            raise MechanismError(
                f"the mechanism has mobility {len(free)} ({names}), but `input` lists {len(inputs)}",
                fix,
                ("input",),
            )
        independent = self.assembly.split(0, [q.position for q in inputs])[0]
        for key, symbols, allowed in (
            ("input", [q.position for q in inputs], independent),
            ("motion", self.mechanism.motion, free),
        ):
            if tied := [symbol for symbol in symbols if symbol not in allowed]:
                raise MechanismError(
                    f"{self.name_of(tied[0])} cannot be chosen freely",
                    f"name {names} under `{key}`, or {geometry_advice(self.mechanism)}",
                    (key,),
                )

    def name_of(self, position: Symbol) -> str:
        return self.mechanism.coordinate(position).shown.name

    def _table_constants(self) -> Values:
        """For the tables of states: those that move as the file's own data do, unless no nearby ones can."""
        if one_way := self._one_way_rules():
            with suppress(MechanismError):
                return self._scatter(one_way)
        return self._scatter([])

    def _scatter(self, wished: list[Rule]) -> Values:
        random = np.random.default_rng(1)

        def draw(looseness: float, count: int) -> Values:
            return _padded(self.data.scatter(random, count, looseness), count)

        rules = [*(rule for _, rule in self._written), *self._data_rules()]
        sieve, found = RuleFilter([self.motion_rule, *wished]), []
        for looseness, count in product(LOOSENESS, (3 * STATES, 6 * STATES, 12 * STATES)):
            candidates = first_rows(passing(partial(draw, looseness), rules, BATCHES), count)
            if (buildable := sieve(candidates)) is not None:
                found.append(buildable)
            if sum(map(size_of, found)) >= 2 * STATES:
                return rows(stacked(found), slice(2 * STATES))
        if not found:
            raise sieve.refusal()
        return rows(stacked(found), np.arange(2 * STATES) % sum(map(size_of, found)))

    def _one_way_rules(self) -> list[Rule]:
        """Loosening a fixed datum must not make a position turn back: no law from it would then hold."""
        assembly = self.assembly
        shaping = {
            symbol for residual in assembly.constraints.residuals[0] for symbol in residual.free_symbols
        }
        loosened = any(len(datum.choices) == 1 and datum.symbol in shaping for datum in self.data)
        if assembly.linear or len(assembly.drivers) != 1 or not loosened:
            return []
        samples = RuleFilter([self.motion_rule])(self.samples)
        if samples is None:
            return []
        steady = assembly.one_way(samples).all(axis=0)
        text = "each position that moves one way with these data still does with nearby ones"

        def holds(values: Values) -> Array:
            return np.asarray(assembly.one_way(values)[:, steady].all(axis=1))

        return [Rule(text, holds, ("motion",))]

    def situation(self, assumptions: Assumptions) -> Situation:
        if assumptions not in self._situations:
            usual = assumptions == self.assembly.constraints.assumptions
            assembly = self.assembly if usual else self._assembly(assumptions)
            self._situations[assumptions] = Situation(assembly, self._states(assembly))
        return self._situations[assumptions]

    def _states(self, assembly: Assembly) -> Values:
        random, found = np.random.default_rng(2), []
        for _ in range(ROAMINGS):
            states = assembly.state(self._constants, {}, random, roam=True)
            found.append(finite_rows(states))
            if sum(map(size_of, found)) >= STATES:
                return rows(stacked(found), slice(STATES))
        raise MechanismError(
            "the mechanism can hardly ever satisfy these assumptions", "check them, and the `pose`"
        )

    @cached_property
    def owners(self) -> dict[str, list[str]]:
        """For each point, the solids in which it is fixed."""
        free = self._unheld if self.mechanism.points else self.usual
        return find_owners(self.kinematics, free.states)

    def check_fixed(self, point: str, solid: str, fix: str = "name a point of that solid") -> None:
        if solid not in self.owners[point]:
            raise MechanismError(f"point {point} is not fixed in solid {solid}", fix)

    def display_unit(self, position: Symbol) -> Unit:
        """Degrees, or the unit of the first length among the data."""
        if self.mechanism.coordinate(position).angular:
            return unit_of("deg")
        return next((d.unit for d in self.data if d.unit.dimension == LENGTH), unit_of("m"))


def _padded(values: Values, count: int) -> Values:
    """A table needs one column to have rows, even if the exercise has no data."""
    return values or {Symbol("_"): np.zeros(count)}


def _among_choices(datum: Datum) -> DataRule:
    rule = Rule(
        f"{datum.symbol} = {datum.definition}, which makes the train coaxial, is one of its values",
        lambda values: np.isclose(values[datum.symbol][:, None], datum.choices).sum(axis=1) > 0,
        ("data", datum.symbol.name),
    )
    return DataRule({datum.symbol}, rule)


@lru_cache(maxsize=128)
def build_machine(structure: ExerciseStructure) -> ExerciseModel:
    """Every use of an exercise starts here, so that no faulty description gets a key."""
    model = _with_travels_as_written(structure)
    with structure.blamed("joints"):
        model.check_description()
    return model


def _with_travels_as_written(structure: ExerciseStructure) -> ExerciseModel:
    model = ExerciseModel(structure)
    with structure.blamed("joints"):
        try:
            model.check_joints()
        except GeometryMismatch:
            # A course counts a ram's travel downwards as readily as upwards: the geometry says which.
            sliders = [
                n
                for n, joint in enumerate(model.mechanism.joints)
                if joint.slide and not joint.type.threaded and joint.angle is None
            ]
            choices = (
                chosen for size in range(1, len(sliders) + 1) for chosen in combinations(sliders, size)
            )
            for chosen in islice(choices, MOST_REVERSALS):
                with suppress(GeometryMismatch, InputError):
                    other = ExerciseModel(replace(structure, reversed_sliders=chosen))
                    other.check_joints()
                    return other
            raise
    return model
