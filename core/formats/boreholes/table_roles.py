"""Settles what the headings of a borehole table leave open, by its values, or refuses and shows both readings."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...findings import Finding
from ...numerics import Floats
from ...strata import ROCK as ROCK_MATERIAL
from ...translation import tr
from ..tables.cells import FLAG_WORDS, is_empty, parse_number
from ..tables.columns import Column, Columns, give_roles
from ..tables.headings import read_heading
from ..tables.table import Sheet
from ..tables.vocabulary.boreholes import POINT_VOCABULARY, ROCK, VOCABULARY
from ..tables.vocabulary.words import DEPTH
from ..tables.watching import note_reading
from .hole import SAME_DEPTH
from .lithology import material_of
from .values import CROSSES, EPSG_CODE, TICKS, split_range, to_rockhead

EVIDENCE = ("description", "lithology", "grade", "tcr", "scr", "rqd")
EXTENTS = ("top", "base", "top_level", "base_level", "thickness")
VERTICAL = ("depth_to_rock", "rock_level", "rockhead", "final_depth", "ground", "depth", *EXTENTS)
# In m, and empirical: of two readings, one with rock this deep yields to one with rock this shallow.
UNUSUAL_DEPTH, USUAL_DEPTH = 100.0, 50.0
_ROCK_WORDS = frozenset(ROCK.split("|"))
_ROCK_SHORTHAND = frozenset({"rh", "br", "sub", "subs", "substr", "refusal", "rifiuto"})
_DEPTH_WORDS = frozenset(DEPTH.split("|"))
_OTHER_DEPTHS = frozenset(
    {"water", "groundwater", "gw", "falda", "acqua", "casing", "rivestimento", "sample", "campione", "screen", "pump"}
    | {"piezometer", "piezometro", "spt", "min", "minima", "alt", "sd", "error", "seismic", "predicted"}
)
_NO_LENGTH = frozenset(
    {
        "velocity",
        "vel",
        "velocita",
        "vp",
        "vs",
        "v",
        "ucs",
        "strength",
        "density",
        "type",
        "tipo",
        "code",
        "class",
        "sd",
    }
    | {"thickness", "spessore", "core", "cored", "socket", "quality", "samples", "penetration", "rmr", "gsi", "q"}
)


def borehole_columns(
    sheet: Sheet, chosen: Sequence[str], fields: Mapping[str, int], unit: str, is_placed: bool, findings: list[Finding]
) -> Columns:
    """Return the roles, with none of those that leave something open but `depth`.

    `chosen` gives all roles and `fields` some. `unit` is that of depths and levels that state none. If the rows are
    points that `is_placed`, coordinates are not looked for.
    """
    shown = ["" if place in fields.values() else _plain_heading(name) for place, name in enumerate(sheet.headings)]
    vocabulary = POINT_VOCABULARY if is_placed else VOCABULARY
    # A field that the user chose for the depth ends all search for another.
    decided = {*fields, *(("rock_level", "rockhead") if "depth_to_rock" in fields else ())}
    sought = replace(vocabulary, roles=tuple(role for role in vocabulary.roles if role.name not in decided))
    titles = tuple(sheet.stated_units)
    note_reading(Columns(sheet.path.name, vocabulary, tuple(map(Column, sheet.headings)), titles=titles), sheet)
    columns = give_roles(sheet.path.name, shown, sheet.cells, sought, chosen, titles)
    named = tuple(replace(one, heading=name) for one, name in zip(columns.columns, sheet.headings))
    columns = replace(columns, vocabulary=vocabulary, columns=named)
    for role, place in fields.items():
        is_level = role == "depth_to_rock" and vocabulary.role("rock_level").rank(sheet.headings[place]) is not None
        columns = columns.giving(place, "rock_level" if is_level else role)
    if not chosen:
        columns = _by_content(sheet, columns)
        if not columns.has("depth_to_rock", "rock_level", "rockhead") and not is_log(sheet, columns):
            _check_plain_depth(sheet, columns, findings)
    if unit:
        for place in (place for place, one in enumerate(columns.columns) if one.role in VERTICAL and not one.unit):
            columns = columns.giving(place, columns.columns[place].role, unit)
    columns = _shared_unit(columns, findings)
    return _inclination(sheet, _depth_or_level(sheet, columns, findings))


def _plain_heading(heading: str) -> str:
    """Without the code of a CRS. "N." and "N°" are a number, and no northing."""
    return "no" if re.fullmatch(r"[nN] ?[.°º]+", heading) else EPSG_CODE.sub("", heading)


def is_log(sheet: Sheet, columns: Columns) -> bool:
    """Tell whether the rows are strata rather than holes."""
    if not columns.has(*EVIDENCE) or not columns.has("depth", *EXTENTS):
        return False
    depth = columns.find("depth")
    if depth is not None and any(map(split_range, sheet.cells(depth))):
        return True
    if columns.has(*EXTENTS[:-1]) and not columns.has("depth", "depth_to_rock", "rock_level", "rockhead"):
        return True
    if columns.has("top", "top_level") and columns.has("base", "base_level"):
        return True
    # Otherwise it takes several rows for one hole: its name and place repeat, or are left blank.
    places = [place for place in map(columns.find, ("name", "easting", "longitude")) if place is not None]
    holes = [tuple(row.fields[place] for place in places) for row in sheet.rows]
    return len(set(filter(any, holes))) < len(holes) and (columns.has("name") or columns.vocabulary is VOCABULARY)


def _filled(sheet: Sheet, place: int) -> list[str]:
    return [cell for cell in sheet.cells(place) if not is_empty(cell)]


def _holds_flags(sheet: Sheet, place: int) -> bool:
    cells = {cell.lower() for cell in _filled(sheet, place)}
    return bool(cells) and cells <= {*FLAG_WORDS, *TICKS, *CROSSES, "0", "1", "0.0", "1.0"}


def _holds_lengths(sheet: Sheet, place: int) -> bool:
    return any(character.isdigit() for cell in _filled(sheet, place) for character in cell[:12])


def _by_content(sheet: Sheet, columns: Columns) -> Columns:
    """ "Bedrock" may head a yes or a kind of rock, "rock encountered" a depth, and "N" a count."""
    if (place := columns.find("reached")) is not None and not columns.has("depth_to_rock", "rock_level", "rockhead"):
        numbers = [parse_number(cell) for cell in _filled(sheet, place)]
        if any(number not in (None, 0, 1, -1) for number in numbers):
            columns = columns.giving(place, "rockhead")
    if (place := columns.find("rockhead")) is not None:
        if _holds_flags(sheet, place) and columns.has("top", "base") and not columns.has("depth", "lithology"):
            return columns.giving(place, "lithology")
        if _holds_flags(sheet, place) and columns.has("depth", "final_depth") and not columns.has("reached"):
            columns = columns.giving(place, "reached")
        elif (
            columns.has("depth") and not _holds_lengths(sheet, place) and not _lengths(sheet, columns, "rockhead").size
        ):
            columns = columns.giving(place, "")
    place = columns.find("strata")
    if place is not None and not any(cell[:1].isdigit() for cell in sheet.cells(place)) and _filled(sheet, place):
        columns = columns.giving(place, "" if columns.has("description") else "description")
    # What no depth hangs on must not cause a refusal.
    if (place := columns.find("azimuth")) is not None and not columns.has("dip", "tilt", "inclination"):
        columns = columns.giving(place, "")
    if (place := columns.find("ground")) is not None and not columns.has("rock_level", "rockhead", *EXTENTS[2:4]):
        columns = (
            columns
            if all(parse_number(cell) is not None for cell in _filled(sheet, place))
            else columns.giving(place, "")
        )
    for pair in (("easting", "northing"), ("longitude", "latitude")):
        places = [place for place in map(columns.find, pair) if place is not None]
        if len(places) == 1:
            columns = columns.giving(places[0], "")
    for role in ("description", "lithology", *EXTENTS, "ground", "inclination", "azimuth"):
        if (place := columns.find(role)) is not None:
            fits = not sheet.is_numeric(place) if role in EVIDENCE else _holds_lengths(sheet, place)
            columns = columns if fits else columns.giving(place, "")
    return columns


def _check_plain_depth(sheet: Sheet, columns: Columns, findings: list[Finding]) -> None:
    """A plain `depth` is the depth to rock only if no other column of lengths or flags speaks of rock."""
    depth = columns.find("depth")
    if depth is None:
        return
    for place in columns.places(""):
        words = set(read_heading(sheet.headings[place]).words)
        is_flag, names = _holds_flags(sheet, place), {"column": columns.name(place), "depth": columns.name(depth)}
        if words & (_NO_LENGTH | _OTHER_DEPTHS) or not (is_flag or _holds_lengths(sheet, place)):
            continue
        is_depth = bool(words & _DEPTH_WORDS)
        if (
            words & _ROCK_WORDS
            or material_of(" ".join(words)) == ROCK_MATERIAL
            or (is_depth and words & _ROCK_SHORTHAND)
        ):
            if is_flag and columns.has("reached"):
                continue
            cause = tr("the column {column} speaks of rock, so {depth} may be the depth of the hole").format(**names)
            meaning = tr("{column} is the depth to rock")
            other = columns.giving(depth, "final_depth").giving(place, "depth_to_rock")
            readings = [
                (meaning.format(column=names["column"]), other),
                (meaning.format(column=names["depth"]), columns.giving(depth, "depth_to_rock")),
            ]
            raise columns.doubt(cause, *readings[is_flag:])
        if is_depth and not columns.has("reached"):
            text = tr(
                "{file}: {depth} was taken as the depth to rock, and not {column}. If wrong, choose the depth field."
            )
            findings.append(Finding("other_depth", text.format(file=columns.source, **names)))


def _shared_unit(columns: Columns, findings: list[Finding]) -> Columns:
    """Where all depths and levels that state a unit are in feet, so are the rest, unless rock's depth hangs on that."""
    units = {columns.unit(role) for role in VERTICAL if columns.has(role)}
    if "" not in units or not units & {"ft", "usft"} or units - {"", "ft", "usft"}:
        return columns
    bare = [place for place, one in enumerate(columns.columns) if one.role in VERTICAL and not one.unit]
    metric = columns
    for place in bare:
        role = columns.columns[place].role
        metric, columns = metric.giving(place, role, "m"), columns.giving(place, role, min(units - {""}))
    first = next(filter(columns.has, ("depth_to_rock", "rockhead", "rock_level", "top", "base", "depth")), "")
    if first not in ("", "rock_level") and columns.find(first) in bare:
        cause = tr("{column} states no unit, and other columns are in feet").format(
            column=columns.name(columns.places(first)[0])
        )
        raise columns.doubt(cause, (tr("it is in feet"), columns), (tr("it is in metres"), metric))
    text = tr("{file}: the columns {columns} state no unit, and were read in feet like the others. If wrong, add (m).")
    findings.append(
        Finding("feet_assumed", text.format(file=columns.source, columns=", ".join(map(columns.name, bare))))
    )
    return columns


def _lengths(sheet: Sheet, columns: Columns, role: str) -> Floats:
    """A first look at a column, in m and with NaN for a bound or a word. Empty if no cell can be read."""
    place, readable = columns.find(role), False
    values = np.full(len(sheet.rows), np.nan)
    for row, cell in enumerate(() if place is None else sheet.cells(place)):
        with suppress(ValueError):
            length = to_rockhead(cell)
            readable |= not is_empty(cell)
            values[row] = length.value * (length.unit or columns.scale(role)) if length.reached else math.nan
    return values if readable else values[:0]


def _depth_or_level(sheet: Sheet, columns: Columns, findings: list[Finding]) -> Columns:
    """A bare "rockhead" is a depth, unless the table has the ground level that would make it a level."""
    place = columns.find("rockhead")
    if place is None:
        return columns
    if columns.has("depth_to_rock", "rock_level"):
        return columns.giving(place, "")
    unit = columns.unit("rockhead")
    as_depth, as_level = (columns.giving(place, role, unit) for role in ("depth_to_rock", "rock_level"))
    final_role = "final_depth" if columns.has("final_depth") else "depth"
    value, ground, final = (
        np.resize(found, len(sheet.rows))
        if (found := _lengths(sheet, columns, role)).size
        else np.full(len(sheet.rows), np.nan)
        for role in ("rockhead", "ground", final_role)
    )
    known = np.isfinite(value)
    if not known.any():
        return as_depth
    marks = {cell.strip()[:1] for cell in sheet.cells(place)}
    below = ground - value
    may_be_depth = not ((value < 0) | (value > final + SAME_DEPTH)).any() and "<" not in marks
    may_be_level = not ((below < -SAME_DEPTH) | (below > final + SAME_DEPTH)).any() and ">" not in marks
    deep, has_ground = float(np.median(value[known])), bool(np.isfinite(below).any())
    if not has_ground and may_be_depth and deep < UNUSUAL_DEPTH:
        return as_depth
    if has_ground and may_be_depth and may_be_level:
        other = float(np.nanmedian(below))
        may_be_depth = not (deep > UNUSUAL_DEPTH and other < USUAL_DEPTH)
        may_be_level = not (other > UNUSUAL_DEPTH and deep < USUAL_DEPTH)
    # Depths are written below zero too, so a level near the sea is not told by its sign alone.
    is_all_negative = bool((value[known] <= 0).all()) and not (-value > final + SAME_DEPTH).any()
    if has_ground and may_be_depth != may_be_level and not (may_be_level and is_all_negative):
        text = (
            tr("{file}: {column} was read as a depth, since its values do not suit a level.")
            if may_be_depth
            else tr("{file}: {column} was read as a level, since its values do not suit a depth.")
        )
        message = text.format(file=columns.source, column=columns.name(place))
        findings.append(Finding("depth_or_level", message, warning=may_be_level))
        return as_depth if may_be_depth else as_level
    row = int(np.argmax(np.isfinite(below) if has_ground else known))
    cause = tr("{column} may be a depth or a level, which a heading depth_to_rock or rock_level would settle")
    level = tr("it is a level, with the first rock {depth:.1f} m down").format(depth=below[row])
    raise columns.doubt(
        cause.format(column=columns.name(place)),
        (tr("it is a depth, with the first rock {depth:.1f} m down").format(depth=abs(value[row])), as_depth),
        (level if has_ground else tr("it is a level, and a DEM gives the ground"), as_level),
    )


def _inclination(sheet: Sheet, columns: Columns) -> Columns:
    """The vertical holes of a table show where its angles count from, and a sign shows a dip."""
    place = columns.find("inclination")
    if place is None:
        return columns
    if columns.has("dip", "tilt"):
        return columns.giving(place, "")
    angles = {angle for cell in sheet.cells(place) if (angle := parse_number(cell.rstrip("°º deg"))) is not None}
    as_dip, as_tilt = columns.giving(place, "dip"), columns.giving(place, "tilt")
    if not angles or (0 not in angles and (90 in angles or max(angles) < 0 or min(angles) >= 80)):
        return as_dip
    says_dip = "dip" in read_heading(sheet.headings[place]).words
    if max(angles) <= 0 <= min(angles) or (not says_dip and 0 <= min(angles) <= 10 and max(angles) <= 45):
        return as_tilt
    cause = tr("{column} may count from the horizontal or from the vertical").format(column=columns.name(place))
    raise columns.doubt(
        cause,
        (tr("a vertical hole has 90"), as_dip),
        (tr("a vertical hole has 0"), as_tilt),
        (tr("it is not of the holes"), columns.giving(place, "")),
    )
