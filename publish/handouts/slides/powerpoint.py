"""A deck as a PowerPoint file, with the layout that the browser gave it.

Titles, sentences, tables and notes are text. Figures and displayed equations are pictures.
"""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from PIL import Image
from pptx import Presentation
from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.oxml import parse_xml

from publish.handouts.slides import shapes
from publish.handouts.slides.shapes import HEIGHT_PX, WIDTH_PX, XML, Item
from publish.notebooks import contents
from solarlib._base.language import say

_COVER, _WITH_LIST, _TITLE_ONLY = "Title Slide", "Title and Content", "Title Only"
# In pixels, as slides.css has them.
_TITLE, _BODY = (32, 10, 1216, 42), (32, 70, 1216, 610)
_COVER_TITLE, _LECTURER = (448, 92, 784, 60), (448, 165, 784, 70)
_FOOT, _LINK = (32, 694, 760, 24), (800, 694, 448, 24)
_ACCENT = "5B3FB0"


@dataclass(frozen=True)
class Measured:
    """One page of a slide: the `place`-th of `count`. `screen` is its picture, if any is needed."""

    items: Sequence[Item]
    notes: Sequence[Sequence[Item]]
    screen: Image.Image | None
    place: int
    count: int


def _drop(shape: Any) -> None:
    shape.element.getparent().remove(shape.element)


def _blank() -> Any:
    """Start a file whose layouts have the deck's look, so that a new slide has it too."""
    made: Any = Presentation()
    made.slide_width, made.slide_height = shapes.lengths(WIDTH_PX, HEIGHT_PX)
    del made.element.sldSz.attrib["type"]  # it says 4:3
    for layout in [*made.slide_layouts]:
        if layout.name not in (_COVER, _WITH_LIST, _TITLE_ONLY):
            made.slide_layouts.remove(layout)
    master, cover = made.slide_master, made.slide_layouts.get_by_name(_COVER)
    for holder in (master, *made.slide_layouts):
        for shape in [*holder.placeholders][1 if holder.name == _TITLE_ONLY else 2 :]:
            _drop(shape)  # the date, the footer and the number, placed for a narrower slide
    boxes = (_TITLE, _BODY, _COVER_TITLE, _LECTURER)
    for shape, box in zip([*master.placeholders, *cover.placeholders], boxes, strict=True):
        shapes.place(shape, box)
        shape.text_frame.margin_left = shape.text_frame.margin_top = 0
        shape.text_frame.margin_bottom = 0
    title, lecturer = cover.placeholders
    lecturer.text = say("Your name, and your course")
    for shape, size in ((title, 40), (lecturer, 21)):
        style = shape.element.xpath("p:txBody/a:lstStyle")[0]
        style[:] = [parse_xml(XML.plain_level(size))]
    styles = master.element.xpath("p:txStyles")[0]
    styles[0][:] = [parse_xml(XML.title_level(_ACCENT))]
    styles[1][0].find(".//{*}defRPr").set("sz", "2400")
    package = made.part.package
    [thumbnail] = [
        each for each in package.iter_rels() if each.reltype == RELATIONSHIP_TYPE.THUMBNAIL
    ]
    package.drop_rel(thumbnail.rId)  # it is a picture of the library's own sample
    return made


def _add_item(slide: Any, item: Item, page: Measured) -> Any:
    if item["kind"] == "picture":
        assert page.screen
        return shapes.add_picture(slide.shapes, item, page.screen)
    adders = {"text": shapes.add_text, "panel": shapes.add_panel, "table": shapes.add_table}
    return adders[item["kind"]](slide.shapes, item)


def _add_title(slide: Any, item: Item, page: Measured) -> None:
    runs = item["paragraphs"][0]["runs"]
    count = [runs[0] | {"text": f" ({page.place}/{page.count})"}] if page.count > 1 else []
    shapes.write(slide.shapes.title.element, [XML.plain([*runs, *count])])
    if not item["isOneLine"]:
        shapes.place(slide.shapes.title, item["box"])


def _add_link(slide: Any, address: str) -> None:
    run = {
        "text": say("Click the picture to use its controls."), "size": 18, "colour": _ACCENT,
        "shift": 0, "isBold": False, "isItalic": False, "face": "",
    }  # fmt: skip
    text = {"box": _LINK, "paragraphs": [{"runs": [run], "align": "right", "before": 0}]}
    shapes.add_text(slide.shapes, text).click_action.hyperlink.address = address


def _add_steps(slide: Any, page: Measured, items: Iterable[Item]) -> None:
    """What a click shows is one group, which a click shows here too. A page's first is in view."""
    clicks = []
    for step, together in groupby(sorted(items, key=_step), _step):
        added = [_add_item(slide, item, page) for item in together]
        if step >= 0:
            tables = [shape for shape in added if getattr(shape, "has_table", False)]
            group = slide.shapes.add_group_shape([shape for shape in added if shape not in tables])
            clicks.append([shape.shape_id for shape in (group, *tables)])
    if clicks := clicks[1 if page.place > 1 else 0 :]:
        slide.element.append(parse_xml(XML.timing(clicks)))


def _step(item: Item) -> int:
    return item["step"]


def _add_page(made: Any, page: Measured) -> None:
    items = list(page.items)
    is_cover = not made.slides
    lists = [item for item in items if item.get("bullet") and item["step"] < 0 and not is_cover]
    layout = _COVER if is_cover else _WITH_LIST if lists else _TITLE_ONLY
    slide = made.slides.add_slide(made.slide_layouts.get_by_name(layout))
    by_role = {item.get("role"): item for item in items}
    _add_title(slide, by_role["title"], page)
    _add_steps(
        slide, page, (each for each in items if not each.get("role") and each not in lists[:1])
    )
    if lists:
        body = slide.placeholders[1]
        shapes.place(body, lists[0]["box"])
        shapes.fill_with_text(body, lists[0])
        slide.shapes.element.append(body.element)  # in front of any panel
    if "foot" in by_role:
        shapes.add_text(slide.shapes, {**by_role["foot"], "box": _FOOT})
    for address in filter(None, (item.get("link") for item in items)):
        _add_link(slide, address)
    shapes.write(slide.notes_slide.notes_placeholder.element, map(XML.plain, page.notes or [[]]))


def written(title: str, pages: Iterable[Measured]) -> bytes:
    made = _blank()
    for page in pages:
        _add_page(made, page)
    properties = made.core_properties
    properties.title, properties.comments = title, ""
    properties.author = properties.last_modified_by = contents.book_title()
    file = io.BytesIO()
    made.save(file)
    return file.getvalue()
