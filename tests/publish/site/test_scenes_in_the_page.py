"""The scenes and the play button, in a browser."""

import re
from dataclasses import replace
from urllib.parse import urlencode

import numpy as np
import pytest

import solarlib as sl
from solarlib._chapters import catalogue
from solarlib._teaching.scenes import projection, svg
from tests.publish.accessibility import PHONE
from tests.publish.in_page import settled

PAGES = {
    "earth-and-sun": "primer",
    "sky-dome": "primer",
    "module": "4-generators",
    "field": "5-typologies",
}


def drawn(explorer):
    return explorer.locator("svg:visible").inner_html()


def camera(explorer):
    return re.search(
        r"view=(-?\d+)%2C(-?\d+)", explorer.locator(".link").get_attribute("href")
    ).groups()


def boxes(html):
    """Each path's bounds, in the order of painting."""
    runs = (re.findall(r"-?\d+\.\d", data) for data in re.findall(r' d="([^"]+)"', html))
    pairs = [np.array(run, float).reshape(-1, 2) for run in runs]
    return np.array([[*each.min(axis=0), *each.max(axis=0)] for each in pairs])


@pytest.mark.parametrize("name", PAGES)
def test_the_script_paints_what_python_does_from_the_links_side(built, visit, name):
    scene, turn, rise = catalogue.explorer(name), 340, 35
    values = scene.defaults | {"latitude": -40 if name == "sky-dome" else -35}
    case = urlencode({f"{name}.{control}": value for control, value in values.items()})
    query = f"?{name}.view={turn},{rise}&{case}"
    explorer = visit(built / "book" / f"{PAGES[name]}.html", query).locator(f"#explorer-{name}")
    turned = replace(scene, camera=replace(scene.camera, turn=turn, rise=rise))
    picture = projection.project(turned, scene.compute(**values).shapes, 432)
    # The script's points are rounded to a thousandth of the scene's unit.
    assert boxes(drawn(explorer)) == pytest.approx(boxes(svg.drawn(picture, "")), abs=0.5)
    texts = explorer.locator(".wide .labels text").all_text_contents()
    assert texts == [label.text.replace("_", "") for label in picture.labels]


def test_mouse_and_keys_turn_it_and_a_typed_value_keeps_the_view(built, visit, lend_python):
    page = lend_python(visit(built / "book" / "primer.html"))
    explorer = page.locator("#explorer-sky-dome")
    picture, first, home = explorer.locator("svg:visible"), drawn(explorer), camera(explorer)
    picture.hover(position={"x": 200, "y": 200})
    page.mouse.down()
    picture.hover(position={"x": 300, "y": 240})
    page.mouse.up()
    assert camera(explorer) == (str(int(home[0]) + 45), str(int(home[1]) + 18))
    picture.press("Home")
    assert drawn(explorer) == first
    picture.press("ArrowLeft")
    turned = drawn(explorer)
    assert turned != first and page.url.split("?")[0].endswith("primer.html")

    explorer.locator(".opener").first.click()
    explorer.locator(".typed").first.fill("-33,4")
    explorer.locator(".typed").first.press("Enter")
    expected = [each.text for each in sl.explorer("sky-dome", latitude=-33.4)._readings()]
    assert settled(explorer).locator(".readout dd").all_text_contents() == expected
    assert drawn(explorer) != turned and camera(explorer)[0] == str(int(home[0]) - 10)


def test_a_finger_scrolls_upwards_and_turns_sideways(built, visit):
    page = visit(built / "book" / "primer.html", **PHONE | {"has_touch": True})
    explorer, session = page.locator("#explorer-sky-dome"), page.context.new_cdp_session(page)
    picture, home = explorer.locator("svg:visible"), camera(explorer)

    def swipe(right, down):
        picture.evaluate("svg => svg.scrollIntoView({block: 'center', behavior: 'instant'})")
        box, before = picture.bounding_box(), page.evaluate("scrollY")
        for step, kind in enumerate(["touchStart", *["touchMove"] * 8]):
            spot = {"x": box["x"] + 100 + right * step, "y": box["y"] + 200 + down * step}
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [spot]})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        page.evaluate(
            "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )
        return page.evaluate("scrollY") - before

    assert swipe(20, 0) == 0 and (turned := camera(explorer)) != home
    assert swipe(0, -20) > 50 and camera(explorer) == turned


def test_play_starts_only_by_a_click_and_stops_out_of_sight(built, visit):
    page = visit(built / "book" / "5-typologies.html")
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 5)
    assert page.locator(".play").count() == page.locator("[data-plays]").count() == 4
    explorer = page.locator("#explorer-field")
    hour, button = explorer.locator("[name=hour]"), explorer.locator(".play").first

    def moves():
        before = hour.input_value()
        page.clock.run_for(1000)
        return hour.input_value() != before

    explorer.scroll_into_view_if_needed()
    assert not moves()
    button.click()
    assert moves()
    button.click()
    assert not moves()
    button.click()
    page.evaluate("scrollTo({top: 0, behavior: 'instant'})")
    assert not moves() and button.get_attribute("aria-pressed") == "false"
