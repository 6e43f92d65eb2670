"""What scripts may use. These lists only grow: to remove or rename an entry is to break a release."""

import dataclasses
import inspect

import pytest
from typer.main import get_command

import manivelle
from generator.verification.report import Fault, VerificationReport
from manivelle.cli import build_app
from manivelle.jobs.grade import GradedAnswer, GradedClass, GradedStudent
from manivelle.jobs.list import ListedExercise
from manivelle.jobs.moodle import MoodleExport
from manivelle.jobs.sheet import MadeSheets

FUNCTIONS = {
    "check": "exercise question answer * seed pins language prove",
    "compare": "expected answer * ranges language prove",
    "export_moodle": "sources output * type variants seed language",
    "grade": "sheets submissions output * scale attempt students prove online",
    "list_exercises": "* tags level language",
    "make_sheets": "sources output * students variants seed formats language"
    " title course boxes hints layout replace",
    "verify": "sources * draws seed",
}
RESULTS = {
    manivelle.Verdict: "status score diagnosis message read_as method",
    ListedExercise: "id title tags level questions chapter",
    MadeSheets: "folder seed copies notices",
    MoodleExport: "file key seed exercises questions notices",
    GradedClass: "folder scale students notices",
    GradedStudent: "name email code status mark answers",
    GradedAnswer: "label exercise question text verdict points maximum",
    VerificationReport: "path failures remarks answers",
    Fault: "problem question line fix",
}
OPTIONS = {
    "demo": "-o --output --lang",
    "list": "--tag --level --lang --json",
    "sheet": "-o --output --students --variants --seed --format --lang --title --course"
    " --boxes --no-boxes --hints --no-hints --layout --replace --copy-layouts",
    "grade": "-o --output --scale --attempt --students --prove --no-online --json",
    "moodle": "-o --output --type --variants --seed --lang",
    "check": "--seed --set --batch --lang --prove --json",
    "compare": "--range --batch --lang --prove --json",
    "verify": "--draws --seed",
    "new": "--from",
    "serve": "--practice --host --port --url --lang",
}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_keeps_its_arguments(name):
    positional, keywords = (part.split() for part in FUNCTIONS[name].split("*"))
    parameters = inspect.signature(getattr(manivelle, name)).parameters
    assert [key for key, found in parameters.items() if found.kind != found.KEYWORD_ONLY] == positional
    assert set(keywords) <= parameters.keys()


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.__name__)
def test_a_result_keeps_its_fields(result):
    assert set(RESULTS[result].split()) <= {field.name for field in dataclasses.fields(result)}


@pytest.mark.parametrize("name", OPTIONS)
def test_a_command_keeps_its_options(name):
    parameters = get_command(build_app()).commands[name].params
    spellings = {spelling for option in parameters for spelling in (*option.opts, *option.secondary_opts)}
    assert set(OPTIONS[name].split()) <= spellings


@pytest.mark.parametrize(
    "call",
    [
        lambda: manivelle.check("bras-rr", "chaine", "ouverte", language="de"),
        lambda: manivelle.compare("x", "x", ranges={"x": (1,)}),
        lambda: manivelle.list_exercises(language="de"),
        lambda: manivelle.grade("td", attempt="worst"),
    ],
)
def test_a_bad_argument_is_an_input_error(call):
    with pytest.raises(manivelle.InputError) as raised:
        call()
    assert raised.value.fix


def test_a_lone_tag_is_not_taken_letter_by_letter():
    assert manivelle.list_exercises(tags="chaine-ouverte") == manivelle.list_exercises(
        tags=["chaine-ouverte"]
    )
    assert manivelle.list_exercises(tags="chaine-ouverte")
