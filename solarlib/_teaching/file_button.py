"""A button that fetches a file from the browser in pieces.

Jupyter drops any message over 10 MiB without a word, and ipywidgets' own button sends just one.
"""

import io
from collections.abc import Callable, Sequence
from importlib import resources
from typing import Any

import anywidget
import traitlets

from solarlib._base.language import later, say
from solarlib._files.radiation.source import LIMIT

PIECE = 1_000_000  # bytes
MESSAGES = {
    "label": later("Choose your file"),
    "unfinished": later(
        "The upload of {name!r} has not finished: {percent} % has arrived. Wait for it, "
        "or choose the file again if it has stopped."
    ),
    "failed": later("The upload of {name!r} failed. Choose the file again."),
    "too_large": later(
        "The file {name!r} was not uploaded, because it is over the limit of {limit} MB. "
        "Keep only the columns or the years that you need, and choose it again."
    ),
    "silence": later(
        "The upload has not finished, because Python does not answer. If a cell is "
        "running, wait for it. If not, run this cell again and choose the file again."
    ),
}


class NamedBytes(io.BytesIO):
    def __init__(self, content: bytes, name: str) -> None:
        super().__init__(content)
        self.name = name


class FileButton(anywidget.AnyWidget):
    """Calls `on_change` whenever the outcome of `file` changes."""

    _esm = resources.files("solarlib._teaching").joinpath("file_button.js").read_text("utf-8")
    label = traitlets.Unicode().tag(sync=True)
    silence = traitlets.Unicode().tag(sync=True)
    patience_ms = traitlets.Int(10_000).tag(sync=True)

    def __init__(self, on_change: Callable[[], None]) -> None:
        super().__init__(label=say(MESSAGES["label"]), silence=say(MESSAGES["silence"]))
        self._on_change = on_change
        self._upload: str | None = None  # the browser's token for the latest attempt
        self._name, self._size = "", 0
        self._received = io.BytesIO()
        self._failure = ""
        self.on_msg(self._receive)

    def file(self) -> NamedBytes | None:
        """None before any attempt. If the latest has not brought a whole file, this raises."""
        if self._upload is None:
            return None
        if self._failure:
            raise ValueError(self._failure)
        if self._is_under_way:
            percent = 100 * self._received.tell() // self._size
            raise ValueError(say(MESSAGES["unfinished"], name=self._name, percent=percent))
        return NamedBytes(self._received.getvalue(), self._name)

    @property
    def _is_under_way(self) -> bool:
        return not self._failure and self._received.tell() < self._size

    def _receive(self, _widget: object, message: dict[str, Any], buffers: Sequence[Any]) -> None:
        if message["kind"] == "start":
            self._start(message["upload"], message["name"], message["size"])
        elif message["upload"] != self._upload or not self._is_under_way:
            return  # left over from an earlier attempt
        elif message["kind"] == "piece" and self._is_next(message["start"], buffers):
            self._received.write(buffers[0])
        else:
            self._fail("failed")
        start, end = self._next_piece()
        kind = "next" if self._is_under_way else "stop"
        self.send({"upload": self._upload, "kind": kind, "start": start, "end": end})
        self._on_change()

    def _start(self, upload: str, name: str, size: int) -> None:
        self._upload, self._name, self._size = upload, name, size
        self._received, self._failure = io.BytesIO(), ""
        if size > LIMIT.size:
            self._fail("too_large")

    def _next_piece(self) -> tuple[int, int]:
        start = self._received.tell()
        return start, min(start + PIECE, self._size)

    def _is_next(self, start: int, buffers: Sequence[Any]) -> bool:
        return len(buffers) == 1 and (start, start + len(buffers[0])) == self._next_piece()

    def _fail(self, reason: str) -> None:
        self._failure = say(MESSAGES[reason], name=self._name, limit=LIMIT.megabytes)
        self._received = io.BytesIO()
