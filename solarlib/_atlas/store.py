"""The layout of the atlas's file, which `tools/regenerate_atlas.py` writes."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from solarlib._base.types import Floats

PATH = Path(__file__).parents[1] / "data" / "atlas.npz"


@dataclass(frozen=True)
class Grid:
    """Cells whose centres start at `south` and `west`, and run right round the Earth."""

    south: float
    west: float
    step: float
    rows: int

    @property
    def columns(self) -> int:
        return round(360 / self.step)

    def position(self, latitude: Floats, longitude: Floats) -> tuple[Floats, Floats]:
        """The row and the column, with their fractions."""
        return (latitude - self.south) / self.step, (longitude - self.west) / self.step

    def centre(self, row: Floats, column: Floats) -> tuple[Floats, Floats]:
        return self.south + self.step * row, self.west + self.step * column

    def take(self, cells: Floats, row: Floats, column: Floats) -> Floats:
        """The cells at whole rows and columns. North and south of the grid they are 0."""
        values = cells[np.clip(row, 0, self.rows - 1), column % self.columns]
        values[(row < 0) | (row >= self.rows)] = 0
        return values


# "level": GLDAS's yearly mean, in steps of so many Wh/m² a day; 0 where it has none.
# "land": whether a cell holds any land at all.
FINE, LEVEL_STEP = Grid(-59.875, -179.875, 0.25, 600), 10
# "clearness": MERRA-2's twelve monthly K_T, in steps of this size; 0 where it has none.
# "excess": the factor by which MERRA-2's yearly level exceeds GLDAS's over all the land.
COARSE, CLEARNESS_STEP = Grid(-57, -180, 3, 44), 0.004
# "REGION-land" and "REGION-borders": lines of (longitude, latitude), each ended by a gap.
OUTLINE_STEP, OUTLINE_GAP = 0.01, 32767


@cache
def array(name: str) -> Floats:
    with np.load(PATH) as file:
        return file[name]


def rows(name: str) -> list[list[str]]:
    """The table "towns", "regions" or "countries", which is stored as text with tabs."""
    return [line.split("\t") for line in array(name).tobytes().decode().splitlines()]


def outlines(name: str) -> list[Floats]:
    points = array(name)
    pieces = np.split(points, np.flatnonzero(points[:, 0] == OUTLINE_GAP) + 1)
    return [OUTLINE_STEP * piece[:-1] for piece in pieces if len(piece)]
