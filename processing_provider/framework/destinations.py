"""Works out where each output will really go, and refuses before any work those that would fail or do harm."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingDestinationParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core import BedrockError
from ...core.findings import name_some
from ...core.formats.tables.table import check_table_size
from ...core.translation import tr
from .datasets import companions, files_of, is_database, same_file, table_names
from .inputs import Inputs, is_given, plain_value
from .loaded_layers import layers_in
from .snapshots import Storage

RASTER_SUFFIXES = (".tif", ".tiff")
WORKBOOK_DRIVERS = ("XLSX", "ODS")
DATABASE_DRIVERS = ("GPKG", "SQLite")
FOLDER_PARAMETER = "OUTPUT_FOLDER"
PACKAGE = "job.gpkg"


class Kind(Enum):
    """How an output is stored."""

    MEMORY = auto()
    FILE = auto()  # replaced whole
    TABLE = auto()  # of a GeoPackage or the like, whose other tables stay
    FOLDER = auto()
    ELSEWHERE = auto()  # a server, a stream, a file geodatabase or a layer to append to: QGIS writes it


@dataclass(frozen=True)
class Destination:
    """`text` is what the run's results will say, and `path` the file behind it, with links followed.

    `project` is the one that is to load the layer, under `title`. It is only handed back to QGIS, never read.
    """

    name: str
    label: str
    kind: Kind
    text: str
    path: Path = Path()
    table: str = ""
    driver: str = ""
    encoding: str = ""
    project: QgsProject | None = None
    title: str = ""
    owns_file: bool = True  # the user named a file, and not a table in one
    is_in_folder: bool = False  # it has no name of its own, and goes to the folder for all results

    @property
    def is_on_disk(self) -> bool:
        """Whether `path` is a file that will be written."""
        return self.kind in (Kind.FILE, Kind.TABLE)

    @property
    def files(self) -> list[Path]:
        """Every file that is replaced or removed."""
        return [self.path, *companions(self.path)] if self.is_on_disk else []

    def holds(self, storage: Storage) -> bool:
        """Tell whether writing here changes a layer."""
        if storage.file is None or not any(same_file(storage.file, file) for file in self.files):
            return False
        if self.kind is not Kind.TABLE:
            return True
        table = storage.table or next(iter(table_names(self.path)[storage.index :]), "")
        return table.casefold() == self.table.casefold()


def find_destinations(inputs: Inputs, context: QgsProcessingContext) -> dict[str, Destination]:
    """Return the outputs that were asked for, by name. Call it where the project may be read."""
    outputs = inputs.algorithm.destinationParameterDefinitions()
    found: dict[str, Destination] = {}
    for output in sorted(outputs, key=lambda one: one.name() != FOLDER_PARAMETER):
        given = inputs.parameters.get(output.name())
        text = str(plain_value(given, context) or "").strip() if is_given(given) else output.defaultValue() or ""
        is_temporary = text == QgsProcessing.TEMPORARY_OUTPUT
        is_in_folder = FOLDER_PARAMETER in found and (is_temporary or not text)
        if is_in_folder:
            text = place_in_folder(output, Path(found[FOLDER_PARAMETER].text))
        elif is_temporary:
            text = output.generateTemporaryDestination()
        if text:
            found[output.name()] = replace(_describe(output, text, given, context), is_in_folder=is_in_folder)
    for destination in found.values():
        _refuse_edited(destination, context.project())
    return found


def check_destinations(destinations: Mapping[str, Destination], inputs: Inputs) -> None:
    """Raise `BedrockError` if an output cannot be written, or would destroy an input, another output or other data."""
    checked: list[Destination] = []
    for destination in destinations.values():
        if destination.is_on_disk or destination.kind is Kind.FOLDER:
            _refuse_unwritable(destination)
        for other in checked:
            if _collide(destination, other):
                raise _occupied(destination, other.label)
        checked.append(destination)
        refuse_over_inputs(destination, inputs)
        if destination.kind is Kind.FILE and destination.path.exists():
            _refuse_other_content(destination, inputs.algorithm.parameterDefinition(destination.name))


def refuse_over_inputs(destination: Destination, inputs: Inputs) -> None:
    """Refuse an output that is an input, or a part of one such as the tile of a mosaic."""
    present = [file for file in destination.files if file.exists()]
    if not present and destination.kind is not Kind.ELSEWHERE:
        return
    for name, named in inputs.files.items():
        label = inputs.algorithm.parameterDefinition(name).description()
        storages = [layer.storage for layer in inputs.layers(name) if layer is not None]
        if destination.kind is Kind.ELSEWHERE:
            is_hit = any(_is_same_table(destination, storage) for storage in storages)
        elif destination.kind is Kind.TABLE and not destination.owns_file and storages:
            is_hit = any(map(destination.holds, storages)) or _any_same(present, _borrowed_files(storages))
        else:
            own = [storage.file for storage in storages if storage.file is not None]
            is_hit = _any_same(present, [*named, *own, *_borrowed_files(storages)])
        if is_hit:
            raise _occupied(destination, label)


def _describe(
    output: QgsProcessingDestinationParameter, text: str, given: Any, context: QgsProcessingContext
) -> Destination:
    kind = Kind.FOLDER if output.type() == "folderDestination" else Kind.FILE
    found = Destination(output.name(), output.description(), kind, text, encoding=context.defaultEncoding())
    is_defined = isinstance(given, QgsProcessingOutputLayerDefinition)
    if is_defined:
        encoding = given.createOptions.get("fileEncoding", found.encoding)
        found = replace(found, encoding=encoding, project=given.destinationProject, title=given.destinationName)
    if output.type() == "sink":
        is_appended = is_defined and given.useRemapping()
        return replace(_as_layer(found), kind=Kind.ELSEWHERE) if is_appended else _as_layer(found)
    if output.type() == "rasterDestination" and not text.lower().endswith(RASTER_SUFFIXES):
        message = tr("Rasters are written as GeoTIFF, so {file} needs a name ending in .tif.")
        raise BedrockError(message.format(file=text))
    return replace(found, path=Path(os.path.realpath(text)))


def _as_layer(found: Destination) -> Destination:
    """Read a sink's text as QGIS does: memory:, ogr:dbname='file' table="name", another provider's, or a file."""
    # Three letters or more before a colon name a provider; one is a Windows drive.
    prefixed = re.fullmatch(r"(\w{3,}):(?://)?(.*)", found.text, re.DOTALL)
    provider, file = prefixed.groups() if prefixed else ("ogr", found.text)
    if provider != "ogr" or file.startswith("/vsi"):
        return replace(found, kind=Kind.MEMORY if provider == "memory" else Kind.ELSEWHERE)
    uri = QgsDataSourceUri(file if prefixed else "")
    file, _, table = (uri.database(), "", uri.table()) if uri.database() else file.partition("|layername=")
    suffix = Path(file).suffix[1:]
    driver = QgsVectorFileWriter.driverForExtension(suffix) if suffix else ""
    if not driver:
        file, driver = f"{file}.gpkg", "GPKG"
    elif suffix.lower() in ("shp", "dbf", "tab", "mif"):
        # GDAL gives all the parts of such a dataset small letters.
        file = file.removesuffix(suffix) + suffix.lower()
        driver = "MapInfo MIF" if file.endswith(".mif") else driver
    path = Path(os.path.realpath(file))
    found = replace(found, text=file, path=path, driver=driver, table=table or Path(file).stem)
    if uri.table() and path.is_dir() and path.suffix.lower() == ".gdb":
        return replace(found, kind=Kind.ELSEWHERE, text=f"{file}|layername={table}", owns_file=False)
    if driver not in DATABASE_DRIVERS:
        return found
    has_others = any(name.casefold() != found.table.casefold() for name in table_names(path))
    text = f"{file}|layername={found.table}" if table or has_others else file
    return replace(found, kind=Kind.TABLE, text=text, owns_file=not table)


def _collide(one: Destination, other: Destination) -> bool:
    if one.kind is other.kind is Kind.ELSEWHERE:
        return one.text == other.text
    if one.kind is other.kind is Kind.TABLE and not (one.owns_file or other.owns_file):
        return same_file(one.path, other.path) and one.table.casefold() == other.table.casefold()
    is_within = any(a.is_on_disk and a.path in (b.path, *b.path.parents) for a, b in ((one, other), (other, one)))
    return is_within or _any_same(one.files, other.files)


def _any_same(files: list[Path], others: list[Path]) -> bool:
    return any(same_file(file, other) for file in files for other in others)


def _borrowed_files(storages: list[Storage]) -> list[Path]:
    """The files that layers need besides their own."""
    return [file for one in storages for file in files_of(one) if one.file is None or not same_file(file, one.file)]


def _is_same_table(destination: Destination, storage: Storage) -> bool:
    """Compare an output that is left to QGIS with an input, in a file or on a server."""
    if destination.driver:
        is_same_file = storage.file is not None and same_file(storage.file, destination.path)
        return is_same_file and storage.table.casefold() in ("", destination.table.casefold())
    uris = QgsDataSourceUri(destination.text.partition(":")[2]), QgsDataSourceUri(storage.source)
    wanted, present = ((uri.host(), uri.database(), uri.schema(), uri.table()) for uri in uris)
    return bool(wanted[-1]) and wanted == present


def _occupied(destination: Destination, other: str) -> BedrockError:
    if destination.owns_file:
        text = tr("{output} would be written over {file}, which also holds {other}. Give it a file of its own.")
    else:
        text = tr("{output} would be written over {file}, which also holds {other}. Give it a table of its own.")
    return BedrockError(text.format(output=destination.label, file=destination.text, other=other))


def _refuse_edited(destination: Destination, project: QgsProject | None) -> None:
    for layer in layers_in(project, destination.holds) if project is not None and destination.is_on_disk else ():
        if isinstance(layer, QgsVectorLayer) and layer.isEditable():
            text = tr("{output} would replace {layer}, which is being edited. Stop editing it, or choose another file.")
            raise BedrockError(text.format(output=destination.label, layer=layer.name()))


def _refuse_unwritable(destination: Destination) -> None:
    path, names = destination.path, {"output": destination.label, "file": destination.text}
    # A file that is not there yet needs the nearest folder that is.
    nearest = next((one for one in (path, *path.parents) if os.path.exists(one)), None)
    if nearest is None:
        text = tr("{output} cannot be written to {file}, because {place} is not there. Connect it, or choose another.")
        raise BedrockError(text.format(place=path.anchor, **names))
    is_file = nearest == path and destination.is_on_disk
    for place in (nearest, nearest.parent) if is_file else (nearest,):
        if place.is_dir() == (is_file and place == path) or not os.access(place, os.W_OK):
            text = tr(
                "{output} cannot be written to {file}, because {place} is in the way or read-only. Choose another file."
            )
            raise BedrockError(text.format(place=place, **names))


def _refuse_other_content(destination: Destination, output: QgsProcessingDestinationParameter) -> None:
    """A workbook may have other sheets, and a report may have been given the name of a database."""
    path, others = destination.path, []
    if destination.driver in WORKBOOK_DRIVERS:
        check_table_size(path)
        others = [name for name in table_names(path) if name.casefold() != destination.table.casefold()]
    elif is_database(path):
        others = table_names(path)
    elif not destination.driver and not path.suffix[1:].lower().startswith(output.defaultFileExtension()[:3]):
        others = [path.name] if files_of(Storage("gdal", str(path), path, "")) else []
    if others:
        text = tr("{output} would be written over {file}, and {others} would be lost. Choose another file.")
        raise BedrockError(text.format(output=destination.label, file=destination.text, others=name_some(others)))


def place_in_folder(output: QgsProcessingDestinationParameter, folder: Path) -> str:
    """Return the destination of an output, which is named after it: DEPTH is depth.tif, and REPORT_PDF report.pdf."""
    name = output.name().lower()
    if output.type() == "sink":
        return f"{folder / PACKAGE}|layername={name}"
    suffix = output.defaultFileExtension()
    return str(folder / f"{name.removesuffix(f'_{suffix}')}.{suffix}")
