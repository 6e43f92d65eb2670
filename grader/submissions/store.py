"""The answers typed in a browser, kept in SQLite beside the key."""

import sqlite3
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from grader.submissions.notices import Origin
from grader.submissions.people import Person
from grader.submissions.records import Submission, printable
from manivelle_base.errors import InputError

STORE_NAME = "answers.sqlite"
STORE_FORMAT = 1

_WAIT_SECONDS = 30
_TABLES = (
    "CREATE TABLE IF NOT EXISTS answers (code TEXT NOT NULL, label TEXT NOT NULL, text TEXT NOT NULL,"
    " saved REAL NOT NULL, PRIMARY KEY (code, label)) WITHOUT ROWID",
    "CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
)


@dataclass(eq=False)
class _Save:
    rows: list[tuple[str, str, str, float]]
    unless: str | None
    is_saved: bool | None = None
    """None while it waits."""


class AnswerStore:
    """The latest answer for each copy code and label. Threads may share it.

    A saved answer is on disk, in the one file: SQLite's write-ahead log would keep it in a second.
    """

    def __init__(self, path: Path, *, for_reading: bool = False) -> None:
        self.path = path
        self._lock = threading.Lock()
        self._turn = threading.Condition()
        self._is_writing = False
        self._waiting: list[_Save] = []
        try:
            self._connection = sqlite3.connect(
                path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False
            )
        except sqlite3.Error as error:
            raise InputError(f"cannot open the answers: {error}", path) from None
        try:
            self.is_set_up = self._checked_version() > 0
            if not for_reading:
                self._prepare()
        except sqlite3.Error as error:
            self.close()
            fix = "stop the other program that uses it" if "locked" in str(error) else "restore a backup"
            raise InputError(f"cannot open the answers: {error}", path, fix=fix) from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    def save(self, code: str, answers: Mapping[str, str], unless: str | None = None) -> bool:
        """Saves all the answers, by label, or none if the setting named `unless` is set and not empty."""
        rows = [(code, label, printable(text), time.time()) for label, text in answers.items()]
        own = _Save(rows, unless)
        with self._turn:
            self._waiting.append(own)
            # Those whose save is written leave at once, without waiting for the next transaction.
            self._turn.wait_for(lambda: own.is_saved is not None or not self._is_writing)
            if own.is_saved is not None:
                return own.is_saved
            saves, self._waiting, self._is_writing = self._waiting, [], True
        try:
            self._write(saves)
        finally:
            with self._turn:
                # After a failure, the others try again in their turn.
                self._waiting[:0] = [save for save in saves if save.is_saved is None and save is not own]
                self._is_writing = False
                self._turn.notify_all()
        return bool(own.is_saved)

    def _write(self, saves: list[_Save]) -> None:
        """A transaction waits for the disk several times, so it takes every save that was queueing."""
        with self._transaction() as connection:
            raised = {name for (name,) in connection.execute("SELECT name FROM settings WHERE value != ''")}
            rows = [row for save in saves if save.unless not in raised for row in save.rows]
            connection.executemany("INSERT OR REPLACE INTO answers VALUES (?, ?, ?, ?)", rows)
        for save in saves:
            save.is_saved = save.unless not in raised

    def answers(self, code: str) -> dict[str, str]:
        return dict(self._select("SELECT label, text FROM answers WHERE code = ?", code))

    def all_answers(self) -> dict[str, dict[str, str]]:
        by_code: dict[str, dict[str, str]] = {}
        for code, label, text in self._select("SELECT code, label, text FROM answers"):
            by_code.setdefault(code, {})[label] = text
        return by_code

    def last_saved(self) -> dict[str, float]:
        """For each copy code, in seconds since 1970."""
        return dict(self._select("SELECT code, max(saved) FROM answers GROUP BY code"))

    def setting(self, name: str) -> str | None:
        return next(
            (value for (value,) in self._select("SELECT value FROM settings WHERE name = ?", name)), None
        )

    def set_setting(self, name: str, value: str) -> None:
        with self._transaction() as connection:
            connection.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", (name, value))

    def _checked_version(self) -> int:
        [(version,)] = self._select("PRAGMA user_version")
        if version > STORE_FORMAT:
            self.close()
            problem = f"the answers have format {version}, and this version reads up to {STORE_FORMAT}"
            raise InputError(problem, self.path, fix="upgrade Manivelle")
        if version == 0 and self._select("SELECT 1 FROM sqlite_master"):
            self.close()
            raise InputError(
                "this database was not written by `manivelle serve`", self.path, fix="name another file"
            )
        return version

    def _prepare(self) -> None:
        # This also folds in the log that the first release left beside the file.
        self._select("PRAGMA journal_mode = DELETE")
        self._select("PRAGMA synchronous = EXTRA")
        if not self.is_set_up:
            with self._transaction() as connection:
                for statement in (*_TABLES, f"PRAGMA user_version = {STORE_FORMAT}"):
                    connection.execute(statement)
            self.is_set_up = True

    def _select(self, query: str, *values: str) -> list[tuple]:
        with self._lock:
            return self._connection.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection


def read_store(path: Path) -> list[Submission]:
    """One submission for each copy that has an answer."""
    if not path.is_file():
        raise InputError("no such file", path, fix="check the name and the folder")
    try:
        with AnswerStore(path, for_reading=True) as store:
            by_code = store.all_answers() if store.is_set_up else {}
    except sqlite3.Error as error:
        raise InputError(f"cannot read the answers: {error}", path, fix="restore a backup") from None
    return [
        Submission(
            Person(code=code),
            Origin(path),
            [(label, text.strip()) for label, text in answers.items()],
            handed_in=True,
            online=True,
        )
        for code, answers in by_code.items()
        if any(text.strip() for text in answers.values())
    ]
