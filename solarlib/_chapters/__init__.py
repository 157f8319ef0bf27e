"""What each chapter shows: its figures, explorers and exercises."""

__all__ = ["catalogue", "lookup", "practice", "shared"]
