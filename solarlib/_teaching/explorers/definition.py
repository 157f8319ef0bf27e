"""What an explorer is: controls, panels, marks, and a function from the first to the last."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from markupsafe import Markup

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.maths import floats
from solarlib._base.types import Floats, Numbers
from solarlib._checks import checks
from solarlib._html.subscripts import with_subscripts
from solarlib._teaching import names

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Shape = tuple[Numbers, Numbers]
NOTHING: Shape = ([], [])


@dataclass(frozen=True)
class Span:
    """All that a slider accepts, and its `step` with a kernel."""

    low: float
    high: float
    step: float = 1
    is_whole: bool = False


@dataclass(frozen=True)
class Control:
    """A slider over numbers, or a menu over words.

    The site has only the `options`. With a kernel, a slider covers its whole `span`.
    """

    name: str
    label: str
    options: tuple[Any, ...] | Callable[[], tuple[Any, ...]]  # a function, if they come from data
    default: Any
    writes: Callable[[Any], str] = str
    span: Span | None = None

    def show(self, value: Any) -> str:
        return say(self.writes(value)) if self.is_menu else self.writes(value)

    @cached_property
    def values(self) -> tuple[Any, ...]:
        return self.options() if callable(self.options) else self.options

    @property
    def is_menu(self) -> bool:
        return isinstance(self.default, str)

    @property
    def is_time(self) -> bool:
        """An hour or a day gets a button that plays it."""
        return self.name in ("hour", "day")

    def accept(self, value: Any) -> Any:
        if self.is_menu:
            return checks.choice(self.name, value, {word: word for word in self.values})
        span = self.span or Span(min(self.values), max(self.values), is_whole=True)
        number = checks.numbers(self.name, value)
        if number.ndim or not span.low <= number <= span.high or (span.is_whole and number % 1):
            kind = say("a whole number") if span.is_whole else say("a number")
            raise InputError(
                self.name,
                "{argument} must be {kind} from {low:g} to {high:g}, but is {value!r:.80}.",
                kind=kind,
                low=span.low,
                high=span.high,
                value=value,
            )
        return _tidy(float(number))

    def fine_values(self, start: Any) -> tuple[Any, ...]:
        if self.span is None:
            return self.values
        steps = np.arange(self.span.low, self.span.high + self.span.step / 2, self.span.step)
        return tuple(sorted({*map(_tidy, steps), *self.values, start}))


def _tidy(value: float) -> float:
    rounded = round(float(value), 6)
    return int(rounded) if rounded.is_integer() else rounded


def slider(
    name: str, label: str, values: Iterable[Any], default: float, unit: str = "", *, span: Span
) -> Control:
    rounded = tuple(value if isinstance(value, int) else round(float(value), 6) for value in values)
    return Control(name, label, rounded, default, lambda v: f"{v:g}{unit}".replace("-", "−"), span)


@dataclass(frozen=True)
class Panel:
    """One pair of axes. `setup` holds keywords for `Axes.set`; `backdrop` draws what is fixed."""

    setup: Mapping[str, Any]
    backdrop: Callable[["Axes"], object] | None = None


def panel(
    xlabel: str,
    xlim: tuple[float, float],
    ylabel: str,
    ylim: tuple[float, float],
    ticks: Mapping[Any, str] | None = None,
    backdrop: Callable[["Axes"], object] | None = None,
    **more: Any,
) -> Panel:
    if ticks:
        more |= {"xticks": list(ticks), "xticklabels": list(ticks.values())}
    setup = {**more, "xlabel": xlabel, "xlim": xlim, "ylabel": ylabel, "ylim": ylim}
    return Panel(setup, backdrop)


@dataclass(frozen=True)
class Mark:
    """Something that moves. A line breaks at NaN; an area is one polygon, and may form bars."""

    kind: Literal["line", "dashes", "area", "points"]
    colour: str
    label: str = ""
    size: float = 2
    opacity: float = 1
    panel: int = 0


@dataclass(frozen=True)
class Reading:
    label: str
    value: Any  # a number, or a few words
    unit: str = ""
    digits: int = 0

    @property
    def text(self) -> str:
        if isinstance(self.value, str):
            return self.value
        if not np.isfinite(self.value):
            return say("none")
        number = round(float(self.value), self.digits) + 0.0  # adding 0.0 turns −0 into 0
        space = "" if self.unit in ("", "°") else "\N{NO-BREAK SPACE}"
        return f"{number:.{self.digits}f}{space}{say(self.unit)}".replace("-", "−")


@dataclass(frozen=True)
class Frame:
    """One state of an explorer: a shape for each mark, in order, and the key numbers."""

    shapes: Sequence[Shape]
    readout: Sequence[Reading]


@dataclass(frozen=True)
class Definition:
    name: str
    alt: str
    controls: Sequence[Control]
    panels: Sequence[Panel]
    marks: Sequence[Mark]
    compute: Callable[..., Frame]
    height: float = 3.7
    grid: Mapping[str, Any] = field(default_factory=dict)  # keywords for `Figure.subplots`

    @property
    def defaults(self) -> dict[str, Any]:
        return {control.name: control.default for control in self.controls}

    def starting(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """The value of every control, from those that a reader gave."""
        controls, values = {control.name: control for control in self.controls}, self.defaults
        for key, value in given.items():
            control = checks.choice(say("A control of {name!r}", name=self.name), key, controls)
            values[control.name] = control.accept(value)
        return values

    def backdrop_menus(self) -> Sequence[Control]:
        """The controls on which the panels depend. Only a map has any."""
        return ()

    def at(self, values: Mapping[str, Any]) -> "Definition":
        """The definition with the panels and the controls that go with those values."""
        return self


REGISTRY: dict[str, Definition] = {}
Compute = Callable[..., Frame]


def add(definition: Definition) -> None:
    names.claim("explorer", definition.name)
    REGISTRY[definition.name] = definition


def define(name: str, alt: str, **parts: Any) -> Callable[[Compute], Compute]:
    def register(compute: Compute) -> Compute:
        add(Definition(name, alt, compute=compute, **parts))
        return compute

    return register


def band(x: Numbers, top: Numbers, bottom: Numbers = 0) -> Shape:
    """The area between two curves."""
    x, top, bottom = np.broadcast_arrays(floats(x), floats(top), floats(bottom))
    return np.r_[x, x[::-1]], np.r_[top, bottom[::-1]]


def bars(centres: Numbers, top: Numbers, width: float, bottom: Numbers = 0) -> Shape:
    """Bars as one polygon. Only a single bar may start above 0."""
    x, top, bottom = (np.ravel(a) for a in np.broadcast_arrays(centres, top, bottom))
    left, right = x - width / 2, x + width / 2
    return _weave(left, left, right, right), _weave(bottom, top, top, bottom)


def segments(x0: Numbers, y0: Numbers, x1: Numbers, y1: Numbers) -> Shape:
    """Separate straight lines as one shape."""
    x0, y0, x1, y1, gap = (np.ravel(a) for a in np.broadcast_arrays(x0, y0, x1, y1, np.nan))
    return _weave(x0, x1, gap), _weave(y0, y1, gap)


def _weave(*columns: Floats) -> Floats:
    return np.column_stack(columns).ravel()


def label_html(label: str) -> Markup:
    """Write a label in the reader's language. 'K_T' becomes 'K<sub>T</sub>'."""
    return with_subscripts(say(label))
