""" "Show the working" in a browser: finding a form, typing a problem as printed, and searching."""

import random
import re
from decimal import Decimal

from playwright.sync_api import expect

import solarlib as sl
from app.forms import solvers
from publish.handouts.browser import served
from solarlib._base.language import say
from solarlib._html import markup
from tests.app.as_printed import PROBLEMS
from tests.publish.accessibility import PHONE
from tests.publish.in_page import errors, solver, submit
from tests.publish.outputs import either


def test_each_problem_is_solved_by_one_form_from_its_own_words(edition, visit, lend_python):
    page = lend_python(visit(edition / "book" / "working.html", **PHONE))
    for name, data, answers in PROBLEMS:
        form = solver(page, name)
        typed = {
            key: each if isinstance(each, str) else either(*each) for key, each in data.items()
        }
        box = submit(form, **typed).locator("> :first-child.answers")
        assert errors(form) == {}
        lines = box.inner_text().replace("\N{NO-BREAK SPACE}", " ").replace("−", "-")
        for answer in answers:
            if isinstance(answer, str):
                assert answer in lines, name
                continue
            label, value, tolerance = answer
            shown = box.locator("li", has_text=re.compile(f"^{say(label)},")).locator("strong")
            number = re.match(r"-?[\d.]+", shown.inner_text().replace("−", "-"))[0]
            # In decimals, since 197.75 is just as near to 197.8 as it may be.
            assert abs(Decimal(number) - Decimal(str(value))) <= Decimal(str(tolerance)), name
        assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_result_names_the_fields_that_were_left_as_the_example(built, visit, lend_python):
    form = solver(lend_python(visit(built / "book" / "working.html")), "wall")
    assert submit(form).locator(".warning").count() == 0
    expect(submit(form, latitude="43").locator(".warning")).to_contain_text("wall: 1.2")
    assert submit(form, height="1.2").locator(".warning").count() == 0


def test_one_form_shows_at_a_time_and_old_links_find_theirs(built, visit):
    path = built / "book" / "working.html"
    page = visit(path, **PHONE)
    links = page.locator('.chooser a[href^="#solver-"]').evaluate_all("all => all.map(a => a.hash)")
    assert sorted(links) == sorted(f"#solver-{name}" for name in solvers.NAMES)
    expect(page.locator("form.tool:visible")).to_have_count(0)
    for address, name in (
        ("#solver-row_gap", "row_gap"),
        ("#daily-beam-and-diffuse", "components"),
        ("?tilted.latitude=40&tilted.tilt=30#solver-tilted", "tilted"),
    ):
        page.goto(path.as_uri() + address)
        expect(page.locator("form.tool:visible")).to_have_id(f"solver-{name}")
        expect(page.locator(f"#solver-{name} [name=latitude]")).to_be_in_viewport()
    expect(page.locator("#solver-tilted [name=tilt]")).to_have_value("30")


def seeded_workings(draw):
    instant = {"latitude": draw.uniform(-60, 60), "day": draw.randint(1, 365)}
    # Angles next to 0 are written with a power of ten, which once met the degree sign.
    angle = draw.choice([0, 1e-5, -3e-7, draw.uniform(-35, 35)])
    total = 0.5 * sl.extraterrestrial.daily_irradiation(**instant)
    mount = draw.choice(
        [sl.TwoAxis(), sl.NorthSouthAxis(), sl.EastWestAxis(), sl.Fixed(1e-4, 2e-5)]
    )
    method = draw.choice(["cooper", "spencer"])
    yield sl.working.incidence(**instant, hour_angle=angle, mount=mount, method=method)
    yield sl.working.sun(**instant, hour_angle=angle, longitude=angle, utc_offset=0)
    yield sl.working.effective(**instant, hour_angle=angle, irradiation=total, mount=mount)
    yield sl.working.clear_sky(**instant, hour_angle=angle, mount=mount)
    yield sl.working.idae(latitude=10 + angle, tilt=abs(angle), azimuth=angle)
    yield sl.working.row_gap(latitude=angle, length=2, tilt=40, slope=angle / 2, step=-0.1)


def test_the_workings_of_many_seeded_inputs_typeset(built, visit):
    page = visit(built / "book" / "working.html")
    workings = (each for seed in range(40) for each in seeded_workings(random.Random(seed)))
    steps = {each for w in workings for each in markup.DISPLAY_MATHS.findall(w._repr_markdown_())}
    assert any("10^{-" in each and r"\circ" in each for each in steps)
    faulty = """async (all) => {
        await MathJax.startup.promise;
        return all.filter((latex) => /<merror|mathcolor="red"/.test(MathJax.tex2mml(latex)));
    }"""
    assert page.evaluate(faulty, [r"10^{-6}^\circ", *steps]) == [r"10^{-6}^\circ"]


def test_search_finds_what_students_abbreviate(edition, built, browser):
    with served(built) as address, browser.new_page() as page:
        search = f"{address}/{edition.relative_to(built).as_posix()}/search.html?q="
        for word in [
            "HSP",
            "hsp",
            "HE5",
            "IDAE",
            "GHI",
            "DNI",
            "RMSD",
            "IDW",
            "AM",
            "KT",
            "rD",
            "P90",
        ]:
            page.goto(search + word)
            expect(page.locator('#search-results a[href*="symbols.html"]').first).to_be_visible()
        page.goto(f"{search}xyzzy")
        status = page.locator("#search-results .search-summary")
        expect(status).to_contain_text(either("Nothing was found", "No se ha encontrado nada"))
