"""The data that the exercises of several chapters start from."""

from solarlib import data, extraterrestrial
from solarlib._base.language import later
from solarlib._teaching.exercises.definition import Data, Draw


def place(name: str) -> Data:
    return {"site": name, "latitude": data.site(name).latitude}


def place_in_month(name: str, day: int) -> Data:
    """A site on a mean day, with its real monthly mean."""
    mean = data.site(name).monthly_means[extraterrestrial.MEAN_DAYS.index(day)]
    return {**place(name), "day": day, "irradiation": float(mean)}


def place_in_year(name: str) -> Data:
    return {**place(name), "yearly_mean": round(data.site(name).yearly_mean)}


# Made-up data never carry the name of a real site.
INVENTED_SITE = "Villasol"


def any_climate(draw: Draw, clearness: tuple[float, float] = (0.45, 0.62)) -> Data:
    """A made-up site, whose yearly clearness index is in the span."""
    latitude = draw.between(20, 50, 0.1) * draw.pick((1, 1, -1))
    mean = draw.between(*clearness, 0.005) * extraterrestrial.yearly_mean(latitude)
    return {"site": INVENTED_SITE, "latitude": latitude, "yearly_mean": round(float(mean), -1)}


def any_instant(draw: Draw) -> Data:
    """A site, a day and an hour at which the sun is well up at every site."""
    hour_angle = draw.pick((-30, -22.5, -15, 15, 22.5, 30))
    return {**place(draw.site()), "day": draw.between(50, 295), "hour_angle": hour_angle}


COURSE_DAY = {"latitude": 40, "day": 261, "irradiation": 2700}


SETTING = later(
    "A site at <latitude> has a monthly mean of $G_{d,m}(0)$ = <irradiation>. The month's mean "
    "day is <day>."
)


def any_course_day(draw: Draw) -> Data:
    latitude, day = draw.between(25, 48) * draw.pick((1, 1, -1)), draw.mean_day()
    total = draw.between(0.35, 0.65, 0.01) * extraterrestrial.daily_irradiation(latitude, day)
    return {"latitude": latitude, "day": day, "irradiation": round(float(total), -1)}
