"""Exercise generator and grader for the mechanics of rigid bodies.

The names of `__all__` are the whole public API; docs/api.md describes them.
"""

import importlib
from typing import TYPE_CHECKING, Any

from manivelle.namesakes import refuse_namesakes

if TYPE_CHECKING:
    from grader.verdict import Verdict
    from manivelle.jobs.check import check
    from manivelle.jobs.compare import compare
    from manivelle.jobs.grade import grade
    from manivelle.jobs.list import list_exercises
    from manivelle.jobs.moodle import export_moodle
    from manivelle.jobs.sheet import make_sheets
    from manivelle.jobs.verify import verify
    from manivelle_base.errors import InputError

__version__ = "0.1.0"

__all__ = [
    "InputError",
    "Verdict",
    "check",
    "compare",
    "export_moodle",
    "grade",
    "list_exercises",
    "make_sheets",
    "verify",
]

_HOMES = {
    "InputError": "manivelle_base.errors",
    "Verdict": "grader.verdict",
    "check": "manivelle.jobs.check",
    "compare": "manivelle.jobs.compare",
    "export_moodle": "manivelle.jobs.moodle",
    "grade": "manivelle.jobs.grade",
    "list_exercises": "manivelle.jobs.list",
    "make_sheets": "manivelle.jobs.sheet",
    "verify": "manivelle.jobs.verify",
}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that the command line starts without sympy.
    if name not in _HOMES:
        raise AttributeError(f"module 'manivelle' has no attribute {name!r}")
    refuse_namesakes()
    return getattr(importlib.import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
