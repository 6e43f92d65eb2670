"""`manivelle verify` on the whole bank, and the commands that must start at once, as whole processes."""

import statistics
import subprocess
import sys
import time


def seconds(*arguments: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    for arguments in (("-c", "import sympy"), ("-m", "manivelle", "--help"), ("-m", "manivelle", "list")):
        print(
            f"{' '.join(arguments[1:]):18} {statistics.median(seconds(*arguments) for _ in range(5)):6.2f} s"
        )
    print(f"{'manivelle verify':18} {seconds('-m', 'manivelle', 'verify'):6.2f} s")


if __name__ == "__main__":
    main()
