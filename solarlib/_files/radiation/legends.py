"""What the lines around a table say of one of its columns, and of the place."""

import re

from solarlib._base.language import say
from solarlib._files.radiation import names, numbers, units
from solarlib._files.radiation.providers.provider import Provider
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.words import mentions
from solarlib._parsing.words import simplified

_DECIMAL = r"[-+]?\d+(?:[.,]\d+)?"
_LATITUDE = re.compile(
    r"(?<![a-z])(?:lat(?:itude?)?|latitud|breite) ?(?P<marked>\((?:°|deg )?s(?:outh|ur)?\))?"
    rf"(?:\(.*?\))?[\"\s:=;,.]+(?P<degrees>{_DECIMAL})(?:[ °]+(?P<minutes>[0-5]?\d)(?=[ '′]))?"
    r"(?P<south>[\d\s°'′\".,;]*(?:s|south|sur)\b)?"
)
_SAME_PLACE = 0.1  # degrees of latitude
# As in "Slope: 30" and "Array Tilt (deg):","20".
_A_TILT = re.compile(
    r"(?<![a-z])(tilt|tilted|slope|inclin[a-z]*|neigung|beta|(panel|module|array) angle)"
    r"( [a-z ]{1,20}?)? ?(\([^\d)]*\))?\W+(?P<degrees>\d+([.,]\d+)?)"
)
_OF_SOMETHING_ELSE = "calibr|terrain|terreno|error|regres"
_A_PLANE = r"(tilt|inclin[a-z]*)\W+lat|(axis|ejes?)\b.{0,12}track|seguid.{0,15}eje"


def _pattern(name: str) -> str:
    return "[ _]".join(map(re.escape, re.split("[ _]", simplified(name)))) + r"(?!\w)"


def _opens(line: str, name: str) -> re.Match[str] | None:
    return re.match(rf"[#\"\s]*(\d+\. )?{_pattern(name)}", simplified(line)) if name else None


def of(table: Table, name: str) -> str:
    """The line that explains a name, as in 'Q = Global radiation', less the name."""
    for line in table.context:
        if (start := _opens(line, name)) and re.match(
            r" ?[=:;,-]", simplified(line)[start.end() :]
        ):
            return simplified(line)[start.end() :]
    return ""


def unit_of(table: Table, name: str) -> units.Unit | None:
    """The unit in the column's name, or in a line about that name."""
    about = [line for line in table.context if name and mentions(line, _pattern(name))]
    about.sort(key=lambda line: not _opens(line, name))
    stated = (
        units.in_sentence(re.split(_pattern(name), simplified(line), maxsplit=1)[1])
        for line in about
    )
    return units.parse(name) or next(filter(None, stated), None)


def unit_elsewhere(table: Table) -> units.Unit | None:
    """The one unit that stands in a title or a cell. It may be about something else."""
    found = set(filter(None, map(units.in_sentence, [*table.context, *table.sample[0]])))
    return found.pop() if len(found) == 1 else None


def tilt_in(line: str) -> float | None:
    found = _A_TILT.search(simplified(line))
    if not found or mentions(line, _OF_SOMETHING_ELSE):
        return None
    return numbers.single(found["degrees"])


def doubt(table: Table, column: int, meaning: str) -> str | None:
    """A line that may make a column called "Radiation" or "Value" something else."""
    name = table.header[column]
    doubts = f"{names.CLEAR}|{names.TILTED}|{names.SUNSHINE}"
    if not mentions(meaning, "glo"):
        doubts += f"|{names.DIFFUSE}|{names.BEAM}"
    is_nameless = not names.proposes_radiation(meaning)
    others = [
        other
        for other in table.header
        if other != name and (names.other_kind(other) or of(table, other))
    ]
    for line in (*table.context, *table.sample[0]):
        tilt = tilt_in(line)
        if any(_opens(line, other) for other in others) or tilt == 0:
            continue  # another column's legend, or a level plane
        if is_nameless and mentions(line, f"{doubts}|{names.WEATHER}"):
            return line.strip()
        is_about_radiation = mentions(line, doubts) and mentions(line, names.RADIATION)
        if tilt or is_about_radiation or mentions(line, _A_PLANE):
            return line.strip()
    return None


def _latitude_in(line: str) -> float | None:
    found = _LATITUDE.search(simplified(line))
    if not found:
        return None
    size = abs(numbers.single(found["degrees"])) + int(found["minutes"] or 0) / 60
    is_south = found["degrees"].startswith("-") or found["south"] or found["marked"]
    return -size if is_south else size


def stated_latitudes(table: Table) -> list[float]:
    """List the latitudes in the header, or in a column that is all the same."""
    steady = [
        f"{name}: {values[0]}"
        for i, name in enumerate(table.header)
        if mentions(name, "lat") and len(set(values := table.values(i))) == 1
    ]
    found = map(_latitude_in, [*table.context, *steady])
    return [each for each in found if each is not None and abs(each) <= 90]


def latitude(table: Table, given: float | None, notes: list[str]) -> float | None:
    """Give the user's latitude, or else the file's."""
    stated = stated_latitudes(table)
    if stated and max(stated) - min(stated) > _SAME_PLACE:
        notes.append(
            say(
                "The file gives two latitudes, {least:g}° and {most:g}°.",
                least=min(stated),
                most=max(stated),
            )
        )
        return given
    if given is None:
        return stated[0] if stated else None
    if stated and abs(stated[0] - given) > _SAME_PLACE:
        notes.append(
            say(
                "The file gives a latitude of {stated:g}°. Yours, {given:g}°, is used.",
                stated=stated[0],
                given=given,
            )
        )
    return given


def stated(table: Table, name: str) -> float | None:
    """Return the plain number that the header gives for a name, as in 'Time zone: -7'."""
    pattern = rf"(?<![a-z] )(?<![a-z]){name} ?(\(.*?\))?[\"\s:=;,]+(?P<number>{_DECIMAL})"
    for line in table.context:
        if found := re.search(rf"{pattern}(?![\d.,]*\s*[°ºwoe]\b|[\d.,]*[°º])", simplified(line)):
            return numbers.single(found["number"])
    return None


def longitude(table: Table) -> float | None:
    """Return the header's longitude, if it is a plain signed number."""
    found = stated(table, "longitude")
    return found if found is not None and abs(found) <= 180 else None


def has_hills(table: Table, provider: Provider) -> bool:
    """Say whether the values are those under the terrain's skyline, as PVGIS's usually are."""
    said = stated(table, "use horizon")
    return provider.has_hills if said is None else bool(said)
