"""An exercise for a page with no kernel: its answer boxes, and a handful of variants."""

import json
from collections.abc import Iterable

from markupsafe import Markup

from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._html import markup
from solarlib._html.templates import Macros
from solarlib._parsing import amounts, clocks, numbers, units
from solarlib._parsing.words import Rules
from solarlib._teaching.exercises import marking, rounded_work, small_slips
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.slips import SLIPS
from solarlib._teaching.exercises.tolerance import Band

HTML = Macros("app/templates/exercise.html")
VARIANTS = 3  # that come with the page. Python in the page makes any others
_PLACE_FOR_PYTHON = Markup("<!--python-->")


def _said(texts: dict[str, str]) -> dict[str, str]:
    return {key: say(text) for key, text in texts.items()}


def _for_scripts(rules: Rules) -> list[tuple[str, str]]:
    """Write a replacement's groups as JavaScript does."""
    return [(pattern, replacement.replace("\\", "$")) for pattern, replacement in rules]


def rules_script() -> str:
    """The messages, formats and thresholds, so that the page's script needs no copy of them."""
    rules = {
        "messages": _said(marking.MESSAGES), "slips": _said(SLIPS),
        "notations": numbers.NOTATIONS, "cleanUp": _for_scripts(amounts.SPELLING),
        "numberAndUnit": amounts.NUMBER_AND_UNIT,
        "clocks": clocks.NOTATIONS, "clockUnit": clocks.UNIT,
        "unitCleanUp": _for_scripts(units.SPELLING), "factors": units.FACTORS,
        "halfPlace": small_slips.HALF_PLACE, "muchBetter": small_slips.MUCH_BETTER,
        "margin": small_slips.MARGIN, "parts": rounded_work.PARTS,
    }  # fmt: skip
    return f"window.solarlibRules = {json.dumps(rules)};"


def _boxes(chosen: Exercise, keys: Iterable[str]) -> list[tuple[str, Markup, str]]:
    quantities = {key: chosen.targets[key].quantity for key in keys}
    return [
        (key, markup.inline(f"{q.name}, ${q.symbol}$"), q.unit) for key, q in quantities.items()
    ]


def _band(band: Band) -> list[float]:
    return [band.value, band.tolerance]


def answer_form(chosen: Exercise) -> Markup:
    asked = chosen.definition.answers
    has_small_slips = any(target.small_slips for target in chosen.targets.values())
    runs = chosen.runs if has_small_slips else []
    targets = [
        {
            "key": key,
            "name": target.quantity.name,
            "asked": key in asked,
            "right": _band(target.right),
            "slips": {slip: _band(band) for slip, band in target.slips.items()},
            "smallSlips": {slip: _band(band) for slip, band in target.small_slips.items()},
            "unit": target.quantity.typed_unit,
            "counts": target.counts,
            "runs": [run[key] for run in runs],
        }
        for key, target in chosen.targets.items()
    ]
    steps = _boxes(chosen, (key for key in chosen.targets if key not in asked))
    return HTML.form(chosen.number, targets, _boxes(chosen, asked), steps, chosen.definition.vary)


def variant(chosen: Exercise, ending: str = "") -> Markup:
    form = answer_form(chosen) if chosen.definition.answers else ""
    texts = chosen.statement, chosen.hint, chosen.solution()._repr_markdown_()
    statement, hint, solution = map(markup.html, texts)
    return HTML.variant(chosen.seed, statement, form, hint, solution, ending)


def distinct_variants(original: Exercise) -> list[Exercise]:
    found = {original.statement: original}
    for seed in range(1, 5 * VARIANTS):
        other = exercise(original.number, seed)
        found.setdefault(other.statement, other)
    return list(found.values())[1 : VARIANTS + 1]


def frame(chosen: Exercise, content: Markup, others: Iterable[Markup] = ()) -> Markup:
    anchor = markup.anchor("exercise", chosen.number)
    return HTML.frame(anchor, chosen.number, chosen.heading, content, others)


def render(number: str) -> Markup:
    original = exercise(number)
    others = map(variant, distinct_variants(original))
    return frame(original, variant(original, _PLACE_FOR_PYTHON), others)


def with_python(element: str, python: Markup | None) -> Markup:
    """Add the notebook's solution in Python, if it has one, to what `render` gave."""
    fold = HTML.fold("python", say("Solution in Python"), python) if python else ""
    return Markup(element).replace(_PLACE_FOR_PYTHON, fold)
