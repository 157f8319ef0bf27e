"""Write what a page loads to run Python: Pyodide's files and our own, in packs."""

import base64
from collections.abc import Iterator
from functools import cache, partial
from importlib.metadata import distribution, version
from pathlib import Path
from typing import Any
from zipfile import ZIP_STORED

from app import needs
from publish import files
from publish.handouts import wheel
from publish.paths import APP, ROOT, STATIC
from publish.site.runtime import fetch, wrapping
from publish.site.runtime.wrapping import Wrapped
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
    "base": ("markdown-it-py", "mdurl", "mdit-py-plugins", "jinja2", "markupsafe"),
    "openpyxl": ("openpyxl", "et-xmlfile"),
    "xlrd": ("xlrd",),
    "decoding": ("charset-normalizer",),
}
_PACKS = ("base", *sorted(set(needs.PACKS.values())))
MISSING = (
    "Pyodide {version} could not be had, so the site has no Python of its own. Its pages will "
    "offer to load it from Pyodide's CDN. To include it, build again with a network, or with "
    "--runtime and a folder that holds its official release."
)

Files = Iterator[tuple[str, bytes]]


def _pack_of(path: Path) -> str:
    if path.suffix == ".ttf":
        return "matplotlib"
    if "_atlas" in path.parts or path.suffix == ".npz":
        return "atlas"
    return "pandas" if path.suffix == ".csv" and path.name != "sites.csv" else "base"


def _tables_of_pvlib() -> dict[str, bytes]:
    tables = {name: data.load(name).table for name in data.IN_PVLIB}
    return {f"solarlib/data/{name}.csv": table.to_csv().encode() for name, table in tables.items()}


def _own_files(pack: str) -> Files:
    kinds = (".py", ".csv", ".npz", ".ttf", ".mo", ".md", ".html", ".css")
    paths = [path for path in (ROOT / "solarlib").rglob("*") if path.suffix in kinds]
    paths += [*APP.rglob("*.py"), *APP.glob("templates/*.html")]
    for path in sorted(paths):
        if _pack_of(path.relative_to(ROOT)) == pack:
            is_catalogue = path == catalogues.COMPILED
            content = catalogues.compiled() if is_catalogue else path.read_bytes()
            yield path.relative_to(ROOT).as_posix(), content
    if pack == "pandas":  # pvlib is too heavy for a page, so its tables go instead
        made_by = files.digest(
            version("pvlib"), version("pandas"), Path(data.__file__).read_bytes()
        )
        yield from files.remembered("packs/tables", made_by, _tables_of_pvlib).items()
        yield from _licences("pvlib")
    for package in _BORROWED.get(pack, ()):
        # A package's commands are listed too, by a path that leaves its folder.
        members = (f for f in distribution(package).files or () if ".." not in f.parts)
        yield from ((f.as_posix(), f.read_binary()) for f in members if f.suffix == ".py")
        yield from _licences(package)


def _licences(package: str) -> Files:
    for file in distribution(package).files or ():
        if file.name.upper().startswith(("LICENSE", "LICENCE")):
            yield f"licences/{package}/{file.name}", file.read_binary()


def _wrapped_zip(pack: str, held: dict[str, bytes]) -> Wrapped:
    # The wrapping compresses it as a whole, which is tighter than file by file.
    return wrapping.wrap(f"book-{pack}.zip", wheel.zipped(held, ZIP_STORED))


@cache
def _ours() -> dict[str, Wrapped]:
    """The worker, and each pack's zip."""
    found = {"worker": wrapping.wrap("worker.js", (STATIC / "worker.js").read_bytes())}
    for pack in _PACKS:
        if held := dict(_own_files(pack)):
            fingerprint = files.digest(wrapping.source(), *held, *held.values())
            make = partial(_wrapped_zip, pack, held)
            found[pack] = files.remembered(f"packs/{pack}", fingerprint, make)
    return found


def _pyodide() -> dict[str, Wrapped]:
    """Pyodide's files by name, or none if they cannot be had."""
    store = fetch.official_files()
    if store is None:
        return {}

    def wrap_all() -> dict[str, Wrapped]:
        names = fetch.PINS["files"]
        return {name: wrapping.wrap(name, (store / name).read_bytes()) for name in names}

    fingerprint = files.digest(wrapping.source(), str(fetch.PINS["files"]))
    return files.remembered("packs/pyodide", fingerprint, wrap_all)


def write(folder: Path) -> None:
    pyodide = _pyodide()
    if not pyodide:
        print(MISSING.format(version=fetch.PINS["version"]))
    wanted = {each.script: each.text for each in (*_ours().values(), *pyodide.values())}
    for name, text in wanted.items():
        files.replace(folder / name, text)
    for old in folder.iterdir():
        if old.is_file() and old.name not in wanted:
            old.unlink()


def _on_the_site(file: Wrapped) -> dict[str, Any]:
    return {"name": file.name, "bytes": len(file.text), "script": file.script}


def _on_the_cdn(name: str) -> dict[str, Any]:
    pin = fetch.PINS["files"][name]
    integrity = "sha256-" + base64.b64encode(bytes.fromhex(pin["sha256"])).decode()
    address = fetch.PINS["cdn"] + name
    return {"name": name, "bytes": pin["bytes"], "url": address, "integrity": integrity}


def description() -> dict[str, Any]:
    """What python.js needs to know of the folder."""
    pyodide = _pyodide()
    ours = {key: _on_the_site(file) for key, file in _ours().items()}
    packs = {}
    for pack in _PACKS:
        pins = fetch.PINS["files"].items()
        names = [name for name, pin in pins if pin["package"] in _OFFICIAL.get(pack, ())]
        packs[pack] = [
            _on_the_site(pyodide[name]) if pyodide else _on_the_cdn(name) for name in names
        ]
        if pack in ours:
            packs[pack].append(ours[pack])
    return {"packs": packs, "worker": ours["worker"], "info": fetch.PINS["info"]}
