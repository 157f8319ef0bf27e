"""Checks that the site and the slides share."""

import json
import re
from urllib.parse import parse_qs, urlsplit

import solarlib as sl
from solarlib._chapters import catalogue
from tests.english import english_in

EXPLORERS = catalogue.explorers()

_MARKUP = re.compile(r"</\w+>|&(?:lt|gt|amp|#\d+);")  # as text, it was escaped twice
_TEXT_OUTSIDE_MATHS = """() => {
  const copy = document.body.cloneNode(true);
  const notProse = "script, style, pre, code, mjx-container, aside.notes";
  copy.querySelectorAll(notProse).forEach((element) => element.remove());
  return copy.textContent;
}"""
_SHOWN = """root => ({
  picture: [...root.querySelectorAll("path[data-mark], .strokes path, image")]
    .filter((path) => path.closest("svg").clientWidth > 0)
    .map((path) => path.getAttribute("d") ?? path.href.baseVal).join(),
  readout: [...root.querySelectorAll(".readout dd")].map((reading) => reading.textContent),
  link: root.querySelector("a.link").href,
})"""

# Code, maths, the English terms in italics and the link to the English are rightly not Spanish.
_WORDS = """() => {
  const found = [document.title];
  const notOurs = `script, noscript, style, code, kbd, em, mjx-container, .math, .highlight pre,
    [lang=en]`;
  const collect = (root) => {
    const outputs = root.querySelectorAll(".cell_output pre");
    found.push(...[...outputs].map((each) => each.textContent));
    root.querySelectorAll(notOurs).forEach((part) => part.remove());
    root.querySelectorAll("template").forEach((each) => collect(each.content));
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) found.push(texts.currentNode.data);
    for (const name of ["aria-label", "title", "alt", "placeholder", "data-bs-original-title"]) {
      root.querySelectorAll(`[${name}]`).forEach((each) => found.push(each.getAttribute(name)));
    }
    for (const control of root.querySelectorAll("[data-options]")) {
      found.push(...JSON.parse(control.dataset.options).shown);
    }
  };
  collect(document.body.cloneNode(true));
  return found;
}"""
# What a file holds is the same in both editions: our CSV's headings, and the example's columns.
# So is the name of the function that an exercise in code asks for.
_OF_A_FILE = re.compile(
    r"month,horizontal.*|Global radiation \(kJ/m2\)|^ Date$|(?<=^Resuelto\. )\w+", re.S
)


def assert_no_english_is_left(page):
    assert page.locator("html").get_attribute("lang") == "es"
    texts = (_OF_A_FILE.sub("", text) for text in page.evaluate(_WORDS))
    assert {text: words for text in texts if (words := english_in(text))} == {}
    assert page.locator(".untranslated").count() == 0


def assert_maths_is_typeset(page):
    assert not _MARKUP.findall(page.evaluate(_TEXT_OUTSIDE_MATHS))
    assert page.locator("mjx-merror, mjx-mtext[style*='red']").count() == 0
    assert re.findall(r"\$|\\[(\[a-zA-Z]|```|\*\*", page.evaluate(_TEXT_OUTSIDE_MATHS)) == []


def _shown_place(link):
    """The point moves to the grid of a new region."""
    query = parse_qs(urlsplit(link).query)
    return {name: float(query[f"map.{name}"][0]) for name in ("latitude", "longitude")}


def _opening_case(name, link):
    query = parse_qs(urlsplit(link).query)
    texts = ((each, query[f"{name}.{each.name}"][0]) for each in EXPLORERS[name].controls)
    return {each.name: text if each.is_menu else json.loads(text) for each, text in texts}


def move_every_control(explorer):
    """Take each control to both ends by keyboard, and compare the readout with solarlib's."""
    # A locator searches the whole page at each use, so it is used only once.
    keyboard, root = explorer.page.keyboard, explorer.element_handle()
    name = root.get_attribute("data-name")
    values = _opening_case(name, root.evaluate(_SHOWN)["link"])
    for control in EXPLORERS[name].controls:
        # A map's region sets the steps of its sliders.
        scene = EXPLORERS[name].at(EXPLORERS[name].defaults | values)
        steps = next(each.values for each in scene.controls if each.name == control.name)
        root.query_selector(f"[name='{control.name}']").focus()
        pictures = {root.evaluate(_SHOWN)["picture"]}
        one_on = "ArrowDown" if control.is_menu else "ArrowRight"
        for key, position in (("End", -1), ("Home", 0), (one_on, 1)):
            keyboard.press(key)
            shown = root.evaluate(_SHOWN)
            values[control.name] = steps[position]
            if name == "map":
                values |= _shown_place(shown["link"])
                assert values[control.name] == steps[position]
            expected = [reading.text for reading in sl.explorer(name, **values)._readings()]
            assert shown["readout"] == expected, (name, values)
            pictures.add(shown["picture"])
        assert len(pictures) > 1, f"{name}: {control.name} moves nothing"
    return name
