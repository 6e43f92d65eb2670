"""Files and folders of answers, each sent to its reader."""

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from grader.key import Key
from grader.submissions.from_documents import read_document, read_lines
from grader.submissions.from_tables import WEB_PAGES, read_answer_tables
from grader.submissions.notices import Notice, Origin
from grader.submissions.people import Person, person_in
from grader.submissions.questions import QuestionNames
from grader.submissions.records import Intake, Submission, printable
from grader.submissions.store import read_store
from manivelle_base.errors import InputError
from manivelle_base.files.text import shown_name

MAX_FILES = 20_000

_DOCUMENTS = (".json", ".jsonl", ".ndjson", ".yaml", ".yml")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", *WEB_PAGES)
_STORES = (".sqlite",)
_FORMATS = "give CSV, TSV, xlsx, ods, JSON, YAML or text; unpack a zip archive first"
_NOT_ANSWERS = (".zip", ".pdf", ".docx", ".odt", ".xml", ".png", ".jpg", ".jpeg")
_WORKING_FILE = re.compile(
    r"(.+\.)?(overrides|unreadable)\.csv|marks\.(csv|xlsx)|.+\.sqlite-(wal|shm|journal)"
)
"""What marking and SQLite write themselves, and which could pass for answers."""


def read_submissions(paths: Sequence[Path], key: Key, names: QuestionNames) -> Intake:
    found = Intake()
    for path in paths:
        if path.is_dir():
            _read_folder(path, key, names, found)
        else:
            _read_file(path, _owner(path), key, names, found)
    return found


def _read_folder(folder: Path, key: Key, names: QuestionNames, found: Intake) -> None:
    """One student's bad file does not stop the marking of the class."""
    entries = list(islice(folder.rglob("*"), MAX_FILES + 1))
    if len(entries) > MAX_FILES:
        raise InputError(
            f"the folder holds over {MAX_FILES} files", folder, fix="check that it is the right one"
        )
    files = [path for path in entries if path.is_file() and not _is_litter(path.relative_to(folder))]
    if not files:
        raise InputError("the folder holds no file", folder, fix=_FORMATS)
    for path in sorted(files, key=_download_order):
        try:
            if path.suffix.lower() not in _DOCUMENTS + _TABLES + _STORES:
                raise InputError("not a file of answers", fix=_FORMATS)
            _read_file(path, _owner(path), key, names, found)
        except InputError as error:
            origin = Origin(path, error.line)
            reason = printable(f"{error.problem}; {error.fix}" if error.fix else error.problem)
            found.notices.append(Notice("unreadable-file", _owner(path).name, origin, {"reason": reason}))
            found.submissions.append(Submission(_owner(path), origin, [], fault="unreadable-file"))


def _read_file(path: Path, owner: Person, key: Key, names: QuestionNames, found: Intake) -> None:
    suffix = path.suffix.lower()
    if suffix in _NOT_ANSWERS:
        raise InputError(f"cannot read answers from a {suffix} file", path, fix=_FORMATS)
    if suffix in _STORES:
        online = read_store(path)
        found.submissions += online
        found.notices += [] if online else [Notice("empty-store", origin=Origin(path))]
    elif suffix in _DOCUMENTS:
        found.submissions += read_document(path, owner, names)
    elif suffix == ".txt" and (submission := read_lines(path, owner, names)):
        found.submissions.append(submission)
    else:
        read_answer_tables(path, owner, key, names, found)


def _owner(path: Path) -> Person:
    """The name of the file, or the one that a Moodle assignment gives to its folder."""
    for name in (path.parent.name, path.name):
        if assignment := re.match(r"(.+?)_\d+_assignsubmission", name):
            return Person(shown_name(assignment[1]))
    return person_in([shown_name(re.sub(r" ?\(\d+\)$", "", path.stem))], {"full": 0})


def _is_litter(path: Path) -> bool:
    hidden = (".", "~$", "__MACOSX", "Thumbs.db", "desktop.ini")
    return _WORKING_FILE.fullmatch(path.name) is not None or any(
        part.startswith(hidden) for part in path.parts
    )


def _download_order(path: Path) -> tuple[str, str, int]:
    """Browsers save `a.json`, then `a (1).json`, then `a (2).json`."""
    again = re.fullmatch(r"(.*?) ?\((\d+)\)", path.stem)
    return (str(path.parent), again[1], int(again[2])) if again else (str(path.parent), path.stem, 0)
