"""Solar radiation for photovoltaics: from horizontal data to the light that reaches the cells.

Angles are in degrees. Latitude is positive north. Azimuth 0 faces the equator, and west is
positive. Irradiance is in W/m² and irradiation in Wh/m², unless a name ends in `_kwh`.
"""

import io
import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from solarlib import (
    clear_sky,
    decomposition,
    extraterrestrial,
    geometry,
    losses,
    optimum,
    profiles,
    rows,
    statistics,
    synthetic,
    transposition,
    uncertainty,
)
from solarlib._base.errors import InputError
from solarlib._base.language import language
from solarlib.horizon import Horizon
from solarlib.many_sites import simulate_sites
from solarlib.measured import from_irradiance
from solarlib.mounts import AzimuthAxis, Bifacial, EastWestAxis, Fixed, NorthSouthAxis, TwoAxis
from solarlib.optimum import best_tilt, orientation_map, yearly_shortcut
from solarlib.simulation import at_instant, simulate

if TYPE_CHECKING:
    from solarlib import data, quality, working
    from solarlib._atlas.places import place, places
    from solarlib._chapters.lessons import example, prediction, your_turn
    from solarlib._chapters.lookup import check, exercise, explorer, figure
    from solarlib._chapters.practice import check_code, code_exercise, questions
    from solarlib._files.radiation import read
    from solarlib._projects.hourly.tables import hourly_tables
    from solarlib._projects.stations.interpolation import interpolate
    from solarlib._projects.stations.station import Station
    from solarlib._teaching.upload import uploader

# Written here, and read by pyproject.toml, because the copy in the browser has no metadata.
__version__ = "1.2.0"

__all__ = [
    "AzimuthAxis", "Bifacial", "EastWestAxis", "Fixed", "Horizon", "InputError", "NorthSouthAxis",
    "Station", "TwoAxis", "at_instant", "best_tilt", "check", "check_code", "clear_sky",
    "code_exercise", "data", "decomposition", "example", "exercise", "explorer", "extraterrestrial",
    "figure", "from_irradiance", "geometry", "hourly_tables", "interpolate", "language", "losses",
    "optimum", "orientation_map", "place", "places", "prediction", "profiles", "quality",
    "questions", "read", "rows", "simulate", "simulate_sites", "statistics", "synthetic",
    "transposition", "uncertainty", "uploader", "working", "yearly_shortcut", "your_turn",
]  # fmt: skip

# These load on first use, as do the packages that they need beyond numpy.
_LAZY_MODULES = ("data", "quality", "working")
_LAZY_FUNCTIONS = {
    "check": "_chapters.lookup",
    "check_code": "_chapters.practice",
    "code_exercise": "_chapters.practice",
    "example": "_chapters.lessons",
    "prediction": "_chapters.lessons",
    "your_turn": "_chapters.lessons",
    "exercise": "_chapters.lookup",
    "explorer": "_chapters.lookup",
    "figure": "_chapters.lookup",
    "interpolate": "_projects.stations.interpolation",
    "Station": "_projects.stations.station",
    "questions": "_chapters.practice",
    "hourly_tables": "_projects.hourly.tables",
    "place": "_atlas.places",
    "places": "_atlas.places",
    "read": "_files.radiation",
    "uploader": "_teaching.upload",
}

# Windows writes to a file or a pipe in an encoding that has no β, and printing one would fail.
if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding.lower() != "utf-8":
    sys.stdout.reconfigure(errors="namereplace")


def __getattr__(name: str) -> Any:
    if name in _LAZY_MODULES:
        return import_module(f"solarlib.{name}")
    if name in _LAZY_FUNCTIONS:
        return getattr(import_module(f"solarlib.{_LAZY_FUNCTIONS[name]}"), name)
    raise AttributeError(f"module 'solarlib' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
