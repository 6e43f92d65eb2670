import re
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import bank_entries, find_exercise
from generator.sheets.sources import ready_sheets, resolve_sources
from manivelle_base.errors import InputError


@pytest.fixture
def sheet_file(tmp_path):
    def write(text):
        (tmp_path / "td.yaml").write_text(text, "utf-8")
        return tmp_path / "td.yaml"

    return write


def names(sheet):
    return [choice.path.stem for choice in sheet.choices]


def test_the_manual_example_is_read(sheet_file):
    manual = (Path(__file__).parents[2] / "docs" / "sheets.md").read_text("utf-8")
    path = sheet_file(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1])
    sheet = resolve_sources([path], seed=1, language="en")
    assert (sheet.title, sheet.course, sheet.boxes, sheet.credits.carried) == (
        "Closed chains",
        "PCSI",
        True,
        0.75,
    )
    assert names(sheet)[:2] == ["helicoptere", "bielle-manivelle"]
    assert len(sheet.choices) == 3
    [drawn] = sheet.choices[1].draw(1, ["a"], "en")
    assert [question.id for question in drawn.problem.questions] == [
        "fermeture",
        "loi-position",
        "an-vitesse",
    ]
    assert drawn.problem.questions[1].points == 3
    assert drawn.variant.data["R"] == pytest.approx(0.04)


def test_sources_mix_and_an_exercise_named_twice_is_set_once(sheet_file):
    path = sheet_file("format: 1\ntitle: TD\nexercises: [helicoptere, bielle-manivelle]")
    sheet = resolve_sources(["bielle-manivelle", path])
    assert (names(sheet), sheet.title) == (["bielle-manivelle", "helicoptere"], "TD")


def test_an_exercise_file_is_found_beside_the_sheet_file(sheet_file, tmp_path):
    (tmp_path / "ma pompe.yaml").write_bytes(find_exercise("bielle-manivelle").read_bytes())
    sheet = resolve_sources([sheet_file("format: 1\nexercises: [ma pompe.yaml]")])
    assert sheet.choices[0].path == tmp_path / "ma pompe.yaml"


def test_a_path_written_on_windows_is_understood(sheet_file, tmp_path):
    (tmp_path / "été").mkdir()
    (tmp_path / "été" / "pompe.yaml").write_bytes(find_exercise("bielle-manivelle").read_bytes())
    path = sheet_file("format: 1\nexercises: [été\\pompe.yaml]\noptions: {layout: .\\été}")
    sheet = resolve_sources([path])
    assert (sheet.choices[0].path, sheet.layout) == (tmp_path / "été" / "pompe.yaml", tmp_path / "été")


def test_picks_fit_and_follow_the_seed(sheet_file):
    entries = {entry.id: entry for entry in bank_entries()}
    tag, level = entries["bielle-manivelle"].tags[0], entries["bielle-manivelle"].level
    path = sheet_file(f"format: 1\nexercises: [{{pick: 1, tags: {tag}, level: {level}}}, {{pick: 2}}]")
    picks = [names(resolve_sources([path], seed)) for seed in range(12)]
    assert all(tag in entries[first].tags and entries[first].level == level for first, *_ in picks)
    assert all(len(set(pick)) == 3 for pick in picks)
    assert len(set(map(tuple, picks))) > 1
    assert picks[5] == names(resolve_sources([path], 5))


@pytest.mark.parametrize("name", ready_sheets())
def test_ready_sheets_are_read(name):
    sheet = resolve_sources([name])
    assert sheet.title
    assert all(choice.path.is_file() for choice in sheet.choices)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("bielle-manivele", "did you mean `bielle-manivelle`"),
        ("{exercise: bielle-manivelle, questions: [cours]}", "did you mean `course`"),
        ("{exercise: bielle-manivelle, questions: [course, course]}", "chosen twice"),
        ("{exercise: bielle-manivelle, question: [course]}", "did you mean `questions`"),
        (
            "{exercise: bielle-manivelle, questions: [course], points: {fermeture: 2}}",
            "not among the questions",
        ),
        ("{exercise: bielle-manivelle, points: {course: '1,5'}}", "write 1.5"),
        ("{exercise: bielle-manivelle, points: {course: -1}}", "greater than or equal to 0"),
        ("{exercise: bielle-manivelle, set: {rayon: 4 mm}}", "rayon"),
        ("{exercise: bielle-manivelle, pick: 1}", "either"),
        ("{pick: 1, tags: [cuisine]}", "no exercise has the tag `cuisine`"),
        ("{pick: 150}", "pick fewer"),
        ("td-chaines-fermees", "is a sheet, not an exercise"),
        ("td.yaml", "is a sheet, not an exercise"),
    ],
)
def test_a_mistake_names_its_line_and_fix(sheet_file, entry, message):
    path = sheet_file(f"format: 1\nexercises:\n  - helicoptere\n  - {entry}\n")
    with pytest.raises(InputError, match=re.escape(message)) as refusal:
        resolve_sources([path]).choices[1].draw(1, ["a"], "fr")
    assert (refusal.value.file, refusal.value.line) == (path, 4)


@pytest.mark.parametrize("key", ["exercices", "Exercises", "exercise"])
def test_a_sheet_file_is_recognised_despite_a_misspelt_key(sheet_file, key):
    with pytest.raises(InputError, match="did you mean `exercises`"):
        resolve_sources([sheet_file(f"format: 1\n{key}: [helicoptere]")])


def test_a_later_format_is_refused(sheet_file):
    with pytest.raises(InputError, match="reads format 1, not 2"):
        resolve_sources([sheet_file("format: 2\nexercises: [helicoptere]")])
