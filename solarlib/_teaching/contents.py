"""What a chapter holds, stated so that a name can be found without loading the chapter."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Contents:
    figures: tuple[str, ...] = ()
    explorers: tuple[str, ...] = ()
    sketches: tuple[str, ...] = ()  # figures that are in sketches.py
    maps: tuple[str, ...] = ()  # figures that are in maps.py
    map_explorer: tuple[str, ...] = ()  # explorers that are in map_explorer.py
    scenes: tuple[str, ...] = ()  # explorers that are in scenes.py
    number: str = ""  # what its exercises' numbers begin with
    course: tuple[int, ...] = ()  # which of the course's five exercises it has
