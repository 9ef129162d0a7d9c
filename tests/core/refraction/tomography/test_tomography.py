from dataclasses import replace

import numpy as np
import pytest
from support.field_lines import PEER_RMS, absurdities, misfit_of_all, read_field_line
from support.realistic import alpine_line, realistic_line
from support.reference_sites import direct_velocity, read_site
from support.synthetic import flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Cancelled, Progress, Survey
from seismic_bedrock.core.progress import SILENT
from seismic_bedrock.core.refraction import invert_layered, invert_tomography
from seismic_bedrock.core.refraction.profile import Profile
from seismic_bedrock.core.refraction.tomography.mesh import Mesh, Network
from seismic_bedrock.core.site import validation

TOP, GROWTH = 500.0, 100.0  # m/s, and m/s per metre


def gradient_times(line, anisotropy=1.0, slope=0.0):
    """Circular rays under a plane that rises along x, the velocity growing with vertical depth."""
    shot, geophone = line.picks.shot, line.picks.geophone
    depth, tilt = line.shots.depth[shot], 1 / np.hypot(1, slope)
    rise = line.geophones.z[geophone] - line.shots.z[shot] + depth
    squared = line.offset**2 + rise**2 + (anisotropy**2 - 1) * (depth * tilt) ** 2
    rate = GROWTH / (anisotropy * tilt)
    return np.arccosh(1 + rate**2 * squared / (2 * TOP * (TOP + GROWTH * depth))) / rate


def gradient_line(**layout):
    line = lay_line(**{"count": 32, "spacing": 3.0} | layout)
    return with_times(line, gradient_times(line), noise=2e-4)


def invert(line, **settings):
    return invert_tomography(Survey((line,)), **settings).sections[0]


def traced(line, velocity_at, anisotropy=1.0):
    mesh = Mesh.of(Profile.of(line), anisotropy)
    network, slowness = Network(mesh, SILENT), np.ones(mesh.shape) / velocity_at(mesh.depth[:, None])
    paths = network.trace(slowness, SILENT)
    assert network.lengths(paths) @ slowness.ravel() == pytest.approx(paths.time)
    return paths.time


@pytest.mark.parametrize(
    ("slope", "burial", "anisotropy"), [(0, 0, 1), (0.6, 0, 1), (0, 6, 1), (0, 6, 1.3), (0.5, 4, 1.3)]
)
def test_times_match_circular_rays(slope, burial, anisotropy):
    line = lay_line(spacing=2.0, ground=lambda x, y: slope * x, burial=burial)
    times = traced(line, lambda depth: TOP + GROWTH * depth, anisotropy)
    # A slope shears the mesh, which leaves fewer directions to rays that dive straight into the hill.
    assert times == pytest.approx(gradient_times(line, anisotropy, slope), rel=0.045 if slope else 0.02)
    assert np.median(times / gradient_times(line, anisotropy, slope)) == pytest.approx(1, abs=0.015)


def test_rays_go_round_a_ravine_and_not_through_the_air():
    line = lay_line(count=41, spacing=2.0, shots=[0, 80], ground=lambda x, y: 0.8 * np.abs(x - 40))
    assert traced(line, lambda depth: 1000.0)[40] == pytest.approx(2 * np.hypot(40, 32) / 1000, rel=0.002)


def test_a_shot_beside_a_crooked_line_takes_the_straight_path():
    line = lay_line(count=24)
    line = replace(line, geophones=replace(line.geophones, y=3 * np.sin(line.geophones.x / 15)))
    line = replace(line, shots=replace(line.shots, y=line.shots.y + 1))
    assert traced(line, lambda depth: 1000.0) == pytest.approx(line.offset / 1000, abs=2e-5)


@pytest.mark.parametrize("start_from_layers", [False, True])
def test_a_gradient_is_recovered(start_from_layers):
    section = invert(gradient_line(), bedrock_velocity=1500, start_from_layers=start_from_layers)
    assert section.bedrock.depth[4:-4] == pytest.approx((1500 - TOP) / GROWTH, rel=0.12)
    assert section.rms < 3e-4
    assert not section.trigger_delay.any()


def test_clean_picks_over_a_strong_contrast_are_fitted_to_their_noise():
    assert misfit_of_all(invert(alpine_line(noise=1e-4), bedrock_velocity=1000)) < 1.2e-4


def test_a_water_table_is_not_contoured_as_rock():
    line, truth = realistic_line("water table")
    assert np.nanmean(invert(line).bedrock.depth) == pytest.approx(truth.mean(), rel=0.25)


def test_anisotropy_divides_depths():
    line = gradient_line()
    plain, bedded = (invert(line, bedrock_velocity=1500, anisotropy=value).bedrock.depth for value in (1, 1.25))
    assert bedded == pytest.approx(plain / 1.25, rel=0.03)


def test_a_level_below_the_rays_has_only_a_least_depth():
    section = invert(gradient_line(shots=np.linspace(0, 93, 7)), bedrock_velocity=7000)
    deepest = np.hypot(93 / 2, TOP / GROWTH) - TOP / GROWTH
    assert np.isnan(section.bedrock.depth).all()
    assert 0.5 * deepest < section.min_depth.max() < deepest
    assert section.min_depth[0] < 0.2 * deepest
    assert not section.tomogram.covered[-1, 0]


def test_soil_on_rock_raises_no_false_alarm():
    result = invert_tomography(Survey((flat_line([4], [520, 2500], count=24),)))
    assert [finding.code for finding in result.findings if finding.warning] == []


def test_uniform_ground_has_no_bedrock():
    assert np.isnan(invert(flat_line([], [800], count=24)).bedrock.depth).all()


def test_mispicks_and_a_late_trigger_do_not_move_the_level():
    line = gradient_line()
    wrong = np.arange(5, len(line.picks.time), 23)
    time = line.picks.time + 0.004 * (line.picks.shot == 4)
    time[wrong] += 0.012
    section = invert(with_picks(line, time=time), bedrock_velocity=1500)
    assert np.flatnonzero(~section.used).tolist() == wrong.tolist()
    assert np.flatnonzero(section.trigger_delay).tolist() == [4]
    assert section.trigger_delay == pytest.approx(0.004 * (np.arange(9) == 4), abs=1.2e-3)
    assert section.bedrock.depth[4:-4] == pytest.approx(10, rel=0.12)


def test_more_smoothing_gives_a_smoother_model_and_a_worse_fit():
    line = flat_line([6], [500, 2500], noise=8e-4, count=24)
    slack, stiff = (invert(line, smoothing=value) for value in (0.1, 3000))
    assert (slack.tomogram.smoothing, stiff.tomogram.smoothing) == pytest.approx((0.1, 3000))
    assert slack.rms < stiff.rms
    assert stiff.surface_velocity.std() < 0.2 * slack.surface_velocity.std()


@pytest.mark.parametrize("settings", [{"smoothing": 0}, {"bedrock_velocity": 2.5}, {"anisotropy": 9}])
def test_impossible_settings_are_refused(settings):
    with pytest.raises(BedrockError, match="not possible"):
        invert(gradient_line(), **settings)


def test_progress_rises_and_cancel_stops_it():
    fractions = []
    invert(gradient_line(), progress=Progress(fractions.append))
    assert np.diff(fractions).min() > -1e-9
    assert fractions[-1] == pytest.approx(1)
    fractions.clear()
    with pytest.raises(Cancelled):
        invert(gradient_line(), progress=Progress(fractions.append, lambda: len(fractions) > 3))


def test_layers_are_challenged_only_where_they_fit_badly(monkeypatch):
    layers = invert_layered(Survey((flat_line([6], [500, 2500], count=24),)))
    assert validation.compare_with_tomography(layers, SILENT) == []
    lines = tuple(gradient_line(name=name, start=(0, 200 * n)) for n, name in enumerate("AB"))
    forced = invert_layered(Survey(lines), layers=2, cover_exponent=0)
    monkeypatch.setattr(validation, "MOST_LINES", 1)
    codes = [finding.code for finding in validation.compare_with_tomography(forced, SILENT)]
    assert codes == ["tomography_fits_better", "tomography_not_tried"]


def test_the_valley_keeps_its_cover_velocity_and_honest_depths(shared):
    survey, truth = read_site("valley")
    line = survey.lines[1]
    section, depth = invert(line), truth[line.name]
    tomogram = section.tomogram
    upper_half = tomogram.depth[:, None] < np.interp(tomogram.chainage, line.chainage, depth, 0, 0) / 2
    assert np.median(tomogram.velocity[upper_half]) == pytest.approx(direct_velocity(line, depth), rel=0.1)
    assert np.mean(np.abs(section.bedrock.depth - depth) < 2 * section.bedrock.depth_sd) > 0.9


@pytest.mark.parametrize("name", ["koenigsee/koenigsee.dat", "dry_creek/TL2.txt", "dry_creek/TL4.txt"])
def test_field_lines_fit_as_well_as_the_peer(shared, name):
    assert 1000 * misfit_of_all(invert_tomography(read_field_line(name)).sections[0]) < 1.05 * PEER_RMS[name]


@pytest.mark.parametrize("method", [invert_layered, invert_tomography])
def test_a_field_line_gives_no_absurd_depth(shared, method):
    (section,) = method(read_field_line("refrapy_ex01/field_example_01.sgt")).sections
    assert np.isfinite(section.bedrock.depth).any()
    assert absurdities(section) == []


def test_rock_at_the_limit_of_the_rays_gets_a_depth_or_a_bound_that_layers_agree_with(shared):
    """The deepest rays are within 2 % of the level sought, so either is a fair answer."""
    survey = read_field_line("untidy_sgt/picking_NS_20240607.sgt")
    (smooth,), (layered,) = (method(survey).sections for method in (invert_tomography, invert_layered))
    assert absurdities(smooth) == absurdities(layered) == []
    depth = layered.bedrock.depth
    agrees = np.abs(smooth.bedrock.depth - depth) < smooth.bedrock.depth_sd
    assert (agrees | ((smooth.min_depth > depth / 2) & (smooth.min_depth < depth))).all()


def test_where_no_rock_is_reached_the_fastest_ground_is_quoted_and_not_a_contour():
    result = invert_tomography(Survey((flat_line([5], [500, 1350]),)))
    (message,) = (one.message for one in result.findings if one.code == "bedrock_meaning")
    assert float(message.split("the fastest has ")[1].split()[0]) == pytest.approx(1350, rel=0.1)
