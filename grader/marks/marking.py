"""Marking a class: read, match, judge, then apply the teacher's overrides."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import get_args

from grader.judging import Judge
from grader.key import Key, Student, Variant
from grader.marks.identical import identical_papers
from grader.marks.overrides import Override, read_overrides
from grader.marks.records import (
    AttemptRule,
    ClassMarks,
    MarkedAnswer,
    MissingRule,
    StudentMarks,
    scaled,
    to_hundredths,
)
from grader.marks.unreadable import Decision, DecisionFile, reference_of
from grader.submissions.coverage import Coverage
from grader.submissions.directory import Candidate, Directory
from grader.submissions.intake import read_submissions
from grader.submissions.notices import Notice
from grader.submissions.papers import Paper, Sorter
from grader.submissions.questions import NamedQuestion, QuestionNames, asked_in, label_order
from grader.submissions.records import Attempt, Damaged, damaged
from grader.verdict import Verdict
from manivelle_base.errors import InputError
from manivelle_base.files.cells import NumberCell
from manivelle_base.files.table_output import decimal_text
from manivelle_base.wording import say

MAX_SCALE = 10_000


@dataclass(frozen=True)
class Rules:
    scale: float = 20
    attempt: AttemptRule = "last"
    prove: bool = False
    missing: MissingRule = "check"

    def __post_init__(self) -> None:
        if not 0 < self.scale <= MAX_SCALE:
            fix = f"give a scale above 0, up to {MAX_SCALE}"
            raise InputError(f"cannot mark out of {self.scale:g}", fix=fix)
        if self.attempt not in get_args(AttemptRule):
            raise InputError(
                f"no rule `{self.attempt}` for repeated attempts", fix="choose last, first or best"
            )
        if self.missing not in get_args(MissingRule):
            raise InputError(
                f"no rule `{self.missing}` for missing questions", fix="choose check, zero or skip"
            )


USUAL_RULES = Rules()


def mark_class(
    key: Key,
    submissions: Sequence[Path],
    overrides: Path,
    unreadable: DecisionFile,
    rules: Rules,
    students: Iterable[Student] = (),
    watched: Callable[[Sequence[Candidate]], Iterable[Candidate]] = iter,
) -> ClassMarks:
    """`students` completes the key: who is absent from a Moodle quiz, or e-mails that it lacks.

    The class goes through `watched`, which may show the progress.
    """
    names = QuestionNames(key)
    directory = Directory(key, students)
    sorter = Sorter(directory, names)
    sorter.sort(read_submissions(submissions, key, names))
    changes = read_overrides(overrides, directory)
    marker = _Marker(key, rules, names, unreadable.decisions, sorter.coverage, sorter.notices)
    marks = [
        marker.student(candidate, sorter.papers.get(candidate), changes.get(candidate, []))
        for candidate in watched(directory.candidates)
    ]
    marker.notices += marker.missing_notices()
    marker.notices += identical_papers(marks)
    unreachable = [student.name for student in marks if student.mark is not None and not student.person.email]
    if unreachable and any(student.person.email for student in marks):
        marker.notices.append(Notice("no-email", details={"names": ", ".join(unreachable)}))
    return ClassMarks(key, rules.scale, marks, marker.notices, overrides, unreadable.path)


class _Marker:
    def __init__(
        self,
        key: Key,
        rules: Rules,
        names: QuestionNames,
        decisions: dict[str, Decision],
        coverage: Coverage,
        notices: list[Notice],
    ) -> None:
        self.key = key
        self.rules = rules
        self.names = names
        self.decisions = decisions
        self.coverage = coverage
        self.notices = notices
        self.missing: dict[tuple[str, ...], list[str]] = defaultdict(list)
        """By the labels that no file mentions for them, the names of the students."""
        self.judges: dict[str, Judge] = {}
        self.verdicts: dict[Verdict, Verdict] = {}

    def student(self, candidate: Candidate, paper: Paper | None, overrides: list[Override]) -> StudentMarks:
        marks = StudentMarks(candidate.person, "absent")
        attempt = None
        variants = candidate.copy.variants if candidate.copy else ()
        if paper and paper.attempts:
            attempt, marks.answers = self.kept_attempt(marks.name, paper.attempts)
            variants = attempt.variants
        elif any(override.question for override in overrides):
            marks.answers = self.judged(variants, {})
        self.override_answers(marks, variants, [override for override in overrides if override.question])
        if attempt is None and all(answer.override is None for answer in marks.answers):
            # A comment is not a paper.
            marks.answers = []
        unseen = self.coverage.unseen(candidate, variants) if marks.answers else set()
        missing = [
            answer.label for answer in marks.answers if answer.label in unseen and answer.override is None
        ]
        is_unseen = paper is not None and _may_lack_answers(paper, attempt, marks.answers)
        is_unseen |= bool(missing) and self.rules.missing == "check"
        if self.rules.missing == "skip":
            marks.answers = [
                answer for answer in marks.answers if answer.label not in missing
            ] or marks.answers
        if marks.answers:
            marks.mark, marks.standing = scaled(marks.answers, self.rules.scale), "marked"
        unjudged = [answer for answer in marks.answers if answer.is_open]
        given = [answer for answer in marks.answers if answer.text or answer.override is not None]
        is_illegible = bool(given) and all(answer.awaits_decision for answer in given)
        if unjudged or is_unseen or is_illegible:
            marks.standing = "review"
            if len(given) == len(unjudged):
                # Not even a provisional zero, which would weigh on the class's mean.
                marks.mark, marks.answers = None, marks.answers if given else []
        self.override_mark(marks, [override for override in overrides if not override.question])
        if missing and not marks.overridden:
            self.missing[tuple(missing)].append(marks.name)
        if attempt and marks.standing == "review":
            self.notices += _damage_notices(marks.name, attempt, unjudged)
            self.notices += [Notice("illegible", marks.name, attempt.origin)] if is_illegible else []
            self.notices += [Notice("unfinished", marks.name, attempt.origin)] if attempt.unfinished else []
        return marks

    def missing_notices(self) -> Iterator[Notice]:
        """One for all the students who lack the same questions."""
        kind = "never-answered" if self.rules.missing == "check" else f"missing-{self.rules.missing}"
        for labels, names in self.missing.items():
            listed = ", ".join(names[:10]) + ("…" if names[10:] else "")
            yield Notice(
                kind, details={"labels": ", ".join(labels), "count": str(len(names)), "names": listed}
            )

    def kept_attempt(self, name: str, attempts: list[Attempt]) -> tuple[Attempt, list[MarkedAnswer]]:
        finished = [attempt for attempt in attempts if not attempt.unfinished]
        if 0 < len(finished) < len(attempts):
            origin = next(attempt.origin for attempt in attempts if attempt.unfinished)
            self.notices.append(Notice("unfinished-ignored", name, origin))
        attempts = finished or attempts
        judged = [self.judged(attempt.variants, attempt.answers) for attempt in attempts]
        if len(attempts) == 1:
            return attempts[0], judged[0]
        marks = [scaled(answers, self.rules.scale) for answers in judged]
        kept = {"first": 0, "last": len(marks) - 1, "best": marks.index(max(marks))}[self.rules.attempt]
        listed = [
            f"{attempt.origin} = {decimal_text(mark)}/{decimal_text(self.rules.scale)}"
            for attempt, mark in zip(attempts, marks, strict=True)
        ]
        details = {"attempts": ", ".join(listed[:10]), "kept": listed[kept]}
        self.notices.append(Notice(f"repeated-{self.rules.attempt}", name, None, details))
        return attempts[kept], judged[kept]

    def judged(self, variants: Sequence[Variant], texts: dict[str, str]) -> list[MarkedAnswer]:
        answers = []
        for _, exercise in groupby(asked_in(variants, self.key), lambda asked: label_order(asked.label)[0]):
            earlier: dict[str, str] = {}
            for asked in exercise:
                answer = self.answer(asked, texts.get(asked.label, ""), earlier)
                if answer.text and not answer.damaged:
                    earlier[asked.question.id] = answer.read_instead or answer.text
                answers.append(answer)
        return answers

    def answer(self, asked: NamedQuestion, text: str, earlier: dict[str, str]) -> MarkedAnswer:
        if isinstance(text, Damaged):
            return self.unjudged(asked, text)
        _, variant, question = asked
        decision = self.decisions.get(reference_of(variant, question, text)) if self.decisions else None
        if decision:
            return self.decided(asked, text, decision, earlier)
        verdict = self.judge_of(variant).judge(question.id, str(text), variant, earlier, self.rules.prove)
        if isinstance(text, NumberCell) and question.figures and verdict.diagnosis == "rounding":
            # The spreadsheet may have dropped the final zeros that were the figures asked for.
            return self.unjudged(asked, damaged(text, "number"))
        # Most of a class gets the same few verdicts, which are kept once.
        return MarkedAnswer(*asked, text, self.verdicts.setdefault(verdict, verdict))

    def decided(
        self, asked: NamedQuestion, text: str, decision: Decision, earlier: dict[str, str]
    ) -> MarkedAnswer:
        _, variant, question = asked
        reading = decision.read_instead
        verdict = self.judge_of(variant).judge(
            question.id, str(reading or text), variant, earlier, self.rules.prove
        )
        if reading and verdict.status == "invalid":
            raise decision.error(
                f"`{reading[:80]}` cannot be read either ({verdict.message})", "correct it, or give points"
            )
        points = decision.value(question.points)
        return MarkedAnswer(
            *asked, text, verdict, override=points, comment=decision.comment, read_instead=reading
        )

    def unjudged(self, asked: NamedQuestion, text: Damaged) -> MarkedAnswer:
        message = say(self.key.language, f"marks.damaged-{text.cause}")
        return MarkedAnswer(*asked, text, Verdict("invalid", 0, None, message, "", "numeric"), damaged=True)

    def judge_of(self, variant: Variant) -> Judge:
        if variant.problem not in self.judges:
            problem = self.key.problems[variant.problem]
            self.judges[variant.problem] = Judge(problem, self.key.credits, self.key.language)
        return self.judges[variant.problem]

    def override_answers(
        self, marks: StudentMarks, variants: Sequence[Variant], overrides: list[Override]
    ) -> None:
        answers = {answer.label: answer for answer in marks.answers}
        for override in overrides:
            labels = self.names.labels(override.question, variants)
            if len(labels) != 1:
                problem = f"`{override.question}` does not name one question of {marks.name}'s paper"
                raise override.error(problem, "write a label such as Q1.2, or nothing for the final mark")
            if (answer := answers.pop(min(labels), None)) is None:
                raise override.error(f"{marks.name}'s question {min(labels)} is given twice", "keep one row")
            if (points := override.value(answer.question.points)) is not None:
                answer.override = points
            answer.comment = override.comment or (answer.comment if points is None else "")

    def override_mark(self, marks: StudentMarks, overrides: list[Override]) -> None:
        if len(overrides) > 1:
            raise overrides[1].error(f"{marks.name}'s mark is given twice", "keep one row")
        for override in overrides:
            marks.comment = override.comment
            if override.is_absence:
                marks.standing, marks.mark, marks.answers, marks.overridden = "absent", None, [], True
            elif (mark := override.value(self.rules.scale)) is not None:
                marks.standing, marks.mark, marks.overridden = "marked", to_hundredths(mark), True


def _may_lack_answers(paper: Paper, attempt: Attempt | None, answers: list[MarkedAnswer]) -> bool:
    """Whether the student may have answered more than was seen."""
    if attempt is None:
        return paper.in_doubt or paper.has_strays
    unsettled = [answer for answer in answers if answer.override is None]
    is_empty = not any(answer.text or answer.override is not None for answer in answers)
    has_unfinished = any(other.unfinished for other in paper.attempts)
    return (
        paper.in_doubt
        or (attempt.unfinished and bool(unsettled))
        or (is_empty and (has_unfinished or paper.has_strays))
        or (paper.has_strays and any(answer.label not in attempt.answers for answer in unsettled))
    )


def _damage_notices(name: str, attempt: Attempt, answers: list[MarkedAnswer]) -> Iterator[Notice]:
    """One for each cause, however many answers it struck."""
    by_cause: dict[str, list[MarkedAnswer]] = defaultdict(list)
    for answer in answers:
        assert isinstance(answer.text, Damaged)
        by_cause[answer.text.cause].append(answer)
    for cause, struck in by_cause.items():
        texts = dict.fromkeys(answer.text[:80] for answer in struck)
        details = {"label": ", ".join(answer.label for answer in struck), "text": " ; ".join(texts)}
        yield Notice(f"damaged-{cause}", name, attempt.origin, details)
