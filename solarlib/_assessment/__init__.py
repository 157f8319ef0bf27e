"""A lecturer's term: banks, sheets and marks. The commands and the page share all of it."""
