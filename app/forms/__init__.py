"""The forms. Each reads its fields, calls the library, and shows what that returns."""

__all__ = [
    "fields", "hours", "lecturer_forms", "own_site", "skyline_chart", "solvers", "stations",
    "turned", "wording",
]  # fmt: skip
