from pathlib import Path
from typing import Annotated

import typer


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The exercise file to write.")],
    source: Annotated[
        str | None, typer.Option("--from", metavar="EXERCISE", help="A bank id or a file to start from.")
    ] = None,
) -> None:
    """Write a commented exercise file to start from."""
    from manivelle.jobs.new import new_exercise

    path = new_exercise(file, source=source)
    print(f'Wrote {path}. Edit it, then check it with: manivelle verify "{path}"')
