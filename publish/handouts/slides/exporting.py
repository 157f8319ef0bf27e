"""Open a deck in the browser, and take from it a PDF handout, or the pages of a PowerPoint file."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from PIL import Image
from playwright.sync_api import Page

from publish.handouts import browser
from publish.handouts.slides import powerpoint
from publish.handouts.slides.shapes import HEIGHT_PX, WIDTH_PX

_MEASURE = Path(__file__).with_name("measure.js")
_SHARPNESS = 1.5  # so that a picture has a pixel for each of a projector of 1920 by 1080
_ONLY_ON_SCREEN = (
    ".deck-bar, .controls, .progress, a.link, .explorer .hint { opacity: 0 !important }"
)
_GO_TO = "([slide, step]) => (Reveal.slide(slide, 0, step), measureSlide())"


@contextmanager
def _opened(deck: Path) -> Iterator[Page]:
    size: Any = {"width": WIDTH_PX, "height": HEIGHT_PX}
    with (
        browser.launch() as chromium,
        chromium.new_page(viewport=size, device_scale_factor=_SHARPNESS) as page,
    ):
        browser.open_typeset(page, deck)
        page.wait_for_function(
            "Reveal.isReady() && !document.querySelector('.explorer:not(.ready)')"
        )
        page.evaluate("book.isTypeset")
        yield page


def as_handout(deck: Path) -> bytes:
    """Print a deck as a lecturer would: a page for each slide, with no answers."""
    with _opened(deck) as page:
        page.eval_on_selector_all("mjx-assistive-mml", "all => all.forEach((it) => it.remove())")
        return browser.saved(browser.reopened(browser.print_to_pdf(page, is_numbered=False)))


def _pages(page: Page) -> Iterator[powerpoint.Measured]:
    for slide in range(page.evaluate("Reveal.getTotalSlides()")):
        page.evaluate("(slide) => Reveal.slide(slide)", slide)
        ends = page.evaluate("book.pageEnds(Reveal.getCurrentSlide())")
        for place, step in enumerate(ends, 1):
            found = page.evaluate(_GO_TO, [slide, step])
            has_pictures = any(item["kind"] == "picture" for item in found["items"])
            screen = Image.open(io.BytesIO(page.screenshot())) if has_pictures else None
            yield powerpoint.Measured(found["items"], found["notes"], screen, place, len(ends))


def as_powerpoint(deck: Path) -> bytes:
    with _opened(deck) as page:
        page.add_script_tag(path=_MEASURE)
        page.add_style_tag(content=_ONLY_ON_SCREEN)
        return powerpoint.written(page.title(), _pages(page))
