"""What there is to translate, and whether it has been. docs/translating.md describes it."""

__all__ = ["catalogues", "checked", "in_book"]
