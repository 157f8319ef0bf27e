"""A figure as a notebook shows it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from solarlib._base.language import say
from solarlib._teaching.figures.definition import Definition


@dataclass(frozen=True, repr=False)
class Picture:
    """What `figure` returns: `svg` is the drawing, which a notebook shows."""

    definition: Definition
    svg: str
    results: tuple[Any, ...] = field(default=(), compare=False)
    figure: Any = field(default=None, compare=False)  # matplotlib's, already laid out

    def __repr__(self) -> str:
        return say(
            "Run this cell for the figure. {description}", description=say(self.definition.alt)
        )

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        about = {"figure": self.definition.name, "alt": say(self.definition.alt)}
        return {"image/svg+xml": self.svg, "text/plain": repr(self)}, {"solarlib": about}


@contextmanager
def drawn(
    definition: Definition, results: tuple[Any, ...], width: float | None = None
) -> Iterator[Any]:
    """The matplotlib figure, with the book's style still in force."""
    from solarlib._teaching import drawing  # it loads matplotlib, which exercises do without

    with drawing.canvas(definition.height, width or drawing.WIDTH) as figure:
        definition.draw(figure, *results)
        drawing.trim_sketch(figure)
        yield figure


def draw(definition: Definition, results: tuple[Any, ...]) -> Picture:
    from solarlib._teaching import drawing

    with drawn(definition, results) as figure:
        return Picture(definition, drawing.to_svg(figure), results, figure)
