"""Takes each question of a structure to its measure, under the assumptions that its own text makes."""

import re
from collections.abc import Mapping
from dataclasses import replace

from generator.exercises.questions.ask import Ask
from generator.verification.formulas import Named, Reader
from generator.verification.measures import MEASURES
from generator.verification.report import Disagreement
from generator.verification.trial import Assumed, Bench, Measured, Quantity, Trial
from grader.key import Question


class Measurer:
    def __init__(self, bench: Bench, reader: Reader, questions: Mapping[str, Question]) -> None:
        """`questions` only tell which named results are vectors, and their dimensions."""
        self._bench = bench
        self._reader = reader
        self._questions = questions
        self._earlier: dict[str, Measured] = {}

    def measure(self, ask: Ask) -> Measured:
        """Questions must come in the order of the file."""
        kind = getattr(ask, "ask", "")
        if kind not in MEASURES:
            raise Disagreement(
                f"the simulation has no measure for `ask: {kind}`, so nothing checks this answer"
            )
        entry = MEASURES[kind]
        assumed = self._assumed(ask, getattr(ask, entry.builds_on) if entry.builds_on else "")
        reader = replace(self._reader, results=self._results(assumed))
        trial = Trial(self._bench, assumed, reader, dict(self._earlier))
        measure = entry.measure(ask, trial)
        if entry.balanced:
            trial = trial.balanced(getattr(ask, "coordinate", None))
        self._earlier[ask.id] = Measured(trial, measure, ask.symbol)
        return self._earlier[ask.id]

    def _assumed(self, ask: Ask, formula: str) -> Assumed:
        words = re.findall(r"[A-Za-z]\w*'*", formula)
        sources = [measured for measured in self._earlier.values() if measured.symbol in words]
        source = self._earlier.get(formula.strip()) or next(reversed(sources), None)
        kept = source.trial.assumed if source else Assumed(self._reader.mechanism.held)
        held = kept.held if ask.held is None else frozenset(ask.held)
        return Assumed(held, tuple(dict.fromkeys([*kept.suppose, *ask.suppose])))

    def _results(self, assumed: Assumed) -> dict[str, Named]:
        return {
            measured.symbol: Named(
                measured.reading_under(assumed),
                self._questions[name].kind == "vector",
                self._questions[name].dimension or (0, 0, 0),
            )
            for name, measured in self._earlier.items()
            if measured.symbol and isinstance(measured.measure, Quantity)
        }
