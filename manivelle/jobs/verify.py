"""Checking exercises before they are handed out."""

import multiprocessing
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path

from generator.exercises.catalogue import bank_entries
from generator.sheets.sources import resolve_sources
from generator.verification.report import Report

DRAWS = 4
EXERCISES_PER_PROCESS = 4
"""With fewer, starting a process costs more than it saves."""
MOST_PROCESSES = 8

_Task = tuple[Path, tuple[tuple[str, str], ...]]
"""An exercise file, and the data that a sheet sets in it."""


def verify(
    sources: Sequence[str | Path] = (),
    *,
    draws: int = DRAWS,
    seed: int = 0,
    processes: int | None = 1,
    progress: Callable[[str, int, int], None] | None = None,
) -> list[Report]:
    """One report per exercise of the sources, or of the bank if there are none.

    `processes=None` uses every core; a script must then call this under `if __name__ == "__main__":`.
    """
    tasks: list[_Task] = [] if sources else [(entry.path, ()) for entry in bank_entries()]
    for source in sources:
        tasks += [
            (choice.path, tuple(choice.pins.items())) for choice in resolve_sources([source], seed).choices
        ]
    tasks = list(dict.fromkeys(tasks))
    workers = min(processes or _cores(), MOST_PROCESSES, len(tasks) // EXERCISES_PER_PROCESS)
    reports: dict[_Task, Report] = {}
    for task, report in _run(tasks, draws, seed, workers):
        reports[task] = report
        if progress:
            progress("Verifying", len(reports), len(tasks))
    return [reports[task] for task in tasks]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _run(tasks: list[_Task], draws: int, seed: int, workers: int) -> Iterator[tuple[_Task, Report]]:
    if workers < 2:
        yield from ((task, _verified(task, draws, seed)) for task in tasks)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
    try:
        pending = {pool.submit(_verified, task, draws, seed): task for task in tasks}
        yield from ((pending[done], done.result()) for done in as_completed(pending))
    finally:
        pool.shutdown(cancel_futures=True)


def _verified(task: _Task, draws: int, seed: int) -> Report:
    # Imported here so that the process that only waits for the others loads no algebra.
    from generator.verification.exercise import verify_exercise

    return verify_exercise(task[0], dict(task[1]), draws, seed)
