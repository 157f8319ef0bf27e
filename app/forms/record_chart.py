"""What was read from a file, under the extraterrestrial curve. It needs no plotting package."""

from html import escape
from typing import TYPE_CHECKING

import numpy as np

from solarlib import extraterrestrial
from solarlib._base.calendar import MONTH_STARTS, short_months
from solarlib._base.language import say
from solarlib._base.types import Floats

if TYPE_CHECKING:
    from solarlib._files.radiation import Record

_WIDTH, _HEIGHT = 400, 220
_LEFT, _TOP, _BOTTOM = 26, 10, 198
_KWH_BETWEEN_LINES = 2
_MIDDLE_OF_A_MONTH = 15


def html(record: "Record") -> str:
    if record.latitude is None:
        return ""
    year = np.arange(1, 366)
    limit = extraterrestrial.daily_irradiation(record.latitude, year) / 1000
    top = _KWH_BETWEEN_LINES * int(np.ceil(limit.max() / _KWH_BETWEEN_LINES))

    def x(days: Floats) -> Floats:
        return _LEFT + days * (_WIDTH - _LEFT) / len(year)

    def y(kwh: Floats) -> Floats:
        return _BOTTOM - kwh * (_BOTTOM - _TOP) / top

    days = record._values.index.day_of_year.to_numpy()
    if record._is_monthly:
        days = days + _MIDDLE_OF_A_MONTH
    # Years of days fall on the same few points.
    points = np.unique(np.c_[x(days), y(record._values.to_numpy() / 1000)].round(), axis=0)
    dots = "".join(f"M{across:g} {up:g}h0" for across, up in points)
    curve = "M" + " ".join(f"{across:.0f} {up:.1f}" for across, up in np.c_[x(year), y(limit)][::4])
    levels = np.arange(0, top + 1, _KWH_BETWEEN_LINES)
    grid = "".join(f"M{_LEFT} {up:.0f}H{_WIDTH}" for up in y(levels))
    labels = [
        f'<text x="{_LEFT - 5}" y="{up + 4:.0f}" text-anchor="end">{level}</text>'
        for level, up in zip(levels, y(levels), strict=True)
    ]
    labels += [
        f'<text x="{across:.0f}" y="{_HEIGHT - 5}" text-anchor="middle">{name[0].upper()}</text>'
        for name, across in zip(short_months(), x(MONTH_STARTS + _MIDDLE_OF_A_MONTH), strict=True)
    ]
    lesson = escape(
        say(
            "Sound values rise and fall with the curve, and the clearest days reach about three "
            "quarters of it."
        )
    )
    kind = "months" if record._is_monthly else "days"
    return (
        f'<p class="key"><span class="series-0">{say("Extraterrestrial")}</span>'
        f'<span class="series-1">{say("Your file")}</span><span>{say("kWh/m² a day")}</span></p>'
        f'<svg class="record-chart" viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" '
        f'aria-label="{lesson}"><path class="grid" d="{grid}"/><path class="series-0" d="{curve}"/>'
        f'<path class="series-1 {kind}" d="{dots}"/>{"".join(labels)}</svg><p>{lesson}</p>'
    )
