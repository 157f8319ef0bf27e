"""The notebooks in book/: reading them, running them, and what is compiled into them."""
