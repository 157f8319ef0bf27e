"""The web site, in both languages."""

__all__ = ["editions", "hosting", "preview", "runtime"]
