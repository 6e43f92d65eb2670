"""A time limit on algebra, without signals or processes, so that no exercise file can hang a command."""

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from generator.mechanics.errors import MechanismError


class _Overdue(BaseException):
    """Not an `Exception`, so that no handler inside sympy swallows it."""


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    worker = ctypes.c_ulong(threading.get_ident())
    timer = threading.Timer(
        seconds, ctypes.pythonapi.PyThreadState_SetAsyncExc, (worker, ctypes.py_object(_Overdue))
    )
    timer.daemon = True
    try:
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
    except _Overdue:
        raise MechanismError(
            f"this could not be derived in {seconds:g} seconds",
            "split it into smaller questions, or ask for a `value`, which needs no formula",
        ) from None
