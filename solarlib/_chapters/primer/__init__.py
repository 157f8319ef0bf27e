"""The primer: solar geometry."""

from solarlib._teaching.contents import Contents

CONTENTS = Contents(
    figures=(
        "course-sun",
        "equation-of-time",
        "declination",
        "sun-angles",
        "generator-angles",
        "sun-vector",
    ),
    explorers=("sun-path", "day-length"),
    scenes=("earth-and-sun", "sky-dome"),
    number="P",
)
