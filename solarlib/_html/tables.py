"""A small table that shows as text in a terminal and as a tidy table in a notebook."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from solarlib._html.templates import Macros

RESULTS = Macros("solarlib/_html/results.html")


@dataclass(frozen=True, repr=False)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]

    def __repr__(self) -> str:
        lines = [self.header, *self.rows]
        widths = [max(len(cell) for cell in column) for column in zip(*lines, strict=True)]
        text = [
            "  ".join([line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])]).rstrip()
            for line in lines
        ]
        return "\n".join([self.title, *text])

    def _repr_html_(self) -> Markup:
        return RESULTS.table(self.title, self.header, self.rows)


class ShownAsTable:
    """Gives a result both displays from its one `_table`."""

    def as_table(self) -> Table:
        raise NotImplementedError

    def __repr__(self) -> str:
        return repr(self.as_table())

    def _repr_html_(self) -> Markup:
        return self.as_table()._repr_html_()
