"""Chapter 5: typologies."""

from solarlib._teaching.contents import Contents

CONTENTS = Contents(
    figures=(
        "typology-totals",
        "gain-two-over-fixed",
        "gain-two-over-one",
        "gain-one-over-fixed",
        "gain-by-irradiation",
    ),
    sketches=("typologies", "more-trackers", "tracker-rotation", "backtracking-rows"),
    explorers=("typology-day", "typology-months", "backtracking"),
    maps=(
        "map-fixed",
        "map-one-axis",
        "map-two-axes",
        "map-two-over-fixed",
        "map-two-over-one",
        "map-one-over-fixed",
    ),
    map_explorer=("map",),
    scenes=("field",),
    number="5",
)
