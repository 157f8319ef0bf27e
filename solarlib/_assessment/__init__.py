"""A lecturer's term: banks, sheets and marks. The commands and the page share all of it."""

__all__ = [
    "attempts", "bank", "bank_items", "blank", "formulas", "outputs", "paper_key", "paper_parts",
    "papers", "points", "printed", "report", "results", "roster", "scoring", "seeds", "selection",
    "slip_sections", "students", "symbols", "tables",
]  # fmt: skip
