"""Reads the holes of an AGS file: LOCA (HOLE in AGS 3), GEOL, WETH, CORE and HORN."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...translation import tr
from ...units import METRES, UNIT_WORDS
from ..tables.cells import is_empty, parse_number, to_key
from ..tables.degrees import to_degrees
from ..tables.text import Row, read_text, row_error
from .ags_groups import Group, read_groups
from .hole import DEEPEST, DEGREES, Delivery, Hole, Interval, Leg
from .values import percentage, says_inclined, stated_crs

GROUPS = ("LOCA", "HOLE", "GEOL", "WETH", "CORE", "HORN", "ABBR")
GRIDS = {"OSGB": "EPSG:27700", "OSGB36": "EPSG:27700", "BNG": "EPSG:27700", "ITM": "EPSG:2157", "OSI": "EPSG:29903"}


@dataclass(frozen=True)
class _Record:
    """A row, whose headings go without the name of their group: "TOP" for GEOL_TOP."""

    path: Path
    name: str
    group: Group
    row: Row
    unit: float | None

    def _place(self, heading: str) -> int | None:
        full = heading if "_" in heading else f"{self.name}_{heading}"
        return self.group.headings.index(full) if full in self.group.headings else None

    def text(self, *headings: str) -> str:
        """The first of these that is filled."""
        cells = (self.row.fields[place].strip() for place in map(self._place, headings) if place is not None)
        return next((cell for cell in cells if not is_empty(cell)), "")

    def number(self, heading: str) -> float:
        text = self.text(heading)
        value = parse_number(text) if text else math.nan
        if value is None:
            raise self.error(heading, tr("a number"))
        return value

    def metres_in_unit(self, heading: str) -> float | None:
        place = self._place(heading)
        word = "" if place is None or place >= len(self.group.units) else self.group.units[place].strip().lower()
        if is_empty(word):
            return None
        unit = UNIT_WORDS.get(word) or UNIT_WORDS.get(re.sub(r"\W*(?:[a-z]?[ao][a-z]?d|od|bgl|pd|asl|msl)$", "", word))
        if unit not in METRES:
            text = tr('{file} gives {heading} in "{unit}", which is no known unit of length. Change it to m or ft.')
            raise BedrockError(text.format(file=self.path.name, heading=f"{self.name}_{heading}", unit=word))
        return METRES[unit]

    def length(self, heading: str) -> float:
        return self.number(heading) * (self.metres_in_unit(heading) or self.unit or 1.0)

    def depth(self, heading: str) -> float:
        value = self.length(heading)
        if value < 0 or value > DEEPEST:
            raise self.error(heading, tr("metres from 0 to {most:g}, or leave it empty").format(most=DEEPEST))
        return value

    def error(self, heading: str, expected: str) -> BedrockError:
        text = tr('column {column} holds "{value}". Change it to {expected}.')
        problem = text.format(column=f"{self.name}_{heading}", value=self.text(heading)[:40], expected=expected)
        return row_error(self.path, self.row, problem)

    @property
    def hole(self) -> str:
        return to_key(self.text("LOCA_ID", "HOLE_ID")) or ""


def read_ags(path: Path, unit: float | None = None) -> Delivery:
    """Return the holes of an AGS 3 or AGS 4 file. `unit` is the metres in lengths for which it states no unit."""
    findings: list[Finding] = []
    groups = read_groups(path, read_text(path, findings), GROUPS)

    def records(*names: str) -> Iterator[_Record]:
        return (_Record(path, name, group, row, unit) for name, group in groups if name in names for row in group.rows)

    places = [record for record in records("LOCA", "HOLE") if record.hole]
    positions, crs, map_unit, columns = _positions(path, places)
    holes: dict[str, Hole] = {}
    for record, (x, y) in zip(places, positions):
        hole = Hole(record.hole, path.name, x, y, record.length("GL"), final_depth=record.depth("FDEP"))
        hole.seems_inclined = says_inclined(record.text("REM"))
        if record.text("INCL"):
            hole.legs.append(Leg(0.0, record.number("INCL"), record.number("ORNT")))
        first = holes.setdefault(hole.name, hole)
        if math.hypot(first.x - x, first.y - y) > 0:
            text = tr("the hole {name} is listed again, at another place. Rename or delete one of the two.")
            raise row_error(path, record.row, text.format(name=hole.name))
    legends = {one.text("CODE"): one.text("DESC") for one in records("ABBR") if one.text("HDNG") == "GEOL_LEG"}
    topless = []
    for record in (record for record in records("GEOL", "WETH", "CORE", "HORN") if record.hole):
        hole, top = holes.setdefault(record.hole, Hole(record.hole, path.name)), record.depth("TOP")
        if record.name == "HORN":
            if record.text("INCL"):
                hole.legs.append(Leg(0.0 if math.isnan(top) else top, record.number("INCL"), record.number("ORNT")))
        elif math.isnan(top):
            topless.append(record.row.number)
        else:
            hole.intervals.append(_interval(record, top, legends))
    if topless:
        text = tr("{file}: lines {rows} have no depth, and were left out.")
        findings.append(Finding("stratum_without_depth", text.format(file=path.name, rows=name_some(topless))))
    if not holes:
        text = tr("{file} has no holes: its groups LOCA (or HOLE) and GEOL are missing or empty. Choose another file.")
        raise BedrockError(text.format(file=path.name))
    findings += _zero_dips(path, list(holes.values()))
    used = ", ".join(dict.fromkeys(name for name, group in groups if group.rows and name != "ABBR"))
    text = tr("{file} was read as AGS, from the groups {groups}. Positions: {columns}.")
    note = Finding("ags_groups", text.format(file=path.name, groups=used, columns=columns), warning=False)
    return Delivery(path.name, list(holes.values()), [note, *findings], crs, map_unit)


def _interval(record: _Record, top: float, legends: dict[str, str]) -> Interval:
    heading = "BOT" if record.text("BOT") else "BASE"
    base = record.depth(heading)
    if base < top:
        raise record.error(heading, tr("a depth below the top of the stratum"))
    if record.name == "WETH":
        return Interval(top, base, grade=record.text("WETH", "GRAD"), scheme=record.text("SCH", "REM"))
    if record.name == "CORE":
        recovery, solid, rqd = (percentage(record.text(heading)) for heading in ("PREC", "SREC", "RQD"))
        return Interval(top, base, recovery=recovery, solid=solid, rqd=rqd)
    code = record.text("LEG")
    return Interval(top, base, record.text("DESC"), _legend(code, legends.get(code, code)))


def _legend(code: str, meaning: str) -> str:
    """The standard legend codes of AGS 4 run from 101 to 731 for soils, and from 801 to 819 for rocks."""
    if meaning not in ("", code) or not re.fullmatch(r"[1-8][0-9]{2}|99[689]", code):
        return meaning or code
    return f"{code} {'soil' if code < '800' else 'rock' if code < '900' else 'void'}"


def _positions(path: Path, places: list[_Record]) -> tuple[list[tuple[float, float]], str, float | None, str]:
    """Each hole's x and y, their CRS, their unit and their headings: national, or else in degrees, or else local."""
    unknown = (math.nan, math.nan)
    for east, north in (("NATE", "NATN"), ("LON", "LAT"), ("LOCX", "LOCY")):
        pairs = [_pair(record, east, north) for record in places]
        # Exporters write zeros for a hole that was not surveyed. On a local grid they may be meant.
        pairs = [unknown if math.isnan(x + y) or (x == y == 0 and east != "LOCX") else (x, y) for x, y in pairs]
        placed = [record for record, pair in zip(places, pairs) if pair is not unknown]
        if not placed:
            continue
        named = {record.text({"NATE": "GREF", "LON": "LLZ", "LOCX": "LREF"}[east]).upper() for record in placed} - {""}
        grids = {stated_crs(name) or (GRIDS.get(name.replace(" ", ""), "") if east == "NATE" else "") for name in named}
        if len(grids) > 1:
            text = tr("The holes of {file} are on several grids ({grids}). Export one file for each.")
            raise BedrockError(text.format(file=path.name, grids=name_some(sorted(named))))
        crs = next(iter(grids), "") or (DEGREES if east == "LON" else "")
        columns = ", ".join([f"{placed[0].name}_{east}", f"{placed[0].name}_{north}", *sorted(named)])
        return pairs, crs, None if east == "LON" else placed[0].metres_in_unit(east), columns
    return [unknown] * len(places), "", None, tr("none")


def _pair(record: _Record, east: str, north: str) -> tuple[float, float]:
    if east != "LON":
        return record.number(east), record.number(north)
    angles = []
    for heading in (east, north):
        try:
            angles.append(to_degrees(record.text(heading)))
        except ValueError:
            raise record.error(heading, tr("degrees, such as 51.4812 or 51:28:52.3")) from None
    return angles[0], angles[1]


def _zero_dips(path: Path, holes: list[Hole]) -> list[Finding]:
    """AGS gives 90 degrees to a vertical hole. A file that has only zeros means the same by them."""
    legs = [leg for hole in holes for leg in hole.legs]
    if not legs or any(leg.dip for leg in legs):
        return []
    for hole in holes:
        hole.legs = [replace(leg, dip=90.0) for leg in hole.legs]
    text = tr("{file} gives every inclination as 0, which in AGS is horizontal. The holes were taken as vertical.")
    return [Finding("zero_inclination", text.format(file=path.name))]
