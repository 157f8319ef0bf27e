"""The light of an average year, pooled by the sun's position, on which fixed planes are tried.

The chain is linear in the beam, the circumsolar and the isotropic diffuse. So the days that share a
date can be added up first, and a search costs the same for one year as for three hundred.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from solarlib import geometry
from solarlib._base.calendar import MONTH_LENGTHS
from solarlib._base.maths import ratio
from solarlib._base.types import Floats
from solarlib._chain import stages
from solarlib._chain.runs import Run

_AT_ONCE = 200_000  # instants times planes


@dataclass(frozen=True)
class Pool:
    """`sky` holds, for each position of the sun, the kWh/m² that come from there in a year."""

    sky: stages.Sky
    options: stages.Options

    def totals(self, tilt: float, azimuths: Floats) -> Floats:
        """Return a row of incident and a row of effective kWh/m², for a signed `tilt`."""
        if tilt < 0:
            tilt, azimuths = -tilt, azimuths % 360 - 180
        found = []
        size = max(_AT_ONCE // max(self.sky.beam.size, 1), 1)
        for some in np.split(azimuths[:, None], range(size, len(azimuths), size)):
            cosine = geometry.cos_incidence(self.sky.sun, tilt, some)
            plane = stages.on_plane(self.sky, np.asarray(tilt), some, cosine, self.options)
            found.append([plane.incident.total.sum(axis=1), plane.effective.total.sum(axis=1)])
        return np.hstack(found)


def pool(run: Run, is_chosen: NDArray[np.bool_]) -> Pool:
    """Pool the light of the chosen months."""
    days, month = run.climate.days, run.climate.month
    # A leap year puts a day's number in another month, and twilight has steps of its own.
    _, date = np.unique(2 * (days.number + month) + days._is_twilight, return_inverse=True)
    share = is_chosen * MONTH_LENGTHS / np.maximum(np.bincount(month, minlength=12), 1) / 1000
    light = np.zeros((3, date.max() + 1, run.steps))
    setting = np.zeros((5, *light.shape[1:]))
    for block in run.blocks():
        sky, hours = run.sky(block)
        parts = sky.beam, sky.diffuse, sky.diffuse * sky.anisotropy
        for total, part in zip(light, parts, strict=True):
            np.add.at(total, date[block], part * hours * share[month[block], None])
        albedo = run.options_on(block).albedo
        setting[:, date[block]] = np.broadcast_arrays(*vars(sky.sun).values(), sky.in_view, albedo)
    is_lit = light[:2].any(axis=0)
    (beam, diffuse, circumsolar), (*sun, in_view, albedo) = light[:, is_lit], setting[:, is_lit]
    unused = np.full((), np.nan)
    sky = stages.Sky(
        unused, geometry.Sun(*sun), unused, unused, unused, beam, diffuse, in_view,
        k1=ratio(circumsolar, diffuse),
    )  # fmt: skip
    return Pool(sky, replace(run.options, albedo=albedo))
