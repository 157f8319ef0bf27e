"""The functions of `sl.working`, by subject."""

__all__ = ["buildings", "days", "estimates", "irradiance", "spacing", "sun", "tilts"]
