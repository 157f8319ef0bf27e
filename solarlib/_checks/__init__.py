"""The checks of arguments, which keep that work out of the equations."""
