"""Nothing is shipped without its licence. What is shipped is found without the inventory."""

import base64
import hashlib
import html
import re
from importlib.metadata import distributions, packages_distributions
from pathlib import Path, PurePosixPath

import pytest
from packaging.utils import canonicalize_name

import solarlib as sl
from publish.paths import ROOT, STATIC
from publish.site.licences import inventory, page
from publish.site.licences.sources import Installed
from publish.site.runtime import fetch, packs
from tests.english import english_in
from tests.publish.outputs import either

# These two packages only carry another's work, which is credited under its own name.
CARRIED = {"sphinx-mathjax-offline": "mathjax", "sphinx-revealjs": "reveal-js"}
# As in "/*! * Bootstrap v5.3.3", at the head of a library that a bundle holds.
BANNER = re.compile(r"/\*![\s*]+([A-Za-z][\w. ]*?) +v?\d+\.\d+\.\d+")


def works():
    return [work for section in inventory.sections() for work in section.works]


def credited():
    return {canonicalize_name(work.name) for work in works()}


def page_of(edition):
    return edition / "_static" / "licences" / "index.html"


def packages_behind(paths):
    """The installed packages that have a file with the very same bytes as one of these."""
    hashes = set()
    for path in paths:
        digest = hashlib.sha256(path.read_bytes()).digest()
        hashes.add("sha256=" + base64.urlsafe_b64encode(digest).decode().rstrip("="))
    return {
        canonicalize_name(package.name)
        for package in distributions()
        if hashes & set(re.findall(r"sha256=[\w-]+", package.read_text("RECORD") or ""))
    }


def packed():
    return [PurePosixPath(name) for pack in packs._PACKS for name, _ in packs._own_files(pack)]


def test_each_package_that_gave_the_site_a_file_is_credited(built):
    paths = [path for path in built.rglob("*.*") if path.is_file() and path.stat().st_size]
    # A licence's own text is alike in many packages.
    found = packages_behind(path for path in paths if "LICENSE" not in path.name) - {"solarlib"}
    assert {"sphinx", "sphinx-mathjax-offline", "sphinx-revealjs"} <= found
    assert {CARRIED.get(name, name) for name in found} - credited() == set()


def test_each_library_inside_a_bundle_is_credited(built):
    bundles = [path for kind in ("*.js", "*.css", "*.txt") for path in built.rglob(kind)]
    found = {
        canonicalize_name(name)
        for path in bundles
        for name in BANNER.findall(path.read_text(encoding="utf-8"))
    }
    assert {"bootstrap", "reveal-js"} <= found
    assert found - credited() == set()


def test_each_package_of_python_in_the_page_is_credited(has_runtime):
    pinned = {pin["package"] for pin in fetch.PINS["files"].values()} - {"core"}
    modules = {path.parts[0] for path in packed() if path.suffix == ".py"} - {"solarlib", "app"}
    owners = packages_distributions()
    borrowed = {canonicalize_name(name) for module in modules for name in owners[module]}
    assert "numpy" in pinned and "openpyxl" in borrowed
    assert (pinned | borrowed | {"pyodide", "python"}) - credited() == set()


def test_each_data_file_and_each_kept_script_is_credited():
    data = {path.name for path in packed() if path.suffix in (".csv", ".npz")}
    scripts = {path.name for path in (STATIC / "vendor").glob("*.js")}
    fonts = [*(STATIC / "vendor").glob("*.woff2"), *Path(sl.__file__).parent.rglob("*.ttf")]
    assert data | scripts | {path.name for path in fonts} == {
        name for work in works() for name in work.holds
    }


def test_a_package_with_no_licence_file_stops_the_build(monkeypatch, tmp_path):
    bare = inventory.Work("MathJax", "Apache-2.0", (Installed("sphinx-mathjax-offline"),))
    monkeypatch.setattr(inventory, "sections", lambda: [inventory.Section("All", (bare,))])
    with pytest.raises(ValueError, match="holds MathJax, and no licence was found"):
        page.write(tmp_path)


def test_a_site_with_no_pyodide_still_has_its_page(monkeypatch, tmp_path):
    monkeypatch.setattr(fetch, "STORE", tmp_path / "absent")
    page.write(tmp_path)
    text = page_of(tmp_path).read_text(encoding="utf-8")
    assert "openpyxl" in text and "Pyodide" not in text


def test_the_page_holds_the_texts(edition, has_runtime):
    entries = page_of(edition).read_text(encoding="utf-8").split("<li>")[1:]
    texts = {
        html.unescape(re.search("<b>(.*?)</b>", entry)[1]): " ".join(html.unescape(entry).split())
        for entry in entries
    }
    wanted = {
        "MathJax": "Apache License Version 2.0, January 2004",
        either("MathJax's fonts", "Las fuentes tipográficas de MathJax"): "SIL OPEN FONT LICENSE",
        "reveal.js": "Hakim El Hattab",
        "Pyodide": "Mozilla Public License Version 2.0",
        "numpy": "NumPy Developers",
        "matplotlib": "Bitstream",
        "Wageningen": "EUROPEAN UNION PUBLIC LICENCE v. 1.2",
        "Greensboro, Sand Point, Miami": "provided that this entire notice appears in all copies",
    }
    assert [name for name, words in wanted.items() if words not in texts[name]] == []


def test_every_page_and_deck_links_to_the_page_of_its_edition(edition):
    link = re.compile(
        f'<a (?:class="licences" )?href="([^"?]*)[^"]*">{either("Licences", "Licencias")}</a>'
    )
    pages = [*edition.glob("book/*.html"), *edition.glob("slides/*.html"), edition / "search.html"]
    assert len(pages) > 20
    for path in pages:
        addresses = link.findall(path.read_text(encoding="utf-8"))
        assert [(path.parent / each).resolve() for each in addresses] == [page_of(edition)], path


def test_a_reader_gets_there_and_back_on_a_phone(built, visit):
    phone = {"viewport": {"width": 390, "height": 800}, "java_script_enabled": False}
    tab = visit(built / "book" / "bibliography.html", **phone)
    tab.locator("footer").get_by_text(either("Licences", "Licencias")).click()
    tab.wait_for_url("**/licences/index.html*")
    if sl.language() == "es":
        words = tab.locator("h1, h2, p, small").all_inner_texts()  # the rest are names
        assert [text for text in words if english_in(text)] == []
    tab.get_by_text("Pyodide", exact=True).click()
    assert tab.get_by_text("Mozilla Public License Version 2.0").is_visible()
    assert tab.evaluate("document.documentElement.scrollWidth") <= 390
    tab.locator("nav a").click()
    tab.wait_for_url((built / "book" / "index.html").as_uri())


@pytest.mark.parametrize("name", ["greensboro", "sand-point", "miami", "spectra"])
def test_a_data_set_that_the_site_copies_names_its_terms(name):
    assert PurePosixPath(f"solarlib/data/{name}.csv") in packed()
    licence = sl.data.load(name).licence
    assert "NREL" in licence and "not copied" not in licence
    assert licence in (ROOT / "book" / "bibliography.ipynb").read_text(encoding="utf-8")
