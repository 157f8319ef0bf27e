"""Hold a reader's twelve means against the atlas's, and name a wrong unit."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._base.types import Floats
from solarlib._chain import inputs, months
from solarlib._checks import checks
from solarlib._html.tables import ShownAsTable, Table

# Sound data are seldom further from the atlas than this factor, either way.
_USUAL = 1.18
# What one Wh/m² a day is in each unit that is mistaken for it.
_UNITS = {
    later("kWh/m² a day"): 0.001,
    later("MJ/m² a day"): 0.0036,
    later("kJ/m² a day"): 3.6,
    later("J/cm² a day"): 0.36,
    later("mean W/m²"): 1 / 24,
    later("kWh/m² a month"): 0.0304,
    later("MJ/m² a month"): 0.1095,
    later("Wh/m² a month"): 30.4,
}
_MJ_IN_A_KWH = 3.6
# Seasons whose correlation with the atlas's is below this run the other way.
_REVERSED = -0.5
# Near the equator the months differ by less than this share, and the seasons have no direction.
_CLEAR_SEASONS = 0.4


@dataclass(frozen=True, repr=False, eq=False)
class AgainstAtlas(ShownAsTable):
    """What `Place.compare` found: whether your means `agree` with the atlas's, the `ratio` of your
    year to its year, and the `message`."""

    agree: bool
    ratio: float
    message: str
    _yours: Floats
    _atlas: Floats

    def __bool__(self) -> bool:
        return self.agree

    def as_table(self) -> Table:
        rows = [
            [month, say("no data") if np.isnan(yours) else f"{yours:.4g}", f"{atlas:.0f}"]
            for month, yours, atlas in zip(short_months(), self._yours, self._atlas, strict=True)
        ]
        return Table(self.message, [say("Wh/m² a day"), say("Yours"), say("Atlas")], rows)


def _twelve(irradiation: Any) -> Floats:
    given = irradiation.monthly_means if inputs.is_site_or_record(irradiation) else irradiation
    means = checks.numbers("irradiation", months.in_calendar_order(given))
    if means.shape != (12,) or (means < 0).any() or not 0 < np.nansum(means) < np.inf:
        raise InputError(
            "irradiation",
            "{argument} must be a record, a site or twelve monthly means, none of them "
            "negative and not all 0, but is {value}.",
            value=checks.shown(irradiation),
        )
    return means


def _is_near(ratio: float, factor: float) -> bool:
    return 1 / _USUAL < ratio / factor < _USUAL


def _verdict(ratio: float, is_reversed: bool) -> str:
    if is_reversed:
        return say(
            "Your seasons run opposite to the atlas's. Check the sign of the latitude, and that "
            "your values start in January."
        )
    if _is_near(ratio, 1):
        return say(
            "Your year is {ratio:.0f} % of the atlas's, so the unit and the place look right. The "
            "atlas is modelled, and good measurements are to be trusted over it.",
            ratio=100 * ratio,
        )
    if _is_near(ratio, 1 / _MJ_IN_A_KWH):
        return say(
            "Your year is about 3.6 times too small. It looks like kWh that were read as MJ."
        )
    for unit, factor in _UNITS.items():
        if _is_near(ratio, factor):
            return say(
                "Your year is {ratio:.2g} times the atlas's. The values look like {unit}, and not "
                "Wh/m² a day: if so, multiply them by {factor:.4g}.",
                ratio=ratio,
                unit=say(unit),
                factor=1 / factor,
            )
    return say(
        "Your year is {ratio:.2g} times the atlas's, which is further out than it usually errs. "
        "Check the place and the unit, and that the sensor was level, clean and unshaded. In high "
        "mountains and on foggy coasts, it may be the atlas that is wrong.",
        ratio=ratio,
    )


def compare(irradiation: Any, atlas: Floats) -> AgainstAtlas:
    yours = _twelve(irradiation)
    known = ~np.isnan(yours)
    totals = [float(means[known] @ MONTH_LENGTHS[known]) for means in (yours, atlas)]
    ratio = totals[0] / max(totals[1], 1)
    has_seasons = (
        known.all() and min(np.ptp(each) / each.max() for each in (yours, atlas)) > _CLEAR_SEASONS
    )
    is_reversed = bool(has_seasons and np.corrcoef(yours, atlas)[0, 1] < _REVERSED)
    agree = _is_near(ratio, 1) and not is_reversed
    return AgainstAtlas(agree, ratio, _verdict(ratio, is_reversed), yours, atlas)
