"""Gathers the rows of a table of strata into the logs of its holes."""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import replace

from ...findings import Finding, name_some
from ...strata import ROCK, SOIL
from ...translation import tr
from ..tables.cells import FLAG_WORDS, to_flag
from .hole import SAME_DEPTH, Hole, Interval
from .table_cells import Cells
from .values import CROSSES, TICKS, percentage, split_range


def gather_logs(cells: Cells, rows: list[Hole]) -> list[Hole]:
    """Gather the rows of each hole. A row without a name or a place, as under merged cells, has those above it."""
    sheet, members = cells.sheet, dict[tuple[str, str], list[int]]()
    name, places = "" if cells.columns.has("name") else sheet.tab or sheet.path.stem, dict[str, str]()
    for at, row in enumerate(rows):
        name = row.name or name or str(sheet.rows[at].number)
        if row.is_placed:
            place = f"{row.x:.7g} {row.y:.8g}"
            if (name, "") in members:
                members[name, place] = members.pop((name, ""))
            places[name] = place
        members.setdefault((name, places.get(name, "")), []).append(at)
    extents = _extents(cells, rows, list(members.values()))
    texts = [cells.texts(role) for role in ("description", "lithology", "grade")]
    if {text.lower() for text in texts[1]} <= {"", "0", "1", *FLAG_WORDS}:  # a column that says whether it is rock
        texts[1] = [text and (ROCK if to_flag(text) else SOIL) for text in texts[1]]
    elif (marks := {text.lower() for text in texts[1]} - {""}) <= TICKS or marks <= CROSSES:
        texts[1] = [ROCK if text else SOIL for text in texts[1]]
    figures = [_percentages(cells, role) for role in ("tcr", "scr", "rqd")]
    grade = cells.columns.find("grade")
    scheme = "" if grade is None else "ISO 14689" if "0" in texts[2] else sheet.headings[grade]
    holes, topless = [], []
    for (name, _), own in members.items():
        hole = replace(_gathered(cells, rows, own), name=name)
        for at in own:
            (top, base), words = extents[at], [column[at] for column in texts]
            if base < top:
                text = tr(
                    "the base of the stratum is above its top. If they are levels, head them top_level and base_level."
                )
                raise sheet.error(at, text)
            if not math.isnan(top):
                (description, legend, mark), (recovery, solid, rqd) = words, (column[at] for column in figures)
                hole.intervals.append(Interval(top, base, description, legend, mark, scheme, recovery, solid, rqd))
            elif any(words):
                topless.append(sheet.rows[at].number)
        holes.append(hole)
    if topless:
        text = tr("{file}: lines {rows} have no depth, and were left out.")
        message = text.format(file=cells.columns.source, rows=name_some(topless))
        cells.findings.append(Finding("stratum_without_depth", message))
    return holes


def _percentages(cells: Cells, role: str) -> list[float]:
    """A spreadsheet keeps 85 % as 0.85."""
    values = cells.read(role, percentage)
    known = [value for value in values if value > 0]
    return [100 * value for value in values] if known and max(known) <= 1 else values


def _gathered(cells: Cells, rows: list[Hole], own: list[int]) -> Hole:
    """What the rows of one hole say of the hole itself. A level that changes from row to row is not its ground."""
    hole = replace(next((rows[at] for at in own if rows[at].is_placed), rows[own[0]]), intervals=[])
    for name in ("ground", "depth", "level", "final_depth", "depth_sd"):
        values = {value for at in own if not math.isnan(value := getattr(rows[at], name))}
        setattr(hole, name, values.pop() if len(values) == 1 else math.nan)
    hole.doubtful = any(rows[at].doubtful or at in cells.unsure for at in own)
    hole.reached = False if all(rows[at].reached is not True for at in own) and hole.reached is False else None
    hole.seems_inclined = any(rows[at].seems_inclined for at in own)
    hole.legs = next((rows[at].legs for at in own if rows[at].legs), [])
    return hole


def _extents(cells: Cells, rows: list[Hole], holes: list[list[int]]) -> list[tuple[float, float]]:
    """The top and base of each row in m down the hole, from whichever of them, or the thickness, the table gives."""
    columns = cells.columns
    top, base, thickness = cells.metres("top"), cells.metres("base"), cells.metres("thickness")
    if any(map(split_range, cells.texts("depth"))):
        top, base = _from_ranges(cells, holes)
    elif columns.has("depth"):
        depth = cells.metres("depth")
        from_zero = {depth[own[0]] == 0 for own in holes}
        are_tops = from_zero == {True} and not columns.has("top")
        place = columns.places("depth")[0]
        if len(from_zero) > 1 and not columns.has("top"):
            cause = tr("{column} may be the top or the base of each stratum").format(column=columns.name(place))
            ways = ((tr("it is the top"), "top"), (tr("it is the base"), "base"))
            raise columns.doubt(cause, *((meaning, columns.giving(place, role)) for meaning, role in ways))
        top, base = (depth, base) if are_tops else (top, depth)
        text = (
            tr("{file}: {column} was read as the top of each stratum, since every hole starts at 0.")
            if are_tops
            else tr("{file}: {column} was read as the base of each stratum. If it is the top, head it from.")
        )
        message = text.format(file=columns.source, column=columns.name(place))
        cells.findings.append(Finding("top_or_base", message, warning=not are_tops))
    elif not columns.has("top", "base") and columns.has("top_level", "base_level"):
        top, base = _from_levels(cells, rows, holes)
    for own in holes:
        bases = sorted(base[at] for at in own if not math.isnan(base[at]))
        has_tops, reach = any(not math.isnan(top[at]) for at in own), 0.0
        for at in own:
            if not has_tops and not math.isnan(base[at]):
                top[at] = ([0.0, *bases])[bisect_left(bases, base[at])]
            elif not has_tops and not bases and not math.isnan(thickness[at]):
                top[at] = reach
            if math.isnan(base[at]):
                base[at] = round(top[at] + thickness[at], 6)
            reach = base[at]
    return list(zip(top, base))


def _from_ranges(cells: Cells, holes: list[list[int]]) -> tuple[list[float], list[float]]:
    """A single depth among ranges is a top; but a hole with none but single depths, and no 0, gives its bases."""
    top = cells.metres("depth", lambda cell: (split_range(cell) or (cell, ""))[0])
    base = cells.metres("depth", lambda cell: (split_range(cell) or (cell, ""))[1])
    is_top = [split_range(cell) is not None or depth == 0 for cell, depth in zip(cells.texts("depth"), top)]
    bases = [at for own in holes if not any(is_top[at] for at in own) for at in own if not math.isnan(top[at])]
    for at in bases:
        top[at], base[at] = math.nan, top[at]
    if bases:
        text = tr(
            "{file}: lines {rows} have one depth, which was read as the base of the stratum. If wrong, write a range."
        )
        numbers = name_some(cells.sheet.rows[at].number for at in bases)
        cells.findings.append(Finding("top_or_base", text.format(file=cells.columns.source, rows=numbers)))
    return top, base


def _from_levels(cells: Cells, rows: list[Hole], holes: list[list[int]]) -> tuple[list[float], list[float]]:
    top, base = cells.metres("top_level"), cells.metres("base_level")
    for own in holes:
        ground = _gathered(cells, rows, own).ground
        ground = (
            max((top[at] for at in own if not math.isnan(top[at])), default=math.nan) if math.isnan(ground) else ground
        )
        if (
            math.isnan(ground)
            or any(top[at] > ground + SAME_DEPTH or base[at] > ground for at in own)
            or rows[own[0]].legs
        ):
            text = tr(
                "the levels of these strata do not give their depths. Give ground_level, or depths as from and to."
            )
            raise cells.sheet.error(own[0], text)
        for at in own:
            top[at], base[at] = (round(abs(ground - level), 6) for level in (top[at], base[at]))
    return top, base
