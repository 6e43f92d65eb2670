import textwrap

import pytest
from hypothesis import HealthCheck, settings

from generator.exercises.catalogue import find_exercise

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture
def exercise_file(tmp_path):
    """A text, or a bank exercise with changes, in a new file: no derivation of it is remembered."""

    def write(source, changes=None):
        text = (
            textwrap.dedent(source) if "\n" in source else find_exercise(source).read_text(encoding="utf-8")
        )
        for old, new in (changes or {}).items():
            assert old in text
            text = text.replace(old, new)
        path = tmp_path / f"exercise-{len(list(tmp_path.iterdir()))}.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return write
