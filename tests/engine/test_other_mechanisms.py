"""Mechanisms that are not in the bank. Each file holds results worked out without the program, as `expect`."""

from pathlib import Path

import pytest

from manivelle import verify

FILES = sorted((Path(__file__).parents[1] / "data" / "mechanisms").glob("*.yaml"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_it_verifies(path):
    assert "expect" in path.read_text(encoding="utf-8")
    (report,) = verify([path], draws=2)
    assert report.failures == ()
