"""The steps behind `at_instant` and `simulate`, and what they accept."""

__all__ = ["about", "inputs", "months", "plausible", "stages", "year_sheets"]
