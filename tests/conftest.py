import os
import subprocess
import sys
import sysconfig
import textwrap
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from generator.exercises.file.catalogue import find_exercise

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture
def ascii_python(tmp_path):
    """Runs Python where the locale is ASCII, on the packages found in `home`."""

    def run(*arguments, home=Path(__file__).parents[1]):
        # Without -S, Python 3.11 cannot start there if an editable install has an accent in its path.
        path = os.pathsep.join((str(home), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")))
        locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        return subprocess.run(
            [sys.executable, "-S", *arguments],
            cwd=tmp_path,
            env=os.environ | locale | {"PYTHONPATH": path},
            check=True,
            capture_output=True,
            encoding="utf-8",
        )

    return run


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
