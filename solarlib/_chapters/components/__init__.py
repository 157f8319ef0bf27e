"""Chapter 3: components."""

from solarlib._teaching.contents import Contents

CONTENTS = Contents(
    figures=(
        "clearness-distribution",
        "synthetic-year",
        "memory",
        "monthly-correlation",
        "hourly-correlation",
    ),
    sketches=("instruments",),
    explorers=("page", "daily-correlation", "synthetic-month"),
    number="3",
    course=(1,),
)
