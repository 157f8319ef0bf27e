"""What the written pages need in order to last on any host, and on a device with no network."""

__all__ = ["archive", "finishing", "versions"]
