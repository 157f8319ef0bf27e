"""Hold the gettext catalogues to the English, and add to them what is new."""

import csv
import io
from collections.abc import Callable, Iterable
from pathlib import Path

from babel.messages import Catalog, pofile

from publish import paths
from publish.notebooks import contents, sources
from publish.translation import comparing, in_book, in_code
from solarlib._base import language

Messages = dict[str, str]  # each English text, with where it stands

LIBRARY = language.FOLDER / f"{language.SPANISH}.po"
_HEADER = "# Solar Radiation for Photovoltaics, in Spanish. It was translated by a language model."
_SITES = "solarlib/data/sites.csv"
_MOST_SHOWN, _QUOTED = 10, 70


def _recorded(walk: Callable[[in_book.Translate], object], place: str) -> Messages:
    found: Messages = {}

    def record(text: str) -> str:
        found.setdefault(text, place)
        return text

    walk(record)
    return found


def _of_page(name: str) -> Messages:
    english = contents.source(name)
    found = _recorded(lambda record: in_book.notebook(english, record), f"book/{name}.ipynb")
    if name == "index":
        config, toc = contents.settings()
        found |= _recorded(lambda record: in_book.settings(config, toc, record), "_config.yml")
    return found


def _of_code() -> Messages:
    found: Messages = {}
    for text, place in in_code.messages():
        found.setdefault(text, place)
    with (paths.ROOT / _SITES).open(encoding="utf-8", newline="") as file:
        for site in csv.DictReader(file):
            found |= {site[key]: _SITES for key in ("site", "country", "source")}
    cells = (cell for name in contents.names() for cell in contents.source(name).cells)
    for entry in (entry for cell in cells for entry in cell.metadata.get("code", {}).values()):
        found |= dict.fromkeys(sources.comments(entry), "publish/notebooks/sources.py")
    return found


def wanted() -> dict[Path, Messages]:
    with language.using(language.ENGLISH):
        pages = {in_book.FOLDER / f"{name}.po": _of_page(name) for name in contents.names()}
        return {LIBRARY: _of_code(), **pages}


def read(path: Path) -> Catalog:
    if not path.exists():
        return Catalog(language.SPANISH)
    try:
        return pofile.read_po(io.StringIO(path.read_text("utf-8-sig")), abort_invalid=True)
    except (pofile.PoFileError, UnicodeError) as error:
        raise ValueError(f"{path} is not a gettext catalogue in UTF-8: {error}") from None


def write(path: Path, catalogue: Catalog) -> None:
    catalogue.header_comment, catalogue.fuzzy = _HEADER, False
    for message in catalogue:
        message.flags &= {"fuzzy"}  # Babel takes "5 % a year" for a format
    file = io.BytesIO()
    pofile.write_po(file, catalogue, 100, omit_header=True, include_previous=True)
    header = f'{_HEADER}\nmsgid ""\nmsgstr ""\n"Language: {language.SPANISH}\\n"\n'
    header += '"Content-Type: text/plain; charset=UTF-8\\n"\n\n'
    contents.replace_file(path, header.encode() + file.getvalue())


def update() -> None:
    """A text that has changed keeps its old translation, marked as fuzzy."""
    for path, messages in wanted().items():
        template, catalogue = Catalog(), read(path)
        if {message.id for message in catalogue if message.id} == set(messages):
            continue
        for text, place in messages.items():
            template.add(text, locations=[(place, 0)])
        catalogue.update(template)
        write(path, catalogue)


def _faults_of(text: str, catalogue: Catalog) -> Iterable[str]:
    message = catalogue.get(text)
    if message is None or not message.string:
        return ["it has no translation"]
    if message.fuzzy:
        return ["its English has changed"]
    return comparing.differences(text, str(message.string))


def faults() -> list[str]:
    found = []
    for path, messages in wanted().items():
        catalogue, name = read(path), path.relative_to(paths.ROOT).as_posix()
        for text in messages:
            if why := "; ".join(_faults_of(text, catalogue)):
                found.append(f"{name}: {text[:_QUOTED]!r}: {why}.")
    return found


def require_whole() -> None:
    if found := faults():
        raise ValueError(
            f"The Spanish edition does not match the English. Texts at fault: {len(found)}.\n"
            + "".join(f"  {line}\n" for line in found[:_MOST_SHOWN])
            + "`python run.py translate` lists them all, and adds them to the catalogues.\n"
            "`python run.py book --language en` builds the English edition alone."
        )
