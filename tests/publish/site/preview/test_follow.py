"""What an open page does as the preview writes it again. The test plays the build's part."""

import re
import shutil

from playwright.sync_api import expect

from publish import files, paths
from publish.site.preview import server

VERSION = re.compile(r'<meta name="version"[^>]*>')


def test_prose_changes_in_place_and_anything_else_reloads(built, browser, monkeypatch, tmp_path):
    shutil.copytree(built / "_static", tmp_path / "_static", ignore=lambda *_: ["python"])
    finished = (built / "book" / "index.html").read_text(encoding="utf-8")
    file = tmp_path / "book" / "index.html"
    files.replace(file, finished)
    monkeypatch.setattr(paths, "SITE", tmp_path)
    page, loads = browser.new_page(), []
    page.add_init_script("history.scrollRestoration = 'manual'")  # so that the browser cannot help
    page.goto(f"{server.start(server.State(), 0)}/book/index.html")
    page.on("domcontentloaded", loads.append)
    article = page.locator("article.bd-article")

    paragraph = r'<p>New: <span class="math">\(x^2\)</span></p>'
    added = finished.replace("#</a></h2>", f"#</a></h2>{paragraph}", 1)
    files.replace(file, VERSION.sub("", added))
    expect(article.locator("h2 + p:has-text('New:') mjx-container")).to_be_visible()

    files.replace(file, VERSION.sub("", finished))
    expect(article).not_to_contain_text("New:")

    recaptioned = finished.replace("<figcaption>", "<figcaption>Mended. ", 1)
    files.replace(file, VERSION.sub("", recaptioned))
    expect(article.locator("figure > figcaption").first).to_contain_text("Mended.")
    assert loads == []

    heading = article.locator("h2").nth(1)
    heading.evaluate("heading => heading.scrollIntoView({ behavior: 'instant' })")
    place = heading.bounding_box()["y"]
    # A form needs its scripts, and a finished page has its files' versions.
    with_form = recaptioned.replace("</article>", "<section><form>Send</form></section></article>")
    with_form = with_form.replace("<h1>", '<h1 style="height: 900px">')
    for html in (VERSION.sub("", with_form), with_form):
        with page.expect_event("domcontentloaded"):
            files.replace(file, html)
        expect(article.locator("form").last).to_have_text("Send")
        is_back = "([heading, y]) => Math.abs(heading.getBoundingClientRect().y - y) < 2"
        page.wait_for_function(is_back, arg=[heading.element_handle(), place])
    assert len(loads) == 2
    page.close()
