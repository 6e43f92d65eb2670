import re
import subprocess
import sys
from pathlib import Path

import pytest

from generator.exercises.file import catalogue
from generator.exercises.file.catalogue import bank_entries
from generator.exercises.statement.pictures import statement
from generator.verification import exercise
from manivelle.jobs.verify import verify, verify_on_every_core
from manivelle_base.errors import InputError

FEW_VALUES = {"to: 60": "to: 25", "to: 250": "to: 170", "to: 160": "to: 30"}


def run(*arguments):
    command = [sys.executable, "-m", "manivelle", "verify", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def test_the_whole_bank_passes():
    done = run()
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.startswith(f"Verified {len(bank_entries())} exercises")
    checked, printed = map(int, re.search(r"(\d+) of (\d+) printed equalities", done.stdout).groups())
    assert checked == printed > 2000


def test_a_failure_names_file_line_and_question_and_spares_the_other_files(crank, exercise_file):
    wrong = crank("id: course, ask: stroke, of: lambda, expect: R")
    broken = crank("id: a, ask: velocity, at: Z, of: 1/0")
    done = run(wrong, broken, crank("id: a, ask: chain"))
    assert done.returncode == 1
    assert f"FAILED {wrong}:19: question `course`: you expect `R`, but the answer is `2*R`" in done.stdout
    assert f"FAILED {broken}:19: question `a`: unknown point `Z`" in done.stdout
    assert done.stdout.endswith("2 failures in 2 of 3 exercises.\n")


def test_an_unknown_source_is_bad_input():
    with pytest.raises(InputError, match="no exercise `bielle`"):
        verify(["bielle"])


def test_a_sheet_stands_for_its_exercises_with_the_data_it_sets(crank, tmp_path):
    path = crank("id: a, ask: value, of: 2*R, unit: mm, expect: 80 mm")
    sheet = tmp_path / "sheet.yaml"
    entries = f"[{{exercise: {path.name}, set: {{R: 40 mm}}}}, {{exercise: {path.name}, set: {{R: 30 mm}}}}]"
    sheet.write_text(f"format: 1\ntitle: Sheet\nexercises: {entries}\n", encoding="utf-8")
    reports = verify_on_every_core([sheet], 2, 0)
    assert [len(report.failures) for report in reports] == [0, 1]


def test_every_structure_is_checked(crank):
    options = "structure: {side: {near: {}, far: {pose: {alpha: 195 deg}}}}\nquestions:"
    question = "id: a, ask: position, of: lambda, expect: R*cos(theta) + sqrt(l^2 - R^2*sin(theta)^2)"
    (report,) = verify([crank(question, changes={"questions:": options})])
    assert report.answers == 2
    assert ["(with side=far)" in failure.problem for failure in report.failures] == [True]


def test_few_variants_are_a_remark_for_a_teacher_and_a_failure_in_the_bank(crank, monkeypatch):
    path = crank("id: a, ask: chain", changes=FEW_VALUES)
    (report,) = verify([path])
    assert not report.failures
    assert report.remarks[0].problem.startswith(f"only {2 * 3 * 2} distinct variants")
    monkeypatch.setattr(catalogue, "BANK", path.parent)
    assert verify([path])[0].failures == report.remarks


def test_a_fault_of_the_program_is_reported_for_its_file(crank, monkeypatch):
    monkeypatch.setattr(exercise, "admissible_data", lambda *arguments: 1 / 0)
    (report,) = verify([crank("id: a, ask: chain")])
    assert "Manivelle itself failed: ZeroDivisionError" in report.failures[0].problem


def test_the_results_that_the_manual_expects_are_right(crank):
    page = (Path(__file__).parents[2] / "docs" / "verification.md").read_text(encoding="utf-8")
    (report,) = verify([crank(*re.findall(r"^- \{(id: .*)\}$", page, re.MULTILINE))])
    assert (report.answers, report.failures) == (3, ())


def test_a_supposed_position_may_leave_the_pose_behind(exercise_file):
    path = exercise_file("""
        format: 1
        id: arm
        title: Arm
        data: {a: {from: 20, to: 60, unit: cm}}
        solids: {0: frame, 1: arm, 2: slide}
        joints:
          - {pivot: 1/0, at: O, axis: z0, angle: theta}
          - {slider: 2/1, axis: x1, travel: rho}
        geometry: {OA: a*y1, AG: rho*x1}
        pose: {rho: 50 cm}
        questions: [{id: a, ask: position, of: rho, suppose: OG.y0 = 2*a}]
    """)
    assert verify([path])[0].failures == ()


def test_a_mechanism_that_gets_no_diagram_is_a_remark(exercise_file, monkeypatch):
    assert verify([exercise_file("train-simple")])[0].remarks == ()
    for module in (statement, exercise):
        monkeypatch.setattr(module, "transmission_drawing", lambda *arguments: None)
    (report,) = verify([exercise_file("train-simple")])
    assert [remark.problem for remark in report.remarks] == ["the statement has no diagram of this mechanism"]


def test_the_load_that_holds_a_mechanism_still(crank):
    loads = "loads: [{torque: C*z0, solid: 1}, {force: -F*y0, solid: 3}]\nquestions:"
    changes = {"questions:": loads, "data:": "data:\n  C: 3 N.m\n  F: 80 N"}
    question = "id: a, ask: solve-motion, of: C, suppose: theta' = 0, expect: F*lambda*tan(alpha)"
    assert verify([crank(question, changes=changes)])[0].failures == ()


def test_one_source_needs_no_list_and_draws_must_be_some(crank):
    assert [report.answers for report in verify(str(crank("id: a, ask: chain")))] == [1]
    with pytest.raises(InputError, match="0 draws"):
        verify(["cardan"], draws=0)


def test_a_term_whose_sign_cannot_be_marked_is_a_remark(exercise_file):
    (report,) = verify([exercise_file("essuie-glace", {"ask: chain": "ask: closure"})], draws=2)
    assert not report.failures
    assert [(remark.question, remark.problem[:21]) for remark in report.remarks] == [
        ("chaine", "`d*sin(beta)` is zero")
    ]
