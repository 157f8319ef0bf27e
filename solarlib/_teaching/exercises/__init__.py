"""How an exercise is defined, solved step by step, and marked."""

__all__ = [
    "definition", "exercise", "geometry_steps", "marking", "quantities", "rounded_work",
    "shade_steps", "sheet", "slips", "small_slips", "steps", "tolerance", "weighting",
]  # fmt: skip
