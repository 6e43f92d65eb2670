"""The command line: gathers the commands and turns input errors into plain messages."""

import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

import manivelle
from grader.errors import BAD_INPUT, InputError

COMMANDS = ("demo", "list", "sheet", "grade", "moodle", "check", "compare", "verify", "new", "serve")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"manivelle {manivelle.__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def build_app(commands: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        help="Exercise sheets and marking for mechanism kinematics and dynamics.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback()(_options)
    for name in commands:
        module = importlib.import_module(f"manivelle.commands.{name}")
        app.command(name, context_settings=getattr(module, "SETTINGS", None))(module.command)
    return app


def _tune_interpreter() -> None:
    """Every job makes many small objects and no large matrix: collections and BLAS threads only cost time."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def main() -> None:
    _tune_interpreter()
    # Output must not depend on the locale: a redirected stream on Windows cannot hold Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Loading the nine other commands would only slow the start.
    named = [name for name in sys.argv[1:2] if name in COMMANDS]
    try:
        build_app(named or COMMANDS)(prog_name="manivelle")
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"error: {place}{error.strerror or error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
