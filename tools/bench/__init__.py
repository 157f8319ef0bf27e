"""Measure speed and size against their targets. docs/speed.md holds the results."""

__all__ = ["report"]
