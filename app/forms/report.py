"""The pieces of a result's HTML. Whatever is given as text stays text."""

import base64
import json
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

from app.forms.fields import Filled
from solarlib._base.language import say
from solarlib._base.tables import Table
from solarlib._files.xlsx import Sheet

_KINDS = {
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
    "xml": "application/xml",
    "html": "text/html",
    "zip": "application/zip",
}


def heading(text: str) -> str:
    return f"<h3>{escape(text)}</h3>"


def paragraph(text: str, kind: str = "") -> str:
    return f'<p class="{kind}">{escape(text)}</p>'


def conversions(filled: Filled, doubtful: bool = False) -> str:
    """A line for each datum that had to be converted, or else for each that is doubtful."""
    kind = "warning" if doubtful else "conversion"
    return "".join(
        f'<p class="{kind}"><strong>{escape(say(described.label))}.</strong> {escape(line)}</p>'
        for name, described in filled.form.fields.items()
        if (line := filled.conversion(name)) and filled.parsed[name].is_doubtful == doubtful
    )


def warning(text: str) -> str:
    return f'<p class="warning">{escape(text)}</p>'


def notes(texts: Iterable[str]) -> str:
    items = "".join(f"<li>{escape(text)}</li>" for text in dict.fromkeys(texts))
    return f'<ul class="notes">{items}</ul>' if items else ""


def shown(result: Any) -> str:
    """A result of the library, as a notebook shows it, in a box that may scroll."""
    return f'<div class="scrolls" tabindex="0">{result._repr_html_()}</div>'


def table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return shown(Table(title, header, rows))


def fold(summary: str, html: str) -> str:
    return f"<details><summary>{escape(summary)}</summary>{html}</details>"


def facts(values: Mapping[str, str], kind: str = "headline") -> str:
    items = (f"<div><dt>{escape(k)}</dt><dd>{escape(v)}</dd></div>" for k, v in values.items())
    return f'<dl class="given {kind}">{"".join(items)}</dl>'


def download(label: str, name: str, content: bytes) -> str:
    kind = _KINDS[name.rpartition(".")[2]]
    address = f"data:{kind};base64,{base64.b64encode(content).decode()}"
    return f'<a class="save" download="{escape(name)}" href="{address}">{escape(label)}</a>'


def offer_xlsx(label: str, name: str, sheets: Sequence[Sheet]) -> str:
    """A button that carries the numbers of its result. downloads.py makes the file of them."""
    held = json.dumps([vars(sheet) for sheet in sheets], separators=(",", ":"))
    return (
        f'<button type="button" class="save" value="{escape(name)}" data-sheets="{escape(held)}">'
        f"{escape(label)}</button>"
    )


def columns(labels: Sequence[str], series: Mapping[str, Sequence[float]], unit: str) -> str:
    """A chart of upright bars that needs no plotting package. Its numbers are in a table too."""
    top = max(max(values) for values in series.values()) or 1
    key = "".join(
        f'<span class="series-{i}">{escape(name)}</span>' for i, name in enumerate(series)
    )
    groups = []
    for place, label in enumerate(labels):
        heights = [values[place] for values in series.values()]
        bars = "".join(
            f'<i class="series-{i}" style="height:{100 * each / top:.1f}%"><b>{each:.0f}</b></i>'
            for i, each in enumerate(heights)
        )
        groups.append(f"<div><p>{bars}</p><span>{escape(label)}</span></div>")
    legend = f'<p class="key">{key}<span>{escape(unit)}</span></p>'
    return f'<div aria-hidden="true">{legend}<div class="columns">{"".join(groups)}</div></div>'


def bars(rows: Mapping[str, tuple[float, str]]) -> str:
    """Level bars, each with its name and its text."""
    top = max(size for size, _ in rows.values()) or 1
    items = "".join(
        f'<dt>{escape(name)}</dt><dd><i style="width:{100 * size / top:.1f}%"></i></dd>'
        f"<dd>{escape(text)}</dd>"
        for name, (size, text) in rows.items()
    )
    return f'<dl class="bars">{items}</dl>'


def figure(name: str, *results: Any) -> str:
    """One of the book's figures, for both widths. It loads matplotlib."""
    from solarlib._chapters import catalogue
    from solarlib._teaching import drawing
    from solarlib._teaching.figures import picture

    definition, drawings = catalogue.figure(name), []
    for kind, width in (("wide", drawing.WIDTH), ("narrow", drawing.NARROW)):
        with picture.drawn(definition, results, width) as drawn:
            svg = drawing.for_page(drawing.to_svg(drawn), f"own-{name}-{kind}", say(definition.alt))
        drawings.append(svg.replace("<svg", f'<svg class="{kind}"', 1))
    return f'<figure class="visual">{"".join(drawings)}</figure>'


def offer_figures(label: str) -> str:
    """A button that asks again, for the figures that need a further download."""
    return f'<p><button type="submit" name="figures" value="yes">{escape(label)}</button></p>'
