"""The shape that results have at every time scale."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._html.tables import ShownAsTable, Table

__all__ = ["Components", "Radiation"]

_PARTS = (later("beam"), later("diffuse"), later("albedo"), later("total"))
_PLACES = (later("horizontal"), later("incident"), later("rear"), later("effective"))
_MOST_ROWS = 24


@dataclass(frozen=True, repr=False, eq=False)
class Components(ShownAsTable):
    """`beam` B, `diffuse` D and `albedo` R, and their `total` G.

    They are numbers or arrays, in the `unit` of the `Radiation` that holds them.
    """

    beam: Floats
    diffuse: Floats
    albedo: Floats

    @property
    def total(self) -> Floats:
        """The global radiation, G = B + D + R, in the unit of its parts."""
        return self.beam + self.diffuse + self.albedo

    def as_table(self) -> Table:
        return _by_row(say("Components"), (), {part: getattr(self, part) for part in _PARTS})


@dataclass(frozen=True, repr=False, eq=False)
class Radiation(ShownAsTable):
    """`Components` on the `horizontal`, `incident` on the generator, and `effective` in it.

    `unit` says in words what they are in: W/m², Wh/m² a day or kWh/m² a year. With bifacial
    modules, `rear` is what is incident on the rear, and `effective` includes the rear's share.
    Otherwise `rear` is None.
    """

    horizontal: Components
    incident: Components
    effective: Components
    unit: str
    rear: Components | None = field(default=None, kw_only=True)
    _labels: Sequence[object] = field(default=(), kw_only=True)
    _source: str | None = field(default=None, kw_only=True)

    def as_table(self) -> Table:
        places = {place: parts for place in _PLACES if (parts := getattr(self, place))}
        about = (
            say("{unit}, with data from {source}", unit=self.unit, source=self._source)
            if self._source
            else self.unit
        )
        if np.ndim(self.incident.total):
            totals = {place: parts.total for place, parts in places.items()}
            return _by_row(say("Global radiation, {about}", about=about), self._labels, totals)
        rows = [
            [say(place), *(f"{getattr(parts, part):.1f}" for part in _PARTS)]
            for place, parts in places.items()
        ]
        return Table(
            say("Radiation, {about}", about=about), [say("Plane"), *map(say, _PARTS)], rows
        )


def _by_row(title: str, labels: Sequence[object], columns: dict[str, Floats]) -> Table:
    values = np.column_stack([np.ravel(c) for c in np.broadcast_arrays(*columns.values())])
    rows = [
        [str(labels[i] if len(labels) else i), *(f"{value:.1f}" for value in row)]
        for i, row in enumerate(values[:_MOST_ROWS])
    ]
    if len(values) > _MOST_ROWS:
        title += say(
            " (the first {most_rows} of {count} rows)", most_rows=_MOST_ROWS, count=len(values)
        )
    return Table(title, [say("When"), *map(say, columns)], rows)


def _combine(
    results: Sequence[Radiation],
    operation: Callable[..., Floats],
    unit: str,
    labels: Sequence[object] = (),
    source: str | None = None,
) -> Radiation:
    """Apply `operation` to each component of each plane, taken across all the results."""

    def at(place: str) -> Components:
        planes = [getattr(result, place) for result in results]
        return Components(*(operation(*(getattr(p, part) for p in planes)) for part in _PARTS[:3]))

    planes = at("horizontal"), at("incident"), at("effective")
    rear = at("rear") if results[0].rear else None
    return Radiation(*planes, unit, rear=rear, _labels=labels, _source=source)
