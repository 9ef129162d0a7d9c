"""The least that each algorithm needs, as files. Only GDAL writes them, so QGIS has not met their CRS."""

import numpy as np
from osgeo import gdal, ogr, osr

from .array_noise import LINE, TRIANGLES, true_velocity, wave_field
from .noise_files import RATE, miniseed, noise, saf
from .record_files import INTERVAL, seg2, shot_file
from .shot_gathers import INTERVAL as GATHER_INTERVAL
from .shot_gathers import OFFSETS, traces
from .soundings import bent_time, three_components
from .synthetic import flat_branches

GROUND, DEPTH, VELOCITIES = 100.0, 4.0, (500, 2500)
GEOPHONES, SHOTS = 4.0 * np.arange(12), (-2.0, 22.0, 46.0)
FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger}
SQUARE = "POLYGON((10 5, 20 5, 20 15, 10 15, 10 5))"
KNOWN_COVER = {"LAYERS": 2, "COVER_LAW": 1}  # spares an inversion its search
FEW_PROFILES = {"LAYER_COUNT": 2, "PROFILE_COUNT": 20}


def reference(definition, horizontal=False):
    """GDAL's CRS, with east first."""
    crs = osr.SpatialReference()
    assert not crs.SetFromUserInput(definition), definition
    if horizontal and crs.IsCompound():
        crs.StripVertical()
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


class Site:
    """Level rock in the middle of the area that `crs` covers. Shapes are given in metres from there."""

    def __init__(self, folder, crs="EPSG:32632"):
        folder.mkdir(parents=True)
        self.folder, self.crs = folder, crs
        area = reference(crs, horizontal=True).GetAreaOfUse()
        self.degrees = (9.0, 45.0)  # for a CRS of the whole world, or with no area
        if area is not None and area.west_lon_degree > -180:
            west, east = area.west_lon_degree, area.east_lon_degree
            self.degrees = (west + east) / 2, (area.south_lat_degree + area.north_lat_degree) / 2
        self.metres = "+proj=tmerc +lon_0={} +lat_0={} +datum=WGS84".format(*self.degrees)
        self._to_map = osr.CoordinateTransformation(reference(self.metres), reference(crs, horizontal=True))

    @property
    def crs_text(self):
        """The CRS as a parameter takes it."""
        return self.crs if self.crs.startswith("EPSG:") else f"PROJ:{self.crs}"

    def place(self, x, y):
        return self._to_map.TransformPoint(float(x), float(y))[:2]

    def point(self, x, y):
        """The text of a point parameter."""
        return "{!r},{!r} [{}]".format(*self.place(x, y), self.crs_text)

    def layer(self, name, rows):
        """`rows` are (WKT, attributes)."""
        path = str(self.folder / f"{name}.gpkg")
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(path)
        shapes = [ogr.CreateGeometryFromWkt(wkt) for wkt, _ in rows]
        layer = dataset.CreateLayer(name, reference(self.crs), shapes[0].GetGeometryType())
        for field, value in rows[0][1].items():
            layer.CreateField(ogr.FieldDefn(field, FIELD_TYPES.get(type(value), ogr.OFTReal)))
        layer.StartTransaction()
        for shape, (_, values) in zip(shapes, rows):
            feature = ogr.Feature(layer.GetLayerDefn())
            shape.Transform(self._to_map)
            feature.SetGeometry(shape)
            for field, value in values.items():
                feature[field] = value if type(value) in FIELD_TYPES else float(value)
            layer.CreateFeature(feature)
        layer.CommitTransaction()
        return path

    def raster(self, name, value, own_crs=False):
        """One value all over the site. With `own_crs`, layers have to be transformed to meet it."""
        path, cells = str(self.folder / f"{name}.tif"), 40
        corners = [(-100, 100), (100, -100)]
        (left, top), (right, bottom) = corners if own_crs else (self.place(*corner) for corner in corners)
        dataset = gdal.GetDriverByName("GTiff").Create(path, cells, cells, 1, gdal.GDT_Float32)
        dataset.SetGeoTransform((left, (right - left) / cells, 0, top, 0, (bottom - top) / cells))
        dataset.SetSpatialRef(reference(self.metres if own_crs else self.crs))
        dataset.GetRasterBand(1).Fill(value)
        return path

    def file(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return str(self.folder / name)


def _times(shot):
    return flat_branches(np.abs(GEOPHONES - shot), [DEPTH], VELOCITIES).min(axis=0)


def survey(site, lines="A"):
    geophones, shots = [], []
    for index, line in enumerate(lines):
        y, common = 20 * index, {"line": line, "height": GROUND}
        geophones += [(f"POINT({x} {y})", common | {"geophone": n}) for n, x in enumerate(GEOPHONES, 1)]
        for shot, x in enumerate(SHOTS, 1):
            picks = {f"t{n}": round(1000 * time, 2) for n, time in enumerate(_times(x), 1)}
            shots.append((f"POINT({x} {y})", common | {"shot": shot} | picks))
    return {"GEOPHONES": site.layer("geophones", geophones), "SHOTS": site.layer("shots", shots)}


def _known_survey(site):
    return survey(site) | KNOWN_COVER


def _stations(site):
    common = {"ground": GROUND, "depth_sd": 0.3, "velocity": 2500.0}
    rows = [
        (f"POINT({x} {y})", common | {"line": line, "chainage": x, "depth": DEPTH + x / 20})
        for line, y in (("A", 0), ("B", 20))
        for x in GEOPHONES
    ]
    return {"STATIONS": site.layer("stations", rows)}


def _surfaces(site, own_crs=False):
    levels = {"DEM": GROUND, "ELEVATION": GROUND - DEPTH, "UNCERTAINTY": 0.5}
    return {name: site.raster(name.lower(), level, own_crs) for name, level in levels.items()}


def _drawn_line(site, length=44):
    return {"LINES": site.layer("lines", [(f"LINESTRING(0 0, {length} 0)", {"name": "A"})])}


def _borehole_log(site):
    place = "{!r};{!r}".format(*site.place(10, 0))
    rows = f"name;x;y;from;to;description\nB1;{place};0;{DEPTH};CLAY\nB1;{place};{DEPTH};9;GRANITE\n"
    return {"INPUT": [site.file("logs.csv", rows)], "CRS": site.crs_text}


def _pick_file(site):
    places = [*SHOTS, *GEOPHONES]
    picks = [f"{s} {g} {t:.5f}" for s, x in enumerate(SHOTS, 1) for g, t in enumerate(_times(x), len(SHOTS) + 1)]
    rows = [len(places), "#x z", *(f"{x} {GROUND}" for x in places), len(picks), "#s g t", *picks]
    table = "".join("{!r} {!r}\n".format(*site.place(x, 0)) for x in places)
    files = {"INPUT": [site.file("A.sgt", "\n".join(map(str, rows)))], "COORDINATES": [site.file("map.txt", table)]}
    return files | {"CRS": site.crs_text}


def _shot_record(site):
    ends = {"START_POINT": site.point(0, 0), "END_POINT": site.point(46, 0)}
    return {"INPUT": [shot_file(site.folder / "1.dat", 11)]} | ends


def _gather(site):
    record = seg2(traces(), receivers=OFFSETS, SAMPLE_INTERVAL=GATHER_INTERVAL, SOURCE_LOCATION=0)
    return {"INPUT": [site.file("1.dat", record)]}


def _placed_gather(site):
    return _gather(site) | {"LOCATION": site.point(0, 0)}


def _mapped_gather(site):
    shot, *receivers = ("{!r} {!r}".format(*site.place(x, 0)) for x in (0, *OFFSETS))
    record = seg2(traces(), receivers=receivers, SAMPLE_INTERVAL=GATHER_INTERVAL, SOURCE_LOCATION=shot)
    return {"INPUT": [site.file("1.dat", record)], "CRS": site.crs_text}


def _curve(site, name="curve", low=4, high=40):
    rows = [
        {"frequency": one, "velocity": true_velocity(one), "velocity_sd": 0.03 * true_velocity(one), "site": "A"}
        for one in np.geomspace(low, high, 8)
    ]
    return site.layer(name, [("POINT(0 0)", row) for row in rows])


def _array(site):
    rows = [(f"POINT({x} {y})", {"name": f"S{index}"}) for index, (x, y) in enumerate(TRIANGLES)]
    records = [miniseed(1000 * row, station=f"S{index}") for index, row in enumerate(wave_field(TRIANGLES, 160))]
    files = [site.file(f"{index}.mseed", record) for index, record in enumerate(records)]
    return {"LOCATIONS": site.layer("array", rows), "INPUT": files}


def _line_noise(site):
    record = site.file("noise.sg2", seg2(wave_field(LINE, 120), SAMPLE_INTERVAL=1 / RATE))
    return {"INPUT": [record], "SPACING": 4, "LOCATION": site.point(0, 0)}


def _station_noise(site):
    places = site.layer("places", [("POINT(0 0)", {"name": "S"})])
    return {"INPUT": [saf(site.folder / "S.saf", noise(5.0, seconds=200))], "LOCATIONS": places, "VS": 200}


def _downhole_records(site):
    generator, files, log = np.random.default_rng(0), [], ["file,depth,blow"]
    for depth in range(2, 7):
        times = [bent_time([], [speed], depth, 1.5) for speed in (450, 170)]
        for sign, blow in ((1, "left"), (-1, "right"), (0, "vertical")):
            samples = three_components(INTERVAL * np.arange(600), *times, sign, depth, 0.01, generator)
            files.append(site.file(f"{depth}{blow}.sg2", seg2(samples)))
            log.append(f"{depth}{blow},{depth},{blow}")
    return {"INPUT": files, "LOG": site.file("log.csv", "\n".join(log)), "OFFSET": 1.5}


def _downhole_times(site):
    speeds = {"tp_ms": [400, 3000], "ts_ms": [200, 900]}
    rows = [
        {"name": "A", "depth": depth} | {wave: 1000 * bent_time([DEPTH], one, depth, 2) for wave, one in speeds.items()}
        for depth in range(1, 11)
    ]
    return {"INPUT": site.layer("times", [("POINT(0 0)", row) for row in rows]), "OFFSET": 2}


def _velocity_layers(site):
    rows = [{"name": "A", "bottom": bottom, "vs": vs, "vp": 2 * vs} for bottom, vs in ((5, 200), (35, 900))]
    return {"INPUT": site.layer("layers", [("POINT(0 0)", row) for row in rows])}


def _pit(site):
    pit = {"FOOTPRINTS": site.layer("pit", [(SQUARE, {"level": 94})])}
    return _surfaces(site, True) | pit | _stations(site) | {"ROCK_BULKING": 50}


# By algorithm: what writes its files into a `Site`, and returns its parameters.
INPUTS = {
    "examplesurvey": lambda site: {"CRS": site.crs_text, "LOCATION": site.point(0, 0)},
    "importpicks": _pick_file,
    "importboreholes": _borehole_log,
    "checkpicks": survey,
    "pickfirstbreaks": _shot_record,
    "exportpicks": survey,
    "mapbedrock": lambda site: survey(site, "AB") | KNOWN_COVER | {"DEM": site.raster("dem", GROUND), "CELL_SIZE": 4},
    "interpolate": lambda site: _stations(site) | {"CELL_SIZE": 4},
    "fitvelocitylaw": lambda site: survey(site) | {"COVER_LAW": 1},
    "emergenceangle": _known_survey,
    "combined": _known_survey,
    "layered": _known_survey,
    "tomography": survey,
    "intercepttime": _known_survey,
    "plusminus": _known_survey,
    "grm": _known_survey,
    "timeterm": _known_survey,
    "excavation": _pit,
    "foundingdepth": lambda site: _surfaces(site, True) | {"POINTS": site.layer("piles", [("POINT(5 5)", {})])},
    "rockprobability": _surfaces,
    "refractorvelocity": _stations,
    "crosssections": lambda site: _surfaces(site) | _drawn_line(site),
    "designsurvey": lambda site: _drawn_line(site, 170),
    "nextinvestigations": lambda site: _stations(site) | {"BOREHOLE_COUNT": 1, "LINE_COUNT": 1},
    "passivearray": _array,
    "remi": _line_noise,
    "mergecurves": lambda site: {"INPUT": [_curve(site, "passive", 4, 15), _curve(site, "active", 10, 40)]},
    "hvsr": _station_noise,
    "groundclassmap": lambda site: {"DEPTH": site.raster("depth", DEPTH), "VS": 250},
    "buildingresonance": lambda site: {
        "INPUT": site.layer("buildings", [(SQUARE, {"height": 15})]),
        "FREQUENCY": site.raster("f0", 2, True),
    },
    "pickdownhole": _downhole_records,
    "downhole": _downhole_times,
    "groundparameters": _velocity_layers,
    "masw": _mapped_gather,
    "sasw": lambda site: _placed_gather(site) | {"CHANNELS": "1, 5"},
    "ftan": lambda site: _placed_gather(site) | {"CHANNELS": "24"},
    "invertdispersion": lambda site: {"INPUT": _curve(site)} | FEW_PROFILES,
    "rollingmasw": lambda site: (
        _gather(site) | _drawn_line(site, 46) | {"DEM": site.raster("dem", GROUND), "WINDOW": 24} | FEW_PROFILES
    ),
}


def file_name(output):
    """A name that suits a destination parameter."""
    name = output.name().lower()
    return name if output.type() == "folderDestination" else f"{name}.{output.defaultFileExtension()}"
