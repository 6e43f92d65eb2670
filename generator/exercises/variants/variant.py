"""A student's variant of an exercise: it depends on the seed, the student and the exercise alone."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from sympy import Symbol

from generator.document import Block, ExerciseDocument, Figure, Paragraph, QuestionDocument, rich
from generator.exercises.file.fields import worded
from generator.exercises.file.structure import ExerciseStructure
from generator.exercises.statement.pictures import base_figures, diagram_frames, diagrams
from generator.exercises.statement.pictures.speed_law import speed_law_figures
from generator.exercises.statement.setting import data_block
from generator.exercises.variants.derivation import Derivation, DerivedQuestion, derive
from generator.exercises.variants.draws import draw_data
from generator.exercises.variants.exercise import Exercise
from generator.exercises.variants.peak_steps import given_curves
from generator.exercises.variants.results import Instants, instants_of, results_of
from generator.exercises.variants.selection import Selection, select
from generator.exercises.variants.solution import question_document
from generator.exercises.working.answers import ComparedValues, Numeric
from generator.exercises.working.claims import without_claims
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values, rows
from grader import key
from manivelle_base.errors import InputError, suggestion
from manivelle_base.wording import Language

CODE_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"
"""No vowel, so that a code spells no word, and no digit that a spreadsheet could read as a number."""
CODE_LENGTH = 7
DRAWN_TOGETHER = 64
"""More students at a time take more memory and save no more time."""


@dataclass(frozen=True)
class _Lot:
    """All the chance in one student's variant."""

    digest: bytes

    def stream(self) -> np.random.Generator:
        return np.random.Generator(np.random.PCG64(int.from_bytes(self.digest[:16], "big")))

    def pick(self, structures: Sequence[ExerciseStructure]) -> ExerciseStructure:
        return structures[int.from_bytes(self.digest[16:24], "big") % len(structures)]

    @property
    def code(self) -> str:
        return "".join(CODE_LETTERS[byte % len(CODE_LETTERS)] for byte in self.digest[-CODE_LENGTH:])


@dataclass(frozen=True, eq=False)
class DrawnVariant:
    selection: Selection
    constants: Values
    """One row."""
    instants: Instants
    variant: key.Variant

    @property
    def derivation(self) -> Derivation:
        return self.selection.derivation

    @property
    def problem(self) -> key.Problem:
        return self.selection.problem

    @cached_property
    def document(self) -> ExerciseDocument:
        derivation, context = self.derivation, self.derivation.context
        spec, language = derivation.structure.spec, context.language
        with derivation.structure.blamed("figure"):
            return ExerciseDocument(
                id=spec.id,
                code=self.variant.code,
                title=rich(worded(spec.title, language)),
                level=spec.level,
                context=_paragraphs(worded(spec.context, language)),
                setting=tuple(map(without_claims, (*self.selection.setting, *self.data_blocks))),
                diagrams=(*diagrams(context.model, self.constants, language), *dict.fromkeys(self._curves())),
                side_figures=tuple(base_figures(context.model)),
                questions=self.questions,
            )

    @cached_property
    def data_blocks(self) -> list[Block]:
        """The values of the data, with the claims that they were printed from."""
        return data_block(self.derivation.context, self.constants, self.selection.withheld)

    @cached_property
    def questions(self) -> tuple[QuestionDocument, ...]:
        """As they are printed, with their solutions."""
        return tuple(map(self._question, self.problem.questions))

    def _curves(self) -> Iterator[Figure]:
        yield from speed_law_figures(self.derivation.context)
        kept = (self.derivation.questions[question.id] for question in self.problem.questions)
        for derived in kept:
            if isinstance(answer := derived.answer, Numeric | ComparedValues):
                for application in [one for one in answer.applications if one.peak][:1]:
                    yield from given_curves(application, answer.unit, self.constants, derived.context)

    def solution(self, derived: DerivedQuestion) -> QuestionDocument:
        """One question's own steps and result, with the claims that they were printed from."""
        result = self.variant.results.get(derived.ask.id)
        return question_document(derived, self.constants, self.instants, result)

    def _question(self, question: key.Question) -> QuestionDocument:
        own = self.solution(self.derivation.questions[question.id])
        earlier = map(self.solution, self.selection.preliminaries[question.id])
        steps = [block for document in earlier for block in (*document.steps, document.result)]
        return replace(
            own,
            points=question.points,
            prompt=rich(question.prompt),
            hint=self.selection.hints[question.id],
            steps=tuple(map(without_claims, (*steps, *own.steps))),
            result=without_claims(own.result),
            after=tuple(map(without_claims, own.after)),
        )

    def frames(self, count: int) -> list[tuple[str, Figure]]:
        """The linkage's diagram along its input's motion, each with the input's value in LaTeX."""
        context = self.derivation.context
        return diagram_frames(context.model, self.constants, context.language, count)


def draw_variant(
    exercise: Exercise,
    seed: int,
    student: str,
    language: Language = "fr",
    pins: Mapping[str, str] | None = None,
    questions: Mapping[str, float | None] | None = None,
) -> DrawnVariant:
    """`pins` sets data or structural choices; `questions` picks some, with their points if not the file's."""
    return draw_variants(exercise, seed, [student], language, pins, questions)[0]


def draw_variants(
    exercise: Exercise,
    seed: int,
    students: Sequence[str],
    language: Language = "fr",
    pins: Mapping[str, str] | None = None,
    questions: Mapping[str, float | None] | None = None,
) -> list[DrawnVariant]:
    """What `draw_variant` gives each of these students, in much less time."""
    pins = pins or {}
    structures = _fitting_structures(exercise, pins)
    lots = [_Lot(hashlib.sha256(json.dumps([seed, s, exercise.id]).encode()).digest()) for s in students]
    groups: dict[ExerciseStructure, list[_Lot]] = {}
    for lot in lots:
        groups.setdefault(lot.pick(structures), []).append(lot)
    drawn: dict[_Lot, DrawnVariant] = {}
    for structure, group in groups.items():
        derivation = derive(exercise, structure, language)
        selection = select(derivation, None if questions is None else tuple(questions.items()))
        for start in range(0, len(group), DRAWN_TOGETHER):
            together = group[start : start + DRAWN_TOGETHER]
            drawn.update(zip(together, _draw_together(selection, together, pins), strict=True))
    return [drawn[lot] for lot in lots]


def _draw_together(
    selection: Selection, lots: Sequence[_Lot], pins: Mapping[str, str]
) -> Iterator[DrawnVariant]:
    derivation = selection.derivation
    with derivation.structure.blamed("data"):
        constants = draw_data(derivation, [lot.stream() for lot in lots], read_pins(derivation, pins))
    instants = instants_of(derivation, constants)
    results = {
        question.id: results_of(derivation.questions[question.id], constants, instants)
        for question in selection.problem.questions
    }
    for row, lot in enumerate(lots):
        own = slice(row, row + 1)
        variant = key.Variant(
            problem=selection.name,
            code=lot.code,
            data={s.name: float(constants[s][row]) for s in derivation.context.mechanism.constants},
            results={question: found[row] for question, found in results.items() if found},
        )
        states = {application: rows(state, own) for application, state in instants.items()}
        yield DrawnVariant(selection, rows(constants, own), states, variant)


def _fitting_structures(exercise: Exercise, pins: Mapping[str, str]) -> list[ExerciseStructure]:
    fitting = list(exercise.structures)
    for name in fitting[0].choices.keys() & pins.keys():
        options = list(dict.fromkeys(structure.choices[name] for structure in fitting))
        if pins[name] not in options:
            raise InputError(
                f"`{name}` cannot be `{pins[name]}`", exercise.path, fix=suggestion(pins[name], options)
            )
        fitting = [structure for structure in fitting if structure.choices[name] == pins[name]]
    return [s for s in fitting if pins.keys() <= {*s.choices, *s.spec.data}] or fitting


def read_pins(derivation: Derivation, pins: Mapping[str, str]) -> dict[Symbol, float]:
    structure, table = derivation.structure, derivation.context.model.data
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


def _paragraphs(text: str) -> tuple[Block, ...]:
    return tuple(
        Paragraph(rich(" ".join(part.split()))) for part in re.split(r"\n\s*\n", text) if part.strip()
    )
