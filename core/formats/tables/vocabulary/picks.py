"""The columns of a table of picks."""

from __future__ import annotations

from ....translation import tr
from ..roles import Role, Vocabulary
from .words import (
    ALONG,
    DEPTH,
    DISTANCE,
    ERRORS,
    GEOPHONE,
    GEOPHONES,
    HEIGHT,
    LINES,
    NUMBER,
    OF_FLAGS,
    OF_HEIGHTS,
    OF_POSITIONS,
    OF_TIMES,
    REJECTED,
    SHOT,
    SHOTS,
    TIMES,
    USED,
)

SHOT_X = f"{SHOT}+x,sx|xs|tx {SHOT}+{ALONG} {SHOT}+easting|east|est"
SHOT_Y = f"{SHOT}+y,sy|ys|ty {SHOT}+northing|north|nord"
SHOT_Z = f"{SHOT}+z|{HEIGHT},sz|zs|tz"
GEOPHONE_X = f"{GEOPHONE}+x,gx|rx|xg|xr {GEOPHONE}+{ALONG} {GEOPHONE}+easting|east|est"
GEOPHONE_Y = f"{GEOPHONE}+y,gy|ry|yg|yr {GEOPHONE}+northing|north|nord"
GEOPHONE_Z = f"{GEOPHONE}+z|{HEIGHT},gz|rz|zg|zr"
# A distance may count from the start of the line or from the shot, so the times have to bear it out.
ANY_DISTANCE = f"{DISTANCE},{DISTANCE}+{GEOPHONE}"
_OFFSET = f"offset|offsets,offset+{GEOPHONE}|signed|{DISTANCE},{DISTANCE}+from|da|dal|dallo|dalla+{SHOT}"
_OFFSET += f",{DISTANCE}|offset+source_receiver|shot_receiver|shot_geophone|sorgente_ricevitore|scoppio_geofono"
_OFFSET += f" offset+{SHOT}"

VOCABULARY = Vocabulary(
    (
        Role(
            "sx",
            f"{SHOT_X} {SHOT}+UNIT shots|scoppi+UNIT {SHOT}+station+UNIT",
            "m",
            lambda: tr("shot position or x"),
            OF_POSITIONS,
        ),
        Role("sy", SHOT_Y, "m", lambda: tr("shot y"), OF_POSITIONS),
        Role("sz", SHOT_Z, "m", lambda: tr("shot height"), OF_HEIGHTS),
        Role(
            "gx",
            f"{GEOPHONE_X} {GEOPHONE}|station|stazione+UNIT,{GEOPHONE}+station+UNIT "
            f"{ALONG},{DISTANCE}+{ALONG} x {ANY_DISTANCE}",
            "m",
            lambda: tr("geophone position or x"),
            OF_POSITIONS,
        ),
        Role("gy", GEOPHONE_Y, "m", lambda: tr("geophone y"), OF_POSITIONS),
        Role("gz", f"{GEOPHONE_Z} {HEIGHT} z ground", "m", lambda: tr("geophone height"), OF_HEIGHTS),
        Role("s", f"{SHOTS} shots scoppi s", title=lambda: tr("shot number")),
        Role(
            "g",
            f"{GEOPHONES} g r trace|traccia,trace|traccia+{NUMBER} geophones n|no|nr",
            title=lambda: tr("geophone number"),
        ),
        Role("t", f"{TIMES} ft tt fb|fb_pick|fb_time|tobs", "ms", lambda: tr("time"), OF_TIMES, repeats=True),
        Role("err", ERRORS, "ms", lambda: tr("error of the time")),
        Role("valid", USED, title=lambda: tr("used or not")),
        Role("rejected", REJECTED, title=lambda: tr("rejected or not"), ignores=OF_FLAGS),
        Role("layer", "layer strato", title=lambda: tr("layer number")),
        Role("wave", "wave|onda|phase|fase,wave|onda+type|tipo", title=lambda: tr("wave, P or S")),
        Role("line", LINES, title=lambda: tr("line name")),
        Role("depth", f"{SHOT}|charge|hole|carica+{DEPTH} {DEPTH}", "m", lambda: tr("shot depth"), "bgl"),
        Role("offset", _OFFSET, "m", lambda: tr("offset from the shot"), "horizontal orizzontale"),
    ),
    lambda: tr("Columns"),
)
