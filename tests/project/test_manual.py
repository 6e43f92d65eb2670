"""The manual's commands and examples, run as a reader would."""

import re
import shlex
from contextlib import suppress
from pathlib import Path

import pytest
from typer import Exit
from typer.main import get_command
from typer.testing import CliRunner

from generator.exercises.file.schema import ExerciseSpec
from generator.exercises.questions import ASKS
from manivelle import verify
from manivelle.cli import build_app

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text(page):
    return (ROOT / "docs" / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", text(page))


def commands(page):
    lines = (
        line.removeprefix("$ ") for block in blocks(page, "(?:sh|console)") for line in block.splitlines()
    )
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("manivelle ")]


def run_all(page):
    outputs = []
    for arguments in commands(page):
        result = CliRunner().invoke(build_app(), arguments, catch_exceptions=False)
        assert result.exit_code == 0, (arguments, result.output)
        outputs.append(result.output)
    return outputs


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("page", "roster", "answers"),
    [("walk-through.md", "class.txt", "answers.csv"), ("walk-through.fr.md", "classe.txt", "reponses.csv")],
)
def test_walk_through(page, roster, answers):
    Path(roster).write_text(blocks(page, "text")[0], encoding="utf-8")
    Path(answers).write_text(blocks(page, "csv")[0], encoding="utf-8")
    *_, checked = run_all(page)
    assert checked.startswith("correct")
    marks = Path("td1/marks/marks.csv").read_text(encoding="utf-8-sig").splitlines()
    assert re.search(r"[;,]0[;,]", marks[2])
    assert Path("td1/marks/report.html").is_file()


def test_writing_an_exercise():
    run_all("exercises.md")
    Path("benne.yaml").write_text(blocks("exercises.md", "yaml")[0], encoding="utf-8")
    (report,) = verify(["benne.yaml"])
    assert (report.answers, report.failures) == (4, ())


def test_api_example():
    exec(blocks("api.md", "python")[0], {})
    assert len(list(Path("td/handouts").glob("*.html"))) == 2


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_parse_and_links_lead_somewhere(page):
    program = get_command(build_app())
    for name, *arguments in commands(page):
        with suppress(Exit):
            program.commands[name].make_context(name, arguments)
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", text(page)):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            titles = re.findall(r"(?m)^#+ (.*)", text(linked))
            assert anchor in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]


def test_every_key_and_question_is_in_the_manual():
    reference = "".join(map(text, PAGES[1:]))
    keys = (field.alias or name for name, field in ExerciseSpec.model_fields.items())
    names = [*keys, *(kind.model_fields["ask"].annotation.__args__[0] for kind in ASKS)]
    assert [name for name in names if not re.search(rf"`{name}[`:]|\n{name}:", reference)] == []
