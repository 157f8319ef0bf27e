"""Run a notebook's cells in this process, with the outputs that Jupyter would give them.

The book's pictures are drawn in the same process, so nothing is loaded or computed twice.
The tests run every notebook in a real kernel too, and compare the outputs.
"""

import io
import json
import os
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

import matplotlib
import pandas as pd
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from jupyter_client.jsonutil import json_default
from nbformat.v4 import new_output
from traitlets.config import Config

from publish.paths import BOOK

_JUPYTER_COLUMNS = 20  # pandas chooses it by itself only in a real kernel
_outputs: list[Any] = []  # of the cell that is running


def _add_output(kind: str, data: Any, metadata: Any) -> None:
    """It goes through JSON, as it would on its way from a kernel."""
    parts = json.dumps({"data": data, "metadata": metadata or {}}, default=json_default)
    _outputs.append(new_output(kind, **json.loads(parts)))


class _Stream(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, name: str) -> None:
        self.name = name

    def write(self, text: str) -> int:
        if _outputs and _outputs[-1].get("name") == self.name:
            _outputs[-1].text += text
        elif text:
            _outputs.append(new_output("stream", name=self.name, text=text))
        return len(text)


class _LastValue(DisplayHook):
    def write_output_prompt(self) -> None:
        """A notebook's outputs do not hold the "Out[1]:"."""

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        _add_output("execute_result", format_dict, md_dict)


class _Displayed(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_: Any, **__: Any) -> None:
        _add_output("display_data", data, metadata)

    def clear_output(self, wait: bool = False) -> None:
        _outputs.clear()


class _Shell(InteractiveShell):
    def enable_gui(self, gui: Any = None) -> None:
        """matplotlib asks for this, though its figures need no window here."""

    def _showtraceback(self, *_: Any) -> None:
        """`run_cell` reports the error."""


def start() -> InteractiveShell:
    """A shell that knows no names yet."""
    os.chdir(BOOK)
    pd.set_option("display.max_columns", _JUPYTER_COLUMNS)
    matplotlib.rcParams["backend"] = "module://matplotlib_inline.backend_inline"
    shell = _Shell.instance(
        config=Config(HistoryManager={"enabled": False}),
        displayhook_class=_LastValue,
        display_pub_class=_Displayed,
        separate_out2="",
    )
    shell.reset()
    return shell


def run_cell(shell: InteractiveShell, source: str) -> list[Any]:
    """The cell's outputs. If it fails, the error quotes it."""
    _outputs.clear()
    printed: Any = _Stream("stdout")
    warned: Any = _Stream("stderr")
    with redirect_stdout(printed), redirect_stderr(warned):
        result = shell.run_cell(source, store_history=True)
    if error := result.error_before_exec or result.error_in_exec:
        raise ValueError(f"this cell failed:\n\n{source}\n\n{type(error).__name__}: {error}")
    return list(_outputs)
