"""What each chapter shows: its figures, explorers and exercises."""

__all__ = ["catalogue", "lessons", "lookup", "practice", "shared", "skills"]
