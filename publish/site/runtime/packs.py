"""Write what a page loads to run Python: Pyodide's files and our own, in packs."""

import base64
import hashlib
import io
import json
from collections.abc import Iterable, Iterator
from importlib.metadata import distribution
from pathlib import Path
from shutil import copytree
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from publish.inpage import needs
from publish.paths import ROOT, STATIC
from publish.site.runtime import fetch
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


def _own_files(pack: str) -> Files:
    kinds = (".py", ".csv", ".npz", ".po", ".md")
    paths = [path for path in (ROOT / "solarlib").rglob("*") if path.suffix in kinds]
    paths += [ROOT / "publish" / name for name in _PUBLISHING]
    paths += (ROOT / "publish" / "inpage").glob("*.py")
    for path in sorted(paths):
        if _pack_of(path.relative_to(ROOT)) == pack:
            yield path.relative_to(ROOT).as_posix(), path.read_bytes()
    if pack == "pandas":  # pvlib is too heavy for a page, so its tables go instead
        for name in data._IN_PVLIB:
            yield f"solarlib/data/{name}.csv", data.load(name).table.to_csv().encode()
        yield from _licences("pvlib")
    for package in _BORROWED.get(pack, ()):
        files = distribution(package).files or ()
        yield from ((f.as_posix(), f.read_binary()) for f in files if f.suffix == ".py")
        yield from _licences(package)


def _licences(package: str) -> Files:
    for file in distribution(package).files or ():
        if file.name.upper().startswith(("LICENSE", "LICENCE")):
            yield f"licences/{package}/{file.name}", file.read_binary()


def _zipped(files: Iterable[tuple[str, bytes]]) -> bytes:
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in dict(files).items():
            archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)  # with no date, it repeats
    return buffer.getvalue()


def _write(folder: Path, name: str, content: bytes) -> None:
    """A page that is opened from disk may not fetch, but it may load a script."""
    (folder / name).write_bytes(content)
    script = f'book.arrived({json.dumps(name)}, "{base64.b64encode(content).decode()}");'
    (folder / f"{name}.js").write_text(script, encoding="ascii")


def _ours(folder: Path, stem: str, suffix: str, content: bytes) -> dict[str, Any]:
    """The name changes with the content, so that no browser runs an old copy."""
    name = f"{stem}-{hashlib.sha256(content).hexdigest()[:12]}{suffix}"
    for old in folder.glob(f"{stem}-*"):
        old.unlink()
    _write(folder, name, content)
    return {"name": name, "bytes": len(content)}


def _official(name: str, is_local: bool) -> dict[str, Any]:
    pin = fetch.PINS["files"][name]
    integrity = "sha256-" + base64.b64encode(bytes.fromhex(pin["sha256"])).decode()
    remote = {} if is_local else {"url": fetch.PINS["cdn"] + name, "integrity": integrity}
    return {"name": name, "bytes": pin["bytes"], **remote}


def write(folder: Path) -> dict[str, Any]:
    """Fill the folder, and return what python.js needs to know of it."""
    folder.mkdir(parents=True, exist_ok=True)
    store = fetch.official_files()
    if store is None:
        print(MISSING.format(version=fetch.PINS["version"]))
    else:
        for name in fetch.PINS["files"]:
            _write(folder, name, (store / name).read_bytes())
    copytree(Path(__file__).with_name("licences"), folder / "licences", dirs_exist_ok=True)
    packs = {}
    for pack in ("base", *sorted(set(needs.PACKS.values()))):
        pins = fetch.PINS["files"].items()
        names = [name for name, pin in pins if pin["package"] in _OFFICIAL.get(pack, ())]
        packs[pack] = [_official(name, store is not None) for name in names]
        if files := list(_own_files(pack)):
            packs[pack].append(_ours(folder, f"book-{pack}", ".zip", _zipped(files)))
    worker = _ours(folder, "worker", ".js", (STATIC / "worker.js").read_bytes())
    return {"packs": packs, "worker": worker, "info": fetch.PINS["info"]}
