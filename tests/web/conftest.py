import csv
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from grader.judging.model_answers import model_answer
from grader.key_file import read_key
from grader.submissions.questions import asked_in
from manivelle.jobs.sheet import make_sheets

NAMES = ["D'Alembert #1_<b>", "Zoé Fictive"]


@pytest.fixture(scope="session")
def made(tmp_path_factory):
    root = tmp_path_factory.mktemp("class")
    (root / "class.txt").write_text("\n".join(NAMES), "utf-8")
    sources = ["bielle-manivelle", "helicoptere"]
    make_sheets(sources, root / "td", students=root / "class.txt", seed=3, formats=["html"])
    return root / "td"


@pytest.fixture
def folder(made, tmp_path):
    return Path(shutil.copytree(made, tmp_path / "td"))


@pytest.fixture(scope="session")
def questions(made):
    """For the first student: label and right answer, by the id of each question of the first exercise."""
    key = read_key(made)
    return {
        question.id: (label, model_answer(question, variant))
        for label, variant, question in asked_in(key.copies[0].variants[:1], key)
    }


@dataclass
class Server:
    process: subprocess.Popen
    page: str
    links: list[str]

    @property
    def port(self):
        return re.search(r":(\d+)/", self.page)[1]

    def kill(self):
        self.process.kill()
        self.process.communicate()


@pytest.fixture
def start():
    """Starts `manivelle serve` on a free loopback port."""
    servers = []

    def started(folder=None, *options):
        served = [str(folder)] if folder else []
        command = [sys.executable, "-m", "manivelle", "serve", *served, "--port", "0"]
        process = subprocess.Popen([*command, *options], stdout=subprocess.PIPE, encoding="utf-8")
        servers.append(server := Server(process, "", []))
        server.page = re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())[0]
        if folder:
            rows = csv.reader((folder / "links.csv").read_text("utf-8").splitlines()[1:], delimiter=";")
            server.links = [row[-1] for row in rows]
        return server

    yield started
    for server in servers:
        if server.process.poll() is None:
            server.kill()


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not chromium:
        pytest.skip("Chromium is not on PATH: the browser tests are skipped")
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        playwright.expect.set_options(timeout=30_000)
        yield driver.chromium.launch(executable_path=chromium, args=quiet)


@pytest.fixture
def phone(browser):
    """A page as wide as a phone, which must raise no error and break no rule of the security policy."""
    page = browser.new_page(viewport={"width": 375, "height": 700})
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: "Security Policy" in message.text and errors.append(message.text))
    yield page
    page.close()
    assert errors == []
