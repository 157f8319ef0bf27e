"""Chapter 5's exercise in code: a day on a tracker."""

from functools import partial

from solarlib._base.language import later
from solarlib._chapters.shared.coding import INSTANTS, STEP_HOURS, daily_sum
from solarlib._teaching.coding.task import Task
from solarlib.mounts import Fixed, NorthSouthAxis, TwoAxis

# A day is 144 instants, so a few days are enough.
_EVERY = 7


def daily_on_tracker(latitude: float, day: int, irradiation: float) -> float:
    return daily_sum(latitude, day, irradiation, NorthSouthAxis())


TASKS = (
    Task(
        "C.11",
        later("A day on a tracker"),
        later(
            "Write `daily_on_tracker(latitude, day, irradiation)`, which returns the day's "
            "incident irradiation in Wh/m² on an ideal tracker with a horizontal north-south "
            "axis, by (5.1). Add up 144 steps of ten minutes, with the sun at the middle of each: "
            r"$\omega = -178.75^\circ$, $-176.25^\circ$, and so on."
        ),
        later(
            "Skip a step if the sun is down. Otherwise `atan2` gives the rotation. Its size is the "
            "tilt, and its sign chooses an azimuth of 90° or −90°."
        ),
        daily_on_tracker,
        "Wh/m²",
        INSTANTS[::_EVERY],
        ("declination", "cos_zenith", "on_plane"),
        {
            later(
                "The irradiances are only added. Multiply each by its step, a sixth of an hour."
            ): (lambda *given: daily_on_tracker(*given) / STEP_HOURS),
            later("That is half of the day. Go on past noon."): (
                lambda *given: daily_on_tracker(*given) / 2
            ),
            later("That tracker has two axes. This one only turns from east to west."): (
                partial(daily_sum, mount=TwoAxis())
            ),
            later("The plane stays flat. Give it the size of the rotation as its tilt."): (
                partial(daily_sum, mount=Fixed(0))
            ),
        },
    ),
)
