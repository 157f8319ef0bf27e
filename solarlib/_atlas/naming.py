"""Which town a text means, as people write it: "Córdoba (España)", "Getafe, Madrid" or "Jujuy"."""

import re
from collections.abc import Iterator

from solarlib._atlas import towns
from solarlib._atlas.towns import Area, Town, plain
from solarlib._base.errors import Argument, InputError
from solarlib._base.language import joined, later, say
from solarlib._checks import checks

# A namesake is passed over only if it has less than this share of the largest one's people.
_RIVAL_SHARE = 0.2
# Namesakes that are closer than this share their climate, so there is nothing to ask.
_SAME_CLIMATE_KM = 40
# A town of this many people is better known than a far region of its name, as Granada is.
_WELL_KNOWN = 100_000
_MOST_LISTED, _TOWNS_OF_AN_AREA, _MOST_ALIKE = 6, 3, 3
# As in "Bogotá D.C.", "Córdoba capital" and "provincia de Jaén".
_TITLES = re.compile(r"^(provincia|estado|departamento|region|isla) del? | (d ?[cf]|capital)$")


class AmbiguousName(InputError):
    """Its `choices` name some `towns`, in the same order."""

    def __init__(self, cause: str, some: list[Town]) -> None:
        advice = say("Give one: {listed}.", listed=_listed(some, some))
        super().__init__("name", cause, [_as_typed(town, some) for town in some], advice)
        self.towns = some


def _bare(text: str) -> str:
    return _TITLES.sub("", plain(text))


def _areas(word: str) -> list[Area]:
    """What a word after the name may stand for."""
    return towns.areas_called(word) or towns.country_with_code(word)


def _is_in(town: Town, word: str) -> bool:
    """Whether the word is the town's country or region, a city beside it, or its other name."""
    is_near = any(town.km_to(other) <= _SAME_CLIMATE_KM for other in towns.called(word))
    return is_near or any(area.holds(town) for area in _areas(word))


def _readings(text: str) -> Iterator[list[str]]:
    """Each way to take the text as a name and the words that say where it is, likeliest first."""
    yield [plain(text)]
    yield [plain(part) for part in text.rsplit(",", 1)]
    parts = [part for part in map(_bare, re.split(r"[,;/()\[\]]| - ", text)) if part]
    if parts:
        yield parts
    # With no comma, only a country or a region may follow the name.
    words = re.split("[ -]", parts[0]) if parts else []
    for cut in range(len(words) - 1, 0, -1):
        name, where = " ".join(words[:cut]), " ".join(words[cut:])
        if _areas(where):
            yield [name, where, *parts[1:]]


def _named_after_its_region(name: str) -> list[Town]:
    """As Jujuy stands for San Salvador de Jujuy."""
    largest = [town for area in towns.areas_called(name) for town in area.largest_towns(1)]
    return [town for town in largest if plain(town.name).endswith(f" de {name}")]


def _candidates(text: str) -> tuple[list[str], list[Town]]:
    """The first reading that names any town, and those towns from the largest."""
    for look_up in (towns.called, _named_after_its_region, towns.called_in_full):
        for name, *where in _readings(text):
            found = [town for town in look_up(name) if all(_is_in(town, word) for word in where)]
            if found:
                return [name, *where], found
    return max(_readings(text), key=lambda words: bool(towns.areas_called(words[0]))), []


def _as_typed(town: Town, among: list[Town]) -> str:
    """Name a town as `place` takes it. Namesakes in one country go by their coordinates."""
    if sum((other.name, other.code) == (town.name, town.code) for other in among) == 1:
        return f"{town.name}, {town.code}"
    return f"{town.latitude:g} {town.longitude:g}"


def _listed(some: list[Town], among: list[Town]) -> str:
    def spelled_out(town: Town) -> str:
        typed = _as_typed(town, among)
        where = town.country if town.name in typed else f"{town.name}, {town.country}"
        return f"'{typed}' ({where})"

    return "; ".join(map(spelled_out, some[:_MOST_LISTED]))


def _unknown(text: str) -> InputError:
    name, *where = [part for part in re.split(r"[,(]", text) if plain(part)] or [""]
    for word in where if towns.called(_bare(name)) else ():
        if not _areas(_bare(word)) and not towns.called(_bare(word)):
            return InputError(
                "name",
                "{argument} ends in {value}, which is not a country or a region that the atlas "
                "knows. Give the country's name or its code of two letters, as in "
                "'Córdoba, AR'.",
                value=checks.shown(word.strip(" )")),
            )
    close = towns.spelled_like(plain(name), _MOST_ALIKE)
    names = "; ".join(dict.fromkeys(f"'{town.name}, {town.code}'" for town in close))
    sentences = [
        say(
            "{argument} is {value}, and the atlas has no such town.",
            argument=Argument("name"),
            value=checks.shown(text),
        )
    ]
    if close:
        sentences.append(say("The closest names are {names}.", names=names))
    sentences.append(say("Give a larger town nearby, or the latitude and the longitude."))
    return InputError("name", joined(sentences))


def _is_rival(town: Town, largest: Town) -> bool:
    is_spanish = town.code == "ES" and town.people >= towns.SPANISH_CITY
    return is_spanish or town.people >= _RIVAL_SHARE * largest.people


def _towns_of_other_areas(name: str, found: list[Town]) -> list[Town]:
    """The largest in each country or region that has this name, and holds none of those `found`."""
    areas = [area for area in towns.areas_called(name) if not any(map(area.holds, found))]
    areas.sort(key=lambda area: (bool(area.box), area.code != "ES"))  # countries, and then Spain
    return list(dict.fromkeys(t for area in areas for t in area.largest_towns(_TOWNS_OF_AN_AREA)))


def _not_only_a_town(text: str, in_areas: list[Town], found: list[Town]) -> AmbiguousName:
    choices = list(dict.fromkeys([*in_areas[: _MOST_LISTED - min(len(found), 2)], *found]))
    cause = later(
        "{argument} is {value}, which is a country or a region, and those have many climates. It "
        "must be a town.",
        value=checks.shown(text),
    )
    return AmbiguousName(cause, choices)


def _is_plainly_the_town(name: str, town: Town) -> bool:
    """Madrid is a city before it is a region, but La Rioja is a region of Spain too."""
    areas = towns.areas_called(name)
    if any(area.code == "ES" for area in areas):
        return town.code == "ES" and any(area.holds(town) for area in areas)
    is_known = town.code == "ES" or town.people >= _WELL_KNOWN
    return is_known or any(area.holds(town) and not area.box for area in areas)


def _only_borrows(name: str, town: Town) -> bool:
    """Antioquia is a region's own name, and only another name for Antakya, which is far from it."""
    areas = towns.areas_called(name)
    is_own = plain(town.name).startswith(name) or town.code == "ES"
    is_chief = any(town in area.largest_towns(_TOWNS_OF_AN_AREA) for area in areas)
    return bool(areas) and not is_own and not is_chief


def find(text: str) -> tuple[Town, tuple[str, ...]]:
    """The town, and a note on each other thing that the text could have meant."""
    (name, *where), candidates = _candidates(text)
    found: list[Town] = []
    for town in candidates:
        if not where and _only_borrows(name, town):
            continue
        if all(town.km_to(other) > _SAME_CLIMATE_KM for other in found):
            found.append(town)
    in_areas = [] if where and found else _towns_of_other_areas(name, found)
    in_areas = [town for town in in_areas if all(_is_in(town, word) for word in where)]
    if in_areas and not any(_is_plainly_the_town(name, town) for town in found):
        raise _not_only_a_town(text, in_areas, found)
    if not found:
        raise _unknown(text)
    chosen, *others = found
    if any(_is_rival(other, chosen) for other in others):
        cause = later(
            "{argument} is {value}, which can mean several places.", value=checks.shown(text)
        )
        raise AmbiguousName(cause, found)
    notes = []
    if others:
        note = say(
            "The name was taken for the largest place that has it. Others: {listed}.",
            listed=_listed(others, found),
        )
        notes.append(note)
    if in_areas:
        note = say(
            "The name is also that of a country or a region. For that, give a town such as "
            "{listed}.",
            listed=_listed(in_areas[:1], in_areas),
        )
        notes.append(note)
    is_a_country = any(not area.box and area.holds(chosen) for area in towns.areas_called(name))
    if is_a_country or chosen not in towns.called(name):
        notes.append(say("The name was taken for the town of {town}.", town=chosen.name))
    return chosen, tuple(notes)
