"""What a section holds besides its prose: an example, the reader's turn, and a prediction."""

__all__ = ["example", "prediction", "your_turn"]
