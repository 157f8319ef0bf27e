"""The explorer of the maps for a page with no kernel. See map.js.

Its payload has the drawings of every scene, as lists of shared `pieces`. For each region it has
the sliders' steps and a cell for each pair of them: the readings, and the curves' y in steps.
Neighbours are alike, so those steps are stored as changes from the cell of land before.
"""

import itertools
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from publish.render import explorer_html
from solarlib._teaching.explorers.map_definition import (
    LATITUDE,
    LONGITUDE,
    QUANTITY,
    REGION,
    MapDefinition,
)

# The outlines and the picture are the bulk of a drawing, and many drawings have the same ones.
_BULK = re.compile(r'( d="[^"]{200,}"|href="data:[^"]*"|<defs>.*?</defs>)')


def _index(table: dict[str, int], text: str) -> int:
    return table.setdefault(text, len(table))


def _region(definition: MapDefinition, texts: dict[str, int]) -> dict[str, Any]:
    sliders = definition.controls[2:]
    grid = np.meshgrid(*(control.values for control in sliders), indexing="ij")
    cells, before = [], np.zeros((), int)
    for frame in definition.frames(*(part.ravel().astype(float) for part in grid)):
        steps = np.diff(np.round([y for _, y in frame.shapes[1:]]), prepend=0).astype(int)
        if steps.size:  # the sea has none
            steps, before = steps - before, steps
        cells.append([[_index(texts, reading.text) for reading in frame.readout], *steps.tolist()])
    return {"options": [explorer_html.options(control) for control in sliders], "cells": cells}


def _payload(definition: MapDefinition, start: Mapping[str, Any]) -> dict[str, Any]:
    pieces: dict[str, int] = {}
    texts: dict[str, int] = {}
    regions, quantities = (control.values for control in definition.controls[:2])
    scenes = []
    for region, quantity in itertools.product(regions, quantities):
        scene = definition.at({**start, REGION: region, QUANTITY: quantity})
        drawings = explorer_html.drawings(scene, None, in_data_units=True)[0]
        scenes.append([[_index(pieces, part) for part in _BULK.split(svg)] for svg in drawings])
    return {
        "regions": [_region(definition.at({**start, REGION: name}), texts) for name in regions],
        "scenes": scenes,
        "pieces": list(pieces),
        "texts": list(texts),
        "home": [definition.defaults[LATITUDE], definition.defaults[LONGITUDE]],
    }


def render(definition: MapDefinition, values: Mapping[str, Any]) -> tuple[str, str]:
    """The explorer's element, and its drawing again for a phone."""
    scene, frame = (
        explorer_html.on_the_grid(definition.at(values), values),
        definition.compute(**values),
    )
    (wide, narrow), _ = explorer_html.drawings(scene, frame, in_data_units=True)
    element = explorer_html.element(
        scene, values, wide, frame, _payload(definition, values), {"data-view": "map"}
    )
    return element, narrow
