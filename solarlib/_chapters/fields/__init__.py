"""The page on a real field: rows, and the rear of the module."""

from solarlib._teaching.contents import Contents

CONTENTS = Contents(
    figures=("fading-beam",),
    sketches=("row-shadow", "crossed-strings"),
    explorers=("tilt-and-spacing", "rear-gain"),
    number="F",
)
