"""Copies layers into a job's folder, and has them read from there under the same ids and styles."""

from __future__ import annotations

import re
import shutil
from collections.abc import Callable, Mapping
from functools import partial
from itertools import count
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core import BedrockError
from ...core.picking.shots import with_files
from ...core.translation import tr
from ...processing_provider.framework.crs import require_alive
from ...processing_provider.framework.datasets import open_dataset, table_names
from ...processing_provider.framework.destinations import PACKAGE
from ...processing_provider.framework.drafts import Drafts, not_written, writing
from ...processing_provider.framework.loaded_layers import point_at
from ...processing_provider.framework.snapshots import Storage
from ...processing_provider.framework.tables import is_misread

# Larger data are no part of one job, and stay where they are.
MOST_CELLS = 25_000_000
MOST_FEATURES = 2_000_000
MOST_LINKED_BYTES = 1_000_000_000
# Fields that name files, and the folder of the job that takes those.
LINK_FIELDS = {"record": "records", "image": "images"}
# Of a layer that the dock loaded from a file, and that goes into the job as temporary ones do.
WANTED_PROPERTY = "seismic_bedrock/wanted_in_job"


def is_within(file: Path | None, folder: Path | str) -> bool:
    """Tell whether a file lies in a folder or below it."""
    return file is not None and Path(folder).resolve() in file.resolve().parents


def is_temporary(layer: QgsMapLayer) -> bool:
    """Tell whether a layer's data will be gone when QGIS closes."""
    storage = Storage.of(layer)
    return storage.provider == "memory" or is_within(storage.file, QgsProcessingUtils.tempFolder())


def can_be_copied(layer: QgsMapLayer) -> bool:
    """Tell whether a layer is a local file of a size that a job can take."""
    file = Storage.of(layer).file
    if file is None or not file.is_file() or not layer.isValid():
        return False
    if isinstance(layer, QgsRasterLayer):
        return bool(layer.width() * layer.height() * layer.bandCount() <= MOST_CELLS)
    return bool(layer.featureCount() <= MOST_FEATURES)


class JobWriter:
    """Nothing in the job is replaced but the results of Map bedrock, whose names are `reserved`."""

    def __init__(self, folder: Path, reserved: set[str]) -> None:
        self._folder, self._drafts = folder, Drafts()
        present = [*table_names(folder / PACKAGE), *(file.stem for file in folder.glob("*"))]
        self._taken = {name.casefold() for name in (*present, *reserved)}
        self._sources: dict[QgsMapLayer, tuple[str, str]] = {}
        self._linked: dict[str, str] = {}
        self._linked_bytes = 0

    def store(self, layers: Mapping[QgsMapLayer, str], results: Path | None) -> None:
        """Copy layers, each under a name like the one given, and a folder of `results` whole. It is all or nothing."""
        try:
            for layer in layers:
                _commit_edits(layer)
            if results is not None:
                self._copy_results(results)
            for layer, name in layers.items():
                storage = Storage.of(layer)
                if results is not None and storage.file is not None and is_within(storage.file, results):
                    table = f"|layername={storage.table}" if storage.table else ""
                    self._sources[layer] = f"{self._folder / storage.file.name}{table}", storage.provider
                elif isinstance(layer, QgsRasterLayer):
                    self._copy_raster(layer, self._free(name))
                else:
                    self._copy_vector(layer, self._free(name))
            self._drafts.commit()
        finally:
            self._drafts.discard()
        # Editing changes a GeoPackage's journal mode, and QGIS 3.22 cannot then use a connection from before.
        for layer in sorted(self._sources, key=lambda one: not one.isEditable()):
            _repoint(layer, *self._sources[layer])

    def _free(self, name: str) -> str:
        stem = re.sub(r"\W+", "_", name.lower()).strip("_")[:40] or "layer"
        stem = f"layer_{stem}" if stem.startswith(("gpkg", "sqlite", "rtree")) else stem
        free = next(one for n in count(1) if (one := stem if n == 1 else f"{stem}_{n}").casefold() not in self._taken)
        self._taken.add(free.casefold())
        return free

    def _copy_results(self, results: Path) -> None:
        for name in table_names(results / PACKAGE):
            draft = self._drafts.table(self._folder / PACKAGE, name)
        # Not as a file, because saved edits may still be in its journal.
        _translate(gdal.VectorTranslate, results / PACKAGE, draft)
        for file in results.iterdir():
            if file.suffix in (".tif", ".html", ".pdf", ".txt"):
                self._copy_file(file, self._folder / file.name)

    def _copy_file(self, file: Path, target: Path) -> None:
        with writing(target):
            shutil.copyfile(file, self._drafts.file(target))

    def _copy_raster(self, layer: QgsRasterLayer, name: str) -> None:
        target = self._folder / f"{name}.tif"
        _translate(gdal.Translate, layer.source(), self._drafts.file(target), creationOptions=["COMPRESS=DEFLATE"])
        self._sources[layer] = str(target), "gdal"

    def _copy_vector(self, layer: QgsVectorLayer, name: str) -> None:
        file = Storage.of(layer).file
        if file is not None and is_misread(layer):
            # Its features are not its rows.
            target = self._folder / f"{name}{file.suffix}"
            self._copy_file(file, target)
            table = Storage.of(layer).table
            self._sources[layer] = f"{target}|layername={table}" if table else str(target), "ogr"
            return
        table = self._whole_copy(layer)
        for field, subfolder in LINK_FIELDS.items():
            _rewrite(table, field, partial(self._link, file.parent if file else Path(), subfolder))
        draft = self._drafts.table(self._folder / PACKAGE, name)
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName, options.fileEncoding = "GPKG", name, "UTF-8"
        # The user's own field named fid may repeat its values, and one named geom is no shape.
        columns = {"fid": "FID=job_fid", "geom": "GEOMETRY_NAME=job_geom"}
        options.layerOptions = [option for field, option in columns.items() if table.fields().lookupField(field) >= 0]
        if draft.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        failed, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            table, str(draft), layer.transformContext(), options
        )
        if failed != QgsVectorFileWriter.WriterError.NoError:
            raise not_written(self._folder / PACKAGE, reason)
        self._sources[layer] = f"{self._folder / PACKAGE}|layername={name}", "ogr"

    @staticmethod
    def _whole_copy(layer: QgsVectorLayer) -> QgsVectorLayer:
        """The layer's own fields and all its features. Its filter, joins and virtual fields stay with the layer."""
        provider = layer.dataProvider()
        subset = provider.subsetString()
        if subset:
            provider.setSubsetString("")
        try:
            table = provider.materialize(QgsFeatureRequest())
        finally:
            if subset:
                provider.setSubsetString(subset)
        table.setCrs(require_alive(layer.crs()))
        return table

    def _link(self, origin: Path, subfolder: str, name: str) -> str:
        """Copy a file that a field names, and return its name from the job's folder."""
        file = origin / name
        if is_within(file, self._folder):
            return file.resolve().relative_to(self._folder.resolve()).as_posix()
        if not file.is_file():
            return name
        if str(file) not in self._linked:
            self._linked_bytes += file.stat().st_size
            if self._linked_bytes > MOST_LINKED_BYTES:
                return str(file)
            # Recorders give every line the same file names.
            places = (Path(subfolder, "" if n == 1 else str(n), file.name).as_posix() for n in count(1))
            used = {one.casefold() for one in self._linked.values()}
            place = next(one for one in places if one.casefold() not in used and not (self._folder / one).exists())
            self._copy_file(file, self._folder / place)
            self._linked[str(file)] = place
        return self._linked[str(file)]


def _commit_edits(layer: QgsMapLayer) -> None:
    """Those of a file elsewhere are the user's to save, since that changes the file."""
    if layer.isModified() and not (is_temporary(layer) and layer.commitChanges(False)):
        text = tr("{layer} has unsaved edits. Save or discard them, and then copy it into the job.")
        raise BedrockError(text.format(layer=layer.name()))


def _translate(tool: Callable[..., object], source: Path | str, draft: Path, **options: object) -> None:
    dataset = open_dataset(source)
    try:
        copied = dataset is not None and tool(str(draft), dataset, **options) is not None
    except RuntimeError:
        copied = False
    if not copied:
        raise not_written(draft.name, gdal.GetLastErrorMsg())


def _rewrite(table: QgsVectorLayer, field: str, rename: Callable[[str], str]) -> None:
    index = table.fields().lookupField(field)
    values = {one.id(): one[index] for one in table.getFeatures()} if index >= 0 else {}
    table.dataProvider().changeAttributeValues(
        {row: {index: with_files(text, rename)} for row, text in values.items() if isinstance(text, str) and text}
    )


def _repoint(layer: QgsMapLayer, source: str, provider: str) -> None:
    was_editing, crs = layer.isEditable(), layer.crs()
    subset = isinstance(layer, QgsVectorLayer) and layer.subsetString()
    if was_editing:
        layer.rollBack()  # its edits were committed before it was copied
    point_at(layer, source, provider)
    # A GeoPackage cannot say that it has none, and the user may have given the layer another than its file's.
    layer.setCrs(crs)
    layer.removeCustomProperty(WANTED_PROPERTY)
    if subset:
        layer.setSubsetString(subset)
    if was_editing:
        layer.startEditing()
