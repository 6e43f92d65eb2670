from typing import Annotated, Literal

import pytest
from pydantic import BaseModel, ConfigDict, Discriminator, Field, Tag

from manivelle_base.errors import InputError
from manivelle_base.files.yaml_file import load_yaml


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Range(Strict):
    start: float = Field(alias="from")
    to: float


class Among(Strict):
    among: list[float]


class Pivot(Strict):
    pivot: str
    axis: str


class Slider(Strict):
    slider: str
    travel: str


class Rate(Strict):
    ask: Literal["rate"]
    of: str


class Closure(Strict):
    ask: Literal["closure"]
    points: float = 1


Joint = Annotated[
    Annotated[Pivot, Tag("pivot")] | Annotated[Slider, Tag("slider")],
    Discriminator(lambda joint: next(iter(joint))),
]


class Exercise(Strict):
    title: str
    data: dict[str, float | Range | Among] = {}
    joints: list[Joint] = []
    questions: list[Annotated[Rate | Closure, Field(discriminator="ask")]] = []


@pytest.fixture
def load(tmp_path):
    def load_text(text, **options):
        (tmp_path / "é x.yaml").write_text(text, encoding="utf-8")
        return load_yaml(tmp_path / "é x.yaml", **options)

    return load_text


def test_scalars_stay_text(load):
    file = load("0: 1.10\nno: 010\nt: true\nq: 'true'\ne:\nd: 2024-01-02\nl: [1,5,10]\nn: N\n")
    assert file.data == {
        "0": "1.10", "no": "010", "t": True, "q": "true", "e": None,
        "d": "2024-01-02", "l": ["1", "5", "10"], "n": "N",
    }  # fmt: skip


def test_answers_are_all_text(load):
    assert load("a: no\nb: true\nc: null\nd:\n", all_text=True).data == {
        "a": "no",
        "b": "true",
        "c": "null",
        "d": "",
    }


def test_aliases_and_merges_are_copies(load):
    data = load("a: &r {from: 1, to: 2}\nb: *r\nc: {<<: *r, to: 3}\n").data
    assert data["b"] == data["a"]
    assert data["b"] is not data["a"]
    assert data["c"] == {"from": "1", "to": "3"}


def test_an_error_falls_back_on_the_nearest_place(load):
    file = load("a: 1\njoints:\n  - x: 1\n  - y: 2\n    z: 3\n")
    assert file.error(("joints", 1, "z"), "p", "f").line == 5
    assert file.error(("joints", 1, "absent", 3), "p", "f").line == 4


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))

MISTAKES = {
    "duplicate key": ("title: a\ndata: {}\ntitle: b", 3, "line 1"),
    "tab": ("data:\n\tR: 1", 2, "spaces"),
    "bad escape": ('data: {}\ntitle: "$\\lambda$"', 2, "single quotes"),
    "valid escape": ('title: "$\\theta$"', 1, "single quotes"),
    "nu": ('title: "$\\nu$"', 1, "single quotes"),
    "colon": ("data: {}\ntitle: TD 3 : pompe", 2, "single quotes"),
    "open brace": ("data: {R: 1\ntitle: a\n", 1, "close it"),
    "open quote": ("title: 'a\ndata: {}\n", 1, "never closed"),
    "comma in a mapping": ("data:\n  R: {from: 1,5, to: 3}", 2, "1.5"),
    "comma in a list": ("data:\n  R: {among: [1,5, 2]}", 2, "1.5"),
    "comma in a text": ("title: {fr: Pompe, vue de face}", 1, "quotes"),
    "comma in a value": ("title: a\ndata:\n  R: 1,5", 3, "1.5"),
    "no space": ("data: {R:1}", 1, "space"),
    "bare no": ("title: no", 1, "false"),
    "tag": ("title: !!python/name:len x", 1, "tags"),
    "two documents": ("title: a\n---\ntitle: b", 3, "second document"),
    "control": ("data: {}\ntitle: a\x07", 2, "control"),
    "nesting": ("title: " + "[" * 100_000, 1, "levels"),
    "recursion": ("title: &a [*a]", 1, "defined"),
    "aliases": (ALIAS_BOMB, 6, "aliases"),
    "size": ("title: " + "a" * 1_000_000, None, "1 MB"),
    "empty": ("", 1, "empty"),
    "missing key": ("data: {}", 1, "`title` is missing"),
    "misspelt key": ("data: {}\ntitel: a", 2, "`title`?"),
    "in a union": ("title: a\ndata:\n  R:\n    to: 2\n    form: 1", 5, "`from`?"),
    "under a tag that is a key": ("title: a\njoints:\n- pivot: 1/0\n  axe: z", 4, "`axis`?"),
    "missing under a tag": ("title: a\njoints:\n- pivot: 1/0", 3, "`axis` is missing"),
    "unknown tag": ("title: a\nquestions:\n- ask: rat", 3, "`ask` cannot be `rat` did you mean `rate`?"),
    "no tag": ("title: a\nquestions:\n- of: x", 3, "`ask` is missing"),
    "tagged branch": ("title: a\nquestions:\n- ask: closure\n  point: 2", 4, "`points`?"),
}


@pytest.mark.parametrize(("text", "line", "advice"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_is_reported_with_its_line_and_fix(load, text, line, advice):
    with pytest.raises(InputError) as caught:
        load(text).validate(Exercise)
    assert advice in f"{caught.value.problem} {caught.value.fix}"
    assert caught.value.line == line


def test_a_merged_copy_is_traced_back_to_the_file(load):
    file = load("title: a\nother:\n  data:\n    R: x\n")
    with pytest.raises(InputError) as caught:
        file.validate(Exercise, {"title": "a", **file.data["other"]}, locate=lambda place: ("other", *place))
    assert caught.value.line == 4
