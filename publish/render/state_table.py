"""Every state of an explorer, in a form that deflates well. `plainView` in explorer.js reads it.

`shapes` has each mark's distinct shapes, and `texts` each reading's distinct texts. `drawn` and
`read` say which of them each state has, as the change from the state before. A shape is a list
of runs: a first point, a first step, and then the changes of step, with `stride` numbers in each.
"""

import itertools
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from solarlib._teaching.explorers.definition import Compute, Definition, Frame

Steps = list[list[int]]

# Numbers are the same in both editions, so the second takes the frames that the first worked out.
# A reading in words is already in one language, so a frame that has one is not kept.
_frames_without_words: dict[tuple[Compute, tuple[Any, ...]], Frame] = {}


def _frame(definition: Definition, values: tuple[Any, ...]) -> Frame:
    state = (definition.compute, values)
    if state in _frames_without_words:
        return _frames_without_words[state]
    frame = definition.compute(**dict(zip(definition.defaults, values, strict=True)))
    if not any(isinstance(reading.value, str) for reading in frame.readout):
        _frames_without_words[state] = frame
    return frame


def _distinct(column: Sequence[Hashable]) -> tuple[list[Any], list[int]]:
    known: dict[Hashable, int] = {}
    numbers = [known.setdefault(item, len(known)) for item in column]
    return list(known), np.diff(numbers, prepend=0).tolist()


def _changes_of_step(run: Sequence[int], stride: int) -> list[int]:
    changes = (b - a for a, b in zip(run[stride:], run[2 * stride :], strict=False))
    return [*run[: 2 * stride], *changes]


def table(
    definition: Definition, steps: Callable[[int, Any], Steps], stride: int
) -> dict[str, Any]:
    """`steps` takes a mark's number and its shape, and gives each run as a point and steps."""
    drawn, read = [], []
    for values in itertools.product(*(control.values for control in definition.controls)):
        frame = _frame(definition, values)
        drawn.append([tuple(map(tuple, steps(*each))) for each in enumerate(frame.shapes)])
        read.append([reading.text for reading in frame.readout])
    marks = [_distinct(column) for column in zip(*drawn, strict=True)]
    readings = [_distinct(column) for column in zip(*read, strict=True)]
    return {
        "stride": stride,
        "shapes": [
            [[_changes_of_step(run, stride) for run in shape] for shape in shapes]
            for shapes, _ in marks
        ],
        "drawn": [changes for _, changes in marks],
        "texts": [texts for texts, _ in readings],
        "read": [changes for _, changes in readings],
    }
