"""PyYAML's syntax errors, as what a teacher did and how to mend it."""

import re
from pathlib import Path

import yaml

from manivelle_base.errors import InputError

MAX_DEPTH = 20
"""An exercise nests about five levels deep."""
BACKSLASH_FIX = "put LaTeX between single quotes, doubling any apostrophe inside, or in a block after `|`"
QUOTE_FIX = "put the whole value between single quotes, doubling any apostrophe inside"


def syntax_error(error: yaml.MarkedYAMLError, lines: list[str], path: Path) -> InputError:
    problem, context = error.problem or "", error.context or ""
    unfinished = "flow" in context or "simple key" in context or "end of stream" in problem
    mark = (error.context_mark if unfinished else None) or error.problem_mark
    number = min(mark.line, len(lines) - 1) if mark else 0
    at_fault = lines[min(error.problem_mark.line, len(lines) - 1)] if error.problem_mark else ""
    if re.match(r" *\t", at_fault) and error.problem_mark:
        return InputError("a tab in the indentation", path, error.problem_mark.line + 1, "indent with spaces")
    said, fix = _syntax_advice(problem, context, lines[number])
    return InputError(said, path, number + 1, fix)


def _syntax_advice(problem: str, context: str, line: str) -> tuple[str, str]:
    if "depth" in problem:
        return f"nested more than {MAX_DEPTH} levels deep", "check the brackets"
    if "escape" in problem or "hexdecimal" in problem or "hexadecimal" in problem:
        return "between double quotes, a backslash is an escape", BACKSLASH_FIX
    if "quoted scalar" in context:
        return "a quote opened here is never closed", "close it"
    if "mapping values" in problem:
        if len(re.findall(r":(?:\s|$)", line)) > 1:
            return "a colon followed by a space starts a new key", QUOTE_FIX
        fix = f"align it with the other keys and check the colon above; if it continues a text, {QUOTE_FIX}"
        return "this key is not where a key can be", fix
    if "flow" in context:
        fix = f"close it, with commas between items; if one holds {{ }} [ ] or a colon, {QUOTE_FIX}"
        return "cannot read the { } or [ ] opened here", fix
    if "simple key" in context:
        return "this line is not `key: value`", "put a colon and a space after the key"
    if re.search(r"(:|-) +['\"{\[*&%@`|>]", line):
        return "cannot read a value that starts with this sign", QUOTE_FIX
    return f"cannot read this line ({problem})", "align it with the lines of the same level"
