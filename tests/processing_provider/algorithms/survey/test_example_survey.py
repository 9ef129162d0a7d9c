import numpy as np
import pytest
from support.algorithms import Refused
from support.layers import start_run

from seismic_bedrock.processing_provider.layers.dem import Dem
from seismic_bedrock.processing_provider.layers.survey import read_survey


@pytest.mark.parametrize(
    "place", [{}, {"CRS": "EPSG:2263"}, {"LOCATION": "11,60 [EPSG:4326]"}, {"LOCATION": "0,0"}], ids=str
)
def test_times_agree_with_the_true_depth(run_algorithm, tmp_path, place):
    names = {"GEOPHONES": "gpkg", "SHOTS": "gpkg", "DEM": "tif", "TRUE_DEPTH": "tif"}
    outputs = {name: str(tmp_path / f"{name}.{extension}") for name, extension in names.items()}
    run_algorithm("examplesurvey", NOISE=0, **outputs, **place)
    found = read_survey(start_run(**outputs))
    truth = Dem.read(start_run(DEM=outputs["TRUE_DEPTH"]), found.frame)
    assert len(found.survey.lines) == 6
    assert {finding.code for finding in found.survey.findings} <= {"height_unit", "columns"}
    for line in found.survey.lines:
        picks = line.picks
        under_shot, under_geophone = (truth.sample(part.x, part.y) for part in (line.shots, line.geophones))
        delay = (under_shot[picks.shot] + under_geophone[picks.geophone]) * np.sqrt(600.0**-2 - 3000.0**-2)
        # The delay-time formula neglects dip, which reaches 12 degrees in the channel.
        assert picks.time == pytest.approx(np.minimum(line.offset / 600, line.offset / 3000 + delay), abs=1e-3)


def test_slow_rock_is_refused(run_algorithm):
    with pytest.raises(Refused, match="above 600 m/s"):
        run_algorithm("examplesurvey", BEDROCK_VELOCITY=500)
