"""From a path, an open file or an upload to its bytes, within a limit, and from those to text."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from solarlib._base.errors import InputError
from solarlib._base.language import joined, say

# Given every encoding, charset-normalizer takes a Windows ñ for a letter of another language.
_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252"]


@dataclass(frozen=True)
class File:
    """A user's file. `argument` is the one that it was given as, which its errors then name."""

    name: str
    content: bytes
    argument: str = "path"


@dataclass(frozen=True)
class Limit:
    """The most that a kind of file may hold, and the `advice` for one that holds more."""

    megabytes: int
    rows: int
    advice: str

    @property
    def size(self) -> int:
        return self.megabytes * 1_000_000

    def too_large(self, name: str) -> str:
        cause = say("{file} is over the limit of {limit} MB.", file=name, limit=self.megabytes)
        return joined([cause, say(self.advice)])

    def require_size(self, file: File, size: int) -> None:
        if size > self.size:
            raise InputError(file.argument, self.too_large(file.name))

    def require_rows(self, file: File, rows: int) -> None:
        if rows > self.rows:
            cause = say(
                "{file} is over the limit of {limit} rows.", file=file.name, limit=self.rows
            )
            raise InputError(file.argument, joined([cause, say(self.advice)]))


def opened(source: Any, limit: Limit, argument: str = "path") -> File:
    """Read a path or an open file. One that is past the limit is refused before it is all read."""
    is_path = isinstance(source, str | os.PathLike)
    if not (is_path or hasattr(source, "read")):
        raise InputError(
            argument, "{argument} must be a file's path or an open file, but is {source!r:.60}.",
            source=source,
        )  # fmt: skip
    path = source if is_path else getattr(source, "name", None)
    name = Path(path).name if isinstance(path, str | os.PathLike) else ""
    file = File(name or say("The file"), b"", argument)
    try:
        if is_path:
            limit.require_size(file, Path(source).expanduser().stat().st_size)
        content = Path(source).expanduser().read_bytes() if is_path else source.read(limit.size + 1)
    except OSError as error:
        raise InputError(
            argument,
            "{file} cannot be opened: {cause}. Give its whole path, or put it in the working "
            "folder, which is {folder}.",
            file=file.name, cause=error.strerror, folder=Path.cwd(),
        ) from None  # fmt: skip
    except UnicodeDecodeError:
        raise InputError(
            argument, "{file} was opened as text, in the wrong encoding. Give its path.",
            file=file.name,
        ) from None  # fmt: skip
    limit.require_size(file, len(content))
    return File(file.name, content.encode() if isinstance(content, str) else content, argument)


def unreadable(file: File) -> InputError:
    return InputError(
        file.argument,
        "{file} cannot be read as a table. It may be damaged, or have a password. Download it "
        "again, or save it as xlsx, ods or CSV.",
        file=file.name,
    )


def text_of(file: File) -> str:
    """Decode a file that was saved as Unicode or by Windows."""
    from charset_normalizer import from_bytes  # a page loads it only when it has a file

    # A table is not prose, and may look untidy in its true encoding. So none is ruled out for that.
    best = from_bytes(file.content, cp_isolation=_ENCODINGS, threshold=1).best()
    if best is None:
        raise unreadable(file)
    return str(best).removeprefix("\N{BYTE ORDER MARK}")
