"""The functions of `sl.working`, by subject."""

__all__ = ["buildings", "days", "estimates", "given", "irradiance", "spacing", "sun", "tilts"]
