"""Files written for format 1 must open whole in every later release. Never edit the samples."""

from pathlib import Path

from manivelle import check, make_sheets, verify

SAMPLES = Path(__file__).parents[1] / "data" / "exercise-format-1"


def test_an_exercise_file_of_format_1():
    (report,) = verify([SAMPLES / "exercise.yaml"])
    assert not report.failures
    pins = {"R": "50 mm", "L": "200 mm", "N": "60 tr/min", "theta0": "30 deg", "Z1": "20", "Z2": "60"}
    assert check(SAMPLES / "exercise.yaml", "an", "0,0638 m/s", pins=pins | {"etage": "exterieur"}).score == 1


def test_a_sheet_file_of_format_1(tmp_path):
    make_sheets([SAMPLES / "sheet.yaml"], tmp_path, seed=1, formats=["html"])
    assert '"carried":0.75' in (tmp_path / "key.json").read_text(encoding="utf-8").replace(" ", "")
