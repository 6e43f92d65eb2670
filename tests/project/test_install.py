import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_runs_outside_the_checkout(tmp_path, ascii_python):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", str(tmp_path)]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "dossier d'été"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    assert {p.name for p in site.iterdir() if p.suffix != ".dist-info"} == {
        "manivelle",
        "generator",
        "grader",
        "manivelle_base",
    }

    where = (
        "from generator.exercises.file.catalogue import BANK; from manivelle_base.wording import TEMPLATES\n"
        "print(BANK.parent.name, TEMPLATES.parent.name)"
    )
    assert ascii_python("-c", where, home=site).stdout.split() == ["data", "data"]
    ascii_python("-m", "manivelle", "sheet", "bras-rr", "--format", "pdf,html,tex", "-o", "td", home=site)
    first_bank = "from generator.sheets.kept import first_bank; print(len(first_bank()['exercises']))"
    assert ascii_python("-c", first_bank, home=site).stdout.strip() == "63"
    assert (tmp_path / "td" / "handouts.pdf").read_bytes().startswith(b"%PDF")
