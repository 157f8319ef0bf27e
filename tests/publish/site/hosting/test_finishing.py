"""The finished site: its root, its versions and its zip."""

import hashlib
import re
from urllib.parse import parse_qs, urlsplit
from zipfile import ZipFile

import pytest

from publish.site.hosting import archive

LARGEST_ZIP_MB = 70


def test_every_file_that_a_page_loads_is_named_by_its_content(built):
    loads = re.compile(r'<(?:script|img) [^>]*?src="([^"]*)"|<link [^>]*?href="([^"]*)"')
    hashes = {}
    for page in built.rglob("*.html"):
        for found in loads.findall(page.read_text(encoding="utf-8")):
            address = urlsplit("".join(found))
            if address.scheme or not address.path or address.path.endswith(".html"):
                continue
            file = (page.parent / address.path).resolve()
            if file not in hashes:
                hashes[file] = hashlib.sha256(file.read_bytes()).hexdigest()
            assert parse_qs(address.query) == {"v": [hashes[file][:12]]}, (page, address)
    assert {"tex-chtml.js", "search.js", "slides.js"} <= {file.name for file in hashes}


def test_the_zip_is_the_site(built, has_runtime, tmp_path):
    path = tmp_path / "site.zip"
    archive.write(built, path)
    sizes = {each.filename: each.compress_size for each in ZipFile(path).infolist()}
    assert {"index.html", ".nojekyll", "es/book/primer.html", "slides/lecture-1.html"} <= set(sizes)
    assert not any(".whl" in name for name in sizes)
    # An earlier `book --zip` may have left its PDFs and PowerPoint files.
    of_the_pages = [size for name, size in sizes.items() if not name.endswith((".pdf", ".pptx"))]
    assert sum(of_the_pages) / 1e6 <= LARGEST_ZIP_MB


@pytest.mark.parametrize(
    ("locale", "folder"), [("es-MX", "es/"), ("ca", "es/"), ("en-GB", ""), ("de", "")]
)
def test_the_root_opens_in_the_browsers_language(host, browser, locale, folder):
    with browser.new_page(locale=locale) as page:
        page.goto(f"{host.address}?module.tilt=45#explorer-module", wait_until="commit")
        start = f"{host.address}{folder}book/index.html?module.tilt=45#explorer-module"
        page.wait_for_url(lambda url: url == start, wait_until="commit")


def test_the_root_remembers_a_choice_and_works_from_disk_and_with_no_scripts(built, host, browser):
    with browser.new_page(locale="es") as page:
        page.goto((built / "index.html").as_uri(), wait_until="commit")
        page.wait_for_url((built / "es" / "book" / "index.html").as_uri(), wait_until="commit")
        page.goto(f"{host.address}es/book/symbols.html")
        page.get_by_role("link", name="English").click()
        page.wait_for_url(f"{host.address}book/symbols.html")
        page.goto(host.address, wait_until="commit")
        page.wait_for_url(f"{host.address}book/index.html", wait_until="commit")
    with browser.new_page(java_script_enabled=False) as page:
        page.goto(host.address, wait_until="commit")
        page.wait_for_url(f"{host.address}book/index.html", wait_until="commit")
