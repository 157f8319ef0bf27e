"""The files that let a page run Python. docs/site.md describes them."""

__all__ = ["fetch", "packs"]
