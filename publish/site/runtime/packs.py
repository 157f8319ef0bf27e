"""Write what a page loads to run Python: Pyodide's files and our own, in packs."""

import base64
import io
import json
from collections.abc import Iterator
from functools import cache, partial
from importlib.metadata import distribution, version
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from publish import files
from publish.inpage import needs
from publish.paths import ROOT, STATIC
from publish.site.runtime import fetch
from publish.translation import catalogues
from solarlib import data

# Pyodide's packages in each pack. A pack also has a zip of ours, if `_own_files` gives it any.
_OFFICIAL = {
    "base": ("core", "numpy"),
    "pandas": ("pandas", "python-dateutil", "pytz", "six"),
    "contourpy": ("contourpy",),
    "matplotlib": (
        "matplotlib", "contourpy", "cycler", "kiwisolver", "packaging", "pillow", "pyparsing",
        "python-dateutil", "six",
    ),
}  # fmt: skip
_BORROWED = {
    "base": ("markdown-it-py", "mdurl", "mdit-py-plugins"),
    "openpyxl": ("openpyxl", "et-xmlfile"),
}
_PACKS = ("base", *sorted(set(needs.PACKS.values())))
_PUBLISHING = ("__init__.py", "render/__init__.py", "render/markup.py", "render/exercise_html.py")
MISSING = (
    "Pyodide {version} could not be had, so the site has no Python of its own. Its pages will "
    "offer to load it from Pyodide's CDN. To include it, build again with a network, or with "
    "--runtime and a folder that holds its official release."
)

Files = Iterator[tuple[str, bytes]]


def _pack_of(path: Path) -> str:
    if "_atlas" in path.parts or path.suffix == ".npz":
        return "atlas"
    return "pandas" if path.suffix == ".csv" and path.name != "sites.csv" else "base"


def _tables_of_pvlib() -> dict[str, bytes]:
    tables = {name: data.load(name).table for name in data._IN_PVLIB}
    return {f"solarlib/data/{name}.csv": table.to_csv().encode() for name, table in tables.items()}


def _own_files(pack: str) -> Files:
    kinds = (".py", ".csv", ".npz", ".po", ".md")
    paths = [path for path in (ROOT / "solarlib").rglob("*") if path.suffix in kinds]
    paths += [ROOT / "publish" / name for name in _PUBLISHING]
    paths += (ROOT / "publish" / "inpage").glob("*.py")
    for path in sorted(paths):
        if _pack_of(path.relative_to(ROOT)) == pack:
            is_catalogue = path == catalogues.LIBRARY
            content = catalogues.library_file() if is_catalogue else path.read_bytes()
            yield path.relative_to(ROOT).as_posix(), content
    if pack == "pandas":  # pvlib is too heavy for a page, so its tables go instead
        made_by = files.digest(
            version("pvlib"), version("pandas"), Path(data.__file__).read_bytes()
        )
        yield from files.remembered("packs/tables", made_by, _tables_of_pvlib).items()
        yield from _licences("pvlib")
    for package in _BORROWED.get(pack, ()):
        members = distribution(package).files or ()
        yield from ((f.as_posix(), f.read_binary()) for f in members if f.suffix == ".py")
        yield from _licences(package)


def _licences(package: str) -> Files:
    for file in distribution(package).files or ():
        if file.name.upper().startswith(("LICENSE", "LICENCE")):
            yield f"licences/{package}/{file.name}", file.read_binary()


def _zipped(held: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in held.items():
            archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)  # with no date, it repeats
    return buffer.getvalue()


def _named(stem: str, suffix: str, content: bytes) -> tuple[str, bytes]:
    """The name changes with the content, so that no browser runs an old copy."""
    return f"{stem}-{files.digest(content)[:12]}{suffix}", content


@cache
def _ours() -> dict[str, tuple[str, bytes]]:
    """The name and the content of the worker, and of each pack's zip."""
    found = {"worker": _named("worker", ".js", (STATIC / "worker.js").read_bytes())}
    for pack in _PACKS:
        if held := dict(_own_files(pack)):
            fingerprint = files.digest(*held, *held.values())
            archive = files.remembered(f"packs/{pack}", fingerprint, partial(_zipped, held))
            found[pack] = _named(f"book-{pack}", ".zip", archive)
    return found


def _write_with_twin(folder: Path, name: str, content: bytes) -> None:
    """A page that is opened from disk may not fetch, but it may load a script."""
    script = f'book.arrived({json.dumps(name)}, "{base64.b64encode(content).decode()}");'
    files.replace(folder / f"{name}.js", script)
    files.replace(folder / name, content)


def write(folder: Path) -> None:
    wanted = dict(_ours().values())
    store = fetch.official_files()
    if store is None:
        print(MISSING.format(version=fetch.PINS["version"]))
    else:
        wanted |= {name: (store / name).read_bytes() for name in fetch.PINS["files"]}
    for name, content in wanted.items():
        _write_with_twin(folder, name, content)
    for old in [*folder.glob("book-*"), *folder.glob("worker-*")]:
        if old.name not in wanted and old.stem not in wanted:
            old.unlink()


def _official(name: str, is_local: bool) -> dict[str, Any]:
    pin = fetch.PINS["files"][name]
    integrity = "sha256-" + base64.b64encode(bytes.fromhex(pin["sha256"])).decode()
    remote = {} if is_local else {"url": fetch.PINS["cdn"] + name, "integrity": integrity}
    return {"name": name, "bytes": pin["bytes"], **remote}


def description() -> dict[str, Any]:
    """What python.js needs to know of the folder."""
    is_local = fetch.official_files() is not None
    ours = {key: {"name": name, "bytes": len(content)} for key, (name, content) in _ours().items()}
    packs = {}
    for pack in _PACKS:
        pins = fetch.PINS["files"].items()
        names = [name for name, pin in pins if pin["package"] in _OFFICIAL.get(pack, ())]
        packs[pack] = [_official(name, is_local) for name in names]
        if pack in ours:
            packs[pack].append(ours[pack])
    return {"packs": packs, "worker": ours["worker"], "info": fetch.PINS["info"]}
