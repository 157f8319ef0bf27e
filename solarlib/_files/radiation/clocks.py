"""Read times of day."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import pandas as pd

from solarlib._base.language import say
from solarlib._base.types import Floats
from solarlib._files.radiation.arrays import Times
from solarlib._files.radiation.blocks import Distinct
from solarlib._files.radiation.cells import mostly
from solarlib._parsing import clocks, numbers

DAY = 86400  # seconds
_HALF_DAY, _HOUR = DAY // 2, 3600
# A file may leave the colons out, and may go on with a zone or with the end of an interval.
_OPENING_TIME = re.compile(
    r"(\d\d?)(?:[:h]?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?)? ?(?:([ap]\.? ?m)\b|(?![\d.,]))", re.I
)
_DECIMAL_HOURS = re.compile(r"\d\d?[.,]\d+")
_PACKED = re.compile(r"\d{1,4}")
_DOTTED = re.compile(r"\d\d?\.[0-5]\d(\.\d\d)?")


@lru_cache(2048)
def _parse_clock(text: str) -> float:
    """'9', '9.5', '0930', '9:30' or '9:30 pm' as seconds from midnight."""
    if not text:
        return 0
    if _DECIMAL_HOURS.fullmatch(text):
        hours = numbers.single(text)
        return np.nan if hours is None or hours > 24 else 60 * round(60 * hours)
    found = _OPENING_TIME.match(text)
    hours = found and clocks.hours(
        f"{found[1]}:{found[2] or '00'}:{found[3] or '00'}{found[4] or ''}"
    )
    return np.nan if hours is None or hours >= 25 else round(_HOUR * hours)


def _spell_out(texts: Sequence[str]) -> list[str]:
    """A cell such as 5 or 9.30 has its meaning from the rest of its column."""
    if all(":" in text for text in texts):
        return list(texts)
    # Decimal hours would write half past as 9.5, so 9.30 shows that the point stands for a colon.
    has_half_past = any(re.fullmatch(r"\d\d?\.30(\.00)?", text) for text in texts)
    if has_half_past and mostly(_DOTTED.fullmatch, texts):
        return [text.replace(".", ":") for text in texts]
    texts = [re.sub(r"^(\d+)[.,]0+$", r"\1", text) for text in texts]
    # Some loggers write 00:05 as 5 and 01:00 as 100.
    is_packed = mostly(lambda text: _PACKED.fullmatch(text) and int(text) > 24, texts)
    return [text.zfill(4) if is_packed and _PACKED.fullmatch(text) else text for text in texts]


def are_times(texts: Sequence[str]) -> bool:
    return mostly(lambda text: not np.isnan(_parse_clock(text)), _spell_out(texts))


def seconds(clock: Distinct, minutes: Floats | None) -> Floats:
    """Seconds from midnight, or NaN."""
    found = np.array([_parse_clock(text) for text in _spell_out(clock.texts)], float)
    # Times that run up to 24:00 mark the end of each interval, so 24:00 is not the next day.
    known = np.unique(found[~np.isnan(found) & np.array(clock.texts, bool)])
    if known.size and known[-1] == DAY and known[0] > 0:
        found -= min(known[0], np.diff(known).min(initial=DAY))
    return found[clock.codes] + (0 if minutes is None else 60 * minutes)


def run_from_1_to_12(seconds: Floats) -> bool:
    return bool(seconds.size and seconds.min() >= _HOUR and seconds.max() < _HALF_DAY + _HOUR)


def _by_the_order(days: Times, seconds: Floats) -> Floats | None:
    """None unless the rows go from 12 to 1 in some day, and pass noon at most once in each."""
    on_the_dial = seconds % _HALF_DAY
    is_same_day = np.r_[False, days[1:] == days[:-1]]
    goes_past_one = is_same_day & (np.diff(seconds, prepend=0) < 0)
    is_noon = is_same_day & (np.diff(on_the_dial, prepend=0) < 0)
    noons_so_far = pd.Series(is_noon).groupby(np.cumsum(~is_same_day)).cumsum().to_numpy()
    if not goes_past_one.any() or noons_so_far.max() > 1:
        return None
    return on_the_dial + _HALF_DAY * noons_so_far


def on_24_hours(days: Times, seconds: Floats, notes: list[str]) -> Floats:
    """A clock that runs 12, 1, … 11 twice in each of the `days` is told by the rows' order."""
    if run_from_1_to_12(seconds[~np.isnan(seconds)]):
        for way in (1, -1):  # the newest row may come first
            if (found := _by_the_order(days[::way], seconds[::way])) is not None:
                notes.append(
                    say("Its clock has 12 hours. The order of the rows tells a.m. from p.m.")
                )
                return found[::way]
    return seconds
