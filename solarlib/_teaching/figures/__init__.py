"""How a figure is defined and drawn."""

__all__ = ["definition", "hardware", "pen", "picture", "plots"]
