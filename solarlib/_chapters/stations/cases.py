"""The made network, as the page's figures, explorers and exercises use it."""

from functools import cache

from solarlib import data, quality
from solarlib._projects.stations.made import MadeNetwork
from solarlib._projects.stations.station import Station


@cache
def network() -> MadeNetwork:
    return data.made_network()


@cache
def clean() -> tuple[Station, ...]:
    return tuple(quality.coherent(network().stations))
