import subprocess
import sys
from pathlib import Path

import pytest

import manivelle

ROOT = Path(__file__).parents[2]


def run(code):
    return subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, encoding="utf-8")


def test_imports_follow_the_contracts():
    result = run("from importlinter.cli import lint_imports; raise SystemExit(lint_imports(no_cache=True))")
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("arguments", [["--help"], ["list"], ["list", "--json"]])
def test_light_commands_load_no_algebra(arguments):
    result = run(
        "import sys; from manivelle.cli import build_app\n"
        f"build_app()({arguments}, standalone_mode=False)\n"
        "print('loaded:', *{'sympy', 'numpy', 'pint'} & set(sys.modules))"
    )
    assert result.stdout.splitlines()[-1] == "loaded:"
    assert "bielle-manivelle" in result.stdout or "--help" in arguments


def test_every_public_name_loads_and_is_documented():
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for name in manivelle.__all__:
        assert getattr(manivelle, name).__name__ == name
        assert f"`{name}" in page
