"""The explorer of the maps, pointed at as a reader does."""

import re
from urllib.parse import urlencode

import pytest

import solarlib as sl
from solarlib._base.language import say
from solarlib._chapters import catalogue
from tests.publish.accessibility import PHONE
from tests.publish.in_page import find

# The plot's frame in the drawing that is shown: the clip of the point's mark.
FRAME = """root => {
  const drawing = [...root.querySelectorAll(":scope > svg")].find((svg) => svg.clientWidth);
  const rectangle = drawing.querySelector("clipPath[id$=clip0] rect");
  const [x, y, w, h] = ["x", "y", "width", "height"].map((name) => rectangle[name].baseVal.value);
  const onScreen = (...point) => new DOMPoint(...point).matrixTransform(drawing.getScreenCTM());
  const [first, last] = [onScreen(x, y), onScreen(x + w, y + h)];
  return [first.x, first.y, last.x, last.y];
}"""
IN_SPAIN = "?" + urlencode({f"map.{k}": v for k, v in catalogue.explorer("map").defaults.items()})
BOXES = {"iberia": (-10.5, 44.25, 4.75, 35.25), "world": (-180, 72, 180, -56)}


def pixel(explorer, region, latitude, longitude):
    explorer.locator("svg:visible").scroll_into_view_if_needed()
    (left, top, right, bottom), (west, north, east, south) = explorer.evaluate(FRAME), BOXES[region]
    x = left + (right - left) * (longitude - west) / (east - west)
    return x, top + (bottom - top) * (north - latitude) / (north - south)


def assert_shows(explorer, region, latitude, longitude):
    wanted = sl.explorer("map", latitude=latitude, longitude=longitude)._readings()
    assert explorer.locator(".readout dd").all_text_contents() == [each.text for each in wanted]
    point = explorer.locator("svg:visible [data-mark='0']").evaluate(
        "path => { const p = path.getPointAtLength(0).matrixTransform(path.getScreenCTM()); "
        "return [p.x, p.y]; }"
    )
    assert point == pytest.approx(pixel(explorer, region, latitude, longitude), abs=1)


def test_a_click_picks_a_place_in_either_region(edition, visit):
    page = visit(edition / "book" / "5-typologies.html", IN_SPAIN)
    explorer = find(page, "#explorer-map")
    page.mouse.click(*pixel(explorer, "iberia", 37.5, -6))
    assert_shows(explorer, "iberia", 37.5, -6)
    assert "Sevilla" in explorer.inner_text()

    picture = explorer.locator("svg:visible image").get_attribute("href")
    explorer.locator("[name=quantity]").select_option(label=say("Two axes over one"))
    assert explorer.locator("svg:visible image").get_attribute("href") != picture
    explorer.locator("[name=region]").select_option(label=say("The world"))
    assert_shows(explorer, "world", 38, -6)
    page.mouse.click(*pixel(explorer, "world", -34, 150))
    assert_shows(explorer, "world", -34, 150)

    link = explorer.get_by_text(say("Link to this case")).get_attribute("href")
    again = visit(edition / "book" / "5-typologies.html", re.search(r"\?.*", link)[0])
    assert_shows(find(again, "#explorer-map"), "world", -34, 150)
    explorer.locator("[name=region]").select_option(label=say("Iberia"))
    assert_shows(explorer, "iberia", 40.5, -3.75)


def test_a_tap_on_a_phone_and_the_sea(built, visit):
    page = visit(built / "book" / "5-typologies.html", IN_SPAIN, has_touch=True, **PHONE)
    explorer = find(page, "#explorer-map")
    page.touchscreen.tap(*pixel(explorer, "iberia", 43.25, -3))
    assert_shows(explorer, "iberia", 43.25, -3)
    page.touchscreen.tap(*pixel(explorer, "iberia", 37.5, 2))
    assert explorer.locator(".readout dd").all_text_contents() == [
        say("at sea"),
        *[say("none")] * 6,
    ]


def test_no_page_is_heavier_than_two_and_a_half_mb(built):
    sizes = {path.name: path.stat().st_size for path in built.glob("**/book/*.html")}
    assert len(sizes) > 10 and {name: size for name, size in sizes.items() if size > 2.5e6} == {}
