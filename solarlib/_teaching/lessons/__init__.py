"""What a section holds besides its prose: an example, the reader's turn, and a prediction."""
