"""What a notebook's kernel does differently while the book is built."""

from typing import Any

from IPython.core.interactiveshell import InteractiveShell

from publish.notebooks import still_drawing
from solarlib._teaching import drawing
from solarlib._teaching.explorers.explorer import Explorer
from solarlib._teaching.figures import picture

NARROW_SVG = "application/x-narrow-svg"


def _figure(shown: picture.Picture) -> tuple[dict[str, Any], dict[str, Any]]:
    """Adds the drawing for a phone, and a still where the name alone cannot give one."""
    bundle, about = shown._repr_mimebundle_()
    with picture.drawn(shown._definition, shown._results, drawing.NARROW) as figure:
        bundle[NARROW_SVG] = drawing.to_svg(figure)
    if shown._results:
        bundle["image/png"] = still_drawing.of_figure(shown._definition, shown._results)
        about["image/png"] = still_drawing.SIZE
    return bundle, about


def _explorer(shown: Explorer) -> tuple[dict[str, Any], dict[str, Any]]:
    """Nobody is there to move the widgets, so none are made."""
    return {"text/plain": repr(shown)}, shown._about


def prepare() -> None:
    formatter = InteractiveShell.instance().display_formatter.mimebundle_formatter  # type: ignore[union-attr]
    formatter.for_type(picture.Picture, _figure)
    formatter.for_type(Explorer, _explorer)
