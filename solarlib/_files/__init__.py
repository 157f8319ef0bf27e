"""Spreadsheet files: xlsx is written and read, and ods is read."""
