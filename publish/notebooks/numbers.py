"""Hold the numbers in the prose to the code.

A Markdown cell lists them in its metadata, as "numbers": [[expression, format, text], ...].
Each expression is evaluated in the notebook, at that point of the page.
"""

import re
from importlib import import_module
from types import ModuleType
from typing import Any

import numpy as np

from solarlib._chapters.lookup import explorer
from solarlib._chapters.shared import cases


def _shown(name: str, label: str, /, **values: Any) -> Any:
    return explorer(name, **values).readout[label]


def _figures(chapter: str) -> ModuleType:
    return import_module(f"solarlib._chapters.{chapter}.figures")


def evaluate(expression: str, spec: str, namespace: dict[str, Any]) -> str:
    helpers = {"np": np, "shown": _shown, "cases": cases, "figures": _figures}
    try:
        return format(eval(expression, namespace | helpers), spec).replace("-", "−")
    except Exception as error:
        raise ValueError(f"the number {expression} could not be computed: {error!r}") from None


def verify(prose: str, expression: str, text: str, value: str) -> None:
    """The expression gave `value`. That must be the cell's `text`, which the prose must hold."""
    if value != text:
        raise ValueError(f"The prose says {text}, but {expression} gives {value}.")
    if not re.search(rf"(?<![\d.]){re.escape(text)}(?!\.?\d)", prose):
        raise ValueError(f"The prose no longer holds {text}, the value of {expression}.")
