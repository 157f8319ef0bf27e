"""What a figure is: a name, alternative text, and a function that draws it."""

from collections.abc import Callable
from dataclasses import dataclass

from solarlib._teaching import names

Draw = Callable[..., None]


@dataclass(frozen=True)
class Definition:
    name: str
    alt: str
    height: float
    draw: Draw


REGISTRY: dict[str, Definition] = {}


def define(name: str, alt: str, height: float = 3.4) -> Callable[[Draw], Draw]:
    def register(draw: Draw) -> Draw:
        names.claim("figure", name)
        REGISTRY[name] = Definition(name, alt, height, draw)
        return draw

    return register
