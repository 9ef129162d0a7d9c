"""A script gets the whole main job from one function, whatever the method."""

import numpy as np
import pytest
from support.synthetic import flat_line

from seismic_bedrock.core import BedrockError, Boreholes, Finding, Geology, Survey
from seismic_bedrock.core.geology import NO_GEOLOGY
from seismic_bedrock.core.refraction.layered.inversion import LayeredInversion
from seismic_bedrock.core.site import MapSettings, map_bedrock

DEPTH, ANISOTROPY = 8.0, 1.2
TEXTBOOK_METHODS = ("intercept_time", "plus_minus", "grm", "time_term", "emergence_angle")
NOTE = Finding("note", "From reading the survey.")
SURVEY = Survey(
    tuple(
        flat_line([DEPTH], [600, 2400], noise=1e-4, seed=seed, name=name, count=24, start=(0, 30 * seed))
        for seed, name in enumerate("AB")
    ),
    findings=(NOTE,),
)
# The same times come from rock that is shallower under anisotropic cover.
HOLES = np.array([[26, 66], [0, 30], [DEPTH / ANISOTROPY] * 2, [0.1] * 2])
DRILLED = Geology(Boreholes(("BH1", "BH2"), *HOLES, np.ones(2, bool)))


def run(method, geology=NO_GEOLOGY):
    return map_bedrock(SURVEY, geology, MapSettings(method, cell_size=4))


def depths(result):
    return np.concatenate([section.bedrock.depth for section in result.sections])


@pytest.mark.parametrize("method", ["combined", "layered", "tomography", *TEXTBOOK_METHODS])
def test_every_method_gives_sections_a_surface_and_findings(method):
    result = run(method)
    # A contour of a smooth model lies somewhat below a sharp top of rock.
    tolerance = 0.3 if method == "tomography" else 0.05
    assert [section.line.name for section in result.sections] == ["A", "B"]
    assert depths(result) == pytest.approx(DEPTH, rel=tolerance)
    assert result.surface.depth_range == pytest.approx((DEPTH, DEPTH), rel=tolerance)
    assert result.findings[0] is NOTE
    assert {"bedrock_meaning", "anisotropy_assumed", "cross_validation"} <= {one.code for one in result.findings}


def test_boreholes_of_the_geology_calibrate_a_textbook_method():
    result = run("plus_minus", DRILLED)
    assert result.interpretation.anisotropy == pytest.approx(ANISOTROPY, abs=0.03)
    assert depths(result) == pytest.approx(DEPTH / ANISOTROPY, rel=0.05)
    assert result.details.boreholes.names == ("BH1", "BH2")


@pytest.mark.parametrize("method", TEXTBOOK_METHODS)
def test_branches_are_labelled_once_though_calibration_changes_the_anisotropy(method, monkeypatch):
    traced_at, solve = [], LayeredInversion.solve

    def counted(self, anisotropy, progress):
        traced_at.append(anisotropy)
        return solve(self, anisotropy, progress)

    monkeypatch.setattr(LayeredInversion, "solve", counted)
    assert run(method, DRILLED).interpretation.anisotropy > 1.1
    assert traced_at == [1]


def test_an_unknown_method_is_refused():
    with pytest.raises(BedrockError, match=r"plusminus is not known.*plus_minus"):
        run("plusminus")
