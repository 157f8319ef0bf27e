"""HTML, from Markdown and from templates that escape by default."""

__all__ = ["markup", "subscripts", "tables", "templates"]
