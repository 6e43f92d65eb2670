"""manivelle compare"""

from pathlib import Path
from typing import Annotated

import typer

from manivelle.commands import verdicts
from manivelle_base.errors import InputError

SETTINGS = verdicts.SETTINGS


def command(
    expected: Annotated[
        str | None, typer.Argument(metavar="EXPECTED", help="A formula or equations.")
    ] = None,
    answer: Annotated[str | None, typer.Argument(metavar="ANSWER", help="As a student typed it.")] = None,
    ranges: Annotated[
        list[str] | None,
        typer.Option("--range", metavar="NAME=LOW:HIGH", help="The values of a symbol; else both signs."),
    ] = None,
    batch: Annotated[
        Path | None, typer.Option(metavar="FILE.jsonl", help="Rows {expected, answer, ranges?}.")
    ] = None,
    lang: verdicts.Lang = "fr",
    prove: verdicts.Prove = False,
    as_json: verdicts.AsJson = False,
) -> None:
    """Compare an answer with an expected formula, outside any exercise."""
    from manivelle.jobs.compare import bounds, compare, compare_batch

    if batch and expected is None and not ranges:
        verdicts.print_batch(compare_batch(batch, lang, prove))
    elif not batch and expected is not None and answer is not None:
        typed = verdicts.assignments(ranges, "--range x=1:5")
        limits = {name: bounds(name, text.split(":")) for name, text in typed.items()}
        verdicts.print_verdict(compare(expected, answer, ranges=limits, language=lang, prove=True), as_json)
    else:
        raise InputError("give EXPECTED and ANSWER, or --batch alone", fix='manivelle compare "2*R" "R+R"')
