"""What every layer uses: checks, maths, the calendar, tables and types."""

__all__ = ["calendar", "errors", "globe", "language", "maths", "spencer", "types"]
