"""The teacher's page, behind its own link."""

import shutil
import tempfile
from datetime import datetime
from pathlib import Path

import segno
from flask import Blueprint, Response, abort, redirect, request
from flask.typing import ResponseReturnValue

from grader.submissions.questions import label_order
from manivelle.jobs.grade import grade
from manivelle.web.app import page
from manivelle.web.classroom import LINKS_NAME, Classroom, CurrentClassroom
from manivelle_base.errors import InputError

_EVERYTHING = "marks.zip"
_DOWNLOADS = ("marks.xlsx", "marks.csv", "moodle.csv", _EVERYTHING)


def teacher_pages(current: CurrentClassroom, practice: bool) -> Blueprint:
    pages = Blueprint("teacher", __name__, url_prefix="/t/<token>")

    def opened(token: str) -> Classroom:
        room = current.get()
        return room if room.is_teacher(token) else abort(404)

    @pages.get("")
    def overview(token: str) -> str:
        return _overview(opened(token), f"/t/{token}", practice)

    @pages.post("/state")
    def change_state(token: str) -> ResponseReturnValue:
        room = opened(token)
        if request.form.get("state") not in ("open", "closed"):
            abort(400)
        room.set_closed(request.form["state"] == "closed")
        return redirect(f"/t/{token}", 303)

    @pages.get("/slips")
    def slips(token: str) -> str:
        room = opened(token)
        slips = [(copy, room.link(copy), _qr_code(room.link(copy))) for copy in room.key.copies]
        return page("slips", room.key.language, title=room.key.title, slips=slips)

    @pages.get("/files/<name>")
    def download(token: str, name: str) -> ResponseReturnValue:
        room = opened(token)
        if name not in (LINKS_NAME, *_DOWNLOADS):
            abort(404)
        try:
            content = room.links_csv().encode() if name == LINKS_NAME else _marks(room.folder, name)
        except InputError as error:
            return page("message", room.key.language, reason="web.no_marks", details=str(error)), 422
        saved_as = {"Content-Disposition": f"attachment; filename={name}"}
        return Response(content, mimetype="application/octet-stream", headers=saved_as)

    return pages


def _qr_code(link: str) -> str:
    return segno.make_qr(link, error="m").svg_data_uri(omitsize=True)


def _overview(room: Classroom, here: str, practice: bool) -> str:
    answers, saved = room.store.all_answers(), room.store.last_saved()
    rows = [
        {
            "copy": copy,
            "link": room.link(copy),
            "asked": room.questions(copy),
            "answers": {label: text for label, text in answers.get(copy.code, {}).items() if text.strip()},
            "saved": f"{datetime.fromtimestamp(saved[copy.code]):%d/%m %H:%M}" if copy.code in saved else "",
        }
        for copy in room.key.copies
    ]
    labels = sorted({label for copy in room.key.copies for label in room.questions(copy)}, key=label_order)
    values = {"here": here, "rows": rows, "labels": labels, "closed": room.is_closed, "practice": practice}
    return page("teacher", room.key.language, title=room.key.title, downloads=_DOWNLOADS, **values)


def _marks(folder: Path, name: str) -> bytes:
    # Not in the folder's own marks/, which may hold marks made from other files.
    with tempfile.TemporaryDirectory() as scratch:
        marks = Path(scratch) / "marks"
        grade(folder, output=marks)
        if name == _EVERYTHING:
            return Path(shutil.make_archive(str(marks), "zip", marks)).read_bytes()
        return (marks / name).read_bytes()
