"""The columns of coordinate files, station tables and height profiles."""

from __future__ import annotations

from ....translation import tr
from ..roles import Role, Vocabulary
from .words import ALONG, DISTANCE, HEIGHT, OF_HEIGHTS, OF_POSITIONS

HEIGHTS = f"elevation {HEIGHT} z ground"
POSITIONS = f"{ALONG},{DISTANCE}+{ALONG} {DISTANCE} x"
EASTINGS = "easting east|est,utm+x|e|east|est"
NORTHINGS = "northing north|nord,utm+y|n|north|nord"

FIELDS = (
    Role("height", HEIGHTS, "m", ignores=OF_HEIGHTS),
    Role("position", POSITIONS, "m", ignores=OF_POSITIONS),
    Role("easting", EASTINGS, "m", ignores=OF_POSITIONS),
    Role("northing", NORTHINGS, "m", ignores=OF_POSITIONS),
    Role("x", "x", "m"),
    Role("y", "y", "m"),
    Role("sensor.name", "name station station_id stazione sensor point punto id number numero no n nome"),
    Role("sensor.type", "type kind tipo"),
    Role("sensor.x", "x e", "m"),
    Role("profile.height", f"{HEIGHTS} h y", "m", ignores=OF_HEIGHTS),
    Role("profile.tape", "tape", "m"),
)
VOCABULARY = Vocabulary((), lambda: tr("Columns of coordinate files"))
