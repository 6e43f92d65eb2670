"""Takes each question of a structure to its measure, under the assumptions that its own text makes."""

import re
from collections.abc import Mapping
from dataclasses import replace

from generator.exercises.questions.ask import Ask
from generator.verification.evaluator import Evaluator, Named
from generator.verification.measures import MEASURES
from generator.verification.report import Disagreement
from generator.verification.simulated import (
    MeasuredQuantity,
    MeasuredQuestion,
    SimulatedAssumptions,
    SimulatedQuestion,
    Simulations,
)
from grader.key import Question


class Measurer:
    def __init__(
        self, simulations: Simulations, evaluator: Evaluator, questions: Mapping[str, Question]
    ) -> None:
        """`questions` only tell which named results are vectors, and their dimensions."""
        self._simulations = simulations
        self._evaluator = evaluator
        self._questions = questions
        self._earlier: dict[str, MeasuredQuestion] = {}

    def measure(self, ask: Ask) -> MeasuredQuestion:
        """Questions must come in the order of the file."""
        kind = getattr(ask, "ask", "")
        if kind not in MEASURES:
            raise Disagreement(
                f"the simulation has no measure for `ask: {kind}`, so nothing checks this answer"
            )
        entry = MEASURES[kind]
        assumed = self._assumed(ask, getattr(ask, entry.builds_on) if entry.builds_on else "")
        evaluator = replace(self._evaluator, results=self._results(assumed))
        simulated = SimulatedQuestion(self._simulations, assumed, evaluator, dict(self._earlier))
        measure = entry.measure(ask, simulated)
        if entry.balanced:
            simulated = simulated.balanced(getattr(ask, "coordinate", None))
        self._earlier[ask.id] = MeasuredQuestion(simulated, measure, ask.symbol)
        return self._earlier[ask.id]

    def _assumed(self, ask: Ask, formula: str) -> SimulatedAssumptions:
        words = re.findall(r"[A-Za-z]\w*'*", formula)
        sources = [measured for measured in self._earlier.values() if measured.symbol in words]
        source = self._earlier.get(formula.strip()) or next(reversed(sources), None)
        kept = source.simulated.assumed if source else SimulatedAssumptions(self._evaluator.mechanism.held)
        held = kept.held if ask.held is None else frozenset(ask.held)
        return SimulatedAssumptions(held, tuple(dict.fromkeys([*kept.suppose, *ask.suppose])))

    def _results(self, assumed: SimulatedAssumptions) -> dict[str, Named]:
        return {
            measured.symbol: Named(
                measured.reading_under(assumed),
                self._questions[name].kind == "vector",
                self._questions[name].dimension or (0, 0, 0),
            )
            for name, measured in self._earlier.items()
            if measured.symbol and isinstance(measured.measure, MeasuredQuantity)
        }
