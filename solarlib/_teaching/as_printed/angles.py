"""Angles: in degrees, minutes and seconds, with a point of the compass, or in words."""

import math
import re

from solarlib._base.errors import InputError
from solarlib._base.language import say
from solarlib._parsing import angles
from solarlib._parsing.units import DEGREES
from solarlib._parsing.words import simplified
from solarlib._teaching.as_printed import plain
from solarlib._teaching.as_printed.plain import Read, Setting
from solarlib._teaching.exercises.quantities import with_unit

# Applied in turn, they leave the letters n, s, e and w.
_TO_LETTERS = (
    (r"(?<=[\d°'\" ])(de )?((lat|long?)(itude?)?\b\.?|l(?=[ns]$))", " "),
    (
        r"\b(hacia|al|a|el|del|towards?|to|the|of|due|fac(?:ing|es)|orientad[oa]s?|orientacion|y|and)\b",
        " ",
    ),
    (r"\s*(grados?|degrees?|deg)\b|(?<=\d)o(?= ?[\dnsew]| o$)", "°"),
    (r"(?<=[°'\"]),", " "),
    (r"\s*minut[oe]s?\b", "'"),
    (r"\s*(segundos?|seconds?)\b", '"'),
    (r"norte|north|nor(?=d?este|oeste)d?", "n"),
    (r"south|su[rd]", "s"),
    (r"oeste|west|poniente|occident(?:al|e)", "w"),
    (r"este|east|levante|orient(?:al|e)", "e"),
    (r"(?<![a-z])o(?=[ns]o\b)", "w"),
    (r"(?<![a-z])([nsw]{0,2})o\b", r"\1w"),
    (r"(?<=[nsew])[ -]+(?=[nsew]{1,2}\b)", ""),
)
_LETTERS = {"latitude": "NS", "longitude": "EWO"}
_OWN_NAMES = {
    "latitude": r"lat(?:itude?)?\b\.?|[φϕ]",
    "longitude": r"long?(?:itude?)?\b\.?|λ",
    "tilt": "β",
    "azimuth": "α",
    "hour_angle": "ω",
}
_TILTS = {"horizontal": 0, "flat": 0, "plano": 0, "vertical": 90, "fachada": 90, "facade": 90}
_RULE_OF_THUMB = re.compile(r"\|?(?:lat(?:itude?)?|[φϕ])\|? ?(?P<offset>[-+].*)?")
# "SSE" is 22.5° from the south, and "ESE" is 67.5°.
_HALF_WINDS = {
    f"{first}{pole}{side}": f"{pole}{size}{side}"
    for pole in "ns"
    for side in "ew"
    for first, size in ((pole, 22.5), (side, 67.5))
}
_COMPASS_SOUTH_EAST, _TROPIC = 135, 23.45
_BEARING = re.compile(r"(?P<before>[ns](?=.*[ew]$))? ?(?P<angle>\d[^nsew]*)?(?P<after>[nsew]{1,2})")


def _with_letters(text: str) -> str:
    words = simplified(text)
    for pattern, letter in _TO_LETTERS:
        words = re.sub(pattern, letter, words)
    return " ".join(words.split())


def _without_its_name(text: str, setting: Setting) -> str:
    """From "Latitud Sur = 34°" or "30°(α) oeste". The name of another angle stays, as a fault."""
    name = _OWN_NAMES.get(setting.name)
    words = simplified(text)
    if not name:
        return words
    words = re.sub(rf"\((?:{name})\)", " ", words)
    words = re.sub(r" (de|of) (?=[-+]?\d)", " ", words)
    named = re.fullmatch(rf"(?:{name}) ?(?P<side>[a-z]*) ?[=:]? ?(?P<value>[-+]?\d.*)", words)
    return f"{named['value']} {named['side']}".strip() if named else words


def _sexagesimal(words: str, letters: str) -> float | None:
    found = angles.angle(words)
    return found[0] if found and found[1] in letters else None


def _not_an_angle(text: str, setting: Setting) -> InputError:
    if not text.strip():
        return plain.not_a_number(setting.name, text)
    typed = plain.quoted(text)
    if re.fullmatch(r"[-+].*[nsew]", _with_letters(text)):
        return InputError(
            setting.name,
            "{argument} is {typed}, which has both a sign and a letter. Keep one of them.",
            typed=typed,
        )
    return InputError(
        setting.name,
        "{argument} must be a number of degrees, such as 37.5 or 37°30', but is {typed}.",
        typed=typed,
    )


def _from_the_latitude(offset: str, text: str, setting: Setting) -> Read:
    """A tilt such as "latitud + 10°"."""
    latitude, extra = setting.value_of("latitude"), plain.meanings(offset or "0", DEGREES)
    if latitude is None or not extra:
        raise _not_an_angle(text, setting)
    value = abs(latitude) + min(extra, key=abs)
    return Read(
        value, f"|φ| = {with_unit(abs(latitude), DEGREES)}; β = {with_unit(value, DEGREES)}"
    )


def angle(text: str, setting: Setting) -> Read:
    words = _without_its_name(text, setting)
    if setting.name == "tilt" and words in _TILTS:
        return Read(_TILTS[words], with_unit(_TILTS[words], DEGREES))
    if setting.name == "tilt" and (rule := _RULE_OF_THUMB.fullmatch(words)):
        return _from_the_latitude(rule["offset"], text, setting)
    if setting.name in ("slope", "tilt") and words.endswith("%"):
        rise = plain.likeliest(plain.meanings(words), (0, 3), text, setting)
        degrees = math.degrees(math.atan(rise))
        return Read(degrees, f"arctan({plain.shown(rise)}) = {with_unit(degrees, DEGREES)}")
    if "=" not in words and plain.meanings(words, DEGREES):  # another angle's name is a fault
        return plain.number(words, setting)
    value = _sexagesimal(_with_letters(words), _LETTERS.get(setting.name, ""))
    if value is None:
        raise _not_an_angle(text, setting)
    return Read(value, f"{value:.4f}".rstrip("0").rstrip(".").replace("-", "−") + DEGREES)


def _from_the_equator(size: float, pole: str, side: str, text: str, setting: Setting) -> float:
    """An angle that is counted from the north or the south, towards the east or the west."""
    if pole:
        latitude = setting.value_of("latitude")
        if latitude is None:
            raise InputError(
                "latitude",
                "{argument} is needed to know where {typed} points.",
                typed=plain.quoted(text),
            )
        if pole != ("n" if latitude < 0 else "s"):
            size = 180 - size
    return -size if side == "e" and size else size


def _require_no_compass(value: float, text: str, setting: Setting) -> None:
    """In the north, a roof at 170 is more often a compass's south than one that faces the pole."""
    if setting.name != "azimuth" or not _COMPASS_SOUTH_EAST <= value <= 180:
        return
    if (setting.value_of("latitude") or 0) > _TROPIC:
        # In letters, which either language reads.
        south, north = (
            f"{pole} {180 - value:g}° {side}" if value < 180 else pole
            for pole, side in ("SE", "NW")
        )
        raise InputError(
            setting.name,
            "{argument} is {typed}. If that is a compass bearing, write “{south}”. If the plane "
            "does face north, write “{north}”.",
            typed=plain.quoted(text),
            south=south,
            north=north,
        )


def azimuth(text: str, setting: Setting) -> Read:
    """Read such as −30, "30° E", "30° west of south", "SSE" or "sur"."""
    words = _with_letters(_without_its_name(text, setting))
    found = _BEARING.fullmatch(_HALF_WINDS.get(words, words))
    if not found:
        read = angle(text, setting)
        _require_no_compass(read.value, text, setting)
        return read
    letters = (found["before"] or "") + found["after"]
    pole, side = re.sub("[ew]", "", letters), re.sub("[ns]", "", letters)
    if found["angle"]:
        size = _sexagesimal(found["angle"], "") if side else None
    else:
        size = {(True, False): 0, (True, True): 45, (False, True): 90}[bool(pole), bool(side)]
    if size is None or size > 180 or len(pole) > 1 or len(side) > 1:
        raise _not_an_angle(text, setting)
    value = _from_the_equator(size, pole, side, text, setting)
    counted = say(
        "{angle}, counted from the equator's side with west positive",
        angle=with_unit(value, DEGREES),
    )
    return Read(value, counted)
