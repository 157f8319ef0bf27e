"""Exercises in code: the student writes a function, and we try it on many inputs."""

__all__ = ["checking", "exercise", "task"]
