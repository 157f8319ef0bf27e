"""Checks for a phone, the dark theme and assistive technology."""

from axe_playwright_python.sync_playwright import Axe

PHONE = {"viewport": {"width": 390, "height": 800}, "color_scheme": "dark"}
# The smallest that an 11-point label may come out on the screen, in pixels.
SMALLEST_LABEL = 8.5


def serious_faults(page):
    # Figures and maths carry their own labels, and their thousands of strokes only slow axe down.
    scope = {
        "include": ["article.bd-article"],
        "exclude": [
            "article svg > g",
            "mjx-container",
            ".exercise details:not([open]) > :not(summary)",
        ],
    }
    violations = (
        Axe()
        .run(page, context=scope, options={"resultTypes": ["violations"], "preload": False})
        .response["violations"]
    )
    return [
        (v["id"], v["nodes"][0]["html"][:150])
        for v in violations
        if v["impact"] in ("serious", "critical")
    ]


def assert_fits_a_phone(page):
    page.evaluate(
        "[...document.querySelectorAll('.exercise')].slice(0, 1).forEach((e) => "
        "e.querySelectorAll('details').forEach((d) => (d.open = true)))"
    )
    page.wait_for_timeout(100)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.wait_for_function(
        "[...document.querySelectorAll('.equation[id] .math')].every((e) => e.scrollWidth "
        "<= e.clientWidth + 1)"
    )
    widths = page.evaluate(
        "[...document.querySelectorAll('.visual svg')].map((s) => s.clientWidth / "
        "s.viewBox.baseVal.width)"
    )
    assert all(11 * scale >= SMALLEST_LABEL for scale in widths)
