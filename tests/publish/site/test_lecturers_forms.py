""" "For lecturers" in a browser: a simulated class, from the bank and from paper to its marks."""

import csv
import io
import re
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from solarlib._base.language import language, say
from tests.publish.accessibility import PHONE, serious_faults
from tests.publish.in_page import PATIENCE_MS, errors, fill, find, submit
from tests.solarlib._assessment import moodle, simulated
from tests.solarlib._assessment import real_reports as real

pytestmark = pytest.mark.usefixtures("has_runtime")


def saved(result, name):
    with result.page.expect_download() as download:
        result.locator(f'a[download="{name}"]').click()
    return download.value.path().read_bytes()


def chosen(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def mark(page, responses, key):
    result = submit(find(page, "#tool-mark"), responses=responses, key=key)
    simulated.assert_all_is_right(saved(result, "marks.csv"), saved(result, "report.html"))
    return result


def test_a_class_is_set_and_marked_with_no_network(edition, visit, lend_python):
    page = lend_python(visit(edition / "book" / "lecturers.html", **PHONE))
    exercises, form = " ".join(simulated.EXERCISES), find(page, "#tool-bank")
    submit(form, exercises="3.1 9.9")
    assert "9.9" in errors(form)["exercises"]
    bank = saved(submit(form, exercises=exercises, seed=7), "bank-7.xml")
    rows = moodle.responses(simulated.sit_the_quiz(bank), language())
    result = mark(page, chosen("r.csv", moodle.as_csv(rows)), chosen("bank-7.xml", bank))
    assert len(ZipFile(io.BytesIO(saved(result, "feedback.zip"))).namelist()) == simulated.SIZE
    assert "Núñez" not in result.locator(".class-report").inner_text()
    link = result.locator('[data-slip="swapped"] a').first.get_attribute("href")
    assert link == f"{edition.as_uri()}/book/3-components.html#the-diffuse-fraction"

    roster = chosen("class.xlsx", simulated.class_list())
    typed = {"exercises": exercises, "kind": "exam", "points": "2 2 2", "seed": 7}
    result = submit(find(page, "#tool-sheets"), **typed, roster=roster)
    key = saved(result, "answers.xlsx")
    typed = simulated.as_xlsx(simulated.fill_the_blank(saved(result, "blank.xlsx"), key))
    for label, selector, count in (
        ("Print the sheets", "article.sheet", simulated.SIZE),
        ("Print the formula sheet", "article.formulas", 1),
    ):
        with page.expect_popup() as opened:
            result.get_by_text(say(label)).click()
        paper = opened.value
        paper.locator("body.ready").wait_for(timeout=PATIENCE_MS)
        assert paper.locator(selector).count() == count and paper.locator("mjx-container").count()
        assert "\\(" not in paper.locator("body").inner_text()
        paper.close()
    mark(page, chosen("typed.xlsx", typed), chosen("answers.xlsx", key))
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(page) == []


@pytest.fixture
def lecturers(built, visit, lend_python):
    return lambda query="": lend_python(visit(built / "book" / "lecturers.html", query))


def test_each_real_report_gives_its_right_marks(lecturers):
    form = find(lecturers(), "#tool-mark")
    for quiz, grades, attempt, marks in real.CASES:
        fill(form, grades=real.grades(grades or "own"))
        if not grades:
            form.locator(".field:has([name=grades])").get_by_text("Remove this file").click()
        result = submit(form, responses=real.responses(quiz), key=real.BANK, attempt=attempt)
        rows = csv.DictReader(io.StringIO(saved(result, "marks.csv").decode("utf-8-sig")))
        assert {row["email"]: row["mark"] for row in rows} == real.as_in_a_gradebook(marks)
        shown = result.locator(".with-names td:nth-child(2):visible").all_inner_texts()
        assert sorted(float(each) for each in shown if each != "—") == sorted(marks.values())
    result = submit(form, responses=real.responses("weights"))
    assert "Results > Grades" in errors(form)["grades"] and result.inner_text() == ""


def test_no_name_is_printed_with_the_report(lecturers):
    page = lecturers()
    form = find(page, "#tool-mark")
    submit(form, responses=real.responses("class"), key=real.BANK)
    page.evaluate("() => { window.print = () => {} }")
    form.locator("button.print").click()
    for _ in ("by the form's button", "by the browser's menu"):
        text = " ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages)
        assert "The commonest slips" in text and "Apellido" not in text and "no sé" not in text
        form.locator(".result details").evaluate_all("all => all.forEach((it) => it.open = true)")


def test_an_exam_is_secret_and_its_key_is_saved_before_it_is_printed(lecturers):
    keys = []
    for page in (lecturers(), lecturers()):
        form = find(page, "#tool-sheets")
        result = submit(form, kind="exam", students=2, own="Why \\(x\\)?", course="Solar")
        download = page.expect_download(lambda file: file.suggested_filename == "answers.xlsx")
        with download as key, page.expect_popup() as opened:
            result.get_by_text("Print the sheets").click()
        keys.append(simulated.rows_of(key.value.path().read_bytes()))
        opened.value.locator("body.ready").wait_for(timeout=PATIENCE_MS)
        paper = opened.value.locator("body").inner_text()
        assert "Why \\(x\\)?" in paper and "Solar" in paper and not re.search(r"\d{9}", paper)
        for address in (page.url, form.locator("a.link").get_attribute("href")):
            assert "seed" not in address and "Why" not in address
    assert keys[0] != keys[1]


def test_a_link_of_version_1_brings_its_seed_which_then_leaves_the_address(lecturers):
    page = lecturers("?bank.exercises=3.2&bank.variants=2&bank.seed=4711&bank.questions=no")
    form = find(page, "#tool-bank")
    assert form.locator("[name=seed]").input_value() == "4711" and "4711" not in page.url
    assert len(moodle.imported(saved(submit(form), "bank-4711.xml"))) == 2
    assert "4711" not in page.url + find(page, "a.language").first.get_attribute("href")


def test_exercises_are_chosen_from_a_list(built, visit):
    page = visit(built / "book" / "lecturers.html", **PHONE)
    form = find(page, "#tool-sheets")
    field = form.locator("[name=exercises]")
    form.get_by_text(say("Choose from the list")).click()

    def item(number):
        return form.locator(f'li:has([value="{number}"])')

    expect(item("3.1")).to_contain_text("2700")
    expect(item("5.5")).to_contain_text(say("Needs a computer"))
    expect(item("3.7")).to_contain_text(say("An essay, which you mark"))
    item("P.1").get_by_role("checkbox").check()
    item("3.1").get_by_role("checkbox").uncheck()
    expect(field).to_have_value("4.2 P.1")
    field.fill("6.1; p.2")
    assert form.locator("input:checked").evaluate_all("all => all.map((it) => it.value)") == [
        "P.2",
        "6.1",
    ]
    expect(item("6.1").locator("mjx-container")).to_have_count(1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(page) == []


def test_a_large_file_is_refused_before_the_page_reads_it(lecturers, tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(48_000_000)
    page = lecturers()
    page.evaluate("() => { File.prototype.arrayBuffer = () => { throw new Error('It was read') } }")
    form = find(page, "#tool-mark")
    submit(form, responses=tmp_path / "large.csv", key=real.BANK)
    expect(form.locator(".error:visible")).to_contain_text("over the limit of 20 MB")
