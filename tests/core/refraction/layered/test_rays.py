"""The ray tracer against closed forms, and its derivatives against finite differences."""

from dataclasses import replace

import numpy as np
import pytest
from support.grid_solver import grid_times
from support.synthetic import flat_branches, lay_line, with_picks

from seismic_bedrock.core.refraction import VelocityLaw
from seismic_bedrock.core.refraction.layered.family import Layer, Member
from seismic_bedrock.core.refraction.layered.rays import first_arrivals, trace
from seismic_bedrock.core.refraction.layered.unknowns import Layering, Unknowns
from seismic_bedrock.core.refraction.physics.cover import Cover
from seismic_bedrock.core.refraction.profile import Profile

TOLERANCE = 2e-4  # s; rays can cross an interface only at a node


def level(*depths):
    return lambda x, y: np.array(depths)[:, None] + 0 * x


def test_four_flat_layers():
    line, velocity = lay_line(), [400, 1200, 2200, 4000]
    expected = flat_branches(line.offset, [3, 8, 15], velocity).min(axis=0)
    assert first_arrivals(line, level(3, 11, 26), velocity) == pytest.approx(expected, abs=TOLERANCE)


def test_dipping_refractor():
    line, dip, critical = lay_line(shots=[0, 188]), np.radians(8), np.arcsin(800 / 2400)
    shot, geophone = line.shot_chainage[line.picks.shot], line.chainage[line.picks.geophone]
    normal_depths = (12 + (shot + geophone) * np.tan(dip)) * np.cos(dip)
    head = line.offset * np.cos(dip) / 2400 + normal_depths * np.cos(critical) / 800
    times = first_arrivals(line, lambda x, y: np.array([6 + x * np.tan(dip)]), [800, 2400])
    assert times == pytest.approx(np.minimum(head, line.offset / 800), abs=TOLERANCE)


def test_no_ray_crosses_a_valley_through_the_air():
    line = lay_line(count=21, shots=[0], ground=lambda x, y: 0.5 * np.abs(x - 40))
    assert first_arrivals(line, level(200), [500, 3000]) == pytest.approx(
        line.offset * np.hypot(1, 0.5) / 500, abs=1e-8
    )


def test_rays_cut_straight_through_a_hill():
    line = lay_line(count=21, shots=[0], ground=lambda x, y: -0.5 * np.abs(x - 40))
    assert first_arrivals(line, level(200), [500, 3000])[-1] == pytest.approx(80 / 500)


@pytest.mark.parametrize("burial", [3.0, 14.0])
def test_buried_shot_in_cover_or_in_rock(burial):
    line = lay_line(shots=[50], burial=burial)
    crossing = np.linspace(0, 1, 4001)[:, None] * line.offset
    if burial < 10:
        head = line.offset / 3000 + (20 - burial) * np.sqrt(1 / 600**2 - 1 / 3000**2)
        expected = np.minimum(head, np.hypot(line.offset, burial) / 600)
    else:
        expected = (np.hypot(crossing, burial - 10) / 3000 + np.hypot(line.offset - crossing, 10) / 600).min(axis=0)
    assert first_arrivals(line, level(10), [600, 3000]) == pytest.approx(expected, abs=TOLERANCE)


def test_off_line_shot_travels_its_true_distance():
    line = lay_line(shots=[48, 94])
    line = replace(line, shots=replace(line.shots, y=np.array([3.0, -2.0])))
    expected = flat_branches(line.offset, [10], [600, 3000]).min(axis=0)
    assert first_arrivals(line, level(10), [600, 3000]) == pytest.approx(expected, abs=TOLERANCE)


@pytest.mark.parametrize("layer", [1, 2, 3])
def test_an_assigned_pick_follows_its_layer_even_as_a_later_arrival(layer):
    line, velocity = lay_line(shots=[-40]), [400, 1200, 3000]
    line = with_picks(line, layer=np.full(48, layer))
    expected = flat_branches(line.offset, [4, 12], velocity)[layer - 1]
    assert first_arrivals(line, level(4, 16), velocity) == pytest.approx(expected, abs=TOLERANCE)


@pytest.mark.parametrize(
    "laws",
    [
        (Cover(),) * 3,
        (Cover(0.1, anisotropy=1.2), Cover(anisotropy=1.2), Cover()),
        (Cover(0.6, 0.5, 1.1), Cover(0.03, anisotropy=1.1), Cover(0.3, 0.25)),
    ],
)
def test_jacobian_matches_finite_differences(laws):
    random = np.random.default_rng(1)
    line = lay_line(count=24, ground=lambda x, y: 2 * np.sin(x / 20), burial=np.r_[2.0, np.zeros(8)])
    profile = Profile.of(replace(line, shots=replace(line.shots, y=random.uniform(-1, 1, 9))))
    member = Member(tuple(Layer(law.exponent if law.gradient else 0.0) for law in laws), 0)
    unknowns = Unknowns(profile, Layering(member, laws, (4.0, 9.0, 13.0)))
    graph, values = unknowns.graph, unknowns.pack(np.array([4.0, 9.0]), np.array([400.0, 1300.0, 3500.0]))
    values[: unknowns.thickness.size] += random.uniform(-0.3, 0.3, unknowns.thickness.size)
    rays = trace(graph, unknowns.ground(values))
    step = 1e-6 * random.standard_normal(unknowns.size)
    step[unknowns.delay] = 0
    change = trace(graph, unknowns.ground(values + step)).time - rays.time
    assert unknowns.jacobian(values, rays) @ step == pytest.approx(change, abs=1e-3 * np.abs(change).max())


@pytest.mark.parametrize(("gradient", "exponent"), [(0.08, 1), (0.3, 0.5), (2.0, 0.25), (0.15, 0.7)])
def test_graded_anisotropic_cover_over_flat_rock(gradient, exponent):
    line, law = lay_line(), VelocityLaw(400, gradient, exponent, 1.2)
    expected = np.minimum(law.surface_time(line.offset), line.offset / 2500 + 2 * law.delay(12, 2500))
    times = first_arrivals(line, level(12), [400, 2500], Cover(gradient, exponent, 1.2))
    assert times == pytest.approx(expected, abs=TOLERANCE)


@pytest.mark.parametrize(("gradient", "exponent"), [(0.13, 1), (3.0, 0.25)])
def test_graded_cover_under_hills_agrees_with_a_fine_grid(gradient, exponent):
    line = lay_line(count=24, shots=[2, 46, 90], ground=lambda x, y: 2 * np.sin(x / 20))
    expected = grid_times(
        line, lambda x, y, z: 1 / np.where(z < 18 + 0 * x, 400 * (1 + gradient * z) ** exponent, 3000), lambda *_: 1, 24
    )
    times = first_arrivals(line, level(18), [400, 3000], Cover(gradient, exponent))
    assert times == pytest.approx(expected, abs=4e-4)


@pytest.mark.parametrize(("gradient", "exponent"), [(0.03, 1), (0.5, 0.25)])
def test_waves_that_dive_in_uneven_rock_agree_with_a_fine_grid(gradient, exponent):
    line = lay_line(count=24, shots=[-10, 46, 102])

    def top(x, y):
        return 8 + 1.5 * np.sin(x / 18)

    def slowness(x, y, z):
        return np.where(z < top(x, y), 1 / 600, 1 / (2500 * (1 + gradient * np.maximum(z - top(x, y), 0)) ** exponent))

    times = first_arrivals(line, lambda x, y: top(x, y)[None], [600, 2500], Cover(), Cover(gradient, exponent))
    uniform = first_arrivals(line, lambda x, y: top(x, y)[None], [600, 2500])
    assert times == pytest.approx(grid_times(line, slowness, lambda *_: 1, 32, step=0.25), abs=5e-4)
    assert (uniform - times).max() > 5e-3
