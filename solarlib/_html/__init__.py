"""HTML, from Markdown and from templates that escape by default."""
