"""The data, cases and controls that several chapters use."""

__all__ = ["cases", "coding", "common", "givens", "mapped", "outdoors"]
