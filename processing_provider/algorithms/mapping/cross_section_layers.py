"""Reads the rasters that sections are cut from, and gives the sections as 3D lines and drawings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer, QgsWkbTypes
from shapely.geometry import LineString, MultiLineString

from ....core import BedrockError, Finding
from ....core.mapping.boundaries import points_along
from ....core.mapping.cross_section import CrossSection, MappedGround, Sampler
from ....core.mapping.section_drawing import Stroke, draw_sections, strokes
from ....core.numerics import Floats
from ....core.planning.map_record import MapRecord
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.rasters import RECORD_KEY, metadata_item
from ...framework.reports import crs_name
from ...framework.run import Run
from ...framework.styles import line_symbol, set_rules
from ...framework.vectors import Row, write_layer
from ...layers.boreholes import read_boreholes
from ...layers.dem import Dem
from ...layers.drawn import read_traces, read_units
from ...layers.drawn_parameters import line_geometry, point_geometries
from ...layers.terrain import checked_sampler, raster_cell_size, raster_layer
from .dxf import cad_system, dxf_bytes

LINE_COLUMNS = {"section": str, "kind": str, "name": str, "start": float, "end": float}
PROFILE_COLUMNS = {"section": str} | dict.fromkeys(("chainage", "ground", "elevation", "depth", "depth_sd"), float)
MOST_INTERFACES = 12
CHECKED_POINTS = 500  # at which the DEM is compared with the ground that the map was made on


class _Band(Dem):
    """Any band of a raster of results, to which the unit given for the DEM does not apply."""

    def __init__(self, run: Run, frame: Frame, name: str, number: int = 1) -> None:
        super().__init__(run, frame, raster_layer(run, name), "")
        self._band = self._dataset.GetRasterBand(number)
        self.label = self._band.GetDescription() or tr("Interface {number}").format(number=number)


def read_mapped_ground(run: Run, frame: Frame, polylines: Mapping[str, LineString]) -> MappedGround:
    """Return the rasters, boreholes, units and faults around the lines."""
    x, y = np.vstack([np.array(polyline.coords) for polyline in polylines.values()]).T
    dem = Dem.read(run, frame)
    bands = {name: _Band(run, frame, name) for name in ("ELEVATION", "DEPTH", "UNCERTAINTY") if run.is_set(name)}
    run.log(finding for band in bands.values() for finding in band.findings)
    if dem is not None:
        _check_dem(run, frame, dem, bands, MultiLineString(list(polylines.values())))
    given = [name for name in ("DEM", "INTERFACES", *bands) if run.is_set(name)]
    return MappedGround(
        cell=min(raster_cell_size(raster_layer(run, name), frame) for name in given),
        ground=None if dem is None else dem.sample,
        elevation=bands["ELEVATION"].sample if "ELEVATION" in bands else None,
        depth=bands["DEPTH"].sample if "DEPTH" in bands else None,
        sd=checked_sampler(bands["UNCERTAINTY"]) if "UNCERTAINTY" in bands else None,
        interfaces=_interfaces(run, frame),
        boreholes=read_boreholes(run, frame, x, y),
        borehole_reach=run.number("BOREHOLE_DISTANCE") or 0.0,
        units=read_units(run, frame, x, y),
        faults=read_traces(run, frame, x, y),
    )


def _check_dem(run: Run, frame: Frame, dem: Dem, bands: Mapping[str, Dem], lines: MultiLineString) -> None:
    """Test the DEM against the ground that the map was made on or, failing that, the stations that it records."""
    x, y = points_along(lines, lines.length / CHECKED_POINTS).T
    if "ELEVATION" in bands and "DEPTH" in bands:
        dem.check_against(x, y, bands["ELEVATION"].sample(x, y) + bands["DEPTH"].sample(x, y))
        return
    for name in bands:
        try:
            record = MapRecord.from_text(metadata_item(raster_layer(run, name), RECORD_KEY) or "")
        except ValueError:
            continue  # it has none, or one that cannot be read
        crs = QgsCoordinateReferenceSystem(record.crs if record.crs.startswith("EPSG:") else f"WKT:{record.crs}")
        east, north, ground, line = record.levels.T
        if len(ground):
            east, north = frame.to_local(east, north, crs if crs.isValid() else bands[name].crs)
            dem.check_against(east, north, ground, line.astype(int))
            return
    dem.check_against(x, y, np.nan * x)


def _interfaces(run: Run, frame: Frame) -> dict[str, Sampler]:
    if not run.is_set("INTERFACES"):
        return {}
    layer = raster_layer(run, "INTERFACES")
    if layer.bands > MOST_INTERFACES:
        text = tr("The raster {layer} has more than {most} bands. Choose the interface depths that Map bedrock writes.")
        raise BedrockError(text.format(layer=layer.name, most=MOST_INTERFACES))
    samplers: dict[str, Sampler] = {}
    for number in range(1, layer.bands + 1):
        band = _Band(run, frame, "INTERFACES", number)
        # Bedrock is among the bands, and is drawn already.
        if band.label not in ("Bedrock", tr("Bedrock")):
            samplers[f"{band.label} ({number})" if band.label in samplers else band.label] = band.sample
    return samplers


def section_drawing(sections: Sequence[CrossSection], exaggeration: float) -> bytes:
    """Return a DXF in chainage and level."""
    lines, labels = draw_sections(sections, exaggeration)
    return dxf_bytes(((line.kind, np.column_stack([line.chainage, line.level])) for line in lines), labels)


def placed_drawing(run: Run, sections: Sequence[CrossSection], frame: Frame) -> bytes:
    """Return a DXF of 3D lines in map coordinates, and log which, since the format cannot say."""
    crs, unit = cad_system(frame, sections[0].x[0], sections[0].y[0])
    text = tr("The 3D DXF is in {crs}, with levels in {unit}.").format(
        crs=crs_name(crs) or tr("the lines' own coordinates"), unit=tr("metres") if unit == 1 else tr("feet")
    )
    run.log([Finding("dxf_crs", text, warning=False)])
    lines = [
        (stroke.kind, np.column_stack([*frame.from_local(x, y, crs), stroke.level / unit]))
        for _, stroke, x, y in _placed(sections)
    ]
    return dxf_bytes(lines, unit=unit)


def write_section_layers(run: Run, sections: Sequence[CrossSection], frame: Frame) -> None:
    """Write OUTPUT and PROFILE, if the user asked for them."""
    rows = (
        (line_geometry(frame, x, y, one.level), (name, one.kind, one.name or None, *one.chainage[[0, -1]]))
        for name, one, x, y in _placed(sections)
    )
    write_layer(run, "OUTPUT", LINE_COLUMNS, rows, QgsWkbTypes.Type.LineStringZ, frame.crs, _style_lines)
    write_layer(run, "PROFILE", PROFILE_COLUMNS, _profile_rows(sections, frame), QgsWkbTypes.Type.Point, frame.crs)


def _placed(sections: Sequence[CrossSection]) -> Iterator[tuple[str, Stroke, Floats, Floats]]:
    for section in sections:
        for stroke in strokes(section):
            x, y = (np.interp(stroke.chainage, section.chainage, axis) for axis in (section.x, section.y))
            yield section.name, stroke, x, y


def _profile_rows(sections: Sequence[CrossSection], frame: Frame) -> Iterator[Row]:
    for one in sections:
        columns = (one.chainage, one.ground, one.bedrock, one.ground - one.bedrock, one.sd)
        for point, *values in zip(point_geometries(frame, one.x, one.y), *columns):
            yield point, (one.name, *values)


def _style_lines(layer: QgsVectorLayer) -> None:
    """In plan the lines coincide, so bedrock is the wide one, and shows where the section has gaps."""
    set_rules(
        layer,
        [
            (tr("Bedrock"), "\"kind\" = 'bedrock'", line_symbol("#b2182b", 1.0)),
            (tr("Uncertainty band"), "\"kind\" IN ('upper', 'lower')", line_symbol("#e08a93", 0.15)),
            (tr("Other interface"), "\"kind\" = 'interface'", line_symbol("#0077bb", 0.15)),
            (tr("Ground"), "\"kind\" IN ('ground', 'unit')", line_symbol("#222222", 0.2)),
            (tr("Borehole or fault"), "\"kind\" IN ('borehole', 'fault')", line_symbol("#5e3c99", 0.6)),
        ],
    )
