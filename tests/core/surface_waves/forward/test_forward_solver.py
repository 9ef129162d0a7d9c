import json

import numpy as np
import pytest
from scipy.linalg import expm
from scipy.optimize import brentq

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.surface_waves.forward.solver import ellipticity, group_velocity, phase_velocity

FREQUENCY = np.geomspace(1, 200, 25)
POISSON_SPEED = np.sqrt(2 - 2 / np.sqrt(3))  # of Rayleigh waves over Vs, where Vp = √3 Vs
POISSON_RATIO = np.sqrt(2 * np.sqrt(3) - 3)  # their H/V
BURIED_CLAY = [3, 4, 8], [450, 350, 1500, 1800], [220, 130, 280, 450], [1850, 1700, 1950, 2050]


@pytest.mark.parametrize("thickness", [[], [5], [0, 0.001, 2000]])
def test_uniform_ground_has_one_rayleigh_wave_and_no_love_wave(thickness):
    vs = np.full(len(thickness) + 1, 300.0)
    given = thickness, np.sqrt(3) * vs, vs, 2000, FREQUENCY
    assert phase_velocity(*given) == pytest.approx(300 * POISSON_SPEED, rel=1e-6)
    assert group_velocity(*given) == pytest.approx(300 * POISSON_SPEED, rel=1e-3)
    assert ellipticity(*given) == pytest.approx(POISSON_RATIO, rel=1e-5)
    assert np.isnan(phase_velocity(*given, mode=1)).all()
    assert np.isnan(phase_velocity(*given, wave="love")).all()


def test_short_waves_see_the_top_layer_and_long_ones_the_half_space():
    vs = np.array([80, 3000])
    given = [10], np.sqrt(3) * vs, vs, [1500, 2700], [1e4, 1e-5]
    assert phase_velocity(*given) == pytest.approx(POISSON_SPEED * vs, rel=1e-5)
    assert ellipticity(*given) == pytest.approx(POISSON_RATIO, rel=1e-4)


@pytest.mark.parametrize("mode", [0, 1, 2, 7])
@pytest.mark.parametrize("rock", [260, 2500])
def test_love_waves_in_one_layer(mode, rock):
    depth, soil, density = 12, 200, np.array([1800, 2300])
    upper, lower = density * np.array([soil, rock]) ** 2
    # The period equation gives the frequency of a velocity, and the energy integrals give the group velocity.
    velocity = np.linspace(soil + 0.05, rock - 0.05, 30)
    up, down = np.sqrt(soil**-2.0 - velocity**-2), np.sqrt(velocity**-2 - rock**-2.0)
    angle = np.arctan(lower * down / (upper * up)) + mode * np.pi
    angular = angle / (depth * up)
    inside, beneath = depth / 2 * (1 + np.sin(2 * angle) / (2 * angle)), np.cos(angle) ** 2 / (2 * angular * down)
    group = (upper * inside + lower * beneath) / (density[0] * inside + density[1] * beneath) / velocity
    model, which = ([depth], [900, 5000], [soil, rock], density), {"wave": "love", "mode": mode}
    assert phase_velocity(*model, angular / (2 * np.pi), **which) == pytest.approx(velocity, rel=1e-7)
    assert group_velocity(*model, angular / (2 * np.pi), **which) == pytest.approx(group, rel=1e-4)
    if mode:
        cut_off = mode / (2 * depth * np.sqrt(soil**-2.0 - rock**-2.0))
        assert np.isnan(phase_velocity(*model, cut_off * np.array([0.999, 1.001]), **which)).tolist() == [True, False]


def surface_motions(model, frequency, velocity):
    """Integrate the equations of motion upwards: rows of displacement and stress for the two waves that die away."""
    thickness, *materials = model
    motions = None
    for depth, vp, vs, density in reversed(list(zip([*thickness, 0], *materials))):
        rigidity, modulus, inertia = (density * speed**2 / 1e8 for speed in (vs, vp, velocity))
        ratio = 1 - 2 * rigidity / modulus
        stretch = 4 * rigidity * (1 - rigidity / modulus) - inertia
        system = np.array(
            [[0, 1, 1 / rigidity, 0], [-ratio, 0, 0, 1 / modulus], [stretch, 0, 0, ratio], [0, -inertia, -1, 0]]
        )
        if motions is None:
            rates, vectors = np.linalg.eig(system)
            motions = vectors[:, np.argsort(rates)[:2]]
            motions = motions / motions[0]
        motions = expm(-system * 2 * np.pi * frequency * depth / velocity) @ motions
    return motions


def test_rayleigh_modes_are_the_roots_of_an_independent_propagator_in_order():
    def traction(velocity):
        return np.linalg.det(surface_motions(BURIED_CLAY, 25, velocity)[2:])

    trials = np.linspace(110, 449.9, 120)
    changes = np.flatnonzero(np.diff(np.sign([traction(trial) for trial in trials])))
    roots = [brentq(traction, trials[index], trials[index + 1]) for index in changes]
    assert len(roots) >= 3
    for mode, root in enumerate(roots):
        motions = surface_motions(BURIED_CLAY, 25, root)
        along, up = motions[:2] @ [motions[2, 1], -motions[2, 0]]
        assert phase_velocity(*BURIED_CLAY, 25, mode=mode) == pytest.approx(root, rel=1e-7)
        assert ellipticity(*BURIED_CLAY, 25, mode=mode) == pytest.approx(abs(along / up), rel=1e-4)
    assert np.isnan(phase_velocity(*BURIED_CLAY, 25, mode=len(roots)))


def test_twin_channels_keep_their_nearly_equal_modes_apart():
    single = [20, 4], [1200, 300, 1200], [600, 120, 600], 1900, 60
    twin = [20, 4, 5, 4], [1200, 300, 1200, 300, 1200], [600, 120, 600, 120, 600], 1900, 60
    for wave in ("rayleigh", "love"):
        expected = np.repeat([phase_velocity(*single, wave=wave, mode=mode) for mode in range(2)], 2)
        assert [phase_velocity(*twin, wave=wave, mode=mode) for mode in range(4)] == pytest.approx(expected, rel=1e-4)


def test_a_mode_trapped_under_a_thick_crust_has_the_ellipticity_of_its_s_wave_at_a_free_surface():
    given = [30, 4], [700, 300, 1500], [350, 150, 700], 1900, np.array([150, 250])
    # Only the S wave, which dies away more slowly, reaches the surface, where it reflects as P and S.
    square = phase_velocity(*given) ** 2
    expected = (2 - square / 350**2) / (2 * np.sqrt(1 - square / 700**2))
    assert ellipticity(*given) == pytest.approx(expected, rel=1e-3)


def random_models(count, layers):
    random = np.random.default_rng(4)
    vs = np.exp(random.uniform(np.log(70), np.log(1200), (count, layers)))
    vs[:, -1] = 1.1 * vs.max(axis=1)
    thickness = np.exp(random.uniform(-1, 3, (count, layers - 1)))
    return thickness, vs * random.uniform(1.5, 5, vs.shape), vs, random.uniform(1500, 2500, vs.shape)


@pytest.mark.parametrize("wave", ["rayleigh", "love"])
def test_wild_models_give_ordered_modes_whatever_the_layers_are_cut_into(wave):
    thickness, *materials = random_models(30, 5)
    modes = np.array([phase_velocity(thickness, *materials, FREQUENCY, wave=wave, mode=mode) for mode in range(3)])
    assert np.isfinite(modes[0]).all()
    assert np.nanmin(np.diff(modes, axis=0)) > 0
    halved = np.repeat(thickness / 2, 2, axis=1), *(np.repeat(part, 2, axis=1)[:, :-1] for part in materials)
    assert phase_velocity(*halved, FREQUENCY, wave=wave) == pytest.approx(modes[0], rel=1e-6)


def test_group_velocity_is_the_slope_of_frequency_against_wavenumber():
    lower, upper = (FREQUENCY * share / phase_velocity(*BURIED_CLAY, FREQUENCY * share) for share in (0.9995, 1.0005))
    assert group_velocity(*BURIED_CLAY, FREQUENCY) == pytest.approx(0.001 * FREQUENCY / (upper - lower), rel=1e-3)


@pytest.mark.parametrize("solver", [phase_velocity, group_velocity, ellipticity])
def test_neither_the_batch_nor_the_order_of_frequencies_matters(solver):
    models, order = random_models(400, 4), [20, 3, 3, 24, 0]
    batch = solver(*(part.reshape(2, 200, -1) for part in models), FREQUENCY)
    assert batch.shape == (2, 200, 25)
    assert solver(*(part[-1] for part in models), FREQUENCY[order]) == pytest.approx(batch[1, -1, order], rel=1e-5)
    assert solver(*models, []).shape == (400, 0)


def test_a_wave_that_leaks_into_a_soft_half_space_has_no_velocity():
    slow, fast = phase_velocity([5], [1000, 400], [500, 200], 1900, [0.1, 100])
    assert 180 < slow < 200
    assert np.isnan(fast)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"thickness": [3, 4, 8, 0]}, "each but the last"),
        ({"vs": [200, 300]}, "each but the last"),
        ({"thickness": [3, -4, 8]}, "not negative"),
        ({"vs": [0, 130, 280, 450]}, "above zero"),
        ({"density": np.nan}, "above zero"),
        ({"vp": BURIED_CLAY[2], "vs": BURIED_CLAY[1]}, "swapped"),
        ({"frequency": [5, 0]}, "frequency"),
        ({"wave": "stoneley"}, "rayleigh or love"),
        ({"mode": -1}, "whole number"),
    ],
)
def test_bad_input_is_named(change, words):
    given = dict(zip(("thickness", "vp", "vs", "density"), BURIED_CLAY), frequency=FREQUENCY)
    with pytest.raises(BedrockError, match=words):
        phase_velocity(**given | change)


def test_reference_curves(shared):
    reference = json.loads((shared / "field/dispersion/reference.json").read_text())
    for curves in reference["models"].values():
        thickness, vp, vs, density = np.transpose(curves["layers_h_vp_vs_rho"])
        given = thickness[:-1], vp, vs, density, reference["frequency_hz"]
        assert ellipticity(*given) == pytest.approx(curves["abs_ellipticity_mode0_high_precision"], rel=0.01)
        for wave in ("rayleigh", "love"):
            assert group_velocity(*given, wave=wave) == pytest.approx(curves[f"{wave}_group_mode0"], rel=0.01)
            for mode in range(3):
                found = phase_velocity(*given, wave=wave, mode=mode)
                expected = np.array(curves[f"{wave}_phase_mode{mode}"], float)
                # The reference's scan, in steps of 0.01 m/s, misses roots closer than that to the cut-off.
                found[np.isnan(expected) & (found > vs[-1] - 0.01)] = np.nan
                assert found == pytest.approx(expected, rel=0.001, nan_ok=True)
