"""Reads a layer as a table: its fields under their usual names, and its values however they were typed."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

from ...core import BedrockError, Finding
from ...core.findings import name_some
from ...core.formats.tables.cells import (
    Notation,
    expected_number,
    notation_of,
    overall_notation,
    reads_two_ways,
    to_flag,
    to_key,
    to_whole_number,
)
from ...core.formats.tables.columns import Column, Columns, check_one_unit, contenders, give_roles
from ...core.formats.tables.headings import Heading, plain_name
from ...core.formats.tables.roles import Role, Vocabulary
from ...core.formats.tables.stated_units import SAMPLE, stated_units, to_measure
from ...core.formats.tables.table import Sheet, is_table_file, read_table
from ...core.formats.tables.text import LARGEST_FILE
from ...core.formats.tables.vocabulary import count_known, field_role, to_rejected
from ...core.translation import tr
from .crs import declared_unit, map_crs
from .run import Run
from .snapshots import VectorSnapshot

MOST_STATIONS = 100_000
MOST_POINTS = 200_000  # in a layer of boreholes or depth points, at the site or not


class Table:
    """The layer given as the parameter `name`, or its `index`th. Its errors name the layer, feature and field.

    With `whole`, features that the user did not select are read too, and `is_selected` tells them apart.
    Where QGIS has misread a CSV file or a spreadsheet, the features are its rows, with line numbers as ids.
    A field that was found for a role gives its numbers in that role's unit, whatever unit its name states.
    """

    def __init__(self, run: Run, name: str, whole: bool = False, index: int = 0) -> None:
        self._run, self._whole = run, False
        layer: VectorSnapshot | None = next(iter(run.inputs.layers(name)[index:]), None)
        if layer is not None:
            self._sheet = misread_table(layer)
        elif unopened := table_file(run.algorithm.parameterDefinition(name), run.parameters.get(name)):
            self._sheet = read_table(unopened)
            layer = VectorSnapshot(QgsVectorLayer("None", unopened.stem, "memory"), run.context.expressionContext())
        else:
            raise BedrockError(run.algorithm.invalidSourceError(run.parameters, name))
        self.layer = layer
        self.name, self.crs = layer.name or name, map_crs(layer.crs)
        self.field_names: list[str] = self._sheet.headings if self._sheet else layer.fields.names()
        self._notations: list[Notation] = []
        self._taken: dict[int, tuple[Role, str]] = {}  # the role and stated unit of each field that is read
        self._ticket = object()
        run.untold[self._ticket] = partial(_tell_columns, self.name, self.field_names, self._taken)
        run.log(self._sheet.findings if self._sheet else ())
        self._selected = {feature.id() for feature in self.features()} if whole and layer.is_partial else None
        self._whole = whole

    @property
    def folder(self) -> Path:
        """Where the layer's relative paths count from: its own folder, or else the project's."""
        file = self.layer.storage.file
        return self._run.inputs.project_folder if file is None else file.parent

    def features(self) -> Iterator[QgsFeature]:
        """Yield the features, answering Cancel."""
        return self._run.while_reading(_as_features(self._sheet) if self._sheet else self.layer.features(self._whole))

    def declared_height_unit(self) -> float | None:
        """Return the metres in the height unit, if the layer's CRS is compound."""
        return declared_unit(self.layer)

    def is_selected(self, feature_id: int) -> bool:
        """Tell whether the user wants this feature in the result."""
        return self._selected is None or feature_id in self._selected

    def describe(self, feature_id: int) -> str:
        """Name a feature for a message."""
        if self._sheet:
            return tr("line {row} of {file}").format(row=feature_id, file=self._sheet.path.name)
        return tr("feature {id} of {layer}").format(id=feature_id, layer=self.name)

    def find(self, role: str, override: str | None = None) -> int | None:
        """Return the index of the field for `role`: that named by the parameter `override`, or else by its headings."""
        run, known = self._run, field_role(role)
        if override is not None and run.is_set(override):
            return self.take(self._chosen(override), known)
        places = contenders(known, self.field_names, self.cells)
        if len(places) > 1:
            text = tr("The fields {fields} of {layer} differ, and each could be {role}.")
            setting = None if override is None else run.algorithm.parameterDefinition(override)
            remedy = tr("Choose one as {setting}.") if setting else tr("Rename or delete all but one.")
            names = name_some(self.field_names[place] for place in places)
            message = text.format(fields=names, layer=self.name, role=known.usual_name)
            raise BedrockError(f"{message} {remedy.format(setting=setting and setting.description())}")
        return self.take(places[0], known) if places else None

    def columns(self, vocabulary: Vocabulary, chosen: Sequence[str] = ()) -> Columns:
        """Return the roles of all fields, as a file's `Sheet.columns` does. `use` then has them read so."""
        return give_roles(self.name, self.field_names, self.cells, vocabulary, chosen, self._titles)

    def use(self, columns: Columns) -> None:
        """Read the fields in these roles and units from now on."""
        role = columns.vocabulary.role
        self._taken.clear()
        self._taken |= {place: (role(one.role), one.unit) for place, one in enumerate(columns.columns) if one.role}

    def take(self, field: int, role: Role) -> int:
        """Read a field in a role from now on, and return its index."""
        titles = self._titles if role.unit else []
        check_one_unit(self.name, self.field_names[field], role, titles)
        self._taken[field] = role, role.unit_in(self.field_names[field], titles)
        return field

    def cells(self, field: int) -> list[Any]:
        """Return the values of a field."""
        return [feature[field] for feature in self.features()]

    def states_unit(self, field: int | None) -> bool:
        """Tell whether a field's name gives its unit, so that its numbers need no other."""
        return field in self._taken and bool(self._taken[field][1])

    def unit_size(self, field: int | None) -> float:
        """Return the factor by which a field's numbers are multiplied as they are read."""
        return next((role.units[unit] for place, (role, unit) in self._taken.items() if unit and place == field), 1.0)

    def tell_columns(self) -> list[Finding]:
        """Say which field was taken for what, in which unit, and which were not read. The run logs it otherwise."""
        return self._run.untold.pop(self._ticket, list)()

    def require(self, role: str, override: str | None = None) -> int:
        """Like `find`, but refuse a layer without the field."""
        index = self.find(role, override)
        if index is None:
            raise BedrockError(self._missing(field_role(role).usual_name))
        return index

    def key(self, feature: QgsFeature, field: int | None) -> str | None:
        """Return a name from a field that may be absent or empty."""
        return None if field is None else to_key(feature[field])

    def number(self, feature: QgsFeature, field: int | None) -> float:
        """Return a number, or NaN if the field is absent or empty."""
        return math.nan if field is None else self.read_number(feature[field], feature.id(), field)

    def read_number(self, value: Any, feature_id: int, field: int) -> float:
        """Like `number`, for a value that is already at hand."""
        role, unit = self._taken.get(field, (None, ""))
        try:
            number = to_measure(value, unit, self._notation(field) if reads_two_ways(value) else None)
            return number * role.units[unit] if role and unit else number
        except ValueError as error:
            raise self.bad_value(value, feature_id, field, expected_number(error)) from None

    def read_whole_number(self, value: Any, feature_id: int, field: int) -> int:
        """Return a whole number that must be there. A leading word, as in "G12", is dropped."""
        try:
            return to_whole_number(value)
        except ValueError:
            raise self.bad_value(value, feature_id, field, tr("a whole number")) from None

    def read_flag(self, value: Any, feature_id: int, field: int, default: bool = True) -> bool:
        """Return yes or no, written as a number or a word; `default` if empty."""
        try:
            return to_flag(value, default)
        except ValueError:
            raise self.bad_value(value, feature_id, field, tr("1 or 0")) from None

    def is_rejected(self, value: Any, feature_id: int, field: int) -> bool:
        """Tell whether a value under a name such as "rejected" marks its feature."""
        try:
            return to_rejected(value)
        except ValueError:
            raise self.bad_value(value, feature_id, field, tr("1 or 0")) from None

    def bad_value(self, value: Any, feature_id: int, field: int, expected: str) -> BedrockError:
        """Return the error for a value that is not `expected`."""
        if to_key(value) is None:
            text = tr("The field {field} of {feature} is empty. Fill in {expected}, or delete the feature.")
        else:
            text = tr('The field {field} of {feature} holds "{value}". Change it to {expected}.')
        feature = self.describe(feature_id)
        return BedrockError(text.format(field=self.field_names[field], feature=feature, value=value, expected=expected))

    @cached_property
    def _titles(self) -> list[Heading]:
        if self._sheet:
            return self._sheet.stated_units
        sample = [feature.attributes() for feature in islice(self.layer.features(self._whole), SAMPLE)]
        return stated_units(self.field_names, sample, self.cells)

    def _chosen(self, override: str) -> int:
        run = self._run
        chosen = run.algorithm.parameterAsString(run.parameters, override, run.context)
        if self._sheet:
            return self._sheet.choose(chosen.lower().removeprefix("field").lstrip("_") or chosen)
        index = int(self.layer.fields.lookupField(chosen))
        if index < 0:
            raise BedrockError(self._missing(chosen))
        return index

    def _notation(self, field: int) -> Notation:
        """Return the marks that a field's numbers use; failing any sign of them, those of all fields."""
        if not self._notations:
            columns = list(zip(*(feature.attributes() for feature in self.features())))
            overall = overall_notation((value for column in columns for value in column), _separator(self.layer))
            own = map(notation_of, columns)
            self._notations = [overall if marks == Notation() else marks for marks in own]
        return self._notations[field]

    def _missing(self, field: str) -> str:
        return tr(
            "The layer {layer} has no field named {field} (it has: {fields}). "
            "Add or rename the field, or choose it under the advanced parameters."
        ).format(layer=self.name, field=field, fields=", ".join(self.field_names[:12]) or tr("none"))


def _tell_columns(source: str, names: list[str], taken: dict[int, tuple[Role, str]]) -> list[Finding]:
    roles = Vocabulary(tuple(role for role, _ in taken.values()), str)
    read = {place: Column(names[place], role.name, unit) for place, (role, unit) in taken.items()}
    fields = [read.get(place, Column(name)) for place, name in enumerate(names) if place in read or name != "fid"]
    return [Columns(source, roles, tuple(fields)).finding()] if taken else []


def _separator(layer: VectorSnapshot) -> str:
    """What parts the cells of a layer that is a text table; empty for any other."""
    file = layer.storage.file
    try:
        return read_table(file).separator if file is not None and is_table_file(file) else ""
    except BedrockError:  # QGIS has been told how to read it
        return ""


def _as_features(sheet: Sheet) -> Iterator[QgsFeature]:
    fields = QgsFields()
    for column in range(len(sheet.headings)):
        fields.append(QgsField(str(column)))
    for row in sheet.rows:
        feature = QgsFeature(fields, row.number)
        feature.setAttributes(row.fields)
        yield feature


def table_file(parameter: QgsProcessingParameterDefinition | None, value: Any) -> Path | None:
    """Return the file given to a parameter that needs no geometry. It can be read even if QGIS cannot open it."""
    if parameter is None or parameter.type() != "source" or not isinstance(value, str):
        return None
    takes_tables = QgsProcessing.SourceType.TypeVector in parameter.dataTypes()
    is_ags = value.lower().endswith(".ags") and os.path.isfile(value)
    return Path(value) if takes_tables and (is_ags or is_table_file(Path(value))) else None


def misread_table(layer: VectorSnapshot) -> Sheet | None:
    """Return the table in the file of a layer without geometry, or None if the layer serves as it is."""
    provider, path = layer.storage.provider, layer.storage.file
    if layer.is_spatial or provider not in ("ogr", "delimitedtext") or path is None:
        return None
    if not is_table_file(path) or path.stat().st_size > LARGEST_FILE:
        return None
    # Selected, filtered or edited rows cannot be found again in the file.
    understood, changed = count_known(layer.fields.names()) > 1, layer.differs_from_file
    # In the delimited-text dialog the user has seen the columns, and chosen how to split them.
    if understood and (changed or provider == "delimitedtext"):
        return None
    sheet = read_table(path, layer.storage.table or None)
    if not any(sheet.headings) or _agree(layer, sheet):
        return None
    if changed:
        if count_known(sheet.headings) < 2:
            return None
        text = tr(
            "QGIS has not found the headings of {file}, so a selection, filter or edit of it cannot be used. "
            "Use the whole layer, or save the file as UTF-8 with the headings in its first row."
        )
        raise BedrockError(text.format(file=path.name))
    return sheet


def is_misread(layer: QgsVectorLayer) -> bool:
    """Tell whether a layer's features are not the rows of its file. For the main thread."""
    return misread_table(VectorSnapshot(layer, QgsExpressionContext())) is not None


def _agree(layer: VectorSnapshot, sheet: Sheet) -> bool:
    """Tell whether QGIS sees the same table. Text beyond ASCII may have been decoded otherwise."""
    return (
        [plain_name(name) for name in layer.fields.names()] == [plain_name(name) for name in sheet.headings]
        and layer.most_features == len(sheet.rows)
        and not sheet.findings
        and all("".join(row.fields).isascii() for row in sheet.rows)
    )


def features_up_to(table: Table, most: int) -> Iterator[QgsFeature]:
    """Yield a layer's features, and refuse more than `most`: before the first, if the layer knows its count."""
    text = tr("The layer {layer} has more than {most} features. Select some, and run them in parts.")
    refusal = BedrockError(text.format(layer=table.name, most=most))
    if table.layer.most_features > most and not table.layer.is_partial:
        raise refusal
    for count, feature in enumerate(table.features()):
        if count == most:
            raise refusal
        yield feature
