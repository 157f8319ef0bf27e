"""The data, cases and controls that several chapters use."""

__all__ = ["cases", "coding", "common", "examples", "givens", "mapped", "outdoors"]
