"""Still pictures of the figures and explorers, for a notebook that has not been run.

The notebooks in git hold only each picture's name. JupyterLab and the site's download button
give a reader the notebook with the pictures put in.
"""

import json
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from nbformat.v4 import new_output

from publish import files, paths, workers
from publish.notebooks import contents, still_drawing
from publish.notebooks.outputs import STILL, about
from publish.notebooks.still_drawing import SIZE
from solarlib._chapters import catalogue

_BATCH = 15  # pictures for each worker in turn


def _draw(key: str) -> str:
    shows = json.loads(key)
    if "figure" in shows:
        return still_drawing.of_figure(catalogue.figure(shows["figure"]))
    return still_drawing.of_explorer(shows["explorer"], shows["values"])


def _name(output: Any) -> str:
    return json.dumps(about(output), sort_keys=True)


def _key(output: Any) -> str | None:
    """What an output shows, if that is a picture which it does not hold."""
    holds_picture = any(kind.startswith("image/") for kind in output.get("data", {}))
    if holds_picture or not about(output).keys() & {"figure", "explorer"}:
        return None
    return _name(output)


def drawn_in(executed: Any) -> dict[str, str]:
    """The stills that the build drew as it ran the notebook."""
    outputs = (output for cell in executed.cells for output in cell.get("outputs", ()))
    pictures = [output for output in outputs if STILL in output.get("data", {})]
    return {_name(output): output.data[STILL] for output in pictures}


def _store() -> Path:
    return paths.CACHE / "stills.json"


def _wanted() -> list[str]:
    cells = (cell for name in contents.names() for cell in contents.source(name).cells)
    keys = (_key(output) for cell in cells for output in cell.get("outputs", ()))
    return list(dict.fromkeys(filter(None, keys)))


def _draw_if_possible(keys: list[str]) -> dict[str, str | None]:
    """A reader's edit may have left a name that no longer draws. That cell keeps its text."""
    drawn: dict[str, str | None] = {}
    for key in keys:
        try:
            drawn[key] = _draw(key)
        except (ValueError, TypeError):
            drawn[key] = None
    return drawn


def _stored() -> dict[str, Any]:
    path = _store()
    return json.loads(path.read_text()) if path.exists() else {"version": "", "pictures": {}}


def _version() -> str:
    library = paths.ROOT / "solarlib"
    used = [path for kind in ("py", "csv", "npz") for path in library.rglob(f"*.{kind}")]
    used += [Path(still_drawing.__file__), *paths.ROOT.glob("requirements*")]
    return files.digest_of_files(used)


def prepare() -> None:
    """Draw what the stored notebooks lack. None is run: a reader may have edited it."""
    version = _version()
    stored = _stored()
    pictures = stored["pictures"] if stored["version"] == version else {}
    missing = [key for key in _wanted() if key not in pictures]
    jobs = {}
    for start in range(0, len(missing), _BATCH):
        batch = missing[start : start + _BATCH]
        jobs[f"figures {start + 1} to {start + len(batch)}"] = partial(_draw_if_possible, batch)
    for _, drawn in workers.run("Drawing the figures", jobs):
        pictures |= drawn
    files.replace(_store(), json.dumps({"version": version, "pictures": pictures}))


def prepared() -> dict[str, str]:
    return _stored()["pictures"]


def add_to(notebook: Any, pictures: Mapping[str, str]) -> None:
    for cell in notebook["cells"]:
        for position, output in reversed(list(enumerate(cell.get("outputs", ())))):
            if not (png := pictures.get(_key(output) or "")):
                continue
            if "figure" in output["metadata"]["solarlib"]:
                output["data"]["image/png"] = png
                output["metadata"] |= {"image/png": SIZE, "still": "inside"}
            else:  # the explorer's text gives its values, and says how to get the sliders
                marks = {"image/png": SIZE, "still": "apart"}
                still = new_output("display_data", {"image/png": png}, metadata=marks)
                cell["outputs"].insert(position, still)


def remove_from(notebook: Any) -> None:
    for cell in notebook["cells"]:
        for output in list(cell.get("outputs", ())):
            place = output.get("metadata", {}).pop("still", None)
            if place == "apart":
                cell["outputs"].remove(output)
            elif place == "inside":
                del output["data"]["image/png"], output["metadata"]["image/png"]
