import os
import subprocess
import sys

import pytest

from solarlib._publish import browser as browsers
from solarlib._publish.notebooks import ROOT, SITE


@pytest.fixture(scope="session")
def built():
    """The site, built as a reader builds it: with warnings as errors."""
    result = subprocess.run(
        [sys.executable, "-m", "solarlib._publish", "book"],
        cwd=ROOT,
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return SITE


@pytest.fixture(scope="session")
def has_browser():
    if browsers.find() is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(browsers.MISSING)


@pytest.fixture(scope="module")
def browser(has_browser):
    with browsers.launch() as chromium:
        yield chromium


@pytest.fixture
def visit(browser):
    """Opens a file offline. A script error, a missing file or an outside request fails it."""
    faults, contexts = [], []

    def open_page(path, query="", **options):
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda r: r.url.startswith(("http", "ws")) and faults.append(r.url))
        page.goto(path.as_uri() + query)
        if options.get("java_script_enabled", True):
            page.evaluate("MathJax.startup.promise")
            page.wait_for_function("!document.querySelector('.explorer:not(.ready)')")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
