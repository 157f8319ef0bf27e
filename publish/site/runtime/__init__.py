"""The files that let a page run Python. docs/python-in-the-page.md describes them."""

__all__ = ["fetch", "packs"]
