"""Hold `simulate` against pvlib on typical years, which are EPW or TMY3 files.

    python -m tools.typical_years FILE...

It prints the errors of a year's incident irradiation, in per cent, that "How good are these
models?" reports.
"""

import io
import sys
from pathlib import Path

import pandas as pd
import pvlib

import solarlib as sl
from solarlib.mounts import Mount

MOUNTS: dict[str, Mount] = {
    "tilted": sl.Fixed(35),
    "wall": sl.Fixed(90),
    "east wall": sl.Fixed(90, -90),
    "west wall": sl.Fixed(90, 90),
    "one axis": sl.NorthSouthAxis(),
    "two axes": sl.TwoAxis(),
}


def hours_of(path: Path) -> tuple[pd.DataFrame, float, float]:
    """Return the hours as pvlib reads them, stamped at their middles, and the site's position."""
    is_epw = path.suffix.lower() == ".epw"
    if is_epw:
        text = io.StringIO(path.read_text("latin-1"))
        hours, place = pvlib.iotools.read_epw(text, coerce_year=2001)
    else:
        hours, place = pvlib.iotools.read_tmy3(path, coerce_year=2001, encoding="latin-1")
    middles = hours.shift(freq="30min" if is_epw else "-30min")
    return middles[["ghi", "dni", "dhi"]], place["latitude"], place["longitude"]


def by_pvlib(hours: pd.DataFrame, latitude: float, longitude: float, model: str) -> pd.Series:
    """Return the kWh/m² on each of `MOUNTS`."""
    sun = pvlib.solarposition.get_solarposition(hours.index, latitude, longitude)
    zenith, azimuth = sun["apparent_zenith"], sun["azimuth"]
    equator = 180 if latitude >= 0 else 0
    axis = pvlib.tracking.singleaxis(zenith, azimuth, backtrack=False).fillna(0)
    planes = [
        (35, equator), (90, equator), (90, 90), (90, 270),
        (axis["surface_tilt"], axis["surface_azimuth"]), (zenith.where(zenith < 90, 0), azimuth),
    ]  # fmt: skip
    extra = pvlib.irradiance.get_extra_radiation(hours.index)
    totals = (
        pvlib.irradiance.get_total_irradiance(
            *plane, zenith, azimuth, **hours, dni_extra=extra, albedo=0.2, model=model
        )["poa_global"].sum()
        for plane in planes
    )
    return pd.Series(totals, MOUNTS) / 1000


def by_us(latitude: float, irradiation: object, method: str = "best") -> pd.Series:
    years = (
        sl.simulate(latitude=latitude, irradiation=irradiation, mount=mount, method=method)
        for mount in MOUNTS.values()
    )
    return pd.Series((year.yearly_kwh.incident.total for year in years), MOUNTS)


def errors(path: Path) -> pd.DataFrame:
    """Return the error on each mount (columns), for each input (rows)."""
    record, (hours, latitude, longitude) = sl.read(path), hours_of(path)
    hay, perez = (by_pvlib(hours, latitude, longitude, model) for model in ("haydavies", "perez"))
    ratios = {
        "hours, against Hay-Davies": by_us(latitude, record) / hay,
        "hours, against Perez": by_us(latitude, record) / perez,
        "days, against Perez": by_us(latitude, record.daily) / perez,
        "means, against Perez": by_us(latitude, record.monthly_means) / perez,
        "course's means, against Perez": by_us(latitude, record.monthly_means, "course") / perez,
    }
    return 100 * (pd.DataFrame(ratios).T - 1)


def main(names: list[str]) -> None:
    found = pd.concat({Path(name).name: errors(Path(name)) for name in names}).abs()
    by_input = found.groupby(level=1, sort=False)
    of_hours = found.xs("hours, against Hay-Davies", level=1)
    for title, table in {
        f"Mean absolute error of {len(names)} years": by_input.mean(),
        "Largest error": by_input.max(),
        "From hours, more than 2 % from Hay-Davies": of_hours[of_hours.max(axis=1) > 2],
    }.items():
        print(f"{title}\n{table.round(1).to_string()}\n")


if __name__ == "__main__":
    main(sys.argv[1:])
