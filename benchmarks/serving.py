"""A class answering at once on loopback: each save's delay, and what killing the server loses.

python benchmarks/serving.py [STUDENTS]
"""

import csv
import json
import random
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

from grader.judging.model_answers import model_answer
from grader.key import Copy, Key
from grader.key_file import read_key
from grader.submissions.questions import asked_in
from grader.submissions.store import STORE_NAME, AnswerStore
from manivelle.jobs.sheet import make_sheets

SCENARIOS = {
    "Homework, each student saves once a second": ([], 1.0),
    "Practice, each student saves once a second": (["--practice"], 1.0),
    "Homework, no pause between saves": ([], 0.0),
}


def keystrokes(copy: Copy, key: Key, chance: random.Random) -> list[dict[str, object]]:
    """Each answer is sent twice: cut short at some place, then whole."""
    messages: list[dict[str, object]] = []
    for label, variant, question in asked_in(copy.variants, key):
        text = model_answer(question, variant)
        messages.append({"label": label, "text": text[: chance.randint(1, len(text))]})
        messages.append({"label": label, "text": text, "check": True})
    return messages


def answer(
    link: str, messages: list[dict[str, object]], pause: float, start: threading.Barrier
) -> list[float]:
    address = urlsplit(link)
    chance = random.Random(link)
    connection = HTTPConnection(address.netloc, timeout=60)
    connection.connect()
    start.wait()
    delays = []
    for message in messages:
        time.sleep(chance.uniform(0, 2 * pause))
        sent = time.perf_counter()
        connection.request("POST", f"{address.path}/answers", json.dumps(message).encode())
        response = connection.getresponse()
        response.read()
        delays.append(time.perf_counter() - sent)
        if response.status != 200:
            raise RuntimeError(f"the server answered {response.status}")
    connection.close()
    return delays


def measure(folder: Path, options: list[str], pause: float) -> str:
    for former in folder.glob(f"{STORE_NAME}*"):
        former.unlink()
    key = read_key(folder)
    typing = [keystrokes(copy, key, random.Random(copy.code)) for copy in key.copies]
    command = [sys.executable, "-m", "manivelle", "serve", str(folder), "--port", "0", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout and server.stdout.readline()
            rows = csv.reader((folder / "links.csv").read_text("utf-8").splitlines()[1:], delimiter=";")
            start = threading.Barrier(len(typing))
            began = time.perf_counter()
            with ThreadPoolExecutor(len(typing)) as pool:
                runs = pool.map(lambda row, messages: answer(row[-1], messages, pause, start), rows, typing)
                delays = [1000 * delay for run in runs for delay in run]
            rate = len(delays) / (time.perf_counter() - began)
        finally:
            server.kill()
    with AnswerStore(folder / STORE_NAME) as store:
        kept = store.all_answers()
    lost = sum(
        kept.get(copy.code, {}).get(str(message["label"])) != message["text"]
        for copy, messages in zip(key.copies, typing, strict=True)
        for message in messages[1::2]
    )
    median, high = statistics.median(delays), statistics.quantiles(delays, n=20)[-1]
    return f"{len(delays)} | {rate:.0f} | {median:.0f} ms | {high:.0f} ms | {lost}"


def main(students: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        make_sheets(["bielle-manivelle"], folder, variants=students, seed=1, formats=["html"])
        print(f"| {students} students | Saves | A second | Median | 95th percentile | Lost |")
        print("|---" * 6 + "|")
        for name, (options, pause) in SCENARIOS.items():
            print(f"| {name} | {measure(Path(folder), options, pause)} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
