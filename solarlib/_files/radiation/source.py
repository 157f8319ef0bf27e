"""From a radiation file, or a pandas table, to text, whatever it is wrapped in."""

import io
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._files import ods, opening, tables, workbooks
from solarlib._files.opening import File, Limit
from solarlib._files.radiation import spreadsheets

LIMIT = Limit(200, 6_000_000, later("Download a shorter period, or a longer time step."))
_TABLES = (".csv", ".epw", ".json", ".xlsx", ".xls", ".ods")


def name_of(source: Any) -> str:
    """Name the data by its file, or else by what kind of thing it is."""
    if isinstance(source, pd.DataFrame | pd.Series):
        return say("the table")
    path = getattr(source, "name", source)
    return repr(Path(path).name) if isinstance(path, str | Path) else say("the file")


def text_of(source: Any, notes: list[str]) -> str:
    if isinstance(source, pd.DataFrame | pd.Series):
        LIMIT.require_rows(File(say("The table"), b""), len(source))
        return spreadsheets.of_table(source)
    file = _unzipped(opening.opened(source, LIMIT), notes)
    if workbooks.is_workbook(file):
        return spreadsheets.longest_sheet(tables.sheets_of(file, LIMIT, of_numbers=True), notes)
    # A logger leaves NULs after a power cut, and DOS ends a file with a mark.
    text = opening.text_of(file).rstrip("\x1a").replace("\0", "")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    LIMIT.require_rows(file, text.count("\n"))
    return text


def _only_table(file: File, archive: zipfile.ZipFile) -> str:
    members = (each for each in archive.infolist() if not each.is_dir())
    names = [each.filename for each in members if not Path(each.filename).name.startswith(".")]
    likely = [name for name in names if name.lower().endswith(_TABLES)] or names
    if len(likely) != 1:
        raise InputError(
            "path", "{file} is a zip that holds {names}. Unpack it, and give one file.",
            file=file.name, names=names or say("nothing"),
        )  # fmt: skip
    return likely[0]


def _unzipped(file: File, notes: list[str]) -> File:
    """Take the one table out of a zip. Any other file, a workbook included, stays as it is."""
    if not file.content.startswith(workbooks.ZIP):
        return file
    try:
        archive = zipfile.ZipFile(io.BytesIO(file.content))
        if "[Content_Types].xml" in archive.namelist() or ods.is_ods(archive):
            return file
        name = _only_table(file, archive)
        LIMIT.require_size(file, archive.getinfo(name).file_size)
        notes.append(say("Read {name!r} from the zip.", name=name))
        return replace(file, content=archive.read(name))
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError):
        raise opening.unreadable(file) from None
