"""Asks sympy for a proof, in a process of its own that can be stopped."""

import atexit
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from grader.judging.sampling.evaluation import Formulas
from grader.judging.sampling.states import States
from manivelle_base.notation.tree import Node

_STEPS = 3_000_000
"""Function calls allowed to one proof. Counting steps, not seconds, gives one outcome on any machine."""
_SECONDS = 15
_SECONDS_WHEN_DECIDING = 120
"""Only reached inside one endless operation, which no machine would finish."""


@dataclass(frozen=True)
class Task:
    claims: Sequence[tuple[Node, Node]]
    formulas: Formulas
    relations: Sequence[Node]
    positive: frozenset[str]
    steps: int = _STEPS


class _Prover:
    def __init__(self) -> None:
        home = str(Path(__file__).parents[3])
        path = os.pathsep.join(filter(None, (home, os.environ.get("PYTHONPATH"))))
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "grader.judging.sampling.prover"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONHASHSEED": "0", "PYTHONPATH": path},
        )
        self.replies: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self.listen, daemon=True).start()

    def listen(self) -> None:
        assert self.process.stdout
        with self.process.stdout as stream:
            while reply := stream.read(1):
                self.replies.put(reply)
        self.replies.put(b"")

    def ask(self, task: Task, seconds: float) -> bool:
        assert self.process.stdin
        with suppress(OSError, queue.Empty):
            self.process.stdin.write(pickle.dumps(task))
            self.process.stdin.flush()
            if reply := self.replies.get(timeout=seconds):
                return reply == b"1"
        self.stop()
        return False

    def stop(self) -> None:
        assert self.process.stdin
        self.process.kill()
        self.process.wait()
        with suppress(OSError):
            self.process.stdin.close()


_lock = threading.Lock()
_running: list[_Prover] = []


@atexit.register
def _stop() -> None:
    for prover in _running:
        prover.stop()


def _task(claims: Sequence[tuple[Node, Node]], states: States, relations: Sequence[Node] | None) -> Task:
    positive = frozenset(name for name, column in states.columns.items() if column.min() > 0)
    return Task(claims, dict(states.formulas), states.relations if relations is None else relations, positive)


def proves(
    claims: Sequence[tuple[Node, Node]], states: States, relations: Sequence[Node] | None = None
) -> bool:
    """Whether sympy shows each pair equal under the relations. False says nothing of the claims."""
    with _lock, suppress(OSError):
        if not _running or _running[0].process.poll() is not None:
            _running[:] = [_Prover()]
        return _running[0].ask(_task(claims, states, relations), _SECONDS)
    return False


def settles(answer: Node, reference: Node, states: States) -> bool:
    """The same for a proof that decides a mark: a fresh process, so that no earlier answer can matter."""
    try:
        prover = _Prover()
    except OSError:
        return False
    try:
        return prover.ask(_task([(answer, reference)], states, None), _SECONDS_WHEN_DECIDING)
    finally:
        prover.stop()
