"""A lecturer's term: banks, sheets and marks. The commands and the page share all of it."""

__all__ = [
    "bank", "bank_items", "blank", "formulas", "outputs", "paper_key", "paper_parts", "papers",
    "points", "printed", "report", "roster", "scoring", "seeds", "selection", "students", "symbols",
    "tables",
]  # fmt: skip
