"""Time and memory of `manivelle grade`, as a whole process, against `python -c "import sympy"`.

`python benchmarks/grading.py [SIZE...]`: a size multiplies the class of 48. Needs a POSIX system.
"""

import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
from functools import cache
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import DrawnVariant, draw_variant
from grader.key import Copy, Key, Student
from grader.key_file import write_key
from grader.submissions.questions import NamedQuestion, asked_in
from manivelle_base.files.atomic import write_atomically
from manivelle_base.files.table_output import excel_csv
from manivelle_base.units import read_unit

STUDENTS = 48
QUESTIONS = 30
EXERCISES = ("bielle-manivelle", "helicoptere", "pompe-palettes", "bras-rr", "centrifugeuse")
SEED = 1
SIZES = (1, 10, 100)

# A child starts with its parent's peak memory, so a small process does the launching.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, capture_output=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)
"""


class Run(NamedTuple):
    seconds: float
    processor: float
    megabytes: float


def measured(bytecode: Path, *arguments: str | Path) -> Run:
    """An installed program has its bytecode, even if this checkout may not write any."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(bytecode)}
    command = [sys.executable, "-c", LAUNCHER, sys.executable, *map(str, arguments)]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, env=environment).stdout
    return Run(*map(float, output.split()))


@cache
def drawn_sheets() -> list[list[DrawnVariant]]:
    """One class's variants of bank exercises, taken in turn until they make 30 questions."""
    chosen = []
    left = QUESTIONS
    for name in cycle(EXERCISES):
        exercise = read_exercise(find_exercise(name))
        questions = draw_variant(exercise, SEED, "", "fr").problem.questions[:left]
        chosen.append((exercise, dict.fromkeys(question.id for question in questions)))
        if not (left := left - len(questions)):
            break
    return [
        [draw_variant(exercise, SEED, f"test-{number}", "fr", questions=ids) for exercise, ids in chosen]
        for number in range(STUDENTS)
    ]


def class_key(size: int) -> Key:
    """Larger classes reuse the values, as drawing is not what is measured; their answers are their own."""
    copies = []
    for number, sheet in zip(range(size), cycle(drawn_sheets())):
        student = Student(id=f"test-{number}", name=f"Test {number}", email=f"{number}@example.invalid")
        variants = [one.variant.model_copy(update={"code": f"{one.variant.code}{number}"}) for one in sheet]
        copies.append(Copy(code=f"K{number}", student=student, variants=tuple(variants)))
    problems = {one.variant.problem: one.problem for sheet in drawn_sheets() for one in sheet}
    return Key(title="Benchmark", seed=SEED, problems=problems, copies=tuple(copies))


def typed(asked: NamedQuestion, chance: random.Random) -> str:
    """60 % right, 25 % wrong, 5 % unreadable and 10 % blank; each student spaces a formula their own way."""
    _, variant, question = asked
    outcome = chance.choices(["right", "wrong", "unreadable", "blank"], [60, 25, 5, 10])[0]
    if outcome == "blank":
        return ""
    if question.kind == "choice":
        text = question.options[int(variant.results[question.id].value) - (outcome == "wrong")][0]
    elif question.kind == "number":
        value = variant.results[question.id].value / read_unit(question.unit).factor
        value *= chance.choice([-1, 2, chance.uniform(1.1, 3)]) if outcome == "wrong" else 1
        text = f"{value:.4g} {question.unit}"
    else:
        text = mistaken(question.reference, chance) if outcome == "wrong" else question.reference
        text = re.sub(r"[-+*=]", lambda sign: chance.choice([sign[0], f" {sign[0]} "]), text)
    return f"({text}" if outcome == "unreadable" else text


def mistaken(formula: str, chance: random.Random) -> str:
    slips = {"+": "-", "-": "+", "cos(": "sin(", "sin(": "cos(", "*": "*2*", "/": "*"}
    if not (places := list(re.finditer(r"[-+*/]|\b(cos|sin)\(", formula))):
        return f"2*{formula}"
    place = chance.choice(places)
    return formula[: place.start()] + slips[place[0]] + formula[place.end() :]


def write_class(size: int, folder: Path) -> int:
    """Writes key.json and answers.csv, and returns the number of answers."""
    key, chance = class_key(size), random.Random(SEED)
    rows = [["Code", *(asked.label for asked in asked_in(key.copies[0].variants, key))]]
    rows += [
        [copy.code, *(typed(asked, chance) for asked in asked_in(copy.variants, key))] for copy in key.copies
    ]
    write_key(key, folder / "key.json")
    write_atomically(folder / "answers.csv", excel_csv(rows))
    return size * (len(rows[0]) - 1)


def table_row(size: int, folder: Path, bytecode: Path) -> str:
    answers = write_class(size * STUDENTS, folder)
    commands = [("-m", "manivelle", "grade", folder, folder / "answers.csv"), ("-c", "import sympy")]
    if not bytecode.exists():
        for command in commands:
            measured(bytecode, *command)
    pairs = [[measured(bytecode, *command) for command in commands] for _ in range(max(1, 9 // size))]
    seconds, sympy = (statistics.median(run.seconds for run in runs) for runs in zip(*pairs, strict=True))
    work, sympy_work = (statistics.median(run.processor for run in runs) for runs in zip(*pairs, strict=True))
    return (
        f"| {size * STUDENTS} | {answers} | {seconds:.2f} s | {sympy:.2f} s | {seconds / sympy:.1f} "
        f"| {work / sympy_work:.1f} | {1000 * work / answers:.2f} ms "
        f"| {max(run.megabytes for run, _ in pairs):.0f} MB |"
    )


def main(sizes: tuple[int, ...] = SIZES) -> None:
    print("| Students | Answers | `grade` | `import sympy` | Ratio | CPU ratio | CPU per answer | Memory |")
    print("|---|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for size in sizes:
            print(table_row(size, Path(folder, str(size)), Path(folder, "bytecode")), flush=True)


if __name__ == "__main__":
    main(tuple(map(int, sys.argv[1:])) or SIZES)
