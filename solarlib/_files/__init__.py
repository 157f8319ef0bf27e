"""Files: from bytes to a table, and from a table to xlsx. Then radiation files and skylines."""

__all__ = ["opening", "radiation", "skylines", "tables", "xlsx"]
