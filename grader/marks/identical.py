"""Papers that are the same, letter for letter, where honest work would differ."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from grader.marks.records import MarkedAnswer, StudentMarks
from grader.submissions.notices import Notice

_FEW_ANSWERS = ("choice", "strategy", "matrix-form", "torsor-form")
"""Kinds in which two students agree by chance."""
MIN_SHARED = 3
"""Answers in common, below which nothing is said."""
LONG_FORMULAS = 80
"""Two students do not spell this many characters of right formulas alike."""
MAX_NAMED = 50


def identical_papers(students: Sequence[StudentMarks]) -> list[Notice]:
    """One notice for each group that shares all its answers, all but one, or all but the numbers."""
    papers = [_paper(student) for student in students]
    bearers: dict[int, list[int]] = defaultdict(list)
    for position, paper in enumerate(papers):
        for signature in set(_signatures(paper)):
            bearers[signature].append(position)
    groups = {tuple(group) for group in bearers.values() if len(group) > 1}
    reported: set[int] = set()
    notices = []
    for group in sorted(groups, key=lambda group: (-len(group), group)):
        if not reported.issuperset(group) and (shared := _telling([papers[member] for member in group])):
            reported.update(group)
            names = ", ".join(students[member].name for member in group[:MAX_NAMED])
            details = {"count": str(len(group)), "names": names, "labels": ", ".join(shared)}
            notices.append(Notice("identical-papers", details=details))
    return notices


_Paper = dict[tuple[str, str], MarkedAnswer]
"""By label and text."""


def _paper(student: StudentMarks) -> _Paper:
    return {
        (answer.label, "".join(answer.text.split())): answer
        for answer in student.answers
        if answer.verdict.status != "blank" and not answer.damaged
    }


def _signatures(paper: _Paper) -> Iterator[int]:
    """Sums of hashes, so that the search does not grow with the square of the class."""
    if len(paper) >= MIN_SHARED:
        whole = sum(map(hash, paper))
        yield whole
        yield from (whole - hash(entry) for entry in paper)
        yield sum(hash(entry) for entry, answer in paper.items() if answer.question.kind != "number")


def _telling(papers: list[_Paper]) -> list[str]:
    """The labels of the answers in common, if chance does not explain them."""
    shared = [entry for entry in papers[0] if all(entry in paper for paper in papers)]
    evidence = length = 0
    for entry in shared:
        kind = papers[0][entry].question.kind
        right = {paper[entry].verdict.status == "correct" for paper in papers}
        if kind == "number" and len(right) == 2:
            # Right with one student's values, and not with another's.
            evidence += 2
        elif kind not in _FEW_ANSWERS and right == {False}:
            evidence += 1
        length += len(entry[1]) if kind not in _FEW_ANSWERS else 0
    is_whole = all(len(paper) == len(shared) for paper in papers)
    is_telling = evidence >= 2 or (length >= LONG_FORMULAS and (is_whole or evidence > 0))
    return [label for label, _ in shared] if len(shared) >= MIN_SHARED and is_telling else []
