"""Reads picks from a table, or from the fields t1..tN of the shots."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsFeature

from ...core import BedrockError, Finding
from ...core.assembly.records import Gather
from ...core.findings import name_some
from ...core.formats.tables.cells import to_key
from ...core.formats.tables.headings import plain_name
from ...core.formats.tables.vocabulary import field_role
from ...core.numerics import Integers
from ...core.translation import tr
from ..framework.tables import Table

MOST_PICKS = 5_000_000
TIME_FIELD = re.compile(r"(?:t|time|tempo)(\d{1,9})(?:ms|s|us)?")  # of a plain name


def time_fields(shots: Table) -> dict[int, int]:
    """Return the index of the field for each geophone number."""
    fields: dict[int, int] = {}
    for index, name in enumerate(shots.field_names):
        match = TIME_FIELD.fullmatch(plain_name(name))
        if match and fields.setdefault(int(match[1]), index) != index:
            text = tr("The fields {one} and {other} of {layer} name the same geophone. Delete or rename one.")
            raise BedrockError(text.format(one=shots.field_names[fields[int(match[1])]], other=name, layer=shots.name))
    return {number: shots.take(index, field_role("time_ms")) for number, index in fields.items()}


def gather_from_fields(shots: Table, feature: QgsFeature, fields: dict[int, int], label: str) -> Gather:
    """Return the picks that a shot carries itself."""
    values, feature_id = feature.attributes(), feature.id()
    time = np.array([shots.read_number(values[index], feature_id, index) for index in fields.values()]) / 1000
    picked = np.isfinite(time)
    time = time[picked]
    geophone = np.array(list(fields))[picked]
    origin = _origin(feature_id, np.array(list(fields.values()))[picked])
    error, layer, used = np.full(len(time), np.nan), np.zeros(len(time), int), np.ones(len(time), bool)
    return Gather(shots.describe(feature_id), None, label, geophone, time, error, layer, used, origin=origin)


def read_pick_table(table: Table, findings: list[Finding]) -> list[Gather]:
    """Return the table's rows, gathered by shot."""
    line, spread = table.find("line", "PICKS_LINE_FIELD"), table.find("spread")
    shot = table.require("shot", "PICKS_SHOT_FIELD")
    geophone = table.require("geophone", "PICKS_GEOPHONE_FIELD")
    time = table.require("time_ms", "PICKS_TIME_FIELD")
    error, layer, used = table.find("error_ms"), table.find("layer"), table.find("used")
    rejected = table.find("pick.rejected")
    if table.layer.most_features > MOST_PICKS:
        text = tr("The table {layer} has more than {limit} picks. Split the site.")
        raise BedrockError(text.format(layer=table.name, limit=MOST_PICKS))
    known_key = lru_cache(maxsize=None)(to_key)

    def key(values: list[Any], field: int | None) -> str | None:
        value = None if field is None else values[field]
        return known_key(value) if isinstance(value, (str, int, float)) else None

    groups: dict[tuple[str | None, str, str | None], list[tuple[float, ...]]] = defaultdict(list)
    untimed = []
    for feature in table.features():
        values, row = feature.attributes(), feature.id()
        milliseconds = table.read_number(values[time], row, time)
        if math.isnan(milliseconds):
            untimed.append(row)
            continue
        label = key(values, shot)
        if label is None:
            raise table.bad_value(None, row, shot, tr("the name of the shot"))
        stratum = np.nan if layer is None else _layer(table, values[layer], row, layer)
        number = table.read_whole_number(values[geophone], row, geophone)
        sd = np.nan if error is None else _error(table, values[error], row, error)
        in_use = used is None or table.read_flag(values[used], row, used)
        in_use = in_use and (rejected is None or not table.is_rejected(values[rejected], row, rejected))
        groups[key(values, line), label, key(values, spread)].append((row, number, milliseconds, sd, stratum, in_use))
    if untimed:
        text = tr("Features {rows} of {layer} have no time, and count as no pick.")
        findings.append(Finding("no_time", text.format(rows=name_some(untimed), layer=table.name), warning=False))
    gathers = []
    for (name, label, spread_name), rows in groups.items():
        ids, numbers, times, errors, layers, flags = np.array(rows).T
        source = tr("from feature {id} of {layer}").format(id=rows[0][0], layer=table.name)
        columns = numbers.astype(int), times / 1000, errors / 1000, np.nan_to_num(layers).astype(int), flags > 0
        gathers.append(Gather(source, name, label, *columns, spread_name, _origin(ids, time)))
    return gathers


def _origin(features: Any, fields: Any) -> Integers:
    return np.column_stack(np.broadcast_arrays(features, fields)).astype(np.int64)


def _error(table: Table, value: Any, row: int, field: int) -> float:
    error = table.read_number(value, row, field)
    if error < 0:
        raise table.bad_value(value, row, field, tr("a positive number of milliseconds"))
    return error or np.nan  # exporters write 0 for an error that is not known


def _layer(table: Table, value: Any, row: int, field: int) -> float:
    # Merging layers in QGIS adds a text field named layer, which holds file names.
    if isinstance(value, str) and re.search(r"[A-Za-z]", value):
        return np.nan
    layer = table.read_number(value, row, field)
    if not math.isnan(layer) and not (layer.is_integer() and 0 <= layer < 100):
        raise table.bad_value(value, row, field, tr("a layer number (1 = direct wave)"))
    return layer
