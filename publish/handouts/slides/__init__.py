"""The decks: one for each lecture's plan, and one for each page whose cells ask for slides."""

__all__ = ["decks", "exporting", "slide"]
