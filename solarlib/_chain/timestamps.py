"""A simulation as a table of hours with timestamps, which other programs take."""

from datetime import timedelta, timezone

import numpy as np
import pandas as pd

from solarlib._base.calendar import MONTH_OF_DAY
from solarlib._base.types import Floats
from solarlib._chain.runs import Run
from solarlib.mounts import Mount

_COLUMNS = "ghi", "poa_global", "effective"
_UNDATED_YEAR = np.arange("2001", "2002", dtype="datetime64[D]")


def _by_hour(energy: Floats) -> Floats:
    """Share each day's equal steps among its 24 hours."""
    steps = energy.shape[-1]
    edges, hours = np.linspace(0, 24, steps + 1)[:, None], np.arange(24)
    overlap = np.minimum(edges[1:], hours + 1) - np.maximum(edges[:-1], hours)
    return energy @ (np.maximum(overlap, 0) * steps / 24)


def table(run: Run, mount: Mount) -> pd.DataFrame:
    climate, blocks = run.climate, []
    for block in run.blocks():
        plane, hours = run.on_plane(block, mount)
        places = plane.horizontal, plane.incident, plane.effective
        blocks.append(np.stack([_by_hour(each.total * hours) for each in places], axis=-1))
    values = np.concatenate(blocks)
    if climate.is_on_mean_days:
        values = values[MONTH_OF_DAY]
    dates = _UNDATED_YEAR if climate.dates is None else climate.dates
    starts = dates[:, None] + np.arange(24).astype("timedelta64[h]")
    index = pd.DatetimeIndex(starts.ravel().astype("datetime64[s]"), name="time")
    if climate.longitude is not None:
        lead = 0 if climate.hours is None else climate.hours.lead
        minutes = round(4 * climate.longitude - 60 * lead)
        index = index.tz_localize(timezone(timedelta(minutes=minutes)))
    return pd.DataFrame(values.reshape(-1, 3), index, _COLUMNS).sort_index()
