"""What `python run.py` does: its options, the environment that it makes, and each command."""
