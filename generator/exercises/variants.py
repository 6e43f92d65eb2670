"""A student's variant of an exercise: it depends on the seed, the student and the exercise alone."""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from sympy import Symbol

from generator.document import Block, ExerciseDocument, Figure, Paragraph, QuestionDocument, rich
from generator.exercises.answers import Choice, Count, Decision, Numeric
from generator.exercises.derivation import Derivation, Derived, derive
from generator.exercises.drawing import draw_data
from generator.exercises.fields import worded
from generator.exercises.pictures import base_figures, diagram_frames, diagrams
from generator.exercises.reading import Exercise
from generator.exercises.selection import Selection, select
from generator.exercises.setting import data_block
from generator.exercises.solution import question_document
from generator.exercises.structure import Structure
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values, evaluate, magnitude
from grader import key
from grader.errors import InputError
from grader.files.validation import suggestion
from grader.wording import Language

CODE_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"
"""No vowel, so that a code spells no word, and no digit that a spreadsheet could read as a number."""
CODE_LENGTH = 7


@dataclass(frozen=True, eq=False)
class DrawnVariant:
    selection: Selection
    constants: Values
    """One row."""
    variant: key.Variant

    @property
    def derivation(self) -> Derivation:
        return self.selection.derivation

    @property
    def problem(self) -> key.Problem:
        return self.selection.problem

    @cached_property
    def document(self) -> ExerciseDocument:
        derivation, study = self.derivation, self.derivation.study
        spec, language = derivation.structure.spec, study.language
        with derivation.structure.blamed("figure"):
            return ExerciseDocument(
                id=spec.id,
                code=self.variant.code,
                title=rich(worded(spec.title, language)),
                level=spec.level,
                context=_paragraphs(worded(spec.context, language)),
                setting=(
                    *self.selection.setting,
                    *data_block(study, self.constants, self.selection.withheld),
                ),
                diagrams=tuple(diagrams(study.machine, self.constants, language)),
                side_figures=tuple(base_figures(study.machine)),
                questions=tuple(map(self._question, self.problem.questions)),
            )

    def _question(self, question: key.Question) -> QuestionDocument:
        def printed(derived: Derived) -> QuestionDocument:
            result = self.variant.results.get(derived.ask.id)
            return question_document(self.derivation, derived, question.points, self.constants, result)

        own = printed(self.derivation.questions[question.id])
        earlier = (printed(derived) for derived in self.selection.preliminaries(question.id))
        steps = [block for document in earlier for block in (*document.steps, document.result)]
        return replace(own, prompt=rich(question.prompt), steps=(*steps, *own.steps))

    def frames(self, count: int) -> list[tuple[str, Figure]]:
        """The linkage's diagram along its input's motion, each with the input's value in LaTeX."""
        study = self.derivation.study
        return diagram_frames(study.machine, self.constants, study.language, count)


def draw_variant(
    exercise: Exercise,
    seed: int,
    student: str,
    language: Language = "fr",
    pins: Mapping[str, str] | None = None,
    questions: Mapping[str, float | None] | None = None,
) -> DrawnVariant:
    """`pins` sets data or structural choices; `questions` picks some, with their points if not the file's."""
    digest = hashlib.sha256(json.dumps([seed, student, exercise.id]).encode()).digest()
    random = np.random.Generator(np.random.PCG64(int.from_bytes(digest[:16], "big")))
    pins = dict(pins or {})
    structure = _pick_structure(exercise, int.from_bytes(digest[16:24], "big"), pins)
    derivation = derive(exercise, structure, language)
    with structure.blamed("data"):
        constants = draw_data(derivation, random, read_pins(derivation, pins))
    selection = select(derivation, None if questions is None else tuple(questions.items()))
    results = {q.id: _result(derivation.questions[q.id], constants) for q in selection.problem.questions}
    variant = key.Variant(
        problem=selection.name,
        code="".join(CODE_LETTERS[byte % len(CODE_LETTERS)] for byte in digest[-CODE_LENGTH:]),
        data={symbol.name: float(constants[symbol][0]) for symbol in derivation.study.mechanism.constants},
        results={question: result for question, result in results.items() if result},
    )
    return DrawnVariant(selection, constants, variant)


def _pick_structure(exercise: Exercise, draw: int, pins: Mapping[str, str]) -> Structure:
    fitting = list(exercise.structures)
    for name in fitting[0].choices.keys() & pins.keys():
        options = list(dict.fromkeys(structure.choices[name] for structure in fitting))
        if pins[name] not in options:
            raise InputError(
                f"`{name}` cannot be `{pins[name]}`", exercise.path, fix=suggestion(pins[name], options)
            )
        fitting = [structure for structure in fitting if structure.choices[name] == pins[name]]
    fitting = [s for s in fitting if pins.keys() <= {*s.choices, *s.spec.data}] or fitting
    return fitting[draw % len(fitting)]


def read_pins(derivation: Derivation, pins: Mapping[str, str]) -> dict[Symbol, float]:
    structure, table = derivation.structure, derivation.study.machine.data
    values = {}
    for name, text in pins.items():
        if name not in structure.choices:
            if name not in table.data:
                raise MechanismError(
                    f"there is no datum `{name}` to set", suggestion(name, [*table.data, *structure.choices])
                )
            with structure.blamed("data", name):
                values[table.data[name].symbol] = table.read_pin(name, str(text))
    return values


def _result(derived: Derived, constants: Values) -> key.Result | None:
    answer = derived.answer
    if isinstance(answer, Count | Choice):
        return key.Result(value=answer.value if isinstance(answer, Count) else answer.right)
    if isinstance(answer, Decision):
        first, second = (side.value(constants)[0] for side in answer.sides)
        return key.Result(value=answer.when_greater if first > second else 1 - answer.when_greater)
    if not isinstance(answer, Numeric):
        return None
    application = answer.application
    state = application.state(constants)
    value, size = (float(measure(application.formula, state)[0]) for measure in (evaluate, magnitude))
    return key.Result(
        value=0 if abs(value) <= 1e-9 * size else value,
        margin=1e-3 * (size or answer.unit.factor),
        state={symbol.name: float(column[0]) for symbol, column in state.items() if np.isfinite(column[0])},
        mistakes=tuple(application.mistakes(constants, derived.study.machine.data, answer.unit)),
    )


def _paragraphs(text: str) -> tuple[Block, ...]:
    return tuple(
        Paragraph(rich(" ".join(part.split()))) for part in re.split(r"\n\s*\n", text) if part.strip()
    )
