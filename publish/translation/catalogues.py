"""Hold the gettext catalogues to the English, and add to them what is new."""

import csv
import difflib
import io
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache, partial
from pathlib import Path

from babel.messages import Catalog, mofile, pofile

from publish import files, paths
from publish.notebooks import contents, plans, sources
from publish.translation import checked, comparing, in_book, in_code
from publish.translation.checked import read
from solarlib._base import language

Messages = dict[str, str]  # each English text, with where it stands

LIBRARY = language.FOLDER / f"{language.SPANISH}.po"
COMPILED = LIBRARY.with_suffix(".mo")
_HEADER = "# Solar Radiation for Photovoltaics, in Spanish. It was translated by a language model."
_SITES = "solarlib/data/sites.csv"
# From 0 to 1, for a text to count as an edit of another: by its letters, or else by its words.
_LIKENESS_OF_LETTERS, _LIKENESS_OF_WORDS = 0.7, 0.5
_FEWEST_WORDS = 20  # shorter texts can share half their words by chance
_QUOTED = 70  # letters of a text that are enough to find it


def _of_page(name: str) -> Messages:
    """Translating with an empty catalogue shows which texts are looked up."""
    page, settings = checked.Checked({}), checked.Checked({})
    in_book.notebook(contents.source(name), page)
    if name == "index":
        in_book.settings(*contents.settings(), settings)
    found = dict.fromkeys(page.asked, f"book/{name}.ipynb")
    return found | dict.fromkeys(settings.asked, "_config.yml")


def _of_plan(name: str) -> Messages:
    asked = checked.Checked({})
    plans.translated(plans.source(name), in_book.marking(asked))
    return dict.fromkeys(asked.asked, f"book/lectures/{name}.yml")


def _texts() -> dict[str, tuple[Path, Callable[[], Messages]]]:
    """Each page and each lecture, with its English file and the way to its messages."""
    pages = {n: (paths.BOOK / f"{n}.ipynb", partial(_of_page, n)) for n in contents.names()}
    return pages | {n: (plans.path_of(n), partial(_of_plan, n)) for n in plans.names()}


def _code_under_equations() -> list[list[str]]:
    cells = (cell for name in contents.names() for cell in contents.source(name).cells)
    return [entry for cell in cells for entry in cell.metadata.get("code", {}).values()]


def _of_code() -> Messages:
    found: Messages = {}
    for text, place in in_code.messages():
        found.setdefault(text, place)
    with (paths.ROOT / _SITES).open(encoding="utf-8", newline="") as file:
        for site in csv.DictReader(file):
            found |= {site[key]: _SITES for key in ("site", "country", "source")}
    for entry in _code_under_equations():
        found |= dict.fromkeys(sources.comments(entry), "publish/notebooks/sources.py")
    return found


def wanted() -> dict[Path, Messages]:
    with language.using(language.ENGLISH):
        pages = {in_book.FOLDER / f"{name}.po": find() for name, (_, find) in _texts().items()}
        return {LIBRARY: _of_code(), **pages}


def _as_file(catalogue: Catalog) -> bytes:
    catalogue.header_comment, catalogue.fuzzy = _HEADER, False
    for message in catalogue:
        message.flags &= {"fuzzy"}  # Babel takes "5 % a year" for a format
    file = io.BytesIO()
    pofile.write_po(file, catalogue, 100, omit_header=True, include_previous=True)
    header = f'{_HEADER}\nmsgid ""\nmsgstr ""\n"Language: {language.SPANISH}\\n"\n'
    header += '"Content-Type: text/plain; charset=UTF-8\\n"\n\n'
    return header.encode() + file.getvalue().replace(b"\n# | ", b"\n#| ")


def _earlier_forms(text: str, gone: list[str]) -> list[str]:
    """The one text that this is an edit of, or none. A paragraph may have gained sentences."""
    by_letters = difflib.get_close_matches(text, gone, 1, _LIKENESS_OF_LETTERS)
    words = tuple(text.split())
    if by_letters or len(words) < _FEWEST_WORDS:
        return by_letters
    by_words: dict[Sequence[str], str] = {tuple(each.split()): each for each in gone}
    alike = difflib.get_close_matches(words, list(by_words), 1, _LIKENESS_OF_WORDS)
    return [by_words[each] for each in alike]


def _updated(old: Catalog, messages: Messages) -> Catalog:
    """A text that is like one that has just gone takes its translation, marked as fuzzy."""
    gone = [str(each.id) for each in old if each.id and each.id not in messages and each.string]
    new = Catalog(language.SPANISH)
    for text, place in messages.items():
        entry = new.add(text, "", locations=[(place, 0)])
        if known := old.get(text):
            entry.string, entry.flags = known.string, known.flags
            # Babel reads the "#|" lines, which hold the earlier English, as comments.
            entry.user_comments = [
                line for line in known.user_comments if known.fuzzy or not line.startswith("|")
            ]
        elif alike := _earlier_forms(text, gone):
            entry.string, entry.flags = old[alike[0]].string, {"fuzzy"}
            entry.previous_id = alike
    return new


def update() -> None:
    for path, messages in wanted().items():
        files.replace(path, _as_file(_updated(read(path), messages)))
    files.replace(COMPILED, compiled())


@dataclass(frozen=True)
class Fault:
    """An English `text` with no translation fit to show. If it `differs`, it has a wrong one."""

    catalogue: str
    text: str
    reason: str
    differs: bool = False

    def __str__(self) -> str:
        return f"{self.catalogue}: {self.text[:_QUOTED]!r}: {self.reason}."


def _faults_in(path: Path, messages: Callable[[], Messages]) -> list[Fault]:
    catalogue = read(path)
    name = path.relative_to(paths.ROOT).as_posix()
    with language.using(language.ENGLISH):
        texts = messages()
    found = []
    for text in texts:
        message = catalogue.get(text)
        if message is None or not message.string:
            found.append(Fault(name, text, "its English is new or has changed"))
        elif message.fuzzy:
            found.append(Fault(name, text, "its English has changed"))
        elif differences := list(comparing.differences(text, str(message.string))):
            found.append(Fault(name, text, "; ".join(differences), differs=True))
    return found


@cache
def _code_fingerprint() -> str:
    return files.digest_of_files([*in_code.sources(), paths.ROOT / _SITES])


def faults_in_library() -> list[Fault]:
    """Reading all the code takes seconds, so it is done again only after a change."""
    shown = json.dumps(_code_under_equations())
    fingerprint = files.digest(_code_fingerprint(), shown, LIBRARY.read_bytes())
    return files.remembered("faults/library", fingerprint, partial(_faults_in, LIBRARY, _of_code))


def _faults_in_text(name: str, english: Path, messages: Callable[[], Messages]) -> list[Fault]:
    path = in_book.FOLDER / f"{name}.po"
    inputs = [path, english, *paths.ROOT.glob("_*.yml")]
    fingerprint = files.digest(_code_fingerprint(), files.digest_of_files(inputs))
    find = partial(_faults_in, path, messages)
    return files.remembered(f"faults/pages/{name}", fingerprint, find)


def faults() -> list[Fault]:
    in_pages = [fault for name, text in _texts().items() for fault in _faults_in_text(name, *text)]
    return faults_in_library() + in_pages


@cache
def _untranslated() -> set[str]:
    return {fault.text for fault in faults_in_library()}


def untranslated_in_library() -> set[str]:
    """The library's texts that a reader of the present language gets in English."""
    return set() if language.current() == language.ENGLISH else _untranslated()


def _compile() -> bytes:
    catalogue = read(LIBRARY)
    for fault in faults_in_library():
        catalogue.delete(fault.text)
    catalogue.creation_date = catalogue.revision_date = datetime(2026, 1, 1)  # so that it repeats
    file = io.BytesIO()
    mofile.write_mo(file, catalogue)
    return file.getvalue()


def compiled() -> bytes:
    """Compile the library's catalogue for gettext, less any translation that is unfit to show."""
    fingerprint = files.digest(_code_fingerprint(), LIBRARY.read_bytes())
    return files.remembered("compiled-catalogue", fingerprint, _compile)


def report() -> None:
    """List what the Spanish edition shows in English, if anything."""
    found = faults()
    if not found:
        return
    print(f"Texts that the Spanish edition shows in English: {len(found)}.")
    for fault in found:
        print(f"  {fault}")
    print("To translate them, see “Update the Spanish” in CONTRIBUTING.md.")
