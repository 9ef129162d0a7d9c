"""GPX 1.0 and 1.1: waypoints, routes and tracks, in degrees of WGS 84 with heights in m."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from ...errors import BedrockError
from ...translation import tr
from .cells import parse_number
from .text import read_bytes, read_text

MOST_POINTS = 200_000


@dataclass
class GpxPoint:
    """A point that starts at the line `row` of its file. `name` and `ele` are as written, or empty."""

    row: int
    latitude: float
    longitude: float
    name: str = ""
    ele: str = ""


@dataclass
class GpxPath:
    """A route or a track, whose segments follow on each other."""

    name: str = ""
    points: list[GpxPoint] = field(default_factory=list)


def is_gpx(path: Path) -> bool:
    """Tell a GPX file by its content."""
    start = read_bytes(path, 2000).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start.startswith(b"<") and b"<gpx" in start


def read_gpx(path: Path) -> tuple[list[GpxPoint], list[GpxPath]]:
    """Return the waypoints, and the routes and tracks that have two points or more."""
    parser, open_tags = expat.ParserCreate("utf-8"), [""]
    waypoints: list[GpxPoint] = []
    paths: list[GpxPath] = []
    points: list[GpxPoint] = []

    def damaged(*_: object) -> BedrockError:
        text = tr("{file} is not valid GPX at line {row}. Export it again.")
        return BedrockError(text.format(file=path.name, row=parser.CurrentLineNumber))

    def refuse_entity(*_: object) -> None:
        raise damaged()

    def start(tag: str, attributes: dict[str, str]) -> None:
        open_tags.append(tag)
        if tag in ("rte", "trk"):
            paths.append(GpxPath())
        elif tag in ("wpt", "rtept", "trkpt"):
            latitude, longitude = (parse_number(attributes.get(name, "")) for name in ("lat", "lon"))
            if latitude is None or longitude is None or (tag != "wpt" and not paths):
                raise damaged()
            if len(points) == MOST_POINTS:
                text = tr("{file} has more than {limit} points. Save the lines in a file of their own.")
                raise BedrockError(text.format(file=path.name, limit=MOST_POINTS))
            points.append(GpxPoint(parser.CurrentLineNumber, latitude, longitude))
            (waypoints if tag == "wpt" else paths[-1].points).append(points[-1])

    def content(text: str) -> None:
        owner, tag = open_tags[-2:]
        if tag in ("name", "ele") and owner in ("wpt", "rtept", "trkpt"):
            setattr(points[-1], tag, " ".join(text.split()))
        elif tag == "name" and owner in ("rte", "trk"):
            paths[-1].name = " ".join(text.split())

    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = start, content
    parser.EndElementHandler, parser.EntityDeclHandler = lambda _: open_tags.pop(), refuse_entity
    try:
        parser.Parse(read_text(path).lstrip().encode("utf-8", "replace"), True)
    except expat.ExpatError:
        raise damaged() from None
    paths = [one for one in paths if len(one.points) > 1]
    if not paths and len(waypoints) < 2:
        text = tr("{file} holds no track, no route and fewer than two waypoints. Choose another file.")
        raise BedrockError(text.format(file=path.name))
    return waypoints, paths
