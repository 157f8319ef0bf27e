"""The form of "Your own site": from a town, twelve means or a file to a roof's year."""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

import solarlib as sl
from app.forms import climate, report, skyline
from app.forms import common_fields as common
from app.forms.fields import Answer, Filled, Form, Group, answered
from solarlib._base.calendar import MONTH_LENGTHS, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib.simulation import Simulation

FORM = Form(
    "tool-own-site",
    "own_site",
    "site",
    later("Compute my year"),
    [
        *climate.groups("town"),
        Group(later("The roof"), [common.TILT, common.AZIMUTH, common.DIRT, common.ALBEDO]),
        skyline.GROUP,
    ],
)
# The assumptions of the page's own cells, as shares of a year.
_USUAL_WEATHER, _DATA_AND_MODELS, _WITH_THE_ATLAS = 0.05, 0.04, 0.07
_YEARS_TO_MEASURE_WEATHER = 5
_LIFE = 25
# Many years of days are run in longer steps, which changes a year by less than 0.3 %.
_STEP_FOR_DAYS = 30
_TROPIC = 23.45
_TILTS = range(61)


def _kwh(value: float) -> str:
    return f"{value:.0f}\N{NO-BREAK SPACE}kWh/m²"


def _months(year: Simulation) -> str:
    planes = {
        say("Horizontal"): year.monthly.horizontal, say("Incident"): year.monthly.incident,
        say("Effective"): year.monthly.effective,
    }  # fmt: skip
    kwh = {name: (plane.total * MONTH_LENGTHS / 1000).tolist() for name, plane in planes.items()}
    names, unit = short_months(), say("kWh/m² a month")
    rows = [[name, *(f"{each[i]:.1f}" for each in kwh.values())] for i, name in enumerate(names)]
    rows.append([say("Year"), *(f"{sum(each):.1f}" for each in kwh.values())])
    first, _, last = kwh
    chart = report.columns(
        [name[0].upper() for name in names], {k: kwh[k] for k in (first, last)}, unit
    )
    return chart + report.fold(say("The table"), report.table(unit, [say("Month"), *kwh], rows))


def _rivals(site: Mapping[str, Any], yours: float, best: float) -> str:
    mounts: dict[str, Any] = {
        say("Best fixed, {tilt:.0f}°", tilt=best): sl.Fixed(best),
        say("North-south axis"): sl.NorthSouthAxis(),
        say("Two axes"): sl.TwoAxis(),
    }
    totals = {say("Your roof"): yours}
    for name, mount in mounts.items():
        totals[name] = float(sl.simulate(**site, mount=mount).yearly_kwh.effective.total)
    texts = {name: f"{_kwh(kwh)} ({100 * kwh / yours:.0f} %)" for name, kwh in totals.items()}
    ideal = say("The trackers are ideal, so read their gains as upper bounds.")
    return report.bars({name: (totals[name], texts[name]) for name in totals}) + report.paragraph(
        ideal
    )


def _sides(site: Mapping[str, Any]) -> str:
    """In the tropics: the side to face in each month, and how far to tilt."""
    if abs(site["latitude"]) > _TROPIC:
        return ""
    means = sl.simulate(**site, mount=sl.Fixed(0)).monthly.horizontal.total
    equator, pole = say("south"), say("north")
    if site["latitude"] < 0:
        equator, pole = pole, equator
    rows = []
    for month, name in enumerate(short_months(), 1):
        found = sl.orientation_map(
            **{**site, "irradiation": means}, tilts=_TILTS, azimuths=[0, 180], months=[month]
        )
        kwh = found.effective_kwh
        tilt, side = np.unravel_index(kwh.argmax(), kwh.shape)
        facing = (equator, pole)[side] if tilt else "–"
        rows.append(
            [name, facing, f"{_TILTS[tilt]}°", f"{100 * (kwh.max() / kwh[0, 0] - 1):.1f} %"]
        )
    title = say("In the tropics the sun changes sides. This is the best fixed plane of each month.")
    header = [say("Month"), say("Facing"), say("Tilt"), say("Gain over level")]
    return report.table(title, header, rows)


def _spreads(irradiation: Any, is_atlas: bool) -> tuple[float, float, str]:
    """The weather's share of a year, that of the data and the models, and where they come from."""
    years = np.asarray(getattr(irradiation, "yearly_totals_kwh", ()))
    rest = _WITH_THE_ATLAS if is_atlas else _DATA_AND_MODELS
    if len(years) >= _YEARS_TO_MEASURE_WEATHER:
        weather = float(years.std(ddof=1) / years.mean())
        basis = say(
            "The weather varies by {share:.1f} % in your {count} whole years.",
            share=100 * weather,
            count=len(years),
        )
    else:
        weather = _USUAL_WEATHER
        basis = say("The weather is assumed to vary by {share:.0f} % a year.", share=100 * weather)
    assumed = say(
        "The data and the models are assumed to be good to {share:.0f} %.", share=100 * rest
    )
    return weather, rest, f"{basis} {assumed}"


def _uncertainty(mean: float, irradiation: Any, is_atlas: bool) -> tuple[float, str]:
    """A single year's P90, and the table."""
    (weather, rest, basis), rows, p90s = _spreads(irradiation, is_atlas), [], []
    for name, years in (
        (say("One year"), 1),
        (say("The mean of {count} years", count=_LIFE), _LIFE),
    ):
        shares = [float(sl.statistics.sigma_of_mean(weather, years)), rest]
        sigma = mean * sl.statistics.combined_sigma(shares)
        low, high = sl.uncertainty.interval(mean, sigma)
        p90s.append(float(sl.uncertainty.exceedance(mean, sigma)))
        rows.append([name, f"{low:.0f} – {high:.0f}", f"{p90s[-1]:.0f}"])
    header = ["kWh/m²", say("95 % interval"), "P90"]
    return p90s[0], report.table(basis, header, rows)


def _figures(filled: Filled, year: Simulation, irradiation: Any) -> str:
    if not filled.text("figures"):
        return report.offer_figures(say("Draw the gains and the losses too"))
    days = report.figure("record", irradiation) if filled["source"] == "file" else ""
    return report.figure("waterfall", year) + days


def _solve(filled: Filled) -> str:
    data = climate.read(filled)
    roof = filled.all(["tilt", "azimuth", "dirt", "albedo"])
    mount = sl.Fixed(roof.pop("tilt"), roof.pop("azimuth"))
    horizon, doubt = skyline.read(filled, data.latitude)
    site = {"latitude": data.latitude, "irradiation": data.irradiation, "horizon": horizon, **roof}
    if getattr(data.irradiation, "daily", None) is not None:
        site["step_minutes"] = _STEP_FOR_DAYS
    year = sl.simulate(**site, mount=mount)
    kwh = year.yearly_kwh
    with warnings.catch_warnings(record=True) as about_the_pole:
        warnings.simplefilter("always", UserWarning)
        best = sl.best_tilt(**site)
        shade = skyline.losses(site, mount, year, best)
    advice = [str(each.message) for each in about_the_pole if each.category is UserWarning]
    effective = float(kwh.effective.total)
    if not effective:
        raise InputError("irradiation", "{argument} is 0 in every month.")
    p90, spread = _uncertainty(effective, data.irradiation, filled["source"] == "town")
    about = say(
        "Data: {source}, at latitude {latitude:g}°. Tilt {tilt:g}°, azimuth {azimuth:g}°.",
        source=year.source or say("your twelve means"), latitude=data.latitude, **vars(mount),
    )  # fmt: skip
    headline = {
        say("Effective, a year"): _kwh(effective), say("Incident"): _kwh(float(kwh.incident.total)),
        say("Horizontal"): _kwh(float(kwh.horizontal.total)), "P90": _kwh(p90),
        say("Best tilt"): f"{best:.0f}°",
    }  # fmt: skip
    return "".join([
        *(report.paragraph(warning, "warning") for warning in (*data.warnings, doubt) if warning),
        report.paragraph(about), report.facts(headline), report.notes([*advice, *year.notes]),
        report.conversions(filled), data.offer, shade,
        report.heading(say("Month by month")), _months(year),
        report.offer_xlsx(say("Save the months as xlsx"), "my-roof.xlsx", year._sheets()),
        report.download(say("Save the months as CSV"), "my-roof.csv", year.to_csv().encode()),
        report.heading(say("Could you do better?")), _rivals(site, effective, best),
        _sides(site),
        report.heading(say("How sure can you be?")), spread,
        _figures(filled, year, data.irradiation),
        report.heading(say("Check what was understood")) + data.html if data.html else "",
    ])  # fmt: skip


def answer(name: str, texts: Mapping[str, str], files: Mapping[str, Any] | None = None) -> Answer:
    return answered(Filled(FORM, texts, files), _solve)
