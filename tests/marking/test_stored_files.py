import errno
import json
import os
from functools import reduce
from operator import getitem

import pytest

from grader.key_file import read_key, write_key
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_together


def test_a_key_is_found_by_its_folder_its_name_or_its_export(key, sheets, tmp_path):
    write_key(key, tmp_path / "quiz" / "td.1.key.json")
    for place in (sheets, sheets / "key.json", tmp_path / "quiz", tmp_path / "quiz" / "td.1.xml"):
        assert read_key(place) == key


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        (lambda data: json.dumps(data | {"format": 99, "novelty": 1}), "upgrade"),
        (lambda data: json.dumps(data | {"format": 99}), "upgrade"),
        (lambda data: json.dumps(data)[:500], "cut short"),
        (lambda data: json.dumps(data | {"seed": "x"}), "damaged at seed"),
        (lambda data: json.dumps(data | {"problems": {}}), "lacks `roue`"),
        (lambda data: json.dumps({"format": 1, "answers": {}}), "not an answer key"),
    ],
)
def test_a_bad_key_is_refused(sheets, change, advice):
    path = sheets / "key.json"
    path.write_text(change(json.loads(path.read_text("utf-8"))), "utf-8")
    with pytest.raises(InputError, match=advice):
        read_key(sheets)


def test_a_missing_key_says_which_folder_to_name(tmp_path):
    with pytest.raises(InputError, match="manivelle sheet"):
        read_key(tmp_path)


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_midway_leaves_the_former_files(tmp_path, monkeypatch, failure):
    paths = [tmp_path / "a", tmp_path / "b"]
    write_together((path, "former") for path in paths)
    outcomes = [None, failure]

    def sync(_):
        if outcome := outcomes.pop(0):
            raise outcome

    monkeypatch.setattr(os, "fsync", sync)
    with pytest.raises(type(failure)):
        write_together((path, "new") for path in paths)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a": "former", "b": "former"}


@pytest.mark.parametrize(
    "place",
    [
        ("problems", "roue"),
        ("problems", "roue", "situations", "main"),
        ("problems", "roue", "situations", "main", "states", "R"),
        ("copies", 0, "variants", 0, "results", "an-vitesse"),
    ],
)
def test_a_key_that_lost_a_part_is_refused(sheets, place):
    data = json.loads((sheets / "key.json").read_text(encoding="utf-8"))
    del reduce(getitem, place[:-1], data)[place[-1]]
    (sheets / "key.json").write_text(json.dumps(data), encoding="utf-8")
    with pytest.raises(InputError, match=f"lacks `{place[-1]}`"):
        read_key(sheets)
