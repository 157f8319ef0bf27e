"""Put on a PowerPoint slide the text, panels, tables and pictures that measure.js describes."""

import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from PIL import Image
from pptx.dml.color import RGBColor
from pptx.enum.shapes import MSO_SHAPE
from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE
from pptx.oxml import parse_xml
from pptx.util import Emu

from solarlib._html.templates import Macros

Item = Mapping[str, Any]

XML = Macros("app/templates/build/powerpoint.html")
WIDTH_PX, HEIGHT_PX = 1280, 720
_EMU_A_PIXEL = 9525
_TONES_OF_MATHS = 8  # more would only make the file larger
_PLAIN_TABLE = "{2D5ABB26-0587-4C30-8999-92F81FD0307C}"  # PowerPoint's "No Style, No Grid"


def lengths(*pixels: float) -> list[Emu]:
    return [Emu(round(each * _EMU_A_PIXEL)) for each in pixels]


def place(shape: Any, box: Sequence[float]) -> None:
    shape.left, shape.top, shape.width, shape.height = lengths(*box)


def write(holder: Any, paragraphs: Iterable[str]) -> None:
    """Replace the paragraphs of a shape's element, or a cell's."""
    [body] = holder.xpath("*[local-name() = 'txBody']")
    for old in body.findall("{*}p"):
        body.remove(old)
    body.extend(map(parse_xml, paragraphs))


def fill_with_text(shape: Any, item: Item) -> None:
    frame = shape.text_frame
    frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
    frame.vertical_anchor, frame.word_wrap = MSO_ANCHOR.TOP, True
    frame.auto_size = MSO_AUTO_SIZE.TEXT_TO_FIT_SHAPE  # for a machine with a wider typeface
    bullet = item.get("bullet")
    [indent] = lengths(item["indent"] if bullet else 0)
    is_foot = item.get("role") == "foot"
    write(shape.element, (XML.styled(each, bullet, indent, is_foot) for each in item["paragraphs"]))


def add_text(shapes: Any, item: Item) -> Any:
    shape = shapes.add_textbox(*lengths(*item["box"]))
    fill_with_text(shape, item)
    return shape


def add_panel(shapes: Any, item: Item) -> Any:
    shape = shapes.add_shape(MSO_SHAPE.RECTANGLE, *lengths(*item["box"]))
    shape.element.remove(shape.element.xpath("p:style")[0])  # it has the theme's shadow
    for fill, colour in ((shape.fill, item["fill"]), (shape.line.fill, item["frame"])):
        if colour:
            fill.solid()
            fill.fore_color.rgb = RGBColor.from_string(colour)
        else:
            fill.background()
    return shape


def add_table(shapes: Any, item: Item) -> Any:
    rows, widths = item["rows"], item["widths"]
    shape = shapes.add_table(len(rows), len(widths), *lengths(*item["box"]))
    shape.element.xpath(".//a:tableStyleId")[0].text = _PLAIN_TABLE
    for column, width in zip(shape.table.columns, lengths(*widths), strict=True):
        column.width = width
    for number, (row, texts) in enumerate(zip(shape.element.xpath(".//a:tr"), rows, strict=True)):
        first = 0
        for measured in texts:
            cell, last = row.tc_lst[first], first + measured["span"] - 1
            if last > first:
                shape.table.cell(number, first).merge(shape.table.cell(number, last))
            write(cell, [XML.styled(measured)])
            cell.replace(cell.get_or_add_tcPr(), parse_xml(XML.cell()))
            first = last + 1
    return shape


def add_picture(shapes: Any, item: Item, screen: Image.Image) -> Any:
    """Cut it from a picture of the whole slide."""
    left, top, width, height = item["box"]
    scale = screen.width / WIDTH_PX
    corners: Any = [round(scale * each) for each in (left, top, left + width, top + height)]
    file = io.BytesIO()
    cut = screen.crop(corners).convert("RGB")
    if item.get("isMaths"):  # a figure keeps every colour, since a map's bands may be close
        cut = cut.quantize(_TONES_OF_MATHS, Image.Quantize.MAXCOVERAGE)
    cut.save(file, "png")
    shape = shapes.add_picture(file, *lengths(*item["box"]))
    shape.element.xpath("p:nvPicPr/p:cNvPr")[0].set("descr", item["alt"])
    if item.get("link"):
        shape.click_action.hyperlink.address = item["link"]
    return shape
