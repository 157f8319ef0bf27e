"""Find what the chapters define, and load a chapter only when it is asked for."""

from importlib import import_module
from typing import Any

from solarlib._checks import checks
from solarlib._teaching import names
from solarlib._teaching.contents import Contents
from solarlib._teaching.exercises import definition as exercise_model
from solarlib._teaching.explorers import definition as explorer_model
from solarlib._teaching.figures import definition as figure_model
from solarlib._teaching.lessons.example import TWIN, Example
from solarlib._teaching.lessons.prediction import Prediction

CHAPTERS = {
    "P": "primer", "1": "statistics", "2": "nature", "3": "components", "4": "generators",
    "5": "typologies", "6": "static_systems",
}  # fmt: skip
_WITH_LESSONS = (*CHAPTERS.values(), "fields")
_FOLDERS = (*_WITH_LESSONS, "own_site", "stations", "hour_by_hour", "validation")
CONTENTS: dict[str, Contents] = {
    folder: import_module(f"solarlib._chapters.{folder}").CONTENTS for folder in _FOLDERS
}


def _homes(*kinds: str) -> dict[str, str]:
    """The module of each figure, or of each explorer."""
    homes: dict[str, str] = {}
    for folder, held in CONTENTS.items():
        for kind in kinds:
            module = f"{folder}.{kind}"
            for name in getattr(held, kind):
                if name in homes:
                    raise names.used_twice(name, homes[name], module)
                homes[name] = module
    return homes


_FIGURES = _homes("figures", "sketches", "maps")
_EXPLORERS = _homes("explorers", "map_explorer", "scenes")


def _load(module: str) -> None:
    import_module(f"solarlib._chapters.{module}")


def figure(name: Any) -> figure_model.Definition:
    _load(checks.choice("name", name, _FIGURES))
    return checks.choice("name", name, figure_model.REGISTRY)


def explorer(name: Any) -> explorer_model.Definition:
    _load(checks.choice("name", name, _EXPLORERS))
    return checks.choice("name", name, explorer_model.REGISTRY)


def examples() -> dict[str, Example]:
    modules = (import_module(f"solarlib._chapters.{each}.examples") for each in _WITH_LESSONS)
    return {each.number: each for module in modules for each in module.EXAMPLES}


def twins() -> dict[str, Example]:
    """List the examples that the reader does again."""
    return {number: each for number, each in examples().items() if each.twin}


def predictions() -> dict[str, Prediction]:
    names = (f"solarlib._chapters.{each}.predictions" for each in _WITH_LESSONS)
    return {each.explorer: each for name in names for each in import_module(name).PREDICTIONS}


def exercise(number: Any) -> exercise_model.Definition:
    wanted = str(number).strip().casefold()
    if wanted.startswith(TWIN.casefold()) and wanted[1:].upper() in twins():
        return twins()[wanted[1:].upper()].turn()
    for folder, held in CONTENTS.items():
        aliases = [f"course-{each}" for each in held.course]
        if held.number and (wanted.startswith(f"{held.number}.".casefold()) or wanted in aliases):
            _load(f"{folder}.exercises")
    if wanted not in map(str.casefold, _loaded_exercises()):
        exercises()  # so that the error lists them all
    return checks.choice("number", number, _loaded_exercises())


def _loaded_exercises() -> dict[str, exercise_model.Definition]:
    numbered = exercise_model.in_order()
    return numbered | {f"course-{each.course}": each for each in numbered.values() if each.course}


def figures() -> dict[str, figure_model.Definition]:
    return {name: figure(name) for name in _FIGURES}


def explorers() -> dict[str, explorer_model.Definition]:
    return {name: explorer(name) for name in _EXPLORERS}


def exercises() -> dict[str, exercise_model.Definition]:
    for folder, held in CONTENTS.items():
        if held.number:
            _load(f"{folder}.exercises")
    return exercise_model.in_order()
