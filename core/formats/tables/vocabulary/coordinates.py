"""The columns of coordinate files, station tables and height profiles."""

from __future__ import annotations

from ....translation import tr
from ..roles import Role, Vocabulary
from .words import ALONG, CHANNEL, DISTANCE, GEOPHONE, HEIGHT, LINES, NUMBER, OF_HEIGHTS, OF_POSITIONS, SHOTS

_HEIGHT = f"{HEIGHT}|z|h|ele|alt|level|livello"
# A height above the sea comes before one that may be above the ellipsoid.
HEIGHTS = f"elevation {HEIGHT} z ground"
_LEVELS = (
    f"{_HEIGHT}+asl|ortho|orthometric|ortometrica|geoid|geoidica elevation|elev|quota|quote|elevazione,rl,reduced+level"
)
_LEVELS += f" {_HEIGHT} ground|terreno|topography|topografia|topo {_HEIGHT}+ellipsoid|ellipsoidal|ell|ellissoidica"
POSITIONS = f"{ALONG},{DISTANCE}+{ALONG} {DISTANCE} x"
_CHAINAGES = f"{ALONG}|{DISTANCE}+horizontal|orizzontale {ALONG},{DISTANCE}+{ALONG}|cumulative"
_CHAINAGES += f" {DISTANCE} station|stazione|{GEOPHONE}+UNIT"
_TAPES = f"tape|taped|nastro|rotella,{ALONG}|{DISTANCE}+tape|taped|slope|inclinata|nastro|rotella"
EASTINGS = "easting|eastings east|est,utm+x|e|east|est,x+easting|east|est"
NORTHINGS = "northing|northings north|nord,utm+y|n|north|nord,y+northing|north|nord"
_GEOPHONES = f"geophone geophone+{NUMBER} {GEOPHONE},{GEOPHONE}+{NUMBER}|name|nome {CHANNEL},{CHANNEL}+{NUMBER}"
_POINT = "point|pt|punto|station|stazione|picchetto|peg|waypoint|vertex|vertice"
_NAMES = f"name|nome,{_POINT}+name|nome {_POINT},{_POINT}+{NUMBER} label|sigla {NUMBER}"
_OF_MAPS = f"{OF_POSITIONS} coordinates grid local locale utm gb gauss boaga wgs84 wgs 84 etrs89 etrf2000 nad83 osgb36"
_OF_ANGLES = f"{_OF_MAPS} dd dms decimal decimali n e x y nord est"
_OF_LEVELS = f"{OF_HEIGHTS} {GEOPHONE} point punto gps relative relativa"

_ANGLES = (
    Role("lon", "longitude|longitudine|lon|long|lng", "deg", lambda: tr("longitude"), _OF_ANGLES),
    Role("lat", "latitude|latitudine|lat", "deg", lambda: tr("latitude"), _OF_ANGLES),
)
# Shots and geophones in the geometry of records, and heights in layers
FIELDS = (
    Role("height", HEIGHTS, "m", ignores=OF_HEIGHTS),
    Role("position", POSITIONS, "m", ignores=OF_POSITIONS),
    Role("easting", EASTINGS, "m", ignores=OF_POSITIONS),
    Role("northing", NORTHINGS, "m", ignores=OF_POSITIONS),
    Role("x", "x", "m"),
    Role("y", "y", "m"),
    *_ANGLES,
)

_TAPE = Role("tape", _TAPES, "m", lambda: tr("distance along the ground"), OF_POSITIONS)
_STATIONS = (
    Role("g", _GEOPHONES, title=lambda: tr("geophone number")),
    Role("s", SHOTS, title=lambda: tr("shot number")),
)
_LABELS = (
    Role("line", LINES, title=lambda: tr("line name")),
    Role("name", _NAMES, title=lambda: tr("point name")),
    Role("type", "type|kind|tipo,type|tipo+point|punto code|codice", title=lambda: tr("kind of point")),
)
VOCABULARY = Vocabulary(
    (
        *_STATIONS,
        *_ANGLES,
        Role("east", f"{EASTINGS},y+easting|east|est e,e+x|y", "m", lambda: tr("easting"), f"{_OF_MAPS} {GEOPHONE}"),
        Role(
            "north", f"{NORTHINGS},x+northing|north|nord n,n+x|y", "m", lambda: tr("northing"), f"{_OF_MAPS} {GEOPHONE}"
        ),
        Role("x", "x", "m", ignores=f"{_OF_MAPS} {GEOPHONE} point"),
        Role("y", "y", "m", ignores=f"{_OF_MAPS} {GEOPHONE} point"),
        Role("z", _LEVELS, "m", lambda: tr("height"), _OF_LEVELS),
        _TAPE,
        Role("chainage", _CHAINAGES, "m", lambda: tr("position along the line"), f"{OF_POSITIONS} {GEOPHONE}"),
        *_LABELS,
    ),
    lambda: tr("Columns of coordinate files"),
)
PROFILE = Vocabulary(
    (
        *_STATIONS,
        Role("z", f"{_LEVELS} y", "m", lambda: tr("height"), _OF_LEVELS),
        _TAPE,
        Role("chainage", f"{_CHAINAGES} x", "m", lambda: tr("position along the line"), f"{OF_POSITIONS} {GEOPHONE}"),
        *_LABELS,
    ),
    lambda: tr("Columns of height profiles"),
)
