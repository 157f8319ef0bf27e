"""The few steps that are not marked like the rest, known by their keys or their equations.

`tolerance.py` and `rounded_work.py` ask here, and know of no step in particular.
"""

from solarlib._teaching.exercises.sheet import Step

# A sum of products of sines, each at three figures, errs by this much even where it is near zero.
SINES_ERROR = 0.002
_SUMS_OF_SINES = ("cos_z", "s_e", "s_w", "cos_s")
# Caamaño's g₁ and g₂ can be as small as 10⁻⁴, where a tolerance of 0.0005 would accept 0.
_TINY_BY_NATURE = ("g1", "g2")
_SUNRISE_ANGLE = "ws"


def is_sum_of_sines(step: Step) -> bool:
    return step.key in _SUMS_OF_SINES


def is_tiny_by_nature(step: Step) -> bool:
    return step.key in _TINY_BY_NATURE


def is_negative_by_convention(step: Step) -> bool:
    """The course makes the sunrise angle negative, but a calculator's arccos is positive."""
    return step.key == _SUNRISE_ANGLE


def is_count(step: Step) -> bool:
    """A step that rounds up gives a whole number, which has no tolerance."""
    return r"\lceil" in step.equation


def has_sine_or_cosine(step: Step) -> bool:
    return r"\sin" in step.equation or r"\cos" in step.equation
