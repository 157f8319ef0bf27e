"""Python in the page, in a browser: from disk with no network, and served from a sub-path."""

import io
import json
import re

import numpy as np
import openpyxl
import pytest
from playwright.sync_api import expect
from pypdfium2 import PdfDocument

import solarlib as sl
from app.forms import solvers
from publish.handouts.browser import served
from publish.render import explorer_html
from publish.site.runtime import fetch, packs
from solarlib._base.language import say
from solarlib._chapters import catalogue
from solarlib._html import markup
from tests.publish.accessibility import PHONE, serious_faults
from tests.publish.in_page import PATIENCE_MS, errors, find, loaded, settled, solver, submit
from tests.publish.outputs import either, squeezed

pytestmark = pytest.mark.usefixtures("has_runtime")

AN_INSTANT = {"latitude": -12.5, "day": 200, "hour_angle": 22.5}
A_MEAN = {"irradiation": 4100, "correlation": "page"}
A_PLANE = {"tilt": 17.5, "azimuth": -40, "albedo": 0.35}
HOMEWORK = {
    "sun": AN_INSTANT,
    "solar_time": {"clock_hours": 8.75, "day": 33, "longitude": -74.1, "utc_offset": -5},
    "clock_time": {"solar_hours": 15.5, "day": 33, "longitude": 2.2, "utc_offset": 1},
    "incidence": AN_INSTANT | {"mount": sl.AzimuthAxis(32.5)},
    "components": {
        "latitude": 51.5,
        "day": 9,
        "irradiation": 700.5,
        "correlation": "collares-pereira",
    },
    "horizontal": AN_INSTANT | A_MEAN,
    "tilted": AN_INSTANT | A_PLANE | A_MEAN,
    "effective": AN_INSTANT | A_PLANE | A_MEAN | {"dirt": "high"},
    "measured": AN_INSTANT | A_PLANE | {"irradiance": 612.5, "diffuse": 150},
    "interval": {"mean": 1432.5, "sigma": 61, "years": 4},
    "shortcut": {"latitude": 28.1, "irradiation": 5400, "tilt": 12, "azimuth": 45},
    "row_gap": {"latitude": -33.4, "length": 2.278, "tilt": 22},
    "declination": {"day": 289, "method": "spencer"},
    "clear_sky": AN_INSTANT | A_PLANE,
    "daily": A_PLANE | A_MEAN | {"latitude": -12.5, "day": 200, "sky": "isotropic"},
    "peak_sun_hours": {"irradiation": 4100.5, "k": 1.2},
    "sunshine": {"latitude": 5, "day": 9, "sunshine_hours": 6.5, "a": 0.2, "b": 0.6},
    "idae": {"latitude": 28.1, "tilt": 12, "azimuth": 45, "limit": 20},
    "best_tilt": {"latitude": -33.4, "months": [6, 7], "irradiation": [2100, 2300.5]},
    "row_step": {"latitude": -33.4, "length": 2.278, "tilt": 22, "pitch": 2.6},
    "wall": {"latitude": -33.4, "height": 2.5},
    "shade": {"latitude": -33.4, "day": 172, "distance": 12.5, "height": 9, "width": 20},
    "interpolation": {"distances": [3.5, 9], "irradiation": [3100, 3350.5], "power": 3},
}
# The maths of each step, as Python wrote it and before it was typeset.
LATEX = "box => MathJax.startup.document.getMathItemsWithin(box).map((item) => item.math)"


def with_commas(arguments):
    typed = {
        name: " ".join(map(str, np.ravel(value))).replace(".", ",")
        for name, value in arguments.items()
    }
    return typed | ({"mount": "azimuth", "tilt": "32,5"} if "mount" in arguments else {})


def test_each_type_of_homework_matches_the_library_and_needs_numpy_alone(
    edition, visit_with_python
):
    page = visit_with_python(edition / "book" / "working.html", **PHONE)
    files = loaded(page)
    assert set(HOMEWORK) == set(solvers.NAMES)
    for name, arguments in HOMEWORK.items():
        result = submit(solver(page, name), **with_commas(arguments))
        expect(result.locator(".answers li").first).to_be_in_viewport()
        steps = getattr(sl.working, name)(**arguments)._repr_markdown_()
        wanted = [squeezed(latex) for latex in markup.DISPLAY_MATHS.findall(steps)]
        assert [
            each for each in map(squeezed, result.evaluate(LATEX)) if "=" in each and each in wanted
        ] == wanted, name
    assert not re.search("pandas|matplotlib|atlas|openpyxl", " ".join(files))
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    form = solver(page, "components")
    assert submit(form, latitude="<i>40</i>", day="5/10").inner_text() == ""
    assert (
        "<i>40</i>" in errors(form)["latitude"]
        and either("or in May", "o en mayo") in errors(form)["day"]
    )
    submit(form, latitude="40", day="18 sep", irradiation="27000")
    assert list(errors(form)) == ["irradiation"]
    assert serious_faults(page) == []


def test_a_link_fills_a_form_and_runs_nothing_and_the_result_prints_alone(
    edition, visit, lend_python
):
    query = "?components.latitude=40&components.day=261&components.irradiation=2700"
    page = visit(edition / "book" / "working.html", query)
    form = find(page, "#solver-components")
    assert (
        either("came with the link", "venían en el enlace") in form.locator(".result").inner_text()
    )
    assert page.workers == [] and page.locator("script[src*='python/']").count() == 0
    lend_python(page)
    assert "1686.3" in "".join(submit(form).evaluate(LATEX))
    assert query[1:] in form.locator("a.link").get_attribute("href")

    page.evaluate("window.print = () => {}")
    form.locator("button.print").click()
    sheets = PdfDocument(page.pdf())
    printed = squeezed("".join(each.get_textpage().get_text_range() for each in sheets))
    assert (
        "2700Wh/m2" in printed
        and "1686.3" in printed
        and either("Thegapbetweenrows", "Laseparaciónentrefilas") not in printed
    )
    form.locator("[name=day]").fill("262")
    assert either("have changed", "han cambiado") in form.locator(".result").get_attribute(
        "data-stale"
    )


def download(page, label):
    with page.expect_download() as saved:
        page.get_by_text(label).click()
    return saved.value.path().read_bytes()


def test_a_town_and_a_providers_file_reach_a_yearly_result(edition, visit_with_python, lend_python):
    page = visit_with_python(edition / "book" / "own-site.html", **PHONE)
    form, files = find(page, "#tool-own-site"), loaded(page)
    submit(form, town="cordoba", tilt="22,5")
    form.locator("[name=namesake]").select_option(index=2)
    town = sl.place("Córdoba, ES")
    year = sl.simulate(latitude=town.latitude, irradiation=town, mount=sl.Fixed(22.5))
    result = settled(form).locator(".result")
    assert (
        f"{year.yearly_kwh.effective.total:.0f}"
        in result.locator(".headline dd").first.inner_text()
    )
    assert either("modelled", "de un modelo") in result.inner_text() and not re.search(
        "pandas|matplotlib", " ".join(files)
    )
    assert download(page, say("Save the months as CSV")).decode() == year.to_csv()
    months = openpyxl.load_workbook(io.BytesIO(download(page, say("Save the months as xlsx"))))
    assert months[say("Months")]["D14"].value == pytest.approx(year.yearly_kwh.effective.total)

    submit(form, source="file", file=sl.data.EXAMPLE_FILE, latitude="51,97", near="Ede, NL")
    record = sl.read(sl.data.EXAMPLE_FILE, latitude=51.97)
    year = sl.simulate(latitude=51.97, irradiation=record, mount=sl.Fixed(22.5), step_minutes=30)
    assert download(page, say("Save the months as CSV")).decode() == year.to_csv()
    assert (
        either("23 whole years", "23 años completos") in result.inner_text()
        and either("look right", "parecen correctos") in result.inner_text()
    )
    lend_python(page)
    form.get_by_role("button", name=either("Draw the gains", "Dibujar también")).click()
    assert settled(form).locator(".result figure svg:visible").count() == 2
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_faults(page) == []


def test_a_dropped_file_is_asked_about_with_a_menu(edition, visit, lend_python):
    page = lend_python(visit(edition / "book" / "own-site.html"))
    form = find(page, "#tool-own-site")
    days = sl.data.load("wageningen").daily["global"].loc["1990"]
    rows = (f"{day:%d/%m/%Y};{value:.0f};{0.9 * value:.0f}" for day, value in days.items())
    content = "\n".join(["Fecha;Rad 1 (Wh/m2);Rad 2 (Wh/m2)", *rows])
    carry = """text => {
        const carried = new DataTransfer();
        carried.items.add(new File([text], '<b>$x$.csv'));
        return carried;
    }"""
    carried = page.evaluate_handle(carry, content)
    form.dispatch_event("drop", {"dataTransfer": carried})
    submit(form, latitude="52")
    expect(form.locator(".error:not(:empty)")).to_be_in_viewport()
    form.locator("[name=column]").select_option("Rad 2 (Wh/m2)")
    result = settled(form).locator(".result")
    assert f"{0.9 * days.sum() / 1000:.0f}" in result.locator(".headline dd").nth(2).inner_text()
    assert "<b>$x$.csv" in result.inner_text()


def test_a_reader_points_at_the_columns_of_a_file_with_no_names(
    built, visit, lend_python, tmp_path
):
    page = lend_python(visit(built / "book" / "own-site.html", **PHONE))
    form, days = find(page, "#tool-own-site"), sl.data.load("wageningen").daily["global"]
    days = days.loc["1990"]
    rows = [f"{day.month},{day.day},12.5,{value:.0f}" for day, value in days.items()]
    for name in ("one.csv", "another.csv"):
        (tmp_path / name).write_text("\n".join(rows))
    submit(form, source="file", file=tmp_path / "one.csv", latitude="52")
    for column, role in {1: "Month", 2: "Day", 4: "Radiation"}.items():
        form.get_by_label(f"column {column}").select_option(label=role)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    form.get_by_role("button", name="Read it this way").click()
    result = settled(form).locator(".result")
    assert f"{days.sum() / 1000:.0f}" in result.locator(".headline dd").nth(2).inner_text()
    assert result.locator(".record-chart").is_visible()
    form.locator("[name=file]").set_input_files(tmp_path / "another.csv")
    assert form.locator(".first-rows select").count() == 0


def test_the_site_says_which_steps_follow_from_a_wrong_one(edition, visit, lend_python):
    exercise = lend_python(visit(edition / "book" / "3-components.html")).locator("#exercise-3-1")
    exercise.get_by_text(say("Check your steps too")).click()
    typed = {"FD": "0,55", "Dd": "1400", "Bd": "1300"}
    for key, value in typed.items():
        exercise.locator(f"[name={key}]").fill(value)
    exercise.locator("button.check").click()
    for key, message in reversed(sl.check("3.1", **typed).messages.items()):
        verdict = exercise.locator(f"[name={key}] ~ .verdict")
        expect(verdict).to_have_text(message, timeout=PATIENCE_MS)
    assert exercise.locator("[data-verdict=follows]").count() == 1


def test_both_projects_go_from_files_to_a_spreadsheet(edition, visit, lend_python, tmp_path):
    page = lend_python(visit(edition / "book" / "stations.html"))
    made, typed, stations = sl.data.made_network(), {}, []
    for number, each in enumerate(made.stations, 1):
        path, days = tmp_path / f"{each.name}.csv", each.daily.loc["1981":"1982"].round()
        days.rename("GHI (Wh/m2)").to_csv(path, index_label="Date")
        place = {"latitude": each.latitude, "longitude": each.longitude}
        typed |= {f"{key}{number}": value for key, value in (place | {"file": path}).items()}
        stations.append(sl.Station(name=each.name, irradiation=days, **place))
    point = {"latitude": made.latitude, "longitude": made.longitude}
    submit(find(page, "#tool-stations"), **typed, **point)
    here = sl.interpolate(stations, **point)
    tables = sl.hourly_tables(latitude=here.latitude, irradiation=here, mount=sl.TwoAxis())
    workbook = download(
        page, either("Two axes: the hourly tables", "Doble eje: las tablas horarias")
    )
    noon = openpyxl.load_workbook(io.BytesIO(workbook))["G"]["N4"].value
    assert noon == pytest.approx(tables["G"][0, 12])

    page.get_by_text(either("Take these means", "Llevar estas medias")).click()
    form = page.locator("#tool-hour-by-hour.ready")
    (tmp_path / "mine.xlsx").write_bytes(workbook)
    result = submit(form, mount="two-axes", workbook=tmp_path / "mine.xlsx")
    assert either("Your G agrees with ours", "Tu G coincide") in result.inner_text()
    assert (
        either("departs from ours", "empieza a apartarse")
        in submit(form, mount="fixed").inner_text()
    )
    form.get_by_role("button", name=either("heat map", "mapa de calor")).click()
    assert settled(form).locator(".result svg:visible").count() == 1


def type_value(explorer, name, text):
    control = explorer.locator(f".control:has([name={name}])")
    if not control.locator(".typed").is_visible():
        control.locator(".opener").click()
    control.locator(".typed").clear()
    control.locator(".typed").press_sequentially(text)
    control.locator(".typed").press("Enter")
    return settled(explorer).locator(".readout dd").all_text_contents()


def readings(name, **values):
    return [reading.text for reading in sl.explorer(name, **values)._readings()]


def test_a_typed_value_is_computed_exactly(built, visit, lend_python):
    definition = catalogue.explorer("tilted-day")
    query = f"?tilted-day.day={definition.defaults['day']}"
    page = visit(built / "book" / "4-generators.html", query)
    explorer, files = find(page, "#explorer-tilted-day"), loaded(page)
    assert type_value(explorer, "tilt", "45") == readings("tilted-day", tilt=45) and files == []
    assert type_value(explorer, "tilt", "37,5") == readings("tilted-day", tilt=37.5)
    assert not re.search("pandas|matplotlib", " ".join(files))
    wide, _ = explorer_html.drawings(
        definition, definition.compute(**definition.defaults | {"tilt": 37.5})
    )[0]
    paths = explorer.locator(".wide [data-mark]").all()
    for path, wanted in zip(
        paths, re.findall(r'<path data-mark[^>]* d="([^"]*)"', wide), strict=True
    ):
        ours, theirs = (
            np.array(re.findall(r"-?[\d.]+", d), float) for d in (path.get_attribute("d"), wanted)
        )
        assert ours == pytest.approx(theirs, abs=1)

    assert type_value(explorer, "day", "3 ene") == readings("tilted-day", tilt=37.5, day=3)
    explorer.locator("[name=day]").press("End")
    wanted = readings("tilted-day", tilt=37.5, day=347)
    expect(explorer.locator(".readout dd")).to_have_text(wanted)
    assert type_value(explorer, "tilt", "120") == wanted
    assert either("from 0 to 90", "de 0 a 90") in explorer.locator(".typed-note").inner_text()

    lend_python(page).goto(explorer.locator("a.link").get_attribute("href"))
    page.reload()
    explorer.get_by_role(
        "button", name=either("compute them exactly", "calcularlos con exactitud")
    ).click()
    assert settled(explorer).locator(".readout dd").all_text_contents() == wanted


def test_every_explorer_and_exercise_works_in_the_pages_python(edition, visit, lend_python):
    page = lend_python(visit(edition / "book" / "index.html"))
    page.set_default_timeout(PATIENCE_MS)
    ask = "([task, given]) => book.python(task, given)"
    for name, definition in catalogue.explorers().items():
        given = {"name": name, "values": definition.defaults, "texts": {}, "corners": None}
        assert page.evaluate(ask, ["explorers", given])["texts"] == readings(name), name
    for number in catalogue.exercises():
        html = page.evaluate(ask, ["variants", {"number": number, "seen": [], "typed": "77"}])[
            "html"
        ]
        assert markup.html(sl.exercise(number, 77).statement) in html, number


def test_another_one_goes_on_and_a_sheets_seed_is_taken(built, visit, lend_python):
    exercise = lend_python(visit(built / "book" / "3-components.html")).locator("#exercise-3-1")
    seeds = []
    for _ in range(6):
        shown = exercise.locator(".variant").get_attribute("data-seed")
        exercise.get_by_role("button", name=say("Another one")).click()
        expect(exercise.locator(".variant")).not_to_have_attribute(
            "data-seed", shown, timeout=PATIENCE_MS
        )
        seeds.append(int(exercise.locator(".variant").get_attribute("data-seed")))
    assert len({sl.exercise("3.1", seed).statement for seed in seeds}) == 6
    exercise.get_by_label(say("Seed on your sheet")).fill("482913306")
    exercise.get_by_role("button", name=say("Use it")).click()
    expect(exercise).to_contain_text(
        either("seed 482913306", "semilla 482913306"), timeout=PATIENCE_MS
    )
    for key, value in sl.exercise("3.1", 482913306).solution().values.items():
        if key in ("Dd", "Bd"):
            exercise.locator(f"[name={key}]").fill(f"{value:.1f}")
    exercise.get_by_role("button", name=say("Check my answer")).click()
    assert exercise.locator(".summary").inner_text().startswith(say("Solved"))


def test_served_from_a_sub_path_with_a_bar_of_megabytes(built, browser):
    page = browser.new_page()
    with served(built.parent) as address:
        asked = []
        page.on("request", lambda request: asked.append(request.url))
        page.goto(f"{address}/html/book/working.html")
        assert not any("/python/" in url or "editor" in url for url in asked)
        page.evaluate(
            "window.said = []; const bar = document.querySelector('.python-status span');"
            "new MutationObserver(() => said.push(bar.textContent)).observe(bar, {childList: true})"
        )
        assert "1686.3" in "".join(
            submit(solver(page, "components"), latitude=40, day=261, irradiation=2700).evaluate(
                LATEX
            )
        )
    assert any(
        re.fullmatch(r"Loading Python: (1\d\.\d) of \1 MB", each) for each in page.evaluate("said")
    )
    assert all(url.startswith((address, "blob:")) for url in asked)
    page.close()


@pytest.mark.parametrize("is_tampered", [False, True])
def test_with_no_runtime_the_page_asks_before_it_uses_the_cdn(
    built, browser, monkeypatch, tmp_path, capsys, is_tampered
):
    monkeypatch.setenv(fetch.SETTING, fetch.NONE)
    packs.write(tmp_path)
    runtime = packs.description() | {"folder": f"{tmp_path.as_uri()}/"}
    assert "offer to load it" in capsys.readouterr().out and not list(tmp_path.glob("pyodide*"))
    page, asked = browser.new_page(), []

    def from_the_store(route):
        asked.append(name := route.request.url.removeprefix(fetch.PINS["cdn"]))
        body = (fetch.STORE / name).read_bytes() + b" " * is_tampered
        route.fulfill(body=body, headers={"Access-Control-Allow-Origin": "*"})

    page.route(re.compile("^https?:"), from_the_store)
    words = (built / "_static" / "words.js").read_text(encoding="utf-8")
    script = f"{words} book.settings.runtime = {json.dumps(runtime)};"
    page.route(
        "**/words.js*", lambda route: route.fulfill(body=script, content_type="text/javascript")
    )
    page.goto((built / "book" / "working.html").as_uri())
    form = solver(page, "row_gap")
    form.locator("button.go").click()
    expect(page.locator(".python-status")).to_contain_text("from cdn.jsdelivr.net?")
    assert asked == []
    page.get_by_role("button", name="Load Python").click()
    fault = settled(form).locator(".error.whole").inner_text()
    assert ("could not be loaded" in fault) == is_tampered
    assert form.locator(".given").count() == (not is_tampered) and "pyodide.asm.wasm" in asked
    page.close()
