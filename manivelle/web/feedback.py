"""What a page is told about a typed answer: how it reads and, when allowed, its verdict."""

import threading
from collections.abc import Mapping
from typing import TypedDict

from markupsafe import Markup, escape

from generator.export.html import HtmlWriter
from grader.judging import Judge
from grader.key import Credits, Problem
from grader.submissions.questions import NamedQuestion
from manivelle_base.errors import InputError
from manivelle_base.wording import Language, say


class Feedback(TypedDict):
    reading: str
    """HTML; everything else is plain text."""
    status: str
    message: str


class SharedJudge:
    """Reads and judges the answers to one problem, for any number of threads."""

    def __init__(self, problem: Problem, credits: Credits, language: Language) -> None:
        self._language = language
        # Two judges, so that a slow verdict never holds up those who are typing.
        self._previewer, self._judge = (Judge(problem, credits, language) for _ in range(2))
        self._previewing, self._judging = threading.Lock(), threading.Lock()

    def reading(self, asked: NamedQuestion, text: str) -> Feedback:
        """Depends on the text and on the question's symbols, never on the right answer."""
        if not text.strip():
            return Feedback(reading="", status="", message="")
        with self._previewing:
            preview = self._previewer.preview(asked.question.id, text)
        status = "" if preview.read_as else "invalid"
        return Feedback(reading=self._shown(asked, preview.read_as), status=status, message=preview.problem)

    def verdict(self, asked: NamedQuestion, text: str, earlier: Mapping[str, str]) -> Feedback:
        with self._judging:
            verdict = self._judge.judge(asked.question.id, text.strip(), asked.variant, earlier)
        message = verdict.message or say(self._language, f"web.{verdict.status}")
        return Feedback(reading=self._shown(asked, verdict.read_as), status=verdict.status, message=message)

    def _shown(self, asked: NamedQuestion, latex: str) -> str:
        return "" if asked.question.kind == "choice" else typeset_maths(latex, self._language)


def typeset_maths(latex: str, language: Language) -> Markup:
    try:
        return Markup(HtmlWriter(language).maths(latex))
    except InputError:
        return escape(latex)


def earlier_answers(
    questions: Mapping[str, NamedQuestion], label: str, answers: Mapping[str, str]
) -> dict[str, str]:
    """By question id, the answers that come before `label` in its exercise."""
    exercise, number = label.split(".")
    labels = (f"{exercise}.{earlier}" for earlier in range(1, int(number)))
    return {questions[name].question.id: text for name in labels if (text := answers.get(name, "").strip())}
