"""The one door between the page and Python. A request and its answer are both JSON."""

import json
from collections.abc import Mapping
from importlib import import_module
from typing import Any

from app import needs
from solarlib._base.language import ENGLISH, language, say

# The module of each task. It has a function `answer`, and loads when it is first asked for.
TASKS = {
    **{
        name: f"app.{name}"
        for name in ("cells", "coding", "variants", "explorers", "follows", "study")
    },
    **{
        name: f"app.forms.{name}"
        for name in ("solvers", "own_site", "stations", "hours", "lecturer", "downloads")
    },
}


def call(request: str, files: Mapping[str, Any]) -> str:
    """`files` holds the bytes of the reader's files, by the name of their field."""
    asked = json.loads(request)
    language(asked.get("language", ENGLISH))
    if asked["task"] not in TASKS:
        raise ValueError(say("There is no task {asked!r}.", asked=asked["task"]))
    try:
        task = import_module(TASKS[asked["task"]])
        if asked["arguments"] is None:  # the page only wants it ready
            return "{}"
        with_files = {"files": files} if files else {}
        return json.dumps(task.answer(**asked["arguments"], **with_files), allow_nan=False)
    except needs.Missing as missing:
        return json.dumps({"needs": missing.pack})
