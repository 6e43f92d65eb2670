"""Every check on one structure of an exercise."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property

import numpy as np

from generator.exercises.questions.ask import Ask
from generator.exercises.variants import DrawnVariant
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.layout import Layout
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.verification.agreement import require_reached
from generator.verification.formulas import Reader
from generator.verification.grading import check_dimensions, check_expected, check_marks
from generator.verification.measuring import Measurer
from generator.verification.references import check_choices, check_numbers, check_reference
from generator.verification.report import Disagreement, Finding
from generator.verification.situations import check_laws, replay
from generator.verification.trial import Bench, Measured
from grader.judging import Judge
from grader.key import Question
from grader.notation import Unreadable, read

SELDOM_REACHED = 0.1
"""The least share of its range over which a mechanism must be able to meet a question's assumptions."""


class StructureCheck:
    def __init__(self, drawn: Sequence[DrawnVariant], more_data: Mapping[str, Array]) -> None:
        """`drawn` are variants with all their questions; `more_data` are other data that could be drawn."""
        self.failures: list[Finding] = []
        self._derivation, self._problem = drawn[0].derivation, drawn[0].problem
        self._variants = [one.variant for one in drawn]
        self._judge = Judge(self._problem, language="en")
        machine = self._derivation.study.machine
        layout = Layout(machine.mechanism)
        data = {name: np.array([v.data[name] for v in self._variants]) for name in self._variants[0].data}
        self._printed = Draws(layout, data, len(drawn))
        self._many = Draws(layout, more_data, len(next(iter(more_data.values()), drawn)))
        symbols = next(iter(self._problem.situations.values())).symbols
        self._reader = Reader(machine.mechanism, symbols, dict(machine.scope.vectors or {}))
        definitions = {symbol.name: formula for symbol, formula in machine.data.definitions.items()}
        self._bench = Bench(self._printed, definitions)
        self._states: dict[tuple[str, Simulator], State] = {}
        self._roaming: dict[Simulator, State] = {}

    @cached_property
    def _questions(self) -> dict[str, Question]:
        return {question.id: question for question in self._problem.questions}

    def run(self) -> None:
        measurer = Measurer(self._bench, self._reader, self._questions)
        for index, derived in enumerate(self._derivation.questions.values()):
            with self._recorded(("questions", index), derived.ask.id):
                self._check(derived.ask, measurer.measure(derived.ask), ("questions", index))

    @contextmanager
    def _recorded(self, place: Place, question: str | None = None) -> Iterator[None]:
        try:
            with np.errstate(all="ignore"):
                yield
        except (Disagreement, MechanismError) as error:
            self._fail(place, question, error.problem, error.fix)
        except Unreadable as error:
            self._fail(place, question, f"a formula of this answer cannot be read back: {error}", None)

    def _fail(self, place: Place, question: str | None, problem: str, fix: str | None) -> None:
        headline, newline, details = problem.partition("\n")
        located = self._derivation.structure.error(place, headline, fix)
        self.failures.append(Finding(located.problem + newline + details, question, located.line, fix))

    def _simulated(self, question: Question, simulator: Simulator) -> State:
        """States over the whole motion, for drawn data and for those of the key, whose own states get checked."""
        if (question.situation, simulator) not in self._states:
            if simulator not in self._roaming:
                state = simulator.roam(self._many)
                require_reached(state.found, "a position", SELDOM_REACHED)
                self._roaming[simulator] = state.take(np.flatnonzero(state.found))
            state, table = self._roaming[simulator], self._judge.mechanism(question.id)
            self._states[question.situation, simulator] = state
            blamed = None if question.situation == "main" else question.id
            with self._recorded(("pose",), blamed):
                state = self._states[question.situation, simulator] = state.beside(replay(table, simulator))
                check_laws(table, self._reader, state)
        return self._states[question.situation, simulator]

    def _check(self, ask: Ask, measured: Measured, place: Place) -> None:
        question, measure, simulator = self._questions[ask.id], measured.measure, measured.trial.simulator
        state = self._simulated(question, simulator)
        at_pose = simulator.state(self._printed, {})
        reference = None
        if question.kind in ("number", "choice"):
            results = [variant.results[ask.id] for variant in self._variants]
            if question.kind == "number":
                check_numbers(question, results, measure, at_pose)
            else:
                check_choices(question, results, measure, at_pose, self._derivation.study.language)
        else:
            reference = read(question.reference, self._judge.mechanism(ask.id).vocabulary)
            check_reference(question, reference, measure, self._reader, state)
        check_dimensions(question, reference, self._judge)
        check_marks(question, reference, self._variants, self._judge, self._reader, state)
        if ask.expect is not None:
            with self._recorded((*place, "expect"), ask.id):
                check_expected(question, ask.expect, self._variants, self._judge, self._reader, at_pose)
