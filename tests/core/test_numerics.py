import numpy as np
import pytest

from seismic_bedrock.core.numerics import cauchy_weight, consecutive_runs, finite_median, robust_sd


def test_robust_sd_is_that_of_gaussian_errors_whatever_a_few_outliers_do():
    errors = np.random.default_rng(0).normal(0, [[2], [5]], (2, 40_000))
    errors[:, :200], errors[:, 200] = 1e6, np.nan
    assert robust_sd(errors, axis=1) == pytest.approx([2, 5], rel=0.02)


def test_the_cauchy_weight_is_the_slope_of_its_loss_over_the_residual():
    residual, step = np.array([0.3, 1, 4]), 1e-6
    slope = (np.log1p((residual + step) ** 2) - np.log1p((residual - step) ** 2)) / (2 * step)
    assert cauchy_weight(residual) == pytest.approx(slope / (2 * residual))


def test_the_median_passes_over_gaps_and_may_have_nothing_to_go_on():
    assert finite_median(np.array([1, np.nan]), np.array([np.inf, 3])) == 2
    assert np.isnan([finite_median(), finite_median(np.array([np.nan]))]).all()


def test_runs_end_where_an_index_is_missing():
    assert [run.tolist() for run in consecutive_runs(np.array([0, 1, 3, 5, 6]))] == [[0, 1], [3], [5, 6]]
