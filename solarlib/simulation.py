"""Run the whole chain, for one instant or for a year."""

import os
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from solarlib import geometry, mounts, results
from solarlib._base.calendar import DAYS, MONTH_LENGTHS, MONTHS, date_of, short_months
from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._base.maths import arccos, ratio
from solarlib._base.types import Floats, Numbers
from solarlib._chain import about, inputs, plausible, runs, stages, year_sheets
from solarlib._chain.stages import Day
from solarlib._checks import checks
from solarlib._checks.dates import as_days
from solarlib._files import xlsx
from solarlib._html.tables import ShownAsTable, Table
from solarlib.horizon import Horizon
from solarlib.mounts import Bifacial, Mount
from solarlib.results import Radiation, _combine

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Day", "Instant", "Simulation", "at_instant", "simulate"]


@dataclass(frozen=True, repr=False, eq=False)
class Instant(stages.OnPlane):
    """`Radiation` in W/m², with every intermediate value.

    `day` holds the daily values and `sun` the sun's direction. In degrees: `hour_angle`, the
    generator's `tilt` and `azimuth`, and `incidence` θs. In W/m²: `extraterrestrial` B₀(0),
    `isotropic` Dᴵ and `circumsolar` Dᶜ. Ratios: `diffuse_ratio` r_D, `global_ratio` r_G,
    `anisotropy` k₁, `beam_loss` FT_B, `diffuse_loss` FT_D and `albedo_loss` FT_R.
    """

    day: Day
    hour_angle: Floats
    sun: geometry.Sun
    extraterrestrial: Floats
    diffuse_ratio: Floats
    global_ratio: Floats
    tilt: Floats
    azimuth: Floats
    incidence: Floats


def _instant(day: Day, sky: stages.Sky, mount: Mount, options: stages.Options) -> Instant:
    tilt, azimuth, cos_incidence = stages.orient(mount, sky.sun)
    return Instant(
        **vars(stages.on_plane(sky, tilt, azimuth, cos_incidence, options)),
        day=day, hour_angle=sky.hour_angle, sun=sky.sun, extraterrestrial=sky.extraterrestrial,
        diffuse_ratio=sky.diffuse_ratio, global_ratio=sky.global_ratio,
        tilt=tilt, azimuth=azimuth, incidence=arccos(cos_incidence),
    )  # fmt: skip


def _check_mount(mount: Any) -> None:
    if not isinstance(mount, Mount):
        is_uncalled = isinstance(mount, type) and issubclass(mount, Mount)
        advice = say(" Add the brackets after its name.") if is_uncalled else ""
        raise InputError(
            "mount",
            "{argument} must be Fixed(tilt, azimuth), NorthSouthAxis(), TwoAxis(), "
            "AzimuthAxis(tilt) or EastWestAxis(), but is {value}.{advice}",
            value=checks.shown(mount),
            advice=advice,
        )


@checks.trusted()
def at_instant(
    *,
    latitude: Numbers,
    day: Numbers,
    hour_angle: Numbers,
    irradiation: Numbers,
    mount: Mount,
    dirt: str = "medium",
    albedo: Numbers = 0.2,
    sky: str = "anisotropic",
    correlation: str = "page",
    horizon: Horizon | None = None,
) -> Instant:
    """Irradiance at an hour angle, from the day's global horizontal `irradiation` in Wh/m².

    This is the calculation by hand: the equations as printed, except that the diffuse irradiance
    never exceeds the global. The numbers may be arrays. It returns an `Instant`, in W/m².

    `latitude` and `hour_angle` are in degrees, and `day` is a day of the year or a date. `mount` is
    a `Fixed` or a tracker, and `albedo` is the ground's reflectance, from 0 to 1. `dirt` is
    "clean", "low", "medium" or "high". `sky` is "anisotropic" (Hay) or "isotropic". `correlation`
    is "page" or "liu-jordan" for a monthly mean, and "collares-pereira" or "erbs" for a single day.

    Rows shade each other if the mount has a ground cover. A `horizon` shades the generator and the
    ground. The `irradiation` is still that of an open site, and so is the
    result's `horizontal`.
    """
    _check_mount(mount)
    day = as_days("day", day)
    given = {
        "latitude": latitude, "day": day, "hour_angle": hour_angle, "irradiation": irradiation,
        "albedo": albedo,
    }  # fmt: skip
    arrays = {name: checks.within(name, value) for name, value in given.items()}
    checks.fit({name: array.shape for name, array in arrays.items()})
    options = stages.Options(dirt, arrays["albedo"][()], sky, horizon, mounts._ground_cover(mount))
    daily = stages.split_day(latitude, day, arrays["irradiation"], correlation)
    plausible.check_days(daily.total, daily.extraterrestrial)
    angle = arrays["hour_angle"][()]
    light = stages.behind(stages.sky_as_printed(latitude, daily, angle), horizon)
    return _instant(daily, light, mount, options)


@dataclass(frozen=True, repr=False, eq=False)
class Simulation(ShownAsTable):
    """The result of `simulate`.

    `daily` is the `Radiation` of each simulated day and `monthly` that of the average day of
    each month, in Wh/m² (NaN for a month with no data). `days` holds each day's intermediate
    values, `dates` their dates (None for twelve means) and `notes` what was left out or assumed.
    `source` names the site or the file behind it, and is None for plain numbers.
    """

    daily: Radiation
    monthly: Radiation
    days: Day
    dates: NDArray[np.datetime64] | None
    notes: tuple[str, ...]
    source: str | None = field(default=None, kw_only=True)
    _run: runs.Run = field(kw_only=True)
    _mount: Mount = field(kw_only=True)

    @cached_property
    def yearly_kwh(self) -> Radiation:
        """`Radiation` in kWh/m² in an average year of 365 days. It needs data in every month."""
        _require_every_month(np.isnan(self.monthly.horizontal.total))
        return _combine(
            [self.monthly],
            lambda m: m @ MONTH_LENGTHS / 1000,
            say("kWh/m² a year"),
            (),
            self.source,
        )

    @cached_property
    @checks.trusted()
    def instants(self) -> Instant:
        """An `Instant` in W/m², with a row for each day and a column for each step.

        Each value is the mean over its whole step, also where the sun rises or sets within it.
        """
        run, every_day = self._run, slice(None)
        sky, hours = run.sky(every_day)
        lit = hours * run.steps / 24
        names = "extraterrestrial", "diffuse_ratio", "global_ratio", "beam", "diffuse"
        sky = replace(sky, k1=sky.anisotropy, **{name: lit * vars(sky)[name] for name in names})
        return _instant(self.days, sky, self._mount, run.options_on(every_day))

    @cached_property
    @checks.trusted()
    def hours(self) -> "pd.DataFrame":
        """A pandas table of each hour's mean `ghi`, `poa_global` and `effective`, in W/m².

        It has 24 rows for each simulated day, and twelve means are dated 2001. A timestamp is the
        start of its hour: on the file's clock if the file has hours, and otherwise in solar time.
        If the longitude is known, it carries its offset from UTC. Hours that were made from days or
        months are too smooth to show an inverter's clipping.
        """
        from solarlib._chain import timestamps

        return timestamps.table(self._run, self._mount)

    @checks.trusted()
    def _alone(self, has_horizon: bool) -> "Simulation":
        """Return the same generator with no other rows, and perhaps with no skyline either."""
        options, mount = self._run.options, self._mount
        horizon = options.horizon if has_horizon or options.horizon_in_data else None
        if (options.horizon, options.ground_cover) == (horizon, None):
            return self
        if isinstance(mount, mounts.Fixed | mounts.NorthSouthAxis):
            mount = replace(mount, ground_cover=None)
        run = replace(self._run, options=replace(options, horizon=horizon, ground_cover=None))
        return _simulated(run, mount, self.source)

    def _totals(self) -> Floats:
        """A row for each month and one for the year, with a column for each plane, in kWh/m²."""
        places = self.monthly.horizontal, self.monthly.incident, self.monthly.effective
        totals = np.array([place.total * MONTH_LENGTHS / 1000 for place in places]).T
        return np.vstack([totals, totals.sum(axis=0)])

    def sheets(self) -> list[xlsx.Sheet]:
        run, options = self._run, self._run.options
        facts = about.generator(run.climate.latitude, self._mount, run.albedos, options.sky)
        facts += about.dirt(options.dirt) + about.skyline(options.horizon)
        facts += about.rear(options.bifacial) + about.method(run.climate)
        facts += about.data(self.source, self.notes)
        return year_sheets.sheets(self._totals(), facts)

    def to_xlsx(self, path: str | os.PathLike[str]) -> None:
        """Save the global irradiation of each month and of the year, in kWh/m², as a workbook.

        Unlike a CSV, it opens right in a spreadsheet of any language. An existing file is never
        overwritten.
        """
        xlsx.save(path, self.sheets())

    def to_csv(self, path: str | os.PathLike[str] | None = None) -> str:
        """The global irradiation of each month and of the year, in kWh/m², as CSV text.

        With a `path` it is saved too. An existing file is never overwritten.
        """
        lines = ["month,horizontal_kwh_m2,incident_kwh_m2,effective_kwh_m2"]
        for name, row in zip((*MONTHS, "Year"), self._totals(), strict=True):
            lines.append(",".join([name, *("" if np.isnan(x) else f"{x:.1f}" for x in row)]))
        text = "\n".join(lines) + "\n"
        if path is not None:
            if not isinstance(path, str | os.PathLike):
                raise InputError(
                    "path",
                    "{argument} must be the name of a file, but is {value}.",
                    value=checks.shown(path),
                )
            try:
                with Path(path).open("x", encoding="utf-8") as file:
                    file.write(text)
            except FileExistsError:
                raise InputError(
                    "path",
                    "{argument} {path!r} exists already. Choose another name.",
                    path=str(path),
                ) from None
        return text

    def as_table(self) -> Table:
        is_whole = not np.isnan(self.monthly.horizontal.total).any()
        table = (self.yearly_kwh if is_whole else self.monthly).as_table()
        return Table(" ".join([table.title + ".", *self.notes]), table.header, table.rows)


def _require_every_month(is_missing: NDArray[np.bool_]) -> None:
    if is_missing.any():
        raise InputError(
            "irradiation",
            "{argument} has no data for {months}, so there is no yearly value. The daily and "
            "monthly results of simulate are still there.",
            months=plausible.month_names(is_missing),
        )


def _notes_on(options: stages.Options) -> tuple[str, ...]:
    notes = []
    if options.horizon_in_data:
        notes.append(
            say("The data already allow for this skyline, so its shade is not taken off again.")
        )
    if options.bifacial is not None and options.ground_cover is None:
        notes.append(
            say(
                "With no ground cover, the generator casts no shadow on the ground, so the light "
                "on its rear is an upper bound."
            )
        )
    return tuple(notes)


@checks.trusted()
def simulate(
    *,
    latitude: float,
    irradiation: Any,
    mount: Mount,
    dirt: str = "medium",
    albedo: Any = 0.2,
    sky: str = "anisotropic",
    correlation: str | None = None,
    step_minutes: float | None = None,
    every_day: bool = False,
    horizon: Horizon | None = None,
    horizon_in_data: bool | None = None,
    bifacial: Bifacial | None = None,
    method: str = "best",
) -> Simulation:
    """Daily, monthly and yearly irradiation on a generator, as a `Simulation`.

    `irradiation` is global horizontal, in Wh/m² a day: twelve monthly means, a pandas Series of
    daily values indexed by date, a site or a place, or a record from `read`. Means in a Series or a
    dict are taken by their month labels, and a table of one column counts as a Series.

    The `method` "best" uses all that the data hold: a record's hours and its own diffuse, or else
    every day, with a beam that fades towards the horizon. "course" takes the course's profiles. It
    runs twelve means on the mean days, or with `every_day` on all 365. Means are split by Page, and
    days by Erbs, or for the course by Collares-Pereira and Rabl. Naming a `correlation` sets a
    record's hours aside.

    `albedo` is one value, or twelve. `bifacial` is a `Bifacial`. `horizon_in_data` says whether the
    irradiation was taken under the `horizon`, whose shade then counts only once. It is needed for a
    record from PVGIS with a skyline that is not from PVGIS. `step_minutes` is the time step within
    a day that has no hours of its own: 30, or 10 for the course. The other arguments are those of
    `at_instant`. Each day gives back its G, D and B. The result's `daily` and `monthly` are in
    Wh/m² a day, and its `yearly_kwh` in kWh/m².
    """
    setting = {name: value for name, value in locals().items() if name != "mount"}
    _check_mount(mount)
    run = runs.prepare(**setting, ground_cover=mounts._ground_cover(mount))
    if bifacial is not None:
        mounts._require_clearance(bifacial, mounts._steepest(mount))
    return _simulated(run, mount, inputs.source_of(irradiation))


def _simulated(run: runs.Run, mount: Mount, source: str | None) -> Simulation:
    climate, blocks = run.climate, [run.daily(block, mount) for block in run.blocks()]
    labels: Any = climate.dates
    if labels is None:
        first = DAYS[: results._MOST_ROWS].tolist()
        labels = short_months() if climate.is_on_mean_days else [date_of(day) for day in first]
    daily = _combine(
        blocks, lambda *parts: np.concatenate(parts), say("Wh/m² a day"), labels, source
    )
    counts = np.bincount(climate.month, minlength=12)
    divisor = np.where(counts > 0, counts, np.nan)
    monthly = _combine(
        [daily],
        lambda days: np.bincount(climate.month, days, 12) / divisor,
        daily.unit,
        short_months(),
        source,
    )
    days, flat = climate.days, daily.horizontal
    if climate.hours is not None or run.options.horizon_in_data:
        fraction = ratio(flat.diffuse, flat.total)
        days = replace(days, beam=flat.beam, diffuse=flat.diffuse, diffuse_fraction=fraction)
    notes = climate.notes + _notes_on(run.options)
    return Simulation(
        daily, monthly, days, climate.dates, notes, source=source, _run=run, _mount=mount
    )
