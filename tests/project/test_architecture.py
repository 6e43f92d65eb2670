import json
import os
import re
import subprocess
import sys
from collections import Counter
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


@pytest.mark.parametrize("name", ["grader", "generator"])
def test_a_users_file_of_the_same_name_is_no_obstacle_or_is_named(tmp_path, name):
    (tmp_path / f"{name}.py").write_text("from manivelle import check\n", encoding="utf-8")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(ROOT)}
        command = [sys.executable, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")

    command = python("-m", "manivelle", "check", "bielle-manivelle", "course", "2R", "--json")
    assert json.loads(command.stdout)["method"] == "proved", command.stderr
    for script in (python("-c", "from manivelle import compare"), python(f"{name}.py")):
        last = script.stderr.splitlines()[-1]
        assert f"{name}.py hides" in last
        assert "rename it" in last


def test_no_class_name_is_defined_twice():
    packages = ("manivelle", "generator", "grader", "manivelle_base")
    sources = (path.read_text(encoding="utf-8") for name in packages for path in (ROOT / name).rglob("*.py"))
    names = Counter(name for source in sources for name in re.findall(r"(?m)^class ([A-Z]\w*)", source))
    assert [name for name, count in names.items() if count > 1] == []
