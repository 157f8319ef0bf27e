"""For maintainers: the benchmark, and the programs that write the bundled data again."""

__all__ = ["bench"]
