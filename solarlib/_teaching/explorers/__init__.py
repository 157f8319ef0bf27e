"""How an explorer, a figure with sliders, is defined and shown."""

__all__ = ["definition", "explorer", "map_definition", "plot"]
