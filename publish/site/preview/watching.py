"""Build the site, and again after each save, until Ctrl-C."""

import os
import subprocess
import sys
import webbrowser
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from watchfiles import Change, watch

from publish import paths
from publish.site.preview import server

_FOLDERS = ("book", *paths.PACKAGES)
_SETTINGS = ("_config.yml", "_toc.yml")
_QUIET_MS = 100


def _is_source(_change: Change, name: str) -> bool:
    """Tell a source from the files that editors and Python leave beside it."""
    path = Path(name)
    parts = path.relative_to(paths.ROOT).parts
    is_hidden = any(part.startswith((".", "#")) or part == "__pycache__" for part in parts)
    is_spare = is_hidden or path.name.endswith(("~", ".partial")) or path.is_dir()
    return parts[0] in _FOLDERS + _SETTINGS and not is_spare


def _saves() -> Iterator[bool]:
    """Say again and again whether a file has been saved, since the last time."""
    watching = partial(
        watch, watch_filter=_is_source, rust_timeout=_QUIET_MS, yield_on_timeout=True
    )
    in_folders = watching(*(paths.ROOT / folder for folder in _FOLDERS))
    return map(any, zip(in_folders, watching(paths.ROOT, recursive=False), strict=False))


def _standby() -> subprocess.Popen[str]:
    return subprocess.Popen(
        [sys.executable, "-P", "-u", "-m", "publish.site.preview.standby"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        env=dict(os.environ, PYTHONUTF8="1", PYTHONPATH=str(paths.ROOT)),
    )


def _build(build: subprocess.Popen[str], state: server.State) -> bool:
    """Start the waiting build, and pass on what it says. It returns whether that succeeded."""
    assert build.stdin and build.stdout
    state.failed = False
    state.message = "Building…"
    print(file=build.stdin, flush=True)
    said = []
    for line in build.stdout:
        if line.startswith("Open the book"):  # the preview has an address of its own
            continue
        print(line, end="", flush=True)
        said.append(line)
        state.message = line.strip()
    if build.wait():
        state.message = "".join(said)
        state.failed = True
        return False
    state.message = ""
    state.builds += 1
    return True


def serve(page: str, port: int | None, opens_browser: bool) -> None:
    state = server.State()
    address = f"{server.start(state, port)}/book/{page}.html"
    saves = _saves()
    next(saves)  # from here on no save is missed, even during a build
    build = _standby()
    try:
        while True:
            if not _build(build, state):
                print("Mend that and save, and it builds again.", flush=True)
            else:
                print(f"Save a file to see it change. Ctrl-C stops. Open {address}", flush=True)
                if opens_browser and state.builds == 1:
                    webbrowser.open(address)
            build = _standby()
            next(filter(None, saves))
    finally:
        build.kill()
