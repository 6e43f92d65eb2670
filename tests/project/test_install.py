import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_runs_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", str(tmp_path)]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "dossier d'été"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    assert {p.name for p in site.iterdir() if p.suffix != ".dist-info"} == {
        "manivelle",
        "generator",
        "grader",
    }

    def python(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site), "LC_ALL": "C", "PYTHONUTF8": "0"}
        command = [sys.executable, *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True).stdout

    where = (
        "from generator.exercises.catalogue import BANK; from grader.wording import TEMPLATES\n"
        "print(BANK.parent.name, TEMPLATES.parent.name)"
    )
    assert python("-c", where).split() == [b"data", b"data"]
    python("-m", "manivelle", "sheet", "bras-rr", "--format", "pdf,html,tex", "-o", "td")
    assert (tmp_path / "td" / "handouts.pdf").read_bytes().startswith(b"%PDF")
