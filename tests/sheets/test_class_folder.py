import errno
import gzip
import re
import shutil
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from generator.exercises.file.catalogue import find_exercise
from generator.sheets.folder import Draft
from generator.sheets.manifest import read_manifest
from generator.sheets.stored import packed, read_handout
from grader.key_file import read_key
from manivelle.cli import build_app
from manivelle.jobs.moodle import export_moodle
from manivelle.jobs.sheet import make_sheets
from manivelle.progress import shown_progress
from manivelle_base.errors import InputError

EXERCISE = "bielle-manivelle"
NAMES = ["D'Alembert #1_<b>", "Zoé Fictive"]


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def text_of(path):
    return "".join(page.extract_text() for page in PdfReader(path).pages).replace(" ", "")


def listing(folder, *names):
    (folder.parent / "liste.txt").write_text("\n".join(names), "utf-8")
    return folder.parent / "liste.txt"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class") / "TD d'été 1"
    students = listing(folder, *NAMES)
    make_sheets([EXERCISE], folder, students=students, seed=7, formats=["pdf", "html", "tex"], boxes=True)
    return folder


@pytest.fixture
def folder(made, tmp_path):
    return Path(shutil.copytree(made, tmp_path / "td"))


def test_each_student_has_files_and_solutions_are_apart(made):
    key = read_key(made)
    assert [copy.student.name for copy in key.copies] == NAMES
    stems = [
        f"{name}_{copy.code}"
        for name, copy in zip(("D-Alembert-1-b", "Zoe-Fictive"), key.copies, strict=True)
    ]
    expected = {f"{stem}.{extension}" for stem in stems for extension in ("pdf", "html", "tex")} | {"figures"}
    assert {path.name for path in (made / "handouts").iterdir()} == expected
    assert {path.name for path in (made / "solutions").iterdir()} == expected
    assert "Corrigé" in text_of(made / "solutions.pdf")
    assert "Corrigé" not in text_of(made / "handouts.pdf")
    assert (made / "answers.csv").is_file()
    assert not list(made.glob(".*"))


def test_the_table_of_results_agrees_with_the_key(made):
    table = text_of(made / "results.pdf")
    for copy in read_key(made).copies:
        speed = abs(copy.variants[0].results["an-vitesse"].value)
        row = re.search(re.escape(copy.student.name.replace(" ", "") + copy.code) + ".*", table)[0]
        assert f"{speed:#.3g}".replace(".", ",") in row


@pytest.mark.parametrize("name", ["handouts.tex", "solutions.tex", "results.tex"])
def test_the_class_compiles_with_pdflatex(folder, pdflatex, name):
    assert "Overfull" not in pdflatex(folder / name)[1]
    assert "ZoéFictive" in text_of((folder / name).with_suffix(".pdf"))


def test_a_late_student_changes_nobody_else(folder):
    before, key = contents(folder), read_key(folder)
    made = make_sheets([EXERCISE], folder, students=listing(folder, "Abel Tardif"))
    after = contents(folder)
    personal = [name for name in before if "/" in name and name != "data/folder.json"]
    assert [name for name in personal if after[name] != before[name]] == []
    assert read_key(folder).copies[:2] == key.copies
    assert read_key(folder).problems == key.problems
    assert len(list((folder / "handouts").glob("Abel-Tardif_*"))) == 3
    assert any("Abel Tardif" in notice for notice in made.notices)


def test_a_sheet_depends_on_the_seed_and_the_student_alone(made, tmp_path):
    make_sheets([EXERCISE], tmp_path / "td", students=listing(tmp_path / "td", NAMES[1]), seed=7, boxes=True)
    [alone] = (tmp_path / "td" / "handouts").iterdir()
    assert alone.read_bytes() == (made / "handouts" / alone.name).read_bytes()


def test_a_name_spelt_anew_leaves_no_former_file(folder):
    make_sheets([EXERCISE], folder, students=listing(folder, "FICTIVE Zoé"))
    assert [path.name.split("_")[0] for path in (folder / "handouts").glob("*Zoe*.pdf")] == ["FICTIVE-Zoe"]


@pytest.mark.skipif(sys.platform != "linux", reason="links stand for a file system that ignores case")
def test_a_name_respelt_in_capitals_keeps_its_file_where_case_is_ignored(folder):
    [former] = (folder / "handouts").glob("Zoe*.pdf")
    respelt = former.with_name(former.name.replace("Fictive", "FICTIVE"))
    respelt.symlink_to(former)
    made = make_sheets(EXERCISE, folder, students=listing(folder, "Zoé FICTIVE"))
    assert not any("edited" in notice for notice in made.notices)
    assert "ZoéFICTIVE" in text_of(respelt)


@pytest.mark.parametrize(
    ("entry", "options", "reason"),
    [
        (EXERCISE, {"seed": 8}, "the seed 7"),
        (EXERCISE, {"language": "en"}, "the language fr"),
        ("helicoptere", {}, "other exercises"),
        (f"{{exercise: {EXERCISE}, points: {{course: 9}}}}", {}, "other questions, points"),
        (f"{{exercise: {EXERCISE}, set: {{R: 21 mm}}}}", {}, "other values"),
    ],
)
def test_a_key_is_never_replaced_silently(folder, entry, options, reason):
    (folder.parent / "td.yaml").write_text(f"format: 1\nexercises: [{entry}]")
    before = contents(folder)
    with pytest.raises(InputError, match=reason):
        make_sheets([folder.parent / "td.yaml"], folder, **options)
    assert contents(folder) == before


def test_replacing_keeps_the_former_sheets(folder):
    (folder / "overrides.csv").write_text("marks given by hand for the former sheets")
    (folder / "data" / "folder.json").write_text("damaged")
    before = contents(folder)
    (folder / "results.xlsx").write_text("the teacher's own")
    make_sheets([EXERCISE], folder, seed=8, replace=True)
    assert contents(folder / "replaced-1") == before
    assert [(folder / name).exists() for name in ("overrides.csv", "results.xlsx")] == [False, True]
    assert (read_key(folder).seed, len(read_key(folder).copies)) == (8, 2)
    assert len(list((folder / "handouts").iterdir())) == 2


def test_an_edited_file_is_kept(folder):
    edited, other = sorted((folder / "handouts").glob("*.tex"))
    edited.write_text("my own version")
    made = make_sheets([EXERCISE], folder, title="Nouveau titre")
    assert edited.read_text() == "my own version"
    assert "Nouveau titre" in other.read_text("utf-8")
    assert [str(edited) in notice for notice in made.notices] == [True]


@pytest.mark.parametrize("failure", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failed_run_changes_nothing(folder, monkeypatch, failure):
    before = contents(folder)
    write = Draft.write

    def cut_short(pieces):
        yield next(iter(pieces))[:100]
        raise failure

    def write_until_results(draft, name, pieces):
        write(draft, name, cut_short(pieces) if name == "results.pdf" else pieces)

    monkeypatch.setattr(Draft, "write", write_until_results)
    for target in (folder, folder.parent / "new"):
        with pytest.raises(type(failure)):
            make_sheets([EXERCISE], target, students=listing(folder, "Abel Tardif"), title="Autre")
    assert contents(folder) == before
    assert not (folder.parent / "new").exists()


def hold_open(monkeypatch, name):
    """Windows neither moves nor replaces a file that a viewer has open."""
    replace = Path.replace

    def refusing(source, target):
        if name in (source.name, target.name):
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)


def test_a_run_stopped_by_an_open_file_is_not_taken_for_the_teachers_edits(folder, monkeypatch):
    with monkeypatch.context() as patch:
        hold_open(patch, "results.pdf")
        for title in ("Premier", "Deuxième"):
            with pytest.raises(OSError, match=r"close it.*results\.pdf"):
                make_sheets([EXERCISE], folder, title=title)
    assert make_sheets([EXERCISE], folder, title="Dernier").notices == ()
    assert all("Dernier" in text_of(folder / name) for name in ("handouts.pdf", "results.pdf"))


def test_replacing_stopped_by_an_open_file_changes_nothing(folder, monkeypatch):
    before = contents(folder)
    hold_open(monkeypatch, "results.pdf")
    with pytest.raises(OSError, match="close it"):
        make_sheets([EXERCISE], folder, seed=8, replace=True)
    assert contents(folder) == before


def test_a_class_moves_with_its_layouts(tmp_path):
    (tmp_path / "ici" / "mise en page" / "html").mkdir(parents=True)
    (tmp_path / "ici" / "mise en page" / "html" / "handout.html").write_text("own {{ handout.title }}")
    make_sheets(EXERCISE, tmp_path / "ici" / "td", formats="html", layout=tmp_path / "ici" / "mise en page")
    moved = (tmp_path / "ici").rename(tmp_path / "ailleurs") / "td"
    make_sheets(EXERCISE, moved, title="TD")
    assert [path.read_text() for path in (moved / "handouts").iterdir()] == ["own TD"]


def test_a_title_that_the_locale_could_not_decode_is_printed(tmp_path):
    make_sheets(EXERCISE, tmp_path, formats="html", title="Été".encode().decode("ascii", "surrogateescape"))
    assert read_key(tmp_path).title == read_manifest(tmp_path).options.title == "Été"


def test_files_of_a_format_left_out_are_said_to_be_old(folder):
    [notice] = make_sheets(EXERCISE, folder, formats="html, tex").notices
    assert notice.startswith("The pdf files are from an earlier run")


@pytest.mark.parametrize("job", [make_sheets, export_moodle])
def test_a_teachers_exercise_is_checked_before_anything_is_written(job, exercise_file, tmp_path):
    path = exercise_file(EXERCISE, {"{id: course,": "{id: course, expect: 3*R,"})
    with pytest.raises(InputError, match="course") as refusal:
        job(path, tmp_path / "out.xml", variants=2)
    assert "expect" in path.read_text("utf-8").splitlines()[refusal.value.line - 1]
    assert list(tmp_path.iterdir()) == [path]


def test_broken_maths_names_the_exercise_file(tmp_path):
    text = find_exercise(EXERCISE).read_text("utf-8")
    path = tmp_path / "pompe.yaml"
    path.write_text(re.sub(r"(?m)^title:.*(\n .*)*", lambda _: r"title: Pompe $\thetta$", text), "utf-8")
    with pytest.raises(InputError, match=r"pompe\.yaml:\d+: .*\\thetta"):
        make_sheets([path], tmp_path / "td")
    assert not (tmp_path / "td").exists()


def test_stored_files_of_format_1_are_read():
    folder = Path(__file__).parent.parent / "data" / "sheets-format-1"
    handout = read_handout(folder, "KX42PM")
    assert handout.exercises[0].questions[3].result.pieces[0] == r"\dot\lambda"
    assert read_manifest(folder).options.formats == ("pdf", "tex")


def test_a_stored_handout_of_a_later_format_is_refused(folder):
    code = read_key(folder).copies[0].code
    later = gzip.decompress(packed(read_handout(folder, code))).replace(b'"format":1', b'"format":2')
    (folder / "data" / f"{code}.json.gz").write_bytes(gzip.compress(later))
    with pytest.raises(InputError, match="upgrade"):
        read_handout(folder, code)


def test_the_command_draws_shows_and_stores_a_seed(tmp_path):
    arguments = ["sheet", EXERCISE, "--variants=2", "--format=html", "--lang=en", "-o", str(tmp_path)]
    result = CliRunner().invoke(build_app(), arguments, catch_exceptions=False)
    key = read_key(tmp_path)
    assert f"with seed {key.seed}" in result.output
    assert [copy.student for copy in key.copies] == [None, None]
    assert key.copies[0].variants != key.copies[1].variants
    assert "Exercise 1" in (tmp_path / "handouts" / f"{key.copies[0].code}.html").read_text("utf-8")


def test_a_name_that_pdflatex_cannot_print_is_reported(tmp_path):
    students = listing(tmp_path / "td", "Nguyễn Test", "测试")
    made = make_sheets([EXERCISE], tmp_path / "td", students=students, formats=["tex"])
    assert ["测试" in notice for notice in made.notices] == [True]


def test_progress_is_shown_only_on_request(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("manivelle.progress._SECONDS_BETWEEN_LINES", 0)
    with shown_progress():
        make_sheets(EXERCISE, tmp_path, variants=2, formats="html")
    make_sheets(EXERCISE, tmp_path)
    assert capsys.readouterr().err.splitlines() == ["Writing sheets: 1/2", "Writing sheets: 2/2"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"variants": 10**6}, "ask for 1 to"),
        ({"variants": 0}, "ask for 1 to"),
        ({"variants": 2, "students": "a.txt"}, "keep one"),
        ({"formats": ["latex"]}, "did you mean `tex`"),
        ({"layout": "nowhere"}, "--copy-layouts"),
    ],
)
def test_bad_options_are_refused(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        make_sheets([EXERCISE], tmp_path / "td", **options)
