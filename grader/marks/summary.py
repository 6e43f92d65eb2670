"""What the class did as a whole."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from grader.key import Problem, Question
from grader.marks.records import ClassMarks, MarkedAnswer
from grader.submissions.questions import label_order
from grader.verdict import Diagnosis, Status

HISTOGRAM_BINS = 10


@dataclass
class QuestionSummary:
    label: str
    problem: Problem
    question: Question
    statuses: Counter[Status] = field(default_factory=Counter)
    points: float = 0
    maximum: float = 0

    @property
    def success(self) -> float:
        return self.points / self.maximum if self.maximum else 0


@dataclass
class CountedMistake:
    label: str
    diagnosis: Diagnosis | None
    count: int
    example: MarkedAnswer


def shown_status(answer: MarkedAnswer) -> Status:
    """The teacher's points outrank the verdict."""
    if answer.override is None:
        return answer.verdict.status
    if answer.override >= answer.question.points:
        return "correct"
    return "partial" if answer.override else "incorrect"


def question_summaries(marks: ClassMarks) -> list[QuestionSummary]:
    summaries: dict[tuple[str, str, str], QuestionSummary] = {}
    for student in marks.students:
        for answer in student.answers:
            problem = marks.key.problems[answer.variant.problem]
            identity = (answer.label, problem.exercise, answer.question.id)
            if identity not in summaries:
                summaries[identity] = QuestionSummary(answer.label, problem, answer.question)
            summary = summaries[identity]
            summary.statuses[shown_status(answer)] += 1
            summary.points += answer.points
            summary.maximum += answer.question.points
    return sorted(summaries.values(), key=_sheet_order)


def _sheet_order(summary: QuestionSummary) -> tuple[int, str, int]:
    position, number = label_order(summary.label)
    return position, summary.problem.exercise, number


def commonest_mistakes(marks: ClassMarks) -> list[CountedMistake]:
    """By diagnosis, and without one, the wrong answers that several students share."""
    groups: dict[tuple[str, str, Diagnosis | None, str], list[MarkedAnswer]] = defaultdict(list)
    for student in marks.students:
        for answer in student.answers:
            verdict = answer.verdict
            if verdict.status in ("incorrect", "partial") and shown_status(answer) != "correct":
                reading = "" if verdict.diagnosis else verdict.read_as
                groups[answer.label, answer.question.id, verdict.diagnosis, reading].append(answer)
    mistakes = [
        CountedMistake(label, diagnosis, len(answers), _most_typical(answers))
        for (label, _, diagnosis, _), answers in groups.items()
        if diagnosis or len(answers) > 1
    ]
    return sorted(mistakes, key=lambda mistake: (-mistake.count, label_order(mistake.label)))


def _most_typical(answers: list[MarkedAnswer]) -> MarkedAnswer:
    readings = Counter(answer.verdict.read_as for answer in answers)
    return max(answers, key=lambda answer: readings[answer.verdict.read_as])


def histogram(values: list[float], scale: float) -> list[int]:
    """Each bin holds its lower bound, and the last one full marks too."""
    bins = Counter(min(int(value * HISTOGRAM_BINS / scale + 1e-9), HISTOGRAM_BINS - 1) for value in values)
    return [bins[position] for position in range(HISTOGRAM_BINS)]
