"""The columns that may hold global horizontal radiation, going by their names and legends."""

import re
from collections.abc import Collection

from solarlib._base.errors import InputError
from solarlib._base.language import joined, say
from solarlib._files.radiation import legends, names
from solarlib._files.radiation.cells import is_number
from solarlib._files.radiation.providers.provider import Provider
from solarlib._files.radiation.table import Table
from solarlib._files.radiation.words import mentions, quoted
from solarlib._parsing.words import simplified


def check_named(table: Table, column: int) -> int:
    """The column that the user has named, unless its name says that it is something else."""
    name = table.header[column]
    if kind := names.other_kind(name):
        raise InputError(
            "column",
            "The column {name!r} is {kind}, and not global horizontal radiation. Name another. If "
            "its name misleads, give the columns new names with {header=}[…].",
            name=name,
            kind=kind,
        )
    return column


def _meaning(table: Table, column: int) -> str:
    name = table.header[column]
    says_enough = mentions(name, f"{names.HORIZONTAL}|glo") or names.other_kind(name)
    return name if says_enough else f"{name} {legends.of(table, name)}"


def offer(table: Table, free: Collection[int]) -> str:
    """Advice where no column is known to be the radiation. It lists only those that could be."""

    def could_be(column: int) -> bool:
        meaning = _meaning(table, column)
        is_something_else = names.other_kind(meaning) or names.is_another_quantity(meaning)
        return not is_something_else and any(map(is_number, table.values(column)))

    if rest := sorted(filter(could_be, free)):
        return say(
            "If its provider says that one of {names} is the global radiation, name it with "
            "{column=}.",
            names=table.listing(rest),
        )
    return say("Download the file again, and ask for the global radiation on the horizontal.")


def propose(table: Table, free: Collection[int], provider: Provider) -> list[list[int]]:
    """Groups of columns with an equal claim, the strongest first."""
    if provider.column:
        known = [i for i in free if re.match(provider.column, simplified(table.header[i]))]
        if known:
            return [known]
    meanings = {i: _meaning(table, i) for i in free}
    if ranks := names.ranked(meanings):
        return ranks
    numeric = [i for i in free if any(map(is_number, table.values(i)))]
    neutral = [i for i in numeric if names.is_neutral(meanings[i])]
    if len(numeric) > 1 and not any(table.header):
        raise InputError(
            "column",
            "It has no column names. By position, its first row is {first_row}. Give the "
            "radiation's position with {column=}.",
            first_row=table.first_row(),
        )
    if neutral:
        return [[i for i in neutral if table.header[i]] or neutral]
    kinds = {i: kind for i in free if (kind := names.other_kind(meanings[i]))}
    reasons = "; ".join(
        say("{column!r} is {kind}", column=table.header[i], kind=kind) for i, kind in kinds.items()
    )
    advice = joined(
        [
            offer(table, free),
            say("If the names are wrong, give their line's number with {header=}."),
        ]
    )
    raise InputError(
        "column",
        "It has no column of global horizontal radiation: {reasons}. {advice}",
        reasons=reasons or say("no name says so"),
        advice=advice,
    )


def heed_the_context(table: Table, column: int, is_named: bool, notes: list[str]) -> None:
    """A vague name is whatever the title says it is. Nothing elsewhere overrules a plain GHI."""
    line = legends.doubt(table, column, _meaning(table, column))
    if line is None:
        return
    is_vague = not mentions(_meaning(table, column), f"{names.HORIZONTAL}|horiz")
    if is_vague and (tilt := legends.tilt_in(line)):
        raise InputError(
            "path",
            "It says {quotation}, so its values seem to be for a plane tilted {tilt:g}°. "
            "Download "
            "it again with a tilt of 0, or ask for the global radiation on the horizontal. If "
            "this "
            "column is on the horizontal already, change its name in the file to GHI.",
            quotation=quoted([line]),
            tilt=tilt,
        )
    if is_named:
        return
    if is_vague:
        raise InputError(
            "column",
            "It says {quotation}, so its values may not be global horizontal radiation. If "
            "they are, say so with {column=}{column!r}.",
            quotation=quoted([line]),
            column=table.handle(column),
        )
    if mentions(line, names.CLEAR) and not any(map(names.other_kind, table.header)):
        notes.append(
            say(
                "It says {quotation}. Check that its values are for real skies.",
                quotation=quoted([line]),
            )
        )
