"""The speed of Python in the page, served from this machine to a browser with an empty cache."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Locator, Page

import solarlib as sl
from publish.handouts import browser
from publish.site.runtime import fetch
from tools.bench.measure import Result

_STARTS = 3  # cold starts, of which the median is taken
_PYTHON = "/_static/python/"
_BARE = "/pyodide/"  # the official files, as they come


def _script(name: str) -> str:
    return (Path(__file__).parent / name).read_text(encoding="utf-8")


def _new_page(chromium: Browser, address: str) -> Page:
    for context in chromium.contexts:
        context.close()
    page = chromium.new_page()
    page.goto(address)
    page.evaluate("MathJax.startup.promise")
    page.evaluate("book.warmUp = () => {}")  # or a cold start would begin before its clock does
    return page


def _seconds(form: Locator, **typed: object) -> float:
    for name, value in typed.items():
        form.locator(f"[name={name}]").fill(str(value))
    return form.evaluate(_script("time_form.js"), timeout=0)["whole"]


def _homework(chromium: Browser, site: Path, address: str) -> Iterator[Result]:
    wheel = next(name for name in fetch.PINS["files"] if name.startswith("numpy"))
    lock = {"info": fetch.PINS["info"], "packages": {}}
    shutil.copytree(fetch.STORE, site / _BARE[1:])
    (site / _BARE[1:] / "pyodide-lock.json").write_text(json.dumps(lock), encoding="utf-8")
    bare, first = [], []
    for _ in range(_STARTS):
        page = _new_page(chromium, f"{address}/book/working.html#solver-components")
        bare.append(page.evaluate(_script("bare_python.js"), [address + _BARE, wheel]))
        page = _new_page(chromium, f"{address}/book/working.html#solver-components")
        form = page.locator("#solver-components")
        first.append(_seconds(form, day=200))
    work = f"In the page, the first answer ({median(first):.1f} s), over the start of bare Pyodide"
    yield Result(work, median(first) / median(bare), "times", 1.5)
    page.evaluate("location.hash = 'solver-effective'")
    later = [_seconds(page.locator("#solver-effective"), day=day) for day in range(255, 264)]
    yield Result("A later answer, of the longest kind", median(later), "s")


def _own_site(chromium: Browser, site: Path, address: str) -> Iterator[Result]:
    path = site / "ten-years.csv"
    days = sl.data.load("wageningen").daily["global"].loc["1976":"1985"]
    days.rename("GHI (Wh/m2)").to_csv(path, index_label="Date")

    def form() -> Locator:
        return _new_page(chromium, f"{address}/book/own-site.html").locator("#tool-own-site")

    def from_file() -> float:
        tool = form()
        tool.locator("[name=source]").select_option("file")
        tool.locator("[name=file]").set_input_files(path)
        return _seconds(tool, latitude=51.97)

    file = median(from_file() for _ in range(_STARTS))
    yield Result("Your own site, from ten years of days in a file, cold", file, "s")


def results(site: Path) -> Iterator[Result]:
    """`site` is a copy, since this adds files to it."""
    if not browser.find() or not list((site / _PYTHON[1:]).glob("pyodide-*")):
        yield Result("Python in the page", "skipped: no browser, or no Pyodide", "s")
        return
    with browser.launch() as chromium, browser.served(site) as address:
        yield from _homework(chromium, site, address)
        yield from _own_site(chromium, site, address)
