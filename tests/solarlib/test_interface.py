"""Every public call, given nonsense for each argument in turn, says which one is wrong.

The calls are found from `__all__`. A new function is covered once GOOD knows its arguments.
"""

import dataclasses
import inspect
import re
from datetime import UTC, datetime
from itertools import combinations
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import solarlib as sl

# A warning from numpy is as unhelpful as its errors.
pytestmark = pytest.mark.filterwarnings("error")

TESTED_ELSEWHERE = {"read", "uploader", "check", "exercise", "explorer", "figure"}
TESTED_ELSEWHERE |= {"check_code", "code_exercise", "questions", "place", "language", "InputError"}
UNLISTED = {"as_table"}
ONLY_RETURNED = {"Dataset", "Deviation", "Dirt", "OrientationMap", "Shortcut", "Site", "Working"}
MEANS = [1796, 2770, 4130, 5298, 6340, 7244, 7333, 6265, 4867, 3200, 2123, 1579]
DAYS = pd.Series(np.random.default_rng(1).uniform(900, 3000, 90), pd.date_range("2023", periods=90))
GOOD = {
    "a": 0.66, "albedo": 0.2, "anisotropy": 0.1, "azimuth": 10, "azimuths": [0], "b": 0.42,
    "classes": 2, "clearness": 0.5, "clock_hours": 10.5, "correlation": "page",
    "cos_incidence": 0.85, "cos_zenith": 0.67, "count": 2, "day": 261, "declination": 1,
    "density": [0, 1, 0], "diffuse_fraction": 0.6, "diffuse_ratio": 0.11, "dirt": "low",
    "equator": 0.6, "extraterrestrial": 900, "g1": -1e-4, "g2": 3e-4, "g3": 0.93,
    "ground_cover": 0.4, "high": 2, "horizontal": 300, "horizontal_beam": 120,
    "horizontal_diffuse": 190, "horizontal_total": 310, "hour_angle": -30, "incident": 340,
    "irradiation": 2700, "latitude": 40, "longitude": -3, "loss": 0.1, "low": 0,
    "max_rotation": 60, "mean": 1, "mean_clearness": 0.5, "mean_of_last_minutes": 10,
    "model": [1, 2, 4], "moment": datetime(2024, 5, 1, tzinfo=UTC), "mount": sl.Fixed(30),
    "observed": [1, 3, 4], "of": "incident", "offset": -5, "optimal_tilt": 31, "persistence": 0.3,
    "probability": 0.9, "seed": 1, "share": 0.1, "sigma": 2, "sigmas": [3, 4], "sky": "isotropic",
    "solar_hours": 10, "step_minutes": 120, "sun": sl.geometry.sun(40, 1, -30),
    "sunrise_angle": -91, "tilt": 30, "tilts": [30], "total": 2700,
    "transitions": [[0.5, 0.5], [0.5, 0.5]], "up": 0.8, "utc_offset": 2, "values": [1, 2, 4],
    "west": 0, "x": [0, 1, 2], "years": 9, "zenith": 40,
    "diffuse": 150, "every_day": False, "irradiance": 400, "length": 2, "months": [6, 7],
}  # fmt: skip
GOOD_FOR = {
    "best_tilt": {"irradiation": MEANS},
    "hourly_tables": {"irradiation": MEANS},
    "years": {"irradiation": MEANS},
    "fit_transitions": {"irradiation": DAYS},
    "interval": {"mean": 1000},
    "site": {"name": "Seville"},
    "load": {"name": "graz"},
    "example": {"number": "3.1"},
    "your_turn": {"number": "3.1"},
    "prediction": {"name": "page"},
}
STATIONS = sl.data.made_network().stations
HOURS = sl.data.load("graz").table["global"].iloc[:240]
ONLY_RETURNED |= {"Screening", "Found", "Tabulated"}
GOOD |= {"distances": [3, 4], "power": 2, "stamp": "end", "stations": STATIONS, "sunshine": 0.5}
GOOD |= {"step": 10, "south": 30, "north": 50, "east": 20}
GOOD |= {"altitude": 20, "horizon": sl.Horizon([-30, 30], [10, 20]), "direction": 10, "sideways": 1}
GOOD |= {"distance": 20, "height": 2, "width": 30, "pitch": 3, "rise": 0.1, "slope": 0, "k": 1.1}
GOOD |= {"method": "spencer", "sunshine_hours": 6, "limit": 20}
GOOD |= {"factor": 0.7, "bifacial": sl.Bifacial(), "horizon_in_data": False, "is_terrain": False}
GOOD |= {"shadow": 0.6, "direct": 500, "isotropic": 90, "lit": 0.4, "view": 0.5}
GOOD_FOR |= {
    **{
        name: {"irradiation": MEANS, "method": "course"} for name in ("simulate", "orientation_map")
    },
    "Horizon": {"azimuth": [-30, 30], "altitude": [10, 20]},
    "sunshine": {"a": 0.25},
    "shade": {"irradiation": MEANS},
    "Station": {"name": "Here", "irradiation": DAYS},
    "angstrom_prescott": {"a": 0.25},
    "daily_limits": {"irradiation": DAYS},
    "interpolate": {"satellite": MEANS},
    "interpolation": {"irradiation": [2700, 2900]},
    "simulate_sites": {"latitude": [40, 41], "irradiation": [MEANS, MEANS], "method": "course"},
    "within_day": {"irradiance": HOURS, "persistence": "course"},
}
# A call that has both takes one or the other. Other calls have the first alone.
EITHER = {"mount": {"tilt"}, "sunshine": {"sunshine_hours"}}
NEVER_RIGHT = ["ten", "10", b"1", {"a": 1}, {1, 2}, [[1, 2], [3]], ["1", 2], 1j, len, 10**400]
NEVER_RIGHT += [pd.Series(["a", "b"]), pd.NaT, pd.NA, np.datetime64("2024-01-01"), sl.TwoAxis]
SOMETIMES_RIGHT = [[], np.nan, [np.nan, 1], np.inf, -np.inf, 1e308, 1e-308, 0, -1, 1e6, True]
SOMETIMES_RIGHT += [np.ones((2, 3)), np.empty((0, 0)), pd.Series([], dtype=float), pd.DataFrame()]
SOMETIMES_RIGHT += [pd.DataFrame({"a": [1, 2], "b": [3, 4]}), [1, None], {}]


def arguments(call):
    parameters = inspect.signature(call).parameters.values()
    known = GOOD | GOOD_FOR.get(call.__name__, {})
    given = {p.name: known[p.name] for p in parameters if p.kind != p.VAR_KEYWORD}
    for first, others in EITHER.items():
        if first in given and others & given.keys():
            del given[first]
    return given


def public_calls():
    members = [getattr(sl, name) for name in sl.__all__ if name not in TESTED_ELSEWHERE]
    for module in filter(inspect.ismodule, members[:]):
        # These two take another working's arguments. test_turned.py has their refusals.
        names = [name for name in module.__all__ if name not in ("find", "table")]
        members += [getattr(module, name) for name in names]
    for member in dict.fromkeys(filter(callable, members)):
        if member.__name__ not in ONLY_RETURNED:
            yield member
            if inspect.isclass(member):
                methods = inspect.getmembers(member(**arguments(member)), inspect.ismethod)
                yield from (
                    method for name, method in methods if name[0] != "_" and name not in UNLISTED
                )


every_call = pytest.mark.parametrize(
    "call", list(public_calls()), ids=lambda call: f"{call.__module__}.{call.__qualname__}"
)


def refusal(call, **change):
    """The message, which must be one that solarlib wrote; None if the call goes through."""
    try:
        repr(call(**arguments(call) | change))
    except sl.InputError as error:
        raised = pytest.ExceptionInfo.from_exception(error).traceback[-1]
        assert Path(sl.__file__).parent in Path(raised.path).parents, (change, error)
        assert str(error).endswith("."), (change, error)
        return str(error)
    return None


def names(message, call, name):
    return re.search(rf"\b{'site' if call is sl.data.site else name}\b", message or "")


@every_call
def test_nonsense_is_refused_by_name(call):
    assert refusal(call) is None
    for name in arguments(call):
        may_be_none = inspect.signature(call).parameters[name].default is None
        for value in NEVER_RIGHT + [None] * (not may_be_none):
            if call is sl.Station and name == "name" and isinstance(value, str):
                continue  # any text is a name
            if (
                call.__module__.startswith("solarlib._teaching.workings")
                and value is NEVER_RIGHT[1]
            ):
                continue  # a working reads a number that is given as text
            is_seed = name == "seed" and isinstance(value, int)  # any whole number is one
            if not is_seed and not (name == "day" and isinstance(value, np.datetime64)):
                assert names(refusal(call, **{name: value}), call, name), (name, value)


@every_call
def test_odd_values_go_through_quietly_or_get_our_own_message(call):
    for name in arguments(call):
        for value in SOMETIMES_RIGHT:
            message = refusal(call, **{name: value})
            related = [key for key in arguments(call) if names(message, call, key)]
            assert message is None or related, (name, value, message)


@every_call
def test_arrays_that_do_not_fit_are_named_with_their_shapes(call):
    good = arguments(call)

    def repeated(name, times):
        return sl.geometry.sun(40, 1, [-30] * times) if name == "sun" else [good[name]] * times

    takes_arrays = [
        name
        for name, value in good.items()
        if (np.isscalar(value) or name == "sun") and not refusal(call, **{name: repeated(name, 2)})
    ]
    for first, second in combinations(takes_arrays, 2):
        message = refusal(call, **{first: repeated(first, 2), second: repeated(second, 5)})
        assert re.search(r"shapes are \([235],\) and \([235],\).*days by hours", message)
        assert names(message, call, first) or names(message, call, second)


@every_call
def test_a_gap_never_turns_into_a_number(call):
    for name, value in arguments(call).items():
        if np.isscalar(value) and not refusal(call, **{name: np.nan}):
            result = call(**arguments(call) | {name: np.nan})
            result = result.incident.total if hasattr(result, "incident") else result
            parts = dataclasses.astuple(result) if dataclasses.is_dataclass(result) else result
            assert np.isnan(parts).any(), name
