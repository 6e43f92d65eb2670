"""Which questions the files speak of, for each student: silence may be a file that was left out."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from grader.key import Variant
from grader.submissions.directory import Candidate
from grader.submissions.questions import QuestionNames, asked_in
from grader.submissions.records import Submission


class Coverage:
    """A student's answer to a question was seen, even if it is empty, in four cases.

    Their row has that column; a list of answers that names them has that question for someone; they handed
    in a file of their own, and some file has that question; or they answered online.
    """

    def __init__(self, names: QuestionNames) -> None:
        self.names = names
        self._anywhere: set[str] = set()
        self._listed: dict[Path, set[str]] = defaultdict(set)
        self._submissions: dict[Candidate, list[Submission]] = defaultdict(list)

    def add(self, candidate: Candidate, submission: Submission) -> None:
        """Takes note of a row or a file of this student's, with or without answers."""
        self._submissions[candidate].append(submission)
        if not submission.online:
            self._anywhere.update(name for name, _ in submission.answers)
        if not submission.in_columns:
            self._listed[submission.origin.file].update(name for name, _ in submission.answers)

    def unseen(self, candidate: Candidate, variants: Sequence[Variant]) -> set[str]:
        """The labels of the questions that nothing speaks of for this student."""
        mentioned: set[str] = set()
        for submission in self._submissions[candidate]:
            if submission.online:
                return set()
            if submission.in_columns:
                mentioned.update(name for name, _ in submission.answers)
            else:
                mentioned |= self._anywhere if submission.handed_in else self._listed[submission.origin.file]
        meanings = (self.names.labels(name, variants) for name in mentioned)
        asked = {asked.label for asked in asked_in(variants, self.names.key)}
        return asked.difference(*(labels for labels in meanings if len(labels) == 1))
