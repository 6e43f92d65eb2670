"""Verifying one exercise file: each of its structures, its documents, and the number of its variants."""

import traceback
from collections.abc import Mapping
from pathlib import Path

from generator.exercises.file.catalogue import in_bank
from generator.exercises.file.structure import ExerciseStructure
from generator.exercises.statement.pictures import transmission_drawing
from generator.exercises.variants.exercise import Exercise, read_exercise
from generator.exercises.variants.variant import DrawnVariant, draw_variant, draw_variants, read_pins
from generator.mechanics.evaluate import rows, size_of
from generator.verification.figures.variant import figure_faults
from generator.verification.report import Fault, VerificationReport
from generator.verification.steps import unchecked_relations
from generator.verification.stray_points import stray_points
from generator.verification.structure import MORE_DATA, StructureCheck
from generator.verification.typesetting import check_formulas
from generator.verification.variety import admissible_data
from manivelle_base.errors import InputError

FEWEST_VARIANTS = 200
"""With fewer, two students of one class get the same data too often."""
FEWEST_DRAWS = 2
"""Per structure, however many structures share the draws."""
UNCHECKED_FIX = "unless it comes from your own wording, report this, with the exercise file"


def verify_exercise(path: Path, pins: Mapping[str, str], draws: int, seed: int) -> VerificationReport:
    """A file that cannot be used is a failure like any other, so that the next files still get their turn."""
    try:
        return _report(read_exercise(path), pins, draws, seed)
    except InputError as error:
        return VerificationReport(path, (_finding(error, path),))
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        problem = f"Manivelle itself failed: {error!r}, in {Path(place.filename).name}, line {place.lineno}"
        return VerificationReport(path, (Fault(problem, fix="report this, with the exercise file"),))


def _report(exercise: Exercise, pins: Mapping[str, str], draws: int, seed: int) -> VerificationReport:
    # Pins that no structure allows are left for the draw to refuse, with its own advice.
    structures = [one for one in exercise.structures if _allows(one, pins)] or list(exercise.structures)
    count = max(min(draws, FEWEST_DRAWS), draws // len(structures))
    failures: list[Fault] = []
    remarks: list[Fault] = []
    variants = printed = checked = 0
    for structure in structures:
        own = {**structure.choices, **pins}
        drawn = draw_variants(exercise, seed, [f"verify-{n}" for n in range(count)], "fr", own)
        derivation = drawn[0].derivation
        enough = max(MORE_DATA, FEWEST_VARIANTS - variants)
        data = admissible_data(derivation, read_pins(derivation, pins), enough) or drawn[0].constants
        variants += size_of(data)
        check = StructureCheck(drawn, rows(data, slice(MORE_DATA)))
        check.run()
        check.remark_on_requirements()
        check.check_statement()
        counts = check.check_solutions()
        printed, checked = printed + counts.printed, checked + counts.checked
        english = draw_variant(exercise, seed, "verify-0", "en", own)
        found = [*check.failures, *_document_failures(exercise, drawn[0], english)]
        failures += found or figure_faults(drawn[0], check.measured)
        remarks += [*check.remarks, *_missing_diagram(drawn[0]), *_stray_points(drawn[0])]
    if variants < FEWEST_VARIANTS and not pins:
        few = Fault(
            f"only {variants} distinct variant{'s' * (variants > 1)} found: students may get the same data",
            fix=f"to reach {FEWEST_VARIANTS}, widen the ranges under `data` or shorten their `step`",
        )
        (failures if in_bank(exercise.path) else remarks).append(few)
    answers = len(structures) * len(exercise.questions)
    return VerificationReport(
        exercise.path,
        tuple(dict.fromkeys(failures)),
        tuple(dict.fromkeys(remarks)),
        answers,
        printed,
        checked,
    )


def _missing_diagram(drawn: DrawnVariant) -> list[Fault]:
    """A mechanism that cannot be drawn truthfully gets no diagram at all."""
    model, figure = drawn.derivation.context.model, drawn.derivation.structure.spec.figure
    if figure.picture or not figure.diagram:
        return []
    try:
        shown = bool(drawn.document.diagrams)
    except InputError:
        return []  # That is already a failure.
    in_linkage = all(mesh.at and model.mechanism.loads for mesh in model.mechanism.meshes)
    if shown and (in_linkage or transmission_drawing(model, drawn.constants)):
        return []
    what = "its transmission" if shown else "this mechanism"
    fix = "add your own with `figure: {picture: {file: ...}}`, or write `figure: {diagram: false}`"
    return [Fault(f"the statement has no diagram of {what}", fix=fix)]


def _stray_points(drawn: DrawnVariant) -> list[Fault]:
    structure = drawn.derivation.structure
    located = (structure.error(one.place, one.problem, one.fix) for one in stray_points(drawn.derivation))
    return [_finding(error, structure.file.path) for error in located]


def _allows(structure: ExerciseStructure, pins: Mapping[str, str]) -> bool:
    known = {*structure.choices, *structure.spec.data}
    return all(name in known and structure.choices.get(name, value) == value for name, value in pins.items())


def _finding(error: InputError, path: Path) -> Fault:
    if error.file is None or Path(error.file) == path:
        return Fault(error.problem, line=error.line, fix=error.fix)
    return Fault(f"{error.file}: {error.problem}", fix=error.fix)


def _document_failures(exercise: Exercise, french: DrawnVariant, english: DrawnVariant) -> list[Fault]:
    """Only the French key meets the simulation: the English one must be the same but for its words."""
    failures = [
        Fault("its answer is not the same in French and in English", first.id)
        for first, second in zip(french.problem.questions, english.problem.questions, strict=True)
        if (first.strategies or first.reference) != (second.strategies or second.reference)
        or french.variant.results.get(first.id) != english.variant.results.get(first.id)
    ]
    for drawn in (french, english):
        failures += [
            Fault(f"the solution prints `{latex}`, which nothing checks", name, fix=UNCHECKED_FIX)
            for name, derived in drawn.derivation.questions.items()
            for latex in unchecked_relations(drawn.solution(derived))
        ]
        try:
            check_formulas(drawn.document, exercise.path)
        except InputError as error:
            failures.append(_finding(error, exercise.path))
    return failures
