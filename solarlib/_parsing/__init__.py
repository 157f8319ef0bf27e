"""The grammars: from text to a number, a unit, an angle, a date or a time."""

__all__ = ["amounts", "angles", "clocks", "dates", "numbers", "units", "words"]
