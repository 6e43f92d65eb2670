"""Mechanisms that are not in the bank. Each `expect` was worked out without the program."""

from pathlib import Path

import pytest

from manivelle import check, verify

FILES = sorted((Path(__file__).parents[1] / "data" / "mechanisms").glob("*.yaml"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_it_verifies(path):
    assert "expect" in path.read_text(encoding="utf-8")
    (report,) = verify([path], draws=2)
    assert report.failures == ()


def test_coaxiality_may_be_used_even_where_every_count_is_given():
    path = next(path for path in FILES if path.stem == "ravigneaux")
    assert check(path, "r1", "Z1/(Z2 + 2*Z4)").status == "correct"
    assert check(path, "r1", "Z1/(Z2 + Z4)").status == "incorrect"
