"""Small sites on disk, and ways to see what a run did to their files."""

from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from .layers import memory_layer, raster


def stations(depth=5, crs=""):
    return memory_layer([(f"Point ({10 * n} {7 * (n % 3)})", {"depth": depth + n % 2}) for n in range(9)], crs)


def save(layer, path, table=None):
    """Write a layer, as one more table if the file is there."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = QgsVectorFileWriter.driverForExtension(path.suffix), table or path.stem
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    failed, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    assert not failed, reason
    return str(path)


def pile_site(folder, names=("P1", "P2"), field="name"):
    """The inputs of Founding depth, with the piles in a GeoPackage that has another layer."""
    piles = memory_layer([(f"Point ({10 + n} 10)", {field: name}) for n, name in enumerate(names)])
    save(piles, folder / "site.gpkg", "piles")
    save(stations(), folder / "site.gpkg", "roads")
    levels = {"DEM": 100, "ELEVATION": 95, "UNCERTAINTY": 0.5}
    rasters = {key: raster(folder / f"{key}.tif", lambda x, y, z=z: z + 0 * x, -50, 100) for key, z in levels.items()}
    return rasters | {"POINTS": f"{folder}/site.gpkg|layername=piles"}


def tables(path):
    """The number of rows in each table."""
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    return {layer.GetName(): sum(1 for _ in layer) for layer in layers}


def contents(folder):
    """Every file and folder, hidden ones too. A database counts by its rows, since opening it changes its bytes."""
    return {
        str(path.relative_to(folder)): content(path)
        for path in sorted(folder.rglob("*"))
        if not path.name.endswith(("-wal", "-shm"))
    }


def content(path):
    if path.suffix != ".gpkg" or path.is_dir():
        return None if path.is_dir() else path.read_bytes()
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount()))
    return {layer.GetName(): [row.ExportToJson() for row in layer] for layer in layers}
