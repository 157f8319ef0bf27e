"""Credit for all that the site holds. docs/architecture.md says how to add to it."""

__all__ = ["page"]
