"""What the three types of export share: the variant going in, and the question coming out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from generator.document import ExerciseDocument, QuestionDocument
from grader.key import Problem, Question, Variant


@dataclass(frozen=True)
class Statement:
    """One variant of an exercise, with its key."""

    problem: Problem
    variant: Variant
    document: ExerciseDocument
    label: str
    """Names its category: the exercise's id, numbered if the export holds that exercise twice."""
    tags: tuple[str, ...] = ()

    def questions(self) -> Iterator[tuple[Question, QuestionDocument]]:
        shown = {question.id: question for question in self.document.questions}
        return ((question, shown[question.id]) for question in self.problem.questions)


@dataclass(frozen=True)
class ExportLimit:
    """Something in a question that this type of export does not carry."""

    exercise: str
    question: str
    reason: str

    def __str__(self) -> str:
        return f"{self.exercise}, question {self.question}: {self.reason}"


class CannotCarry(Exception):
    """The question has to be left out; the message says why."""


@dataclass(frozen=True)
class RichText:
    """HTML, with the SVG files that it shows, by name."""

    html: str
    files: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class MoodleQuestion:
    plugin: str
    """Moodle's name for the question type."""
    text: RichText
    solution: RichText
    points: float
    settings: str = ""
    """The XML elements that only this plugin has."""
