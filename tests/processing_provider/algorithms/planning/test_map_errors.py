"""A map's errors and caveats travel with its rasters to the three planning algorithms."""

import json
import math
import re
from statistics import NormalDist

import numpy as np
import pytest
from osgeo import gdal
from support.algorithms import Refused, run_algorithm
from support.layers import memory_layer, raster

UTM, EAST, NORTH = "EPSG:32632", 500_000, 5_000_000
KEY, TEMPORARY = "SEISMIC_BEDROCK_MAP", "TEMPORARY_OUTPUT"
P90 = NormalDist().inv_cdf(0.9)
SHARED_SD = 1.0


def square(left, right):
    corners = ((left, left), (right, left), (right, right), (left, right), (left, left))
    return "Polygon((" + ",".join(f"{EAST + x} {NORTH + y}" for x, y in corners) + "))"


@pytest.fixture(scope="module")
def rasters(qgis_application, tmp_path_factory):
    """Level rock 10 m under level ground, from lines so close that nearly all the error is the shared one."""
    folder = tmp_path_factory.mktemp("map")
    fields = {"ground": 110, "depth": 10, "depth_sd": 1.01, "shared_sd": SHARED_SD, "isotropic": 1, "alt_depth": 6}
    stations = [
        (f"Point({EAST + x} {NORTH + y})", fields | {"line": f"L{y}"}) for y in range(0, 61, 6) for x in range(0, 61, 6)
    ]
    given = {"DEM": raster(folder / "dem.tif", lambda x, y: 110 + 0 * x, EAST - 20, NORTH + 80, 5, 20, UTM)}
    given |= {name: str(folder / f"{name}.tif") for name in ("ELEVATION", "UNCERTAINTY")}
    run_algorithm("interpolate", STATIONS=memory_layer(stations, UTM), CELL_SIZE=1, **given)
    return given


def dig(rasters, **more):
    pit = memory_layer([(square(10, 50), {"level": 95})], UTM)
    return run_algorithm("excavation", FOOTPRINTS=pit, TOTALS=TEMPORARY, REALISATIONS=4000, **rasters | more)


def spread(outcome):
    """The standard deviation in m of the mean level of the rock in the pit."""
    return (outcome.results["ROCK_P90"] - outcome.results["ROCK_P10"]) / (2 * P90 * 1600)


def with_record(rasters, folder, change):
    copies = {name: str(folder / f"{name}.tif") for name in ("ELEVATION", "UNCERTAINTY")}
    for name, path in copies.items():
        dataset = gdal.Translate(path, rasters[name])
        dataset.SetMetadataItem(KEY, change(dataset.GetMetadataItem(KEY)))
        del dataset
    return rasters | copies


def assumed_spread(length=30, shared=0.2):
    ratio = 40 / length
    along_a_side = (math.sqrt(math.pi) * ratio * math.erf(ratio) + math.exp(-(ratio**2)) - 1) / ratio**2
    return 1.02 * math.sqrt(shared + (1 - shared) * along_a_side**2)


def test_the_shared_error_is_not_averaged_away_unless_the_user_says_so(rasters):
    assert spread(dig(rasters)) == pytest.approx(SHARED_SD, rel=0.06)
    given = dig(rasters, CORRELATION_LENGTH=15, SHARED_ERROR=0)
    assert spread(given) == pytest.approx(assumed_spread(15, 0), rel=0.08)


def test_the_record_survives_clipping_and_warping(rasters, tmp_path):
    clipped = gdal.Translate(str(tmp_path / "clip.tif"), rasters["UNCERTAINTY"], srcWin=[8, 8, 55, 55])
    gdal.Warp(str(tmp_path / "warped.tif"), clipped, dstSRS="EPSG:4326")
    outcome = dig(rasters, UNCERTAINTY=str(tmp_path / "warped.tif"))
    assert spread(outcome) == pytest.approx(SHARED_SD, rel=0.06)


@pytest.mark.parametrize(
    ("change", "word"),
    [
        (lambda text: None, None),
        (lambda text: "*", "damaged"),
        (lambda text: json.dumps(json.loads(text) | {"shape": [3, 3]}), "damaged"),
        (lambda text: json.dumps(json.loads(text) | {"version": 2}), "newer release"),
        (lambda text: json.dumps(json.loads(text) | {"box": [EAST, 0, EAST + 9, 9]}), "has been moved"),
    ],
)
def test_without_a_usable_record_the_correlation_is_assumed(rasters, tmp_path, change, word):
    outcome = dig(with_record(rasters, tmp_path, change))
    assert spread(outcome) == pytest.approx(assumed_spread(), rel=0.08)
    assert any("20 %" in note and "assumed" in note for note in outcome.log.notes)
    assert [word in warning for warning in outcome.log.warnings] == ([True] if word else [])


def test_excavation_repeats_the_caveats_and_prices_shallower_rock(rasters):
    outcome = dig(rasters, UNCERTAINTY=None)
    for text in (" ".join(outcome.log.warnings), outcome.rows("TOTALS")[1]["note"]):
        assert "two possible depths" in text
        assert f"{1600 * 7} m³ of rock in place of {1600 * 5} m³" in text


def test_piles_stop_short_together(rasters):
    places = [(f"Point({EAST + x} {NORTH + y})", {}) for x in range(5, 60, 6) for y in range(5, 60, 6)]
    piles = {"POINTS": memory_layer(places, UTM), "SOCKET": 2, "REALISATIONS": 4000, **rasters}
    outcome = run_algorithm("foundingdepth", **piles, SHARED_ERROR=100)
    lengths = [outcome.results[f"LENGTH_P{n}"] for n in (10, 50, 90)]
    assert lengths == pytest.approx(100 * (12 + 1.02 * P90 * np.array([-1, 0, 1])), abs=10)
    assert outcome.results["MANY_SHORT"] == outcome.results["ANY_SHORT"] == pytest.approx(0.1, abs=0.02)
    assert any("two possible depths" in warning for warning in outcome.log.warnings)
    assert any("up to 2.0 m sooner" in warning for warning in outcome.log.warnings)
    assert run_algorithm("foundingdepth", **piles).results["MANY_SHORT"] == pytest.approx(0.11, abs=0.03)
    alone = run_algorithm("foundingdepth", **piles, SHARED_ERROR=0, CORRELATION_LENGTH=1, CONFIDENCE=99).results
    assert (alone["ANY_SHORT"], alone["MANY_SHORT"]) == pytest.approx((1 - 0.99**100, 0), abs=0.04)


def test_rock_is_met_over_the_whole_map_or_not_at_all(rasters):
    outcome = run_algorithm("rockprobability", **rasters, DEPTH=10)
    found = [outcome.results[f"ROCK_SHARE{end}"] for end in ("_P10", "", "_P90")]
    assert found == pytest.approx([0, 0.5, 1], abs=0.03)
    assert any("two possible depths" in warning for warning in outcome.log.warnings)
    # Phi(2 / 1.02) is 0.975.
    assert re.search("in 9[78]% of the map in place of 50%", " ".join(outcome.log.warnings))


@pytest.mark.parametrize("name", ["excavation", "foundingdepth", "rockprobability"])
def test_a_dem_in_feet_is_caught_without_stations(rasters, tmp_path, name):
    feet = raster(tmp_path / "feet.tif", lambda x, y: 110 / 0.3048 + 0 * x, EAST - 20, NORTH + 80, 5, 20, UTM)
    design = {
        "excavation": {"FOOTPRINTS": memory_layer([(square(10, 50), {"level": 95})], UTM)},
        "foundingdepth": {"POINTS": memory_layer([(f"Point({EAST + 9} {NORTH + 9})", {})], UTM)},
    }
    with pytest.raises(Refused, match="feet"):
        run_algorithm(name, **rasters | {"DEM": feet}, **design.get(name, {}))
