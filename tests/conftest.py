import os
import secrets
import socket
import subprocess
import sys
import time
from weakref import WeakSet

import pytest
from filelock import FileLock

from publish import files
from publish.handouts import browser as browsers
from publish.notebooks import contents
from publish.paths import ROOT, SITE
from solarlib._base import language
from tests.publish import small_book as small_books

_ENGINE_FLAGS = (
    "--no-turbofan",  # a test closes its page before the best compiler has repaid its work
    "--single-threaded",  # the other workers fill the cores
    # A page that lives for seconds needs little of its garbage collected.
    "--min-semi-space-size=32",
    "--no-incremental-marking",
    "--no-flush-bytecode",
)
FOR_SHORT_VISITS = (f"--js-flags={' '.join(_ENGINE_FLAGS)}", "--in-process-gpu")


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The site, built as a reader builds it. Parallel workers share one build."""
    folder = tmp_path_factory.getbasetemp()
    failure = (folder.parent if os.environ.get("PYTEST_XDIST_WORKER") else folder) / "build.log"
    with FileLock(f"{failure}.lock"):
        if not failure.exists():
            command = [sys.executable, "-m", "publish", "book"]
            result = subprocess.run(command, cwd=ROOT, capture_output=True)
            failure.write_bytes(
                b"Failed\n" + result.stdout + result.stderr if result.returncode else b""
            )
    assert failure.read_text(errors="replace") == ""
    return SITE


@pytest.fixture
def small_book(tmp_path):
    return small_books.write(tmp_path)


@pytest.fixture(params=language.NAMES)
def edition(request, built):
    """The folder of each edition in turn. The library speaks its language meanwhile.

    It is for a test whose outcome the language can change. Any other takes `built`.
    """
    with language.using(request.param):
        yield contents.site_folder()


@pytest.fixture(scope="session")
def has_browser():
    if browsers.find() is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(browsers.MISSING)


@pytest.fixture(scope="session")
def has_runtime(built):
    if not list(built.glob("_static/python/pyodide-*")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "The site was built with no Pyodide."
        )


@pytest.fixture(scope="session")
def browser(has_browser):
    with browsers.launch(*FOR_SHORT_VISITS) as chromium:
        yield chromium


@pytest.fixture(scope="session")
def lend_python(browser, built, has_runtime):
    """Gives a page a Python that has already started, which saves ten seconds or more.

    It is for tests of what Python answers. A test of how it loads must do without.
    """
    host = browser.new_page()
    host.goto((built / "book" / "lecturers.html").as_uri())
    host.add_style_tag(content="body { display: none }")  # or it paints a moving bar for nobody
    ask = """([lang, task, given, files]) => {
      document.documentElement.lang = lang;
      const bytes = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
      for (const name in files) files[name] = bytes(files[name]);
      return book.python(task, given, files);
    }"""
    # Text goes between the pages far sooner than a list of numbers.
    borrow = """() => {
      book.python = (task, given, files = {}) => {
        const text = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
        const sent = Object.entries(files).map(([name, bytes]) => [name, text(bytes)]);
        return askTheHost(document.documentElement.lang, task, given, Object.fromEntries(sent));
      };
    }"""

    borrowers = WeakSet()

    def lend(page):
        if page in borrowers:
            return page
        borrowers.add(page)
        page.expose_function("askTheHost", lambda *request: host.evaluate(ask, list(request)))
        page.evaluate(borrow)
        page.add_init_script(f"addEventListener('DOMContentLoaded', {borrow})")
        return page

    yield lend
    host.close()


_UNFOLD = """addEventListener("DOMContentLoaded", () => {
  const all = (selector) => document.querySelectorAll(selector);
  all(".section-fold, .cell > details.hide").forEach((fold) => (fold.open = true));
  all(".code-switch input").forEach((input) => (input.checked = true));
  all(".veiled").forEach((explorer) => explorer.classList.remove("veiled"));
})"""


@pytest.fixture
def visit(browser):
    """Opens a file offline. A script error, a missing file or an outside request fails it.

    Unless it is `as_it_comes`, a chapter's folded sections and its cells' code are opened.
    """
    faults, contexts = [], []

    def open_page(path, query="", as_it_comes=False, **options):
        contexts.append(browser.new_context(offline=True, **options))
        if not as_it_comes:
            contexts[-1].add_init_script(_UNFOLD)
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


@pytest.fixture
def visit_with_python(edition, visit, lend_python):
    """For a test of what Python loads. That is the same in Spanish, where the page borrows one."""

    def open_page(*arguments, **options):
        page = visit(*arguments, **options)
        return page if language.current() == language.ENGLISH else lend_python(page)

    return open_page


@pytest.fixture
def lab(browser, tmp_path):
    """Opens a notebook of `tmp_path` in a real JupyterLab on this machine, with its kernel idle."""
    servers, pages = [], []

    def open_notebook(name, settings=()):
        # Otherwise JupyterLab draws only the cells in view.
        own = "CONFIG/lab/user-settings/@jupyterlab/notebook-extension/tracker.jupyterlab-settings"
        files.replace(tmp_path / own, '{"windowingMode": "none"}')
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port, token = probe.getsockname()[1], secrets.token_hex(8)
        options = [
            "--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}", "--port-retries=0",
            f"--IdentityProvider.token={token}", "--LabApp.expose_app_in_browser=True",
            "--LabApp.news_url=", "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        ]  # fmt: skip
        private = {
            f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "RUNTIME")
        }
        imports = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
        command = [sys.executable, "-m", "jupyterlab", *settings, *options]
        environment = os.environ | private | {"PYTHONPATH": imports}
        servers.append(subprocess.Popen(command, cwd=tmp_path, env=environment))
        for _ in range(240):
            with socket.socket() as client:
                if client.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.25)
        page = browser.new_page(viewport={"width": 1200, "height": 1200})
        pages.append(page)
        page.set_default_timeout(120_000)
        page.goto(f"http://127.0.0.1:{port}/lab/tree/{name}?token={token}")
        kernel = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
        page.wait_for_function(f"{kernel}?.status === 'idle'")
        return page

    yield open_notebook
    for server in servers:
        server.terminate()
        server.wait(30)
    for page in pages:
        page.close()


@pytest.fixture
def in_spanish():
    with language.using("es"):
        yield
