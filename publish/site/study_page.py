"""The page "Study": what its scripts must know, and the variants that come with it."""

import json
import re
from collections.abc import Iterator
from functools import cache
from itertools import combinations_with_replacement, islice
from pathlib import Path
from typing import Any

from app import exercise_html, study
from publish import files, paths
from publish.notebooks import appendix, contents, method_map
from publish.site import anchors
from publish.site.hosting import versions
from solarlib._assessment import formulas, points, results, slip_sections
from solarlib._base import language
from solarlib._base.language import say
from solarlib._chapters import catalogue
from solarlib._chapters.lookup import exercise
from solarlib._chapters.skills import DIAGNOSTIC, ROUTES, SKILLS
from solarlib._html import markup
from solarlib._html.templates import Macros
from solarlib._teaching.exercises.slips import SLIPS

_HTML = Macros("app/templates/build/study.html")
_SECTION = re.compile(r"([A-Z\d]\.\d+) ")
_FOR_A_SKILL, _FOR_ANOTHER = 8, 3  # variants that need no Python
_MINUTES = {2: 30, 4: 60, 6: 90}  # of an exam, by its count of questions


def _numbers() -> list[str]:
    return [number for number, each in catalogue.exercises().items() if each.answers and each.vary]


def _make_variants() -> dict[str, list[tuple[Any, list[str], str]]]:
    def of(number: str) -> Iterator[tuple[Any, list[str], str]]:
        count = _FOR_A_SKILL if number in ROUTES["whole"] else _FOR_ANOTHER
        for each in islice(study.unseen(number, ()), count):
            yield each.seed, study.slips_shown(each), str(exercise_html.variant(each))

    return {number: list(of(number)) for number in _numbers()}


@cache
def _variants(code: str) -> dict[str, list[tuple[Any, list[str], str]]]:
    """The seed, the slips and the HTML of each exercise's variants, in the language `code`."""
    folders = (paths.ROOT / "solarlib", paths.APP)
    kinds = (".py", ".po", ".html", ".csv", ".json")
    used = [path for folder in folders for path in folder.rglob("*") if path.suffix in kinds]
    fingerprint = files.digest_of_files([*used, Path(__file__)])
    return files.remembered(f"study-{code}", fingerprint, _make_variants)


def _script(number: str) -> tuple[str, str]:
    """The name and the text of the script that holds an exercise's variants."""
    held = {f"{number}/{seed}": html for seed, _, html in _variants(language.current())[number]}
    text = f"Object.assign(book.variantsAtHand, {json.dumps(held, ensure_ascii=False)});"
    return f"study/{number.replace('.', '-')}.js", text


def write_variants(static: Path) -> None:
    for name, text in map(_script, _numbers()):
        files.replace(static / name, text)


def _sections() -> dict[str, dict[str, str]]:
    found = {}
    for page in {*method_map.STAGES, *(cure.page for cure in slip_sections.CURES.values())}:
        for anchor, title in zip(anchors.in_english(page), anchors.headings(page), strict=True):
            if number := _SECTION.match(title):
                found[number[1]] = {"title": title, "address": f"{page}.html#{anchor}"}
    return dict(sorted(found.items()))


def _exercise(number: str) -> dict[str, Any]:
    definition, (name, text) = exercise(number).definition, _script(number)
    return {
        "title": say(definition.title),
        "answers": definition.answers,
        "suitsAnExam": not definition.needs_computer,
        "script": versions.address(f"../_static/{name}", text.encode()),
        "seeds": {seed: slips for seed, slips, _ in _variants(language.current())[number]},
    }


def _points() -> dict[str, list[float]]:
    """What the questions of an exam are worth, by their counts of answers, from the fewest."""
    counts = sorted({len(exercise(number).definition.answers) for number in _numbers()})
    papers = (each for size in _MINUTES for each in combinations_with_replacement(counts, size))
    return {"".join(map(str, paper)): points.shared_out(paper) for paper in papers}


def _cures() -> dict[str, Any]:
    """Say where each slip is explained, and in which exercises it has another cure."""

    def of(number: str) -> dict[str, dict[str, str]]:
        cures = {slip: slip_sections.of(slip, number) for slip in SLIPS}
        return {
            slip: {"section": it.section, "explorer": f"{it.page}.html#explorer-{it.explorer}"}
            for slip, it in cures.items()
            if it and (not number or it != slip_sections.of(slip, ""))
        }

    return {"cures": of(""), "curesIn": {number: of(number) for number in catalogue.exercises()}}


def data() -> dict[str, Any]:
    skills = {
        skill.exercise: {
            "name": say(skill.name),
            "sections": skill.sections.split(),
            "includes": skill.includes.split(),
        }
        for skill in SKILLS
    }
    return {
        "skills": skills, "routes": ROUTES, "diagnostic": DIAGNOSTIC, "sections": _sections(),
        "exercises": {number: _exercise(number) for number in _numbers()}, **_cures(),
        "points": _points(), "minutes": _MINUTES, "fullMark": points.FULL_MARK,
        "verdicts": {kind: say(text) for kind, text in results.VERDICTS.items()},
    }  # fmt: skip


def _stages() -> list[tuple[str, str, str, Any]]:
    return [
        (page, number, say(job), markup.inline(f"${symbols}$"))
        for page, (number, job, symbols) in method_map.STAGES.items()
    ]


def _exam() -> str:
    chapters = {number: contents.title(contents.load(page)) for page, number, _, _ in _stages()}
    equations = appendix.key_equations()
    needs = {number: formulas.entries(equations, [number]) for number in chapters}
    sheet = [
        (*entry, [number for number in chapters if entry in needs[number]])
        for entry in formulas.entries(equations, chapters)
    ]
    return _HTML.exam(chapters, _MINUTES, formulas.constants(), sheet)


# What follows each cell that names one of these as its tool.
PARTS = {
    "study-next": lambda: _HTML.next(data()),
    "study-skills": lambda: _HTML.skills(_stages()),
    "study-slips": lambda: _HTML.slips(),
    "study-exam": _exam,
}
