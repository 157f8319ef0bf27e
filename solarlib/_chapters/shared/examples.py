"""What the worked examples of several chapters share."""

from typing import Any

from solarlib._chapters import catalogue

# One case runs from the primer to chapter 5. It is no exercise's.
APRIL = {
    "latitude": 37, "day": 105, "irradiation": 5400, "hour_angle": -45, "tilt": 35, "azimuth": -20,
    "albedo": 0.2, "dirt": "medium",
}  # fmt: skip


def like(number: str) -> dict[str, Any]:
    """Give the parts of an example that is solved as this exercise is."""
    exercise = catalogue.exercise(number)
    return {"solve": exercise.solve, "quantities": exercise.quantities}
