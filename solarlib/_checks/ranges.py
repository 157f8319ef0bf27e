"""The values that each argument may take, by its name, and the slips that lead outside them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import inf
from typing import Any, NamedTuple

from solarlib._base.language import later, say
from solarlib._checks import dates

# Stands for "no limit". It keeps out infinity, and numbers whose squares would overflow.
HUGE = 1e100
_ROUNDING = 1e-6
# What a pyranometer may read below zero at night, in W/m².
NIGHT_OFFSET = 30


class Slip(NamedTuple):
    """What to say of a refused value that lies from `low` to `high`."""

    low: float
    high: float
    advice: str


@dataclass(frozen=True)
class Range:
    low: float
    high: float
    meaning: str
    slips: tuple[Slip, ...] = ()
    slack: float = 0  # accepted beyond either end
    in_series: tuple[float, float] | None = None  # wider limits for an array of measurements
    takes_gaps: bool = False  # NaN goes in, and NaN comes out
    is_single: bool = False
    reads: Callable[[str, Any], Any] | None = None  # turns another form of it into numbers

    @property
    def span(self) -> str:
        if self.high < HUGE:
            return say("from {low:g} to {high:g}", low=self.low, high=self.high)
        if self.low > -HUGE:
            return (
                say("above 0") if 0 < self.low < _ROUNDING else say("{low:g} or more", low=self.low)
            )
        return say("a number") if self.high == inf else say("a finite number")


_PERCENT = Slip(1, 100, later("If it is a percentage, divide it by 100."))
_GAP_CODE = Slip(-inf, -99, later("If it is a code for a missing value, replace it with NaN."))
_FROM_NORTH = Slip(
    180,
    360,
    later(
        "If it is a compass bearing, subtract 180. In the southern hemisphere, change instead the "
        "sign of a bearing below 180, and subtract any other from 360."
    ),
)
_BACKWARDS = Slip(-90, 0, later("For a plane that leans the other way, turn its azimuth by 180°."))

_FRACTION = Range(0, 1, later("a fraction, not a percentage"), (_PERCENT,))
_TILT = Range(
    0,
    90,
    later("in degrees from the horizontal"),
    (_BACKWARDS, Slip(90, 360, later("It may be an azimuth, which comes after the tilt."))),
)
_AZIMUTH = Range(
    -180,
    180,
    later("in degrees from the equator's side, not from north; west is positive"),
    (_FROM_NORTH,),
)
_COSINE = Range(
    -1,
    1,
    later("a cosine, not an angle"),
    (Slip(-360, 360, later("If it is an angle in degrees, pass np.cos(np.radians(angle)).")),),
    slack=0.005,  # worked to three figures
    takes_gaps=True,
)
_HOURS = Range(
    0,
    24,
    later("in decimal hours, so that 10:30 is 10.5"),
    (
        Slip(
            24,
            2400,
            later(
                "It may be written as HHMM, or be in minutes. For a running count of "
                "hours, pass hours % 24."
            ),
        ),
        Slip(-180, 0, later("It may be an hour angle in degrees.")),
    ),
    slack=24,  # the day before and the day after
    takes_gaps=True,
    reads=dates.as_hours,
)
_RADIATION = Range(
    0,
    HUGE,
    later("radiation, of which only a sensor's offset at night is below 0"),
    (
        _GAP_CODE,
        Slip(-inf, 0, later("Check the sign, and the order of any subtraction: B = G − D.")),
    ),
    slack=NIGHT_OFFSET,
    in_series=(-3 * NIGHT_OFFSET, HUGE),  # a difference of two sensors strays further
    takes_gaps=True,
)
_SIGMA = Range(
    0,
    HUGE,
    later("a standard deviation"),
    (Slip(-inf, 0, later("A spread has no sign: drop the minus.")),),
)
_ANY_NUMBER = Range(-HUGE, HUGE, later("in the unit of the data"), takes_gaps=True)
_BOUND = Range(-inf, inf, later("in the unit of x"), is_single=True)
_G_ORDER = (
    Slip(-inf, inf, later("Pass the three of g_coefficients in their order, after the offset.")),
)
_AB_ORDER = (Slip(-inf, inf, later("Pass the pair from coefficients, after the hour angle.")),)

RANGES: dict[str, Range] = {
    # Place and time
    "latitude": Range(
        -90,
        90,
        later("in degrees, positive north"),
        (Slip(-180, 366, later("It may be a longitude or a day number.")),),
    ),
    "longitude": Range(
        -180,
        180,
        later("in degrees, positive east"),
        (Slip(180, 360, later("If it is counted from 0 to 360, subtract 360.")),),
    ),
    "day": Range(
        1,
        366,
        later("the day of the year"),
        (
            Slip(0, 0, later("Days are counted from 1, which is 1 January.")),
            Slip(-24, 1, later("It may be a declination.")),
            Slip(366, inf, later('If it is a date, write it in quotes, as in "2026-09-18".')),
        ),
        reads=dates.as_days,
    ),
    "clock_hours": _HOURS,
    "solar_hours": _HOURS,
    "utc_offset": Range(
        -12,
        14,
        later("the hours that the clock is ahead of UTC"),
        (Slip(-inf, inf, later("It may be in minutes, be written as HHMM, or be a longitude.")),),
        takes_gaps=True,
    ),
    "mean_of_last_minutes": Range(
        -1440,
        1440,
        later("the length of the interval in minutes"),
        (Slip(1440, inf, later("If it is in seconds, divide it by 60.")),),
        is_single=True,
    ),
    # The sun
    "declination": Range(
        -23.45,
        23.45,
        later("in degrees"),
        (
            Slip(1, 366, later("It looks like a day number: pass geometry.declination(day).")),
            Slip(-180, 0, later("It may be a latitude or an hour angle.")),
        ),
        slack=0.55,  # other books round it up
        takes_gaps=True,
    ),
    "hour_angle": Range(
        -180,
        180,
        later("in degrees, 15 an hour, negative before noon"),
        (
            Slip(
                180, 2400, later("If it is a time of day, pass geometry.hour_angle(decimal hours).")
            ),
        ),
    ),
    "sunrise_angle": Range(
        -180,
        0,
        later("in degrees, negative as in the course"),
        (Slip(0, 180, later("A positive angle is that of sunset: change its sign.")),),
        slack=_ROUNDING,
        takes_gaps=True,
    ),
    "zenith": Range(
        0,
        180,
        later("in degrees from the vertical"),
        (Slip(-90, 0, later("It has no sign. If it is an altitude, pass 90 minus it.")),),
    ),
    "cos_zenith": _COSINE,
    "cos_incidence": _COSINE,
    "equator": _COSINE,
    "west": _COSINE,
    "up": _COSINE,
    # The generator
    "tilt": _TILT,
    "tilts": _TILT,
    "optimal_tilt": replace(
        _TILT,
        slips=(Slip(-90, 0, later("In the south too, it comes from the latitude with no sign.")),),
    ),
    "azimuth": _AZIMUTH,
    "azimuths": _AZIMUTH,
    "max_rotation": Range(
        0,
        90,
        later("in degrees either side of the horizontal"),
        (
            Slip(90, 180, later("If it is the whole sweep, halve it.")),
            Slip(-90, 0, later("Drop the minus.")),
        ),
    ),
    "ground_cover": Range(
        0.001,
        1,
        later("the width of a row over the distance between rows"),
        (Slip(1, 100, later("It may be a percentage, or the distance over the width.")),),
    ),
    "length": Range(1e-9, HUGE, later("measured up the slope of a row")),
    "offset": Range(
        -90,
        90,
        later("the tilt minus the optimal tilt, in degrees"),
        (Slip(-360, 360, later("It may be an azimuth.")),),
        takes_gaps=True,
    ),
    "g1": Range(
        -0.01, 0.01, later("the coefficient of the offset squared"), _G_ORDER, takes_gaps=True
    ),
    "g2": Range(-0.1, 0.1, later("the coefficient of the offset"), _G_ORDER, takes_gaps=True),
    "g3": Range(0.01, 1.1, later("the ratio at the optimal tilt"), _G_ORDER, takes_gaps=True),
    # Radiation
    "irradiation": Range(
        0,
        HUGE,
        later("in Wh/m²"),
        (Slip(-inf, -99, later("It may be a code for a missing value, or have the wrong sign.")),),
    ),
    "irradiance": _RADIATION,
    "diffuse": _RADIATION,
    "total": _RADIATION,
    "horizontal": _RADIATION,
    "horizontal_beam": _RADIATION,
    "horizontal_diffuse": _RADIATION,
    "horizontal_total": _RADIATION,
    # At dawn the beam ratio multiplies a sensor's offset.
    "incident": replace(_RADIATION, in_series=(-10 * NIGHT_OFFSET, HUGE)),
    "extraterrestrial": Range(
        0,
        HUGE,
        later("radiation above the atmosphere"),
        (Slip(-inf, 0, later("For a day, check that the sunrise angle is negative.")),),
        slack=1500,  # unclipped, B₀·ε₀·cos θzs is negative all night, and counts as no sun
        takes_gaps=True,
    ),
    # Ratios
    "albedo": _FRACTION,
    "persistence": replace(_FRACTION, is_single=True),
    "clearness": replace(
        _FRACTION,
        slips=(
            Slip(1, 100, later("It may be a percentage, or the division may be upside down.")),
            Slip(
                100, inf, later("If it is an irradiation, divide it by the extraterrestrial one.")
            ),
        ),
    ),
    "mean_clearness": Range(
        0.1, 0.8, later("a month's clearness index, not a percentage"), (_PERCENT,)
    ),
    # Near dawn, ratios of measurements stray beyond what is possible.
    "diffuse_fraction": replace(_FRACTION, slack=0.05, in_series=(-1, 2), takes_gaps=True),
    "anisotropy": replace(_FRACTION, slack=0.05, in_series=(-HUGE, 2), takes_gaps=True),
    "loss": replace(_FRACTION, slack=_ROUNDING, takes_gaps=True),
    "share": replace(_FRACTION, slack=_ROUNDING, takes_gaps=True),
    "diffuse_ratio": Range(
        0,
        HUGE,
        later("the share of the day's diffuse irradiation that falls in an hour"),
        (
            Slip(
                -inf, 0, later("Check that the sunrise angle is negative, and that the sun is up.")
            ),
        ),
        slack=_ROUNDING,
        takes_gaps=True,
    ),
    "a": Range(
        -0.1, 0.92, later("the first of the two coefficients"), _AB_ORDER, 0.1, takes_gaps=True
    ),
    "b": Range(
        0.18, 1.14, later("the second of the two coefficients"), _AB_ORDER, 0.2, takes_gaps=True
    ),
    # Stations
    "distances": Range(
        0.001,
        20_100,
        later("in km"),
        (
            Slip(
                0, 0.001, later("At a station there is nothing to interpolate: take its own value.")
            ),
        ),
    ),
    "power": Range(0, 10, later("the power of the distance in the weights, usually 2")),
    "sunshine": Range(
        0,
        1,
        later("the hours of sunshine over the length of the day"),
        (Slip(1, 24, later("If it is in hours, divide it by geometry.day_length.")), _PERCENT),
        takes_gaps=True,
    ),
    # Statistics
    "x": replace(_ANY_NUMBER, in_series=(-inf, inf)),
    "mean": _ANY_NUMBER,
    "low": _BOUND,
    "high": _BOUND,
    "sigma": _SIGMA,
    "sigmas": _SIGMA,
    "density": Range(0, HUGE, later("a probability density"), slack=_ROUNDING),
    "count": Range(1, HUGE, later("the number of values that are averaged")),
    "years": Range(
        1,
        HUGE,
        later("a number of years"),
        (Slip(0.5, 1, later("If it is a probability, pass it as probability=.")),),
    ),
    "probability": Range(
        1e-9,
        1 - 1e-9,
        later("a fraction, not a percentage; 0 and 1 are excluded"),
        (Slip(2, 100, _PERCENT.advice),),
        is_single=True,
    ),
}

# For the equations in which an argument may take more, or less, than it does elsewhere.
ANY_ANGLE = Range(-HUGE, HUGE, later("in degrees"), takes_gaps=True)
SUNRISE_OR_SUNSET = Range(-180, 180, later("in degrees, with either sign"), slack=_ROUNDING)
SIGMA_OF_A_DENSITY = replace(_SIGMA, low=1e-30)
SUNSHINE_COEFFICIENT = _FRACTION
ONE_LATITUDE = replace(RANGES["latitude"], is_single=True)
ONE_LONGITUDE = replace(RANGES["longitude"], is_single=True)
AZIMUTH_OF_A_FIT = Range(
    -90,
    90,
    later("in degrees from the equator's side, and not from north"),
    (Slip(-180, 360, later("For a plane that faces the pole, use simulate.")),),
)
LATITUDE_WITH_WINTER_SUN = Range(
    -60, 60, later("in degrees; nearer the poles the winter sun is too low for any gap to clear")
)
SIGNED_TILT = replace(_TILT, low=-90)
