"""A folder of sheets being served: its key, its links and its answers."""

import base64
import hashlib
import hmac
import secrets
import threading
from collections.abc import Mapping
from pathlib import Path

from grader.key import Copy
from grader.key_file import KEY_NAME, read_key
from grader.submissions.questions import NamedQuestion, asked_in
from grader.submissions.store import STORE_NAME, AnswerStore
from manivelle.web.feedback import Feedback, SharedJudge, earlier_answers
from manivelle_base.files.table_output import excel_csv
from manivelle_base.wording import say

LINKS_NAME = "links.csv"

_CLOSED = "closed"
_SECRET = "secret"
_TOKEN_LENGTH = 20
"""100 bits, in letters and digits that can be copied from a slip."""


class Classroom:
    def __init__(self, folder: Path, address: str) -> None:
        self.folder = folder
        self.address = address
        self.key = read_key(folder / KEY_NAME)
        self.store = AnswerStore(folder / STORE_NAME)
        # Links do not follow from the seed, which is short, shown, and chosen by hand.
        if not self.store.setting(_SECRET):
            self.store.set_setting(_SECRET, secrets.token_hex(32))
        self._secret = str(self.store.setting(_SECRET)).encode()
        self._copies = {_digest(self._token(f"copy {copy.code}")): copy for copy in self.key.copies}
        self._readers = {
            name: SharedJudge(problem, self.key.credits, self.key.language)
            for name, problem in self.key.problems.items()
        }

    def _token(self, subject: str) -> str:
        signature = hmac.digest(self._secret, subject.encode(), "sha256")
        return base64.b32encode(signature).decode().lower()[:_TOKEN_LENGTH]

    def link(self, copy: Copy) -> str:
        return f"{self.address}/s/{self._token(f'copy {copy.code}')}"

    def teacher_link(self) -> str:
        return f"{self.address}/t/{self._token('teacher')}"

    def copy_for(self, token: str) -> Copy | None:
        return self._copies.get(_digest(token))

    def is_teacher(self, token: str) -> bool:
        return _digest(token) == _digest(self._token("teacher"))

    def links_csv(self) -> str:
        language = self.key.language
        rows = [[say(language, f"web.{name}") for name in ("student", "email", "code", "link")]]
        for copy in self.key.copies:
            name, email = (copy.student.name, copy.student.email or "") if copy.student else ("", "")
            rows.append([name, email, copy.code, self.link(copy)])
        return excel_csv(rows, language)

    @property
    def is_closed(self) -> bool:
        return bool(self.store.setting(_CLOSED))

    def set_closed(self, closed: bool) -> None:
        self.store.set_setting(_CLOSED, "yes" if closed else "")

    def save(self, copy: Copy, label: str, text: str) -> bool:
        """False if the sheet is closed; otherwise the answer is on disk."""
        return self.store.save(copy.code, {label: text}, unless=_CLOSED)

    def questions(self, copy: Copy) -> dict[str, NamedQuestion]:
        return {asked.label: asked for asked in asked_in(copy.variants, self.key)}

    def reading(self, asked: NamedQuestion, text: str) -> Feedback:
        return self._readers[asked.variant.problem].reading(asked, text)

    def verdict(
        self, questions: Mapping[str, NamedQuestion], label: str, answers: Mapping[str, str]
    ) -> Feedback:
        asked = questions[label]
        earlier = earlier_answers(questions, label, answers)
        return self._readers[asked.variant.problem].verdict(asked, answers.get(label, ""), earlier)


def _digest(token: str) -> bytes:
    """Digests are compared, so that the time a refusal takes tells nothing of a token."""
    return hashlib.sha256(token.lower().encode(errors="replace")).digest()


class CurrentClassroom:
    """Follows the folder when `manivelle sheet` adds a late student to it, or replaces its sheets."""

    def __init__(self, folder: Path, address: str) -> None:
        self._lock = threading.Lock()
        self._room = Classroom(folder, address)
        self._stamp = self._key_stamp()

    def _key_stamp(self) -> int:
        return (self._room.folder / KEY_NAME).stat().st_mtime_ns

    def get(self) -> Classroom:
        with self._lock:
            if (stamp := self._key_stamp()) != self._stamp:
                self._room, self._stamp = Classroom(self._room.folder, self._room.address), stamp
            return self._room
