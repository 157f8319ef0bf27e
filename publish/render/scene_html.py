"""A scene for a page with no kernel. See scene-view.js."""

from collections.abc import Mapping
from typing import Any

from publish.render import explorer_html, state_table
from solarlib._base.language import say
from solarlib._teaching import drawing
from solarlib._teaching.scenes import projection, svg
from solarlib._teaching.scenes.definition import Scene, as_steps


def render(scene: Scene, values: Mapping[str, Any]) -> tuple[str, str]:
    """The explorer's element, and its drawing again for a phone."""
    stepped, frame = explorer_html.on_the_grid(scene, values), scene.compute(**values)
    wide, narrow = (
        svg.drawn(projection.project(scene, frame.shapes, 72 * inches), say(scene.alt))
        for inches in (drawing.WIDTH, drawing.NARROW)
    )
    payload = state_table.table(stepped, lambda _, shape: as_steps(shape), 3) | scene.description()
    return explorer_html.element(
        stepped, values, wide, frame, payload, {"data-view": "scene"}
    ), narrow
