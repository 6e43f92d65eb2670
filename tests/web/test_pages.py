import io
import json
import re
import socket
import zipfile
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from manivelle.jobs.grade import grade
from manivelle.jobs.sheet import make_sheets
from manivelle.web.serving import bank_app, class_app, serve
from manivelle_base.errors import InputError


class Site:
    def __init__(self, folder, practice=False):
        app, self.current = class_app(folder, "", practice)
        self.client = app.test_client()
        self.room = self.current.get()
        self.first, self.second = map(self.room.link, self.room.key.copies[:2])
        self.teacher = self.room.teacher_link()

    def text(self, address):
        response = self.client.get(address)
        assert response.status_code == 200
        return response.text

    def answer(self, label, text, link=None):
        return self.client.post(
            f"{link or self.first}/answers", json={"label": label, "text": text, "check": True}
        )

    def state(self, link):
        return json.loads(re.search(r'id="state">(.*?)</script>', self.text(link))[1])

    def set(self, state):
        assert self.client.post(f"{self.teacher}/state", data={"state": state}).status_code == 303


@pytest.fixture
def site(folder):
    return Site(folder)


def test_homework_tells_nothing_until_it_is_closed(site, questions):
    label, right = questions["course"]
    replies = [site.answer(label, text).json for text in ("3*R", right)]
    assert [(reply["status"], reply["message"]) for reply in replies] == [("", "")] * 2
    assert site.state(site.first)["feedback"][label] == replies[1]
    assert site.client.get(f"{site.first}/solution").status_code == 403
    assert 'boxed"' not in site.text(site.first)

    site.set("closed")
    assert site.state(site.first)["feedback"][label]["status"] == "correct"
    assert 'boxed"' in site.text(f"{site.first}/solution")
    assert site.answer(label, "R").status_code == 409
    assert site.state(site.first)["answers"] == {label: right}

    site.set("open")
    assert site.answer(label, "R").status_code == 200


def test_homework_says_what_cannot_be_read(site, questions):
    reply = site.answer(questions["course"][0], "2*(R").json
    assert reply["status"] == "invalid"
    assert reply["message"]


def test_practice_judges_at_once_and_follows_an_earlier_error(folder, questions):
    site = Site(folder, practice=True)
    assert site.answer(*questions["loi-position"]).json["status"] == "correct"
    assert site.answer(questions["loi-position"][0], "R*cos(theta)+l").json["status"] == "incorrect"
    assert site.answer(questions["loi-vitesse"][0], "-R*theta'*sin(theta)").json["status"] == "partial"
    assert site.client.get(f"{site.first}/solution").status_code == 403


def test_a_link_opens_nothing_of_anyone_else(site):
    site.answer("1.1", "R+4242", site.second)
    site.set("closed")
    other = site.room.key.copies[1]
    secrets = ["Fictive", other.code, "R+4242", site.second[3:], site.teacher[3:]]
    for page in (site.text(site.first), site.text(f"{site.first}/solution")):
        assert [secret for secret in secrets if secret in page] == []
    token = site.first.removeprefix("/s/")
    for address in (
        *(
            "/",
            "/key.json",
            "/static/key.json",
            "/static/../key.json",
            "/links.csv",
            "/fr/bielle-manivelle/1",
        ),
        *(f"/s/{other.code}", site.first[:-1], f"{site.first}/key.json", f"{site.first}/../../key.json"),
        *(
            f"/t/{token}",
            f"/t/{token}/slips",
            f"/t/{token}/files/links.csv",
            f"{site.teacher}/files/key.json",
        ),
    ):
        assert site.client.get(address).status_code == 404, address
    assert site.client.post(f"/t/{token}/state", data={"state": "open"}).status_code == 404


def test_links_last_and_do_not_follow_from_the_seed(site, folder, made, tmp_path):
    assert Site(folder).first == site.first
    twin = tmp_path / "twin"
    make_sheets(["bielle-manivelle"], twin, students=made.parent / "class.txt", seed=3, formats=["html"])
    assert Site(twin).room.key.copies[0].code == site.room.key.copies[0].code
    assert Site(twin).first != site.first


def test_a_late_student_is_served_without_a_restart(site, folder, tmp_path):
    site.answer("1.1", "R")
    (tmp_path / "late.txt").write_text("Abel Tardif")
    make_sheets(["bielle-manivelle", "helicoptere"], folder, students=tmp_path / "late.txt")
    assert "Abel Tardif" in site.text(re.findall(r'href="(/s/\w+)"', site.text(site.teacher))[2])
    assert site.state(site.first)["answers"] == {"1.1": "R"}


def test_replaced_sheets_keep_their_answers_apart(site, folder):
    site.answer("1.1", "R")
    make_sheets(["helicoptere"], folder, formats=["html"], replace=True)
    assert site.answer("1.1", "l").status_code == 404
    assert grade(folder / "replaced-1").students[0].answers[0].text == "R"


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("", 400),
        ("[" * 50_000, 400),
        ('{"label": "9.9", "text": "R"}', 400),
        ('{"label": "1.1", "text": 3}', 400),
        ('{"label": "1.1", "text": "\\ud800"}', 400),
        (json.dumps({"label": "1.1", "text": "R" * 5000}), 413),
        (" " * 100_000, 413),
    ],
    ids=["empty", "nested", "label", "number", "surrogate", "long", "huge"],
)
def test_a_bad_request_saves_nothing(site, body, status):
    assert site.client.post(f"{site.first}/answers", data=body).status_code == status
    assert site.room.store.all_answers() == {}


def test_the_teacher_downloads_the_marks_that_grade_gives(site, folder, questions):
    site.answer(*questions["course"])
    table = site.client.get(f"{site.teacher}/files/marks.csv").data
    archive = zipfile.ZipFile(io.BytesIO(site.client.get(f"{site.teacher}/files/marks.zip").data))
    assert "report.html" in archive.namelist()
    present, absent = grade(folder).students
    assert (present.mark > 0, absent.mark) == (True, None)
    assert table == (folder / "marks" / "marks.csv").read_bytes()


def test_slips_hold_each_link_and_its_code(site):
    slips = site.text(f"{site.teacher}/slips")
    assert (site.first in slips, site.second in slips, slips.count("data:image/svg+xml")) == (True, True, 2)


def request(link, method, body=None, headers=None):
    address = urlsplit(link)
    connection = HTTPConnection(address.netloc, timeout=30)
    connection.request(method, address.path, body, headers or {})
    response = connection.getresponse()
    return response.status, response.read().decode()


def test_an_acknowledged_answer_survives_a_killed_server(start, folder):
    server = start(folder)
    status, _ = request(f"{server.links[0]}/answers", "POST", json.dumps({"label": "1.2", "text": "R+4242"}))
    server.kill()
    assert status == 200
    assert "R+4242" in request(start(folder).links[0], "GET")[1]


def test_a_restart_leaves_the_file_of_links_alone(start, folder):
    server = start(folder)
    server.kill()
    written = (folder / "links.csv").stat().st_mtime_ns
    start(folder, "--port", server.port)
    assert (folder / "links.csv").stat().st_mtime_ns == written


def test_the_server_refuses_a_huge_body_before_reading_it(start, folder):
    link = start(folder).links[0]
    assert request(f"{link}/answers", "POST", headers={"Content-Length": str(10**9)})[0] == 413


def test_what_cannot_be_served_is_refused_at_once(folder, tmp_path):
    with pytest.raises(InputError, match="no answer key"):
        serve(tmp_path / "nothing", port=0)
    for url in ("salle-12", "http://[salle", "http://salle/td"):
        with pytest.raises(InputError, match="not a server's address"):
            serve(folder, port=0, url=url)
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(InputError, match="another --port"):
        serve(folder, port=taken.getsockname()[1])


def test_the_bank_serves_only_its_own_exercises():
    client = bank_app("en").test_client()
    assert "Exercise bank" in client.get("/", follow_redirects=True).text
    assert len({client.get("/en/bielle-manivelle").location for _ in range(5)}) > 1
    assert client.get("/en/train-epicycloidal-4/1/frames").json == []
    for address in ("/en/pyproject.toml", "/en/pyproject.toml/1", "/de/bielle-manivelle/1"):
        assert client.get(address).status_code == 404
