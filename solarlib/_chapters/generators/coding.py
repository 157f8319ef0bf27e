"""Chapter 4's exercises in code: an instant on the horizontal, and on the generator."""

from functools import lru_cache
from typing import Any

import numpy as np

from solarlib import profiles, transposition
from solarlib._base.language import later
from solarlib._base.maths import cos, ratio
from solarlib._chapters.shared.coding import INSTANTS, STEP_MIDDLES, instant
from solarlib._teaching.coding.task import Task
from solarlib.mounts import Fixed
from solarlib.simulation import Instant


def _flat(latitude: float, day: int, hour_angle: float, irradiation: float) -> Instant:
    return instant(latitude, day, hour_angle, irradiation, Fixed(0))


def _tilted(*given: Any, **options: Any) -> Instant:
    latitude, day, hour_angle, irradiation, tilt, azimuth = given
    return instant(latitude, day, hour_angle, irradiation, Fixed(tilt, azimuth), **options)


def horizontal(
    latitude: float, day: int, hour_angle: float, irradiation: float
) -> tuple[float, float]:
    now = _flat(latitude, day, hour_angle, irradiation).horizontal
    return float(now.beam), float(now.diffuse)


@lru_cache(maxsize=1)
def _through_the_day(
    latitude: float, day: int, irradiation: float, tilt: float, azimuth: float
) -> dict[float, float]:
    incident = _tilted(latitude, day, STEP_MIDDLES, irradiation, tilt, azimuth).incident.total
    return dict(zip(STEP_MIDDLES.tolist(), np.ravel(incident).tolist(), strict=True))


def on_plane(
    latitude: float, day: int, hour_angle: float, irradiation: float, tilt: float, azimuth: float
) -> float:
    # The solution of C.12 asks for each step of 144 days in turn. One call gives a whole day.
    if hour_angle in STEP_MIDDLES:
        return _through_the_day(latitude, day, irradiation, tilt, azimuth)[hour_angle]
    return float(_tilted(latitude, day, hour_angle, irradiation, tilt, azimuth).incident.total)


def _negative_beam(*given: Any) -> tuple[Any, Any]:
    now = _flat(*given)
    diffuse = now.diffuse_ratio * now.day.diffuse
    return now.horizontal.total - diffuse, diffuse


def _global_first(*given: Any) -> tuple[Any, Any]:
    now = _flat(*given).horizontal
    return now.total, now.diffuse


def _from_sunset(*given: Any) -> tuple[Any, Any]:
    now = _flat(*given)
    a, b = profiles.coefficients(-now.day.sunrise_angle)
    total = profiles.global_ratio(now.diffuse_ratio, given[2], a, b) * now.day.total
    diffuse = min(float(now.diffuse_ratio * now.day.diffuse), float(total))
    return total - diffuse, diffuse


def _with_beam_ratio(low: float, high: float, *given: Any) -> Any:
    """The global irradiance, with the ratio of the cosines held between other limits."""
    now = _tilted(*given)
    factor = max(low, min(high, float(ratio(cos(now.incidence), now.sun.up))))
    from_the_sun = now.horizontal.beam + now.horizontal.diffuse * now.anisotropy
    return from_the_sun * factor + now.isotropic + now.incident.albedo


def _index_from_tilted_beam(*given: Any) -> Any:
    now, tilt = _tilted(*given), given[-2]
    k1, diffuse = ratio(now.incident.beam, now.extraterrestrial), now.horizontal.diffuse
    circumsolar = transposition.circumsolar(diffuse, cos(now.incidence), now.sun.up, k1)
    sky = transposition.isotropic(diffuse, tilt, k1) + circumsolar
    return now.incident.beam + sky + now.incident.albedo


TASKS = (
    Task(
        "C.9",
        later("An instant on the horizontal"),
        later(
            "Write `horizontal(latitude, day, hour_angle, irradiation)`. From $G_{d,m}(0)$ in "
            "Wh/m², it returns the pair $B(0)$, $D(0)$ in W/m², by (4.1) and (4.3) to (4.5). If "
            "$D(0)$ comes out above $G(0)$, take all of the light as diffuse."
        ),
        later(
            "With (4.1), the night looks after itself. End with `return total - diffuse, diffuse`."
        ),
        horizontal,
        "W/m²",
        INSTANTS,
        ("sunrise_angle", "extraterrestrial", "daily_extraterrestrial", "daily_diffuse"),
        {
            later(
                "The beam is negative. Hold the diffuse down to the global, with min."
            ): _negative_beam,
            later(
                "The first value is the global. Subtract the diffuse to get the beam."
            ): _global_first,
            later("The sunrise angle in (4.4) is positive. It must be negative."): _from_sunset,
        },
    ),
    Task(
        "C.10",
        later("An instant on the generator"),
        later(
            "Write `on_plane(latitude, day, hour_angle, irradiation, tilt, azimuth)`, which "
            r"returns the incident $G(\beta, \alpha)$ in W/m², by (4.6) and (4.9) to (4.11), with "
            r"$\rho = 0.2$. It is 0 at night. Keep the ratio of the cosines between 0 and 57.3."
        ),
        later(
            "Return 0 at once if the sun is down, so that you never divide by zero. The beam and "
            "the circumsolar light share one ratio of cosines."
        ),
        on_plane,
        "W/m²",
        INSTANTS,
        ("cos_zenith", "cos_incidence", "extraterrestrial", "horizontal"),
        {
            later("The sky is isotropic here. Use Hay's model, (4.9)."): (
                lambda *given: _tilted(*given, sky="isotropic").incident.total
            ),
            later("The albedo is missing."): lambda *given: (
                _tilted(*given, albedo=0).incident.total
            ),
            later("The anisotropy index comes from the tilted beam. Use the horizontal one."): (
                _index_from_tilted_beam
            ),
            later(
                "The sun is behind the plane, and its light is negative. Hold the cosine at 0."
            ): (lambda *given: _with_beam_ratio(-float("inf"), float("inf"), *given)),
            later("The sun is on the horizon. Cap the ratio of the cosines at 57.3."): (
                lambda *given: _with_beam_ratio(0, float("inf"), *given)
            ),
        },
    ),
)
