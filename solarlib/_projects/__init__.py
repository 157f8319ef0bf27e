"""The book's projects, with their results and their workbooks."""
