"""Browsing the bank, and practising on fresh variants. Nothing is stored: the address holds the seed."""

import secrets
import threading
from dataclasses import dataclass
from functools import lru_cache

from flask import Blueprint, Response, abort, redirect, request
from flask.typing import ResponseReturnValue

from generator.document import Figure, Handout, rich
from generator.exercises.description.model import build_machine
from generator.exercises.file.catalogue import bank_entries
from generator.exercises.statement.pictures import diagrams
from generator.exercises.variants.variant import DrawnVariant
from generator.export.html import HtmlWriter, data_url, image_style
from generator.mechanics.evaluate import rows
from generator.sheets.set_exercise import SetExercise
from grader.key import Credits
from grader.submissions.questions import NamedQuestion
from manivelle.web.app import page, sheet_page, typed_in_request
from manivelle.web.feedback import Feedback, SharedJudge, earlier_answers, typeset_maths
from manivelle.web.keypad import keypads
from manivelle_base.wording import LANGUAGES, Language, say

FRAMES = 36
SEEDS = 10**6

_LANGUAGE = f"/<any({', '.join(LANGUAGES)}):language>"
_VARIANT = f"{_LANGUAGE}/<name>/<int(max={SEEDS}):seed>"


@dataclass(frozen=True)
class _Practice:
    drawn: DrawnVariant
    handout: Handout
    questions: dict[str, NamedQuestion]
    reader: SharedJudge


class _Bank:
    def __init__(self) -> None:
        self.entries = bank_entries()
        self._choices = {entry.id: SetExercise(entry.path) for entry in self.entries}
        # Deriving and drawing share sympy's caches.
        self._drawing = threading.Lock()
        self.practice = lru_cache(maxsize=128)(self._practice)
        self.frames = lru_cache(maxsize=8)(self._frames)

    def _practice(self, language: Language, name: str, seed: int) -> _Practice:
        choice = self._choices.get(name) or abort(404)
        with self._drawing:
            [drawn] = choice.draw(seed, [""], language)
            document = drawn.document
        handout = Handout(
            language, "Manivelle", say(language, "web.practice_title"), "", str(seed), (document,)
        )
        labelled = {f"1.{number}": question for number, question in enumerate(drawn.problem.questions, 1)}
        questions = {
            label: NamedQuestion(label, drawn.variant, question) for label, question in labelled.items()
        }
        return _Practice(drawn, handout, questions, SharedJudge(drawn.problem, Credits(), language))

    def diagrams(self, language: Language, name: str) -> list[Figure]:
        """Without deriving any question, as the catalogue shows the whole bank."""
        choice = self._choices.get(name) or abort(404)
        with self._drawing:
            model = build_machine(next(iter(choice.exercise.structures)))
            return diagrams(model, rows(model.buildable_samples, slice(1)), language)

    def _frames(self, language: Language, name: str, seed: int) -> list[dict[str, str]]:
        drawn = self.practice(language, name, seed).drawn
        with self._drawing:
            frames = drawn.frames(FRAMES)
        return [
            {
                "value": typeset_maths(latex, language),
                "image": data_url(figure.svg),
                "style": image_style(figure, figure.width),
                "alt": figure.description,
            }
            for latex, figure in frames
        ]


def bank_pages(default_language: Language) -> Blueprint:
    pages = Blueprint("bank", __name__)
    bank = _Bank()

    @pages.get("/")
    def home() -> ResponseReturnValue:
        return redirect(f"/{default_language}")

    @pages.get(_LANGUAGE)
    def catalogue(language: Language) -> str:
        tag = request.args.get("tag")
        entries = [entry for entry in bank_entries(language) if not tag or tag in entry.tags]
        tags = sorted({tag for entry in bank.entries for tag in entry.tags})
        titles = {entry.id: HtmlWriter(language).text(rich(entry.title)) for entry in entries}
        return page("bank", language, entries=entries, titles=titles, tags=tags, tag=tag, languages=LANGUAGES)

    @pages.get(f"{_LANGUAGE}/<name>")
    def fresh_variant(language: Language, name: str) -> ResponseReturnValue:
        if all(entry.id != name for entry in bank.entries):
            abort(404)
        return redirect(f"/{language}/{name}/{secrets.randbelow(SEEDS)}")

    @pages.get(f"{_LANGUAGE}/<name>/figure.svg")
    def thumbnail(language: Language, name: str) -> Response:
        figures = bank.diagrams(language, name) or abort(404)
        return Response(figures[0].svg, mimetype="image/svg+xml", headers={"Cache-Control": "max-age=3600"})

    _add_variant_pages(pages, bank)
    return pages


def _add_variant_pages(pages: Blueprint, bank: _Bank) -> None:
    def links(language: Language, name: str) -> list[tuple[str, str]]:
        return [(f"/{language}", "web.bank"), (f"/{language}/{name}", "web.other_values")]

    @pages.get(_VARIANT)
    def statement(language: Language, name: str, seed: int) -> str:
        practice = bank.practice(language, name, seed)
        here = f"/{language}/{name}/{seed}"
        return sheet_page(
            practice.handout,
            "statement",
            mode="bank",
            links=[*links(language, name), (f"{here}/solution", "web.see_solution")],
            keypads=keypads(practice.handout, [practice.drawn.problem]),
            state={"url": f"{here}/answers", "answers": {}, "feedback": {}},
            frames_url=f"{here}/frames",
        )

    @pages.get(f"{_VARIANT}/solution")
    def solution(language: Language, name: str, seed: int) -> str:
        handout = bank.practice(language, name, seed).handout
        back = (f"/{language}/{name}/{seed}", "web.my_answers")
        return sheet_page(handout, "solution", mode="solution", links=[*links(language, name), back])

    @pages.get(f"{_VARIANT}/frames")
    def frames(language: Language, name: str, seed: int) -> list[dict[str, str]]:
        return bank.frames(language, name, seed)

    @pages.post(f"{_VARIANT}/answers")
    def answer(language: Language, name: str, seed: int) -> Feedback:
        sent = typed_in_request()
        practice = bank.practice(language, name, seed)
        asked = practice.questions.get(sent.label) or abort(400)
        if not (sent.check and sent.text.strip()):
            return practice.reader.reading(asked, sent.text)
        earlier = earlier_answers(practice.questions, sent.label, sent.others)
        return practice.reader.verdict(asked, sent.text, earlier)
