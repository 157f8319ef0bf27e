"""The grammars: from text to a number, a unit, an angle, a date or a time."""
