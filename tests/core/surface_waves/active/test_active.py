import numpy as np
import pytest
from scipy.special import hankel2
from support.shot_gathers import INTERVAL, OFFSETS, group_law, phase_law, traces

from seismic_bedrock.core import BedrockError, Cancelled, Progress
from seismic_bedrock.core.surface_waves.active.ftan import ftan
from seismic_bedrock.core.surface_waves.active.gathers import ShotGather
from seismic_bedrock.core.surface_waves.active.masw import masw
from seismic_bedrock.core.surface_waves.active.sasw import sasw


def gather(offsets=OFFSETS, **options):
    return ShotGather(traces(offsets, **options), INTERVAL, np.asarray(offsets, float))


def assert_recovers(result, law, tolerance, band):
    curve = result.curve.only(result.curve.fundamental)
    gap = np.abs(curve.velocity - law(curve.frequency))
    assert np.median(gap / curve.velocity) < tolerance
    assert (gap < 3 * curve.sd).all()
    assert curve.frequency.min() < band[0] and curve.frequency.max() > band[1]


def codes(result):
    return [finding.code for finding in result.findings]


@pytest.mark.parametrize("fk", [False, True])
@pytest.mark.parametrize("offsets", [OFFSETS, np.geomspace(60, 6, 18)])
def test_masw_recovers_the_law_within_its_wavelength_limits(offsets, fk):
    result = masw([gather(offsets)], fk=fk)
    assert_recovers(result, phase_law, 0.005, (9, 45))
    shortest, longest = result.curve.wavelength_limits
    assert shortest <= result.curve.wavelength.min() and result.curve.wavelength.max() <= longest <= np.ptp(offsets)


def test_long_waves_from_a_point_are_not_picked_slow():
    offsets, frequency = 1 + 2.0 * np.arange(24), np.fft.rfftfreq(2000, INTERVAL)[1:]
    source = frequency**2 * np.exp(-frequency / 8 - 2j * np.pi * frequency * 0.25)
    spectra = source * hankel2(0, 2 * np.pi * frequency * offsets[:, None] / 200)
    curve = masw([ShotGather(np.fft.irfft(np.pad(spectra, ((0, 0), (1, 0)))), INTERVAL, offsets)]).curve
    long = curve.used & (curve.wavelength > offsets.mean())
    assert long.sum() > 10 and curve.velocity[long] == pytest.approx(200, rel=0.005)


@pytest.mark.parametrize("band", [(18, 200), (15, 28)])
def test_a_higher_mode_is_labelled_even_where_it_is_the_longer_ridge(band):
    def inside(frequency):
        return 1.0 * ((frequency > band[0]) & (frequency < band[1]))

    modes = ((phase_law, lambda f: 1.05 - inside(f)), (lambda f: 1.35 * phase_law(f), inside))
    result = masw([gather(modes=modes, delay=0.2)])
    assert_recovers(result, phase_law, 0.01, (9, 14))
    assert (result.curve.mode == -1).sum() > 10 and "other_modes" in codes(result)


def test_a_higher_mode_beyond_a_silent_band_is_not_the_fundamental():
    modes = ((phase_law, lambda f: 1.0 * (f < 14)), (lambda f: 1.8 * phase_law(f), lambda f: 1.0 * (f > 23)))
    assert_recovers(masw([gather(modes=modes, delay=0.3, noise=0.05)]), phase_law, 0.03, (9, 13))


def test_shots_that_disagree_widen_the_errors():
    other = gather(modes=((lambda f: 1.1 * phase_law(f), np.ones_like),))
    alone, both = masw([gather()]), masw([gather(), other])
    assert np.median(both.curve.sd) > 1.5 * np.median(alone.curve.sd)


def test_an_air_wave_is_not_taken_for_stiff_ground():
    modes = ((lambda f: 4 * phase_law(f), lambda f: 1.0 * (f < 45)), (lambda f: 340 + 0 * f, lambda f: 3.0 * (f > 45)))
    assert_recovers(masw([gather(modes=modes, delay=0.1)]), lambda f: 4 * phase_law(f), 0.01, (25, 40))
    assert "air_wave" in codes(masw([gather(modes=((lambda f: 340 + 0 * f, np.ones_like),))]))


def test_ftan_takes_no_burst_of_noise_for_a_wave():
    for seed in range(4):
        burst = np.random.default_rng(seed).normal(size=(1, 500)) * np.exp(-np.arange(500) / 40)
        with pytest.raises(BedrockError, match="No coherent"):
            ftan([ShotGather(burst, INTERVAL, np.array([30.0]))])


def test_dead_traces_are_reported():
    one = gather()
    one.samples[[3, 10]] = 0
    result = masw([one])
    assert_recovers(result, phase_law, 0.005, (9, 45))
    assert "14, 28 m" in result.findings[0].message


def test_sasw_recovers_the_law_from_two_channel_records():
    result = sasw([gather([near, 2 * near], seed=10 * near + blow) for near in (4, 8, 16) for blow in range(3)])
    assert_recovers(result, phase_law, 0.01, (14, 45))
    assert len(result.pairs) == 3 and "mode_assumed" in codes(result)


def test_ftan_recovers_the_group_velocity_from_one_trace():
    result = ftan([gather([60])])
    assert_recovers(result, group_law, 0.01, (12, 45))
    assert result.curve.kind == "group" and "trigger_trusted" in codes(result)


def test_ftan_removes_the_delay_of_the_source():
    assert_recovers(ftan([gather([20, 30, 40, 50, 60, 70], delay=0.08)]), group_law, 0.01, (12, 45))


@pytest.mark.parametrize(("method", "channels"), [(masw, 24), (masw, 8), (sasw, 2), (sasw, 8), (ftan, 1), (ftan, 8)])
def test_noise_and_hum_give_no_curve(method, channels):
    for seed in range(4):
        noise = np.random.default_rng(seed).normal(size=(channels, 500))
        noise += seed % 2 * 5 * np.sin(2 * np.pi * 50 * INTERVAL * np.arange(500))
        with pytest.raises(BedrockError, match="No coherent"):
            method([ShotGather(noise, INTERVAL, OFFSETS[-channels:])])


@pytest.mark.parametrize("method", [masw, sasw, ftan])
def test_cancel(method):
    with pytest.raises(Cancelled):
        method([gather()], progress=Progress(is_cancelled=lambda: True))
