"""The public functions give what the algorithms give."""

import numpy as np
import pytest
from support.algorithms import run_algorithm
from support.array_noise import TRIANGLES, true_velocity
from support.every_algorithm import INPUTS, Site
from support.record_files import shot_file

from seismic_bedrock.core import picking, surface_waves


def column(outcome, output, name):
    return [row[name] for row in outcome.rows(output)]


@pytest.mark.parametrize(
    ("name", "function", "options"),
    [
        ("sasw", "active_dispersion", {"method": "sasw", "channels": [1, 5]}),
        ("ftan", "active_dispersion", {"method": "ftan", "channels": [24]}),
        ("masw", "active_dispersion", {}),
        ("remi", "passive_dispersion", {"method": "remi", "spacing": 4}),
        ("passivearray", "passive_dispersion", {}),
    ],
)
def test_curves_are_those_of_the_algorithms(qgis_application, tmp_path, name, function, options):
    site = Site(tmp_path / "in")
    given = INPUTS[name](site)
    if name == "passivearray":
        options = {"positions": [site.place(*point) for point in TRIANGLES]}
    rows = run_algorithm(name, **given, CURVE="memory:").rows("CURVE")
    curve = getattr(surface_waves, function)(given["INPUT"], **options).curve
    assert [row["velocity"] for row in rows if row["used"]] == pytest.approx(curve.velocity[curve.used], rel=1e-4)


def test_hvsr_depth_is_that_of_the_algorithm(qgis_application, tmp_path):
    given = INPUTS["hvsr"](Site(tmp_path / "in"))
    (row,) = run_algorithm("hvsr", **given, DEPTH_POINTS="memory:").rows("DEPTH_POINTS")
    found = surface_waves.hvsr_depths([surface_waves.hvsr_curve(given["INPUT"])], cover_vs=given["VS"])
    assert (row["depth"], row["depth_sd"]) == pytest.approx((found.depth[0], found.depth_sd[0]))


def test_picks_are_those_of_the_algorithm(qgis_application, tmp_path):
    files = [shot_file(tmp_path / "A" / "1.dat", 11)]
    outcome = run_algorithm("pickfirstbreaks", INPUT=files, PICKS="memory:")
    (line,) = picking.pick_survey(files).lines
    assert column(outcome, "PICKS", "time_ms") == pytest.approx(1000 * line.picks.time)


def test_vs_is_that_of_the_algorithm(qgis_application, tmp_path):
    outcome = run_algorithm("invertdispersion", **INPUTS["invertdispersion"](Site(tmp_path / "in")), LAYERS="memory:")
    frequency = np.geomspace(4, 40, 8)
    curve = surface_waves.DispersionCurve(frequency, true_velocity(frequency), 0.03 * true_velocity(frequency))
    site = surface_waves.invert_dispersion([curve], layers=2, profiles=20)
    assert outcome.results["MISFIT"] == pytest.approx(site.ensemble.central.misfit)
