"""Every algorithm reads the stations layer by the same rules."""

import numpy as np
import pytest
from support.algorithms import Log, Refused
from support.every_algorithm import INPUTS, Site
from support.layers import memory_layer, start_run

from seismic_bedrock.core import BedrockError
from seismic_bedrock.processing_provider.layers.stations import DEPTH_SD, SHEAR_VELOCITY, VELOCITY, StationLayer

SOUND = {"line": "A", "chainage": 0, "depth": 5, "velocity": 3000}
READERS = ("refractorvelocity", "excavation", "groundparameters", "invertdispersion")


def run_with(run_algorithm, folder, name, stations):
    if name == "groundparameters":
        return run_algorithm(name, S_STATIONS=stations, P_STATIONS=stations)
    return run_algorithm(name, **INPUTS[name](Site(folder / "in")) | {"STATIONS": stations})


def station_layer(*rows, log=None):
    return StationLayer(start_run(log, SHOTS=memory_layer(rows)), "SHOTS")


@pytest.mark.parametrize("name", READERS)
@pytest.mark.parametrize("velocity", [0, 9001])
def test_all_refuse_the_same_velocities(run_algorithm, tmp_path, name, velocity):
    stations = memory_layer([("Point(0 0)", SOUND | {"velocity": velocity})])
    with pytest.raises(Refused, match=f"velocity of feature 1 .*{velocity}.* from 10 to 9000"):
        run_with(run_algorithm, tmp_path, name, stations)


@pytest.mark.parametrize("name", ["interpolate", *READERS])
def test_all_refuse_a_station_of_two_points(run_algorithm, tmp_path, name):
    with pytest.raises(Refused, match="2 points in feature 1"):
        run_with(run_algorithm, tmp_path, name, memory_layer([("MultiPoint((0 0),(5 0))", SOUND)]))


def test_the_limits_themselves_and_an_empty_field_are_taken(qgis_application):
    layer = station_layer(*(("Point(0 0)", {"velocity": velocity}) for velocity in (10, 9000, None)))
    np.testing.assert_array_equal(layer.numbers(VELOCITY), [10, 9000, np.nan])


def test_a_feature_without_a_position_is_named_and_not_read(qgis_application):
    log = Log()
    layer = station_layer(("Point(0 0)", {"sd": 0.5}), (None, {"sd": -9999}), log=log)
    assert layer.numbers(DEPTH_SD).tolist() == [0.5]
    assert "Features 2 of layer have no position" in log.warnings[0]


def test_a_field_named_vp_is_no_shear_velocity(qgis_application):
    layer = station_layer(("Point(0 0)", {"vp": 3000}))
    assert layer.numbers(VELOCITY).tolist() == [3000]
    with pytest.raises(BedrockError, match="no field named velocity"):
        layer.numbers(SHEAR_VELOCITY, required=True)
