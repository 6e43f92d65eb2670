"""manivelle moodle"""

from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

# Sites set their own limit on uploads; few go below this one.
USUAL_UPLOAD_MEGABYTES = 20


def command(
    sources: Annotated[
        list[str],
        Argument(metavar="SOURCE", help="A bank id, a ready sheet, an exercise file or a sheet file."),
    ],
    output: Annotated[
        Path, Option("--output", "-o", metavar="FILE.xml", help="The file to import in Moodle.")
    ],
    export_type: Annotated[
        Literal["cloze", "stack", "text"],
        Option(
            "--type",
            help="cloze: choices and numbers, for any Moodle. stack: typed formulas, marked by STACK."
            " text: typed formulas for any Moodle, marked by `manivelle grade`.",
        ),
    ] = "cloze",
    variants: Annotated[int, Option(metavar="N", help="How many variants of each exercise.")] = 10,
    seed: Annotated[int | None, Option(metavar="N", help="The same seed gives the same values.")] = None,
    lang: Annotated[Literal["fr", "en"] | None, Option(help="French unless told.")] = None,
) -> None:
    """Write questions to import in Moodle."""
    from manivelle.jobs.moodle import export_moodle
    from manivelle.progress import shown_progress

    with shown_progress():
        made = export_moodle(sources, output, type=export_type, variants=variants, seed=seed, language=lang)
    for notice in made.notices:
        print(notice)
    megabytes = made.file.stat().st_size / 1e6
    print(
        f"{_counted(made.questions, 'question')} for {_counted(made.exercises, 'exercise')}"
        f" in {made.file} ({megabytes:.1f} MB), with seed {made.seed}."
    )
    if megabytes > USUAL_UPLOAD_MEGABYTES:
        print("If Moodle refuses a file this large, export fewer exercises or variants at a time.")
    print("Import it as Moodle XML, then add to a quiz one random question from each exercise's category.")
    if made.key:
        print(
            f"Keep {made.key}. To mark, download the quiz's Responses report with `question text` ticked,"
            f' then run: manivelle grade "{made.key}" REPORT.csv'
        )


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
