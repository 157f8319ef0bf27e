"""Build the site, the slides, the PDF and the sheets from the notebooks. Needs a checkout."""

__all__ = ["handouts", "notebooks", "paths", "site"]
