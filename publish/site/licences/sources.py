"""Where the text of a licence is found."""

import re
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import PurePosixPath
from zipfile import ZipFile

from publish.paths import ROOT
from publish.site.runtime import fetch

_LICENCE_FILE = re.compile(r"(^|_)(LICEN[CS]E|COPYING)")


def _is_licence(path: str) -> bool:
    return bool(_LICENCE_FILE.search(PurePosixPath(path).name))


@dataclass(frozen=True)
class Kept:
    """A file of this repository, for a work whose own package is not installed."""

    path: str

    def texts(self) -> list[str]:
        return [(ROOT / self.path).read_text(encoding="utf-8")]


@dataclass(frozen=True)
class Installed:
    """The licence files of an installed package, or only those whose path ends in `only`."""

    package: str
    only: str = ""

    def texts(self) -> list[str]:
        members = distribution(self.package).files or ()
        wanted = [file for file in members if file.as_posix().endswith(self.only)]
        return [file.read_text(encoding="utf-8") for file in wanted if _is_licence(file.name)]


@dataclass(frozen=True)
class OfPyodide:
    """The licence files in the wheel that pins.json has for this package."""

    package: str

    def texts(self) -> list[str]:
        names = {pin["package"]: name for name, pin in fetch.PINS["files"].items()}
        with ZipFile(fetch.STORE / names[self.package]) as wheel:
            members = filter(_is_licence, wheel.namelist())
            # The package's own licence comes before those of its parts.
            ordered = sorted(members, key=lambda member: (".dist-info/" not in member, member))
            return [wheel.read(member).decode() for member in ordered]


Source = Kept | Installed | OfPyodide
