"""What a cell shows, as HTML, in the order and the form that Jupyter gives it."""

import io
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from solarlib._base.language import say
from solarlib._html import markup
from solarlib._html.templates import Macros

PARTS = Macros("app/templates/parts.html")
# So that an endless loop cannot fill the memory.
_MOST_PRINTED = 20_000  # characters
_MOST_SHOWN = 200  # values and figures
_LINE_WIDTH = 79  # beyond it, Jupyter gives each item a line
_BRACKETS: dict[type, tuple[str, str]] = {
    list: ("[", "]"),
    tuple: ("(", ")"),
    set: ("{", "}"),
    dict: ("{", "}"),
}


@dataclass(frozen=True)
class Markdown:
    """It stands in for IPython's, as HTML does."""

    data: str

    def _repr_markdown_(self) -> str:
        return self.data


@dataclass(frozen=True)
class HTML:
    data: str

    def _repr_html_(self) -> str:
        return self.data


def _in_order(items: Iterable[Any]) -> list[Any]:
    try:
        return sorted(items)
    except TypeError:
        return sorted(items, key=str)


def _plain(value: Any, column: int = 0, inside: tuple[int, ...] = ()) -> str:
    """`column` is where the text begins, and `inside` the containers that it is in."""
    if isinstance(value, type):
        return f"{value.__module__}.{value.__qualname__}".removeprefix("builtins.")
    if type(value) not in _BRACKETS or not value:
        return repr(value).replace("\n", "\n" + " " * len(inside))
    opening, closing = _BRACKETS[type(value)]
    if id(value) in inside:
        return f"{opening}...{closing}"
    inside = (*inside, id(value))
    if isinstance(value, dict):
        labelled = [(f"{key!r}: ", item) for key, item in value.items()]
    else:
        labelled = [("", item) for item in (_in_order(value) if isinstance(value, set) else value)]
    items = [label + _plain(item, len(inside) + len(label), inside) for label, item in labelled]
    if isinstance(value, tuple) and len(value) == 1:
        closing = ",)"
    line = opening + ", ".join(items) + closing
    if column + len(line) <= _LINE_WIDTH and "\n" not in line:
        return line
    return opening + (",\n" + " " * len(inside)).join(items) + closing


def _svg(svg: str) -> Markup:
    from solarlib._teaching import drawing

    return PARTS.figure([drawing.for_page(svg, f"run-{abs(hash(svg))}", say("Your figure"))])


def _html(value: Any) -> Markup:
    figures = sys.modules.get("matplotlib.figure")
    if figures and isinstance(value, figures.Figure):
        from solarlib._teaching import drawing

        return PARTS.own_figure(_svg(drawing.to_svg(value)))
    if not isinstance(value, type):
        if isinstance(getattr(value, "svg", None), str):
            return _svg(value.svg)
        if hasattr(value, "_repr_html_") and (html := value._repr_html_()):
            return PARTS.scrolling(Markup(markup.maths_in_headings(html)))
        if hasattr(value, "_repr_markdown_"):
            return markup.html(value._repr_markdown_())
    return PARTS.printed(_plain(value)[:_MOST_PRINTED])


def close_figures() -> None:
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        pyplot.close("all")


class Output(io.TextIOBase):
    """It stands in for the standard output too. One that `is_hidden` draws nothing."""

    def __init__(self) -> None:
        self.is_hidden = False
        self._parts: list[Markup] = []
        self._unfinished_text = ""
        self._printed = 0
        self._shown = 0

    def write(self, text: str) -> int:
        if not self.is_hidden:
            self._unfinished_text += text[: max(_MOST_PRINTED - self._printed, 0)]
            self._printed += len(text)
        return len(text)

    def _end_text(self) -> None:
        if self._unfinished_text:
            self._parts.append(PARTS.printed(self._unfinished_text))
        self._unfinished_text = ""

    def add(self, html: Markup) -> None:
        self._end_text()
        self._parts.append(html)

    def display(self, *values: Any) -> None:
        if self.is_hidden:
            return
        for value in values:
            self._shown += 1
            if self._shown <= _MOST_SHOWN:
                self.add(_html(value))

    def show_figures(self) -> None:
        """As `plt.show` does in a notebook, and as the end of a cell does."""
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            figures = [pyplot.figure(number) for number in pyplot.get_fignums()]
            close_figures()
            self.display(*figures)

    def html(self) -> Markup:
        self._end_text()
        is_cut = self._printed > _MOST_PRINTED or self._shown > _MOST_SHOWN
        ending = PARTS.printed(say("(The rest is not shown.)")) if is_cut else ""
        return Markup().join([*self._parts, ending])
