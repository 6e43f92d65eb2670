"""A student's own sheet, behind their link."""

from typing import Literal

from flask import Blueprint, abort

from generator.sheets.stored import read_handout
from grader.key import Copy
from manivelle.web.app import sheet_page, typed_in_request
from manivelle.web.classroom import Classroom, CurrentClassroom
from manivelle.web.feedback import Feedback
from manivelle.web.keypad import keypads

_Mode = Literal["homework", "practice", "closed"]


def student_pages(current: CurrentClassroom, practice: bool) -> Blueprint:
    pages = Blueprint("student", __name__, url_prefix="/s/<token>")

    def opened(token: str) -> tuple[Classroom, Copy]:
        room = current.get()
        return room, room.copy_for(token) or abort(404)

    @pages.get("")
    def sheet(token: str) -> str:
        room, copy = opened(token)
        open_mode: _Mode = "practice" if practice else "homework"
        return _sheet(room, copy, "closed" if room.is_closed else open_mode, token)

    @pages.get("/solution")
    def solution(token: str) -> str:
        room, copy = opened(token)
        if not room.is_closed:
            abort(403)
        links = [(f"/s/{token}", "web.my_answers")]
        return sheet_page(read_handout(room.folder, copy.code), "solution", links=links, mode="solution")

    @pages.post("/answers")
    def answer(token: str) -> Feedback:
        room, copy = opened(token)
        sent = typed_in_request()
        questions = room.questions(copy)
        if sent.label not in questions:
            abort(400)
        if not room.save(copy, sent.label, sent.text):
            abort(409)
        if practice and sent.check and sent.text.strip():
            return room.verdict(questions, sent.label, room.store.answers(copy.code))
        return room.reading(questions[sent.label], sent.text)

    return pages


def _sheet(room: Classroom, copy: Copy, mode: _Mode, token: str) -> str:
    questions = room.questions(copy)
    answers = room.store.answers(copy.code)

    def feedback_on(label: str) -> Feedback:
        text = answers.get(label, "")
        if mode == "closed" or (mode == "practice" and text.strip()):
            return room.verdict(questions, label, answers)
        return room.reading(questions[label], text)

    feedback = {label: feedback_on(label) for label in questions}
    handout = read_handout(room.folder, copy.code)
    return sheet_page(
        handout,
        "statement",
        mode=mode,
        links=[(f"/s/{token}/solution", "web.see_solution")] if mode == "closed" else [],
        keypads=keypads(handout, [room.key.problems[variant.problem] for variant in copy.variants]),
        state={"url": f"/s/{token}/answers", "answers": answers, "feedback": feedback},
    )
