"""`manivelle sheet`, whole process, against Typst alone on the same students' statements and solutions.

python benchmarks/sheets.py [STUDENTS...]
"""

import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import typst

from generator.export.layout import Layout
from generator.export.pdf import handout_source
from generator.export.pdf_compiler import compile_pdf
from generator.sheets.folder import FOLDERS
from generator.sheets.stored import read_handout
from grader.key_file import read_key

EXERCISES = ("bielle-manivelle", "helicoptere", "train-epicycloidal-4", "pompe-doseuse")
FONTS = typst.Fonts(include_system_fonts=False)


class Seconds(NamedTuple):
    wall: float
    processor: float
    """Other programs disturb it less."""


def now() -> Seconds:
    times = os.times()
    return Seconds(
        time.perf_counter(), times.user + times.system + times.children_user + times.children_system
    )


def since(start: Seconds) -> Seconds:
    end = now()
    return Seconds(end.wall - start.wall, end.processor - start.processor)


def run_sheet(count: int, folder: Path) -> tuple[Seconds, str]:
    """Its time and its peak memory."""
    students = folder / "class.txt"
    students.write_text("".join(f"Test Student{number:04}\n" for number in range(count)), "utf-8")
    options = ["--students", str(students), "--seed", "1", "-o", str(folder)]
    start = now()
    subprocess.run(
        [sys.executable, "-m", "manivelle", "sheet", *EXERCISES, *options], check=True, capture_output=True
    )
    return since(start), peak_memory()


def peak_memory() -> str:
    """Of the largest process that this one has run."""
    if sys.platform == "win32":
        return "?"
    import resource

    kilobyte = 1024 if sys.platform == "darwin" else 1
    return f"{resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / kilobyte / 1024:.0f} MB"


def compile_plainly(source: str) -> object:
    """As Typst compiles any file: nothing is reused from the previous student's."""
    return typst.Compiler(source.encode(), font_paths=FONTS).compile(format="pdf", pdf_tags=False)


def run_typst_alone(folder: Path, shared_cache: bool) -> Seconds:
    """With as many threads as there are cores, and the sources ready in memory."""
    handouts = (read_handout(folder, copy.code) for copy in read_key(folder).copies)
    sources = [handout_source(handout, part, Layout()) for handout in handouts for part in FOLDERS]
    start = now()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for _ in pool.map(compile_pdf if shared_cache else compile_plainly, sources):
            pass
    return since(start)


def main(counts: list[int]) -> None:
    print("| Students | Time | `sheet` | Typst alone | Ratio | Typst, cache shared | Ratio | Peak memory |")
    print("|---" * 8 + "|")
    # Each measure has a process of its own, with cold caches and its own peak of memory.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        for count in counts:
            with tempfile.TemporaryDirectory() as name:
                whole, memory = pool.submit(run_sheet, count, Path(name)).result()
                plain = pool.submit(run_typst_alone, Path(name), shared_cache=False).result()
                shared = pool.submit(run_typst_alone, Path(name), shared_cache=True).result()
            for clock, own, *others in zip(Seconds._fields, whole, plain, shared, strict=True):
                against = " | ".join(f"{other:.1f} s | {own / other:.1f}" for other in others)
                print(f"| {count} | {clock} | {own:.1f} s | {against} | {memory} |", flush=True)


if __name__ == "__main__":
    main([int(count) for count in sys.argv[1:]] or [48, 480])
