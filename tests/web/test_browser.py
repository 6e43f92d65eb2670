"""The journeys of students and teachers, in a real browser."""

import json

import pytest

from grader.key_file import read_key
from manivelle.jobs.grade import grade

expect = pytest.importorskip("playwright.sync_api").expect

MARKUP = '</textarea></script><img src=x onerror="window.hacked=1"><b id=bold>\\text{<b id=bold>}'


def field(page, label):
    return page.locator(f'textarea[name="{label}"]')


def under(page, label, part):
    return page.locator(".question", has=page.locator(f'[name="{label}"]')).locator(part)


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_homework_from_typing_to_marks(start, folder, phone, questions):
    server = start(folder)
    label = questions["course"][0]
    phone.goto(server.links[0])
    expect(phone.locator("header")).to_contain_text("D'Alembert #1_<b>")
    field(phone, label).press_sequentially("2")
    under(phone, label, '.keypad [data-before="R"]').click()
    expect(under(phone, label, ".reading math")).to_have_text("2R")
    expect(under(phone, label, ".saved")).to_have_text("Enregistré")
    expect(under(phone, label, ".message")).to_be_hidden()
    assert fits(phone)
    phone.reload()
    expect(field(phone, label)).to_have_value("2 R")

    phone.goto(server.page)
    expect(phone.locator(".progress .done")).to_have_count(1)
    assert fits(phone)
    phone.get_by_text("Clore le devoir").click()
    phone.get_by_text("Oui, clore").click()
    with phone.expect_download() as download:
        phone.get_by_text("marks.csv").click()
    assert "Zoé Fictive" in download.value.path().read_text("utf-8")

    phone.goto(server.links[0])
    expect(field(phone, label)).to_be_disabled()
    expect(under(phone, label, ".message.correct")).to_be_visible()
    phone.get_by_text("Voir le corrigé").click()
    expect(phone.locator(".boxed").first).to_be_visible()
    assert fits(phone)


def test_practice_gives_a_diagnosis_at_once(start, folder, phone, questions):
    phone.goto(start(folder, "--practice").links[0])
    label, right = questions["vitesse-b"]
    field(phone, label).fill(f"-({right})")
    field(phone, label).press("Enter")
    expect(under(phone, label, ".message.incorrect")).to_contain_text("signe")
    field(phone, label).fill(right)
    under(phone, label, ".keypad .main").click()
    expect(under(phone, label, ".message.correct")).to_be_visible()


def test_typed_markup_stays_text(start, folder, phone):
    server = start(folder, "--practice")
    phone.goto(server.links[0])
    field(phone, "1.2").fill(MARKUP)
    expect(under(phone, "1.2", ".saved")).to_have_text("Enregistré")
    assert phone.locator("#bold, img[src=x]").count() == 0
    phone.reload()
    expect(field(phone, "1.2")).to_have_value(MARKUP)
    assert phone.locator("#bold, img[src=x]").count() == 0
    phone.goto(server.page)
    expect(phone.locator(".progress code")).to_have_text(MARKUP)
    assert phone.locator("#bold, img[src=x]").count() == 0


def test_an_answer_typed_while_the_server_is_down_is_saved_later(start, folder, phone):
    server = start(folder)
    phone.goto(server.links[0])
    server.kill()
    field(phone, "1.2").fill("R+l")
    expect(under(phone, "1.2", ".message.unsaved")).to_be_visible()
    start(folder, "--port", server.port)
    expect(under(phone, "1.2", ".saved")).to_have_text("Enregistré")
    assert grade(folder).students[0].answers[1].text == "R+l"


def test_browsing_the_bank_and_practising(start, phone, questions):
    phone.goto(start().page)
    card = phone.locator('.card[href="/fr/bielle-manivelle"]')
    card.scroll_into_view_if_needed()
    expect(card.locator("img")).to_have_js_property("complete", True)
    expect(card.locator("img")).to_be_visible()
    assert fits(phone)
    card.click()
    diagram = phone.locator(".figures img:has(+ .slider)")
    at_rest = diagram.get_attribute("src")
    phone.locator(".slider input").fill("9")
    expect(diagram).not_to_have_attribute("src", at_rest)
    label, right = questions["course"]
    field(phone, label).fill(right)
    field(phone, label).press("Enter")
    expect(under(phone, label, ".message.correct")).to_be_visible()
    address = phone.url
    phone.get_by_text("Autres valeurs").click()
    expect(phone).not_to_have_url(address)
    expect(field(phone, label)).to_have_value("")


def test_the_offline_sheet_saves_a_file_that_grade_reads(folder, phone, questions, tmp_path):
    copy = read_key(folder).copies[0]
    [sheet] = (folder / "handouts").glob(f"*{copy.code}.html")
    label, right = questions["course"]
    phone.context.set_offline(True)
    phone.goto(sheet.as_uri())
    assert fits(phone)
    field(phone, label).fill(right)
    phone.reload()
    with phone.expect_download() as download:
        phone.get_by_text("Enregistrer mes réponses").click()
    saved = tmp_path / download.value.suggested_filename
    download.value.save_as(saved)
    content = json.loads(saved.read_text("utf-8"))
    assert (content["format"], content["student"], content["code"]) == (1, copy.student.name, copy.code)
    answers = grade(folder, [saved]).students[0].answers
    assert [answer.label for answer in answers if answer.verdict.status == "correct"] == [label]

    field(phone, label).fill("")
    phone.locator("[type=file]").set_input_files(saved)
    expect(field(phone, label)).to_have_value(right)
