"""Reads the features of a design (footprints, alignments, piles), and writes them back with their results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import Qt

from ...core import BedrockError, Finding
from ...core.findings import name_some
from ...core.formats.tables.cells import to_number
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.frame import Frame
from ..framework.run import Run
from ..framework.tables import Table, features_up_to, to_key
from ..framework.vectors import FIELD_TYPES, Style, write_layer
from .terrain import frame_around

MOST_NAMED = 20  # warnings of one kind; the notes in the output name every feature


@dataclass
class DesignFeature:
    """One feature of a design, with its `results` by field name and what was noticed about it."""

    table: Table
    feature: QgsFeature
    name: str
    geometry: QgsGeometry | None = None
    results: dict[str, Any] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    def number(self, index: int | None, least: float, most: float) -> float:
        """Return a field's value, NaN if it is absent or empty. Anything else out of range is a `BedrockError`."""
        value = self.table.number(self.feature, index)
        if index is not None and (value < least or value > most):
            expected = tr("a number from {least:g} to {most:g}").format(least=least, most=most)
            raise self.table.bad_value(value, self.feature.id(), index, expected)
        return value

    def level(self, index: int | None, least: float, most: float, usual_unit: float) -> float:
        """Like `number`, in m: from the unit in the field's name, or else from one of `usual_unit` m."""
        return self.number(index, least, most) * (1.0 if self.table.states_unit(index) else usual_unit)

    def leave_out(self, error: BedrockError) -> None:
        """Record why there is no result."""
        text = tr("No result for {name}. {reason}").format(name=self.name, reason=error)
        self.findings.append(Finding("no_result", text))


def read_items(run: Run, parameter: str, most: int) -> list[DesignFeature]:
    """Return the features of a layer, of which there may be `most`; none if it is not given."""
    if not run.is_set(parameter):
        return []
    table = Table(run, parameter)
    name, items = table.find("design.name"), []
    for feature in features_up_to(table, most):
        key = table.key(feature, name)
        label = tr('"{name}" of {layer}').format(name=key, layer=table.name) if key else table.describe(feature.id())
        items.append(DesignFeature(table, feature, label))
    return items


def frame_of(run: Run, items: Sequence[DesignFeature]) -> Frame:
    """Return the frame of the first layer that has any geometry."""
    drawn = [item for item in items if not item.feature.geometry().isEmpty()]
    if not drawn:
        raise BedrockError(tr("No feature has a geometry. Choose a layer with some, or check the selection."))
    table = drawn[0].table
    # Three vertices of each outvote a stray one, which would drag the middle of its box away with it.
    shapes = [item.feature.geometry() for item in drawn if item.table is table]
    places = [(point.x(), point.y()) for shape in shapes for point in islice(shape.vertices(), 3)]
    return frame_around(run, np.array(places), table.crs)


def in_local_metres(item: DesignFeature, points: Sequence[Any], frame: Frame) -> Floats:
    """Return QGIS points of a feature as rows of x and y."""
    x, y = np.array([(point.x(), point.y()) for point in points]).reshape(-1, 2).T
    if not np.isfinite(x + y).all():
        raise BedrockError(tr("Its coordinates are not numbers. Draw it again."))
    return np.column_stack(frame.to_local(x, y, item.table.crs))


def refuse_if_none(items: Sequence[DesignFeature], usable: int) -> None:
    """Raise the features' own reasons if none of them can be used."""
    if not usable:
        reasons = [finding.message for item in items for finding in item.findings]
        raise BedrockError(" ".join(reasons[:3]) + (" …" if len(reasons) > 3 else ""))


def log_items(run: Run, items: Sequence[DesignFeature]) -> None:
    """Log what was noticed about each feature, and sum up long runs of the same finding."""
    by_code: dict[str, list[tuple[DesignFeature, Finding]]] = {}
    for item in items:
        for finding in item.findings:
            by_code.setdefault(finding.code, []).append((item, finding))
    for code, noted in by_code.items():
        run.log(finding for _, finding in noted[:MOST_NAMED])
        if len(noted) > MOST_NAMED:
            text = tr("The like holds for {names}. See the field note.")
            run.log([Finding(code, text.format(names=name_some(item.name for item, _ in noted[MOST_NAMED:])))])


def write_items(
    run: Run,
    items: Sequence[DesignFeature],
    columns: Mapping[str, type],
    kind: QgsWkbTypes.Type,
    frame: Frame,
    style: Style,
) -> None:
    """Write OUTPUT: each feature's own fields, then `columns` and its note. An own field of the same name gets _in."""
    results = {**columns, "note": str}
    kinds: dict[str, type] = {}
    places: dict[Table, dict[str, int]] = {}
    for table in dict.fromkeys(item.table for item in items):
        places[table] = {}
        for index, own in enumerate(table.layer.fields):
            name, own_kind = own.name(), _kind(own)
            # A GeoPackage takes fid as its key, and two layers would repeat it.
            while name.lower() in (*results, "fid", *map(str.lower, places[table])):
                name += "_in"
            name = next((other for other in kinds if other.lower() == name.lower()), name)
            kinds[name] = own_kind if kinds.get(name, own_kind) is own_kind else str
            places[table][name] = index
    rows = []
    for item in items:
        place = places[item.table]
        own_values = [_value(item.feature[place[name]], kinds[name]) if name in place else None for name in kinds]
        note = " ".join(finding.message for finding in item.findings) or None
        rows.append((item.geometry, [*own_values, *map(item.results.get, columns), note]))
    write_layer(run, "OUTPUT", {**kinds, **results}, rows, kind, frame.crs, style)


def _kind(own: Any) -> type:
    # Long integers do not fit the whole numbers that are written.
    if own.type() == FIELD_TYPES[int]:
        return int
    return float if own.isNumeric() else str


def _value(value: Any, kind: type) -> Any:
    if to_key(value) is None:
        return None
    if hasattr(value, "toString"):
        return value.toString(Qt.DateFormat.ISODate)
    return value if kind is str else to_number(value)
