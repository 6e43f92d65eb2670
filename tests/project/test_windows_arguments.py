"""Windows' shells leave `*` to the program, which must tell a pattern of files from a formula."""

import sys
from types import SimpleNamespace

import pytest
import typer.core

from manivelle import cli


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    for name in ("lisez-moi.tar", "rapport.html", "a.csv", "b.csv", "td[1].yaml", "td1.yaml"):
        (tmp_path / name).touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CLASSE", "a")


@pytest.mark.parametrize(
    ("typed", "expanded"),
    [
        ("grade td *.csv", "grade td a.csv b.csv"),
        ("grade td $CLASSE.csv none*.csv", "grade td a.csv none*.csv"),
        (
            "sheet td?.yaml --students a* --title *.csv --course=*",
            "sheet td1.yaml --students a.csv --title *.csv --course=*",
        ),
        ("verify td[1].yaml", "verify td[1].yaml"),
        ("check td?.yaml vitesse l*r --set r*l", "check td1.yaml vitesse l*r --set r*l"),
        ("compare --batch a*", "compare --batch a.csv"),
    ],
)
def test_only_paths_are_expanded(typed, expanded):
    assert cli.expanded_paths(typed.split()) == expanded.split()


def test_a_product_is_not_taken_for_a_files_name(monkeypatch, capsys):
    monkeypatch.setattr(typer.core, "os", SimpleNamespace(**vars(typer.core.os) | {"name": "nt"}))
    monkeypatch.setattr(sys, "argv", ["manivelle", "compare", "l*r", "r*l"])
    monkeypatch.setattr(cli, "sys", SimpleNamespace(**vars(sys) | {"platform": "win32"}))
    monkeypatch.setattr(cli, "_tune_interpreter", lambda: None)
    with pytest.raises(SystemExit) as ending:
        cli.main()
    assert (ending.value.code, capsys.readouterr().out.split()[0].rstrip(":")) == (0, "correct")
