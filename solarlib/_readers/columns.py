"""Choose the column of global horizontal radiation, and refuse those that only look like it."""

import re
from collections.abc import Callable, Collection

from solarlib._readers import units
from solarlib._readers.table import Table, is_number
from solarlib._readers.words import mentions, plain

_TILTED = (
    r"tilt|inclin|poa(?![a-z])|gti|plane.of.array|in.plane|vertical|track|seguid|slope|pendiente"
    r"|panel|modul|generador|generator|col+ector|optim|orientad|plano a \d|glob.?(inc|eff)"
    r"|[gh][bdr]?\((i|[1-9])|g_?[1-9]\d(?!\d)"
)
_FACING = r"(south|sur|north|norte|east|este|west|oeste)(?![a-z])|\d+ ?(°(?! ?c)|deg(?!c))"
_CLEAR = (
    r"clear|clrsky|cielo claro|despejado|cloudless|(ghi)?cs(?![a-z])|poten[tc]ial|teoric|theoret"
)
_SUNSHINE = r"sunshine|hor[ae]s? de (sol|rad)|sun.?hours|hours of sun|duration|duracion|heliofan"
_DIFFUSE, _BEAM = r"diff|difus|dhi|dif(?![a-z])", r"direct(?!i)|beam|dni|bni|bhi"
# What a column may be instead. No argument makes one of these global horizontal radiation.
_NEVER = {
    "on a tilted plane": f"{_TILTED}|{_FACING}",
    "a clear-sky model": _CLEAR,
    "sunshine duration": _SUNSHINE + r"|insola[ct]ion? ?[(\[]h",
    "diffuse": _DIFFUSE + r"|[gh]d\([hi]\)|kd|d\(0\)",
    "beam": _BEAM + r"|normal|[gh]b\(|b\([0n]\)",
    "extraterrestrial": r"toa|etrn?(?![a-z])|extra.?(terr|atm)|top.of",
    "another kind of radiation": (
        r"uv|ultravio|par(?![a-z])|photo(syn|metr)|net(a|o)?(?![a-z])|long.?wave|lw|ir\(|infrar"
        r"|refle|upwell|sw.up|albedo|illum|k?lux"
    ),
}
ACCUMULATED = "a?c?cumul|acumul"
_WEATHER = "temp|precip|lluvia|choiva|wind|viento|humid|humed|visib"
_NOT_A_VALUE = (
    f"{_WEATHER}|source|uncert|flag|qual|qc|calidad"
    "|valid|codig|max|min|std|desv|index|indice|kt|fraction"
)
_GLOBAL_HORIZONTAL = r"ghi|[gh]_?d?,?m?\([h0]\)|allsky.sfc.sw.dwn|glob.*hor|hh(?![a-z])"
_RADIATION = (
    _GLOBAL_HORIZONTAL + r"|glo|radia|irrad|rad(?![a-z])|solar.?(rad|energy)|insolation"
    r"|(sis|rs|gh|g0|g|gd|ssrd|swdown)(?![a-z(])"
)
_NEUTRAL = r"(values?|valor(es)?|mean|media|total|daily|monthly|horizontal|[^a-z])*"


def _other_kind(name: str) -> str | None:
    return next((kind for kind, words in _NEVER.items() if mentions(name, words)), None)


def _named(table: Table, wanted: str, candidates: Collection[int]) -> list[int]:
    def bare(name: str) -> str:
        return re.sub(r" [(\[].*", "", plain(name))

    for form in (plain, bare):
        found = [i for i in candidates if form(table.header[i]) == plain(wanted)]
        if found:
            return found
    by_position = [i for i in candidates if str(i + 1) == wanted]
    if not by_position:
        raise ValueError(
            f"It has no column={wanted!r}. Its columns are {_names(table, candidates)}."
        )
    return by_position


def _names(table: Table, chosen: Collection[int]) -> list[str]:
    return [table.header[i] or str(i + 1) for i in chosen]


def _guessed(table: Table, candidates: Collection[int]) -> list[int]:
    header = table.header
    usable = [
        i
        for i in candidates
        if not _other_kind(header[i]) and not mentions(header[i], _NOT_A_VALUE)
    ]
    if found := [i for i in usable if mentions(units.without_unit(header[i]), _RADIATION)]:
        preferences: list[Callable[[str], object]] = [
            lambda name: not mentions(name, ACCUMULATED),
            lambda name: mentions(name, f"{_GLOBAL_HORIZONTAL}|horiz"),
            lambda name: mentions(name, "global"),
            lambda name: units.without_unit(name).strip(" ()[]") == "ghi",
        ]
        for prefers in preferences:
            found = [i for i in found if prefers(header[i])] or found
        return found
    numeric = [i for i in usable if any(map(is_number, table.values(i)))]
    if found := [i for i in numeric if re.fullmatch(_NEUTRAL, units.without_unit(header[i]))]:
        return found
    kinds = [f"{header[i]!r} is {kind}" for i in candidates if (kind := _other_kind(header[i]))]
    raise ValueError(
        f"It has no column of global horizontal radiation: "
        f"{'; '.join(kinds) or 'no name says so'}. "
        f"Its columns are {_names(table, candidates)}. If one is, name it with column=."
    )


def choose(table: Table, wanted: str | None, dates: Collection[int], is_plain: bool) -> int:
    candidates = [
        i for i, name in enumerate(table.header) if i not in dates and (name or table.values(i))
    ]
    found = _guessed(table, candidates) if wanted is None else _named(table, wanted, candidates)
    if len(found) > 1:
        raise ValueError(
            f"Several columns may be the global horizontal radiation: {_names(table, found)}. "
            "Choose with column=, by name or by position from 1."
        )
    name = table.header[found[0]]
    if kind := _other_kind(name):
        raise ValueError(f"column={name!r} is {kind}, and not global horizontal radiation.")
    if wanted is None and is_plain:
        _heed_the_context(table, name)
    return found[0]


def _heed_the_context(table: Table, name: str) -> None:
    """A column called "Radiation" or "Value" is whatever a title or a text cell says it is."""
    doubts = _CLEAR
    if not mentions(name, f"{_GLOBAL_HORIZONTAL}|horiz"):
        doubts += f"|{_TILTED}|{_SUNSHINE}"
    if not mentions(name, f"{_GLOBAL_HORIZONTAL}|glo"):
        doubts += f"|{_DIFFUSE}|{_BEAM}"
    if not mentions(units.without_unit(name), _RADIATION):
        doubts += f"|{_WEATHER}"
    for line in (*table.context, *table.sample[0]):
        is_level = re.search(r"(tilt|slope|inclin)\w*\W+0+([.,]0+)?(?![\d.,])", plain(line))
        if mentions(line, doubts) and not is_level:
            raise ValueError(
                f"It says {line.strip()[:80]!r}, so its values may not be global horizontal "
                "radiation. If they are, name their column with column=."
            )
