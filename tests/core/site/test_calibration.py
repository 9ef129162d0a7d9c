"""Boreholes correct what a site's depths share, say why, and may themselves be wrong."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support.grid_solver import grid_times
from support.realistic import realistic_line
from support.synthetic import flat_line, lay_line, with_times

from seismic_bedrock.core import Boreholes, Geology, Survey
from seismic_bedrock.core.mapping import Stations
from seismic_bedrock.core.progress import SILENT
from seismic_bedrock.core.refraction import invert_combined, invert_layered
from seismic_bedrock.core.site import MapSettings, map_bedrock
from seismic_bedrock.core.site.calibrated_stations import calibrate_stations
from seismic_bedrock.core.site.validation import leave_out_boreholes
from seismic_bedrock.core.site.workflow import map_stations

PLACES = np.array([(20, 0), (72, 40), (28, 80), (80, 80), (60, 0)], float)


def relief(x, y):
    return 15 + 3 * np.sin(x / 25) * np.cos(y / 40)


def lines(local=0.02, shared=0.06, east=(0,)):
    """Three lines at each easting that show the relief exactly, with errors as shares of the depth."""
    site, line, geophone = np.indices((len(east), 3, 24)).reshape(3, -1)
    x, y = np.take(east, site) + 4.0 * geophone, 40.0 * line
    depth = relief(x, y)
    sd = np.hypot(local, shared) * depth
    return Stations(x, y, 3 * site + line, 0 * x, depth, sd, np.nan * x, shared_sd=shared * depth)


def holes_at(x, y, depth, sd=0.2, **flags):
    x, y, depth, sd = np.broadcast_arrays(*(np.array(one, float, ndmin=1) for one in (x, y, depth, sd)))
    return Boreholes(tuple("ABCDE"[: len(x)]), x, y, depth, sd, **{"reached": np.ones(len(x), bool)} | flags)


def holes(*ratios, **options):
    """Holes that find rock at these multiples of the lines' depth."""
    x, y = PLACES[: len(ratios)].T
    return holes_at(x, y, relief(x, y) * ratios, **options)


def calibrated(drilled, stations=None, points=None):
    """Each station's factor, its shared error as a share of its old depth, and the findings."""
    stations = stations or lines()
    after, _, findings = calibrate_stations(stations, Geology(drilled, points=points), SILENT)
    return after.depth / stations.depth, after.shared_sd / stations.depth, findings


def said(findings, code):
    return " ".join(finding.message for finding in findings if finding.code == code)


def warned(findings):
    return [finding.code for finding in findings if finding.warning]


def test_one_agreeing_hole_updates_the_error_as_two_gaussians_would():
    stations = replace(lines(0.05), depth=np.full(72, 15.0), depth_sd=np.full(72, 15 * np.hypot(0.05, 0.06)))
    factor, shared, findings = calibrated(
        holes_at(20, 0, 15 * 1.04, 0.01), replace(stations, shared_sd=np.full(72, 0.9))
    )
    weight = 0.06**2 / (0.06**2 + 0.05**2)
    assert factor == pytest.approx(1.04**weight, abs=0.006)
    assert shared == pytest.approx(0.05 * np.sqrt(weight), rel=0.2)
    assert not warned(findings)


@pytest.mark.parametrize(
    ("ratio", "cause"),
    [(1.03, "no more than the stated"), (0.8, "anisotropy"), (1.3, "a hidden layer"), (0.5, "a slow layer")],
)
def test_consistent_holes_bend_the_depths_and_the_cause_is_named(ratio, cause):
    factor, shared, findings = calibrated(holes(ratio, ratio, ratio))
    assert factor == pytest.approx(ratio, rel=0.02)
    assert np.median(shared) < 0.04
    assert f"likeliest cause is {cause}" in said(findings, "calibration")
    assert warned(findings) == ([] if ratio == 1.03 else ["calibration"])


def test_a_missed_layer_of_even_thickness_shifts_the_depths_more_than_it_scales_them():
    stations, (x, y) = lines(0.01), PLACES.T
    factor = calibrated(holes_at(x, y, relief(x, y) + 5, 0.1), stations)[0]
    assert factor * stations.depth == pytest.approx(stations.depth + 5, abs=0.5)


@pytest.mark.parametrize("ratio", [0, 0.2, 0.5, 0.75, 1.3, 3.28])
def test_a_lone_hole_that_disagrees_moves_nothing_and_the_error_spans_both_readings(ratio):
    factor, shared, findings = calibrated(holes(ratio))
    assert factor == pytest.approx(1)
    assert np.all((abs(ratio - 1) < 1.6 * shared) & (shared < 1.2 * abs(ratio - 1)))
    assert warned(findings) == ["borehole_alone"]
    assert "A (rock at" in said(findings, "borehole_alone")


@pytest.mark.parametrize("truth", [1.0, 0.8])
@pytest.mark.parametrize("wrong", [0, 0.2, 0.75, 1.5, 10], ids=["zero", "shallow", "boulder", "cavity", "slip"])
def test_consistent_holes_outvote_a_wrong_one(truth, wrong):
    factor, shared, findings = calibrated(holes(truth, truth * wrong, truth, truth))
    assert factor == pytest.approx(truth, rel=0.02)
    assert np.median(shared) < 0.03
    assert "outvote B (" in said(findings, "borehole_outvoted")


def test_the_lines_and_one_hole_outvote_another():
    factor, _, findings = calibrated(holes(1, 0.6))
    assert factor == pytest.approx(1, abs=0.03)
    assert "outvote B (" in said(findings, "borehole_outvoted")


def test_holes_in_feet_are_not_believed():
    factor, shared, findings = calibrated(holes(3.28, 3.28, 3.28))
    assert factor == pytest.approx(1)
    assert np.all(shared > 2.28 / 2)
    assert "Check the units" in said(findings, "calibration_failed")


def test_a_doubtful_hole_calibrates_nothing():
    factor, shared, findings = calibrated(holes(0.75, doubtful=np.array([True])))
    assert (factor, shared) == (pytest.approx(1), pytest.approx(0.06))
    assert said(findings, "borehole_doubtful").endswith(": A.")
    assert not warned(findings)


def test_dry_holes_count_only_where_they_pass_the_mapped_rock():
    dry = np.zeros(3, bool)
    assert calibrated(holes(0.5, 0.6, 0.7, reached=dry))[0] == pytest.approx(1)
    assert np.all(calibrated(holes(1.25, 1.25, 1.25, reached=dry))[0] > 1.25)
    assert "no rock down to" in said(calibrated(holes(2, reached=dry[:1]))[2], "borehole_alone")


def test_holes_side_by_side_count_as_little_more_than_one():
    stations = lines(0.08)
    one, cluster = (calibrated(holes_at(x, 0, relief(x, 0)), stations)[1] for x in (20, 20 + 0.2 * np.arange(5)))
    assert np.median(cluster) == pytest.approx(np.median(one), rel=0.1)
    assert np.median(calibrated(holes(1, 1, 1, 1, 1), stations)[1]) < 0.75 * np.median(one)


def test_holes_do_not_calibrate_a_site_far_away():
    factor, shared, findings = calibrated(holes(0.8, 0.8, 0.8), lines(east=(0, 4000)))
    assert factor == pytest.approx(np.repeat([0.8, 1], 72), rel=0.02)
    assert shared[72:] == pytest.approx(0.06)
    assert "Lines 4, 5, 6 lie too far" in said(findings, "calibration_partial")


def test_boreholes_act_once():
    drilled = Geology(holes(0.8, 0.8, 0.8))
    once = calibrate_stations(lines(), drilled, SILENT)[0]
    twice, _, findings = calibrate_stations(once, drilled, SILENT)
    assert twice is once
    assert said(findings, "calibrated_already")
    assert not warned(findings)


def test_depth_points_share_their_error_and_leave_room_for_boreholes():
    stations, points = lines(shared=0.15), holes(1.2, 1.2, 1.2, 1.2, 1.2, sd=3.5)
    factor, shared, _ = calibrated(None, stations, points)
    assert np.all((factor > 1.04) & (factor < 1.16))
    assert np.median(shared) > 0.1
    assert not calibrate_stations(stations, Geology(points=points), SILENT)[0].calibrated


def test_no_hole_is_foretold_by_itself():
    def foretold(*ratios):
        depths = leave_out_boreholes(calibrate_stations(lines(), Geology(holes(*ratios)), SILENT)[1]).depths
        return depths.predicted / relief(*PLACES[: len(ratios)].T)

    assert foretold(0.9) == pytest.approx(1, abs=0.01)
    assert foretold(0.9, 0.9, 0.9, 0.96)[3] == pytest.approx(0.9, abs=0.02)


@pytest.mark.parametrize("is_calibrated", [False, True])
def test_an_outvoted_hole_spoils_only_its_surroundings_and_a_pile_there_is_long_enough(is_calibrated):
    geology, (x, y) = Geology(holes(1, 0.6, 1, 1)), PLACES[1]
    stations = calibrate_stations(lines(), geology, SILENT)[0] if is_calibrated else lines()
    surface, _ = map_stations(stations, geology, MapSettings(cell_size=4), SILENT, lambda x, y: 0 * x)
    along = x - np.array([0.0, 2, 5, 10, 25])
    (depth, sd), truth = surface.model.predict(along, y + 0 * along), relief(along, y)
    assert depth[0] == pytest.approx(0.6 * truth[0], abs=0.2)
    assert np.all(depth + 1.28 * sd > truth)
    assert (depth[-1], sd[-1]) == pytest.approx((truth[-1], 0.35), abs=0.25)
    assert warned(surface.findings) == ["borehole_outvoted"]


def on_line(line, depth, at=(4, 12, 20)):
    return Survey((line,), boreholes=holes_at(line.chainage[list(at)], 0, (depth + 0 * line.chainage)[list(at)]))


def test_soft_clay_under_gravel():
    def slowness(x, y, z):
        return 1 / np.select([z < 1.5, z < 4.5, z < top(x)], [450, 1200, 500], 3200)

    def top(x):
        return 11 + 1.5 * np.sin(x / 15)

    line = lay_line(count=24, shots=[-30, -2, 22, 46, 70, 94, 122])
    line, truth = with_times(line, grid_times(line, slowness, lambda *_: 1, 25), 3e-4), top(line.chainage)
    result = invert_layered(on_line(line, truth))
    assert result.sections[0].bedrock.depth == pytest.approx(truth, rel=0.15)
    assert "likeliest cause is a slow layer" in said(result.findings, "calibration")
    assert result.anisotropy == 1
    assert np.median(result.sections[0].columns.at(0.7 * truth)) == pytest.approx(500, rel=0.2)


def test_a_hidden_layer_is_put_where_it_keeps_the_time_to_rock():
    """7 m of 600 m/s and 4 m of 1,700 m/s, which never arrives first."""
    section = invert_layered(on_line(flat_line([7, 4], [600, 1700, 4500]), 11)).sections[0]
    soil, till = np.median(section.columns.at(np.array([[3.0], [9.0]]) + 0 * section.bedrock.depth), axis=1)
    assert (soil, till) == (pytest.approx(600, rel=0.03), pytest.approx(1700, rel=0.25))


def test_holes_choose_another_interface_and_leave_the_ground_as_it_is():
    result = invert_layered(on_line(flat_line([4, 12], [400, 1300, 3500]), 4))
    section = result.sections[0]
    assert section.bedrock is section.refractors[0]
    assert (section.bedrock.depth, section.refractors[1].depth) == (pytest.approx(4, abs=0.3), pytest.approx(16, abs=1))
    assert section.bedrock.velocity == pytest.approx(1300, rel=0.06)
    assert "another of the lines' interfaces" in said(result.findings, "calibration")


def test_holes_make_a_slow_refractor_rock_only_if_they_find_it():
    line = flat_line([6], [600, 1400])
    assert invert_layered(on_line(line, 6)).sections[0].bedrock.depth == pytest.approx(6, abs=0.4)
    assert np.isnan(invert_layered(on_line(line, 20)).sections[0].bedrock.depth).all()


def test_holes_choose_the_velocity_of_gradual_ground():
    line, truth = realistic_line("saprolite")
    # Its velocity is 1,440 m/s at three quarters of the depth of 2,000 m/s.
    result = invert_combined(on_line(line, 0.75 * truth))
    rock = result.sections[0].bedrock
    assert rock.depth == pytest.approx(0.75 * truth, rel=0.12)
    assert np.median(rock.velocity) == pytest.approx(1550, rel=0.2)
    assert "the driller's rock has another velocity" in said(result.findings, "calibration")


@cache
def wet_line():
    """Dry soil, 1,600 m/s from 4 m, and 3,500 m/s from 16 m."""
    return flat_line([4, 12], [450, 1600, 3500])


@pytest.mark.parametrize("depth", [4, 16])
def test_a_hole_settles_two_candidates(depth):
    assert said(invert_layered(Survey((wet_line(),))).findings, "two_candidates")
    result = invert_layered(on_line(wet_line(), depth, at=[20]))
    assert result.sections[0].bedrock.depth == pytest.approx(depth, rel=0.08)
    assert not said(result.findings, "two_candidates") + said(result.findings, "borehole_alone")


def test_shear_velocity_tells_the_water_table_from_rock():
    """Surface waves find 800 m/s only at the deeper interface, so the layer of 1,600 m/s is wet soil."""
    sounded = Geology(points=holes_at(90, 3, 15, 3))
    before, after = (map_bedrock(Survey((wet_line(),)), one, MapSettings("layered")) for one in (Geology(), sounded))
    assert after.sections[0].bedrock.depth == pytest.approx(16, rel=0.08)
    assert after.sections[0].bedrock.depth_sd.mean() < 0.5 * before.sections[0].bedrock.depth_sd.mean()
    assert not said(after.findings, "two_candidates")
    assert said(after.findings, "anisotropy_assumed")


def test_the_map_has_no_shared_error_at_a_hole_and_all_of_it_far_away():
    surface, _ = map_stations(lines(0.08), Geology(holes(1, sd=0.02)), MapSettings(cell_size=8), SILENT)
    x, y = np.array([PLACES[0], (92, 80)]).T
    assert surface.model.shared_sd_at(x, y) / surface.model.stations.shared_sd_at(x, y) == pytest.approx(
        [0, 1], abs=0.02
    )


@pytest.mark.parametrize("ratio", [0.5, 0.96])
def test_two_holes_at_one_place_leave_the_map_no_less_sure_than_their_difference(ratio):
    (x, y), along = PLACES[0], np.arange(0.0, 93, 4)
    geology = Geology(holes_at(x, y, relief(x, y) * np.array([1, ratio])))
    surface, _ = map_stations(lines(), geology, MapSettings(cell_size=8), SILENT)
    sd = surface.model.predict(along, y + 0 * along)[1]
    assert sd.max() < max((1 - ratio) * relief(x, y), 1.2)
    assert sd[along > 45].max() < 1.2
