import io
import shutil
from zipfile import ZipFile

import pytest

from publish.site.hosting import finishing
from publish.site.runtime import wrapping
from tests.publish.in_page import unwrapped
from tests.publish.site.hosting.host import hosting


@pytest.fixture(scope="session")
def republished(built, tmp_path_factory):
    """The site after its lecturer has changed the library, a page, a deck and a style sheet."""
    site = shutil.copytree(built, tmp_path_factory.mktemp("republished") / "html")

    def edit(name, old, new):
        text = (site / name).read_text(encoding="utf-8")
        assert old in text
        (site / name).write_text(text.replace(old, new), encoding="utf-8")

    [old_pack] = site.glob("_static/python/book-base-*.js")
    content = io.BytesIO(unwrapped(old_pack))
    with ZipFile(content, "a") as pack:
        pack.writestr("solarlib/added.py", "")
    new_pack = wrapping.wrap("book-base.zip", content.getvalue())
    old_pack.unlink()
    old_pack.with_name(new_pack.script).write_bytes(new_pack.text)
    for edition in (".", "es"):
        edit(f"{edition}/_static/words.js", old_pack.name, new_pack.script)
        edit(f"{edition}/book/working.html", "<h1>", "<h1>Second edition. ")
        edit(f"{edition}/slides/assets/slides.css", "*/", "*/ :root { --edition: 2; }")
    edit("_static/site.css", "*/", "*/ :root { --edition: 2; }")
    finishing.finish(site)
    return site


@pytest.fixture
def host(built):
    with hosting(built) as server:
        yield server


@pytest.fixture
def reader(browser):
    """A browser's window, with a cache and a storage of its own."""
    with browser.new_context() as context:
        yield context
