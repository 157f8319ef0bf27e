""" "For lecturers" in a browser: a simulated class, from the bank and from paper to its marks."""

import io
from zipfile import ZipFile

import pytest

from solarlib._base.language import language, say
from tests.publish.accessibility import PHONE, serious_faults
from tests.publish.in_page import PATIENCE_MS, errors, find, submit
from tests.publish.term import moodle, simulated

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
    bank = saved(submit(form, exercises=exercises), "bank-7.xml")
    rows = moodle.responses(simulated.sit_the_quiz(bank), language())
    result = mark(page, chosen("r.csv", moodle.as_csv(rows)), chosen("bank-7.xml", bank))
    assert len(ZipFile(io.BytesIO(saved(result, "feedback.zip"))).namelist()) == simulated.SIZE
    assert "Núñez" not in result.inner_text()
    link = result.locator('[data-slip="swapped"] a').first.get_attribute("href")
    assert link == f"{edition.as_uri()}/book/3-components.html#the-diffuse-fraction"

    roster = chosen("class.xlsx", simulated.class_list())
    result = submit(find(page, "#tool-sheets"), exercises=exercises, kind="exam", roster=roster)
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
