"""The book's projects, with their results and their workbooks."""

__all__ = ["hourly", "own_site", "stations"]
