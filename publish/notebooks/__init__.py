"""The notebooks in book/: reading them, running them, and what is compiled into them."""

__all__ = [
    "appendix", "contents", "kernel", "lab", "method_map", "numbers", "outputs", "plans", "sources",
    "still_drawing", "stills",
]  # fmt: skip
