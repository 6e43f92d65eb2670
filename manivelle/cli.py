"""The command line: gathers the commands and turns input errors into plain messages."""

import atexit
import gc
import glob
import importlib
import io
import os
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

import typer

import manivelle
from manivelle_base.errors import BAD_INPUT, InputError

COMMANDS = ("demo", "list", "sheet", "grade", "moodle", "check", "compare", "verify", "new", "serve")
_FORMULA_COMMANDS = ("check", "compare")
_TEXT_OPTIONS = ("--title", "--course")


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
        help="Exercise sheets and marking for the mechanics of rigid bodies.",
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


def expanded_paths(arguments: Sequence[str]) -> list[str]:
    """What a Unix shell does to `*`, `~` and variables, but not in formulas, answers and titles."""
    expanded: list[str] = []
    takes_formulas = bool(arguments) and arguments[0] in _FORMULA_COMMANDS
    for before, argument in pairwise(["", *arguments]):
        is_exercise = before == "check" and len(expanded) == 1
        is_path = (is_exercise or before == "--batch") if takes_formulas else before not in _TEXT_OPTIONS
        if is_path and argument.partition("=")[0] not in _TEXT_OPTIONS:
            path = os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
            matches = [] if os.path.lexists(path) else sorted(glob.glob(path, recursive=True))  # noqa: PTH207
            expanded += matches or [path]
        else:
            expanded.append(argument)
    return expanded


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
    # Given none, Typer would expand every argument on Windows, and `l*r` could become a file's name.
    arguments = expanded_paths(sys.argv[1:]) if sys.platform == "win32" else sys.argv[1:]
    try:
        build_app(named or COMMANDS)(args=arguments, prog_name="manivelle")
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"error: {place}{error.strerror or error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
