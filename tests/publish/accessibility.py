"""Checks for a phone, the dark theme and assistive technology."""

from pathlib import Path

from axe_playwright_python.sync_playwright import Axe

PHONE = {"viewport": {"width": 390, "height": 800}, "color_scheme": "dark"}
# The smallest that an 11-point label may come out on the screen, in pixels.
SMALLEST_LABEL = 11.5
_TYPESET_FOLDS_AND_A_VARIANT = """async () => {
  const variants = [...document.querySelectorAll(".exercise template:first-of-type")];
  const added = variants.map((v) => v.parentNode.appendChild(v.content.querySelector(".solution")));
  // All at once, which is many times quicker than fold by fold.
  const waiting = [...document.querySelectorAll(".math.waiting")];
  waiting.forEach((maths) => maths.classList.remove("waiting"));
  await MathJax.typesetPromise([...added, ...waiting]);
  await document.fonts.ready;
}"""
_TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
_PHONE_FAULTS = Path(__file__).with_name("phone.js").read_text(encoding="utf-8")
_LIGHTEN = Path(__file__).with_name("lighten.js").read_text(encoding="utf-8")


def serious_faults(page):
    """It empties the figures and the maths, so it comes last."""
    page.evaluate(_LIGHTEN)
    scope = {"include": ["article.bd-article"], "exclude": ["mjx-container"]}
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
    """With every fold open: nothing scrolls sideways, and no word of code is cut in two."""
    page.evaluate(_TYPESET_FOLDS_AND_A_VARIANT)
    page.evaluate("document.querySelectorAll('article details').forEach((d) => (d.open = true))")
    page.evaluate(_TWO_FRAMES)  # site.js fits the equations in the first
    faults = page.evaluate(_PHONE_FAULTS)
    assert faults["scrolling"] == faults["cutWords"] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    page.evaluate("document.querySelectorAll('.exercise details').forEach((d) => (d.open = false))")
    assert all(11 * scale >= SMALLEST_LABEL for scale in faults["figureScales"])
