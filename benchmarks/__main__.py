"""Every benchmark in turn, or those named: `python -m benchmarks [NAME...]`. Run it on an idle machine."""

import subprocess
import sys

BENCHMARKS = ("judging", "grading", "sheets", "verifying", "serving")


def main(names: list[str]) -> None:
    for name in names or BENCHMARKS:
        print(f"\n== {name}", flush=True)
        subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
