"""From a file to its text, whatever its encoding or its wrapping."""

import codecs
import csv
import io
import os
import warnings
import zipfile
import zlib
from datetime import datetime
from pathlib import Path
from typing import Any

LARGEST = 200_000_000  # bytes, unpacked
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def text_of(source: Any, notes: list[str]) -> str:
    content = _content(source)
    if content.startswith(b"PK"):
        try:
            return _unzipped(content, notes)
        except (
            zipfile.BadZipFile,
            zlib.error,
            RuntimeError,
            KeyError,
            EOFError,
            SyntaxError,
        ) as error:
            raise ValueError(f"It is a damaged or locked zip or xlsx file ({error}).") from None
    return _decoded(content)


def _refuse_if_large(size: int) -> None:
    if size > LARGEST:
        raise ValueError(
            f"It holds {size / 1e6:.0f} MB unpacked, and the limit is 200 MB. "
            "Download a shorter period, or a longer time step."
        )


def _content(source: Any) -> bytes:
    if hasattr(source, "read"):
        content = source.read(LARGEST + 1)
        _refuse_if_large(len(content))
        return content.encode() if isinstance(content, str) else content
    if not isinstance(source, str | os.PathLike):
        raise ValueError(f"path must be a file's path or an open file, but is {source!r:.60}.")
    path = Path(source).expanduser()
    try:
        _refuse_if_large(path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        raise ValueError(
            f"It cannot be opened: {error.strerror}. The working folder is {Path.cwd()}."
        ) from None


def _unzipped(content: bytes, notes: list[str], is_inner: bool = False) -> str:
    archive = zipfile.ZipFile(io.BytesIO(content))
    _refuse_if_large(sum(member.file_size for member in archive.infolist()))
    if "[Content_Types].xml" in archive.namelist():
        return _spreadsheet(content, notes)
    names = [
        member.filename
        for member in archive.infolist()
        if not member.is_dir() and not Path(member.filename).name.startswith(".")
    ]
    tables = [name for name in names if name.lower().endswith((".csv", ".epw", ".json", ".xlsx"))]
    if len(tables or names) != 1 or is_inner:
        raise ValueError(
            f"The zip holds {names or 'nothing'}. Unpack it, and give the path of one file."
        )
    name = (tables or names)[0]
    notes.append(f"Read {name!r} from the zip.")
    inner = archive.read(name)
    return _unzipped(inner, notes, is_inner=True) if inner.startswith(b"PK") else _decoded(inner)


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6f}".removesuffix(".000000")  # never three decimals, which are ambiguous
    if isinstance(value, datetime):
        return value.isoformat(" ")
    return "" if value is None else " ".join(str(value).splitlines())


def _spreadsheet(content: bytes, notes: list[str]) -> str:
    """The longest sheet, as tab-separated text."""
    import openpyxl

    texts = {}
    with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
        for sheet in openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True):
            sheet.reset_dimensions()  # some programs state them wrongly
            text = io.StringIO()
            rows = (list(map(_cell, row)) for row in sheet.iter_rows(values_only=True))
            csv.writer(text, delimiter="\t").writerows(filter(any, rows))
            texts[sheet.title] = text.getvalue()
    title = max(texts, key=lambda name: texts[name].count("\n"))
    if others := [name for name, text in texts.items() if text and name != title]:
        notes.append(f"Read the longest sheet, {title!r}, and not {others}.")
    return texts[title]


def _decoded(content: bytes) -> str:
    if content.startswith(_OLD_EXCEL):
        raise ValueError("It is in the old Excel format (.xls). Save it as .xlsx or CSV.")
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
    head = content[:4000]
    # SIAR writes UTF-16 with no mark. Every other byte of Latin text is then zero.
    if encoding == "utf-8" and head.count(0) > len(head) / 3:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode("cp1252" if encoding == "utf-8" else encoding, errors="replace")
    text = text.rstrip("\0\x1a")
    if "\0" in text[:4000]:
        raise ValueError("It is not a text, zip or xlsx file. Export the data as CSV.")
    if not text.strip():
        raise ValueError("It is empty.")
    return text
