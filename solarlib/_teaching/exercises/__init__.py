"""How an exercise is defined, solved step by step, and marked."""

__all__ = [
    "day_steps", "definition", "exercise", "geometry_steps", "irradiance_steps", "loss_steps",
    "marking", "quantities", "rounded_work", "shade_steps", "sheet", "slips", "small_slips",
    "tolerance", "weighting", "year_steps",
]  # fmt: skip
