"""What is known of a provider, beyond what its files say."""

from collections.abc import Callable
from dataclasses import dataclass

from solarlib._base.language import later
from solarlib._files.radiation.table import Table


@dataclass(frozen=True)
class Provider:
    name: str
    signature: tuple[str, ...] = ()  # patterns, each of which starts one of its columns' names
    units: tuple[str, ...] = ()  # that it uses, where its files do not say
    column: str = ""  # a pattern that starts the name of its global horizontal radiation
    prepare: Callable[[Table], Table] = lambda table: table
    stamp: float | None = None  # where a row's time stands in its step: 0 at the start
    zone: float | None = None  # hours ahead of UTC, where its files do not say
    has_hills: bool = False  # its values are those under the terrain's skyline


PLAIN = Provider(later("a plain table"))
