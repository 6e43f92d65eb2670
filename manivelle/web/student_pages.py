"""A student's own sheet, behind their link."""

from flask import Blueprint, abort

from generator.sheets.stored import read_handout
from grader.key import Copy
from manivelle.web.app import sheet_page, typed
from manivelle.web.classroom import Classroom, CurrentClassroom
from manivelle.web.feedback import Feedback
from manivelle.web.keypad import keypads


def student_pages(current: CurrentClassroom, practice: bool) -> Blueprint:
    pages = Blueprint("student", __name__, url_prefix="/s/<token>")

    def opened(token: str) -> tuple[Classroom, Copy]:
        room = current.get()
        return room, room.copy_for(token) or abort(404)

    @pages.get("")
    def sheet(token: str) -> str:
        room, copy = opened(token)
        return _sheet(
            room, copy, "closed" if room.is_closed else "practice" if practice else "homework", token
        )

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
        sent = typed()
        questions = room.questions(copy)
        if sent.label not in questions:
            abort(400)
        if not room.save(copy, sent.label, sent.text):
            abort(409)
        if practice and sent.check and sent.text.strip():
            return room.verdict(questions, sent.label, room.store.answers(copy.code))
        return room.reading(questions[sent.label], sent.text)

    return pages


def _sheet(room: Classroom, copy: Copy, mode: str, token: str) -> str:
    questions = room.questions(copy)
    answers = room.store.answers(copy.code)
    feedback = {
        label: room.verdict(questions, label, answers)
        if mode == "closed" or (mode == "practice" and answers.get(label, "").strip())
        else room.reading(asked, answers.get(label, ""))
        for label, asked in questions.items()
    }
    handout = read_handout(room.folder, copy.code)
    return sheet_page(
        handout,
        "statement",
        mode=mode,
        links=[(f"/s/{token}/solution", "web.see_solution")] if mode == "closed" else [],
        keypads=keypads(handout, [room.key.problems[variant.problem] for variant in copy.variants]),
        state={"url": f"/s/{token}/answers", "answers": answers, "feedback": feedback},
    )
