"""manivelle list"""

import json
from itertools import groupby
from typing import Annotated, Literal

import typer


def command(
    tags: Annotated[
        list[str] | None, typer.Option("--tag", metavar="TAG", help="Only with this tag.")
    ] = None,
    level: Annotated[int | None, typer.Option(min=1, max=3, help="Only of this level.")] = None,
    lang: Annotated[Literal["fr", "en"], typer.Option(help="The language of the titles.")] = "fr",
    as_json: Annotated[bool, typer.Option("--json", help="Print the exercises as JSON.")] = False,
) -> None:
    """List the exercises of the bank, and its ready sheets."""
    from generator.exercises.file.catalogue import SHEETS
    from manivelle.jobs.list import list_exercises

    entries = list_exercises(tags=tags or (), level=level, language=lang)
    if as_json:
        fields = ("id", "title", "tags", "level", "questions")
        rows = [{name: getattr(entry, name) for name in fields} for entry in entries]
        print(json.dumps(rows, ensure_ascii=False, indent=1))
        return
    if not entries:
        print("No exercise has these tags and this level.")
    width = max((len(entry.id) for entry in entries), default=0)
    for chapter, group in groupby(entries, key=lambda entry: entry.chapter):
        print(chapter)
        for entry in group:
            print(f"  {entry.id:{width}}  {'*' * entry.level:3}  {entry.title}  [{', '.join(entry.tags)}]")
    if not tags and level is None:
        print("ready sheets:", ", ".join(sorted(path.stem for path in SHEETS.glob("*.yaml"))))
