"""Find an installed Chromium, Chrome or Edge, for printing and the tests. None is downloaded."""

import io
import logging
import os
import shutil
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright
from pypdf import PdfReader, PdfWriter

_CANDIDATES = (
    "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"%ProgramFiles%\Google\Chrome\Application\chrome.exe",
    r"%ProgramFiles(x86)%\Google\Chrome\Application\chrome.exe",
    r"%LocalAppData%\Google\Chrome\Application\chrome.exe",
    "microsoft-edge", "microsoft-edge-stable", "msedge",
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    r"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe",
    r"%ProgramFiles%\Microsoft\Edge\Application\msedge.exe",
    r"%LocalAppData%\Microsoft\Edge\Application\msedge.exe",
)  # fmt: skip
# The first line is a window's own toolbar, which takes a second to make for each new page.
# Our list replaces Playwright's, so the second repeats what we need of that.
_UNUSED_FEATURES = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,SpareRendererForSitePerProcess,"
    "HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,RenderDocument,Translate"
)
_SHARED_MEMORY, _ROOM_BYTES = Path("/dev/shm"), 4e9
MISSING = (
    "No Chromium, Chrome or Edge was found. Install Google Chrome, or Chromium (on Debian: "
    "apt install chromium), or Microsoft Edge, or set SOLARLIB_BROWSER to the browser's path."
)


def find() -> str | None:
    chosen = os.environ.get("SOLARLIB_BROWSER")
    paths = (
        shutil.which(os.path.expandvars(name)) for name in ([chosen] if chosen else _CANDIDATES)
    )
    return next(filter(None, paths), None)


def open_typeset(page: Page, source: Path) -> Page:
    page.set_default_timeout(600_000)
    page.goto(source.resolve().as_uri())
    page.evaluate("MathJax.startup.promise.then(() => document.fonts.ready).then(() => true)")
    return page


def print_to_pdf(page: Page, *, is_numbered: bool = True, is_tagged: bool = False) -> bytes:
    """At the style sheet's paper size. Tags give a screen reader the structure of the text."""
    number = (
        '<div style="width:100%;text-align:center;font:9px sans-serif" class="pageNumber"></div>'
    )
    return page.pdf(
        prefer_css_page_size=True,
        print_background=True,
        tagged=is_tagged,
        display_header_footer=is_numbered,
        header_template="<span></span>",
        footer_template=number,
    )


def reopened(pdf: bytes) -> PdfWriter:
    """Open what the browser has printed, to change it."""
    document = PdfReader(io.BytesIO(pdf))
    # Copying it adds a few objects, which pypdf would report as a fault of the file.
    logging.getLogger("pypdf._writer").setLevel(logging.ERROR)
    writer = PdfWriter(clone_from=document)
    writer.pdf_header = document.pdf_header
    return writer


def saved(writer: PdfWriter) -> bytes:
    writer.compress_identical_objects()  # the browser writes a letter anew for each of its sizes
    file = io.BytesIO()
    writer.write(file)
    return file.getvalue()


def page_numbers(document: PdfReader) -> dict[str, int]:
    """The page, from 1, of each anchor that a link in the document points at."""
    places = document.named_destinations.items()
    return {
        name.lstrip("/"): (document.get_destination_page_number(place) or 0) + 1
        for name, place in places
    }


def _needless() -> list[str]:
    """Playwright has the browser's processes share files on disk, as a small container needs."""
    has_room = _SHARED_MEMORY.is_dir() and shutil.disk_usage(_SHARED_MEMORY).free > _ROOM_BYTES
    return ["--disable-dev-shm-usage"] if has_room else []


_running: list[Browser] = []


@contextmanager
def launch(*options: str) -> Iterator[Browser]:
    """A process can drive only one, so a call inside another gets the same browser."""
    path = find()
    if path is None:
        raise ValueError(MISSING)
    if _running:
        yield _running[0]
        return
    with sync_playwright() as playwright:
        arguments = ["--disable-gpu", "--disable-quic", f"--disable-features={_UNUSED_FEATURES}"]
        browser = playwright.chromium.launch(
            executable_path=path, args=[*arguments, *options], ignore_default_args=_needless()
        )
        _running.append(browser)
        try:
            yield _running[0]
        finally:
            _running.clear()


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


@contextmanager
def served(folder: Path) -> Iterator[str]:
    """The address of a folder, on this machine."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=str(folder)))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}"
    finally:
        server.shutdown()
        server.server_close()
