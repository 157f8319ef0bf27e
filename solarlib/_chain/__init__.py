"""The steps behind `at_instant` and `simulate`, and what they accept."""

__all__ = [
    "about", "inputs", "measured_hours", "months", "plausible", "runs", "searches", "stages",
    "timestamps", "year_sheets",
]  # fmt: skip
