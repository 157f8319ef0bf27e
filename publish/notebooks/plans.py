"""Read the lectures' plans in the reader's language. docs/lectures.md has their format."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from publish.paths import BOOK
from publish.translation import in_book
from solarlib._base import language
from solarlib._base.language import say

FOLDER = BOOK / "lectures"
# The first key of an entry is its kind. These are the other keys that each kind may have.
_KEYS = {
    "problem": {"figure", "points", "question"},
    "recall": {"questions"},
    "map": {"points"},
    "idea": {"equations", "table_after", "figure", "points"},
    "derivation": {"given", "lines"},
    "explorer": {"title"},
    "prediction": {"title"},
    "vote": {"from", "data", "steps", "slips", "question", "equations", "table_after"},
    "example": set(),
    "pairs": {"equations", "table_after", "points"},
    "summary": {"points", "traps"},
    "homework": {"points"},
}
_OF_EVERY_KIND = {"minutes", "notes"}
_WORDS = {
    "title", "sections", "round", "notes", "points", "traps", "question", "given", "why",
    "problem", "map", "idea", "derivation", "vote", "summary",
}  # fmt: skip


@dataclass(frozen=True)
class Entry(Mapping[str, Any]):
    """One slide of a plan. `name` is the English value of its first key, `kind`."""

    kind: str
    name: Any
    section: str
    place: str  # for a message
    fields: Mapping[str, Any]

    def __getitem__(self, key: str) -> Any:
        return self.fields[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.fields)

    def __len__(self) -> int:
        return len(self.fields)


@dataclass(frozen=True)
class Plan:
    """`page` is the chapter that it teaches, and `notes` are those of its cover."""

    name: str
    number: int
    title: str
    page: str
    sections: str
    notes: str
    entries: tuple[Entry, ...]

    @property
    def homework(self) -> list[str]:
        return [number for each in self.entries if each.kind == "homework" for number in each.name]

    @property
    def solved_in_class(self) -> list[str]:
        tried = (each.name.partition(" ") for each in self.entries if each.kind == "pairs")
        return [number for kind, _, number in tried if kind == "exercise"]


def names() -> list[str]:
    """List the lectures in order. The tenth comes after the ninth."""
    return sorted((path.stem for path in FOLDER.glob("*.yml")), key=lambda name: (len(name), name))


def path_of(name: str) -> Path:
    return FOLDER / f"{name}.yml"


def source(name: str) -> Any:
    """The English plan. Every value is text, or exercise 4.10 would be read as 4.1."""
    try:
        return yaml.load(path_of(name).read_text(encoding="utf-8"), yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise ValueError(f"book/lectures/{name}.yml is no longer valid YAML: {error}") from None


def translated(part: Any, translate: in_book.Translate, key: str = "") -> Any:
    """Copy a plan, or a part of one, with its words in another language."""
    if isinstance(part, dict):
        return {name: translated(each, translate, name) for name, each in part.items()}
    if isinstance(part, list):
        return [translated(each, translate, key) for each in part]
    return language.with_subscripts(translate(part) if key in _WORDS else part)


def _entry(english: dict[str, Any], said: dict[str, Any], section: str, file: str) -> Entry:
    kind, name = next(iter(english.items()))
    place = f"In {file}, at “{kind}: {name}”"
    if kind not in _KEYS:
        raise ValueError(f"{place}: a slide must begin with one of {', '.join(_KEYS)}.")
    if unknown := english.keys() - {kind} - _KEYS[kind] - _OF_EVERY_KIND:
        raise ValueError(f"{place}: it cannot have {', '.join(sorted(unknown))}.")
    if missing := _OF_EVERY_KIND - english.keys():
        raise ValueError(f"{place}: it needs {', '.join(sorted(missing))}.")
    return Entry(kind, name, section, place, said)


def _plan(name: str, number: int) -> Plan:
    english = said = source(name)
    if language.current() != language.ENGLISH:
        said = translated(english, in_book.marking(in_book.translator(name)))
    file = f"book/lectures/{name}.yml"
    try:
        entries = tuple(
            _entry(*slide, ours["round"], file)
            for theirs, ours in zip(english["rounds"], said["rounds"], strict=True)
            for slide in zip(theirs["slides"], ours["slides"], strict=True)
        )
        heading = (said[key] for key in ("title", "page", "sections", "notes"))
        return Plan(name, number, *heading, entries=entries)  # type: ignore[misc]
    except KeyError as error:
        raise ValueError(f"{file} lacks the key {error}.") from None
    except (AttributeError, TypeError):
        raise ValueError(f"In {file}, each round and each slide must be keys and values.") from None


def all_plans() -> list[Plan]:
    return _all_plans(language.current())


@cache
def _all_plans(_language: str) -> list[Plan]:
    return [_plan(name, number) for number, name in enumerate(names(), 1)]


def of_page(page: str) -> list[Plan]:
    return [plan for plan in all_plans() if plan.page == page]


def table() -> str:
    """Write, in Markdown, what each lecture covers and sets."""
    rows = [[say("Lecture"), say("Sections"), say("Solved in class"), say("Homework")], ["---"] * 4]
    for plan in all_plans():
        exercises = (", ".join(each) for each in (plan.solved_in_class, plan.homework))
        sections = plan.sections.replace(" ", "\N{NO-BREAK SPACE}")
        rows.append([f"{plan.number} {plan.title}", sections, *exercises])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
