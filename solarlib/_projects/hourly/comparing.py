"""Set a student's values for one step against ours, and against those of each usual slip."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from solarlib._base.calendar import MONTH_LENGTHS, month_names
from solarlib._base.language import joined, say
from solarlib._base.maths import TINY
from solarlib._base.types import Floats
from solarlib._html.tables import RESULTS
from solarlib._projects.hourly.layout import Found
from solarlib._projects.hourly.reworking import Setting, rework, rounding_error
from solarlib._projects.hourly.slips import AS_PRINTED, NO_LIMITS, OF_THE_TABLE, SLIPS
from solarlib._projects.hourly.steps import DAILY, HOUR_ANGLES, HOURLY, STEPS, Values

# Work at full precision differs from ours by no more than this share, beyond its last digit.
_EXACT = 2e-4
# Rounded work may differ by this many times its `rounding_error`, and by this share of its day's
# largest value, since the small terms of a sum are often rounded with the large.
_ROUNDING_ERRORS, _OF_THE_PEAK = 1.5, 0.002
_MOST_DECIMALS = 8
# These mean nothing at night, so any value is accepted there.
_FREE_AT_NIGHT = ("cos_s", "cos_b", "tilt")
# A table of zeros has too many causes to name one, unless its very term was left out.
_LEFT_OUT, _NOTHING = ("isotropic", "no_albedo"), 1e-6


@dataclass(frozen=True, repr=False)
class Comparison:
    """What `HourlyTables.check` found: whether your table `agrees`, and the `message`.

    It is true only if the table agrees.
    """

    agrees: bool
    message: str

    def __bool__(self) -> bool:
        return self.agrees

    def __repr__(self) -> str:
        return self.message

    def _repr_html_(self) -> str:
        return RESULTS.verdict(self.message.splitlines())


@dataclass(frozen=True)
class _Candidate:
    """A table that the student may have been making."""

    slip: str | None
    values: Floats
    is_day: Floats
    advice: str = ""
    scale: Floats | float = 1


def _candidates(key: str, ours: Values, setting: Setting) -> Iterator[_Candidate]:
    def daytime(values: Values) -> Floats:
        return values["cos_z"] > TINY if key in HOURLY else np.ones(12, bool)

    yield _Candidate(None, ours[key], daytime(ours))
    for slip, advice in SLIPS.items():
        values = rework(setting, slip)
        if slip in _LEFT_OUT or np.abs(values[key]).max() > _NOTHING:
            yield _Candidate(slip, values[key], daytime(values), advice)
    for slip, scale in _scales(key).items():
        yield _Candidate(slip, scale * ours[key], daytime(ours), OF_THE_TABLE[slip], scale)
    for other, step in STEPS.items():
        if other != key and ours[other].shape == ours[key].shape and ours[other].any():
            advice = say(
                "It looks like the table of another step, {other!r} ({heading}).",
                other=other,
                heading=step.heading,
            )
            yield _Candidate("other_step", ours[other], daytime(ours), advice)


def _scales(key: str) -> dict[str, Floats | float]:
    unit = STEPS[key].unit
    if unit == "Wh/m²":
        return {"kilo": 0.001, "monthly_total": MONTH_LENGTHS / 1000, "mean_of_hours": 1 / 24}
    if unit == "W/m²":
        return {"kilo": 0.001}
    return {"in_radians": np.pi / 180} if unit == "°" else {"percent": 100}


def _half_digit(key: str, values: Floats) -> float:
    """What the table's last digit may hide. A ratio needs two decimals to say anything."""
    known = values[np.isfinite(values)]
    for decimals in range(2 if STEPS[key].is_ratio else 0, _MOST_DECIMALS):
        if np.allclose(known, known.round(decimals), rtol=0, atol=10.0**-_MOST_DECIMALS):
            return 0.5 * 10.0**-decimals
    return 10.0**-_MOST_DECIMALS


def _errors(key: str, found: Found, candidate: _Candidate) -> Floats:
    """How far each cell is from the candidate's. An empty cell counts as 0, as in a sum."""
    theirs = np.where(np.isnan(found.values), 0, found.values)
    errors = np.abs(theirs - candidate.values)
    if key in ("cos_z", "cos_s"):  # a negative cosine may be written as 0
        errors = np.where((candidate.values < 0) & (theirs == 0), 0, errors)
    is_free = ~candidate.is_day & (key in _FREE_AT_NIGHT)
    return np.where(found.is_given & ~is_free, errors, 0)


@dataclass(frozen=True)
class _Margins:
    digit: float
    carried: Floats  # what rounding the earlier steps does to this one

    def exact(self, candidate: _Candidate) -> Floats:
        return self.digit + _EXACT * np.abs(candidate.values)

    def rounded(self, candidate: _Candidate) -> Floats:
        size = np.abs(candidate.values)
        peak = size.max(axis=1, keepdims=True) if size.ndim == 2 else size
        carried = _ROUNDING_ERRORS * self.carried * candidate.scale
        return self.digit + _OF_THE_PEAK * peak + carried


def _best_fit(
    key: str, found: Found, candidates: list[_Candidate], margins: _Margins
) -> _Candidate | None:
    """Ours, which is the first candidate, or else the closest slip.

    An exact fit comes first, so that a small slip does not pass for rounding. The night is judged
    apart, since it may be wrong on top of another slip.
    """
    right = candidates[0]
    for margin in (margins.exact, margins.rounded):
        fits = []
        for candidate in candidates:
            errors, is_day = _errors(key, found, candidate), candidate.is_day | right.is_day
            if (errors <= margin(candidate))[is_day].all():
                fits.append((round(errors[is_day].sum(), _MOST_DECIMALS), candidate))
        if fits:
            return right if fits[0][1] is right else min(fits, key=lambda fit: fit[0])[1]
    return None


def _shown(value: float, unit: str) -> str:
    number = f"{round(value, _MOST_DECIMALS) + 0.0:.5g}".replace("-", "−")
    return f"{number}{unit}" if unit in ("", "°") else f"{number} {unit}"


def _first_departure(key: str, theirs: Floats, ours: Floats, is_wrong: Floats) -> list[str]:
    step, place = STEPS[key], tuple(np.argwhere(is_wrong)[0])
    month, count = (
        month_names()[place[0]],
        say("{count} of {total}", count=is_wrong.sum(), total=is_wrong.size),
    )
    if key in HOURLY:
        angle = _shown(HOUR_ANGLES[place[1]], "°")
        where = say(
            "Your {symbol} first departs from ours in {month} at {place} h (ω = {angle}).",
            symbol=step.symbol,
            month=month,
            place=place[1],
            angle=angle,
        )
    else:
        where = say(
            "Your {symbol} first departs from ours in {month}.", symbol=step.symbol, month=month
        )
    right = _shown(ours[place], step.unit)
    if np.isnan(theirs[place]):
        what = say("Your cell is empty, and we have {our_value}.", our_value=right)
    elif np.isinf(theirs[place]):
        what = say("Your cell holds text or an error, and we have {our_value}.", our_value=right)
    else:
        what = say(
            "You have {value}, and we have {our_value}.",
            value=_shown(theirs[place], step.unit),
            our_value=right,
        )
    return [where, what, say("Cells that differ: {count}.", count=count)]


def _where_to_look(key: str, is_wrong: Floats, is_inexact: Floats) -> str:
    months = np.flatnonzero(is_wrong.reshape(12, -1).any(axis=1))
    if key == "Gd":
        return say("These are the data. Make our tables from the same twelve means as yours.")
    if len(months) == 1:
        return say("Only that month differs. Look at its data, and for a cell that was typed over.")
    if months[0] == 1 and not is_inexact[0].any() and key not in DAILY:
        return say("January is right. Look for a reference that moved when you copied the formula.")
    return say(
        "It is none of the slips that we know. Compare your formula with ({equation}), and check "
        "the earlier steps: there may be two slips, or other data.",
        equation=STEPS[key].equation,
    )


def _agreement(key: str, errors: Floats, is_exact: bool) -> str:
    step = STEPS[key]
    if is_exact:
        return say("Your {symbol} agrees with ours.", symbol=step.symbol)
    largest = _shown(float(f"{errors.max():.2g}"), step.unit)
    return say(
        "Your {symbol} agrees with ours within rounding. It differs by {largest} at most. If you "
        "rounded nothing, there is a small slip: check the earlier steps.",
        symbol=step.symbol,
        largest=largest,
    )


def _without_our_limits(
    key: str, found: Found, ours: _Candidate, setting: Setting, margins: _Margins
) -> list[str]:
    """The limits of ours that explain the whole difference, if the table merely lacks them."""
    for slip in (*AS_PRINTED, NO_LIMITS):
        printed = replace(ours, slip=slip, values=rework(setting, slip)[key])
        if (_errors(key, found, printed) <= margins.rounded(printed)).all():
            return [say(why) for limit, why in AS_PRINTED.items() if slip in (limit, NO_LIMITS)]
    return []


def compare(key: str, found: Found, ours: Values, setting: Setting) -> Comparison:
    margins = _Margins(_half_digit(key, found.values), rounding_error(setting, key))
    candidates = list(_candidates(key, ours, setting))
    right, fit = candidates[0], _best_fit(key, found, candidates, margins)
    errors, notes = _errors(key, found, right), list(found.notes)
    if (left_out := (right.is_day & ~found.is_given).sum()) > 0:
        notes.append(
            say(
                "Your table leaves out hours of daylight. Cells not compared: {left_out}.",
                left_out=left_out,
            )
        )

    is_wrong, is_inexact = errors > margins.rounded(right), errors > margins.exact(right)
    if fit is right and not is_wrong.any():
        return Comparison(
            True, joined([_agreement(key, errors, not is_inexact.any()), *notes], "\n")
        )
    if is_wrong.any() and (limits := _without_our_limits(key, found, right, setting, margins)):
        verdict = say(
            "Your {symbol} follows the course's equations, and is right. Cells in which ours "
            "departs from them: {count}.",
            symbol=STEPS[key].symbol,
            count=is_wrong.sum(),
        )
        return Comparison(True, joined([verdict, *limits, *notes], "\n"))
    if fit is None:
        advice = [_where_to_look(key, is_wrong, is_inexact)]
    else:
        advice = [say(fit.advice)] if fit.slip else []
        # Once the slip is known, a cell that it has moved is wrong, however little.
        is_moved = is_inexact & (np.abs(fit.values - right.values) > margins.digit)
        is_wrong = is_wrong | is_moved if (is_wrong | is_moved).any() else is_inexact
        if (_errors(key, found, fit) > margins.rounded(fit)).any():
            advice.append(say(OF_THE_TABLE["night"]))
    departure = " ".join(_first_departure(key, found.values, ours[key], is_wrong))
    return Comparison(False, joined([departure, *advice, *notes], "\n"))
