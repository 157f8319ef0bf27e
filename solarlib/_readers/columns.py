"""Choose the column of global horizontal radiation, and refuse those that only look like it."""

import re
from collections.abc import Collection

from solarlib._readers import units
from solarlib._readers.table import Table, is_number
from solarlib._readers.words import mentions, plain

_TILTED = (
    r"tilt|inclin|poa(?![a-z])|gti|plane.of.array|in.plane|vertical|track|seguid|slope|pendiente"
    r"|[gh][bdr]?\((i|[1-9])|(south|sur|north|norte|east|este|west|oeste)(?![a-z])"
)
_CLEAR = r"clear|clrsky|cielo claro|despejado|cloudless|cs(?![a-z])|potential|potencial"
_SUNSHINE = (
    r"sunshine|horas? de sol|hores de sol|sun.?hours|hours of sun|duration|duracion|heliofan"
)
# What a column may be instead. No argument makes one of these global horizontal radiation.
_NEVER = {
    "on a tilted plane": _TILTED + r"|\d+ ?(°(?! ?c)|deg(?!c))",
    "a clear-sky model": _CLEAR,
    "sunshine duration": _SUNSHINE + r"|insolacion? ?[(\[]h",
    "diffuse": r"diff|difus|dhi|dif(?![a-z])|[gh]d\([hi]\)|kd|d\(0\)",
    "beam": r"direct|beam|dni|bni|bhi|normal|[gh]b\(|b\([0n]\)",
    "extraterrestrial": r"toa|etrn?(?![a-z])|extra.?(terr|atm)|top.of",
    "a running total": r"a?c?cumul|acumul",
    "another kind of radiation": (
        r"uv|ultravio|par(?![a-z])|photosyn|net(a|o)?(?![a-z])|long.?wave|lw|ir\(|infrar|refle|upwell"
        r"|sw.up|albedo|illum|lux"
    ),
}
_NOT_A_VALUE = (
    r"source|uncert|flag|qual|qc|calidad|valid|codig|max|min|std|desv|index|indice|kt|fraction|temp"
)
_HORIZONTAL = r"ghi|horiz|[gh]\([h0]\)|allsky.sfc.sw.dwn"
_RADIATION = (
    _HORIZONTAL
    + r"|glo|radia|irrad|rad(?![a-z])|solar.?(rad|energy)|insolation"
    + r"|(sis|rs|gh|g0|g|gd|ssrd|swdown)(?![a-z(])"
)
_NEUTRAL = r"(values?|valor(es)?|mean|media|total|daily|monthly|[^a-z])*"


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
    for words in (_HORIZONTAL, "global", _RADIATION):
        if found := [i for i in usable if mentions(units.without_unit(header[i]), words)]:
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


def choose(table: Table, wanted: str | None, dates: Collection[int]) -> int:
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
    if wanted is None and not mentions(name, _HORIZONTAL):
        _heed_the_context(table, name)
    return found[0]


def _heed_the_context(table: Table, name: str) -> None:
    """A column called "Radiation" or "Value" is whatever the title, or a text cell, says it is."""
    is_vague = not mentions(units.without_unit(name), _RADIATION)
    doubts = rf"tilt|inclin|plane.of.array|slope|clear.?sky|despejado|{_SUNSHINE}"
    doubts += (
        "|diffuse|difusa|direct|temperat|precip|lluvia|choiva|wind|viento|humid|humed" * is_vague
    )
    for line in (*table.context, *table.sample[0]):
        is_level = re.search(r"(tilt|slope|inclin)\w*\W+0+([.,]0+)?(?![\d.,])", plain(line))
        if mentions(line, doubts) and not is_level:
            raise ValueError(
                f"It says {line.strip()[:80]!r}, so its values may not be global horizontal "
                "radiation. If they are, name their column with column=."
            )
