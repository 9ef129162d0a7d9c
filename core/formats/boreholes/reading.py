"""Reads files of boreholes, whichever kind they are, and settles what one table means beside another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...progress import SILENT, Progress
from ...translation import tr
from ..tables.columns import split_choice
from ..tables.spreadsheets import is_workbook
from ..tables.table import Sheet, read_tables
from .ags import read_ags
from .ags_groups import is_ags
from .hole import Delivery
from .joining import name_key
from .table import NoBoreholes, TableOptions, lacking_depth, read_holes

LAYER_SUFFIXES = frozenset({".shp", ".gpkg", ".geojson", ".json", ".kml", ".kmz", ".dbf", ".sqlite", ".gml", ".dxf"})


def read_borehole_files(
    paths: Sequence[Path], columns: str = "", unit: float | None = None, progress: Progress = SILENT
) -> list[Delivery]:
    """Return the holes of AGS files, text tables and every sheet of workbooks.

    `columns` gives roles as `split_choice` reads them. Among several tables it serves those with as many columns, and
    may hold several lists parted by "/"; one such as "site.xlsx [Strata] = name top base" names its table. `unit` is
    the metres in depths and levels that state none.
    """
    deliveries, books = [], []
    for path in progress.each(list(dict.fromkeys(paths))):
        if path.suffix.lower() in LAYER_SUFFIXES:
            text = tr("{file} is a map layer. Give it as the layer of boreholes, not as a file.")
            raise BedrockError(text.format(file=path.name))
        if path.suffix.lower() == ".ags" or (not is_workbook(path) and is_ags(path)):
            deliveries.append(read_ags(path, unit))
        else:
            books.append(_titled(read_tables(path)))
    choices = _choices([sheet for book in books for sheet in book], columns)
    for book in books:
        deliveries += _read_book(book, [TableOptions(choices.get(sheet, ()), unit=unit) for sheet in book])
    return deliveries


def _titled(sheets: list[Sheet]) -> list[Sheet]:
    """Have messages name the sheet, if a workbook has several."""
    names = [f"{sheet.path.name} [{sheet.tab.replace('/', ' ')}]" for sheet in sheets]
    return (
        [replace(one, path=one.path.with_name(name)) for one, name in zip(sheets, names)] if len(sheets) > 1 else sheets
    )


def _choices(sheets: list[Sheet], columns: str) -> dict[Sheet, tuple[str, ...]]:
    choices: dict[Sheet, tuple[str, ...]] = {}
    for part in filter(str.strip, columns.split("/")):
        name, _, roles = part.rpartition("=")
        words = split_choice(roles)
        if name:
            fitting = [sheet for sheet in sheets if sheet.path.name == name.strip()]
        else:
            fitting = [sheet for sheet in sheets if len(sheets) == 1 or len(sheet.headings) == len(words)]
        if len({tuple(sheet.headings) for sheet in fitting}) != 1:
            text = tr('It is not clear which table "{roles}" is for. Write its name and = before the roles: {tables}.')
            tables = name_some(sheet.path.name for sheet in sheets) or tr("none")
            raise BedrockError(text.format(roles=part.strip()[:80], tables=tables))
        choices |= dict.fromkeys(fitting, words)
    return choices


def _read_book(sheets: list[Sheet], options: list[TableOptions]) -> list[Delivery]:
    """Sheets of notes, samples or water levels are named, and not read."""
    if len(sheets) == 1:
        return [read_holes(sheets[0], options[0])]
    read, refusals = {}, []
    for sheet, own in zip(sheets, options):
        try:
            read[sheet.tab] = read_holes(sheet, own)
        except NoBoreholes as error:
            refusals.append(error)
    loose = [tab for tab, one in read.items() if _is_plain(one) and not any(hole.is_placed for hole in one.holes)]
    if any(_gives_depths(one) for tab, one in read.items() if tab not in loose):
        read = {tab: one for tab, one in read.items() if tab not in loose}
    if not read:
        raise refusals[0]
    deliveries = list(read.values())
    if unread := [sheet.tab for sheet in sheets if sheet.tab not in read]:
        text = tr("{file}: the sheets {sheets} give no holes or strata, and were not read.")
        deliveries[0].findings.append(
            Finding("other_sheets", text.format(file=sheets[0].path.name.rpartition(" [")[0], sheets=name_some(unread)))
        )
    return deliveries


def _is_plain(delivery: Delivery) -> bool:
    """Tell whether nothing but the word "depth" speaks for a table's depths being those to rock."""
    columns = delivery.columns
    return (
        columns is not None
        and columns.has("depth")
        and not columns.has("reached", "final_depth", "rock_level")
        and not any(hole.intervals or hole.reached is False for hole in delivery.holes)
    )


def _gives_depths(delivery: Delivery) -> bool:
    columns = delivery.columns
    return (
        columns is None
        or columns.has("depth", "depth_to_rock", "rock_level")
        or any(one.intervals for one in delivery.holes)
    )


def read_together(deliveries: Sequence[Delivery]) -> list[Delivery]:
    """Return the tables, where the plain depth of holes that another table logs is their final depth.

    It refuses tables among which none gives positions, or none gives depths.
    """
    first = deliveries[0]
    if first.columns is not None and not any(map(_gives_depths, deliveries)):
        raise BedrockError(lacking_depth(first.columns))
    if not any(hole.is_placed for one in deliveries for hole in one.holes) and not first.is_layer:
        text = tr(
            "{file} gives no positions. Add columns easting and northing, or give Import boreholes a second table "
            "or a layer that places the holes by name."
        )
        raise BedrockError(text.format(file=first.source))
    told = {
        name_key(hole.name)
        for one in deliveries
        if not _is_plain(one)
        for hole in one.holes
        if hole.intervals or not math.isnan(hole.depth) or not math.isnan(hole.level)
    }
    settled = []
    for one in deliveries:
        if one.columns is not None and _is_plain(one) and told & {name_key(hole.name) for hole in one.holes}:
            holes = [replace(hole, depth=math.nan, final_depth=hole.depth) for hole in one.holes]
            columns = one.columns.giving(one.columns.places("depth")[0], "final_depth", one.columns.unit("depth"))
            one = replace(one, holes=holes, columns=columns)
        settled.append(one)
    return settled
