"""What was read from a file, under the extraterrestrial curve. It needs no plotting package."""

from typing import TYPE_CHECKING, Any

import numpy as np
from markupsafe import Markup

from solarlib import extraterrestrial
from solarlib._base.calendar import MONTH_STARTS, month_letters
from solarlib._base.types import Floats
from solarlib._html.templates import Macros

_HTML = Macros("app/templates/files.html")

if TYPE_CHECKING:
    from solarlib._files.radiation import Record

_WIDTH, _HEIGHT = 400, 220
_LEFT, _TOP, _BOTTOM = 26, 10, 198
_KWH_BETWEEN_LINES = 2
_MIDDLE_OF_A_MONTH = 15


def html(record: "Record") -> Markup:
    if record.latitude is None:
        return Markup()
    year = np.arange(1, 366)
    limit = extraterrestrial.daily_irradiation(record.latitude, year) / 1000
    top = _KWH_BETWEEN_LINES * int(np.ceil(limit.max() / _KWH_BETWEEN_LINES))

    def x(days: Floats) -> Floats:
        return _LEFT + days * (_WIDTH - _LEFT) / len(year)

    def y(kwh: Floats) -> Floats:
        return _BOTTOM - kwh * (_BOTTOM - _TOP) / top

    days = record.by_date.index.day_of_year.to_numpy()
    if record.is_monthly:
        days = days + _MIDDLE_OF_A_MONTH
    # Years of days fall on the same few points.
    points = np.unique(np.c_[x(days), y(record.by_date.to_numpy() / 1000)].round(), axis=0)
    dots = "".join(f"M{across:g} {up:g}h0" for across, up in points)
    curve = "M" + " ".join(f"{across:.0f} {up:.1f}" for across, up in np.c_[x(year), y(limit)][::4])
    levels = np.arange(0, top + 1, _KWH_BETWEEN_LINES)
    grid = "".join(f"M{_LEFT} {up:.0f}H{_WIDTH}" for up in y(levels))
    labels: list[tuple[Any, ...]] = [
        (_LEFT - 5, round(up + 4), level, "end")
        for level, up in zip(levels, y(levels), strict=True)
    ]
    labels += [
        (round(across), _HEIGHT - 5, letter, "middle")
        for letter, across in zip(
            month_letters(), x(MONTH_STARTS + _MIDDLE_OF_A_MONTH), strict=True
        )
    ]
    kind = "months" if record.is_monthly else "days"
    return _HTML.record_chart(_WIDTH, _HEIGHT, grid, curve, kind, dots, labels)
