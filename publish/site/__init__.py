"""The web site, in both languages."""
