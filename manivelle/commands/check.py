from pathlib import Path
from typing import Annotated

import typer

from grader.errors import InputError

# An answer may start with a minus sign.
SETTINGS = {"ignore_unknown_options": True}


def command(
    exercise: Annotated[str | None, typer.Argument(metavar="EXERCISE", help="A bank id or a file.")] = None,
    question: Annotated[str | None, typer.Argument(metavar="QUESTION", help="A question's id.")] = None,
    answer: Annotated[str | None, typer.Argument(metavar="ANSWER", help="As a student typed it.")] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="Draws the data that are not set.")] = 0,
    pins: Annotated[
        list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help='Pins a datum: "R=40 mm".')
    ] = None,
    batch: Annotated[
        Path | None, typer.Option(metavar="FILE.jsonl", help="Rows {exercise, question, answer, set?}.")
    ] = None,
    lang: Annotated[str, typer.Option(metavar="fr|en", help="The language of messages.")] = "fr",
    prove: Annotated[bool, typer.Option("--prove", help="In a batch, also try a proof of each row.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdict as JSON.")] = False,
) -> None:
    """Judge one answer to a question of an exercise."""
    from manivelle.batch import assignments, language_of, print_batch, print_verdict
    from manivelle.jobs.check import check, check_batch

    language, values = language_of(lang), assignments(pins, '--set "R=40 mm"')
    if batch and exercise is None and not values:
        print_batch(check_batch(batch, seed, language, prove))
    elif not batch and exercise is not None and question is not None and answer is not None:
        verdict = check(exercise, question, answer, seed=seed, pins=values, language=language, prove=True)
        print_verdict(verdict, as_json)
    else:
        example = 'manivelle check bielle-manivelle course "2*R"'
        raise InputError("give EXERCISE, QUESTION and ANSWER, or --batch alone", fix=example)
