"""Rows and files gathered into each student's attempts."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.key import Variant
from grader.submissions.coverage import Coverage
from grader.submissions.directory import Candidate, Directory, Match
from grader.submissions.notices import Notice, Origin
from grader.submissions.people import Person
from grader.submissions.questions import QuestionNames
from grader.submissions.records import Attempt, Intake, Submission, damaged
from grader.submissions.typed_points import set_typed_points_aside
from manivelle_base.files.spelling import folded

ABSENT = frozenset({"abs", "absent", "absente", "absent e"})


@dataclass
class Paper:
    """All that one student handed in."""

    attempts: list[Attempt] = field(default_factory=list)
    in_doubt: bool = False
    """Something that may be theirs could not be marked."""
    has_strays: bool = False
    """Answers under an unknown question or a misspelt name may be the ones that it lacks."""


class Sorter:
    """Ties submissions to students, and their answers to questions."""

    def __init__(self, directory: Directory, names: QuestionNames) -> None:
        self.directory = directory
        self.names = names
        self.papers: dict[Candidate, Paper] = {}
        self.coverage = Coverage(names)
        self.notices: list[Notice] = []
        self._said: set[tuple[object, ...]] = set()
        self._emails: set[str] = set()
        self._matches: dict[Person, Match] = {}
        self._next_attempt: dict[Candidate, dict[str, int]] = {}
        """By label: the attempt that a student's next answer to that question belongs to."""

    def sort(self, found: Intake) -> None:
        self.notices += found.notices
        self._emails = {submission.person.email.casefold() for submission in found.submissions}
        for submission in found.submissions:
            self._take(submission)
        attempts = [attempt for paper in self.papers.values() for attempt in paper.attempts]
        set_typed_points_aside(attempts, self.names.key)
        # An answer given again replaces the former one and leaves the others standing.
        for paper in self.papers.values():
            for former, attempt in zip(paper.attempts, paper.attempts[1:], strict=False):
                if attempt.variants is former.variants:
                    attempt.answers = former.answers | attempt.answers

    def _take(self, submission: Submission) -> None:
        if submission.fault == "unreadable-file":
            candidate = self.directory.find(submission.person).candidate
            self._doubt([candidate] if candidate else [])
            return
        if self._is_absence(submission):
            if self.directory.is_open and (submission.person.name or submission.person.email):
                self.directory.admit(submission.person)
            if submission.answers and (absent := self.directory.find(submission.person).candidate):
                self.coverage.add(absent, submission)
            return
        candidate = self._candidate(submission)
        if candidate is None:
            return
        self.coverage.add(candidate, submission)
        named = self.directory.copy(submission.person)
        copy = candidate.copy or named
        if submission.fault:
            self._set_aside(submission.fault, submission, [candidate])
        elif submission.variants:
            self._record_whole(candidate, submission)
        elif submission.person.code and named is None:
            self._set_aside("unknown-code", submission, [candidate])
        elif copy is None:
            self._set_aside("no-code", submission, [candidate])
        elif submission.person.code and named is not copy:
            self._set_aside("contradiction", submission, [candidate])
        else:
            self._record(candidate, copy.variants, submission)

    def _is_absence(self, submission: Submission) -> bool:
        answers = [text for name, text in submission.answers if self.names.knows(name)]
        texts = [text for text in answers or [text for _, text in submission.answers] if text]
        if not texts or submission.variants:
            return not (submission.handed_in or submission.fault)
        return all(len(text) < 12 and folded(text) in ABSENT for text in texts)

    def _candidate(self, submission: Submission) -> Candidate | None:
        person = submission.person
        if not any(person):
            self._note("nameless", "", submission.origin, once=False)
            return None
        if person not in self._matches:
            match = self.directory.admit(person) if self.directory.is_open else self.directory.find(person)
            if match.doubt == "unknown-student" and (close := self.directory.closest(person)):
                match = Match(None, "misspelt-student", close)
            self._matches[person] = match
        match = self._matches[person]
        if match.candidate is None:
            self._set_aside(match.doubt, submission, match.others)
        elif match.doubt == "other-email" and match.candidate.person.email.casefold() in self._emails:
            # The student of that name has answered under their own address, so this is someone else.
            self._set_aside("unknown-student", submission, [])
            return None
        elif match.doubt:
            self._note(
                match.doubt, str(person), submission.origin, names=_listed(match.others or [match.candidate])
            )
        return match.candidate

    def _record_whole(self, candidate: Candidate, submission: Submission) -> None:
        attempt = Attempt(
            submission.variants, submission.origin, dict(submission.answers), submission.unfinished
        )
        self.papers.setdefault(candidate, Paper()).attempts.append(attempt)

    def _record(self, candidate: Candidate, variants: tuple[Variant, ...], submission: Submission) -> None:
        """The nth answer to a question belongs to the nth attempt."""
        attempts = self.papers.setdefault(candidate, Paper()).attempts

        def start_attempt() -> None:
            attempts.append(
                Attempt(variants, submission.origin, {}, submission.unfinished, submission.online)
            )

        if (
            not attempts
            or attempts[-1].variants is not variants
            or submission.unfinished != attempts[-1].unfinished
        ):
            first = len(attempts)
            self._next_attempt[candidate] = defaultdict(lambda: first)
            start_attempt()
        next_attempt = self._next_attempt[candidate]
        for label, text in self._labelled(candidate, variants, submission):
            rank = next_attempt[label]
            if not text and rank and _outlives_a_blank(attempts[rank - 1], label, submission):
                continue
            next_attempt[label] += 1
            if rank == len(attempts):
                start_attempt()
            attempts[rank].answers[label] = text
            if not submission.handed_in:
                attempts[rank].copied_from[label] = submission.origin.file

    def _labelled(
        self, candidate: Candidate, variants: tuple[Variant, ...], submission: Submission
    ) -> list[tuple[str, str]]:
        answers = []
        for name, text in submission.answers:
            labels = self.names.labels(name, variants)
            if len(labels) == 1:
                answers.append((min(labels), text))
            else:
                self._stray(name, text, sorted(labels), candidate, submission)
        return answers if submission.handed_in else _one_for_each_question(answers)

    def _stray(
        self, name: str, text: str, labels: list[str], candidate: Candidate, submission: Submission
    ) -> None:
        if not text:
            return
        # A column is the whole class's affair; a row or a file of one's own is one student's.
        own = len(submission.answers) == 1 or submission.handed_in or submission.origin.line is None
        student, origin = (
            (str(candidate.person), submission.origin) if own else ("", Origin(submission.origin.file))
        )
        if labels:
            self._note("ambiguous-question", student, origin, name=name[:80], labels=", ".join(labels))
            self._doubt([candidate])
        else:
            self._note("unknown-question", student, origin, name=name[:80])
            self.papers[candidate].has_strays = True

    def _set_aside(self, kind: str, submission: Submission, candidates: Sequence[Candidate]) -> None:
        person = submission.person
        self._note(kind, str(person), submission.origin, names=_listed(candidates), code=person.code)
        if kind != "misspelt-student":
            self._doubt(candidates)
        else:
            for candidate in candidates:
                self.papers.setdefault(candidate, Paper()).has_strays = True

    def _doubt(self, candidates: Sequence[Candidate]) -> None:
        for candidate in candidates:
            self.papers.setdefault(candidate, Paper()).in_doubt = True

    def _note(self, kind: str, student: str, origin: Origin, once: bool = True, **details: str) -> None:
        """Once for a student and a file, however many rows they have in it."""
        subject = (kind, student, origin.file if once else origin, *details.values())
        if subject not in self._said:
            self._said.add(subject)
            self.notices.append(Notice(kind, student[:200], origin, details))


def _one_for_each_question(answers: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Two columns of one row are not two attempts: one of them was misread."""
    kept: dict[str, str] = {}
    for label, text in answers:
        former = kept.get(label)
        kept[label] = (
            damaged(f"{former} | {text}", "columns")
            if former and text not in ("", former)
            else former or text
        )
    return list(kept.items())


def _outlives_a_blank(former: Attempt, label: str, later: Submission) -> bool:
    """An empty cell erases nothing from another file, and no empty answer erases one given online."""
    source = former.copied_from.get(label, former.origin.file)
    is_kept = former.online or (not later.handed_in and source != later.origin.file)
    return is_kept and bool(former.answers.get(label)) and former.unfinished == later.unfinished


def _listed(candidates: Sequence[Candidate]) -> str:
    return ", ".join(
        f"{candidate.person} [{candidate.copy.code}]" if candidate.copy else str(candidate.person)
        for candidate in candidates[:10]
    )
