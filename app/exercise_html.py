"""An exercise for a page with no kernel: its answer boxes, and a handful of variants."""

import json
from html import escape

from solarlib._base.language import say
from solarlib._chapters.lookup import exercise
from solarlib._html import markup
from solarlib._parsing import amounts, clocks, numbers, units
from solarlib._parsing.words import Rules
from solarlib._teaching.exercises import marking, rounded_work, small_slips
from solarlib._teaching.exercises.exercise import Exercise
from solarlib._teaching.exercises.slips import SLIPS
from solarlib._teaching.exercises.tolerance import Band

VARIANTS = 3  # that come with the page. Python in the page makes any others
_PLACE_FOR_PYTHON = "<!--python-->"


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


def _box(chosen: Exercise, key: str) -> str:
    quantity, identity = chosen._targets[key].quantity, f"answer-{chosen.number}-{key}"
    label = markup.inline(f"{quantity.name}, ${quantity.symbol}$")
    return (
        f'<div class="answer"><label for="{identity}">{label}</label>'
        f'<input type="text" id="{identity}" name="{key}" autocomplete="off" spellcheck="false" '
        f'aria-describedby="{identity}-verdict"><span class="unit">{escape(quantity.unit)}</span>'
        f'<p class="verdict" id="{identity}-verdict"></p></div>'
    )


def _fold(kind: str, summary: str, body: str) -> str:
    return f'<details class="{kind}"><summary>{summary}</summary>{body}</details>'


def _band(band: Band) -> list[float]:
    return [band.value, band.tolerance]


def _form(chosen: Exercise) -> str:
    asked = chosen._definition.answers
    has_small_slips = any(target.small_slips for target in chosen._targets.values())
    runs = chosen._runs if has_small_slips else []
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
        for key, target in chosen._targets.items()
    ]
    steps = "".join(_box(chosen, key) for key in chosen._targets if key not in asked)
    # In single quotes, the many double ones need no escape, which would add a sixth to the table.
    table = escape(json.dumps(targets, separators=(",", ":"))).replace("&quot;", '"')
    check = f'<button type="submit" class="check">{say("Check my answer")}</button>'
    another = f'<button type="button" class="another">{say("Another one")}</button>'
    return (
        f"<form data-targets='{table}'>"
        + "".join(_box(chosen, key) for key in asked)
        + (_fold("steps", say("Check your steps too"), steps) if steps else "")
        + f'<p class="actions">{check} '
        + (another if chosen._definition.vary else "")
        + '</p><p class="summary" role="status"></p></form>'
    )


def variant(chosen: Exercise, ending: str = "") -> str:
    which = say("Variant with seed {seed}.", seed=chosen.seed)
    seed = "" if chosen.seed is None else f'<p class="seed">{which}</p>'
    return (
        f'<div class="variant" data-seed="{"" if chosen.seed is None else chosen.seed}">'
        f'<div class="statement">{seed}{markup.html(chosen.statement)}</div>'
        + (_form(chosen) if chosen._definition.answers else "")
        + _fold("hint", say("Hint"), markup.html(chosen.hint))
        + _fold("solution", say("Solution"), markup.html(chosen.solution()._repr_markdown_()))
        + ending
        + "</div>"
    )


def distinct_variants(original: Exercise) -> list[Exercise]:
    found = {original.statement: original}
    for seed in range(1, 5 * VARIANTS):
        other = exercise(original.number, seed)
        found.setdefault(other.statement, other)
    return list(found.values())[1 : VARIANTS + 1]


def frame(chosen: Exercise, content: str) -> str:
    identity, heading = markup.anchor("exercise", chosen.number), escape(chosen._heading)
    opening = f'<div class="exercise" id="{identity}" data-number="{chosen.number}">'
    return f'{opening}<p class="heading">{heading}</p>{content}</div>'


def on_paper(chosen: Exercise, extra: str = "") -> str:
    return frame(chosen, markup.html(chosen.statement) + extra)


def render(number: str) -> str:
    original = exercise(number)
    others = (f"<template>{variant(each)}</template>" for each in distinct_variants(original))
    return frame(original, variant(original, _PLACE_FOR_PYTHON) + "".join(others))


def with_python(element: str, python: str) -> str:
    """What `render` gave, with the notebook's solution in Python if it has one."""
    fold = _fold("python", say("Solution in Python"), python) if python else ""
    return element.replace(_PLACE_FOR_PYTHON, fold)
