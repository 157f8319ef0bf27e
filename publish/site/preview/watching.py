"""Build the site, and again after each save, until Ctrl-C."""

import os
import subprocess
import sys
import time
import webbrowser
from pathlib import Path

from publish import paths
from publish.site.preview import server

_PAUSE_S = 0.2
_FOLDERS = ("book", *paths.PACKAGES)


def _is_source(path: Path) -> bool:
    """Editors and Python leave files of their own beside the sources."""
    parts = path.relative_to(paths.ROOT).parts
    is_hidden = any(part.startswith((".", "#")) or part == "__pycache__" for part in parts)
    return not is_hidden and not path.name.endswith(("~", ".partial")) and path.is_file()


def _last_saves() -> dict[Path, int]:
    """Looking at the dates works on every disk and with every editor, unlike asking the system."""
    found = [path for folder in _FOLDERS for path in (paths.ROOT / folder).rglob("*")]
    found += paths.ROOT.glob("_*.yml")
    try:
        return {path: path.stat().st_mtime_ns for path in found if _is_source(path)}
    except FileNotFoundError:  # one is being saved at this moment
        return _last_saves()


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


def _wait_for_a_save(known: dict[Path, int]) -> None:
    while _last_saves() == known:
        time.sleep(_PAUSE_S)


def serve(page: str, port: int | None, opens_browser: bool) -> None:
    state = server.State()
    address = f"{server.start(state, port)}/book/{page}.html"
    build = _standby()
    try:
        while True:
            known = _last_saves()
            if not _build(build, state):
                print("Mend that and save, and it builds again.", flush=True)
            else:
                print(f"Save a file to see it change. Ctrl-C stops. Open {address}", flush=True)
                if opens_browser and state.builds == 1:
                    webbrowser.open(address)
            build = _standby()
            _wait_for_a_save(known)
    finally:
        build.kill()
