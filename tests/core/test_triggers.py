import numpy as np
import pytest

from seismic_bedrock.core.triggers import delay_from_gaps, delays_from_gaps, log_odds_of_fault, outlying_delays

DELAYS = np.array([0, 0, 0.008, 0, 0])


def gaps():
    return np.where(np.eye(len(DELAYS)), np.nan, DELAYS[:, None] - DELAYS)


def test_reciprocity_blames_the_late_shot_and_not_its_partners():
    assert delays_from_gaps(gaps()) == pytest.approx(DELAYS)
    assert [delay_from_gaps(row, 0.005) for row in gaps()] == pytest.approx(DELAYS)
    assert delay_from_gaps(gaps()[2], 0.01) == 0


def test_one_pair_cannot_tell_which_shot_is_late():
    pair = gaps()[1:3, 1:3]
    assert np.isnan(delays_from_gaps(pair)).all()
    assert delay_from_gaps(pair[1], 0.005) == 0


@pytest.mark.parametrize("prior_sd", [1e-6, 1e-2])
def test_the_odds_of_a_fault_do_not_depend_on_the_prior_of_the_fit(prior_sd):
    delay, data_variance = np.array([0, 1e-3, 3e-3]), 5e-4**2
    variance = 1 / (1 / data_variance + 1 / prior_sd**2)
    odds = log_odds_of_fault(delay * variance / data_variance, variance, prior_sd**2)
    assert odds == pytest.approx([-5.19, -3.59, 9.17], abs=0.01)


def test_a_delay_that_all_shots_share_is_no_outlier():
    judged = np.ones(len(DELAYS), bool)
    assert outlying_delays(DELAYS, judged, 5e-4).tolist() == (DELAYS > 0).tolist()
    assert not outlying_delays(np.full(len(DELAYS), 0.008), judged, 5e-4).any()
