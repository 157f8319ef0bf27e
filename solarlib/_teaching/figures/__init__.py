"""How a figure is defined and drawn."""

__all__ = ["definition", "pen", "picture", "plots"]
