import json

import jsonschema
import pytest
import yaml
from typer.testing import CliRunner

from generator.exercises.file.catalogue import bank_entries
from generator.exercises.variants.json_schema import SCHEMA_NAME, schema_text
from manivelle import InputError, verify
from manivelle.cli import build_app
from manivelle.jobs.new import new_exercise


def test_the_starting_file_verifies(tmp_path):
    path = new_exercise(tmp_path / "Ma Presse d'été.yaml")
    assert "\nid: ma-presse-d-ete\n" in path.read_text(encoding="utf-8")
    assert json.loads((tmp_path / SCHEMA_NAME).read_text(encoding="utf-8"))["properties"]["pose"][
        "description"
    ]
    (report,) = verify([path])
    assert report.answers == 6
    assert not report.failures


def test_a_copy_gets_its_own_id_and_nothing_is_overwritten(tmp_path):
    path = new_exercise(tmp_path / "copie", source="cardan")
    assert yaml.safe_load(path.read_text(encoding="utf-8"))["id"] == "copie"
    with pytest.raises(InputError, match="already exists"):
        new_exercise(path)


def test_the_schema_takes_the_bank_and_refuses_a_misspelt_key():
    validator = jsonschema.Draft202012Validator(json.loads(schema_text()))
    for entry in bank_entries():
        # As an editor sees it: typed values, and keys that are all text.
        content = json.loads(json.dumps(yaml.safe_load(entry.path.read_text(encoding="utf-8"))))
        assert [error.message for error in validator.iter_errors(content)] == [], entry.id
    content["questions"][0]["pionts"] = 2
    assert not validator.is_valid(content)


def test_list_as_json():
    listed = json.loads(CliRunner().invoke(build_app(), ["list", "--json", "--tag", "spatial"]).stdout)
    helicopter = next(entry for entry in listed if entry["id"] == "helicoptere")
    assert list(helicopter) == ["id", "title", "tags", "level", "questions"]
    assert "longueur-max" in helicopter["questions"]
    assert all("spatial" in entry["tags"] for entry in listed)
