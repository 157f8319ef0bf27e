"""How long a writer waits to see an edit. It edits the copy of the book that it is given."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Page

from publish.handouts import browser
from tools.bench.measure import command_seconds
from tools.bench.table import Result

# The heaviest page, and a chapter whose code is about as slow as most.
_PAGE, _CHAPTER = "5-typologies", "solarlib/_chapters/generators/exercises.py"
_TYPING_S = 15  # before each save
_LOADING_S = 15  # after a build, the preview loads the packages for its next one
_PATIENCE_MS = 300_000


def _add_a_word(file: Path, before: str, word: str) -> None:
    text = file.read_text(encoding="utf-8")
    if before not in text:
        raise ValueError(f"The benchmark edits {file.name} at {before!r}, which is not there.")
    file.write_text(text.replace(before, f"{before}{word} ", 1), encoding="utf-8")


def _save_seconds(root: Path, page: Page, word: str) -> float:
    """From a save until the open page shows the new word."""
    time.sleep(_TYPING_S)
    start = time.perf_counter()
    _add_a_word(root / "book" / f"{_PAGE}.ipynb", '"## Exercises', f" {word}")
    page.locator("h2", has_text=word).wait_for(timeout=_PATIENCE_MS)
    return time.perf_counter() - start


def _address_once_built(preview: subprocess.Popen[str]) -> str:
    """Wait for the end of the preview's present build, when it prints its address."""
    for line in preview.stdout or ():
        if "Open http" in line:
            return line.split()[-1]
        if "Mend that" in line:
            break
    raise ValueError("The preview could not build the book. `python run.py book` gives the cause.")


def _preview_seconds(root: Path) -> float:
    command = [sys.executable, "-m", "publish", "preview", _PAGE, "--no-browser", "--port", "0"]
    variables = dict(os.environ, PYTHONPATH=str(root))
    preview = subprocess.Popen(command, cwd=root, env=variables, stdout=subprocess.PIPE, text=True)
    try:
        address = _address_once_built(preview)
        times = []
        with browser.launch() as chromium, chromium.new_page() as page:
            page.goto(address)
            for word in ("once", "twice", "thrice"):
                times.append(_save_seconds(root, page, word))
                # The word shows before the build ends, and the rest would slow what is timed next.
                _address_once_built(preview)
        time.sleep(_LOADING_S)
        return median(times)
    finally:
        preview.terminate()
        preview.wait()


def results(root: Path) -> Iterator[Result]:
    """`root` holds a book that has been built."""
    seconds = _preview_seconds(root) if browser.find() else "skipped: no browser"
    yield Result("Preview: from a save to the new word in the browser", seconds, "s", 10)
    _add_a_word(root / "book" / f"{_PAGE}.ipynb", '"## Exercises', " again")
    yield Result("Both editions, after one word of prose", command_seconds(root, "book"), "s", 30)
    _add_a_word(root / _CHAPTER, "Split the day ", "again")
    yield Result("The same, after one word of an exercise", command_seconds(root, "book"), "s", 30)
