"""Still pictures of the figures and explorers, for a notebook that has not been run.

The notebooks in git hold only each picture's name. JupyterLab and the site's download button
give a reader the notebook with the pictures put in.
"""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from nbformat.v4 import new_output

from publish import paths
from publish.notebooks import contents, still_drawing
from publish.notebooks.still_drawing import SIZE
from solarlib._chapters import catalogue


def _draw(key: str) -> str:
    about = json.loads(key)
    if "figure" in about:
        return still_drawing.of_figure(catalogue.figure(about["figure"]))
    return still_drawing.of_explorer(about["explorer"], about["values"])


def _key(output: Any) -> str | None:
    """What an output shows, if that is a picture which it does not hold."""
    about = output.get("metadata", {}).get("solarlib", {})
    holds_picture = any(kind.startswith("image/") for kind in output.get("data", {}))
    if holds_picture or not about.keys() & {"figure", "explorer"}:
        return None
    return json.dumps(about, sort_keys=True)


def _store() -> Path:
    return paths.BUILD / "stills" / f"stills{contents.suffix()}.json"


def _wanted(books: Iterable[Any]) -> list[str]:
    cells = (cell for notebook in books for cell in notebook.cells)
    keys = (_key(output) for cell in cells for output in cell.get("outputs", ()))
    return list(dict.fromkeys(filter(None, keys)))


def _draw_if_possible(key: str) -> str | None:
    """A reader's edit may have left a name that no longer draws. That cell keeps its text."""
    try:
        return _draw(key)
    except (ValueError, TypeError):
        return None


def _stored() -> dict[str, Any]:
    path = _store()
    return json.loads(path.read_text()) if path.exists() else {"version": "", "pictures": {}}


def prepare(books: Iterable[Any] | None = None) -> None:
    """Draw what the `books` lack, or the stored ones. None is run: a reader may have edited it."""
    books = books or map(contents.source, contents.names())
    tool = Path(still_drawing.__file__).read_bytes()
    version = hashlib.sha256(contents.library_bytes() + tool).hexdigest()
    stored = _stored()
    pictures = stored["pictures"] if stored["version"] == version else {}
    if missing := [key for key in _wanted(books) if key not in pictures]:
        print("Drawing the figures…", flush=True)
        drawn = contents.in_parallel(_draw_if_possible, missing)
        pictures |= dict(zip(missing, drawn, strict=True))
        contents.replace_file(
            _store(), json.dumps({"version": version, "pictures": pictures}).encode()
        )


def add_to(notebook: Any) -> None:
    pictures = _stored()["pictures"]
    for cell in notebook["cells"]:
        for position, output in reversed(list(enumerate(cell.get("outputs", ())))):
            if not (png := pictures.get(_key(output))):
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
