"""What the `check` and `compare` commands share: their options, and the printing of verdicts."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Annotated, Literal

import typer

from grader.verdict import Verdict
from manivelle_base.errors import BAD_INPUT, InputError

# An answer may start with a minus sign.
SETTINGS = {"ignore_unknown_options": True}

Lang = Annotated[Literal["fr", "en"], typer.Option(help="The language of messages.")]
Prove = Annotated[bool, typer.Option("--prove", help="In a batch, also try a proof of each row.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print the verdict as JSON.")]


def assignments(options: list[str] | None, example: str) -> dict[str, str]:
    pairs = [option.partition("=") for option in options or ()]
    for name, sign, value in pairs:
        if not (name.strip() and sign and value.strip()):
            raise InputError(f"'{name}{sign}{value}' lacks a name or a value", fix=f"write {example}")
    return {name.strip(): value.strip() for name, _, value in pairs}


def print_batch(results: Iterator[Verdict | InputError]) -> None:
    """A faulty row keeps its line, with an `error` key; the exit status then says so."""
    faults = 0
    for result in results:
        if isinstance(result, InputError):
            faults += 1
            typer.echo(f"error: {result}", err=True)
            fields = asdict(Verdict("invalid", 0.0, None, result.problem, "", "sampled"))
            print(json.dumps({**fields, "error": str(result)}))
        else:
            print(json.dumps(vars(result), ensure_ascii=False))
    if faults:
        raise typer.Exit(BAD_INPUT)


def print_verdict(verdict: Verdict, as_json: bool) -> None:
    if as_json:
        print(json.dumps(asdict(verdict), ensure_ascii=False))
        return
    print(f"{verdict.status}: {verdict.message}")
    details = {"score": f"{verdict.score:g}", "diagnosis": verdict.diagnosis, "read as": verdict.read_as}
    for name, value in {**details, "method": verdict.method}.items():
        if value:
            print(f"  {name + ':':<11}{value}")
