"""A form as a page shows it."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from app.forms import skyline_chart
from app.forms.fields import Form
from solarlib._assessment import selection
from solarlib._html import markup
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/build/form.html")


def _exercises() -> Iterator[tuple[Any, ...]]:
    for each in selection.offered():
        yield each.number, each.definition, selection.needs(each), markup.html(each.statement)


def render(form: Form, result: str = "") -> Markup:
    """Write a form. `result` is that of the values that it starts with, if that is known."""
    return _HTML.tool(form, result, skyline_chart.chart, _exercises)
