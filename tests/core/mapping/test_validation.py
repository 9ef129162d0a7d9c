from dataclasses import replace

import numpy as np
import pytest
from support.known_surfaces import crossing_tracks, flat_section, stations_on, true_depth

from seismic_bedrock.core.mapping import Stations, cross_validate, fit_depth, validation
from seismic_bedrock.core.mapping.kriging import Kriging
from seismic_bedrock.core.mapping.observations import make_patches
from seismic_bedrock.core.progress import SILENT


def test_a_sampled_line_is_predicted_by_the_whole_map_without_it(monkeypatch):
    monkeypatch.setattr(validation, "MOST_LINES_LEFT_OUT", 1)
    model = cross_validate(fit_depth(stations_on(crossing_tracks(3))))
    left_out, observations = model.validation.stations, model.kriging.observations
    own = np.isin(observations.value, left_out.depth)
    assert own.sum() == 48
    rest = observations.take(~own)
    expected = Kriging(rest, model.kriging.covariance, make_patches(rest, SILENT)).predict(*observations.points[own].T)
    np.testing.assert_allclose([left_out.predicted, left_out.predicted_sd], expected)
    assert "1 of the 15 lines" in model.findings[-1].message


def test_an_honest_map_is_left_alone():
    model = cross_validate(fit_depth(stations_on(crossing_tracks())))
    assert model.validation.away.share_within > 0.9
    assert model.validation.widening == 1
    # Six crossings, each with about eight stations of either line within 16 m.
    assert (~model.validation.is_away).sum() == pytest.approx(96, abs=12)


def test_relief_across_parallel_lines_widens_the_uncertainty_between_them():
    def ridges(x, y):
        return 8 + 0.5 * np.sin(x / 40) + 1.5 * np.cos(np.pi * y / 25)

    fitted = fit_depth(stations_on([(0, y, 188, y) for y in range(0, 300, 50)], depth=true_depth))
    stations = stations_on([(0, y, 94, y) for y in range(0, 150, 25)], sd=0.1, depth=ridges)
    # The covariance of smooth rock, on rock that is not.
    plain = fit_depth(stations)
    plain = replace(
        plain, kriging=replace(plain.kriging, covariance=replace(fitted.kriging.covariance, error_length=8))
    )
    model = cross_validate(plain)
    away, factor = model.validation.away, model.validation.widening
    assert away.share_within < 0.5
    assert np.mean(np.abs(away.error) <= 2.0001 * np.hypot(away.depth_sd, factor * away.predicted_sd)) == pytest.approx(
        0.95, abs=0.01
    )
    assert model.findings[-1].code == "overconfident_map"
    x, y = np.array([40.0, 40.0]), np.array([50.0, 62.5])
    np.testing.assert_allclose(model.predict(x, y)[1] / plain.predict(x, y)[1], [1, factor])


def test_one_line_cannot_be_tested():
    model = cross_validate(fit_depth(Stations.from_sections([flat_section()])))
    assert len(model.validation.stations) == 0
    assert "cannot be tested" in model.findings[-1].message
