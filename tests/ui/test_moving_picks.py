"""A moved pick is written in the unit that its layer is read in."""

import pytest
from support.layers import memory_layer


@pytest.mark.parametrize(
    ("fields", "written"),
    [({"time_ms": 10.0}, 12.5), ({"time_s": 0.01}, 0.0125), ({"time": 0.01, "time unit": "s"}, 0.0125)],
)
def test_a_moved_pick_keeps_its_unit(qgis_application, fields, written):
    from seismic_bedrock.ui.editing import move_picks

    layer = memory_layer([("POINT (0 0)", fields)], "EPSG:32632")
    (feature,) = layer.getFeatures()
    move_picks(layer, [(feature.id(), 0, 0)], [12.5])
    assert layer.getFeature(feature.id())[0] == pytest.approx(written)
    layer.rollBack()
