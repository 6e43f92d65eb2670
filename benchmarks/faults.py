"""Faults planted at random, to see which `verify` misses: `python -m benchmarks.faults PART FIRST LAST`.

PART is derivations, steps or figures. Its sites are shuffled with a fixed seed, and those from FIRST to LAST
are tried, each in a forked process: no file changes. What a survivor prints differently is left in
build/faults, for a reader to say whether it is false. Delete that folder when the bank or the code changes.
"""

import ast
import copy
import difflib
import gc
import json
import linecache
import multiprocessing
import random
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from types import CodeType, FrameType, FunctionType
from typing import Any

from generator.document import Figure, Formula
from generator.exercises.file.catalogue import bank_entries
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variants
from generator.verification.exercise import verify_exercise

SEED = 13
ROOT = Path(__file__).resolve().parent.parent
OUT = ROOT / "build" / "faults"
PARTS = {
    "derivations": ["generator/mechanics/*.py"],
    "steps": [
        "generator/exercises/questions/**/*.py",
        "generator/exercises/working/*.py",
        "manivelle_base/notation/latex.py",
    ],
    "figures": ["generator/figures/**/*.py", "generator/exercises/statement/pictures/*.py"],
}
FILES = {part: sorted(f for glob in globs for f in ROOT.glob(glob)) for part, globs in PARTS.items()}
BANK = {entry.id: entry.path for entry in bank_entries() if entry.path.parent.name[0] in "1234"}
TRACED_CALLS = 200
"""Of each function: more would find a few more lines, slowly."""
PATIENCE = 60
"""In seconds. A fault that never ends counts as a crash."""
TWINS = {"sin": "cos", "cos": "sin"}


def forked(function: Callable[..., Any], *arguments: object) -> Any:
    """Its result, from a process whose changes and caches are then lost."""
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply_async(function, arguments).get(PATIENCE)


def printed(name: str) -> list[str]:
    """The documents of the first variant that `verify` draws for each structure."""
    exercise, blocks = read_exercise(BANK[name]), list[object]()
    for structure in exercise.structures:
        whole = draw_variants(exercise, 0, ["verify-0"], "fr", dict(structure.choices))[0].document
        blocks += [*whole.context, *whole.setting, *whole.diagrams, *whole.side_figures]
        for question in whole.questions:
            blocks += [question.prompt, question.options, *question.steps, question.result, *question.after]
    return [
        b.svg if isinstance(b, Figure) else " ".join(b.pieces) if isinstance(b, Formula) else repr(b)
        for b in blocks
    ]


def _line_key(file: str, number: int) -> str:
    return f"{Path(file).relative_to(ROOT)}: {linecache.getline(file, number).strip()}"


def lines_run(name: str) -> list[str]:
    """While this exercise is printed."""
    watched = {str(file) for files in FILES.values() for file in files}
    seen, calls = set(), Counter[tuple[str, int]]()

    def on_line(frame: FrameType, event: str, argument: object) -> Any:
        seen.add((frame.f_code.co_filename, frame.f_lineno))
        return on_line

    def on_call(frame: FrameType, event: str, argument: object) -> Any:
        if (file := frame.f_code.co_filename) not in watched:
            return None
        calls[file, frame.f_code.co_firstlineno] += 1
        return on_line if calls[file, frame.f_code.co_firstlineno] <= TRACED_CALLS else None

    sys.settrace(on_call)
    printed(name)
    sys.settrace(None)
    return [_line_key(file, number) for file, number in seen if number]


def mutations(node: ast.AST) -> Iterator[ast.expr]:
    """A sign flipped, a term dropped, two arguments swapped, sin for cos, an index or a factor changed."""
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            yield ast.BinOp(left, ast.Sub() if isinstance(sign, ast.Add) else ast.Add(), right)
            yield left
        case ast.UnaryOp(ast.USub(), operand):
            yield operand
        case ast.Call(ast.Name(name)) if name in ("isinstance", "map", "getattr", "replace", "known"):
            pass  # A swap could only crash.
        case ast.Call(function, [first, second, *others], keywords) if type(first) is type(second):
            yield ast.Call(function, [second, first, *others], keywords)
        case ast.Name(name) if name in TWINS:
            yield ast.Name(TWINS[name], ast.Load())
        case ast.Attribute(owner, name) if name in TWINS:
            yield ast.Attribute(owner, TWINS[name], ast.Load())
        case ast.Subscript(owner, ast.Constant(int(index)), ast.Load()):
            yield ast.Subscript(owner, ast.Constant(index - 1 if index else 1), ast.Load())
        case ast.BinOp(left, ast.Mult() | ast.Div() | ast.Pow() as sign, ast.Constant(int(factor))):
            yield ast.BinOp(left, sign, ast.Constant(factor + 1))
        case ast.BinOp(ast.Constant(int(factor)), ast.Mult() as sign, right):
            yield ast.BinOp(ast.Constant(factor + 1), sign, right)
        case ast.Constant(str(text)) if text.strip() in ("+", "-"):
            yield ast.Constant(text.translate(str.maketrans("+-", "-+")))


def _codes(code: CodeType) -> Iterator[CodeType]:
    return (inner for c in code.co_consts if isinstance(c, CodeType) for inner in (c, *_codes(c)))


def plant(file: Path, site: ast.expr, mutant: ast.expr) -> None:
    """Gives the functions of that file their mutated code, in this process."""

    class Planter(ast.NodeTransformer):
        def visit(self, node: ast.AST) -> Any:
            here = ast.dump(node, include_attributes=True) if type(node) is type(site) else None
            same = here == ast.dump(site, include_attributes=True)
            return ast.copy_location(copy.deepcopy(mutant), node) if same else self.generic_visit(node)

    module = ast.fix_missing_locations(Planter().visit(ast.parse(file.read_text("utf-8"))))
    codes = {(c.co_name, c.co_firstlineno): c for c in _codes(compile(module, str(file), "exec"))}
    for function in gc.get_objects():
        if isinstance(function, FunctionType) and (old := function.__code__).co_filename == str(file):
            function.__code__ = codes.get((old.co_name, old.co_firstlineno), old)


def trial(file: Path, site: ast.expr, mutant: ast.expr, name: str, before: list[str], out: Path) -> str:
    """What becomes of one fault on one exercise."""
    plant(file, site, mutant)
    after = printed(name)
    if after == before:
        return "unchanged"
    changes = difflib.unified_diff(before, after, n=0, lineterm="")
    out.write_text("\n".join(line.replace("\n", " ") for line in changes), "utf-8")
    failures = verify_exercise(BANK[name], {}, 2, 0).failures
    if failures and "itself failed" in failures[0].problem:
        return "crashed"
    return f"caught: {failures[0].problem[:150]}" if failures else "SURVIVED"


def coverage() -> dict[str, list[str]]:
    """The exercises that run each line."""
    file = OUT / "coverage.json"
    if not file.exists():
        runs: dict[str, list[str]] = {}
        for name in BANK:
            for line in set(forked(lines_run, name)):
                runs.setdefault(line, []).append(name)
        OUT.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(runs), "utf-8")
    return dict(json.loads(file.read_text("utf-8")))


def main(part: str, first: int, last: int) -> None:
    runs, original = coverage(), cache(lambda name: forked(printed, name))
    sites = [
        (file, node, mutant, names)
        for file in FILES[part]
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.expr) and (names := runs.get(_line_key(str(file), node.lineno)))
        for mutant in mutations(node)
    ]
    random.Random(SEED).shuffle(sites)
    print(f"{len(sites)} sites in {part}")
    for number, (file, site, mutant, names) in list(enumerate(sites))[first : last + 1]:
        name = random.Random(SEED + number).choice(names)
        try:
            outcome = forked(trial, file, site, mutant, name, original(name), OUT / f"{part}-{number}.diff")
        except Exception:
            outcome = "crashed"
        change = f"{ast.unparse(site)[:70]} → {ast.unparse(mutant)[:70]}"
        print(f"{number} {outcome} | {name} | {file.name}:{site.lineno} | {change}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
