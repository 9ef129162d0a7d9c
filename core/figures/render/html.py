"""Pieces of a self-contained HTML page. Plain strings are always escaped; only `Html` passes as it is."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Iterable, Sequence
from html import escape

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

# Pillow is one of matplotlib's own requirements.
from PIL import Image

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


class Html(str):
    """Text that is markup already."""


def join(parts: Iterable[str]) -> Html:
    """Return the parts one after another."""
    return Html("".join(part if isinstance(part, Html) else escape(part) for part in parts))


def tag(name: str, *content: str, **attributes: str) -> Html:
    """Return an element. Write `class_` for the attribute `class`."""
    opening = "".join(f' {key.rstrip("_")}="{escape(value)}"' for key, value in attributes.items())
    return Html(f"<{name}{opening}>{join(content)}</{name}>")


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> Html:
    """Return a table, without a heading row if there are no headings."""
    head = [tag("tr", *(tag("th", heading) for heading in headings))] if headings else []
    return tag("table", *head, *(tag("tr", *(tag("td", cell) for cell in row)) for row in rows))


def folded(title: str, *content: str) -> Html:
    """Return content that shows when its title is clicked."""
    return tag("details", tag("summary", title), *content)


def number(value: float, decimals: int) -> str:
    """Return a number as text, or a dash for NaN."""
    return "\N{EN DASH}" if math.isnan(value) else f"{value:.{decimals}f}"


def picture(figure: Figure, description: str, dpi: int = 110, few_colours: bool = False) -> Html:
    """Return a figure as an embedded PNG. `few_colours` makes it a third of the size, but would band a colour ramp."""
    figure.set_dpi(dpi)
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


def page(title: str, parts: Iterable[Html], more_style: str = "") -> str:
    """Return the whole document."""
    head = Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">')
    body = tag("body", tag("h1", title), Html("\n".join(parts)))
    style = tag("style", Html(STYLE + more_style))
    return f"<!DOCTYPE html>\n{tag('html', tag('head', head, tag('title', title), style), body)}\n"
