"""HTML, from Markdown and from templates that escape by default."""

__all__ = ["line_chart", "markup", "subscripts", "tables", "templates"]
