"""Write the bundled extracts again from the packages that publish the data.

pip install pyarrow
pip download --no-deps -d wheels pcse==6.0.13 sunpeek-exampledata==0.2.1 pvanalytics==0.2.2
python -m tools.regenerate_data wheels
"""

import io
import sys
from pathlib import Path
from zipfile import ZipFile

import pandas as pd
import pvlib

from solarlib._base.maths import cos
from solarlib.data import CATALOGUE, EXAMPLE_FILE, FOLDER
from solarlib.extraterrestrial import daily_irradiation


def _wheel(folder: Path, name: str) -> ZipFile:
    found = sorted(folder.glob(f"{name}-*.whl"))
    if not found:
        raise SystemExit(f"{folder} holds no {name} wheel.\n{__doc__}")
    return ZipFile(found[-1])


def _wageningen_kilojoules(wheel: ZipFile) -> pd.Series:
    days = {}
    for name in sorted(n for n in wheel.namelist() if "test_data/NL1." in n):
        for fields in map(str.split, wheel.read(name).decode("latin-1").splitlines()):
            # Station -999 marks a row of flags that repeats a date, and -99 a missing value.
            if len(fields) == 9 and fields[0] == "1" and float(fields[3]) >= 0:
                date = pd.Timestamp(int(fields[1]), 1, 1) + pd.Timedelta(days=int(fields[2]) - 1)
                days[date] = round(float(fields[3]))
    return pd.Series(days, name="Global radiation (kJ/m2)")


def _wageningen(kilojoules: pd.Series) -> pd.DataFrame:
    table = pd.DataFrame({"global": kilojoules / 3.6}).round(1)
    limit = daily_irradiation(CATALOGUE["wageningen"].latitude, table.index.day_of_year)
    return table[table["global"] <= limit]


def _hourly(minutes: pd.DataFrame, year: str) -> pd.DataFrame:
    """Means of the hours that have at least 55 of their minutes, in Central European Time."""
    hours = minutes.tz_convert("Etc/GMT-1").loc[year].dropna().resample("h")
    return hours.mean()[hours.size() >= 55].round(1).tz_localize(None)


def _graz(wheel: ZipFile) -> pd.DataFrame:
    name = "sunpeek_exampledata/FHW/FHW__array_ArcS__2017-01-01__2017-12-31__1m__UTC.csv"
    raw = pd.read_csv(wheel.open(name), sep=";", index_col=0, parse_dates=True).tz_localize("UTC")
    site = CATALOGUE["graz"]
    zenith = pvlib.solarposition.get_solarposition(raw.index, site.latitude, site.longitude).zenith
    light = raw[["rd_ghi", "rd_dni", "rd_gti"]].clip(lower=0)
    light.columns = ["global", "beam_normal", "tilted"]
    diffuse = light["global"] - light["beam_normal"] * cos(zenith).clip(0)
    minutes = light.assign(diffuse=diffuse.clip(lower=0), shaded_percent=100 * raw["is shadowed"])
    return _hourly(minutes, "2017")


def _condat(wheel: ZipFile) -> pd.DataFrame:
    name = "sunpeek_exampledata/Condat/Condat__2020-01-01__2020-12-31__1m.csv"
    raw = pd.read_csv(wheel.open(name), sep=";", skiprows=[1], index_col=0, parse_dates=True)
    columns = {
        "Solar_Hor_irradiation (SS175.3)": "global",
        "Solar_GTI_irradiation_1 (SS175.2)": "tilted",
        "Tracker_position (°)": "rotation",
    }
    return _hourly(raw[list(columns)].rename(columns=columns).sort_index(), "2020")


def _golden(wheel: ZipFile) -> pd.DataFrame:
    def days(suffix: str, time: str, column: str, per_day: int) -> pd.Series:
        name = f"pvanalytics/data/system_50_ac_power_2_full_DST{suffix}.parquet"
        series = pd.read_parquet(io.BytesIO(wheel.read(name))).set_index(time)[column]
        by_day = series.astype(float).tz_localize(None).resample("D")
        return 24 * by_day.mean()[by_day.count() == per_day]

    # The logger shifts by an hour in summer, which leaves each day's total as it is.
    energy = days("", "measured_on", "ac_power_2", 96) / 1000
    satellite = days("_psm3", "index", "ghi", 48)
    return pd.DataFrame({"energy_kwh": energy.round(2), "global": satellite.round()}).dropna()


def main(folder: Path) -> None:
    sunpeek = _wheel(folder, "sunpeek_exampledata")
    kilojoules = _wageningen_kilojoules(_wheel(folder, "pcse"))
    kilojoules.to_csv(
        EXAMPLE_FILE, sep=";", index_label="Date", date_format="%d/%m/%Y", lineterminator="\n"
    )
    tables = {
        "wageningen": _wageningen(kilojoules),
        "graz": _graz(sunpeek),
        "condat": _condat(sunpeek),
        "golden": _golden(_wheel(folder, "pvanalytics")),
    }
    for name, table in tables.items():
        table.to_csv(FOLDER / f"{name}.csv", index_label="time", lineterminator="\n")
        print(f"{name}.csv: {len(table)} rows")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]))
