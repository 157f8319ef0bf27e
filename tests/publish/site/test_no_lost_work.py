"""A reader's work, among tabs, files and browsers that forget. None of it needs Python."""

import json
from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from publish.handouts.browser import served
from solarlib._base.language import say
from tests.publish.accessibility import PHONE, serious_faults
from tests.publish.in_page import find, open_editor
from tests.publish.site.test_progress import VERSION_1, load, saved

ITEM = "solar-radiation-progress"
ANSWER = "#exercise-p-1 [name=delta]"
PASS_EVERYTHING = "() => { book.python = async () => ({ html: 'Passed', solved: true }) }"


def second_tab(page):
    tab = page.context.new_page()
    tab.goto(page.url)
    tab.evaluate("book.store.loaded")
    return tab


def write(box, code):
    open_editor(box).press("Control+a")
    box.page.keyboard.type(code)


def bring_back(box, text):
    fold = box.locator(".earlier")
    if fold.get_attribute("open") is None:
        fold.locator("summary").click()
    fold.locator("li", has_text=text).get_by_role("button").click()


def stored(page):
    """The progress, once it has been read back from the browser's database."""
    return json.loads(page.evaluate("book.database.reread().then(book.store.asText)"))


def test_tabs_follow_each_other_and_what_one_replaces_can_be_had_back(built, visit):
    first = visit(built / "book" / "primer.html")
    first.evaluate(PASS_EVERYTHING)
    write(find(first, "#exercise-c-1"), "one = 1")
    first.locator(ANSWER).fill("11")
    second = second_tab(first)
    write(find(second, "#exercise-c-1"), "two = 2")
    write(second.locator(".cell:has(.runnable)").first, "cell = 3")
    second.locator(ANSWER).fill("22")

    exercise = find(first, "#exercise-c-1")
    expect(exercise.locator(".editor")).to_have_text("two = 2")
    exercise.get_by_role("button", name="Check my function").click()
    assert stored(first)["code"]["C.1"] == "two = 2"
    expect(first.locator(".cell .editor:visible")).to_have_text("cell = 3")
    expect(first.locator(ANSWER)).to_have_value("22")
    expect(second.locator("#exercise-c-1 .mark")).to_be_visible()

    second.locator("#exercise-p-1 button.check").click()
    bring_back(exercise, "one = 1")
    expect(exercise.locator(".editor")).to_be_focused()
    expect(second.locator("#exercise-c-1 .editor")).to_have_text("one = 1")
    expect(second.locator("#exercise-c-1 .earlier pre")).to_have_text(["two = 2"])
    expect(second.locator("#exercise-p-1 .summary")).not_to_be_empty()  # its answers are the same
    bring_back(find(first, "#exercise-p-1"), "11")
    expect(second.locator(ANSWER)).to_have_value("11")


def test_a_tab_that_has_not_heard_of_a_change_destroys_nothing(built, visit):
    page = visit(built / "book" / "primer.html")
    page.evaluate(PASS_EVERYTHING)
    exercise = find(page, "#exercise-c-1")
    write(exercise, "mine = 1")
    deafen = "() => { BroadcastChannel.prototype.postMessage = () => {} }"
    other = second_tab(page)
    other.evaluate(deafen)
    write(find(other, "#exercise-c-1"), "theirs = 2")
    page.evaluate(deafen)
    exercise.get_by_role("button", name="Check my function").click()
    assert stored(other)["code"] == {"C.1": "theirs = 2"}
    exercise.locator(".editor").press_sequentially("0")
    expect(exercise.locator(".earlier pre", has_text="theirs = 2")).to_have_count(1)


def test_what_a_file_a_reset_or_an_older_build_replaces_outlasts_a_reload(built, visit):
    page = visit(built / "book" / "primer.html", **PHONE)
    first, second, third = (find(page, f"#exercise-c-{number}") for number in (1, 2, 3))
    page.locator(ANSWER).fill("<i>11")
    write(first, "before_the_file = '<img src=x>'")
    page.once("dialog", lambda question: question.accept())
    load(page, VERSION_1)
    expect(first.locator(".editor")).to_contain_text("23.45")
    write(second, "before_the_reset = 2")
    second.get_by_role("button", name=say("Reset")).click()
    write(third, "before_the_old_tab = 3")
    # A tab from an older build writes to localStorage.
    older = VERSION_1 | {"code": VERSION_1["code"] | {"C.3": "pass"}}
    page.evaluate("item => localStorage.setItem(...item)", [ITEM, json.dumps(older)])

    page.reload()
    bring_back(find(page, "#exercise-p-1"), "<i>11")
    for exercise in (first, second, third):
        bring_back(exercise, "before_the")
    assert stored(page) == VERSION_1 | {
        "version": 2,
        "answers": VERSION_1["answers"] | {"P.1//delta": "<i>11"},
        "code": VERSION_1["code"] | {
            "C.1": "before_the_file = '<img src=x>'",
            "C.2": "before_the_reset = 2",
            "C.3": "before_the_old_tab = 3",
        },
    }  # fmt: skip
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(page) == []


def test_clear_leaves_nothing_in_the_browser_and_can_be_undone(built, visit):
    page = visit(built / "book" / "guide.html")
    load(page, VERSION_1)
    expect(page.locator(".how-far summary")).to_contain_text("2 of")
    assert "seven days" in page.locator(".how-far .kept").text_content()
    saved(page)
    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Clear").click()
    assert second_tab(page).evaluate("book.database.records().size") == 0
    page.once("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Clear").click()  # a second time, by mistake
    page.get_by_role("button", name="Bring it all back").click()
    expect(page.locator(".how-far")).to_contain_text("It is all back")
    assert stored(page) == VERSION_1 | {"version": 2}


def test_the_browser_is_asked_and_the_reader_reminded_only_now_and_then(built, visit):
    page = visit(built / "book" / "primer.html")
    page.evaluate("() => { window.asked = 0; navigator.storage.persist = async () => ++asked }")
    reminder, unfiled = page.locator("#exercise-p-1 + .reminder"), page.locator(".unfiled")

    def check(answer, **later):
        """How many times the browser has been asked, and whether the reader is now reminded."""
        page.clock.set_fixed_time(datetime(2030, 1, 1) + timedelta(**later))
        page.locator(ANSWER).fill(answer)
        page.locator(ANSWER).press("Enter")
        expect(page.locator(ANSWER)).to_be_focused()
        return page.evaluate("asked"), reminder.is_visible()

    assert check("") == (0, False) and not unfiled.is_visible()
    assert check("1") == (1, False) and unfiled.is_visible()
    assert check("2", minutes=15) == (1, True)
    reminder.get_by_role("button", name="Not now").click()
    assert check("3", days=2) == (1, False)
    assert check("4", days=4) == (2, True)
    with page.expect_download():
        reminder.get_by_role("button", name="Save to a file").click()
    assert check("4", days=30) == (2, False) and not unfiled.is_visible()
    assert check("5", days=30) == (3, True)


@pytest.mark.parametrize(
    "attribute, words",
    [('sandbox="allow-scripts allow-forms"', "keep anything"), ("", "inside another site")],
)
def test_in_another_sites_frame_the_warning_is_in_plain_sight(
    built, browser, tmp_path, attribute, words
):
    with served(built) as book, served(tmp_path) as platform, browser.new_context() as context:
        frame = f'<iframe {attribute} src="{book}/book/primer.html" width=900 height=600></iframe>'
        (tmp_path / "index.html").write_text(frame, encoding="utf-8")
        page = context.new_page()
        page.goto(platform)
        inside = page.frame_locator("iframe")
        expect(inside.locator(".safekeeping", has_text=words)).to_be_in_viewport()
        inside.locator(ANSWER).fill("11")
        warning = inside.locator("#exercise-p-1 + .safekeeping", has_text=words)
        warning.get_by_role("button", name="Save to a file").click()
        copy = json.loads(warning.get_by_label("If no file arrived").input_value())
        assert copy["answers"] == {"P.1//delta": "11"}


def test_when_storage_fills_up_the_reader_is_warned_and_asked_before_leaving(built, visit):
    page = visit(built / "book" / "primer.html")
    page.evaluate(
        """() => {
          IDBObjectStore.prototype.put = function () {
            this.transaction.abort(); // as a browser does when it has no room
          };
        }"""
    )
    page.locator(ANSWER).click()
    page.keyboard.type("11")
    expect(page.locator("#exercise-p-1 + .safekeeping")).to_contain_text("keep anything")
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()


def test_colouring_the_code_leaves_the_focus_where_the_reader_has_gone(built, visit):
    page = visit(built / "book" / "primer.html")
    exercise = find(page, "#exercise-c-1")
    write(exercise, "x = ")
    page.keyboard.down("7")
    let_go_and_leave = """(editor, answer) => {
      editor.dispatchEvent(new KeyboardEvent("keyup"));
      document.querySelector(answer).focus();
    }"""
    exercise.locator(".editor").evaluate(let_go_and_leave, ANSWER)
    expect(exercise.locator(".editor .number")).to_have_text("7")
    page.keyboard.type("11")
    assert page.locator(ANSWER).input_value() == "11"


def test_inserted_text_keeps_its_line_breaks(built, visit):
    page = visit(built / "book" / "primer.html")
    exercise, keyboard = find(page, "#exercise-c-1"), page.context.new_cdp_session(page)
    editor = exercise.locator(".editor")

    def compose(text):
        where = {"selectionStart": len(text), "selectionEnd": len(text)}
        keyboard.send("Input.imeSetComposition", {"text": text, **where})
        page.keyboard.insert_text(text)

    def paste(text):
        editor.evaluate(
            """(editor, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
            }""",
            text,
        )

    def one_by_one(text):
        for letter in text:
            page.keyboard.insert_text(letter)

    code = "def f(x):\n    y = x < 1\n\n    return y\n"
    for insert in (page.keyboard.insert_text, compose, paste, one_by_one):
        write(exercise, "# end")
        editor.press("Home")
        insert(code)
        page.keyboard.type("z = 1 ")  # where the caret was left
        assert stored(page)["code"]["C.1"] == f"{code}z = 1 # end", insert.__name__
        editor.press("Control+a")
        insert(code)
        page.keyboard.type("z")
        assert stored(page)["code"]["C.1"].rstrip("\n") == f"{code}z", insert.__name__
