"""Velocity laws and dipping bedding, against reference cases and quadrature."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq
from support.law_cases import cases, check, law_of

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.refraction import VelocityLaw
from seismic_bedrock.core.refraction.law_fit.solver import Bedding, refractor_from_slopes
from seismic_bedrock.core.refraction.physics.cover import Cover
from seismic_bedrock.core.refraction.physics.plane_layers import solve_dipping_layers

EXPONENTS = [1, 0.9999, 0.7, 0.5, 0.25, 0.1]


@cases("4.head")
def test_head_wave_under_an_elliptical_layer(case):
    given = case["inputs"]
    law, depth = VelocityLaw(given["V"], anisotropy=given["a"]), given["h"]
    offset, time = law.leg(1 / given["V2"], depth)
    delay = law.delay(depth, given["V2"])
    angle, speed = np.degrees(np.arctan2(offset, depth)), np.hypot(offset, depth) / time
    check(case, t=given["x"] / given["V2"] + 2 * delay, delay=delay, ray_angle_deg=angle, ray_velocity=speed)


@cases("4.layers")
def test_two_elliptical_layers(case):
    given = case["inputs"]
    rock = given["V"][-1]
    layers = [(VelocityLaw(v, anisotropy=a), h) for v, a, h in zip(given["V"], given["a"], given["h"])]
    time = given["x"] / rock + 2 * sum(law.delay(h, rock) for law, h in layers)
    check(case, t=time, ray_angles_deg=[np.degrees(np.arctan2(law.leg(1 / rock, h)[0], h)) for law, h in layers])


@cases("4.stretch_dip")
def test_a_dipping_interface_is_solved_in_stretched_ground(case):
    given = case["inputs"]
    slopes, intercepts = (np.array([[given[f"{name}A"]], [given[f"{name}B"]]]) for name in "pt")
    layers = solve_dipping_layers(given["V1"], slopes, intercepts)
    dip = np.degrees(np.arctan(np.tan(layers.dip[0]) / given["a"]))
    check(case, V2=layers.velocity[1], dip_deg=dip, hA=layers.thickness[0, 0] / given["a"])


@cases("5.leg")
def test_leg(case):
    given = case["inputs"]
    offset, time = law_of(given).leg(given["p"], given["z"])
    check(case, x=offset, t=time, t_vertical=law_of(given).vertical_time(given["z"]))


@cases("5.surface")
def test_surface_curve(case):
    law, offsets = law_of(case["inputs"]), np.array(case["inputs"]["X"])
    check(case, T=law.surface_time(offsets), z_turn=law.turning_depth(offsets))


@cases("5.delay")
def test_delay_and_its_inverse(case):
    law, rock, depth = law_of(case["inputs"]), case["inputs"]["Vr"], case["inputs"]["h"]
    found = law.depth_from_delay(case["expected"]["delay"], rock)
    check(case, delay=law.delay(depth, rock), offset=law.leg(1 / rock, depth)[0], h_from_delay=found)


def in_bedding(dip_deg, first, second):
    return Bedding((0, 0, 0), np.tan(np.radians(dip_deg))).between([first, 0, 0], [second, 0, 0])


def head_time(given, shot, geophone):
    along, *starts = in_bedding(given["dip_deg"], shot, geophone)
    legs = [law_of(given).leg(1 / given["Vr"], given["d"], start) for start in starts]
    return along / given["Vr"] + sum(time - offset / given["Vr"] for offset, time in legs)


@cases("5.dipping_refractor")
def test_refractor_parallel_to_dipping_bedding(case):
    given, expected = case["inputs"], case["expected"]
    forward = (head_time(given, -60, 40.01) - head_time(given, -60, 39.99)) / 0.02
    reverse = (head_time(given, 100, 39.99) - head_time(given, 100, 40.01)) / 0.02
    ground = law_of(given).velocity(in_bedding(given["dip_deg"], 0, 40)[2])
    rock, dip = refractor_from_slopes(expected["pA"], expected["pB"], ground, given["a"])
    time = head_time(given, -60, 40)
    check(case, tA=time, pA=forward, pB=reverse, dip_from_slopes_deg=np.degrees(dip), Vr_from_slopes=rock)


@cases("5.dipping_bedding")
def test_velocity_at_the_shot_shows_the_dip(case):
    def at_shots(dip):
        law = law_of(case["inputs"])
        return [0.002 / law.travel_time(*in_bedding(dip, r - 0.001, r + 0.001)) for r in (-60, 0)]

    ratio = np.divide(*case["expected"]["W0"])
    dip = brentq(lambda dip: np.divide(*at_shots(dip)) - ratio, 0, 20)
    check(case, W0=at_shots(case["inputs"]["dip_deg"]), dip_deg=dip)


@cases("6.equivalent_dipping")
@pytest.mark.parametrize("name", ["model1", "model2"])
def test_dip_does_not_reveal_anisotropy(case, name):
    given = case["inputs"][name]
    check(case, t=[law_of(given).travel_time(*in_bedding(given["dip_deg"], 0, 50)), head_time(given, -60, 40)])


@cases("6.equivalent_flat")
@pytest.mark.parametrize("name", ["model1", "model2"])
def test_surface_times_do_not_reveal_anisotropy(case, name):
    given, law = case["inputs"], law_of(case["inputs"][name])
    check(case, T=law.surface_time(np.array(given["X"])), delay=law.delay(given[name]["h"], given["Vr"]))


@cases("6.a_from_uphole")
def test_an_uphole_time_does(case):
    given = case["inputs"]
    isotropic = VelocityLaw(given["V0"], given["g"], given["nu"])
    check(case, a=isotropic.depth_from_vertical_time(given["t"]) / given["z"])


def integrals(law, slowness, top, bottom):
    def cosine(z):
        return np.sqrt(1 - (slowness * law.velocity(z)) ** 2)

    offset = quad(lambda z: slowness * law.velocity(z) / cosine(z), top, bottom, epsabs=0)[0]
    return law.anisotropy * np.array([offset, quad(lambda z: 1 / law.velocity(z) / cosine(z), top, bottom)[0]])


@pytest.mark.parametrize("exponent", EXPONENTS)
@pytest.mark.parametrize("gradient", [0, 1e-13, 1e-8, 1e-5, 0.1])
@pytest.mark.parametrize("slowness", [0, 1e-12, -2e-4, 1e-3])
def test_legs_stay_exact_for_faint_gradients_and_steep_rays(exponent, gradient, slowness):
    law = VelocityLaw(400, gradient, exponent, 1.2)
    np.testing.assert_allclose(law.leg(slowness, 9.0, 2.0), integrals(law, slowness, 2, 9), rtol=1e-5)


@pytest.mark.parametrize("exponent", EXPONENTS)
def test_buried_shot_times_for_rising_and_diving_rays(exponent):
    law = VelocityLaw(400, 0.3, exponent, 1.2)
    slowness = 1 / law.velocity(15.0)
    rising, turning = integrals(law, slowness, 0, 6), integrals(law, slowness, 6, 15)
    offsets, times = np.transpose([(0, law.vertical_time(6)), rising, rising + 2 * turning])
    np.testing.assert_allclose(law.travel_time(offsets, 6.0), times, rtol=1e-6)


def test_isochron_of_the_linear_law_is_an_ellipse():
    x, z = VelocityLaw(400, 0.08, 1, 1.2).isochron(0.05)
    rate = 0.08 / 1.2
    np.testing.assert_allclose(np.hypot(rate * x, 1 + 0.08 * z - np.cosh(rate * 20)), np.sinh(rate * 20))


@pytest.mark.parametrize("exponent", EXPONENTS)
@pytest.mark.parametrize("gradient", [0, 1e-4, 0.3])
def test_every_point_of_an_isochron_is_reached_at_its_time(exponent, gradient):
    law = VelocityLaw(400, gradient, exponent, 1.2)
    np.testing.assert_allclose(law.travel_time(*law.isochron(0.05)), 0.05, rtol=1e-6)


def test_rays_that_do_not_exist_are_nan():
    law = VelocityLaw(400, 0.1)
    assert np.isnan(law.leg(1 / 800, 10.1)).all()
    longest = law.delay(10.0, 800)
    depths = law.depth_from_delay(np.array([-1e-3, 1.001 * longest, 0.999 * longest, 0]), 800)
    assert np.isnan(depths[:2]).all()
    assert 9.5 < depths[2] < 10
    assert depths[3] == 0


@pytest.mark.parametrize("constants", [(0,), (400, -0.1), (400, 0.1, 0), (400, 0.1, 1.5), (400, 0.1, 1, np.nan)])
def test_impossible_constants_are_refused(constants):
    with pytest.raises(BedrockError, match="velocity law needs"):
        VelocityLaw(*constants)


@pytest.mark.parametrize(("gradient", "depth"), [(0, np.inf), (0.1, 30)])
def test_a_cover_is_the_law_with_a_unit_surface_velocity(gradient, depth):
    cover = Cover(gradient, 0.5)
    assert 400 * cover.speedup(7) == VelocityLaw(400, gradient, 0.5).velocity(7)
    np.testing.assert_allclose(cover.depth_of_velocity([1, 2, np.nan]), [0, depth, np.nan])
