"""Every check on one structure of an exercise."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from generator.exercises.questions.ask import Ask
from generator.exercises.questions.sizing.values import Requirement
from generator.exercises.variants.variant import DrawnVariant
from generator.exercises.working.claims import claims_of
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.evaluate import Values, size_of
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.topology import Topology
from generator.verification.agreement import require_reached
from generator.verification.carries import check_carried_formula, check_carried_numbers, check_instants
from generator.verification.equations import idle_terms
from generator.verification.evaluator import Evaluator
from generator.verification.facts import check_facts
from generator.verification.grading import check_dimensions, check_expected, check_marks
from generator.verification.limits import overlooked_excesses
from generator.verification.measuring import Measurer
from generator.verification.other_kinds import beside_boundaries, check_worded
from generator.verification.planets import check_planets_fit
from generator.verification.probe import SimulationProbe
from generator.verification.references import check_choices, check_numbers, check_reference, check_unaffected
from generator.verification.report import Disagreement, Fault
from generator.verification.shaped_masses import check_shaped_masses
from generator.verification.simulated import (
    MeasuredQuestion,
    SimulatedAssumptions,
    SimulatedQuestion,
    Simulations,
)
from generator.verification.situations import check_laws, replay
from generator.verification.steps import check_claim, check_stated, printed_relations
from grader.judging import Judge
from grader.judging.sampling.mechanism_states import with_values
from grader.key import Question, Variant
from grader.kinds import KINDS
from manivelle_base.notation import Unreadable, read_stored
from manivelle_base.notation.tree import Inequalities
from manivelle_base.wording import LANGUAGES

SELDOM_REACHED = 0.1
"""The least share of its range over which a mechanism must be able to meet a question's assumptions."""
MORE_DATA = 40
"""Sets of drawn data on which each formula is tried."""
MOST_JUDGED = 4
"""Variants on which the grader is tried: it is slower than the simulation, and treats them all alike."""


class EqualityCount(NamedTuple):
    printed: int
    checked: int


class StructureCheck:
    def __init__(self, drawn: Sequence[DrawnVariant], more_data: Values) -> None:
        """`drawn` are variants with the same questions; formulas are also tried on `more_data`."""
        self.failures: list[Fault] = []
        self.remarks: list[Fault] = []
        self.measured: dict[str, MeasuredQuestion] = {}
        self._derivation, self._problem = drawn[0].derivation, drawn[0].problem
        self._drawn = drawn
        self._variants = [one.variant for one in drawn]
        self._judge = Judge(self._problem, language="en")
        model = self._derivation.context.model
        layout = Topology(model.mechanism)
        data = {name: np.array([v.data[name] for v in self._variants]) for name in self._variants[0].data}
        self._printed = Draws(layout, data, len(drawn))
        more = {symbol.name: more_data[symbol] for symbol in model.mechanism.constants}
        self._many = Draws(layout, more, size_of(more_data))
        symbols = next(iter(self._problem.situations.values())).symbols
        self._evaluator = Evaluator(model.mechanism, symbols, dict(model.scope.vectors or {}))
        definitions = {symbol.name: formula for symbol, formula in model.data.definitions.items()}
        self._simulations = Simulations(self._printed, definitions)
        self._states: dict[tuple[str, Simulator], State] = {}
        self._at_pose: dict[Simulator, State] = {}
        self._roaming: dict[Simulator, State] = {}
        self._measured: dict[str, tuple[MeasuredQuestion, Place]] = {}
        self._requirements: list[tuple[Requirement, SimulatedQuestion, Place]] = []

    @cached_property
    def _questions(self) -> dict[str, Question]:
        return {question.id: question for question in self._problem.questions}

    def run(self) -> None:
        with self._recorded(("joints",)):
            self._simulations.simulator(SimulatedAssumptions(self._evaluator.mechanism.held), self._evaluator)
        with self._recorded(("masses",)):
            check_shaped_masses(State(self._many))
        if self.failures:
            return  # Every question would fail in the same words.
        measurer = Measurer(
            self._simulations, self._evaluator, {q.id: q for q in self._derivation.problem.questions}
        )
        for index, derived in enumerate(self._derivation.questions.values()):
            with self._recorded(("questions", index), derived.ask.id):
                measured = self.measured[derived.ask.id] = measurer.measure(derived.ask)
                if derived.ask.id in self._questions:
                    self._check(derived.ask, measured, ("questions", index))
                    self._measured[derived.ask.id] = measured, ("questions", index)

    @contextmanager
    def _recorded(self, place: Place, question: str | None = None) -> Iterator[None]:
        try:
            with np.errstate(all="ignore"):
                yield
        except (Disagreement, MechanismError) as error:
            self.failures.append(self._finding(place, question, error.problem, error.fix))
        except Unreadable as error:
            problem = f"a formula of this answer cannot be read back: {error}"
            self.failures.append(self._finding(place, question, problem))

    def _finding(self, place: Place, question: str | None, problem: str, fix: str | None = None) -> Fault:
        headline, newline, details = problem.partition("\n")
        located = self._derivation.structure.error(place, headline, fix)
        return Fault(located.problem + newline + details, question, located.line, fix)

    def _roamed(self, simulator: Simulator) -> State:
        if simulator not in self._roaming:
            state = simulator.roam(self._many)
            require_reached(state.found, "a position", SELDOM_REACHED)
            self._roaming[simulator] = state.take(np.flatnonzero(state.found))
        return self._roaming[simulator]

    def _simulated(self, question: Question, simulator: Simulator, place: Place) -> State:
        """States over the whole motion, for drawn data and for the key's, whose own states get checked."""
        if (question.situation, simulator) not in self._states:
            state, table = self._roamed(simulator), self._judge.mechanism(question.id)
            self._states[question.situation, simulator] = state
            shared: Place = ("pose" if simulator.mechanism.pose else "joints",)
            blamed = (shared, None) if question.situation == "main" else (place, question.id)
            with self._recorded(*blamed):
                state = self._states[question.situation, simulator] = state.beside(replay(table, simulator))
                check_laws(table, self._evaluator, state)
        return self._states[question.situation, simulator]

    def _check(self, ask: Ask, measured: MeasuredQuestion, place: Place) -> None:
        question, simulator = self._questions[ask.id], measured.simulated.simulator
        state = self._simulated(question, simulator, place)
        if simulator not in self._at_pose:
            self._at_pose[simulator] = simulator.state(self._printed, {})
        at_pose, reference = self._at_pose[simulator], None
        if question.kind in ("number", "choice"):
            self._check_results(question, measured, at_pose)
            if question.facts:
                check_facts(ask, question.facts, self._judge.mechanism(ask.id), self._evaluator, state)
            if isinstance(ask, Requirement):
                self._requirements.append((ask, measured.simulated, place))
        elif not KINDS[question.kind].formula:
            check_worded(question, measured.measure, self._judge, self._evaluator, state)
        else:
            table = self._judge.mechanism(ask.id)
            reference = with_values(read_stored(question.reference, table.vocabulary), table.named_formulas)
            check_reference(question, reference, measured.measure, self._evaluator, state)
            if isinstance(reference, Inequalities):
                for beside in beside_boundaries(question, reference, table, simulator):
                    check_reference(question, reference, measured.measure, self._evaluator, beside)
            if idle := idle_terms(reference, self._evaluator, state):
                problem = f"`{'`, `'.join(idle)}` is zero throughout the motion, so its sign cannot be marked"
                fix = "to mark it, ask this of a mechanism whose lengths differ, or ask for the vector itself"
                self.remarks.append(self._finding(place, ask.id, problem, fix))
            if question.carry:
                check_carried_formula(
                    question, self._variants[0], measured.measure, self._judge, self._evaluator, state
                )
        check_dimensions(question, reference, measured.measure, self._judge)
        check_marks(question, reference, self._variants[:MOST_JUDGED], self._judge, self._evaluator, state)
        if ask.expect is not None:
            with self._recorded((*place, "expect"), ask.id):
                judged = self._variants if reference is None else self._variants[:1]
                self._check_expected(question, ask.expect, judged, at_pose)

    def _check_expected(
        self, question: Question, expected: str, variants: Sequence[Variant], state: State
    ) -> None:
        question = self._bilingual(question)
        try:
            check_expected(question, expected, variants, self._judge, self._evaluator, state)
        except Disagreement:
            # Typical mistakes are worded in the sheet's language, and faults are reported in English.
            # That takes a second derivation, so it waits for a failure.
            english = {one.id: one.mistakes for one in self._derivation.translated("en").problem.questions}
            reworded, *questions = (
                one.model_copy(update={"mistakes": english.get(one.id, one.mistakes)})
                for one in (question, *self._problem.questions)
            )
            judge = Judge(self._problem.model_copy(update={"questions": tuple(questions)}), language="en")
            check_expected(reworded, expected, variants, judge, self._evaluator, state)
            raise

    def _bilingual(self, question: Question) -> Question:
        """A teacher writes the choice that they expect in their own language, whatever the sheet's."""
        if question.kind != "choice":
            return question
        problems = (self._derivation.translated(language).problem for language in LANGUAGES)
        versions = [
            other.options for problem in problems for other in problem.questions if other.id == question.id
        ]
        options = (dict.fromkeys(chain(*same)) for same in zip(question.options, *versions, strict=True))
        return question.model_copy(update={"options": tuple(map(tuple, options))})

    def remark_on_requirements(self) -> None:
        """After `run`. It sweeps the motion many times, and stops no sheet, so only `verify` calls it."""
        for ask, simulated, place in self._requirements:
            with self._recorded(place, ask.id):
                for remark in overlooked_excesses(ask, simulated, self._many):
                    self.remarks.append(self._finding(place, ask.id, remark.problem, remark.fix))

    def check_solutions(self) -> EqualityCount:
        """After `run`: the lines of every variant's solutions, for the answers that were found right.

        The count is that of one variant.
        """
        printed = checked = 0
        for name in self._questions:
            derived = self._derivation.questions[name]
            solutions = [list(printed_relations(drawn.solution(derived))) for drawn in self._drawn]
            printed += sum(signs for _, signs, _ in solutions[0])
            if name not in self._measured:
                continue
            checked += sum(signs for _, signs, claims in solutions[0] if claims)
            # Variants share the claims that hold no number of theirs.
            for claim in dict.fromkeys(c for lines in solutions for _, _, claims in lines for c in claims):
                with self._recorded(self._measured[name][1], name):
                    check_claim(claim, self._probe(name, claim.assumptions))
        return EqualityCount(printed, checked)

    def check_statement(self) -> None:
        """After `run`: its angles and vectors over the motion, and each variant's data against the key's."""
        with self._recorded(("meshes",)):
            check_planets_fit(self._printed)
            check_planets_fit(self._many)
        for name in list(self._measured)[:1]:  # Any question lends its simulation.
            with self._recorded(("joints",)):
                usual = self._derivation.context.situation.constraints.assumptions
                probe = replace(self._probe(name, usual), printer=self._derivation.context.printer)
                for claim in claims_of(*self._drawn[0].selection.setting):
                    check_stated(claim, probe)
                for row, drawn in enumerate(self._drawn):
                    given = probe.on(State(self._printed.take(np.array([row]))))
                    for claim in claims_of(*drawn.data_blocks):
                        check_stated(claim, given)

    def _probe(self, name: str, assumptions: Assumptions) -> SimulationProbe:
        """On the question's states, or on states of their own for a line written under other assumptions."""
        (measured, place), context = self._measured[name], self._derivation.questions[name].context
        simulated = measured.simulated
        state = self._simulated(self._questions[name], simulated.simulator, place)
        if assumptions != context.situation.constraints.assumptions:
            supposed = tuple(map(context.printer.plain, assumptions.equations))
            simulated = replace(simulated, assumed=SimulatedAssumptions(assumptions.held, supposed))
            state = self._roamed(simulated.simulator)
        return SimulationProbe(state, simulated, measured, context.printer)

    def _check_results(self, question: Question, measured: MeasuredQuestion, at_pose: State) -> None:
        results = [variant.results[question.id] for variant in self._variants]
        if question.kind == "choice":
            check_choices(question, results, measured.measure, at_pose, self._derivation.context.language)
            return
        check_numbers(question, results, measured.measure, at_pose)
        check_instants(question, self._variants, measured.simulated.simulator)
        if question.carry:
            check_carried_numbers(question, self._variants, self._judge)
        for name in self._unknowable:
            other = self._simulations.rebuilt(self._printed, name, 1.03 * self._printed.constants[name])
            check_unaffected(name, results, measured.measure, measured.simulated.simulator.state(other, {}))

    @cached_property
    def _unknowable(self) -> list[str]:
        """The data that are drawn, never printed, and behind no datum that is."""
        table = self._derivation.context.model.data
        printed = [formula for symbol, formula in table.definitions.items() if not table[symbol].hidden]
        hidden = [datum.symbol for datum in table.data.values() if datum.hidden and datum.drawn]
        return [symbol.name for symbol in hidden if not any(formula.has(symbol) for formula in printed)]
