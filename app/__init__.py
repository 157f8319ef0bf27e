"""What runs in the browser's Python. It needs numpy alone, until a task imports more."""

__all__ = ["exercise_html", "explorers", "forms", "needs", "study"]
