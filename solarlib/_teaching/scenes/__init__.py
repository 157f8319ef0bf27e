"""Explorers in three dimensions, which the reader can turn."""

__all__ = ["definition", "projection", "solids", "svg", "widget"]
