"""Changes picks through their layer's edit buffer, one named command for each action."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any, Callable

from qgis.core import QgsField, QgsVectorDataProvider, QgsVectorLayer

from ..core import BedrockError
from ..core.formats.tables.stated_units import SAMPLE, stated_units
from ..core.formats.tables.vocabulary import field_role, find_heading
from ..core.translation import tr
from ..processing_provider.framework.tables import is_misread
from ..processing_provider.framework.vectors import FIELD_TYPES

DECIMALS = 2  # of a millisecond


def move_picks(layer: QgsVectorLayer, origins: Sequence[Sequence[int]], times: Iterable[float]) -> None:
    """Set the times in ms of picks, given their `Picks.origin`."""
    _begin(layer, tr("Move picks"))
    role, names, changes = field_role("time_ms"), layer.fields().names(), []
    sample = [feature.attributes() for feature in islice(layer.getFeatures(), SAMPLE)]
    stated = stated_units(names, sample, lambda field: list(layer.uniqueValues(field)))
    for (feature, field, _), time in zip(origins, times):
        size = role.units.get(role.unit_in(names[field], stated), 1.0)  # the layer may hold seconds
        changes.append((feature, field, round(round(float(time), DECIMALS) / size, 9)))
    _finish(layer, changes)


def set_used(table: QgsVectorLayer, rows: Iterable[int], used: bool) -> None:
    """Exclude or restore rows of a picks table."""
    _begin(table, tr("Restore picks") if used else tr("Exclude picks"))
    field = _field(table, "used")
    _finish(table, [(row, field, int(used)) for row in rows])


def assign_layer(table: QgsVectorLayer, rows: Iterable[int], number: int) -> None:
    """Assign rows of a picks table to a layer, or with 0 leave that to the method."""
    _begin(table, tr("Assign picks to a layer"))
    field, rows = _field(table, "layer"), list(rows)
    # Merging layers in QGIS adds a field named layer, and the file names in it are the user's.
    if any(isinstance(value, str) and any(map(str.isalpha, value)) for value in table.uniqueValues(field)):
        table.destroyEditCommand()
        text = tr("The field {field} of {layer} holds names, which would be lost. Rename that field first.")
        raise BedrockError(text.format(field=table.fields()[field].name(), layer=table.name()))
    _finish(table, [(row, field, number or None) for row in rows])


def set_values(table: QgsVectorLayer, title: str, columns: dict[str, dict[int, Any]]) -> None:
    """Set values, given by field name and then by row. A field that is missing is added, for whole numbers."""
    _begin(table, title)
    found = {name: table.fields().lookupField(name) for name in columns}
    fields = {name: _add_field(table, name) if index < 0 else index for name, index in found.items()}
    _finish(table, [(row, fields[name], value) for name, rows in columns.items() for row, value in rows.items()])


def save_edits(layer: QgsVectorLayer, tell: Callable[[str], object]) -> None:
    """Commit a layer's edits and leave it editable, or `tell` why that failed."""
    if not layer.commitChanges(False):
        text = tr("The edits of {layer} could not be saved: {reason}")
        tell(text.format(layer=layer.name(), reason=" ".join(layer.commitErrors())))


def _begin(layer: QgsVectorLayer, title: str) -> None:
    can_change = layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.ChangeAttributeValues
    # The rows of a file that QGIS misreads are not the layer's features.
    if not can_change or is_misread(layer) or not (layer.isEditable() or layer.startEditing()):
        raise _read_only(layer)
    layer.beginEditCommand(title)


def _field(table: QgsVectorLayer, role: str) -> int:
    """Return the field that the readers take for `role`, adding it within the command if there is none."""
    index = find_heading(table.fields().names(), role)
    return _add_field(table, role) if index is None else index


def _add_field(table: QgsVectorLayer, role: str) -> int:
    # Once a CSV file is saved, QGIS reads the empty cells of a new number field as 0, which would exclude every pick.
    if not table.addAttribute(QgsField(role, FIELD_TYPES[str if table.storageType() == "CSV" else int])):
        table.destroyEditCommand()
        raise _read_only(table)
    return int(table.fields().lookupField(role))


def _finish(layer: QgsVectorLayer, changes: list[tuple[int, int, Any]]) -> None:
    fields = layer.fields()
    for feature, field, value in changes:
        if not layer.changeAttributeValue(int(feature), int(field), _as_type(fields[int(field)], value)):
            layer.destroyEditCommand()
            raise _read_only(layer)
    layer.endEditCommand()


def _as_type(field: QgsField, value: float | None) -> Any:
    """What the buffer holds must be what saving will keep."""
    if value is None:
        return None
    if field.type() == FIELD_TYPES[str]:
        return f"{value:.{DECIMALS}f}" if isinstance(value, float) else str(value)
    return field.convertCompatible(value)


def _read_only(layer: QgsVectorLayer) -> BedrockError:
    text = tr("The layer {layer} cannot be edited. Export it to a GeoPackage or import its file, and choose that.")
    return BedrockError(text.format(layer=layer.name()))
