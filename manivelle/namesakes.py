"""A user's own grader.py or generator.py would be imported in place of our packages of those names."""

import importlib.util
import sys
from pathlib import Path

_PACKAGES = ("grader", "generator")
_HOME = Path(__file__).resolve().parents[1]


def _namesake(name: str) -> Path | None:
    """The file that `import name` would load, unless it is ours."""
    loaded = sys.modules.get(name)
    spec = getattr(loaded, "__spec__", None) if loaded else importlib.util.find_spec(name)
    found = Path(spec.origin).resolve() if spec and spec.origin else None
    return None if found in (None, _HOME / name / "__init__.py") else found


def prefer_our_packages() -> None:
    """For the command line, which imports nothing of the user's."""
    if any(map(_namesake, _PACKAGES)):
        sys.path.insert(0, str(_HOME))


def refuse_namesakes() -> None:
    """For a script, whose own imports must keep their meaning. Raises ImportError."""
    for name in _PACKAGES:
        if found := _namesake(name):
            place = found.parent if found.name == "__init__.py" else found
            raise ImportError(f"{place} hides Manivelle's own package `{name}`: rename it", path=str(place))
