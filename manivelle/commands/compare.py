from pathlib import Path
from typing import Annotated

import typer

from grader.errors import InputError

# A formula may start with a minus sign.
SETTINGS = {"ignore_unknown_options": True}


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
    lang: Annotated[str, typer.Option(metavar="fr|en", help="The language of messages.")] = "fr",
    prove: Annotated[bool, typer.Option("--prove", help="In a batch, also try a proof of each row.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdict as JSON.")] = False,
) -> None:
    """Compare an answer with an expected formula, outside any exercise."""
    from manivelle.batch import assignments, language_of, print_batch, print_verdict
    from manivelle.jobs.compare import bounds, compare, compare_batch

    language = language_of(lang)
    if batch and expected is None and not ranges:
        print_batch(compare_batch(batch, language, prove))
    elif not batch and expected is not None and answer is not None:
        typed = assignments(ranges, "--range x=1:5")
        limits = {name: bounds(name, text.split(":")) for name, text in typed.items()}
        print_verdict(compare(expected, answer, ranges=limits, language=language, prove=True), as_json)
    else:
        raise InputError("give EXPECTED and ANSWER, or --batch alone", fix='manivelle compare "2*R" "R+R"')
