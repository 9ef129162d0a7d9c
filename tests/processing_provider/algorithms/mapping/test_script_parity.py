"""Map bedrock only translates, so a script gets the same answer."""

import numpy as np
import pytest
from support.survey_files import COVER, DEPTH, ROCK, write_points
from support.synthetic import flat_line

from seismic_bedrock.core import Boreholes, Geology, Survey
from seismic_bedrock.core.site import MapSettings, map_bedrock
from seismic_bedrock.processing_provider.algorithms.refraction.methods import METHODS


def test_plus_minus_with_boreholes_gives_the_depths_of_the_script(run_algorithm, tmp_path):
    line, drilled = flat_line([DEPTH], [COVER, ROCK], noise=1e-4, count=24, spacing=3), DEPTH / 1.2
    geophones = [(x, 0, {"line": "A", "geophone": n, "height": 0}) for n, x in enumerate(line.chainage, 1)]
    shots = []
    for shot, x in enumerate(line.shots.x):
        picks = {f"t{n}": 1000 * time for n, time in enumerate(line.picks.time[line.picks.shot == shot], 1)}
        shots.append((x, 0, {"line": "A", "shot": shot + 1, "height": 0} | picks))
    outcome = run_algorithm(
        "mapbedrock",
        GEOPHONES=write_points(tmp_path / "geophones.geojson", geophones),
        SHOTS=write_points(tmp_path / "shots.geojson", shots),
        BOREHOLES=write_points(
            tmp_path / "holes.geojson",
            [(x, 0, {"name": f"BH{x}", "depth": drilled, "depth_sd": 0.1}) for x in (15, 50)],
        ),
        METHOD=[method.name for method in METHODS].index("plus_minus"),
        STATIONS="TEMPORARY_OUTPUT",
    )

    holes = Boreholes(("BH15", "BH50"), *np.array([[15, 50], [0, 0], [drilled] * 2, [0.1] * 2]), np.ones(2, bool))
    rock = map_bedrock(Survey((line,)), Geology(holes), MapSettings("plus_minus")).sections[0].bedrock
    assert rock.depth == pytest.approx(drilled, rel=0.05)
    # Processing measures on the ground, which differs from this UTM grid by 0.04 %, and writes whole centimetres.
    for field in ("depth", "depth_sd"):
        assert [row[field] for row in outcome.rows("STATIONS")] == pytest.approx(getattr(rock, field), abs=0.01)
