"""What a column's name proposes that it holds. Its values must then confirm it."""

import re
from collections.abc import Mapping
from typing import TypeVar

from solarlib._base.language import later, say
from solarlib._files.radiation import units
from solarlib._files.radiation.words import mentions

T = TypeVar("T")

TILTED = (
    r"tilt|inclin|poa(?![a-z])|gti|plane.of.array|in.plane|vertical|track|seguid|slope|pendiente"
    r"|panel|modul|generador|generator|col+ector|optim|orientad|plano a \d|glob.?(inc|eff)"
    r"|[gh][bdr]?\((i|[1-9])|g_?[1-9]\d(?!\d)|g_gk|geneigt"
)
_FACING = r"(south|sur|north|norte|east|este|west|oeste)(?![a-z])|\d+ ?(°(?! ?c)|deg(?!c))"
CLEAR = r"clear|clr|cielo claro|despejado|cloudless|(ghi)?cs(?![a-z])|poten[tc]ial|teoric|theoret"
SUNSHINE = r"sunshine|hor[ae]s? de (sol|rad)|sun.?hours|hours of sun|duration|duracion|heliofan"
DIFFUSE, BEAM = r"diff|difus|dhi|dif(?![a-z])", r"direct(?!i)|direkt|diret|beam|dni|bni|bhi"
WEATHER = "temp|precip|lluvia|choiva|wind|viento|humid|humed|visib"
STATION = r"(id.?|cod\w*.?)?(station|estacio|stn|site)n?s?.?(id|code|name|number)?$"
# What a station or a plant also records. An energy or a power with no m² is a plant's output.
_OTHER_QUANTITY = (
    f"{WEATHER}|vel|speed|gust|racha|vent|ws(?![a-z])|rain|pres|dew|rocio|yield|produc|inver|volt"
    r"|e.?(day|total)|kwh$|m/s|km/h|hpa|mbar|kwp|[(\[](?:[km]?wh?|mm|%|[°º]? ?[cf]?|v|a)[)\]]"
)
_OTHER_KINDS = {
    later("on a tilted plane"): f"{TILTED}|{_FACING}",
    later("a clear-sky model"): CLEAR,
    later("sunshine duration"): SUNSHINE + r"|insola[ct]ion? ?[(\[]h",
    later("diffuse"): DIFFUSE + r"|[gh]d\([hi]\)|kd|d\(0\)",
    later("beam"): BEAM + r"|normal|[gh]b\(|b\([0n]\)",
    later("extraterrestrial"): r"toa|etrn?(?![a-z])|extra.?(terr|atm)|top.of|terrestrial",
    later("another kind of radiation"): (
        r"uv|ultravio|par(?![a-z])|photo(syn|metr)|fotosin|net(a|o)?(?![a-z])|long.?wave|lw|ir\("
        r"|onda larga|thermal|infrar|refle|upwell|outgoing|sw.?(up|out)|albedo|illum|k?lux"
    ),
}
ACCUMULATED = "a?c?cumul|acumul"
# "10 min" is a time step, and no minimum.
_ABOUT_A_VALUE = (
    f"{WEATHER}|source|uncert|flag|qual|qc|calidad|status|valid|codig|index|indice|kt|fraction"
    r"|max|(?<!\d)(?<!\d[- ])min(?!ut)|std|desv|(hi|peak|id)(?![a-z])|azimu|zenith|angle|hora de"
)
# G(β) is likely to be tilted, so the user is asked. A CSV for Windows has ß or ? in place of β.
_WITH_BETA = r"[gh](_?d,?m?)?[_(]?([βß]|\?(?!1))(?! ?= ?0(?![.,\d]))|[βß?] ?= ?[1-9]"
HORIZONTAL = r"ghi|[gh]_?d?,?m?\([h0]\)|glob.*hor|hh(?![a-z])|allsky.sfc.sw.dwn"
RADIATION = (
    HORIZONTAL + r"|glo|radia|radja|irrad|s?rad(?![a-z])|solar.?(rad|energy|expos)|insolation"
    r"|rayonnement|strahl|irragg|short.?wave|piran|pyran"
    r"|(sis|rs|gh|g0|g|gd|ssrd|rsds|swgdn|swdown|sw.?in)(?![a-z(])"
)
_NEUTRAL = r"(values?|valor(es)?|mean|media|total|daily|monthly|horizontal|[^a-z])*"


def other_kind(name: str) -> str | None:
    """What the name says that the column is, if that is not global horizontal radiation."""
    return next((say(kind) for kind, words in _OTHER_KINDS.items() if mentions(name, words)), None)


def is_horizontal_diffuse(name: str) -> bool:
    others = (
        f"{TILTED}|{_FACING}|{CLEAR}|{ACCUMULATED}|{_ABOUT_A_VALUE}|illum|lux|par(?![a-z])|ratio"
    )
    return mentions(name, rf"{DIFFUSE}|gd\(h\)|d\(0\)|g_dh|(ds|fd)_") and not mentions(name, others)


def is_another_quantity(name: str) -> bool:
    return mentions(name, _OTHER_QUANTITY)


def is_neutral(name: str) -> bool:
    return not is_another_quantity(name) and bool(re.fullmatch(_NEUTRAL, units.without_unit(name)))


def proposes_radiation(name: str) -> bool:
    is_usable = not other_kind(name) and not mentions(name, f"{_ABOUT_A_VALUE}|{_WITH_BETA}")
    return is_usable and mentions(units.without_unit(name), RADIATION)


def ranked(named: Mapping[T, str]) -> list[list[T]]:
    """Those whose names propose radiation, in groups of equal claim, the strongest first."""

    def claim(name: str) -> tuple[bool, ...]:
        return (
            not mentions(name, ACCUMULATED),
            mentions(name, f"{HORIZONTAL}|horiz"),
            mentions(name, "glo"),
            units.without_unit(name).strip(" ()[]") == "ghi",
        )

    claims = {key: claim(name) for key, name in named.items() if proposes_radiation(name)}
    order = sorted(set(claims.values()), reverse=True)
    return [[key for key in claims if claims[key] == level] for level in order]
