"""Where a form's radiation comes from: a town, twelve typed means, or a file."""

from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from app.forms import common_fields as common
from app.forms import files, report
from app.forms.fields import Field, Filled, Group, Refusal
from solarlib._base.errors import InputError
from solarlib._base.language import later, say
from solarlib._chain import plausible
from solarlib._checks import checks

_SOURCES = {
    "town": later("A town, from the atlas"),
    "means": later("Twelve monthly means"),
    "file": later("A file"),
}
_SAME_SITE = 0.5  # degrees of latitude


def groups(start: str) -> list[Group]:
    fields = [
        Field("source", later("Start from"), kind="menu", start=start, options=_SOURCES),
        Field(
            "town",
            later("Town"),
            kind="text",
            start="Sevilla",
            when="source=town",
            help=later("Or a latitude and a longitude, such as 37.4 -6, or 37°24' N 6° W."),
        ),
        Field("namesake", later("Which one?"), kind="question", about="town", when="source=town"),
        *files.fields(when="source=file"),
        replace(
            common.LATITUDE,
            when="source=means file",
            is_optional=True,
            help=later("South is negative. Some files have it already."),
        ),
        Field(
            "whose",
            later("Which latitude is right?"),
            kind="question",
            about="file",
            when="source=file",
        ),
        Field(
            "irradiation",
            later("Monthly means of the daily global"),
            "Wh/m²",
            "numbers",
            help=later(
                "Twelve, from January. You can paste a row or a column. For another unit, put "
                "it at the end, such as MJ/m² or kWh/m² a month."
            ),
            when="source=means",
        ),
        Field(
            "near",
            later("A town nearby"),
            kind="text",
            when="source=means file",
            is_optional=True,
            help=later("Optional. It sets your data beside the atlas, to catch a wrong unit."),
        ),
        Field(
            "near_namesake",
            later("Which one?"),
            kind="question",
            about="near",
            when="source=means file",
        ),
    ]
    return [Group(later("The radiation"), fields), replace(files.MORE, when="source=file")]


@dataclass(frozen=True)
class Climate:
    """`html` tells the reader what was understood, and `warnings` what they must not miss.

    `offer` is a link to better data, where these are the atlas's.
    """

    latitude: float
    irradiation: Any
    html: Markup
    warnings: tuple[str, ...] = ()
    offer: str = ""


def place(filled: Filled, name: str, question: str) -> Any:
    """Find the town in a field, and ask which one if it has namesakes."""
    from solarlib._atlas import naming, places

    try:
        return places.place(filled.text(name))
    except naming.AmbiguousName as error:
        choices = {str(i): town for i, town in enumerate(error.towns)}
        if filled.text(question) in choices:
            return places.of_town(choices[filled.text(question)])
        menu = {
            key: f"{t.name}, {t.country} ({places.coordinates(t.latitude, t.longitude)})"
            for key, t in choices.items()
        }
        raise Refusal({name: error.cause}, {question: menu}) from None
    except InputError as error:
        raise Refusal({name: error.cause}) from None


def _from_file(filled: Filled, near: Any) -> Any:
    """A latitude that is typed, or is in the file, is nearer the truth than a town's."""
    typed = None if filled["whose"] == "file" else filled["latitude"]
    record = files.record(filled, typed)
    own = record.understood.own_latitude
    # What is typed may be left from an earlier file.
    if (
        typed is not None
        and own is not None
        and abs(typed - own) > _SAME_SITE
        and not filled["whose"]
    ):
        doubt = say(
            "The file is from latitude {own:g}°, and you have typed {typed:g}°.",
            own=own,
            typed=typed,
        )
        choices = {
            "file": say("The file's, {own:g}°", own=own),
            "typed": say("Mine, {typed:g}°", typed=typed),
        }
        raise Refusal({"latitude": doubt}, {"whose": choices})
    return files.record(filled, near.latitude) if near and record.latitude is None else record


def read(filled: Filled) -> Climate:
    if filled["source"] == "town":
        town = place(filled, "town", "namesake")
        filled.assume("latitude", town.latitude)
        html = report.PARTS.shown(town.as_table())
        return Climate(town.latitude, town, html, offer=town.pvgis_link())
    near = place(filled, "near", "near_namesake") if filled.text("near") else None
    latitude = None if filled["latitude"] is None else checks.one("latitude", filled["latitude"])
    if filled["source"] == "file":
        irradiation = _from_file(filled, near)
        latitude, html = irradiation.latitude, files.understood(irradiation)
    else:
        irradiation, html = filled["irradiation"], Markup()
    if latitude is None and near is None:
        raise Refusal({"latitude": say("The latitude is needed. Type it, or name a town nearby.")})
    latitude = near.latitude if latitude is None and near else latitude
    assert latitude is not None
    if latitude != filled["latitude"]:
        filled.assume("latitude", latitude)
    if filled["source"] == "means":
        plausible.twelve_means(latitude, irradiation)
    if near is None:
        return Climate(latitude, irradiation, html)
    against = near.compare(irradiation)
    return Climate(
        latitude,
        irradiation,
        html + report.PARTS.shown(against),
        () if against.agree else (against.message,),
    )
