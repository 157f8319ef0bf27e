"""A catalogue that holds back any translation whose numbers or equations are not the English."""

import io
from collections.abc import Iterator, Mapping
from functools import cache, partial
from pathlib import Path

from babel.messages import Catalog, pofile

from publish import files
from publish.translation import comparing
from solarlib._base import language


class Checked(Mapping[str, str]):
    """`written` has the translations as the file gives them, and `asked` the texts looked up."""

    def __init__(self, written: Mapping[str, str]) -> None:
        self.written = written
        self.asked: dict[str, None] = {}  # a set that keeps its order

    def __getitem__(self, text: str) -> str:
        self.asked[str(text)] = None
        translation = self.written[text]
        if not _is_faithful(text, translation):
            raise KeyError(text)
        return translation

    def __iter__(self) -> Iterator[str]:
        return (text for text in self.written if _is_faithful(text, self.written[text]))

    def __len__(self) -> int:
        return sum(1 for _ in self)


@cache
def _is_faithful(text: str, translation: str) -> bool:
    return not any(comparing.differences(text, translation))


def read(path: Path) -> Catalog:
    if not path.exists():  # a new page has no catalogue yet
        return Catalog(language.SPANISH)
    try:
        return pofile.read_po(io.StringIO(path.read_text("utf-8-sig")), abort_invalid=True)
    except (pofile.PoFileError, UnicodeError) as error:
        raise ValueError(f"{path} is not a gettext catalogue in UTF-8: {error}") from None


def _finished(path: Path) -> dict[str, str]:
    done = (each for each in read(path) if each.id and each.string and not each.fuzzy)
    return {str(each.id): str(each.string) for each in done}


def of(path: Path) -> Checked:
    """Load a catalogue's finished translations. Babel is slow, and a build has many processes."""
    fingerprint = files.digest(path.read_bytes() if path.exists() else b"")
    return Checked(
        files.remembered(f"catalogues/{path.stem}", fingerprint, partial(_finished, path))
    )


@cache
def _of_library(code: str) -> Checked:
    if code == language.ENGLISH:
        return Checked({})
    translations = of(language.FOLDER / f"{code}.po")
    language.substitute(code, translations)
    return translations


def use_in_library() -> Checked:
    """From now on the library's texts in the present language are checked too."""
    return _of_library(language.current())
