"""Small files in each provider's layout. All hold invented values with known totals."""

import json

import pandas as pd

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
MEANS = [2000, 2800, 4200, 5500, 6400, 7300, 7600, 6600, 5200, 3500, 2400, 1800]
LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
SHAPE = [0] * 7 + [40, 180, 360, 500, 570, 570, 500, 360, 180, 40] + [0] * 7  # 3300 Wh/m²
DATES = pd.date_range("2019-03-11", periods=5)
DAILY = [3300, 2475, 3960, 1650, 4125]
DAYS = list(zip(DATES, DAILY, strict=True))
HOURS = [
    (day + pd.Timedelta(hours=h), w * total / 3300)
    for day, total in DAYS
    for h, w in enumerate(SHAPE)
]
TOTALS = list(
    zip(MONTHS, (mean * days for mean, days in zip(MEANS, LENGTHS, strict=True)), strict=True)
)


def lines(*parts):
    return (
        "\n".join(line for part in parts for line in ([part] if isinstance(part, str) else part))
        + "\n"
    )


def nasa(unit, header, rows):
    return lines(
        "-BEGIN HEADER-",
        "NASA/POWER Source Native Resolution Data",
        "Location: Latitude  40.0   Longitude -3.6",
        "The value for missing source data: -999",
        "Parameter(s):",
        f"CLRSKY_SFC_SW_DWN     Clear Sky Surface Shortwave Downward Irradiance ({unit})",
        f"ALLSKY_SFC_SW_DWN     All Sky Surface Shortwave Downward Irradiance ({unit})",
        "-END HEADER-",
        header,
        rows,
    )


def nasa_json(unit, values):
    return json.dumps({
        "geometry": {"coordinates": [-3.6, 40.0, 500]},
        "properties": {"parameter": {"T2M": dict.fromkeys(values, 9), "ALLSKY_SFC_SW_DWN": values}},
        "parameters": {"T2M": {"units": "C"}, "ALLSKY_SFC_SW_DWN": {"units": unit}},
    })  # fmt: skip


def pvgis_json(key, records, mounting=None):
    inputs = {"location": {"latitude": 40.0}, "mounting_system": mounting or {}}
    return json.dumps({"inputs": inputs, "outputs": {key: records}})


def plane(slope, kind="fixed"):
    return {kind: {"slope": {"value": slope}, "azimuth": {"value": 0}}}


PLACE = (
    "Latitude (decimal degrees):\t40.000\nLongitude (decimal degrees):\t-3.600\n"
    "Radiation database:\tPVGIS-SARAH3\n"
)
PVGIS_HOURS = [{"time": f"{t:%Y%m%d:%H}10", "G(i)": w, "H_sun": 9} for t, w in HOURS]

DAILY_FILES = {
    "siar": lines(
        "IdProvincia;IdEstacion;Fecha;Año;Dia;Temp Media (ºC);Radiación (MJ/m2);Precipitación (mm)",
        (f"28;3;{t:%d/%m/%Y;%Y;%j};9,5;{g * 0.0036:.3f};0".replace(".", ",") for t, g in DAYS),
    ),
    "siar-api": lines(
        "Fecha,TempMedia,TempMax,Radiacion,Estacion",
        (f"{t:%Y-%m-%d},9.5,14,{g * 0.0036:.3f},M03" for t, g in DAYS),
    ),
    "helios": lines(
        "yyyy/mm/dd,G(0),TambMax,TambMin", (f"{t:%Y/%m/%d},{g},11.5,2" for t, g in DAYS)
    ),
    "pvgis-hourly": lines(
        PLACE,
        "Slope: 0 deg. ",
        "Azimuth: 0 deg. ",
        "time,P,G(i),H_sun,T2m",
        (f"{t:%Y%m%d:%H}10,{w * 0.8:.1f},{w},9,4.5" for t, w in HOURS),
        "",
        "G(i): Global irradiance on the inclined plane (plane of the array) (W/m2)",
    ),
    "pvgis-components": lines(
        PLACE,
        "Slope: 0 deg. ",
        "Azimuth: 0 deg. ",
        "time,Gb(i),Gd(i),Gr(i),H_sun",
        (f"{t:%Y%m%d:%H}10,{w * 0.6:.2f},{w * 0.4:.2f},0.0,9" for t, w in HOURS),
    ),
    "pvgis-tmy": lines(
        PLACE,
        "month,year",
        (f"{m},2019" for m in range(1, 13)),
        "time(UTC),T2m,G(h),Gb(n),Gd(h),IR(h)",
        (f"{t:%Y%m%d:%H%M},4.5,{w},{w},{w / 2},280.5" for t, w in HOURS),
    ),
    "nasa-daily": nasa(
        "MJ/m^2/day",
        "YEAR,DOY,CLRSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DWN",
        (f"{t:%Y,%j},19.5,{g * 0.0036:.3f}" for t, g in DAYS),
    ),
    "nasa-hourly": nasa(
        "MJ/hr",
        "YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN",
        (f"{t.year},{t.month},{t.day},{t.hour},{w * 0.0036:.5f}" for t, w in HOURS),
    ),
    "midc": lines(
        "DATE (MM/DD/YYYY),MST,Global PSP (Accumulated) [kWhr/m^2],Global 40-South PSP "
        "[W/m^2],Global PSP [W/m^2]",
        (
            f"{t:%m/%d/%Y,%H}:{minute},1.5,{w * 1.3:.1f},{w or -4.5}"
            for t, w in HOURS
            for minute in ("00", "20", "40")
        ),
    ),
    "midc-raw": lines(
        "Year,DOY,PST,Global Horiz [W/m^2]",
        (f"{t:%Y,%j},{100 * t.hour + m},{w}" for t, w in HOURS for m in (0, 30)),
    ),
    "cams": lines(
        "# Title: CAMS Radiation Service",
        "# Latitude (positive North, ISO 19115): 40.0000",
        "# 3. Clear sky GHI. Clear sky global irradiation on horizontal plane (Wh/m2)",
        "# 4. GHI. Global irradiation on horizontal plane at ground level (Wh/m2)",
        "# Observation period;TOA;Clear sky GHI;GHI;BHI",
        (
            f"{t.isoformat()}.0/{(t + pd.Timedelta('1h')).isoformat()}.0;900.5;800.5;{w};0"
            for t, w in HOURS
        ),
    ),
    "tmy3": lines(
        '700000,"A STATION",XX,-5.0,40.000,-79.950,273',
        "Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,GHI uncert "
        "(%),GH illum (lx)",
        (f"{t:%m/%d/%Y},{t.hour + 1:02}:00,900,{w},1,8,5" for t, w in HOURS),
    ),
    "epw": lines(
        "LOCATION,A town,-,ESP,-,0,40.0,-3.6,1,500",
        "DESIGN CONDITIONS,0",
        "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0",
        "HOLIDAYS/DAYLIGHT SAVING,No,0,0,0",
        "COMMENTS 1,",
        "COMMENTS 2,",
        "DATA PERIODS,1,1,Data,Monday, 1/ 1,12/31",
        (
            f"{t.year},{t.month},{t.day},{t.hour + 1},0,?9,2.5,1,90,99000,9999,9999,280,{w}"
            + ",9" * 21
            for t, w in HOURS
        ),
    ),
    "plain": lines("Date,Global radiation (Wh/m2)", (f"{t:%Y-%m-%d},{g}" for t, g in DAYS)),
    "no-nights": lines("Time,GHI (W/m2)", (f"{t:%Y-%m-%d %H:%M},{w}" for t, w in HOURS if w)),
    "row-of-units": lines(
        "Fecha;Temperatura;Rad. global",
        ";ºC;kWh/m²",
        (f"{t:%d-%m-%Y};9;{g / 1000:.4f}" for t, g in DAYS),
    ),
}
MONTHLY_FILES = {
    "pvgis-monthly": lines(
        PLACE,
        "Optimal slope angle (deg.):\t36",
        "",
        "year\t\tmonth\t\tH(i_opt)_m\t\tH(h)_m\t\tKd",
        (f"2019\t\t{name}\t\t150.5\t\t{total / 1000}\t\t0.4" for name, total in TOTALS),
        "",
        "H(h)_m: Irradiation on horizontal plane (kWh/m2/mo)",
    ),
    "nasa-monthly": nasa(
        "kW-hr/m^2/day",
        f"PARAMETER,YEAR,{','.join(MONTHS).upper()},ANN",
        [
            "CLRSKY_SFC_SW_DWN,2019" + ",8.5" * 13,
            f"ALLSKY_SFC_SW_DWN,2019,{','.join(str(m / 1000) for m in MEANS)},4.6",
        ],
    ),
    "twelve": lines(
        "Month,GHI (kWh/m2/day)",
        (f"{name},{mean / 1000}" for name, mean in zip(MONTHS, MEANS, strict=True)),
    ),
    "twelve-totals": lines(
        "Month,Irradiation (kWh/m2)",
        (f"{name},{total / 1000}" for name, total in TOTALS),
        "Year,1685.5",
    ),
    "twelve-across": lines(",".join(MONTHS), ",".join(map(str, MEANS))),
}
DAILY_JSON = {
    "pvgis-hourly": pvgis_json("hourly", PVGIS_HOURS, plane(0)),
    "pvgis-tmy": pvgis_json(
        "tmy_hourly", [{"time(UTC)": f"{t:%Y%m%d:%H%M}", "Gb(n)": 1, "G(h)": w} for t, w in HOURS]
    ),
    "nasa-daily": nasa_json("kW-hr/m^2/day", {f"{t:%Y%m%d}": g / 1000 for t, g in DAYS}),
    "nasa-hourly": nasa_json("Wh/m^2", {f"{t:%Y%m%d%H}": w for t, w in HOURS}),
}
MONTHLY_JSON = {
    "pvgis": pvgis_json(
        "monthly",
        [{"year": 2019, "month": i, "H(h)_m": t / 1000} for i, (_, t) in enumerate(TOTALS, 1)],
    ),
    "nasa": nasa_json(
        "MJ/m^2/day", {f"2019{i:02}": m * 0.0036 for i, m in enumerate([*MEANS, 4600], 1)}
    ),
}
