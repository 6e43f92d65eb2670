"""The Moodle XML file: a category per exercise, and names within Moodle's limits."""

import base64
import hashlib
import re
from collections.abc import Sequence
from itertools import groupby

from generator.export.moodle.markup import render
from generator.export.moodle.parts import MoodleQuestion, RichText, Statement

ROOT_CATEGORY = "Manivelle"

# The widths of Moodle's database columns: past them an import stops midway, or cuts silently.
NAME_LIMIT = 255
IDNUMBER_LIMIT = 100
TAG_LIMIT = 50

_NOT_IN_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
# Moodle takes a `<` in a name for the start of a tag, and drops the rest.
_NAME_SAFE = str.maketrans("<>", "‹›")


def bank_xml(export_type: str, questions: Sequence[tuple[Statement, MoodleQuestion]]) -> str:
    """The file to import. An exercise's variants must follow one another."""
    categories = [
        {"path": path, "questions": [_entry(export_type, *pair) for pair in group]}
        for path, group in groupby(questions, key=lambda pair: _category(export_type, pair[0]))
    ]
    return _NOT_IN_XML.sub("", render("bank.xml.j2", categories=categories)) + "\n"


def _entry(export_type: str, statement: Statement, question: MoodleQuestion) -> dict[str, object]:
    tags = ("manivelle", statement.problem.exercise, *statement.tags)
    return {
        "plugin": question.plugin,
        "name": _name(statement.problem.title, statement.variant.code),
        "idnumber": _shortened(f"{statement.label}-{export_type}-{statement.variant.code}", IDNUMBER_LIMIT),
        "tags": dict.fromkeys(_one_line(tag)[:TAG_LIMIT].strip() for tag in tags),
        "points": f"{question.points:g}",
        "text": _with_files(question.text),
        "solution": _with_files(question.solution),
        "settings": question.settings,
    }


def _category(export_type: str, statement: Statement) -> str:
    name = _name(statement.problem.title, statement.label)
    # A doubled slash is a literal one; the space keeps a leading slash apart from the separator.
    return f"$course$/top/{ROOT_CATEGORY}/{export_type}/" + re.sub("^/", " /", name.replace("/", "//"))


def _name(title: str, distinction: str) -> str:
    ending = f" ({_shortened(_one_line(distinction), IDNUMBER_LIMIT)})"
    return _one_line(title)[: NAME_LIMIT - len(ending)] + ending


def _one_line(text: str) -> str:
    return " ".join(text.translate(_NAME_SAFE).split())


def _shortened(name: str, limit: int) -> str:
    """The name, or its start and a digest, so that two long names stay different."""
    if len(name) <= limit:
        return name
    ending = "-" + hashlib.sha256(name.encode()).hexdigest()[:12]
    return name[: limit - len(ending)] + ending


def _with_files(text: RichText) -> dict[str, object]:
    files = {name: base64.b64encode(svg.encode()).decode() for name, svg in text.files.items()}
    return {"html": text.html, "files": files}
