"""Serving a class's sheets, or the bank, to browsers."""

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from flask import Flask

from generator.export.web_font import maths_font
from generator.sheets.stored import read_handout
from grader.key_file import KEY_NAME, read_key
from manivelle.web import server
from manivelle.web.app import new_app
from manivelle.web.classroom import LINKS_NAME, CurrentClassroom
from manivelle.web.student_pages import student_pages
from manivelle.web.teacher_pages import teacher_pages
from manivelle_base.files.atomic import write_atomically
from manivelle_base.wording import Language


@dataclass(frozen=True)
class Serving:
    page: str
    """The address to open: the teacher's page, or the bank's."""
    links: Path | None
    """The file of the students' links."""
    is_local: bool
    """Only this computer can connect."""


def serve(
    folder: Path | str | None = None,
    *,
    host: str = "127.0.0.1",
    port: int = 8000,
    url: str | None = None,
    practice: bool = False,
    language: Language = "fr",
    ready: Callable[[Serving], None] = lambda serving: None,
) -> None:
    """Serve the sheets of `folder`, or else the bank, until interrupted.

    `url` is the address that the links start with. Port 0 takes any free one. `language` is the bank's.
    """
    with server.listen(host, port) as listener, ExitStack() as at_exit:
        address = server.address_of(listener, url)
        if folder is None:
            app, page, links = bank_app(language), f"{address}/", None
        else:
            app, current = class_app(Path(folder), address, practice)
            # Closing waits for a save that is under way.
            at_exit.callback(lambda: current.get().store.close())
            page, links = current.get().teacher_link(), Path(folder) / LINKS_NAME
            _write_if_changed(links, current.get().links_csv().encode())
        maths_font()
        ready(Serving(page, links, server.is_local(listener) and not url))
        server.run(app, listener)


def _write_if_changed(path: Path, content: bytes) -> None:
    """On Windows, a file left open in a spreadsheet cannot be replaced."""
    if not path.is_file() or path.read_bytes() != content:
        write_atomically(path, content)


def class_app(folder: Path, address: str, practice: bool) -> tuple[Flask, CurrentClassroom]:
    key = read_key(folder / KEY_NAME)
    # A folder that cannot be served is refused now, and not when the first student comes.
    for copy in key.copies[:1]:
        read_handout(folder, copy.code)
    current = CurrentClassroom(folder, address)
    app = new_app(key.language)
    app.register_blueprint(student_pages(current, practice))
    app.register_blueprint(teacher_pages(current, practice))
    return app, current


def bank_app(language: Language) -> Flask:
    from manivelle.web.bank_pages import bank_pages

    app = new_app(language)
    app.register_blueprint(bank_pages(language))
    return app
