"""A notebook control that passes an uploaded file to `read`."""

from collections.abc import Callable, Iterable
from typing import Any

import ipywidgets

from solarlib._base.language import later, say
from solarlib._files.radiation import Record, read
from solarlib._teaching import upload_options
from solarlib._teaching.file_button import FileButton

MESSAGES = {
    "no_file": later("No file yet."),
    "reading": later("The file {name!r} has arrived, and is still being read."),
    "read": later("The file {name!r} has been read. Now run the cells below.\n{record!r}"),
    "broken": later("The file {name!r} could not be read ({error!r})."),
}

_AUTOMATIC = later("automatic")
_DAY_FIRST = {_AUTOMATIC: None, later("day first"): True, later("month first"): False}
# By the argument of `read`: the field's label, an example, and how its text is read.
_FIELDS: dict[str, tuple[str, str, Callable[[str], Any]]] = {
    "latitude": (later("Latitude"), later("from the file"), upload_options.latitude),
    "column": (later("Column"), _AUTOMATIC, str),
    "date": (later("Date in"), later("such as Year, Month, Day"), upload_options.columns),
    "time": (later("Time in"), later("such as Hour, Minute"), upload_options.columns),
    "keep": (later("Keep rows"), later("such as Station=Graz"), upload_options.keep),
    "header": (later("Header line"), later("such as 3"), upload_options.header),
}
_FOLDED = ("date", "time", "keep", "header")


def _said(options: Iterable[str]) -> list[tuple[str, str]]:
    return [(say(option), option) for option in options]


class Uploader:
    """What `uploader` returns. `record` is the file last uploaded, or None before any upload."""

    def __init__(self) -> None:
        self._outcome: Record | str | None = None  # text says why there is no record
        self._file = FileButton(self._refresh)
        self._fields = {
            name: ipywidgets.Text(
                description=say(label), placeholder=say(example), continuous_update=False
            )
            for name, (label, example, _) in _FIELDS.items()
        }
        self._unit = ipywidgets.Dropdown(
            description=say("Unit"), options=_said([_AUTOMATIC, *upload_options.UNITS])
        )
        self._order = ipywidgets.Dropdown(description=say("Dates"), options=_said(_DAY_FIRST))
        self._report = ipywidgets.Textarea(disabled=True, rows=8, layout={"width": "95%"})
        self._report.value = say(MESSAGES["no_file"])
        for control in (*self._fields.values(), self._unit, self._order):
            control.observe(lambda _change: self._refresh(), "value")
        more = ipywidgets.Accordion([ipywidgets.VBox([self._fields[name] for name in _FOLDED])])
        more.set_title(0, say("More options"))
        more.selected_index = None
        shown = [field for name, field in self._fields.items() if name not in _FOLDED]
        self._box = ipywidgets.VBox(
            [self._file, *shown, self._unit, self._order, more, self._report]
        )

    @property
    def record(self) -> Record | None:
        """The upload as a `Record`. One that failed, is unfinished or is unreadable raises here."""
        if isinstance(self._outcome, str):
            raise ValueError(self._outcome)
        return self._outcome

    def _arguments(self) -> dict[str, Any]:
        """Only those that are filled in."""
        arguments = {}
        for name, (_, _, parse) in _FIELDS.items():
            if typed := self._fields[name].value.strip():
                arguments[name] = parse(typed)
        if self._unit.value != _AUTOMATIC:
            arguments["unit"] = self._unit.value
        if self._order.value != _AUTOMATIC:
            arguments["day_first"] = _DAY_FIRST[self._order.value]
        return arguments

    def _refresh(self) -> None:
        try:
            file = self._file.file()
        except ValueError as error:
            self._withhold(str(error))
            return
        if file is None:
            return
        self._withhold(say(MESSAGES["reading"], name=file.name))
        try:
            self._outcome = read(file, **self._arguments())
            self._report.value = say(MESSAGES["read"], name=file.name, record=self._outcome)
        except ValueError as error:
            self._withhold(str(error))
        except Exception as error:  # Jupyter hides whatever a widget's callback raises
            self._withhold(say(MESSAGES["broken"], name=file.name, error=error))

    def _withhold(self, reason: str) -> None:
        self._outcome = self._report.value = reason

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        # Written out, because a widget of ipywidgets 7 has no such method to call.
        view = {"version_major": 2, "version_minor": 0, "model_id": self._box.model_id}
        return {
            "text/plain": say("Run this cell for its controls."),
            "application/vnd.jupyter.widget-view+json": view,
        }


def uploader() -> Uploader:
    """A button for a notebook that uploads a file and reads it, with the arguments of `read`."""
    return Uploader()
