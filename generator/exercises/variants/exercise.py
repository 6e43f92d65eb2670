"""Reading an exercise file."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from generator.exercises.file.structure import ExerciseStructure, read_structures
from generator.exercises.questions import QuestionList
from generator.exercises.questions.ask import Ask
from manivelle_base.files.yaml_file import load_yaml


@dataclass(frozen=True, eq=False)
class Exercise:
    path: Path
    structures: dict[ExerciseStructure, list[Ask]]
    """Each with its questions, whose ids are the same in all."""

    @property
    def id(self) -> str:
        return next(iter(self.structures)).spec.id

    @property
    def questions(self) -> list[Ask]:
        return next(iter(self.structures.values()))


def read_exercise(path: Path | str) -> Exercise:
    """Checks the file's form. Its mechanism is checked when it is first derived."""
    path = Path(path)
    stamp = path.stat() if path.is_file() else None
    return _read(path, path.resolve(), (stamp.st_mtime_ns, stamp.st_size) if stamp else None)


@lru_cache(maxsize=256)
def _read(path: Path, _resolved: Path, _stamp: tuple[int, int] | None) -> Exercise:
    exercise = Exercise(
        path, {structure: _questions(structure) for structure in read_structures(load_yaml(path))}
    )
    for structure, questions in exercise.structures.items():
        if [question.id for question in questions] != [question.id for question in exercise.questions]:
            raise structure.error(
                ("structure",),
                "the options do not all have the same questions",
                "list every question under `questions`; an option may then change one by its id",
            )
    return exercise


def _questions(structure: ExerciseStructure) -> list[Ask]:
    listed = structure.file.validate(QuestionList, {"questions": structure.spec.questions}, structure.locate)
    questions: list[Ask] = list(listed.questions)
    for index, question in enumerate(questions):
        if question.id in (other.id for other in questions[:index]):
            raise structure.error(
                ("questions", index, "id"), f"two questions are called `{question.id}`", "rename one"
            )
    return questions
