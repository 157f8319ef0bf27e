"""The seed of a bank or of a set of sheets. Whoever knows it can print the key."""

import hashlib
import secrets

from solarlib._base.language import say
from solarlib._checks import checks

OF_PRACTICE = 1  # a practice sheet leads to its own solutions, so it has nothing to hide
_DRAWN = range(10**19, 10**20)
_EASY_TO_GUESS = 10**12


def given_or_secret(seed: int | None) -> int:
    """Return the seed that was given, or else draw a new one of twenty digits."""
    if seed is None:
        return _DRAWN.start + secrets.randbelow(_DRAWN.stop - _DRAWN.start)
    return checks.whole("seed", seed, 0)


def code(seed: int, *made_of: str) -> str:
    """Give eight characters that name what was made with a seed, and do not give the seed away."""
    return hashlib.sha256(" ".join([str(seed), *made_of]).encode()).hexdigest()[:8]


def notes(seed: int) -> list[str]:
    if seed >= _EASY_TO_GUESS:
        return []
    return [
        say(
            "Anyone who guesses the seed {seed} can print this key. For a secret one, give no "
            "seed.",
            seed=seed,
        )
    ]
