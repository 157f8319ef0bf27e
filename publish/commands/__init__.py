"""What `python run.py` does: its options, the environment that it makes, and each command."""

__all__ = ["errors", "options", "testing"]
