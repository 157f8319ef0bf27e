"""The skyline of "Your own site". The losses are those of the calculation in test_horizon.py."""

import re

import pytest

import solarlib as sl
from app.forms import own_site
from tests.app.test_forms import send, text
from tests.publish.in_page import errors, submit
from tests.solarlib.test_horizon import BLOCK, LEVEL, MEANS, SITE, pvgis_csv
from tests.solarlib.test_real_sites import VALLEY

BEHIND = sl.Horizon([-150, -149.99, 149.99, 150], [80, 0, 0, 80])
ROOF = {"source": "means", "latitude": "40", "irradiation": " ".join(map(str, MEANS)), "tilt": "30"}


def loss_under(skyline):
    years = (sl.simulate(**SITE, mount=sl.Fixed(30), horizon=each) for each in (skyline, None))
    shaded, unshaded = (year.yearly_kwh.effective.total for year in years)
    return 100 * (1 - shaded / unshaded)


def loss_in(words):
    return float(re.search(r"Yearly loss to shade\s+([\d.]+)", words)[1])


@pytest.mark.parametrize(
    "points, skyline, said",
    [
        ("-60 30\n-10 30", BLOCK, "The rest is taken as open"),
        ("(−10°, 30°)\n(−60°, 30°)\n", BLOCK, "from azimuth -60° to -10°"),
        ("-60;0\n-60;30\n-10;30\n-10;0", BLOCK, ""),
        ("-10,0\n-10,30\n-60,30\n-60,0", BLOCK, ""),
        ("-60,0 30\n-10,0 30,0", BLOCK, ""),
        ("0 10", LEVEL, "a level skyline"),
        ("-180 10\n180 10", LEVEL, "all the way round"),
        ("0 10\n90 10\n180 10\n-90 10", LEVEL, "all the way round"),
        ("-10 30\n-60 30\n-35 30", BLOCK, "from azimuth -60° to -10°"),
        ("150 80\n180 80\n-180 80\n-150 80", BEHIND, "from azimuth 150° to -150°"),
        ("-150 80\n-170 80\n170 80\n150 80", BEHIND, "from azimuth 150° to -150°"),
        ("150 0\n150 80\n180 80\n-150 80\n-150 0", BEHIND, ""),
        ("-180 80\n-150 80\n-150 0\n150 0\n150 80\n180 80", BEHIND, ""),
    ],
)
def test_typed_points(points, skyline, said):
    words = text(send(own_site.FORM, **ROOF, shade="typed", points=points))
    assert loss_in(words) == pytest.approx(loss_under(skyline), abs=0.06) and said in words


@pytest.mark.parametrize(
    "points, words",
    [
        ("", "one point on each line"),
        ("-60 30 -10 30", "one point on each line"),
        ("10,30; 60,30", "one point on each line"),
        ("120 10\n240 10", "-180"),
        ("150 40\n-150 40", "either way round"),
        ("-60 95\n0 30", "“Altitude of the skyline”"),
        ("-60 130\n-10 130", "arctangent"),
        ("-60 -5\n-10 3", "give 0"),
    ],
)
def test_points_that_are_no_skyline(points, words):
    [(field, message)] = send(own_site.FORM, **ROOF, shade="typed", points=points)["errors"].items()
    assert field == "points" and words in message


def test_pvgis_hills_with_typed_means_get_a_question_and_another_file_is_refused():
    form, files = (
        ROOF | {"shade": "pvgis", "profile": "horizon.csv"},
        {"profile": pvgis_csv(40).encode()},
    )
    assert set(dict(send(own_site.FORM, files, **form)["questions"]["counted"])) == {"yes", "no"}
    words = text(send(own_site.FORM, files, **form, counted="no"))
    assert 0 < loss_in(words) < loss_under(LEVEL)
    assert "not taken off again" in text(send(own_site.FORM, files, **form, counted="yes"))
    refused = send(own_site.FORM, {"profile": b"a,b\n1,2"}, **form)["errors"]
    assert "not a horizon file" in refused["profile"]


def test_a_skyline_is_drawn_computed_kept_in_the_link_and_erased(built, visit, lend_python):
    page = lend_python(visit(built / "book" / "own-site.html"))
    form = page.locator("#tool-own-site")
    submit(form, **ROOF, shade="drawn")
    assert "Draw the skyline" in errors(form)["drawn"]
    chart = form.locator(".drawing svg")
    chart.scroll_into_view_if_needed()
    grid = chart.locator(".grid").evaluate("grid => grid.getBoundingClientRect().toJSON()")
    ten_degrees = grid["bottom"] - grid["height"] / 9
    page.mouse.move(grid["left"], ten_degrees)
    page.mouse.down()
    page.mouse.move(grid["right"], ten_degrees, steps=3)
    page.mouse.up()
    assert loss_in(submit(form).inner_text()) == pytest.approx(loss_under(LEVEL), abs=0.06)
    assert "40.0°" in chart.text_content()

    query = "?" + form.locator("a.link").get_attribute("href").partition("?")[2]
    linked = visit(built / "book" / "own-site.html", query).locator(".drawing")
    assert linked.locator(".land").get_attribute("d") == chart.locator(".land").get_attribute("d")
    linked.locator(".erase").click()
    assert linked.locator("input").input_value() == ""


@pytest.mark.parametrize(
    "skyline",
    [{"shade": "typed", "points": "0 30\n180 14"}, {"shade": "drawn", "drawn": "22 " * 71 + "22"}],
)
def test_a_skyline_of_ones_own_with_pvgis_data_gets_a_question(skyline):
    form, files = {"source": "file", "file": "valley.csv", **skyline}, {"file": VALLEY.read_bytes()}
    asked = send(own_site.FORM, files, **form)
    assert "html" not in asked and "buildings or trees" in asked["errors"]["shade"]
    hills, buildings = (
        float(re.search(r"Effective, a year (\d+)", text(answer))[1])
        for answer in (send(own_site.FORM, files, **form, counted=each) for each in ("yes", "no"))
    )
    assert hills == pytest.approx(1139, rel=0.05) and buildings < 0.95 * hills


def test_the_form_takes_rows_and_bifacial_modules():
    seville = " ".join(map(str, sl.data.site("Seville").monthly_means))
    form = ROOF | {
        "latitude": str(sl.data.site("Seville").latitude),
        "irradiation": seville,
        "ground_cover": "0,4",
    }
    words = text(send(own_site.FORM, **form, faces="both", figures="yes"))
    assert "and 2006 incident" in words
    assert float(re.search(r"on the rear (\d+)", words)[1]) == pytest.approx(196, rel=0.1)
    refused = send(own_site.FORM, **form | {"ground_cover": "2.5"}, faces="both", factor="70")
    assert "distance over the width" in refused["errors"]["ground_cover"]
