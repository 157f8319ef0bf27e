"""The look of every figure: one style, one size, and SVG for the page."""

import base64
import io
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

import matplotlib
from markupsafe import Markup, escape
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from solarlib._base.calendar import month_letters
from solarlib._teaching.palette import INK, MONTH_TICKS, MUTED, PAPER

# In inches. On a phone, the narrow drawing shows 12-point labels at about 13 pixels.
WIDTH, NARROW = 6.0, 4.5
_LEGEND_ROW = 0.2
_BEYOND_HUNDREDTHS = re.compile(r"(?<=\.\d\d)\d+")
_TYPEFACE = "Source Sans 3"
for _file in (Path(__file__).parents[1] / "data").glob("*.ttf"):
    font_manager.fontManager.addfont(_file)

_STYLE: Any = {
    "font.family": [_TYPEFACE, "DejaVu Sans"],
    # Symbols stand upright, because the italic θ of this typeface is the other form, ϑ.
    "mathtext.default": "regular",
    "font.size": 12, "axes.titlesize": 12, "legend.fontsize": 11.5,
    "text.color": INK, "axes.labelcolor": INK, "axes.edgecolor": INK,
    "xtick.color": INK, "ytick.color": INK, "lines.color": INK, "patch.edgecolor": INK,
    "axes.spines.top": False, "axes.spines.right": False, "axes.facecolor": "none",
    "axes.grid": True, "grid.color": MUTED, "grid.alpha": 0.25, "axes.axisbelow": True,
    "lines.linewidth": 2, "legend.frameon": False, "legend.columnspacing": 1.2,
    "legend.handlelength": 1.8, "legend.handletextpad": 0.5,
    "figure.facecolor": PAPER, "svg.hashsalt": "solarlib",
}  # fmt: skip


def style() -> AbstractContextManager[None]:
    """The book's style, whatever the reader's own matplotlib settings are."""
    return matplotlib.rc_context({**matplotlib.rcParamsDefault, **_STYLE})


@contextmanager
def canvas(height: float, width: float = WIDTH) -> Iterator[Figure]:
    with style():
        figure = Figure(figsize=(width, height), dpi=110, layout="constrained")
        FigureCanvasAgg(figure)
        yield figure


def legend(figure: Figure, columns: int = 3) -> None:
    """One legend above the plots, where it never covers data."""
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    for count in range(columns if entries else 0, 0, -1):
        box = figure.legend(entries.values(), entries, loc="outside upper center", ncols=count)
        if count == 1 or box.get_window_extent().width <= figure.bbox.width:
            return
        box.remove()
        figure.set_figheight(figure.get_figheight() + _LEGEND_ROW)


def trim_sketch(figure: Figure) -> None:
    """A sketch or a map keeps its proportions, so a narrower one needs less height."""
    if all(axes.images or (axes.get_aspect() == 1 and not axes.axison) for axes in figure.axes):
        figure.set_figheight(figure.get_figheight() * figure.get_figwidth() / WIDTH)


def fix_layout(figure: Figure) -> None:
    """Place the axes now, for good. With no layout left to do, saving draws once and not twice."""
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    for axes in figure.axes:
        axes.apply_aspect()


def month_axis(axes: Axes) -> None:
    axes.set_xticks(list(MONTH_TICKS), month_letters())
    axes.set_xlim(0, 365)


@lru_cache(maxsize=64)  # a map is saved again in each language
def _with_palette(picture: str) -> str:
    """A map has few colours, and as a palette it takes a third of the room."""
    image, small = Image.open(io.BytesIO(base64.b64decode(picture))), io.BytesIO()
    image.quantize(256, Image.Quantize.FASTOCTREE).save(small, "png", optimize=True)
    return f'href="data:image/png;base64,{base64.b64encode(small.getvalue()).decode()}"'


def _to_hundredths(numbers: re.Match[str]) -> str:
    return _BEYOND_HUNDREDTHS.sub("", numbers[0])


def to_svg(figure: Figure) -> str:
    buffer = io.StringIO()
    figure.savefig(buffer, format="svg", metadata={"Date": None})
    svg = buffer.getvalue()
    svg = re.sub(r"<metadata>.*?</metadata>", "", svg[svg.index("<svg") :], flags=re.S)
    # Hundredths of a point are plenty for positions. Scale factors keep their digits.
    svg = re.sub(r' (d|x|y)="[^"]*"', _to_hundredths, svg)
    svg = re.sub(r'href="data:image/png;base64,([^"]*)"', lambda m: _with_palette(m[1]), svg)
    svg = re.sub(r"image-rendering:[^;\"]*;?", "", svg)  # a browser may then smooth its pixels
    return re.sub(r"\s+", " ", svg)


def _shortened(svg: str) -> str:
    """Most of a drawing is its letters, each placed to a millionth of its size."""
    svg = re.sub(r"<!--.*?-->", "", svg).replace("> <", "><").replace("xlink:href", "href")
    svg = re.sub(r"<defs> *</defs>|<g/>|(?<=>) +(?=<)", "", svg)
    svg = re.sub(r' style="[^"]*"', lambda m: m[0].replace(": ", ":").replace("; ", ";"), svg)
    svg = re.sub(r'(<use [^>]*)transform="translate\((-?\d+)[.\d]* 0\)"', r'\1x="\2"', svg)
    return re.sub(r"translate\([^)]*\)", _to_hundredths, svg)


def for_page(svg: str, name: str, alt: str) -> Markup:
    """Make an SVG fit to stand inside a page: themed, scalable, labelled, with ids of its own."""
    svg = re.sub(r"<style.*?</style>", "", svg)  # it would apply to the whole page
    svg = _shortened(re.sub(r'<g id="[^"]*"', "<g", svg))
    svg = re.sub(r'( id="|href="#|url\(#)', rf"\1{name}-", svg)
    svg = svg.replace(INK, "currentColor").replace(PAPER, "var(--paper, white)")
    label = f'role="img" aria-label="{escape(alt)}" stroke-linejoin="round"'
    return Markup(re.sub(r'width="[^"]*" height="[^"]*"', lambda _: label, svg, count=1))
