"""The speed of the explorers and of the build, and the weight of the site."""

import shutil
import timeit
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import solarlib as sl
from publish import paths
from publish.handouts import browser
from publish.notebooks import contents
from publish.site.hosting import archive
from solarlib._chapters import catalogue
from tools.bench import in_page, marking
from tools.bench.measure import Result, command_seconds

_NOT_SOURCE = (
    ".git",
    ".venv*",
    ".*_cache",
    "__pycache__",
    "_build",
    "sheets",
    "workbook",
    "marked",
    "marked-*",
)


def _kernel_move(name: str) -> float:
    """The median move of the explorer's slowest control, each to a position not yet visited."""

    def move(widget: Any, position: int) -> float:
        return 1000 * timeit.timeit(lambda: setattr(widget, "index", position), number=1)

    inputs = [each for each in sl.explorer(name).widget().children if hasattr(each, "options")]
    return max(
        median(move(w, i) for i in range(len(w.options))[:15] if i != w.index) for w in inputs
    )


def _site_moves(site: Path) -> dict[str, float]:
    script = (Path(__file__).parent / "time_moves.js").read_text(encoding="utf-8")
    times: dict[str, float] = {}
    with browser.launch() as chromium:
        for name in contents.names():
            page = chromium.new_page()
            page.goto((site / "book" / f"{name}.html").as_uri())
            page.wait_for_function("!document.querySelector('.explorer:not(.ready)')")
            page.evaluate("MathJax.startup.promise")
            times |= page.evaluate(script)
            page.close()
    return times


@contextmanager
def cold_copy(root: Path) -> Iterator[Path]:
    """The book with nothing built. Its own _build may hold the user's files, and is left alone."""
    with TemporaryDirectory() as folder:
        ignore = shutil.ignore_patterns(*_NOT_SOURCE)
        yield shutil.copytree(root, Path(folder, "book"), symlinks=True, ignore=ignore)


def _slowest_move(place: str, moves: dict[str, float]) -> Result:
    slowest = max(moves, key=moves.__getitem__)
    return Result(f"The slowest slider in {place} (`{slowest}`)", moves[slowest], "ms")


def _after_a_word(root: Path) -> float:
    chapter = root / "book" / "5-typologies.ipynb"
    text = chapter.read_text(encoding="utf-8")
    chapter.write_text(text.replace('"## Exercises', '"## More exercises', 1), encoding="utf-8")
    return command_seconds(root, "book")


def results() -> Iterator[Result]:
    yield _slowest_move("a notebook", {name: _kernel_move(name) for name in catalogue.explorers()})
    with cold_copy(paths.ROOT) as root:
        yield Result("A cold build of both editions", command_seconds(root, "book"), "s")
        site, zipped = root / "_build" / "html", root / "_build" / "solar-radiation-site.zip"
        archive.write(site, zipped)
        yield Result("The pages alone, as a zip", zipped.stat().st_size / 1e6, "MB", 70)
        if browser.find():
            yield Result(
                "Adding the PDFs and PowerPoint files", command_seconds(root, "book", "--zip"), "s"
            )
            yield Result("The zip with those files", zipped.stat().st_size / 1e6, "MB", 70)
            yield _slowest_move("the site", _site_moves(site))
        yield from in_page.results(site)
        yield Result("A build after one word of prose", _after_a_word(root), "s")
        yield from marking.results(root)
