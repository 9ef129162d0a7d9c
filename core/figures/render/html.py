"""A document as a self-contained HTML page. Plain strings are always escaped; only `Html` passes as it is."""

from __future__ import annotations

import base64
import io
from html import escape

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

# Pillow is one of matplotlib's own requirements.
from PIL import Image

from ...progress import SILENT, Progress
from ..paper import MARGIN, TEXT_WIDTH
from .document import Block, Detail, Document, Heading, Items, Link, Plot, Table

SCREEN_DPI = 140
FAST_OCTREE = 2  # Pillow's name for this method of choosing a palette has moved between versions

STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff; max-width: 1000px; margin: 2em auto;
       padding: 0 1em; overflow-wrap: break-word }
h2 { border-bottom: 1px solid #ccc; margin-top: 1.6em }
table { border-collapse: collapse; margin: .6em 0 }
th, td { padding: .2em .9em .2em 0; text-align: left; border-bottom: 1px solid #e4e4e4; vertical-align: top }
td { font-variant-numeric: tabular-nums }
img { max-width: 100%; height: auto }
figure { margin: 1em 0; break-inside: avoid }
figcaption, li.note { color: #555 }
li.warning b { color: #a33b00 }
summary { cursor: pointer }
@media print { h2, h3 { break-after: avoid } }
"""
# Printed from a browser, figures have the width that they were drawn for, and so their stated scales.
PRINT_STYLE = f"""
body {{ overflow-wrap: anywhere }}
table {{ width: 100% }}
td, th {{ overflow-wrap: break-word; max-width: 36em }}
@page {{ size: A4; margin: {MARGIN}mm }}
@media print {{
  body {{ font-size: 9pt; line-height: 1.3; margin: 0; padding: 0; width: {TEXT_WIDTH}mm }}
  img {{ width: {TEXT_WIDTH}mm; max-width: none }}
  tr, li {{ break-inside: avoid }}
  .new-page {{ break-before: page }}
}}
"""


class Html(str):
    """Text that is markup already."""


def as_html(document: Document, progress: Progress = SILENT) -> str:
    """Return a self-contained page."""
    parts = []
    for block, share in document.each_block(progress):
        share.update(0)
        parts.append(_block(block))
    progress.update(1)
    meta = Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">')
    head = tag("head", meta, tag("title", document.title), tag("style", Html(STYLE + PRINT_STYLE)))
    body = tag("body", tag("h1", document.title), Html("\n".join(parts)))
    return f"<!DOCTYPE html>\n{tag('html', head, body)}\n"


def _block(block: Block) -> Html:
    if isinstance(block, Heading):
        attributes = {"id": block.anchor, "class": "new-page" if block.new_page else ""}
        return tag(f"h{block.level}", block.text, **{key: value for key, value in attributes.items() if value})
    if isinstance(block, Items):
        points = [
            tag("li", tag("b", item.lead), " ", item.text, class_="warning") if item.lead else tag("li", item.text)
            for item in block.items
        ]
        return tag("ul", *points) if points else Html()
    if isinstance(block, Table):
        head = tag("tr", *(tag("th", heading) for heading in block.headings)) if block.headings else ""
        return tag("table", head, *(tag("tr", *map(_cell, row)) for row in block.rows))
    if isinstance(block, Plot):
        caption = tag("figcaption", block.caption) if block.caption else ""
        return tag("figure", _picture(block.draw(), block.description, block.few_colours), caption)
    if isinstance(block, Detail):
        return tag("details", tag("summary", block.title), _block(block.content))
    return tag("p", block)


def _cell(cell: str | Link) -> Html:
    return tag("td", tag("a", cell.text, href=f"#{cell.anchor}") if isinstance(cell, Link) else cell)


def tag(name: str, *content: str, **attributes: str) -> Html:
    """Return an element. Write `class_` for the attribute `class`."""
    opening = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    inside = "".join(part if isinstance(part, Html) else escape(part) for part in content)
    return Html(f"<{name}{opening}>{inside}</{name}>")


def _picture(figure: Figure, description: str, few_colours: bool) -> Html:
    """Return a figure as an embedded PNG. `few_colours` makes it a third of the size, but would band a colour ramp."""
    figure.set_dpi(SCREEN_DPI)
    pixels, size = FigureCanvasAgg(figure).print_to_buffer()
    # A figure is full of reference cycles; hundreds would pile up before the collector came round.
    figure.clear()
    image = Image.frombytes("RGBA", size, pixels).convert("RGB")
    stream = io.BytesIO()
    (image.quantize(method=FAST_OCTREE) if few_colours else image).save(stream, "PNG")
    data = base64.b64encode(stream.getvalue()).decode("ascii")
    return Html(
        f'<img alt="{escape(description)}" width="{size[0]}" height="{size[1]}" loading="lazy" '
        f'src="data:image/png;base64,{data}">'
    )
