"""From a file to its text, whatever its encoding or its wrapping."""

import io
import os
import re
import zipfile
import zlib
from pathlib import Path
from typing import Any

import pandas as pd

from solarlib._base.language import say
from solarlib._files.decoding import decoded
from solarlib._files.radiation import spreadsheets
from solarlib._files.workbooks import is_workbook

LARGEST, LARGEST_XLSX = 200_000_000, 60_000_000  # bytes, unpacked
MOST_LINES = 6_000_000
_CONTROL = re.compile(r"[\0-\x08\x0e-\x1a]")
_MOST_CONTROL = 0.02  # of the characters of a text
_TABLES = (".csv", ".epw", ".json", ".xlsx", ".ods")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def name_of(source: Any) -> str:
    """What to call the data: a file's name without its folders, or what kind of thing it is."""
    if isinstance(source, pd.DataFrame | pd.Series):
        return say("the table")
    path = source if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    return repr(Path(path).name) if isinstance(path, str | os.PathLike) else say("the file")


def text_of(source: Any, notes: list[str]) -> str:
    is_table = isinstance(source, pd.DataFrame | pd.Series)
    if is_table:
        _refuse_if_long(len(source))
    text = spreadsheets.of_table(source) if is_table else _file_text(source, notes)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    _refuse_if_long(text.count("\n"))
    if not text or text.isspace():
        raise ValueError(say("It is empty. Download it again."))
    return text


def _refuse_if_long(lines: int) -> None:
    if lines > MOST_LINES:
        raise ValueError(
            say(
                "It has {lines:.1f} million lines, and the limit is {most_lines:g} million. "
                "Download a shorter period, or a longer time step.",
                lines=lines / 1e6,
                most_lines=MOST_LINES / 1e6,
            )
        )


def _file_text(source: Any, notes: list[str]) -> str:
    content = _read_content(source)
    if content.startswith(b"PK"):
        try:
            return _unzip(content, notes)
        except (
            zipfile.BadZipFile,
            zlib.error,
            RuntimeError,
            KeyError,
            EOFError,
            SyntaxError,
            OSError,
        ) as error:
            raise ValueError(
                say(
                    "It is a damaged or locked zip, xlsx or ods file ({error}). Download it "
                    "again, or save it with no password.",
                    error=error,
                )
            ) from None
    return _decode(content)


def _refuse_if_large(size: int) -> None:
    if size > LARGEST:
        raise ValueError(
            say(
                "It holds {size:.0f} MB unpacked, and the limit is 200 MB. Download a shorter "
                "period, or a longer time step.",
                size=size / 1e6,
            )
        )


def _read_content(source: Any) -> bytes:
    if hasattr(source, "read"):
        try:
            content = source.read(LARGEST + 1)
        except UnicodeDecodeError:
            raise ValueError(
                say("It was opened as text, in the wrong encoding. Give its path.")
            ) from None
        _refuse_if_large(len(content))
        return content.encode() if isinstance(content, str) else content
    if not isinstance(source, str | os.PathLike):
        raise ValueError(
            say(
                "path must be a file's path, an open file or a pandas table, but is "
                "{source!r:.60}.",
                source=source,
            )
        )
    path = Path(source).expanduser()
    try:
        _refuse_if_large(path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise ValueError(
            say(
                "It cannot be opened: {cause}. Give its whole path, or put it in the working "
                "folder, which is {folder}.",
                cause=error.strerror,
                folder=Path.cwd(),
            )
        ) from None


def _unzip(content: bytes, notes: list[str], is_inner: bool = False) -> str:
    archive = zipfile.ZipFile(io.BytesIO(content))
    size = sum(member.file_size for member in archive.infolist())
    _refuse_if_large(size)
    if is_workbook(archive):
        if size > LARGEST_XLSX:
            raise ValueError(
                say(
                    "It holds {size:.0f} MB unpacked, and the limit for xlsx and ods is "
                    "{limit:.0f} MB. Save its sheet as CSV.",
                    size=size / 1e6,
                    limit=LARGEST_XLSX / 1e6,
                )
            )
        return spreadsheets.longest_sheet(content, notes)
    names = [
        member.filename
        for member in archive.infolist()
        if not member.is_dir() and not Path(member.filename).name.startswith(".")
    ]
    tables = [name for name in names if name.lower().endswith(_TABLES)]
    if len(tables or names) != 1 or is_inner:
        raise ValueError(
            say(
                "The zip holds {names}. Unpack it, and give the path of one file.",
                names=names or say("nothing"),
            )
        )
    name = (tables or names)[0]
    notes.append(say("Read {name!r} from the zip.", name=name))
    inner = archive.read(name)
    return _unzip(inner, notes, is_inner=True) if inner.startswith(b"PK") else _decode(inner)


def _decode(content: bytes) -> str:
    if content.startswith(_OLD_EXCEL):
        raise ValueError(say("It is in the old Excel format (.xls). Save it as .xlsx or CSV."))
    text = decoded(content)
    start = (text or "").rstrip("\0\x1a")[:4000]
    if text is None or len(_CONTROL.findall(start)) > _MOST_CONTROL * len(start):
        raise ValueError(say("It is not a text, zip, xlsx or ods file. Export the data as CSV."))
    return text.rstrip("\x1a").replace("\0", "")  # as a logger leaves after a power cut
