"""Chapter 4: radiation on generators."""

from solarlib._teaching.contents import Contents

CONTENTS = Contents(
    figures=(
        "measured-profile",
        "variability",
        "yearly-totals",
        "spread-losses",
        "loss-map",
        "procedure",
    ),
    sketches=("beam-projection", "sky-view"),
    explorers=("profiles", "tilted-day", "sky-models", "interval", "angular-losses"),
    scenes=("module",),
    number="4",
    course=(2, 3),
)
