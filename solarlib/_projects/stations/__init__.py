"""From weather stations to a site: quality control, scores and interpolation."""

__all__ = [
    "daily", "interpolation", "made", "neighbours", "screening", "station", "within_day",
    "workbook",
]  # fmt: skip
