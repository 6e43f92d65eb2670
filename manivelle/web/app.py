"""What every page shares: limits, headers, errors, the script and the font."""

from functools import partial
from typing import Any

from flask import Flask, Response, abort, request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException

from generator.document import Handout
from generator.export.html import handout_page
from generator.export.layout import Layout, Part, render
from generator.export.web_font import maths_font
from manivelle.web.feedback import typeset_maths
from manivelle_base.errors import InputError
from manivelle_base.wording import TEMPLATES, Language

MAX_REQUEST_BYTES = 64 * 1024
MAX_ANSWER_LENGTH = 4000
"""Above the grader's own limit, so that a student is told why a long answer is not read."""

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self'; "
    "img-src 'self' data:; style-src 'unsafe-inline'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    # The address is the secret: it must reach no other site and no shared cache.
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
}
_KEPT_A_DAY = {"Cache-Control": "max-age=86400"}
_REFUSALS = {403: "not_yet", 404: "not_found", 409: "closed", 413: "too_long"}
_SCRIPTS = ("answers", "slider", "thumbnails")
_FONT = "/static/maths.woff"


class Typed(BaseModel):
    """What the page sends as a student types."""

    label: str
    text: str
    check: bool = False
    """The student has finished this answer."""
    others: dict[str, str] = {}
    """The page's other answers, by label, where the server keeps none."""


def typed_in_request() -> Typed:
    try:
        answer = Typed.model_validate_json(request.get_data())
    except ValidationError:
        abort(400)
    if any(len(text) > MAX_ANSWER_LENGTH for text in (answer.text, *answer.others.values())):
        abort(413)
    return answer


def page(name: str, language: Language, **values: Any) -> str:
    return render(f"web/{name}.html", Layout(), language, {"font_url": lambda: _FONT, **values})


def sheet_page(handout: Handout, part: Part, **values: Any) -> str:
    maths = partial(typeset_maths, language=handout.language)
    shared = {"font_url": lambda: _FONT, "longest": MAX_ANSWER_LENGTH, "maths": maths}
    return handout_page(handout, part, Layout(), "web/sheet.html", **shared, **values)


def new_app(language: Language) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_REQUEST_BYTES

    @app.after_request
    def with_headers(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        return response

    @app.errorhandler(HTTPException)
    def refusal(error: HTTPException) -> tuple[str, int]:
        status = error.code or 500
        return page("message", language, reason=f"web.{_REFUSALS.get(status, 'failed')}", details=""), status

    @app.errorhandler(InputError)
    def broken_file(error: InputError) -> tuple[str, int]:
        # The message names the teacher's files, so it goes to the terminal and not to the student.
        app.logger.error("%s", error)
        return page("message", language, reason="web.failed", details=""), 500

    @app.get(f"/static/<any({', '.join(_SCRIPTS)}):name>.js")
    def script(name: str) -> Response:
        return Response((TEMPLATES / "web" / f"{name}.js").read_bytes(), mimetype="text/javascript")

    @app.get(_FONT)
    def font() -> Response:
        return Response(maths_font(), mimetype="font/woff", headers=_KEPT_A_DAY)

    return app
