"""The commands `moodle` and `mark`: the files around what solarlib/_assessment does."""

import re
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from publish import paths
from publish.handouts import private
from publish.notebooks import contents
from solarlib._assessment import bank, outputs, scoring, tables
from solarlib._base.errors import InputError
from solarlib._files.opening import opened


def _bank_path(seed: int | None) -> Path:
    """Name a bank by the seed that was given. With a secret one, banks are numbered from 1."""
    numbers = count(1) if seed is None else [seed]
    for number in numbers:
        path = paths.ROOT / f"bank-{number}{contents.suffix()}.xml"
        if not path.exists():
            break
    return private.unused(path)


def write_bank(
    exercises: Sequence[str], variants: int, seed: int | None, questions: Sequence[str] | None,
    output: Path | None,
) -> list[str]:  # fmt: skip
    path = output or _bank_path(seed)
    private.require_unpublished(path)
    if path.exists():
        raise ValueError(
            f"--output {path} exists already, and may be a quiz's key. Choose another."
        )
    print("Choosing the variants…", flush=True)
    made = bank.make(exercises, variants, seed, questions)
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.write(made.content)
    return [
        *made.notes,
        *private.warnings(path),
        f"Import it once, as Moodle XML, and keep it to mark with: {path}",
    ]


def _key_file(path: Path) -> Path:
    """Find a set's key. answers.csv has no points or names, so the xlsx beside it comes first."""
    if path.name == "answers.csv" and path.is_file():
        path = path.parent
    places = (path / part / f"answers.{kind}" for kind in ("xlsx", "csv") for part in ("", "key"))
    found = next((place for place in places if place.is_file()), None)
    if path.is_dir() and not found:
        raise ValueError(f"--key {path} is not a set of sheets, since it has no key/answers.xlsx.")
    return found or path


def _edition_at(site: str) -> str:
    """The address of the present language's edition, from that of the site or of any page."""
    root = re.sub(r"(/es)?(/(book/)?[\w-]+\.html.*)?$", "", site.rstrip("/"), count=1)
    return f"{root}/es" if contents.suffix() else root


def write_marks(
    responses: Path, key: Path, output: Path | None, attempt: str, follows_through: bool,
    site: str | None, grades: Path | None,
) -> list[str]:  # fmt: skip
    folder = output or private.unused(paths.ROOT / "marked")
    private.require_empty(folder)
    if site and not site.startswith(("http://", "https://")):
        raise ValueError(f"--site must begin with https://, but is {site}.")
    given = opened(responses, tables.TABLE, "responses"), opened(_key_file(key), tables.BANK, "key")
    report = opened(grades, tables.TABLE, "grades") if grades else None
    try:
        marks = scoring.mark(*given, attempt, follows_through, report)
    except InputError as error:
        if error.argument != "grades" or grades:
            raise
        raise ValueError(f"{error} Then add --grades and that file.") from None
    files = outputs.files(marks, _edition_at(site) if site else contents.site_folder().as_uri())
    private.start(folder)
    (folder / outputs.FEEDBACK).mkdir()
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return [
        *(f"{mark:>6}  {who}" for who, mark, _ in outputs.listing(marks)),
        *outputs.remarks(marks),
        *outputs.summary(marks),
        *marks.warnings,
        *private.warnings(folder),
        f"For you:           {folder / 'marks.xlsx'}",
        f"For the gradebook: {folder / 'marks.csv'}",
        f"For each student:  {folder / outputs.FEEDBACK}",
        f"For the class:     {folder / 'report.html'}",
    ]
