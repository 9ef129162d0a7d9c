"""What lies on disk behind a layer: its files and its tables."""

from __future__ import annotations

import os
import re
from pathlib import Path

from osgeo import gdal

from .snapshots import Storage

SQLITE_HEADER = b"SQLite format 3\0"
SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
# By the suffix of the main file. Left over from an earlier result, they would be read as part of the new one.
PARTS = {
    ".shp": SHAPEFILE_PARTS,
    ".dbf": SHAPEFILE_PARTS,
    ".csv": (".csvt",),
    ".gml": (".xsd", ".gfs"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
# These follow the whole name.
EXTRAS = {
    **dict.fromkeys((".tif", ".tiff"), (".aux.xml", ".ovr", ".msk")),
    **dict.fromkeys((".gpkg", ".sqlite"), ("-wal", "-shm", "-journal")),
}


def open_dataset(source: str | Path, flags: int = 0, drivers: list[str] | None = None) -> gdal.Dataset | None:
    """Return a file as GDAL opens it, or None. GDAL raises or not, as the last plugin to configure it chose."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return gdal.OpenEx(str(source), flags, drivers or [])
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


def same_file(one: Path, other: Path) -> bool:
    """Tell whether two paths lead to one file, or would once it is made."""
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        # Windows and macOS ignore case, and a job may be taken there.
        return os.path.realpath(one).casefold() == os.path.realpath(other).casefold()


def companions(path: Path) -> list[Path]:
    """Return the other files that belong to a dataset, whether they exist or not."""
    suffix = path.suffix.lower()
    if suffix in EXTRAS:
        return [Path(f"{path}{extra}") for extra in EXTRAS[suffix]]
    return [path.with_suffix(part) for part in PARTS.get(suffix, ()) if part != suffix]


def files_of(storage: Storage) -> list[Path]:
    """Return every file that GDAL reads for a layer, through mosaics and archives. Empty if it cannot open it."""
    if storage.file is None:
        return []
    found: dict[str, None] = {}
    waiting = [storage.source if storage.provider == "gdal" else str(storage.file)]
    while waiting:
        dataset = open_dataset(waiting.pop())
        for name in (dataset.GetFileList() or []) if dataset is not None else []:
            if name not in found and name.lower().endswith(".vrt"):
                waiting.append(name)
            found[name] = None
    return [_outside_archive(name) for name in found]


def is_database(path: Path) -> bool:
    """Tell whether a file is a GeoPackage or another SQLite database."""
    try:
        with path.open("rb") as file:
            return file.read(len(SQLITE_HEADER)) == SQLITE_HEADER
    except OSError:
        return False


def table_names(path: Path) -> list[str]:
    """Return the layers, sheets and tiled rasters in a file; none if it is missing. Saved styles do not count."""
    dataset = open_dataset(path) if os.path.isfile(path) else None
    if dataset is None:
        return []
    names = [dataset.GetLayerByIndex(index).GetName() for index in range(dataset.GetLayerCount())]
    names += [source.rpartition(":")[2] for source, _ in dataset.GetSubDatasets()]
    if dataset.RasterCount:
        names.append(dataset.GetMetadataItem("IDENTIFIER") or path.name)
    return [name for name in names if name != "layer_styles"]


def _outside_archive(name: str) -> Path:
    inner = Path(re.sub(r"^(/vsi(zip|gzip|tar)/)+", "", name))
    return next((one for one in (inner, *inner.parents) if os.path.isfile(one)), inner)
