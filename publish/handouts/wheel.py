"""The library as a wheel. It is built with no network, and the same files give the same bytes."""

import io
import subprocess
import sys
import tempfile
import tomllib
from functools import cache, partial
from importlib import metadata
from pathlib import Path
from zipfile import ZIP_STORED, ZipFile, ZipInfo

import solarlib
from publish import files
from publish.paths import ROOT
from publish.translation import catalogues

_BUILD = "from setuptools import build_meta; build_meta.build_wheel('dist')"
_DIGITS_OF_BUILD = 8
_READABLE_FILE = 0o100644 << 16
_UNIX = 3


@cache
def _sources() -> dict[str, bytes]:
    """What the wheel is made from, by its path."""
    text = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    settings = tomllib.loads(text)
    in_library = ["**/*.py", *settings["tool"]["setuptools"]["package-data"]["solarlib"]]
    patterns = [f"solarlib/{each}" for each in in_library] + settings["project"]["license-files"]
    paths = sorted(path for pattern in patterns for path in ROOT.glob(pattern))
    found = {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}
    found[catalogues.COMPILED.relative_to(ROOT).as_posix()] = catalogues.compiled()
    found["pyproject.toml"] = text.encode()
    # Not the real one, or an edit to it would make every reader install the library again.
    found[settings["project"]["readme"]] = settings["project"]["description"].encode()
    return found


@cache
def _build_name() -> str:
    return files.digest(*_sources(), *_sources().values())[:_DIGITS_OF_BUILD]


def version() -> str:
    """Such as 1.1.0+b3fa9c2d1. The letter keeps pip from reading the rest as a number."""
    return f"{solarlib.__version__}+b{_build_name()}"


def file_name() -> str:
    return f"solarlib-{version()}-py3-none-any.whl"


def zipped(members: dict[str, bytes], compression: int) -> bytes:
    """With no dates and no trace of the system, so that it repeats."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            member = ZipInfo(name)
            member.create_system = _UNIX
            member.external_attr = _READABLE_FILE
            archive.writestr(member, content, compression)
    return buffer.getvalue()


def _built(sources: dict[str, bytes]) -> bytes:
    tag = version().removeprefix(solarlib.__version__)
    with tempfile.TemporaryDirectory() as folder:
        for name, data in sources.items():
            files.replace(Path(folder, name), data)
        Path(folder, "setup.cfg").write_text(f"[egg_info]\ntag_build = {tag}\n")
        command = [sys.executable, "-c", _BUILD]
        result = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        if result.returncode:
            raise ValueError(f"The library's wheel could not be built:\n{result.stderr}")
        with ZipFile(Path(folder, "dist", file_name())) as built:
            # It travels inside a zip, which packs it tighter as a whole than file by file.
            return zipped({name: built.read(name) for name in built.namelist()}, ZIP_STORED)


def content() -> bytes:
    made_by = files.digest(version(), metadata.version("setuptools"), Path(__file__).read_bytes())
    return files.remembered("downloads/wheel", made_by, partial(_built, _sources()))
