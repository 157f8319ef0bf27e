"""The field of each argument of `sl.working`."""

from dataclasses import replace

from app.forms import common_fields as common
from app.forms.fields import Field
from solarlib._base.language import later
from solarlib._teaching.as_printed import problem

BY_THE_DAY = "by-the-day"
_CORRELATIONS = {
    BY_THE_DAY: later("Go by the day"),
    "page": later("Page: a monthly mean"),
    "collares-pereira": later("Collares-Pereira: one day"),
}
_METHODS = {"cooper": later("Cooper, as in the course"), "spencer": later("Spencer's series")}
_A_TIME = later("As 10:30, or in decimal hours.")
_DAILY = Field(
    "irradiation",
    later("Daily global on the horizontal"),
    kind="phrase",
    help=later("Or with its unit: 4.2 kWh/m², 15 MJ/m², 4.2 HSP, or 126 kWh/m² a month."),
)
_ALL = (
    common.LATITUDE,
    common.LONGITUDE,
    common.TILT,
    common.AZIMUTH,
    common.ALBEDO,
    common.DIRT,
    common.SKY,
    _DAILY,
    Field(
        "day",
        later("Day"),
        kind="phrase",
        help=later("Its number, a date such as 18 Sep, or a month for its mean day."),
    ),
    Field(
        "months",
        later("Month or season"),
        kind="phrase",
        help=later("Such as December, winter, or April to September. Empty, it is the year."),
    ),
    Field(
        "hour_angle",
        later("Time, or hour angle ω"),
        kind="phrase",
        help=later("Such as −30, 10:00 in solar time, 9 to 10 h, or 2 h after sunrise."),
    ),
    Field("clock_hours", later("Time on the clock"), help=_A_TIME),
    Field("solar_hours", later("Solar time"), help=_A_TIME),
    Field(
        "utc_offset",
        later("Clock ahead of UTC"),
        help=later("Include summer time. It is negative in the Americas: −5 in Colombia."),
    ),
    Field("correlation", later("Correlation"), kind="menu", options=_CORRELATIONS),
    Field("method", later("Declination"), kind="menu", options=_METHODS),
    Field(
        "irradiance",
        later("Global on the horizontal"),
        kind="phrase",
        help=later("Or the irradiation of the hour, such as 1.04 MJ/m²."),
    ),
    Field("diffuse", later("Diffuse on the horizontal"), help=later("Only if it was measured.")),
    Field(
        "sunshine_hours",
        later("Hours of sunshine S"),
        help=later("A day's, or such as 150 h a month."),
    ),
    Field("sunshine", later("Or the relative sunshine S/S₀"), help=later("Such as 0.55 or 55 %.")),
    Field("a", later("Coefficient a")),
    Field("b", later("Coefficient b")),
    Field("k", later("Factor k"), help=later("Only if a table gives it, for a tilted plane.")),
    Field("mean", later("Mean of the years")),
    Field(
        "sigma",
        later("Standard deviation of a year"),
        help=later("Or a share of the mean, such as 4 %."),
    ),
    Field("years", later("Number of years")),
    Field(
        "limit",
        later("Limit of the loss"),
        help=later("10 in general, 20 if laid over a roof, and 40 if part of the building."),
    ),
    Field(
        "length",
        later("Length of the modules"),
        help=later("From the lower edge of a row to its upper edge."),
    ),
    Field("height", later("Height of the wall")),
    Field(
        "pitch",
        later("Pitch of the rows"),
        help=later("From the foot of one row to the foot of the next."),
    ),
    Field("step", later("Step up to the row behind"), help=later("Negative if it stands lower.")),
    Field(
        "slope",
        later("Slope of the ground"),
        help=later("Or such as 10 %. Negative if the row behind stands lower."),
    ),
    Field("distance", later("Distance to the building"), help=later("Square to its front.")),
    Field("width", later("Width of the building")),
    Field(
        "direction",
        later("Direction of the building"),
        help=later("The azimuth of that distance: 0 is towards the equator. Or such as SW."),
    ),
    Field(
        "sideways",
        later("Offset to the side"),
        help=later("Of its middle. On the equator's side, west is positive."),
    ),
    Field(
        "distances", later("Distances"), help=later("One for each station, with spaces between.")
    ),
    Field("power", later("Power of the distance")),
)
_USUAL = {each.name: each for each in _ALL}
_SPECIAL = {
    ("sun", "height"): Field("height", later("Height of what casts a shadow")),
    ("shade", "height"): Field(
        "height", later("Height of the building"), help=later("Above the module.")
    ),
    ("shade", "irradiation"): Field(
        "irradiation",
        later("Monthly means of the daily global"),
        help=later("Optional. Twelve, from January."),
    ),
    ("idae", "tilt"): replace(common.TILT, help=later("Leave it empty to find only the range.")),
    ("peak_sun_hours", "irradiation"): replace(_DAILY, label=later("Daily global irradiation")),
    ("shortcut", "irradiation"): replace(
        _DAILY,
        label=later("Yearly mean of the daily global"),
        help=later("Or the year's total with its unit, such as 1740 kWh/m² a year."),
    ),
    ("best_tilt", "irradiation"): Field(
        "irradiation",
        later("Monthly means of the daily global"),
        help=later("Optional. One for each of those months, or all twelve from January."),
    ),
    ("interpolation", "irradiation"): Field(
        "irradiation", later("Irradiation at each station"), help=later("In the same order.")
    ),
}


def field(working: str, argument: str) -> Field:
    described = _SPECIAL.get((working, argument), _USUAL[argument])
    if not (setting := problem.setting_of(working, argument)):
        return described
    kind = "numbers" if setting.is_list else described.kind
    return replace(described, unit=setting.unit, kind=kind, total=setting.total)
