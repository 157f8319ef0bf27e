import pytest

from publish.notebooks import contents

SCREEN = {"width": 1280, "height": 720}


@pytest.fixture
def open_deck(built, visit):
    def open_it(name, query=""):
        page = visit(contents.site_folder() / "slides" / f"{name}.html", query, viewport=SCREEN)
        page.wait_for_function("Reveal.isReady()")
        page.evaluate("book.isTypeset")
        return page

    return open_it
