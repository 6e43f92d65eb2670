"""manivelle check"""

from pathlib import Path
from typing import Annotated

import typer

from manivelle.commands import verdicts
from manivelle_base.errors import InputError

SETTINGS = verdicts.SETTINGS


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
    lang: verdicts.Lang = "fr",
    prove: verdicts.Prove = False,
    as_json: verdicts.AsJson = False,
) -> None:
    """Judge one answer to a question of an exercise."""
    from manivelle.jobs.check import check, check_batch

    values = verdicts.assignments(pins, '--set "R=40 mm"')
    if batch and exercise is None and not values:
        verdicts.print_batch(check_batch(batch, seed, lang, prove))
    elif not batch and exercise is not None and question is not None and answer is not None:
        verdict = check(exercise, question, answer, seed=seed, pins=values, language=lang, prove=True)
        verdicts.print_verdict(verdict, as_json)
    else:
        example = 'manivelle check bielle-manivelle course "2*R"'
        raise InputError("give EXERCISE, QUESTION and ANSWER, or --batch alone", fix=example)
