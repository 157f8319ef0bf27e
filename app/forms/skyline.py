"""The skyline of "Your own site": drawn, typed or read from a file."""

import re
from typing import Any

import numpy as np

from app.forms import wording
from app.forms.fields import Field, Filled, Group, Refusal
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._files.skylines import ZEROS
from solarlib._teaching.as_printed import skylines
from solarlib.horizon import Horizon

_WAYS = {
    "open": later("Nothing: the sky is open"),
    "drawn": later("A skyline that I draw"),
    "typed": later("A skyline that I type"),
    "pvgis": later("A horizon file"),
}
GROUP = Group(
    later("Shade"),
    [
        Field("shade", later("What hides the sky?"), kind="menu", start="open", options=_WAYS),
        Field(
            "drawn",
            later("Your skyline"),
            kind="drawing",
            when="shade=drawn",
            help=later(
                "Trace the tops of what you see, with east on the left in either hemisphere. A "
                "fist at arm's length is about 10°. Compute once, and your sun's paths appear."
            ),
        ),
        Field(
            "points",
            later("Its points"),
            "°",
            "lines",
            when="shade=typed",
            help=later(
                "On each line, an azimuth and an altitude, such as -60 30. Azimuth 0 is towards "
                "the equator, and west is positive."
            ),
        ),
        Field(
            "profile",
            later("Horizon file"),
            kind="file",
            when="shade=pvgis",
            help=later(
                "Two columns of azimuth and altitude, or the file of PVGIS, which holds hills and "
                "no buildings or trees."
            ),
        ),
        Field(
            "zero",
            later("Where is the file's azimuth 0?"),
            kind="question",
            about="profile",
            when="shade=pvgis",
        ),
        Field(
            "counted",
            later("Is this skyline in the radiation already?"),
            kind="question",
            about="shade",
            when="shade=drawn typed pvgis",
        ),
    ],
)
_DRAWN_AZIMUTHS = np.arange(-180, 180, 5)  # as in skyline.js
_LABELS = {"azimuth": later("Azimuth of the skyline"), "altitude": later("Altitude of the skyline")}


def _drawn(text: str) -> Horizon:
    if not re.fullmatch(rf"\d+( \d+){{{len(_DRAWN_AZIMUTHS) - 1}}}", text):
        raise InputError("drawn", "Draw the skyline on the chart, or choose to type it.")
    return Horizon(_DRAWN_AZIMUTHS, list(map(int, text.split())))


def read(filled: Filled, latitude: float) -> tuple[Horizon | None, str]:
    """The skyline, if there is one, and a warning about it."""
    way = filled["shade"]
    if way == "open":
        return None, ""
    name = {"drawn": "drawn", "typed": "points", "pvgis": "profile"}[way]
    given = filled[name]
    try:
        if way == "drawn":
            return _drawn(given), ""
        if way == "typed":
            return skylines.read(given)
        return Horizon.read(given, latitude, filled["zero"]), ""
    except InputError as error:
        menus = (
            {"zero": {each: say(ZEROS[each]) for each in error.choices}} if error.choices else {}
        )
        raise Refusal({name: wording.plain(error.cause, _LABELS)}, menus) from None


def is_in_the_data(filled: Filled, horizon: Horizon | None, irradiation: Any) -> bool | None:
    """Ask whether the radiation allows for the skyline, where only one of the two is PVGIS's."""
    if horizon is None:
        return None
    if getattr(irradiation, "has_hills", False) and not horizon.is_terrain:
        doubt = say(
            "PVGIS's radiation already allows for the hills, but not for buildings or trees. Say "
            "which your skyline shows. If it has both, keep only the buildings and the trees."
        )
        menu = {"yes": say("Yes: it shows hills"), "no": say("No: it shows buildings or trees")}
    elif horizon.is_terrain and filled["source"] == "means":
        doubt = say("If your twelve means are from PVGIS, they allow for these hills already.")
        menu = {"yes": say("Yes: the means are from PVGIS"), "no": say("No: they are not")}
    else:
        return None
    if filled["counted"] not in menu:
        raise Refusal({"shade": doubt}, {"counted": menu})
    return filled["counted"] == "yes"
