import numpy as np
from osgeo import gdal
from support.survey_files import EAST, NORTH, write_points
from support.synthetic import flat_line

OUTPUTS = dict.fromkeys(("DEPTH", "INTERFACES", "INTERFACE_UNCERTAINTY", "THICKNESS"), "TEMPORARY_OUTPUT")


def bands(path):
    dataset = gdal.Open(path)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    x = left - EAST + width * (np.arange(dataset.RasterXSize) + 0.5)
    y = top - NORTH + height * (np.arange(dataset.RasterYSize) + 0.5)
    grids = {}
    for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1)):
        values = np.frombuffer(band.ReadRaster(), np.float32).reshape(len(y), len(x))
        grids[band.GetDescription()] = np.where(values == -9999, np.nan, values)
    return grids, *np.meshgrid(x, y)


def test_interfaces_stay_in_order_and_are_blank_where_unseen(run_algorithm, tmp_path):
    # The upper interface would pass through bedrock at x = 60, and the middle line did not see it.
    rows = [
        (
            x,
            y,
            {
                "line": y,
                "depth": 5,
                "depth_sd": 0.1,
                "above1": None if y == 60 else 2 + x / 20,
                "above1_sd": 0.1,
                "below1": 9 - x / 20,
            },
        )
        for y in range(0, 121, 30)
        for x in range(0, 97, 3)
    ]
    outcome = run_algorithm("interpolate", STATIONS=write_points(tmp_path / "s.geojson", rows), CELL_SIZE=2, **OUTPUTS)
    depth, x, y = bands(outcome.results["INTERFACES"])
    thickness, sd = (bands(outcome.results[name])[0] for name in ("THICKNESS", "INTERFACE_UNCERTAINTY"))
    assert list(depth) == list(sd) == ["Interface 1", "Bedrock", "Interface 3"]
    assert list(thickness) == ["Layer 1", "Layer 2"]
    np.testing.assert_array_equal(depth["Bedrock"], bands(outcome.results["DEPTH"])[0][""])
    inside = (x > 0) & (x < 96) & (y > 0) & (y < 120)
    seen = inside & (np.abs(y - 60) > 12)
    np.testing.assert_allclose(depth["Interface 1"][seen], np.minimum(2 + x / 20, 5)[seen], atol=0.3)
    np.testing.assert_allclose(depth["Interface 3"][inside], np.maximum(9 - x / 20, 5)[inside], atol=0.3)
    for grid in (depth["Interface 1"], sd["Interface 1"], *thickness.values()):
        assert np.isnan(grid[np.abs(y - 60) < 6]).all()
        assert np.nanmin(grid) >= 0
    np.testing.assert_allclose(sum(thickness.values())[seen], depth["Bedrock"][seen], atol=1e-5)
    assert outcome.results["CV_LINES_WITHIN"] == 1
    assert outcome.results["CV_AWAY_RMS"] < 0.01


def test_the_stations_of_a_three_layer_line_carry_its_thicknesses(run_algorithm, tmp_path):
    line = flat_line([3, 9], [400, 1200, 3500], noise=1e-4, count=36, spacing=3)
    geophones = [(x, 0, {"line": "A", "geophone": n, "height": 0}) for n, x in enumerate(line.geophones.x, 1)]
    shots = [
        (x, 0, {"line": "A", "shot": shot, "height": 0} | {f"t{n}": 1000 * time for n, time in enumerate(times, 1)})
        for shot, (x, times) in enumerate(zip(line.shots.x, line.picks.time.reshape(-1, 36)), 1)
    ]
    mapped = run_algorithm(
        "mapbedrock",
        GEOPHONES=write_points(tmp_path / "g.geojson", geophones),
        SHOTS=write_points(tmp_path / "s.geojson", shots),
        LAYERS=3,
        STATIONS=str(tmp_path / "stations.shp"),
        THICKNESS="TEMPORARY_OUTPUT",
    )
    assert {"above1", "above1_sd"} <= set(mapped.layer("STATIONS").fields().names())
    again = run_algorithm("interpolate", STATIONS=mapped.results["STATIONS"], THICKNESS="TEMPORARY_OUTPUT")
    for outcome in (mapped, again):
        thickness = bands(outcome.results["THICKNESS"])[0]
        np.testing.assert_allclose([np.nanmedian(grid) for grid in thickness.values()], [3, 9], rtol=0.1)
