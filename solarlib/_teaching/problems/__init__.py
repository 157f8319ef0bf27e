"""A working as a problem turns it: with a step given, with a datum asked for, or as a table."""

__all__ = ["backwards", "givens", "stand_ins", "tabulating"]
