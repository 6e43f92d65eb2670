"""`manivelle sheet`, whole process, against Typst alone on the same students' statements and solutions.

python benchmarks/sheets.py [STUDENTS...]
"""

import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from generator.export.layout import Layout
from generator.export.pdf import compile_pdf, handout_source
from generator.sheets.class_files import FOLDERS
from generator.sheets.stored import read_handout
from grader.key_file import read_key

EXERCISES = ("bielle-manivelle", "helicoptere", "train-epicycloidal-4", "pompe-doseuse")


def clocks() -> np.ndarray:
    """Seconds on the wall, and of processor time, which other programs disturb less."""
    return np.array([time.perf_counter(), sum(os.times()[:4])])


def run_sheet(count: int, folder: Path) -> np.ndarray:
    students = folder / "class.txt"
    students.write_text("".join(f"Test Student{number:04}\n" for number in range(count)), "utf-8")
    options = ["--students", str(students), "--seed", "1", "-o", str(folder)]
    start = clocks()
    subprocess.run(
        [sys.executable, "-m", "manivelle", "sheet", *EXERCISES, *options], check=True, capture_output=True
    )
    return clocks() - start


def run_typst_alone(folder: Path) -> np.ndarray:
    """With as many threads as there are cores, and the sources ready in memory."""
    handouts = (read_handout(folder, copy.code) for copy in read_key(folder).copies)
    sources = [handout_source(handout, part, Layout()) for handout in handouts for part in FOLDERS]
    start = clocks()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        sum(map(len, pool.map(compile_pdf, sources)))
    return clocks() - start


def peak_memory() -> str:
    """Of the largest run so far."""
    if sys.platform == "win32":
        return "?"
    import resource

    kilobyte = 1024 if sys.platform == "darwin" else 1
    return f"{resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / kilobyte / 1024:.0f} MB"


def main(counts: list[int]) -> None:
    print("| Students | Time | `sheet` | Typst alone | Ratio | Peak memory |")
    print("|---" * 6 + "|")
    for count in sorted(counts):
        with tempfile.TemporaryDirectory() as folder:
            times = run_sheet(count, Path(folder)), run_typst_alone(Path(folder))
        for name, whole, alone in zip(("wall", "processor"), *times, strict=True):
            figures = f"{whole:.0f} s | {alone:.0f} s | {whole / alone:.1f} | {peak_memory()}"
            print(f"| {count} | {name} | {figures} |", flush=True)


if __name__ == "__main__":
    main([int(count) for count in sys.argv[1:]] or [48, 480])
