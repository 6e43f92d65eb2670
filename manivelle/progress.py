"""Showing how far long work has got. Jobs count their steps; only a command has them shown."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

_Item = TypeVar("_Item")
_Show = Callable[[str, int, int], None]
"""Told the name of a stage, how much of it is done, and out of how much."""

_SECONDS_BETWEEN_LINES = 3
_show: ContextVar[_Show | None] = ContextVar("show", default=None)


def counted(items: Iterable[_Item], stage: str, total: int) -> Iterator[_Item]:
    """The same items. Inside `shown_progress`, each counts as done when the next is asked for."""
    for done, item in enumerate(items, 1):
        yield item
        if show := _show.get():
            show(stage, done, total)


@contextmanager
def shown_progress() -> Iterator[None]:
    """A bar on a terminal; elsewhere a line from time to time. Both go to the error stream."""
    with _bar() if sys.stderr.isatty() else _lines() as show:
        token = _show.set(show)
        try:
            yield
        finally:
            _show.reset(token)


@contextmanager
def _bar() -> Iterator[_Show]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, SpinnerColumn

    columns = (SpinnerColumn(), "{task.description}", BarColumn(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Working", total=None)
        yield lambda stage, done, total: bar.update(task, description=stage, completed=done, total=total)


@contextmanager
def _lines() -> Iterator[_Show]:
    last_line = time.monotonic()

    def show(stage: str, done: int, total: int) -> None:
        nonlocal last_line
        if time.monotonic() - last_line >= _SECONDS_BETWEEN_LINES:
            print(f"{stage}: {done}/{total}", file=sys.stderr, flush=True)
            last_line = time.monotonic()

    yield show
