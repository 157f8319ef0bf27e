"""The forms' parser. Each expected value is worked by hand."""

import pytest

from solarlib._teaching import as_printed
from solarlib._teaching.as_printed import Read, Setting

UNITS = {
    "irradiation": "Wh/m²", "irradiance": "W/m²", "mean": "kWh/m²", "sigma": "kWh/m²",
    "length": "m", "distances": "km", "clock_hours": "h", "solar_hours": "h", "utc_offset": "h",
    "albedo": "", "day": "", "months": "", "years": "", "limit": "%", "a": "",
}  # fmt: skip
# On day 81 the sun rises at 6:00 everywhere.
KNOWN = {"latitude": 40, "day": 81, "mean": 1500}


def read(name, text, total="month", is_list=False, **known):
    known = KNOWN | known

    def other(key):
        if key == "hour_angle" and "span" in known:
            return Read(0, hours=known["span"])
        return Read(known[key]) if key in known else None

    return as_printed.read(text, Setting(name, UNITS.get(name, "°"), is_list, total, other)).value


CASES = {
    "latitude": {
        "37°15'25''": 37.256944, "37º 15′ 25″ N": 37.256944, "5°54' S": -5.9,
        "05°54’00’’ sur": -5.9,
        "33,9 S": -33.9, "-37°15'": -37.25, "40 grados norte": 40, "40.5° latitud norte": 40.5,
        "40o N": 40, "33,45 LS": -33.45, "12° 03' Lat. Sur": -12.05,
        "40 grados 30 minutos": 40.5, "S 12.5": -12.5,
        "Latitud Sur = 34.5°": -34.5, "φ = 40°": 40, "Lat. 12° S": -12, "latitud: -12,5": -12.5,
        "37.125": 37.125, "40'4": 40.4, "−20": -20, "0.5 rad": 28.647890,
        "latitud de 36º": 36, "55º57’, N": 55.95, "17.84 de latitud Norte": 17.84,
    },
    "longitude": {"3.7° O": -3.7, "3°42' W": -3.7, "47.52° E": 47.52, "3° longitud oeste": -3},
    "tilt": {
        "37,5": 37.5, " 37.5° ": 37.5, "vertical": 90, "100 %": 45, "30°30'": 30.5,
        "latitud+10": 50, "φ − 15°": 25, "latitude": 40,
    },
    "sunshine_hours": {"7:30": 7.5, "11.5 h": 11.5, "155 h/mes": 5, "155": 5},
    "azimuth": {
        "sur": 0, "south": 0, "N": 180, "este": -90, "O": 90, "suroeste": 45, "SE": -45, "NW": 135,
        "noreste": -135, "30° O": 30, "30 E": -30, "20° al este": -20, "30° west of south": 30,
        "S30W": 30, "15° SO": 15, "10° east of north": -170, "-30": -30, "south-east": -45,
        "30º(α) oeste del Sur": 30, "α = -30°": -30, "oriente": -90, "SSE": -22.5,
        "orientado al Sur": 0,
    },
    "hour_angle": {
        "-30": -30, "10": 10, "22°30'": 22.5, "10:00": -30, "14:30 h": 37.5, "10h30": -22.5,
        "10 h": -30, "15 horas": 45, "3 pm": 45, "15:00 p.m.": 45,
        "9:00 a.m.": -45, "a las 11": -15, "-2 h": -30,
        "+1,5 h": 22.5, "las 3 de la tarde": 45, "noon": 0, "al mediodía solar": 0,
        "10:00 hora solar": -30, "two hours before noon": -30, "2 h after solar noon": 30,
        "una hora después del mediodía": 15, "hora y media antes del mediodía": -22.5,
        "90 min after noon": 22.5, "2 h 30 min antes de mediodía": -37.5, "amanecer": -90,
        "dos horas tras el amanecer": -60, "half an hour before sunset": 82.5,
        "1 h antes de la puesta de sol": 75, "9 to 10 h": -37.5, "9-10": -37.5, "1 to 2 pm": 22.5,
        "2 horas despues del medio día solar": 30, "14:00 hs": 30, "las 10 y media": -22.5,
        "12 m.": 0, "10.30 a.m.": -22.5, "12 del día": 0, "12:00 noon": 0,
        "a las 10 y cuarto": -26.25, "12 de la mañana": 0, "a las 9 y 15": -41.25,
        "las 10 y 20": -25,
        "entre las 10 y las 11": -22.5, "de 9:00 a 11:00": -30, "an hour after sunrise": -75,
    },
    "clock_hours": {
        "10:30": 10.5, "2:30 p. m.": 14.5, "12:15 AM": 0.25, "12:15pm": 12.25, "8:36 a.m.": 8.6,
        "10,5": 10.5, "10:00 h": 10, "10.125": 10.125, "12 de la mañana": 12, "10:00 hrs.": 10,
        "12:30 de la mañana": 12.5, "a las 9 y 15": 9.25, "las 10 menos cuarto": 9.75,
        "las tres de la tarde": 15, "12 de la noche": 0,
    },
    "solar_hours": {"mediodía": 12, "2 h before noon": 10, "-30°": 10},
    "utc_offset": {"2": 2, "UTC−5": -5, "GMT+1": 1, "+5:30": 5.5, "-3,5": -3.5, "UTC": 0,
                   "75° W": -5, "CET": 1, "CEST": 2, "CST": -6, "-3.30": -3.5},
    "day": {
        "261": 261, "18 sep": 261, "18 de septiembre": 261, "Sept. 18": 261, "18/9": 261,
        "9/18": 261, "3/3": 62, "1 de marzo de 2024": "2024-03-01", "18-09-2026": "2026-09-18",
        "2026-09-18": "2026-09-18", "septiembre": 261, "mean day of March": 74, "día 340": 340,
        "dn = 17": 17, "June 21st": 172, "1º de mayo": 121, "solsticio de invierno": 355,
        "primero de mayo": 121, "21.06": 172, "mediados de abril": 105,
        "15/04/25": "2025-04-15", "1ro de mayo": 121,
        "June solstice": 172, "equinoccio": 81, "21 de marzo del 2025": "2025-03-21",
    },
    "months": {
        "diciembre": [12], "invierno": [12, 1, 2], "de noviembre a febrero": [11, 12, 1, 2],
        "junio, julio y agosto": [6, 7, 8], "4-6": [4, 5, 6], "todo el año": [*range(1, 13)],
    },
    "irradiation": {
        "2.700": 2700, "850.125": 850.125, "850,125": 850.125, "4.401,8": 4401.8, "2 700": 2700,
        "2,7 kWh/m2": 2700, "2.700 kWh/m²": 2700, "18 MJ/m²": 5000, "18 MJ m-2 d-1": 5000,
        "4,2 HSP": 4200, "4.2 horas de sol pico": 4200, "4.2 kWh/m2día": 4200, "4,2 kWh": 4200,
        "4.2 kWh/(m²·día)": 4200, "124 kWh/m² al mes": 4000, "124 kWh/m²": 4000, "180 W/m2": 4320,
        "446.4 MJ/m2/month": 4000, "18000 kJ/m2": 5000, "500 cal/cm2": 500 * 41_840 / 3600,
        "400 mWh/cm2": 4000, "4.5 kW-h/m2": 4500,
        "2,7": 2.7,
        "450 W/m2 durante una hora": 450, "una hora completa a 1100 W/m2": 1100,
        "0,8 kW/m² for 90 min": 1200,
    },
    "irradiance": {
        "850.125": 850.125, "1.000": 1000, "0,8 kW/m2": 800, "1,08 MJ/m2": 300, "300 Wh/m²": 300,
        "1080 kJ/m2 h": 300, "1.080 MJ/m² en una hora": 300,
    },
    "mean": {"1.750": 1750, "6300 MJ/m²": 1750, "5 kWh/m² al día": 1825},
    "sigma": {"70.125": 70.125, "4 %": 60},
    "length": {"1,495": 1.495, "2278 mm": 2.278, "2.278 mm": 2.278, "2 metros": 2},
    "albedo": {"20 %": 0.2, "0,125": 0.125},
    "a": {"a=0.31": 0.31},
    "years": {"10 años": 10},
    "limit": {"10 %": 10, "20": 20},
}  # fmt: skip


@pytest.mark.parametrize("name, text", [(name, text) for name in CASES for text in CASES[name]])
def test_a_datum_as_it_is_printed(name, text):
    assert read(name, text) == pytest.approx(CASES[name][text], abs=1e-6)


def test_in_the_south_the_seasons_and_the_compass_turn_round():
    assert [read("azimuth", text, latitude=-30) for text in ("norte", "NE", "S", "30 W")] == [
        0, -45, 180, 30,
    ]  # fmt: skip
    assert read("day", "winter solstice", latitude=-30) == 172
    assert read("months", "verano", latitude=-30) == [12, 1, 2]


def test_a_total_is_shared_over_its_own_period():
    assert read("irradiation", "112 kWh/m2 al mes", day=45) == 4000
    assert read("irradiance", "600 Wh/m2", span=2) == 300
    for text in ("1825 kWh/m²", "1.825 kWh/m² al año", "6570 MJ/m2", "5.000 kWh/m²", "5000"):
        assert read("irradiation", text, "year") == pytest.approx(5000)


@pytest.mark.parametrize(
    "text", ["8 12,5 20", "8; 12,5; 20", "8, 12.5, 20", "[8,12.5,20]", "8\n12,5\t20",
             "8, 12.5 y 20 km", "8 km 12500 m 20km"],
)  # fmt: skip
def test_a_list(text):
    assert read("distances", text, is_list=True) == [8, 12.5, 20]


@pytest.mark.parametrize(
    "text",
    [
        "2.000 " * 12,
        "2 " * 12 + "kWh/m2",
        "7,2 MJ/m² " * 12,
        "62 56 62 60 62 60 62 62 60 62 60 62 kWh/m² al mes",
        "62 56 62 60 62 60 62 62 60 62 60 62 kWh/m2",
        "Ene 2000 Feb 2000 Mar 2000 Abr 2000 May 2000 Jun 2000 Jul 2000 Ago 2000 Sep 2000 "
        "Oct 2000 Nov 2000 Dic 2000",
    ],
)
def test_twelve_means(text):
    assert read("irradiation", text, is_list=True) == pytest.approx([2000] * 12)


@pytest.mark.parametrize(
    "name, text, options, choices",
    [
        ("distances", "1.250 8", {"is_list": True}, {"1.25 km": [1.25], "1250 km": [1250]}),
        ("clock_hours", "10.30", {}, {"10:30": 10.5, "10:18": 10.3}),
        ("clock_hours", "12.55", {}, {"12:55": 12 + 55 / 60, "12:33": 12.55}),
        ("hour_angle", "15.00", {}, {"15:00": 45, "15°": 15}),
        ("azimuth", "170", {}, {"S 10° E": -10, "N 10° W": 170}),
        ("azimuth", "180", {}, {"S": 0, "N": 180}),
        ("utc_offset", "GMT+1", {"longitude": -3.7, "day": 190}, {"CEST": 2, "CET": 1}),
        ("hour_angle", "10,30 h", {}, {"10:30": -22.5, "10:18": -25.5}),
        ("irradiation", "450 W/m2", {"total": "any"}, {"450 W/m2 for 1 h": 450}),
        ("hour_angle", "2 h", {}, {"2:00": -150, "2 h before noon": -30, "2 h after noon": 30}),
        (
            "irradiation",
            "1.825 kWh/m²",
            {"total": "year"},
            {"1.8250 kWh/m² a day": 1825, "1825 kWh/m² a year": 5000},
        ),
    ],
)
def test_two_meanings_are_asked_about_and_each_choice_is_then_read(name, text, options, choices):
    with pytest.raises(ValueError, match=f"^{name}") as refusal:
        read(name, text, **options)
    for choice, value in choices.items():
        assert choice in str(refusal.value)
        assert read(name, choice, **options) == pytest.approx(value)


@pytest.mark.parametrize(
    "name, text",
    [
        *(("latitude", t) for t in ("", "forty", "-40 S", "40 W", "4,0,1", "1e999", "nan", "9 h")),
        ("latitude", "Latitud Sur = -34"), ("latitude", "Longitud = 34"), ("tilt", "α = 30"),
        ("latitude", "37°75'"), ("azimuth", "30 S"), ("azimuth", "EW"), ("tilt", "30 N"),
        ("hour_angle", "2 before noon"), ("hour_angle", "11 to 9"), ("hour_angle", "25:00"),
        ("day", "5/10"), ("day", "31 abril"), ("day", "mañana"), ("day", "solsticio"),
        ("months", "13"), ("irradiation", "5 furlongs"), ("irradiation", "1700 kWh/m2 al año"),
        ("irradiance", "5 kWh/m2 al día"), ("months", "March 1"), ("months", "1 marzo"),
        ("day", "23°"), ("latitude", "4 5"), ("latitude", "0 13"), ("irradiation", "16.2 kWh/m2"),
    ],
)  # fmt: skip
def test_what_cannot_be_read_is_refused_by_name(name, text):
    with pytest.raises(ValueError, match=f"^{name}"):
        read(name, text)
