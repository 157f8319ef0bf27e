"""How a figure, an explorer and an exercise work. Nothing here knows a chapter."""

__all__ = [
    "as_printed", "coding", "contents", "drawing", "exercises", "explorers", "figures", "lessons",
    "maps", "names", "palette", "problems", "questions", "scenes", "sun_chart", "upload",
    "upload_options", "workings",
]  # fmt: skip
