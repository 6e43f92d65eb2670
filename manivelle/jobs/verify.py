"""Checking exercises before they are handed out."""

import multiprocessing
import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path

from generator.exercises.file.catalogue import bank_entries
from generator.sheets.sources import resolve_sources
from generator.verification.report import VerificationReport
from manivelle.jobs.arguments import one_or_several
from manivelle.progress import counted
from manivelle_base.errors import InputError

DRAWS = 4
EXERCISES_PER_PROCESS = 4
"""With fewer, starting a process costs more than it saves."""
MOST_PROCESSES = 8

_Task = tuple[Path, tuple[tuple[str, str], ...]]
"""An exercise file, and the data that a sheet sets in it."""


def verify(
    sources: Sequence[str | Path] | str | Path = (), *, draws: int = DRAWS, seed: int = 0
) -> list[VerificationReport]:
    """One report per exercise of the sources, or of the bank if there are none."""
    return [_verified(task, draws, seed) for task in _tasks(sources, draws, seed)]


def verify_on_every_core(sources: Sequence[str | Path], draws: int, seed: int) -> list[VerificationReport]:
    """For the command: a script that started processes would need a guard round its own code."""
    tasks = _tasks(sources, draws, seed)
    workers = min(_cores(), MOST_PROCESSES, len(tasks) // EXERCISES_PER_PROCESS)
    reports = dict(counted(_run(tasks, draws, seed, workers), "Verifying", len(tasks)))
    return [reports[task] for task in tasks]


def _tasks(sources: Sequence[str | Path] | str | Path, draws: int, seed: int) -> list[_Task]:
    if draws < 1:
        raise InputError(f"cannot verify {draws} draws", fix="ask for 1 or more")
    if not sources:
        return [(entry.path, ()) for entry in bank_entries()]
    choices = (
        choice for source in one_or_several(sources) for choice in resolve_sources([source], seed).choices
    )
    return list(dict.fromkeys((choice.path, tuple(choice.pins.items())) for choice in choices))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _run(
    tasks: list[_Task], draws: int, seed: int, workers: int
) -> Iterator[tuple[_Task, VerificationReport]]:
    if workers < 2:
        yield from ((task, _verified(task, draws, seed)) for task in tasks)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
    try:
        pending = {pool.submit(_verified, task, draws, seed): task for task in tasks}
        yield from ((pending[done], done.result()) for done in as_completed(pending))
    finally:
        pool.shutdown(cancel_futures=True)


def _verified(task: _Task, draws: int, seed: int) -> VerificationReport:
    # Imported here so that the process that only waits for the others loads no algebra.
    from generator.verification.exercise import verify_exercise

    return verify_exercise(task[0], dict(task[1]), draws, seed)
