"""The checks of arguments, which keep that work out of the equations."""

__all__ = ["arguments", "checks", "dates", "ranges", "samples"]
