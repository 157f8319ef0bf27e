"""Find an installed Chromium or Chrome, for printing and for the tests. None is ever downloaded."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

_CANDIDATES = (
    "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"%ProgramFiles%\Google\Chrome\Application\chrome.exe",
    r"%ProgramFiles(x86)%\Google\Chrome\Application\chrome.exe",
    r"%LocalAppData%\Google\Chrome\Application\chrome.exe",
)  # fmt: skip
MISSING = (
    "No Chromium or Chrome was found. Install Google Chrome, or Chromium (on Debian: "
    "apt install chromium), or set SOLARLIB_BROWSER to the browser's path."
)


def find() -> str | None:
    chosen = os.environ.get("SOLARLIB_BROWSER")
    paths = (
        shutil.which(os.path.expandvars(name)) for name in ([chosen] if chosen else _CANDIDATES)
    )
    return next(filter(None, paths), None)


@contextmanager
def launch() -> Iterator[Browser]:
    path = find()
    if path is None:
        raise ValueError(MISSING)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=path, args=["--disable-gpu", "--disable-quic"]
        )
