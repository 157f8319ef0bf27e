"""Twelve mean days by 24 hours: the tables, their workbook, and the check of a student's own."""

__all__ = ["comparing", "steps", "tables"]
