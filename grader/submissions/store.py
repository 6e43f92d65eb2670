"""The answers typed in a browser, kept in SQLite beside the key."""

import sqlite3
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from grader.errors import InputError
from grader.notices import Origin
from grader.people import Person
from grader.submissions.records import Submission, printable

STORE_NAME = "answers.sqlite"
STORE_FORMAT = 1

_WAIT_SECONDS = 30
_TABLES = (
    "CREATE TABLE IF NOT EXISTS answers (code TEXT NOT NULL, label TEXT NOT NULL, text TEXT NOT NULL,"
    " saved REAL NOT NULL, PRIMARY KEY (code, label)) WITHOUT ROWID",
    "CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
)


class AnswerStore:
    """The latest answer for each copy code and label. Threads may share it; a saved answer is on disk."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.Lock()
        try:
            self._connection = sqlite3.connect(
                path, timeout=_WAIT_SECONDS, isolation_level=None, check_same_thread=False
            )
        except sqlite3.Error as error:
            raise InputError(f"cannot open the answers: {error}", path) from None
        try:
            self._prepare()
        except sqlite3.Error as error:
            self.close()
            raise InputError(f"cannot open the answers: {error}", path, fix="restore a backup") from None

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
        with self._transaction() as connection:
            if connection.execute(
                "SELECT 1 FROM settings WHERE name = ? AND value != ''", (unless,)
            ).fetchone():
                return False
            connection.executemany("INSERT OR REPLACE INTO answers VALUES (?, ?, ?, ?)", rows)
        return True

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

    def _prepare(self) -> None:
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
        self._select("PRAGMA synchronous = FULL")
        if version == 0:
            self._select("PRAGMA journal_mode = WAL")
            with self._transaction() as connection:
                for statement in (*_TABLES, f"PRAGMA user_version = {STORE_FORMAT}"):
                    connection.execute(statement)

    def _select(self, query: str, *values: str) -> list[tuple]:
        with self._lock:
            return self._connection.execute(query, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection


def read_store(path: Path) -> list[Submission]:
    if not path.is_file():
        raise InputError("no such file", path, fix="check the name and the folder")
    try:
        with AnswerStore(path) as store:
            by_code = store.all_answers()
    except sqlite3.Error as error:
        raise InputError(f"cannot read the answers: {error}", path, fix="restore a backup") from None
    return [
        Submission(
            Person(code=code), Origin(path), [(label, text.strip()) for label, text in answers.items()]
        )
        for code, answers in by_code.items()
    ]
