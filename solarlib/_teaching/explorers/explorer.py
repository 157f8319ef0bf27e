"""Figures with sliders. Each is defined once, in the module of its chapter."""

from dataclasses import dataclass
from typing import Any

from solarlib._base.language import say
from solarlib._teaching.explorers.definition import Definition, Reading

_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def view_of(widget: Any) -> dict[str, Any]:
    """Give the output that shows a widget. ipywidgets 7, which Colab has, has no method for it."""
    return {_WIDGET_VIEW: {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}}


@dataclass(frozen=True, repr=False)
class Explorer:
    """What `explorer` returns. As the last line of a notebook cell it shows its sliders."""

    definition: Definition
    settings: dict[str, Any]

    @property
    def readout(self) -> dict[str, Any]:
        """The key numbers at the starting values, by their labels."""
        return {reading.label: reading.value for reading in self._readings()}

    def widget(self) -> Any:
        """A new ipywidgets box with the controls, the figure and the readout."""
        from solarlib._teaching.explorers import live

        return live.build(self.definition, self.settings)

    def _readings(self) -> list[Reading]:
        return list(self.definition.compute(**self.settings).readout)

    def __repr__(self) -> str:
        values = self.settings
        start = "; ".join(
            f"{say(c.label)} {c.show(values[c.name])}" for c in self.definition.controls
        )
        numbers = [f"  {say(reading.label)}: {reading.text}" for reading in self._readings()]
        return "\n".join([say("Run this cell for the sliders. At {start}:", start=start), *numbers])

    @property
    def about(self) -> dict[str, Any]:
        return {"solarlib": {"explorer": self.definition.name, "values": self.settings}}

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return view_of(self.widget()) | {"text/plain": repr(self)}, self.about
