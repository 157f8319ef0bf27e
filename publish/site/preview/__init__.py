"""`run.py preview`: serve the site, and build it again whenever one of its sources is saved."""

__all__ = ["watching"]
