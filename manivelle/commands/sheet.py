"""manivelle sheet"""

from pathlib import Path
from typing import Annotated, Literal

import typer
from typer import Argument, Option

_OUTPUTS = {
    "To hand out": "handouts handouts.pdf handouts.tex",
    "To keep": "solutions solutions.pdf solutions.tex results.pdf results.html results.tex key.json",
    "To fill in": "answers.csv answers.xlsx",
}


def _copy_layouts(folder: Path | None) -> None:
    if folder:
        from generator.export.layout import copy_layouts

        print(f"Copied {len(copy_layouts(folder))} layouts to {folder}. Edit some, and remove the others.")
        raise typer.Exit


def command(
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="The folder to write.")],
    sources: Annotated[
        list[str] | None,
        Argument(
            metavar="SOURCE",
            help="A bank id, a ready sheet, an exercise file or a sheet file; none if DIR has sheets.",
        ),
    ] = None,
    students: Annotated[Path | None, Option(metavar="FILE", help="The class list.")] = None,
    variants: Annotated[int | None, Option(metavar="N", help="Make N sheets with no name on them.")] = None,
    seed: Annotated[int | None, Option(metavar="N", help="The same seed gives the same values.")] = None,
    formats: Annotated[
        str | None, Option("--format", metavar="pdf,html,tex", help="One or several; pdf unless told.")
    ] = None,
    lang: Annotated[Literal["fr", "en"] | None, Option(help="French unless told.")] = None,
    title: Annotated[str | None, Option(metavar="TEXT", help="The sheet's title.")] = None,
    course: Annotated[str | None, Option(metavar="TEXT", help="The course, printed above the title.")] = None,
    boxes: Annotated[bool | None, Option("--boxes/--no-boxes", help="Print a box for each answer.")] = None,
    hints: Annotated[
        bool | None, Option("--hints/--no-hints", help="Print the final results after each exercise.")
    ] = None,
    layout: Annotated[Path | None, Option(metavar="DIR", help="A folder of your own layouts.")] = None,
    replace: Annotated[
        bool, Option("--replace", help="Start afresh; the folder's sheets and key move to a sub-folder.")
    ] = False,
    copy_layouts: Annotated[
        Path | None,
        Option(
            metavar="DIR",
            help="Copy the standard layouts there, and stop.",
            callback=_copy_layouts,
            is_eager=True,
        ),
    ] = None,
) -> None:
    """Make each student's sheet, the solutions and the answer key."""
    from manivelle.jobs.sheet import make_sheets
    from manivelle.progress import shown_progress

    with shown_progress():
        made = make_sheets(
            sources or (),
            output,
            students=students,
            variants=variants,
            seed=seed,
            formats=formats,
            language=lang,
            title=title,
            course=course,
            boxes=boxes,
            hints=hints,
            layout=layout,
            replace=replace,
        )
    for notice in made.notices:
        print(notice)
    print(f"{made.copies} sheet{'s' * (made.copies > 1)} in {made.folder}, with seed {made.seed}.")
    for purpose, names in _OUTPUTS.items():
        paths = [made.folder / name for name in names.split() if (made.folder / name).exists()]
        print(f"  {purpose + ':':<13}" + ", ".join(path.name + "/" * path.is_dir() for path in paths))
