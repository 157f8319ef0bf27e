"""A projected scene as SVG. scene.js refills its two groups."""

from markupsafe import Markup

from solarlib._html.templates import Macros
from solarlib._teaching.palette import INK
from solarlib._teaching.scenes.projection import FONT, Picture, Stroke

_HTML = Macros("solarlib/_teaching/scenes/scene.html")


def _path_data(stroke: Stroke) -> str:
    return "".join(
        "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in run[:, :2]) + ("" if len(run) > 1 else "h0")
        for run in stroke.runs
    )


def drawn(picture: Picture, alt: str) -> Markup:
    return _HTML.scene(picture, map(_path_data, picture.strokes), alt, INK, FONT)
